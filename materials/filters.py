"""The filters of the grade list, for the page and the API alike."""

from typing import Any

import django_filters
from django import forms
from drf_spectacular.utils import extend_schema_field

from materials.library.categories import CATEGORIES
from materials.models import GradeQuerySet, MaterialGrade
from materials.search import species_key

TRUTH = (("true", "true"), ("false", "false"))


@extend_schema_field(int)
class IdFilter(django_filters.NumberFilter):
    field_class = forms.IntegerField

    def get_max_validator(self) -> None:
        return None


class GradeFilter(django_filters.FilterSet):
    q = django_filters.CharFilter(
        method="by_words", max_length=200, help_text="Words of a name or key, in Japanese or English."
    )
    category = django_filters.ChoiceFilter(choices=[(key, key) for key in CATEGORIES])
    key = django_filters.CharFilter()
    species = django_filters.CharFilter(method="by_species")
    team = IdFilter(min_value=1, max_value=2**63 - 1)
    published = django_filters.ChoiceFilter(method="by_owner", choices=TRUTH)
    deleted = django_filters.ChoiceFilter(
        method="by_deletion", choices=TRUTH, help_text="`true` lists the deleted grades instead."
    )

    class Meta:
        model = MaterialGrade
        fields: list[str] = []

    def filter_queryset(self, queryset: GradeQuerySet) -> Any:
        deleted = self.form.cleaned_data.get("deleted") == "true"
        return super().filter_queryset(queryset if deleted else queryset.current())

    def by_words(self, grades: GradeQuerySet, name: str, words: str) -> GradeQuerySet:
        return grades.search(words)

    def by_species(self, grades: GradeQuerySet, name: str, species: str) -> GradeQuerySet:
        return grades.filter(species=species_key(species))

    def by_owner(self, grades: GradeQuerySet, name: str, published: str) -> GradeQuerySet:
        return grades.filter(team__isnull=published == "true")

    def by_deletion(self, grades: GradeQuerySet, name: str, deleted: str) -> GradeQuerySet:
        return grades.filter(deleted_at__isnull=deleted == "false")
