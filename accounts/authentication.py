from django.utils.translation import gettext as _
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from accounts.models import ApiToken, User
from accounts.services.tokens import use_token


class TokenAuthentication(BaseAuthentication):
    """A bad token is refused on open routes too: a script must not get the public view unawares."""

    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        scheme, *words = request.META.get("HTTP_AUTHORIZATION", "").split() or [""]
        # Other schemes may belong to a proxy in front of the site.
        if scheme.lower() not in ("bearer", "token"):
            return None
        token = use_token(secret=words[0]) if len(words) == 1 else None
        if token is None:
            raise AuthenticationFailed(_("This API token is unknown, has expired or was revoked."))
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"
