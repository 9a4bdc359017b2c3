from datetime import timedelta
from functools import partial

import pytest
from django.utils import timezone

from accounts.models import Invitation, Membership, Role, User
from accounts.services.invitations import accept_invitation
from shiguchi.core.errors import InputError


@pytest.fixture
def admin(member):
    return member("admin")


@pytest.fixture
def invite(admin, client_of, team):
    def post(role="lab", days=7):
        return client_of(admin).post(f"/accounts/teams/{team.pk}/", {"role": role, "days": days})

    return post


@pytest.fixture
def link(invite):
    return invite().context["link"]


@pytest.mark.parametrize("role", Role.values)
def test_a_new_user_joins_in_the_invited_role_whatever_they_post(invite, sign_up, team, role):
    reply = sign_up(invite(role).context["link"], role="admin", is_superuser="on", is_staff="on")
    assert reply.client.get("/api/v1/teams/").json()["results"][0]["role"] == role
    user = User.objects.get(username="new")
    assert (user.is_superuser, user.is_staff) == (False, False)


def test_an_existing_user_joins_by_confirming(link, member, other_team, client_of, team):
    user = member("admin", other_team)
    client = client_of(user)
    assert "Timber lab" in client.get(link).text
    assert user.memberships.count() == 1
    client.post(link)
    assert user.memberships.get(team=team).role == "lab"


def test_a_link_works_once(link, sign_up):
    assert [sign_up(link, name).status_code for name in ("first", "second")] == [302, 404]
    assert not User.objects.filter(username="second").exists()


def test_a_member_neither_changes_role_nor_uses_the_link_up(link, admin, client_of, sign_up):
    assert "in this team already" in client_of(admin).get(link).text
    client_of(admin).post(link)
    assert admin.memberships.get().role == "admin"
    assert sign_up(link).status_code == 302


def test_the_link_is_shown_once_and_not_stored(invite, team):
    reply = invite()
    secret = reply.context["link"].split("/")[-2]
    assert secret in reply.text
    assert "no-store" in reply["Cache-Control"]
    later = reply.client.get(f"/accounts/teams/{team.pk}/").text
    assert secret not in f"{later}{Invitation.objects.values().get()}{dict(reply.client.session)}"


def test_a_link_expires(invite, sign_up):
    link = invite(days=1).context["link"]
    assert timedelta(hours=23) < Invitation.objects.get().expires_at - timezone.now() <= timedelta(hours=24)
    Invitation.objects.update(expires_at=timezone.now())
    assert sign_up(link).status_code == 404


def test_a_revoked_link_names_no_team(link, admin, client_of, client, team):
    client_of(admin).post(f"/accounts/teams/{team.pk}/invitations/{Invitation.objects.get().pk}/revoke/")
    reply = client.get(link)
    assert reply.status_code == 404
    assert team.name not in reply.text


@pytest.mark.parametrize("fate", ["removed", "demoted", "deactivated"])
def test_a_link_ends_when_its_maker_is_no_longer_admin(link, admin, member, other_team, sign_up, fate):
    Membership.objects.create(user=admin, team=other_team, role="admin")
    membership = admin.memberships.exclude(team=other_team)
    {
        "removed": membership.delete,
        "demoted": partial(membership.update, role="lab"),
        "deactivated": partial(User.objects.update, is_active=False),
    }[fate]()
    assert sign_up(link).status_code == 404


@pytest.mark.parametrize("fields", [{"role": "owner"}, {"days": 10**30}, {"days": ""}])
def test_a_bad_role_or_period_makes_no_link(invite, fields):
    assert set(invite(**fields).context["invitation_form"].errors) == set(fields)
    assert not Invitation.objects.exists()


def test_a_taken_username_keeps_the_link(link, admin, sign_up):
    assert "already exists" in sign_up(link, admin.username.upper()).text
    with pytest.raises(InputError, match="just been taken"):
        accept_invitation(secret=link.split("/")[-2], user=User(username=admin.username))
    assert sign_up(link).status_code == 302


def test_of_people_who_race_one_joins(race, link, sign_up):
    replies = race(*(partial(sign_up, link, f"user{index}") for index in range(4)))
    assert sorted(reply.status_code for reply in replies) == [302, 404, 404, 404]
    assert User.objects.filter(username__startswith="user").count() == 1
