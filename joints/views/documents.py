"""The calculation document, of a project, a saved check or a check that is not saved."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_safe

from joints.models import Revision
from joints.presentation.form import as_query
from joints.presentation.sheet import sheet
from joints.schedules.batch import tally
from joints.services.checks import check_with_evidence
from joints.services.today import compare, compare_all
from joints.views.checks import applicable_inputs, kind_or_404, typed_inputs
from joints.views.project_pages import project_or_404, saved_or_404
from materials.services import library_for
from shiguchi import __version__
from shiguchi.core.errors import InputError

JOINTS_IN_VOLUME = 100  # a browser cannot lay out thousands of pages at once


@require_safe
@login_required
def project_document(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_or_404(request, pk)
    if project.deleted_at:
        return redirect(project)
    checks = list(project.checks.filter(deleted_at=None))
    numbered = list(enumerate(checks, start=1))
    page = Paginator(numbered, JOINTS_IN_VOLUME).get_page(request.GET.get("page"))
    # By the versions just read, so that a revision saved meanwhile cannot disagree with the summary.
    versions = {saved.pk: saved.version for _number, saved in page}
    history = Revision.objects.filter(saved_check__in=versions).values_list("pk", "saved_check", "version")
    wanted = [pk for pk, saved_id, version in history if versions[saved_id] == version]
    revisions = {each.saved_check_id: each for each in Revision.objects.filter(pk__in=wanted)}
    return _document(
        request,
        project=project,
        back=project.get_absolute_url(),
        summary=[(number, saved, saved.line) for number, saved in numbered],
        tally=tally(saved.status for saved in checks),
        page=page,
        outdated=any(today.status != "same" for today in compare_all(checks).values()),
        joints=[_joint(revisions[saved.pk], number) for number, saved in page],
    )


@require_safe
@login_required
def saved_check_document(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    saved = saved_or_404(request, pk)
    revision = get_object_or_404(saved.revisions, version=saved.version if number is None else number)
    return _document(
        request,
        project=saved.project,
        back=saved.get_absolute_url(),
        outdated=revision.version == saved.version and compare(saved).status != "same",
        superseded=revision.version != saved.version or saved.deleted_at,
        joints=[_joint(revision)],
    )


@require_safe
def check_document(request: HttpRequest, slug: str) -> HttpResponse:
    """Needs no login. The address holds the inputs."""
    kind, library = kind_or_404(slug), library_for(request.user)
    inputs = applicable_inputs(kind, typed_inputs(request, kind), library)
    back = f"{reverse('check', args=[slug])}?{as_query(inputs)}"
    try:
        check, evidence = check_with_evidence(user=request.user, library=library, kind=kind, inputs=inputs)
    except InputError:
        return redirect(back)  # which shows each error beside its field
    return _document(
        request, back=back, unsaved=True, joints=[{"sheet": sheet(check, evidence), "id": "joint"}]
    )


def _joint(revision: Revision, number: int | None = None) -> dict[str, Any]:
    return {"sheet": revision.sheet, "revision": revision, "number": number, "id": f"joint-{number or 1}"}


def _document(request: HttpRequest, **context: Any) -> HttpResponse:
    context |= {"printed_on": timezone.localdate(), "program_version": __version__}
    return render(request, "projects/document.html", context)
