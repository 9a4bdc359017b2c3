from typing import Any

from django.db.models import QuerySet
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework.request import Request

from shiguchi.core.errors import InputError
from shiguchi.core.text import _
from shiguchi.web.serializers import refuse_unknown


class StrictFilterBackend(DjangoFilterBackend):
    """A mistyped filter is an error: it must not return the unfiltered list."""

    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        if getattr(view, "action", "list") != "list":
            return queryset
        filterset = self.get_filterset_class(view, queryset)
        refuse_unknown(
            request.query_params, [*(filterset.base_filters if filterset else ()), "page", "page_size"]
        )
        # Only the last of them would count.
        if repeated := [name for name, values in request.query_params.lists() if len(values) > 1]:
            raise InputError(repeated[0], "duplicate_field", _("Give each filter only once."))
        return super().filter_queryset(request, queryset, view)
