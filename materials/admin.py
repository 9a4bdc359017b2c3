from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

from materials.models import MaterialGrade
from materials.presentation import values_of


@admin.register(MaterialGrade)
class MaterialGradeAdmin(admin.ModelAdmin):
    """Read-only. A team's grade is changed on its own page, which checks roles and versions."""

    list_display = ("key", "grade_name", "category", "species", "team")
    list_filter = ("category",)
    search_fields = ("search_text",)
    fields = ("key", "grade_name", "category", "species", "team", "values")

    def get_queryset(self, request: HttpRequest) -> QuerySet[MaterialGrade]:
        return MaterialGrade.objects.visible_to(request.user).current().in_library_order()

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[MaterialGrade], search_term: str
    ) -> tuple[QuerySet[MaterialGrade], bool]:
        return queryset.filter(pk__in=MaterialGrade.objects.search(search_term[:200])), False

    @admin.display(description=_("Grade name"), ordering="name")
    def grade_name(self, row: MaterialGrade) -> str:
        return str(row.display_name)

    @admin.display(description=_("Values and their sources"))
    def values(self, row: MaterialGrade) -> str:
        return render_to_string("materials/values.html", {"values": values_of(row.grade)})

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: MaterialGrade | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: MaterialGrade | None = None) -> bool:
        return False
