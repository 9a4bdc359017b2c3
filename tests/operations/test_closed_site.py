import re

import pytest
from django.urls import URLResolver, get_resolver

from accounts.services.first_admin import issue_link
from accounts.services.tokens import create_token
from tests.conftest import PASSWORD
from tests.operations.sites import problem

WAYS_IN = {
    "/healthz",
    "/language/",
    "/admin/login/",
    "/accounts/login/",
    "/accounts/logout/",
    "/accounts/join/1/",
    "/accounts/first-admin/1/",
}


@pytest.fixture(autouse=True)
def _closed(settings, db):
    settings.LOGIN_REQUIRED = True


def paths(patterns, prefix="/"):
    for each in patterns:
        path = prefix + re.sub(r"\(\?P<.*?\)|<.*?>", "1", str(each.pattern)).strip("^$").replace("\\", "")
        yield from paths(each.url_patterns, path) if isinstance(each, URLResolver) else [path]


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_only_the_ways_in_are_open(client, method):
    def is_closed(path):
        reply = client.generic(method, path)
        if path.startswith("/api/"):
            return reply.status_code == 401 and reply["WWW-Authenticate"] == "Bearer"
        return reply.get("Location") == f"/accounts/login/?next={path}"

    every_path = set(paths(get_resolver().url_patterns))
    assert {"/", "/api/v1/schema/", "/api/v1/docs/", "/api/v1/evaluate/"} <= every_path
    assert {path for path in every_path if not is_closed(path)} == WAYS_IN


def test_the_first_admin_can_get_in(client):
    assert client.get(f"/accounts/first-admin/{issue_link()}/").status_code == 200


def test_a_login_opens_pages_and_the_api(client, member):
    assert client.get("/api/v1/docs/", headers={"Accept": "text/html"}).status_code == 302
    client.post("/accounts/login/", {"username": member("viewer").username, "password": PASSWORD})
    assert [client.get(path).status_code for path in ("/", "/api/v1/docs/", "/api/v1/series/")] == [200] * 3


def test_a_good_token_opens_the_api_only(client, member):
    good = {"Authorization": f"Bearer {create_token(user=member('viewer'), name='script')}"}
    assert client.get("/api/v1/joint-kinds/", headers=good).status_code == 200
    assert client.get("/", headers=good).status_code == 302
    for header, code in {"Bearer wrong": "authentication_failed", "Basic YTpi": "not_authenticated"}.items():
        assert problem(client.get("/api/v1/docs/", headers={"Authorization": header})) == (401, code)


def test_a_live_page_whose_login_ended_is_not_given_the_login_page_as_its_result(client):
    live = {"HX-Request": "true", "HX-Current-URL": "http://testserver/checks/dowel/?demand_kn=3"}
    reply = client.get("/checks/dowel/", headers=live)
    assert (reply.status_code, reply["HX-Redirect"]) == (
        401,
        "/accounts/login/?next=/checks/dowel/%3Fdemand_kn%3D3",
    )
    assert client.post("/evaluate/specimen/", headers={"Sec-Fetch-Dest": "empty"}).status_code == 401
