"""The link that makes the first site admin. Each start issues one; using any of them ends them all."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from accounts.models import FirstAdminLink, Team, User
from accounts.services.hashing import digest_of, new_secret
from accounts.services.teams import create_team
from accounts.services.users import register

LIFETIME = timedelta(days=7)


def site_admin_exists() -> bool:
    return User.objects.filter(is_superuser=True, is_active=True).exists()


def issue_link() -> str | None:
    """Earlier links stay good, since another server may have printed one a moment ago."""
    if site_admin_exists():
        FirstAdminLink.objects.all().delete()
        return None
    secret = new_secret()
    FirstAdminLink.objects.create(digest=digest_of(secret), expires_at=timezone.now() + LIFETIME)
    return secret


def check_link(*, secret: str) -> None:
    links = FirstAdminLink.objects.filter(digest=digest_of(secret), expires_at__gt=timezone.now())
    if site_admin_exists() or not links.exists():
        raise FirstAdminLink.DoesNotExist


@transaction.atomic
def create_first_admin(*, secret: str, user: User, team_name: str) -> Team:
    # Locking every link makes people take turns even when they hold different ones.
    list(FirstAdminLink.objects.select_for_update().order_by("pk"))
    check_link(secret=secret)
    register(user=user, site_admin=True)
    FirstAdminLink.objects.all().delete()
    return create_team(user=user, name=team_name)
