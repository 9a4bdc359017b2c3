from datetime import timedelta

import pytest
from django.utils import timezone
from rest_framework.test import APIClient

from accounts.models import ApiToken, User
from accounts.services.tokens import create_token

PAGE, PRIVATE_ROUTE, OPEN_ROUTE = "/accounts/tokens/", "/api/v1/teams/", "/api/v1/schema/"


def call(authorization, route=PRIVATE_ROUTE):
    return APIClient().get(route, HTTP_AUTHORIZATION=authorization)


@pytest.fixture
def user(member):
    return member("engineer")


@pytest.fixture
def token(user):
    return create_token(user=user, name="Frame program")


def test_a_token_is_shown_once_and_not_stored(user, client_of):
    client = client_of(user)
    reply = client.post(PAGE, {"name": "<b>CI", "days": 30})
    token, stored = reply.context["secret"], ApiToken.objects.values().get()
    assert token in reply.text
    assert "no-store" in reply["Cache-Control"]
    later = client.get(PAGE).text
    assert "&lt;b&gt;CI" in later
    assert token[10:] not in f"{later}{stored}{dict(client.session)}{client.cookies}"
    assert timedelta(days=29) < stored["expires_at"] - timezone.now() <= timedelta(days=30)
    assert call(f"Bearer {token}").status_code == 200


@pytest.mark.parametrize("scheme", ["Bearer", "Token", "bearer"])
def test_a_token_acts_as_its_user(token, scheme):
    assert call(f"{scheme} {token}").json()["results"][0]["role"] == "engineer"


@pytest.mark.parametrize("route", [PRIVATE_ROUTE, OPEN_ROUTE])
def test_a_bad_token_is_a_401_on_any_route(token, route):
    for bad in (
        "",
        token[:-1],
        f"{token} {token}",
        ApiToken.objects.get().digest,
        "\x00",
        "é\udcff",
        "x" * 9999,
    ):
        reply = call(f"Bearer {bad}", route)
        assert (reply.status_code, reply["WWW-Authenticate"]) == (401, "Bearer")
        assert reply.data["errors"]["non_field_errors"][0]["code"] == "authentication_failed"


def test_a_bad_token_does_not_fall_back_on_the_session(user, client_of):
    assert client_of(user).get(PRIVATE_ROUTE, HTTP_AUTHORIZATION="Bearer wrong").status_code == 401
    assert client_of(user).get(PRIVATE_ROUTE, HTTP_AUTHORIZATION="Basic cHJveHk=").status_code == 200


def test_a_token_cannot_make_another(token):
    assert APIClient().post(PAGE, {"name": "More"}, HTTP_AUTHORIZATION=f"Bearer {token}").status_code == 302
    assert ApiToken.objects.count() == 1


def test_only_its_user_sees_and_revokes_a_token(token, user, member, client_of):
    revoke, admin = f"{PAGE}{ApiToken.objects.get().pk}/revoke/", client_of(member("admin"))
    assert "Frame program" not in admin.get(PAGE).text
    assert admin.post(revoke).status_code == 404
    assert client_of(user).get(revoke).status_code == 405
    assert call(f"Bearer {token}").status_code == 200
    client_of(user).post(revoke)
    assert call(f"Bearer {token}").status_code == 401


def test_an_expired_token_is_refused(token):
    ApiToken.objects.update(expires_at=timezone.now())
    assert call(f"Bearer {token}").status_code == 401


def test_a_deactivated_users_token_is_refused(token):
    User.objects.update(is_active=False)
    assert call(f"Bearer {token}").status_code == 401


def test_only_the_first_use_of_a_day_writes(token, django_assert_num_queries):
    call(f"Bearer {token}")
    assert ApiToken.objects.get().last_used_on == timezone.localdate()
    with django_assert_num_queries(3) as queries:  # the token, the count and the page
        call(f"Bearer {token}")
    assert all(query["sql"].startswith("SELECT") for query in queries)


def test_the_schema_describes_the_token(api):
    schema = api.get(OPEN_ROUTE, HTTP_ACCEPT="application/json").json()
    assert schema["components"]["securitySchemes"]["tokenAuth"]["scheme"] == "bearer"
    assert {"tokenAuth": []} in schema["paths"][PRIVATE_ROUTE]["get"]["security"]
