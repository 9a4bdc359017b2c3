"""Every API error in one shape: `{"errors": {field: [{"code", "message"}]}}`."""

from collections.abc import Iterator
from typing import Any

from django.core.exceptions import ValidationError as DjangoValidationError
from django.http import UnreadablePostError
from rest_framework import exceptions, serializers
from rest_framework.fields import get_error_detail
from rest_framework.response import Response
from rest_framework.views import exception_handler

from shiguchi.core.errors import NO_FIELD, InputError
from shiguchi.core.text import _


class ProblemSerializer(serializers.Serializer):
    code = serializers.CharField()
    message = serializers.CharField()
    candidates = serializers.ListField(child=serializers.CharField(allow_blank=True), required=False)


def errors_field(**options: Any) -> serializers.DictField:
    return serializers.DictField(
        child=ProblemSerializer(many=True),
        help_text=f"Problems by field. `{NO_FIELD}` holds those of the request as a whole.",
        **options,
    )


ErrorSerializer = type("ErrorSerializer", (serializers.Serializer,), {"errors": errors_field()})


def handle_exception(exception: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(exception, UnreadablePostError):  # the client stalled or hung up
        exception = InputError(NO_FIELD, "parse_error", _("The request could not be read."))
    if isinstance(exception, InputError):
        return Response({"errors": exception.as_json()}, status=exception.status)
    if isinstance(exception, DjangoValidationError):
        exception = exceptions.ValidationError(get_error_detail(exception))
    response = exception_handler(exception, context)
    if response is not None:
        detail = (
            response.data if isinstance(exception, exceptions.ValidationError) else response.data["detail"]
        )
        errors: dict[str, list[dict[str, str]]] = {}
        for field, problem in _flatten(detail, ""):
            entry = {"code": getattr(problem, "code", None) or "invalid", "message": str(problem)}
            errors.setdefault(field or NO_FIELD, []).append(entry)
        response.data = {"errors": errors}
    return response


def _flatten(detail: Any, path: str) -> Iterator[tuple[str, Any]]:
    """Nested fields are named with dots: `values.3`."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(inner, path if key == NO_FIELD else f"{path}.{key}".removeprefix("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten({index: inner} if isinstance(inner, dict) else inner, path)
    else:
        yield path, detail
