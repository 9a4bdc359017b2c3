"""What each role may do. Only membership opens a team's records; a site admin has no extra sight."""

from enum import Enum

from django.contrib.auth.models import AnonymousUser
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet

from accounts.models import Role, Team, User
from shiguchi.core.errors import InputError
from shiguchi.core.text import _

Visitor = User | AnonymousUser


class Action(Enum):
    READ = "read"
    EDIT_PROJECTS = "edit_projects"
    EDIT_TESTS = "edit_tests"
    EDIT_GRADES = "edit_grades"
    MANAGE_TEAM = "manage_team"


ROLES_ALLOWED = {
    Action.READ: tuple(Role),
    Action.EDIT_PROJECTS: (Role.ENGINEER, Role.ADMIN),
    Action.EDIT_TESTS: (Role.LAB, Role.ADMIN),
    Action.EDIT_GRADES: (Role.ENGINEER, Role.LAB, Role.ADMIN),
    Action.MANAGE_TEAM: (Role.ADMIN,),
}


def teams_of(user: Visitor, action: Action = Action.READ) -> QuerySet[Team]:
    if not isinstance(user, User):
        return Team.objects.none()
    return Team.objects.filter(memberships__user=user, memberships__role__in=ROLES_ALLOWED[action])


def may(user: Visitor, action: Action, team_id: int | None) -> bool:
    return team_id is not None and teams_of(user, action).filter(pk=team_id).exists()


def require(user: Visitor, action: Action, team_id: int | None) -> None:
    if not may(user, action, team_id):
        raise PermissionDenied


def owning_team(user: Visitor, action: Action, team_id: int | None) -> Team:
    """The team that a new record goes to. It need not be named by a user who has only one."""
    teams = [team for team in teams_of(user, action) if team_id in (None, team.pk)]
    if not teams:
        raise PermissionDenied
    if len(teams) > 1:
        raise InputError(
            "team",
            "required",
            _("Say which of your teams this belongs to."),
            [str(team.pk) for team in teams],
        )
    return teams[0]
