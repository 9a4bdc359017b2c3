"""Refuses the API addresses that would lose part of a request without a word."""

from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.middleware.common import CommonMiddleware
from rest_framework.permissions import SAFE_METHODS

from shiguchi.core.errors import NO_FIELD, InputError, Problem
from shiguchi.core.text import _
from shiguchi.web.views import is_api


class AddressMiddleware(CommonMiddleware):
    def process_view(self, request: HttpRequest, view: Any, *_arguments: Any) -> HttpResponse | None:
        """`evaluate/?load_factor=0.5` must not be answered as if the factor were 1."""
        if not (_sends_data(request) and request.GET and _accepts(view, str(request.method).lower())):
            return None
        message = _("This route reads nothing from the query string. Its fields belong in the body.")
        problems = (Problem(name or NO_FIELD, "unknown_field", message) for name in request.GET)
        return JsonResponse({"errors": InputError.of(problems).as_json()}, status=400)

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        """A client would follow the usual redirect with a GET, and without its body."""
        if response.status_code == 404 and _sends_data(request) and self.should_redirect_with_slash(request):
            address = f"{request.path}/"
            message = _("The address needs a slash at its end: {address}", address=address)
            error = InputError(NO_FIELD, "missing_slash", message, [address])
            refusal = JsonResponse({"errors": error.as_json()}, status=404)
            refusal["Content-Length"] = len(refusal.content)
            return refusal
        return super().process_response(request, response)


def _sends_data(request: HttpRequest) -> bool:
    return request.method not in SAFE_METHODS and is_api(request)


def _accepts(view: Any, method: str) -> bool:
    return method in getattr(view, "actions", ()) or hasattr(getattr(view, "cls", None), method)
