from typing import Any

from rest_framework import serializers
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

from shiguchi.web.serializers import refuse_unknown


class _PageQuery(serializers.Serializer):
    page_size = serializers.IntegerField(min_value=1, required=False)


class Pagination(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> Any:
        if getattr(view, "action", "list") != "list":  # a record's own list, which has no filters
            refuse_unknown(request.query_params, ["page", "page_size"])
        return super().paginate_queryset(queryset, request, view)

    def get_page_size(self, request: Request) -> int:
        query = _PageQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        return min(query.validated_data.get("page_size", self.page_size), self.max_page_size)

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        return [
            {
                "name": name,
                "in": "query",
                "description": description,
                "schema": {"type": "integer", "minimum": 1, "default": default},
            }
            for name, default, description in (
                ("page", 1, "A page past the last is a 404."),
                ("page_size", self.page_size, f"More than {self.max_page_size} is cut to that."),
            )
        ]

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        link = {"type": ["string", "null"], "description": "The address of that page, or null."}
        properties = {"count": {"type": "integer"}, "next": link, "previous": {**link}, "results": schema}
        return {"type": "object", "required": list(properties), "properties": properties}
