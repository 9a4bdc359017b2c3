"""What the command line does. Whoever runs it holds the database, so no role is asked for."""

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management import CommandError
from django.db import transaction

from accounts.forms import TeamForm, TokenForm
from accounts.models import Role, Team, User
from accounts.services.teams import create_team
from accounts.services.tokens import create_token
from accounts.services.users import register


@transaction.atomic
def create_member(
    *, username: str, password: str | None, team: str | None, role: str | None, site_admin: bool
) -> str:
    """Returns a sentence that says what was made."""
    if role is not None and role not in Role.values:
        raise CommandError(f"--role must be one of {', '.join(Role.values)}, not {role!r}.")
    user = _new_user(username, password)
    register(user=user, site_admin=site_admin)
    made = f"Made the {'site admin' if site_admin else 'user'} {user.username}"
    if team is None:
        return f"{made}, in no team."
    found = _find_team(team)
    if found is None:
        return f"{made}, admin of the new team {team} (id {_new_team(user, team, role).pk})."
    if role is None:
        raise CommandError(f"The team {found} exists, so give --role: {', '.join(Role.values)}.")
    found.memberships.create(user=user, role=role)
    return f"{made}, {role} in the team {found} (id {found.pk})."


def create_token_for(*, username: str, name: str, days: int | None) -> str:
    user = User.objects.filter(username=User.normalize_username(username)).first()
    if user is None:
        raise CommandError(f"There is no user {username!r}.")
    if not user.is_active:
        raise CommandError(f"The user {username!r} is deactivated.")
    if errors := TokenForm({"name": name}).errors:
        raise CommandError(f"--name: {errors['name'][0]}")
    return create_token(user=user, name=name, days=days)


def _new_user(username: str, password: str | None) -> User:
    user = User(username=User.normalize_username(username))
    if User.objects.filter(username__iexact=user.username).exists():
        raise CommandError(f"The user {username!r} exists already.")
    try:
        user.clean_fields(exclude=["password"])
        if password is not None:
            validate_password(password, user)
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from None
    user.set_password(password)
    return user


def _find_team(name_or_id: str) -> Team | None:
    """Digits are always an id: any user can name a team, and so could catch members meant for another."""
    if name_or_id.isdecimal():
        if team := Team.objects.filter(pk=int(name_or_id[:30])).first():
            return team
        raise CommandError(f"There is no team with the id {name_or_id}.")
    teams = list(Team.objects.filter(name=name_or_id))
    if len(teams) > 1:
        ids = ", ".join(str(team.pk) for team in teams)
        raise CommandError(f"Several teams are named {name_or_id!r}. Give one of their ids: {ids}.")
    return teams[0] if teams else None


def _new_team(user: User, name: str, role: str | None) -> Team:
    if role not in (None, Role.ADMIN):
        raise CommandError(f"There is no team {name!r}. A new team needs its admin first: use --role admin.")
    if errors := TeamForm({"name": name}).errors:
        raise CommandError(f"--team: {errors['name'][0]}")
    return create_team(user=user, name=name)
