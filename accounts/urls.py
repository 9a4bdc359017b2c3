from django.contrib.auth.views import LogoutView
from django.urls import URLPattern, path
from django.views.generic import RedirectView

from accounts.api import TeamViewSet
from accounts.views import links, session, teams, tokens

TEAM = "accounts/teams/<int:team_id>"

pages: list[URLPattern] = [
    path("accounts/", RedirectView.as_view(pattern_name="accounts-teams"), name="accounts-home"),
    path("accounts/login/", session.LoginView.as_view(), name="login"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("accounts/password/", session.PasswordChangeView.as_view(), name="password_change"),
    path("accounts/first-admin/<str:secret>/", links.first_admin, name="accounts-first-admin"),
    path("accounts/join/<str:secret>/", links.join, name="accounts-join"),
    path("accounts/tokens/", tokens.tokens, name="accounts-tokens"),
    path("accounts/tokens/<int:token_id>/revoke/", tokens.revoke, name="accounts-token-revoke"),
    path("accounts/teams/", teams.team_list, name="accounts-teams"),
    path(f"{TEAM}/", teams.team_page, name="accounts-team"),
    path(f"{TEAM}/rename/", teams.rename, name="accounts-team-rename"),
    path(f"{TEAM}/leave/", teams.leave, name="accounts-team-leave"),
    path(f"{TEAM}/delete/", teams.delete, name="accounts-team-delete"),
    path(f"{TEAM}/members/<int:user_id>/role/", teams.change_role, name="accounts-member-role"),
    path(f"{TEAM}/members/<int:user_id>/remove/", teams.remove_member, name="accounts-member-remove"),
    path(
        f"{TEAM}/invitations/<int:invitation_id>/revoke/",
        teams.revoke_invitation,
        name="accounts-invitation-revoke",
    ),
]

api: list[URLPattern] = [
    path("teams/", TeamViewSet.as_view({"get": "list"}), name="team-list"),
    path("teams/<int:pk>/", TeamViewSet.as_view({"get": "retrieve"}), name="team-detail"),
]
