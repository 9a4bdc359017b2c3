from django.db import IntegrityError, transaction

from accounts.models import User
from shiguchi.core.errors import InputError
from shiguchi.core.text import _


def register(*, user: User, site_admin: bool = False) -> None:
    """Saves a validated new user. Someone else may have taken the name since it was validated."""
    user.is_staff = user.is_superuser = site_admin
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise InputError("username", "unique", _("This username has just been taken.")) from None
