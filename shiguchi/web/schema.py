from typing import Any

from drf_spectacular.openapi import AutoSchema

from shiguchi.web.api_errors import ErrorSerializer


class Schema(AutoSchema):
    """Gives every route the one error shape."""

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        responses = super()._get_response_bodies(direction)
        error = self.resolve_serializer(ErrorSerializer, "response").ref
        for status, description in (("4XX", "The request was refused."), ("503", "The database is down.")):
            responses.setdefault(
                status, {"description": description, "content": {"application/json": {"schema": error}}}
            )
        return responses
