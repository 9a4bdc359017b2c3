"""The filters of the series and specimen lists, for the pages and the API alike."""

from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet, Sum
from drf_spectacular.utils import extend_schema_field

from evaluation.failure_modes import FAILURE_MODES
from evaluation.models import Series, Specimen
from evaluation.published import KINDS
from evaluation.series_kinds import series_kinds
from materials.search import species_key
from shiguchi.core.numbers import fold_width

TRUTH = [("true", "true"), ("false", "false")]


class IdFilter(django_filters.NumberFilter):
    field_class = forms.IntegerField


@extend_schema_field(str)
class KindFilter(django_filters.ChoiceFilter):
    """Its choices are known only once the joint kinds have registered."""


class _SharedFilters(django_filters.FilterSet):
    kind = KindFilter(choices=lambda: [(slug, slug) for slug in dict.fromkeys([*series_kinds(), *KINDS])])
    code = django_filters.CharFilter(max_length=100, help_text="The series' whole name.")
    species = django_filters.CharFilter(max_length=100, help_text="Its key, or its name in either language.")
    panel = django_filters.CharFilter(max_length=100, help_text="Such as `Mx60-5-7`.")
    failure_mode = django_filters.ChoiceFilter(choices=[(mode, mode) for mode in FAILURE_MODES])
    team = IdFilter(min_value=1, max_value=2**63 - 1)
    library = django_filters.ChoiceFilter(
        choices=TRUTH, help_text="`true`: from publications. `false`: teams' own tests."
    )
    deleted = django_filters.ChoiceFilter(
        choices=TRUTH, help_text="`true` lists what your teams have deleted instead."
    )

    def on_series(self, path: str = "") -> Q:
        """The chosen filters as conditions on the series that `path` leads to."""
        chosen = self.form.cleaned_data
        conditions = {
            "pk": chosen.get("series"),
            "kind": chosen["kind"],
            "code": chosen["code"],
            "code__icontains": chosen.get("q"),
            "species": chosen["species"] and species_key(chosen["species"]),
            "panel": fold_width(chosen["panel"]),
            "failure_tallies__mode": chosen["failure_mode"],
            "team": chosen["team"],
            "team__isnull": {"true": True, "false": False}.get(chosen["library"]),
        }
        return Q(**{path + name: value for name, value in conditions.items() if value not in (None, "")})


class SeriesFilter(_SharedFilters):
    q = django_filters.CharFilter(max_length=100, help_text="Part of the series' name.")

    def filter_queryset(self, queryset: QuerySet[Series]) -> QuerySet[Series]:
        return queryset.filter(self.on_series())


class SpecimenFilter(_SharedFilters):
    series = IdFilter(min_value=1, max_value=2**63 - 1)

    def filter_queryset(self, queryset: QuerySet[Specimen]) -> QuerySet[Specimen]:
        queryset = queryset.filter(self.on_series("series__"))
        mode = self.form.cleaned_data["failure_mode"]
        return queryset.filter(failure_modes__icontains=f'"{mode}"') if mode else queryset

    def total(self, visible: QuerySet[Series]) -> int:
        """How many live specimens pass, from the counts that the series keep."""
        series: Any = visible.filter(self.on_series())
        if self.form.cleaned_data["failure_mode"]:
            # A publication may count failures without listing its specimens.
            return series.filter(stored_count__gt=0).aggregate(n=Sum("failure_tallies__count"))["n"] or 0
        return series.aggregate(n=Sum("stored_count"))["n"] or 0
