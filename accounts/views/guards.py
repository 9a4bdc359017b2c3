from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.core.exceptions import ObjectDoesNotExist
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from accounts.models import User

View = Callable[..., HttpResponse]

form_page = require_http_methods(["GET", "HEAD", "POST"])


def account_page(view: View) -> View:
    """Needs a login, and passes the user on. Never cached, since some of these pages show a secret once."""

    @wraps(view)
    def guarded(request: HttpRequest, **route: Any) -> HttpResponse:
        try:
            return view(request, cast(User, request.user), **route)
        except ObjectDoesNotExist:
            raise Http404 from None

    return never_cache(login_required(guarded))


def button_of(find: Callable[[HttpRequest, int], Any]) -> Callable[[View], View]:
    """A POST to one record. The login page comes back here by GET, which leads on to the record's page."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, pk: int, **route: Any) -> HttpResponse:
            return view(request, pk, **route) if request.method == "POST" else redirect(find(request, pk))

        return form_page(login_required(guarded))

    return decorate


def submitted(request: HttpRequest) -> Any:
    """The data to bind a form to. An empty POST is bound too, so that it gets its errors."""
    return request.POST if request.method == "POST" else None
