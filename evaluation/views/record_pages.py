"""What the pages of series and specimens share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from accounts.views.guards import View, form_page
from evaluation.forms.records import problem_texts
from evaluation.models import Series, Specimen
from evaluation.services.access import require_editor, visible_series, visible_specimens
from shiguchi.core.errors import InputError


def editing_page(view: View) -> View:
    return login_required(form_page(view))


def editable_series(request: HttpRequest, pk: int) -> Series:
    series = get_object_or_404(visible_series(request.user), pk=pk)
    require_editor(request.user, series)
    return series


def editable_specimen(request: HttpRequest, pk: int) -> Specimen:
    specimen = get_object_or_404(visible_specimens(request.user), pk=pk)
    require_editor(request.user, specimen.series)
    return specimen


def add_problems(form: forms.BaseForm, error: InputError) -> int:
    """Gives the status to answer with."""
    for field, text in problem_texts(error):
        form.add_error(field if field in form.fields and field != "version" else None, text)
    return error.status


def form_status(form: forms.BaseForm) -> int:
    return 400 if form.errors else 200


def button(visible: Callable[..., Any]) -> Callable[[View], View]:
    """A POST that changes one record and leads back to a page, where a refusal is shown."""

    def decorate(view: View) -> View:
        @wraps(view)
        def act(request: HttpRequest, pk: int) -> HttpResponse:
            record = get_object_or_404(visible(request.user, deleted=None), pk=pk)
            # The login page comes back here by GET.
            if request.method == "POST":
                try:
                    return view(request, record)
                except InputError as error:
                    for problem in error.problems:
                        messages.error(request, str(problem.message))
            return redirect(record.series if isinstance(record, Specimen) else record)

        return editing_page(act)

    return decorate
