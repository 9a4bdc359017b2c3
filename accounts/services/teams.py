"""Changes to a team. Each locks the team first, so that two admins cannot remove one another at once."""

from django.db import transaction
from django.db.models import F, ForeignObjectRel, QuerySet

from accounts.access import Action, require
from accounts.models import Invitation, Membership, Role, Team, User
from shiguchi.core.errors import NO_FIELD, ConflictError, InputError
from shiguchi.core.text import _


def teams_with_role(user: User) -> QuerySet[Team]:
    """The user's teams, each with the user's `role` in it."""
    return Team.objects.filter(memberships__user=user).annotate(role=F("memberships__role"))


def lock_team(team_id: int) -> Team:
    return Team.objects.select_for_update().get(pk=team_id)


def lock_as_admin(*, actor: User, team: Team) -> Team:
    current = lock_team(team.pk)
    require(actor, Action.MANAGE_TEAM, team.pk)
    return current


@transaction.atomic
def create_team(*, user: User, name: str) -> Team:
    team = Team.objects.create(name=name)
    Membership.objects.create(user=user, team=team, role=Role.ADMIN)
    return team


@transaction.atomic
def rename_team(*, actor: User, team: Team, name: str, previous_name: str) -> None:
    current = lock_as_admin(actor=actor, team=team)
    # Browsers rewrite the line breaks of a hidden field.
    if current.name.split() not in (previous_name.split(), name.split()):
        raise ConflictError(
            "name", "conflict", _("Someone else has just renamed this team to {name}.", name=current.name)
        )
    current.name = name
    current.save(update_fields=["name"])


@transaction.atomic
def change_role(*, actor: User, team: Team, user_id: int, role: str, previous_role: str) -> None:
    lock_as_admin(actor=actor, team=team)
    membership = team.memberships.get(user__pk=user_id)
    if membership.role not in (previous_role, role):
        raise ConflictError(
            "role", "conflict", _("Someone else has just changed this member's role. Yours was not saved.")
        )
    if role != Role.ADMIN:
        _step_down(membership)
    membership.role = role
    membership.save(update_fields=["role"])


@transaction.atomic
def remove_member(*, actor: User, team: Team, user_id: int) -> None:
    """An admin removes anyone; any member may leave."""
    lock_team(team.pk)
    require(actor, Action.READ if user_id == actor.pk else Action.MANAGE_TEAM, team.pk)
    membership = team.memberships.get(user__pk=user_id)
    _step_down(membership)
    membership.delete()


@transaction.atomic
def delete_team(*, actor: User, team: Team) -> None:
    current = lock_as_admin(actor=actor, team=team)
    if holds_records(current):
        raise InputError(NO_FIELD, "not_empty", _("A team that holds records cannot be deleted."))
    current.delete()


def holds_records(team: Team) -> bool:
    """Looks through every app's tables, and at deleted records too, since those can be restored."""
    return any(
        relation.field.model._base_manager.filter(**{relation.field.name: team}).exists()
        for relation in Team._meta.get_fields(include_hidden=True)
        if isinstance(relation, ForeignObjectRel) and relation.field.model not in (Membership, Invitation)
    )


def active_admins(team: Team) -> QuerySet[Membership]:
    return team.memberships.filter(role=Role.ADMIN, user__is_active=True)


def _step_down(membership: Membership) -> None:
    if membership.role != Role.ADMIN:
        return
    if not active_admins(membership.team).exclude(pk=membership.pk).exists():
        raise InputError(
            NO_FIELD, "last_admin", _("A team needs an admin. Make another member an admin first.")
        )
    membership.team.invitations.filter(created_by_id=membership.user_id).delete()
