from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.core.exceptions import ObjectDoesNotExist
from django.http import Http404, HttpRequest, HttpResponse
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


def submitted(request: HttpRequest) -> Any:
    """The data to bind a form to. An empty POST is bound too, so that it gets its errors."""
    return request.POST if request.method == "POST" else None
