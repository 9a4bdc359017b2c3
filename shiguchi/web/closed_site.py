"""SHIGUCHI_LOGIN_REQUIRED: every route needs a login, save those that lead to one."""

from urllib.parse import urlsplit, urlunsplit

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request
from rest_framework.views import APIView

from shiguchi.web.views import Handler, bare_refusal, is_api, route_of


def closed_site_middleware(get_response: Handler) -> Handler:
    if not settings.LOGIN_REQUIRED:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.user.is_authenticated:
            return get_response(request)
        route = route_of(request)
        if route in settings.ROUTES_WITHOUT_LOGIN:
            return get_response(request)
        in_browser = route == "api:docs" and "text/html" in request.headers.get("Accept", "")
        if in_browser or not is_api(request):
            return _to_login(request)
        try:
            known = any(each.authenticate(Request(request)) for each in APIView().get_authenticators())
        except AuthenticationFailed as error:
            return _unauthorised(request, error.default_code, str(error.detail))
        return get_response(request) if known else _login_needed(request)

    return middleware


def _to_login(request: HttpRequest) -> HttpResponse:
    """A script would follow a redirect and take the login page for its result, so it gets a 401."""
    if "HX-Request" in request.headers:
        response = _login_needed(request)
        response["HX-Redirect"] = redirect_to_login(_page_of(request)).url
        return response
    if request.headers.get("Sec-Fetch-Dest") == "empty":
        return _login_needed(request)
    return redirect_to_login(request.get_full_path())


def _page_of(request: HttpRequest) -> str:
    try:
        page = urlsplit(request.headers.get("HX-Current-URL", "/"))
    except ValueError:
        return "/"
    return urlunsplit(("", "", page.path, page.query, ""))


def _login_needed(request: HttpRequest) -> HttpResponse:
    return _unauthorised(request, "not_authenticated", _("This site needs a login or an API token."))


def _unauthorised(request: HttpRequest, code: str, message: str) -> HttpResponse:
    return bare_refusal(request, 401, code, message, {"WWW-Authenticate": "Bearer"})
