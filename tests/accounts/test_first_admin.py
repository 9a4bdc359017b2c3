from functools import partial
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from accounts.models import FirstAdminLink, Membership, Team, User

pytestmark = pytest.mark.django_db


def printed(base_url="http://testserver/"):
    output = StringIO()
    call_command("first_admin_link", base_url=base_url, stdout=output)
    return output.getvalue()


def new_link():
    return printed().split()[-1]


def test_a_new_site_has_no_user_and_its_login_page_says_what_to_do(client):
    link = new_link()
    assert not User.objects.exists()
    assert "no admin yet" in client.get("/accounts/login/").text
    assert link.split("/")[-2] not in str(FirstAdminLink.objects.values().get())


def test_the_link_makes_a_logged_in_site_admin_with_a_team(client, sign_up):
    link = new_link()
    assert client.get(link).status_code == 200
    reply = sign_up(link, "棟梁", team_name="木造研究室")
    membership = Membership.objects.get()
    assert (membership.user.username, membership.team.name, membership.role) == (
        "棟梁",
        "木造研究室",
        "admin",
    )
    assert reply.client.get("/admin/accounts/user/").status_code == 200


def test_every_servers_link_works_until_one_is_used(client, sign_up):
    links = [new_link(), new_link()]
    assert [client.get(link).status_code for link in links] == [200, 200]
    sign_up(links[0], team_name="Lab")
    assert [sign_up(link, "late", team_name="Late").status_code for link in links] == [404, 404]
    assert User.objects.count() == 1
    assert printed() == ""


def test_an_admin_made_another_way_ends_the_link(sign_up):
    link = new_link()
    User.objects.create_superuser("scripted")
    assert sign_up(link, team_name="Lab").status_code == 404


def test_a_wrong_or_expired_link_makes_nobody(sign_up):
    link = new_link()
    assert sign_up(link[:-2] + "/", team_name="Lab").status_code == 404
    FirstAdminLink.objects.update(expires_at=timezone.now())
    assert sign_up(link, team_name="Lab").status_code == 404
    assert not User.objects.exists()


@pytest.mark.parametrize(
    ("password", "cause"),
    [
        ("x7!kq2-vb", "too short"),
        ("password123", "too common"),
        ("8302957164", "numeric"),
        ("carpenter1", "similar"),
    ],
)
def test_a_weak_password_is_refused_and_the_link_is_kept(sign_up, password, cause):
    link = new_link()
    assert cause in str(sign_up(link, "carpenter", password, team_name="Lab").context["form"].errors)
    assert sign_up(link, team_name="Lab").status_code == 302


def test_the_printed_address_can_be_opened():
    assert "\nhttp://127.0.0.1:8000/accounts/first-admin/" in printed("http://0.0.0.0:8000")
    with pytest.raises(CommandError, match="must begin with"):
        printed("example.test")


def test_of_people_who_race_one_becomes_admin(race, sign_up):
    first, second = new_link(), new_link()
    links = enumerate([first, first, second, second])
    replies = race(*(partial(sign_up, link, f"user{index}", team_name="Lab") for index, link in links))
    assert sorted(reply.status_code for reply in replies) == [302, 404, 404, 404]
    assert (User.objects.count(), Team.objects.count()) == (1, 1)
