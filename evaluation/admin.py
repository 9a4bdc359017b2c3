from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from accounts.admin import OfferedFiltersOnly
from evaluation.models import Series, Specimen
from evaluation.services.access import visible_series, visible_specimens


class ReadOnlyAdmin(OfferedFiltersOnly, admin.ModelAdmin):
    """Records are changed on their own pages, which check roles and versions and keep the statistics."""

    show_full_result_count = False

    def refuse(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_add_permission = has_change_permission = has_delete_permission = refuse


@admin.register(Series)
class SeriesAdmin(ReadOnlyAdmin):
    list_display = ("code", "kind", "species", "panel", "team", "published", "specimen_count")
    list_select_related = ("team",)
    list_filter = ("kind", "published")
    search_fields = ("code",)
    fields = (*list_display, "laboratory", "tested_on", "means", "lower_limits")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Series]:
        return visible_series(request.user)


@admin.register(Specimen)
class SpecimenAdmin(ReadOnlyAdmin):
    list_display = ("name", "series", "origin", "density_g_cm3", "moisture_pct", "exclusion_reason")
    search_fields = ("name", "series__code")
    fields = (*list_display, "failure_modes", "values")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Specimen]:
        return visible_specimens(request.user)
