from datetime import timedelta

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from accounts.models import Invitation, Membership, Role, Team, User
from accounts.services.hashing import digest_of, new_secret
from accounts.services.teams import lock_as_admin, lock_team
from accounts.services.users import register


def open_invitations() -> QuerySet[Invitation]:
    """A link is good only while its maker is an admin: nobody can keep one as a way back in."""
    return Invitation.objects.filter(
        expires_at__gt=timezone.now(),
        created_by__is_active=True,
        created_by__memberships__team=F("team"),
        created_by__memberships__role=Role.ADMIN,
    ).select_related("team", "created_by")


def find_invitation(*, secret: str) -> Invitation:
    return open_invitations().get(digest=digest_of(secret))


@transaction.atomic
def invite(*, actor: User, team: Team, role: str, days: int, note: str = "") -> str:
    """Returns the secret of the link, which cannot be read again."""
    lock_as_admin(actor=actor, team=team)
    now = timezone.now()
    team.invitations.filter(expires_at__lte=now).delete()
    secret = new_secret()
    team.invitations.create(
        digest=digest_of(secret),
        role=role,
        note=note,
        created_by=actor,
        expires_at=now + timedelta(days=days),
    )
    return secret


@transaction.atomic
def revoke_invitation(*, actor: User, team: Team, invitation_id: int) -> None:
    lock_as_admin(actor=actor, team=team)
    team.invitations.get(pk=invitation_id).delete()


@transaction.atomic
def accept_invitation(*, secret: str, user: User) -> Membership:
    """An unsaved user is registered. A member keeps their role and leaves the link unused."""
    team = lock_team(find_invitation(secret=secret).team_id)
    invitation = find_invitation(secret=secret)  # it may have been used while the lock was awaited
    if user.pk is None:
        register(user=user)
    membership, joined = team.memberships.get_or_create(user=user, defaults={"role": invitation.role})
    if joined:
        invitation.delete()
    return membership
