"""Users and teams for the site admin. Neither is deleted here, because records hang on both."""

from typing import Any, ClassVar

from django.contrib import admin, messages
from django.contrib.auth import admin as auth_admin
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import Group
from django.core.exceptions import ValidationError
from django.forms import BaseInlineFormSet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from accounts.models import ApiToken, Membership, Role, Team, User
from accounts.services.teams import active_admins

admin.site.site_header = admin.site.site_title = "Shiguchi"
admin.site.unregister(Group)  # roles take the place of Django's groups


class OfferedFiltersOnly:
    """Django also takes any field's lookup from the address, which would let hidden values be guessed."""

    list_filter: ClassVar[Any]

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        return lookup.removesuffix("__exact") in self.list_filter


class MembersFormSet(BaseInlineFormSet):
    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        members = [form.cleaned_data for form in self.forms if form.cleaned_data]
        if not any(
            member["role"] == Role.ADMIN and member["user"].is_active
            for member in members
            if not member["DELETE"]
        ):
            raise ValidationError(_("A team needs an admin. Make another member an admin first."))


class MembersInline(admin.TabularInline):
    model = Membership
    formset = MembersFormSet
    autocomplete_fields = ["user"]
    extra = 1


@admin.register(Team)
class TeamAdmin(OfferedFiltersOnly, admin.ModelAdmin):
    list_display = ["name", "id"]
    search_fields = ["name"]
    inlines = [MembersInline]

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class UserChangeForm(auth_forms.UserChangeForm):
    def clean(self) -> dict[str, Any] | None:
        flags = dict.fromkeys(["is_active", "is_staff", "is_superuser"], True)
        site_admins = User.objects.filter(**flags)
        stays = all(self.cleaned_data.get(flag) for flag in flags)
        if not stays and list(site_admins[:2]) == [self.instance]:
            raise ValidationError(_("The site needs an admin. Make another user a site admin first."))
        return super().clean()


class TeamsInline(admin.TabularInline):
    """Read-only: members are changed on the team, which checks that it keeps an admin."""

    model = Membership
    fields = readonly_fields = ("team", "role")
    verbose_name_plural = _("Teams")
    can_delete = False
    max_num = 0


class TokensInline(admin.TabularInline):
    model = ApiToken
    fields = readonly_fields = ("name", "prefix", "last_used_on", "expires_at")
    max_num = 0


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin):
    form = UserChangeForm
    fieldsets = [
        (None, {"fields": ["username", "password", "first_name", "last_name", "email"]}),
        (None, {"fields": ["is_active", "is_staff", "is_superuser", "last_login", "date_joined"]}),
    ]
    readonly_fields = ["last_login", "date_joined"]
    list_display = ["username", "is_active", "is_superuser", "last_login"]
    list_filter = ["is_active", "is_superuser"]

    def get_inlines(self, request: HttpRequest, obj: User | None = None) -> list[Any]:
        return [TeamsInline, TokensInline] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        # Shutting someone out must never wait, so this warns and does not refuse.
        for team in Team.objects.filter(memberships__user=obj):
            if not active_admins(team).exists():
                warning = _("The team %(name)s has no active admin now. Give it one under Teams.")
                messages.warning(request, warning % {"name": team.name})
