"""Read-only, and only for the admin's own teams. Changes go through pages that keep the history."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from joints.models import Project, SavedCheck


class _TeamRecordAdmin(admin.ModelAdmin):
    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return self.model.objects.visible_to(request.user).filter(deleted_at=None)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(Project)
class ProjectAdmin(_TeamRecordAdmin):
    list_display = ("name", "number", "team")
    fields = (*list_display, "prepared_by", "description")
    search_fields = ("name", "number")


@admin.register(SavedCheck)
class SavedCheckAdmin(_TeamRecordAdmin):
    list_display = ("id", "mark", "project__name", "kind", "utilisation", "verdict")
    fields = ("mark", "note", "project", "kind", "utilisation", "verdict")
    search_fields = ("mark", "project__name")
