import pytest

from accounts.models import ApiToken, Team, User
from accounts.services.tokens import create_token


@pytest.fixture
def site_admin(db):
    return User.objects.create_superuser("site")


@pytest.fixture
def site(site_admin, client_of):
    return client_of(site_admin)


def save(client, url, changes):
    """Posts an admin page as it was shown, with these changes. None clears a checkbox."""
    context = client.get(url).context
    forms = [context["adminform"].form]
    for inline in context["inline_admin_formsets"]:
        forms += [inline.formset.management_form, *inline.formset.forms]
    fields = {field.html_name: field.value() for form in forms for field in form} | changes
    return client.post(url, {name: value for name, value in fields.items() if value is not None}, follow=True)


def test_a_team_admin_is_no_site_admin(member, client_of):
    assert client_of(member("admin")).get("/admin/accounts/user/").url.startswith("/admin/login/")


@pytest.mark.parametrize("page", ["user/", "user/add/", "team/", "team/add/", "team/?q=lab"])
def test_the_pages_open(site, team, page):
    assert site.get(f"/admin/accounts/{page}").status_code == 200


def test_users_and_teams_cannot_be_deleted(site, member, team):
    for page in (f"user/{member('lab').pk}", f"team/{team.pk}"):
        assert site.post(f"/admin/accounts/{page}/delete/", {"post": "yes"}).status_code == 403


def test_a_new_team_needs_an_admin(site, site_admin):
    assert "needs an admin" in save(site, "/admin/accounts/team/add/", {"name": "New"}).text
    member = {"memberships-0-user": site_admin.pk, "memberships-0-role": "admin"}
    save(site, "/admin/accounts/team/add/", {"name": "New", **member})
    assert Team.objects.get().memberships.get().user == site_admin


@pytest.mark.parametrize("change", [{"memberships-0-role": "lab"}, {"memberships-0-DELETE": "on"}])
def test_a_team_keeps_an_admin(site, member, team, change):
    member("admin")
    assert "needs an admin" in save(site, f"/admin/accounts/team/{team.pk}/change/", change).text
    assert team.memberships.get().role == "admin"


@pytest.mark.parametrize("flag", ["is_active", "is_staff", "is_superuser"])
def test_the_site_keeps_an_admin(site, site_admin, flag):
    assert (
        "site needs an admin"
        in save(site, f"/admin/accounts/user/{site_admin.pk}/change/", {flag: None}).text
    )
    assert User.objects.filter(**{flag: True}).exists()


def test_deactivating_a_teams_only_admin_works_and_warns(site, member, client_of):
    user = member("admin")
    their_browser = client_of(user)
    assert (
        "no active admin" in save(site, f"/admin/accounts/user/{user.pk}/change/", {"is_active": None}).text
    )
    assert their_browser.get("/api/v1/teams/").status_code == 401


def test_the_site_admin_revokes_a_users_token(site, member):
    user = member("lab")
    create_token(user=user, name="Leaked")
    save(site, f"/admin/accounts/user/{user.pk}/change/", {"api_tokens-0-DELETE": "on"})
    assert not ApiToken.objects.exists()
