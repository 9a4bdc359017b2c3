"""Limits the requests of one address in each minute of the clock."""

import time

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from shiguchi.web.body_limit import stated_length
from shiguchi.web.request_counts import RequestCounts
from shiguchi.web.views import Handler, bare_refusal


def rate_limit_middleware(get_response: Handler) -> Handler:
    if settings.RATE_LIMIT is None:
        raise MiddlewareNotUsed
    client_address = import_string(settings.CLIENT_ADDRESS_CALLABLE)
    counts = RequestCounts()

    def middleware(request: HttpRequest) -> HttpResponse:
        minute, second = divmod(int(time.time()), 60)
        client = client_address(request) or "unknown"
        if (limit := settings.RATE_LIMIT) and counts.add(client, minute) > limit:
            message = _("More than %(limit)d requests in a minute. Try again in %(seconds)d s.")
        elif (
            (limit := settings.LARGE_REQUEST_RATE_LIMIT)
            and _is_large(request)
            and counts.add(f"{client} large", minute) > limit
        ):
            message = _("More than %(limit)d large requests in a minute. Try again in %(seconds)d s.")
        else:
            return get_response(request)
        wait = 60 - second
        message %= {"limit": limit, "seconds": wait}
        return bare_refusal(request, 429, "throttled", message, {"Retry-After": str(wait)})

    return middleware


def _is_large(request: HttpRequest) -> bool:
    length = stated_length(request)
    if length is None:  # some clients send even the smallest check in chunks
        return request.content_type == "multipart/form-data"
    return length > settings.LARGE_REQUEST_BYTES
