"""What the OpenAPI schema says beyond the views' own declarations. docs/openapi.yaml holds the result."""

from http import HTTPStatus
from typing import Any

from django.utils import translation
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiExample

from shiguchi.web.api_errors import ErrorSerializer
from shiguchi.web.serializers import StrictFields

_ERRORS = {
    "4XX": "The request was refused.",
    "5XX": "503 while the database is down; 500 for a fault of the server.",
}
_INHERITED_ACTIONS = {"list": "List them, a page at a time", "retrieve": "Read one"}


def form_example(name: str, fields: dict[str, Any]) -> OpenApiExample:
    """Of a multipart request. A file is given by its content."""
    return OpenApiExample(name, fields, request_only=True, media_type="multipart/form-data")


class Generator(SchemaGenerator):
    def get_schema(self, request: Any = None, public: bool = False) -> Any:
        """The contract is one document, whoever asks and in whatever language."""
        with translation.override("en"):
            return super().get_schema(None, public=True)


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation and "summary" not in operation:
            self._summarise(operation)
        return operation

    def _summarise(self, operation: dict[str, Any]) -> None:
        """The first sentence of an action's docstring is its summary."""
        if summary := _INHERITED_ACTIONS.get(getattr(self.view, "action", "")):
            operation["summary"] = summary
            return
        first, *rest = operation.pop("description", "").replace(".\n", ". \n").split(". ", 1)
        operation["summary"] = first.removesuffix(".")
        if rest:
            operation["description"] = rest[0].strip()

    def _resolve_path_parameters(self, variables: Any) -> Any:
        return [
            parameter | {"schema": {"type": "integer", "minimum": 1}, "example": 1}
            if parameter["schema"].get("type") == "integer"
            else parameter
            for parameter in super()._resolve_path_parameters(variables)
        ]

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        schema = super()._map_basic_serializer(serializer, direction)
        # Replies stay open, since a later release may add to them.
        if direction == "request" and isinstance(serializer, StrictFields):
            schema["additionalProperties"] = False
        return schema

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        responses = super()._get_response_bodies(direction)
        for status, response in responses.items():
            response["description"] = response.get("description") or HTTPStatus(int(status)).phrase
        error = self.resolve_serializer(ErrorSerializer, "response").ref
        for status, description in _ERRORS.items():
            responses[status] = {
                "description": description,
                "content": {"application/json": {"schema": error}},
            }
        return responses
