"""Refuses a body that is too large before it is read, and takes in bodies that state no length."""

import gc
import threading
from tempfile import SpooledTemporaryFile
from typing import IO

from django.conf import settings
from django.core.exceptions import BadRequest
from django.core.handlers.wsgi import LimitedStream
from django.db import connection
from django.http import HttpRequest, HttpResponse

from shiguchi.web.views import Handler, is_api, route_of, too_large

STEP_BYTES = 256 * 1024
TURN_SECONDS = 60  # the longest that a slow client can keep other large requests waiting


def body_limit_middleware(get_response: Handler) -> Handler:
    turn = threading.Lock()

    def in_turn(request: HttpRequest, length: int) -> HttpResponse:
        """A body can take ten times its size in memory, so the threads take turns at large ones."""
        if length <= settings.ONE_AT_A_TIME_BYTES:
            return get_response(request)
        has_turn = turn.acquire(timeout=TURN_SECONDS)
        try:
            gc.collect()  # a request refers to itself, so the last one's data is still held
            return get_response(request)
        finally:
            if not connection.in_atomic_block:
                connection.close()  # libpq never shrinks a buffer that has held a file
            if has_turn:
                turn.release()

    def middleware(request: HttpRequest) -> HttpResponse:
        length = stated_length(request)
        if length is not None and length <= settings.MAX_BODY_BYTES:
            return get_response(request)
        limit = _limit(request)
        if length is not None:
            return in_turn(request, length) if length <= limit else too_large(request, limit)
        # Django would read a chunked body as empty, and a check would run without its inputs.
        with SpooledTemporaryFile(settings.FILE_UPLOAD_MAX_MEMORY_SIZE) as spool:
            length = _copy(request.META["wsgi.input"], spool, limit)
            if length > limit:
                return too_large(request, limit)
            spool.seek(0)
            request.META["CONTENT_LENGTH"] = str(length)
            request._stream = LimitedStream(spool, length)  # type: ignore[assignment, arg-type]
            return in_turn(request, length)

    return middleware


def stated_length(request: HttpRequest) -> int | None:
    """None for a chunked body."""
    if not (length := request.META.get("CONTENT_LENGTH")):
        return None if "HTTP_TRANSFER_ENCODING" in request.META else 0
    try:
        return int(length)
    except ValueError:
        raise BadRequest("Content-Length is not a number") from None


def _limit(request: HttpRequest) -> int:
    if request.content_type == "multipart/form-data":
        return settings.MAX_UPLOAD_BYTES
    if not is_api(request):
        return settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    return settings.MAX_BODY_BYTES_BY_ROUTE.get(route_of(request), settings.MAX_BODY_BYTES)


def _copy(source: IO[bytes], target: IO[bytes], limit: int) -> int:
    """Stops as soon as the limit is passed."""
    length = 0
    while length <= limit:
        try:
            part = source.read(STEP_BYTES)
        except Exception as error:  # each server has errors of its own for a broken chunk
            raise BadRequest("The chunked body is broken") from error
        if not part:
            break
        length += target.write(part)
    return length
