from typing import Any

from django.db.models import QuerySet
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.permissions import IsAuthenticated
from rest_framework.viewsets import ReadOnlyModelViewSet

from accounts.access import ROLES_ALLOWED, Action
from accounts.authentication import TokenAuthentication
from accounts.models import Role, Team, User
from accounts.services.teams import teams_with_role


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "tokenAuth"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {
            "type": "http",
            "scheme": "bearer",
            "description": "A token from `/accounts/tokens/` or `shiguchi create-token`. "
            "`Authorization: Token <token>` is accepted too.",
        }


class TeamSerializer(serializers.ModelSerializer):
    role = serializers.ChoiceField(Role.values, read_only=True, help_text="Your role in this team.")
    actions = serializers.SerializerMethodField(
        help_text=f"What that role allows, out of: {', '.join(action.value for action in Action)}."
    )

    class Meta:
        model = Team
        fields = ["id", "name", "role", "actions"]

    def get_actions(self, team: Any) -> list[str]:
        return [action.value for action, roles in ROLES_ALLOWED.items() if team.role in roles]


@extend_schema_view(
    list=extend_schema(summary="List your teams"), retrieve=extend_schema(summary="Read one of your teams")
)
class TeamViewSet(ReadOnlyModelViewSet):
    """The teams that you belong to. Other routes take a team's `id` as `team`."""

    serializer_class = TeamSerializer
    permission_classes = [IsAuthenticated]

    def get_queryset(self) -> QuerySet[Team]:
        user = self.request.user
        return teams_with_role(user) if isinstance(user, User) else Team.objects.none()
