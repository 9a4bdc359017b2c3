from functools import partial

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from accounts.models import Invitation, Membership, Team, User
from accounts.services.invitations import invite

CHANGES = {
    "": {"role": "lab", "days": 7},
    "rename/": {"name": "Renamed", "previous_name": "Timber lab"},
    "delete/": {},
    "members/{user}/role/": {"role": "admin", "previous_role": "viewer"},
    "members/{user}/remove/": {},
    "invitations/{invitation}/revoke/": {},
}


def stored():
    return [list(model.objects.order_by("pk").values()) for model in (Team, Membership, Invitation)]


@pytest.fixture
def url(team):
    return f"/accounts/teams/{team.pk}/"


@pytest.fixture
def admin(member):
    return member("admin")


@pytest.fixture
def ids(admin, member, team):
    invite(actor=admin, team=team, role="lab", days=1, note="For the intern")
    return {"user": member("viewer").pk, "invitation": Invitation.objects.get().pk}


@pytest.mark.parametrize("route", CHANGES)
def test_only_the_teams_admin_changes_it(route, url, ids, admin, member, other_team, client_of):
    address, fields = url + route.format(**ids), CHANGES[route]
    without_csrf = Client(enforce_csrf_checks=True)
    without_csrf.cookies = client_of(admin).cookies
    refused = [
        (Client(), 302),
        (without_csrf, 403),
        *((client_of(member(role)), 403) for role in ("viewer", "engineer", "lab")),
        (client_of(member("admin", other_team)), 404),
        (client_of(User.objects.create_superuser("site")), 404),
    ]
    before = stored()
    for client, status in refused:
        assert client.post(address, fields).status_code == status
    client_of(admin).get(address, fields)
    assert stored() == before
    assert client_of(admin).post(address, fields, follow=True).status_code == 200
    assert stored() != before


@pytest.mark.parametrize("route", [route for route in CHANGES if "{" in route])
def test_ids_of_other_teams_and_huge_ids_are_not_found(route, ids, member, other_team, client_of):
    client = client_of(member("admin", other_team))
    before = stored()
    for team_id, inner in [(other_team.pk, ids), (other_team.pk, dict.fromkeys(ids, 10**30)), (10**30, ids)]:
        assert (
            client.post(f"/accounts/teams/{team_id}/{route.format(**inner)}", CHANGES[route]).status_code
            == 404
        )
    assert stored() == before


def test_members_see_the_team_and_only_admins_its_invitations(url, ids, admin, member, other_team, client_of):
    assert "For the intern" in client_of(admin).get(url).text
    page = client_of(member("lab")).get(url).text
    assert admin.username in page
    assert "For the intern" not in page
    outsider = client_of(member("admin", other_team))
    assert outsider.get(url).status_code == 404
    assert "Timber lab" not in outsider.get("/accounts/teams/").text


def test_whoever_makes_a_team_is_its_admin_and_its_name_stays_text(member, client_of):
    user, name = member("viewer"), '"><script>alert(1)</script>\n=1+1'
    client = client_of(user)
    pages = (
        client.post("/accounts/teams/", {"name": name}, follow=True).text
        + client.get("/accounts/teams/").text
    )
    assert user.memberships.get(team__name=name).role == "admin"
    assert "&lt;script&gt;alert" in pages
    assert "<script>alert" not in pages


@pytest.mark.parametrize("name", ["", " \u3000", "a\x00b", "x" * 201])
def test_a_bad_name_is_refused(name, url, admin, client_of):
    client, before = client_of(admin), stored()
    assert "field-error" in client.post("/accounts/teams/", {"name": name}).text
    assert "field-error" in client.post(url + "rename/", {"name": name, "previous_name": "Timber lab"}).text
    assert stored() == before


def test_a_member_who_leaves_loses_sight_of_the_team(url, member, client_of):
    client = client_of(member("viewer"))
    client.post(url + "leave/")
    assert client.get(url).status_code == 404


@pytest.mark.parametrize("route", ["leave/", "members/{user}/remove/", "members/{user}/role/"])
def test_the_last_active_admin_cannot_step_down(route, url, admin, member, client_of):
    second = User.objects.filter(pk=member("admin").pk)
    second.update(is_active=False)
    fields = {"role": "lab", "previous_role": "admin"}
    step_down = partial(client_of(admin).post, url + route.format(user=admin.pk), fields, follow=True)
    assert "A team needs an admin" in step_down().text
    assert admin.memberships.get().role == "admin"
    second.update(is_active=True)
    assert step_down().status_code == 200
    assert not admin.memberships.filter(role="admin").exists()


def test_admins_who_all_leave_at_once_leave_one_behind(race, url, member, client_of):
    replies = race(*(partial(client_of(member("admin")).post, url + "leave/") for _ in range(4)))
    assert sorted(reply.status_code for reply in replies) == [302, 302, 302, 400]
    assert Membership.objects.count() == 1


def test_a_stale_form_overwrites_nothing(url, ids, admin, client_of):
    client, role_url = client_of(admin), f"{url}members/{ids['user']}/role/"
    client.post(url + "rename/", {"name": "First", "previous_name": "Timber lab"})
    client.post(role_url, {"role": "lab", "previous_role": "viewer"})
    before = stored()
    renamed = client.post(url + "rename/", {"name": "Second", "previous_name": "Timber lab"})
    assert renamed.status_code == 409
    assert client.post(role_url, {"role": "engineer", "previous_role": "viewer"}).status_code == 409
    assert client.post(role_url, {"role": "owner", "previous_role": "lab"}).status_code == 400
    assert stored() == before
    client.post(url + "rename/", renamed.context["rename_form"].data)
    assert Team.objects.get().name == "Second"


def test_the_team_page_takes_a_constant_number_of_queries(url, ids, admin, member, team, client_of):
    client = client_of(admin)

    def count():
        with CaptureQueriesContext(connection) as queries:
            client.get(url)
        return len(queries)

    few = count()
    for _ in range(5):
        invite(actor=member("admin"), team=team, role="lab", days=1)
    assert count() == few


def test_the_api_lists_only_your_teams_with_your_role(api, member, team, other_team):
    assert api.get("/api/v1/teams/").status_code == 401
    member("admin")
    member("admin", other_team)
    api.force_authenticate(member("lab"))
    mine = {
        "id": team.pk,
        "name": "Timber lab",
        "role": "lab",
        "actions": ["read", "edit_tests", "edit_grades"],
    }
    assert api.get("/api/v1/teams/").json()["results"] == [mine]
    assert api.get(f"/api/v1/teams/{team.pk}/").json() == mine
    assert [api.get(f"/api/v1/teams/{pk}/").status_code for pk in (other_team.pk, 10**30)] == [404, 404]
    assert api.post("/api/v1/teams/", {"name": "New"}).status_code == 405


def test_a_team_with_a_record_cannot_be_deleted_even_if_the_record_was(url, admin, team, client_of):
    team.grades.create(category="clt", key="own", name="Own", deleted_at=timezone.now())
    client = client_of(admin)
    assert "Delete team" not in client.get(url).text
    assert client.post(url + "delete/").status_code == 400
    assert Team.objects.get().grades.count() == 1
