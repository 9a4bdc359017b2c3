from collections import defaultdict
from urllib.parse import urlsplit

import pytest
from django.urls import URLResolver, get_resolver, resolve

from tests.access.rules import outcome
from tests.access.table import CASES
from tests.access.visits import Ask, seen, visit
from tests.access.world import MARKER, OUTSIDERS, VISITORS
from tests.conftest import PASSWORD

METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
BY_ROUTE = defaultdict(list)
for _case in CASES:
    _path = urlsplit(_case.ask.path.format_map(defaultdict(lambda: 1))).path
    BY_ROUTE[resolve(_path).route.replace("^", "")].append(_case)


def routes(patterns, prefix=""):
    for each in patterns:
        route = prefix + str(each.pattern).replace("^", "")
        if not isinstance(each, URLResolver):
            yield route
        elif each.app_name != "admin":  # see test_admin.py
            yield from routes(each.url_patterns, route)


def test_every_route_is_in_the_table():
    assert set(routes(get_resolver().url_patterns)) == set(BY_ROUTE)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_each_visitor_gets_what_their_role_allows(world, case):
    wrong = {}
    for who in VISITORS:
        reply = visit(world, who, case.ask)
        if outcome(reply) not in case.expected(who):
            wrong[who] = f"got {outcome(reply)}, not {case.expected(who)}"
        elif case.writes and who in case.rule.allowed:
            if case.writes not in reply.written:
                wrong[who] = f"left {case.writes} as it was"
        elif reply.written:
            wrong[who] = f"changed {reply.written}"
        if who in OUTSIDERS and MARKER in seen(reply).lower() and "/join/" not in case.ask.path:
            wrong[who] = "saw a private name"
    assert wrong == {}


@pytest.mark.parametrize("route", BY_ROUTE)
def test_a_route_serves_no_method_beyond_the_table(world, route):
    cases = BY_ROUTE[route]
    ask = cases[0].ask
    others = [method for method in METHODS if method not in {case.ask.method for case in cases}]
    answers = {method: visit(world, "admin", ask.by(method)).status_code for method in others}
    assert answers == dict.fromkeys(others, 405)

    if route == "api/v1/docs/":
        return  # drf-spectacular's page, which holds no records and has no template for OPTIONS
    options = visit(world, "other_admin", ask.by("OPTIONS"))
    assert not options.written
    assert MARKER not in seen(options).lower()
    for case in cases:
        if case.ask.method == "GET" and case.rule.hidden:
            assert visit(world, "other_admin", case.ask.by("HEAD")).status_code == 404


@pytest.mark.parametrize("case", [case for case in CASES if case.writes and case.rule.allowed], ids=str)
def test_another_site_cannot_write_with_a_visitor_s_session(world, case):
    forged = visit(world, "admin", case.ask, token=False, csrf=False)
    assert (forged.status_code, forged.written) == (403, set())
    if case.ask.is_api:
        assert case.writes in visit(world, "admin", case.ask, token=False).written


@pytest.mark.parametrize(
    "target", ["https://elsewhere.example/", "//elsewhere.example", r"/\elsewhere.example"]
)
@pytest.mark.parametrize("path", ["/accounts/login/", "/accounts/logout/", "/language/"])
def test_no_redirect_leads_to_another_site(world, path, target):
    body = {"username": "rival", "password": PASSWORD, "language": "ja", "next": target}
    assert visit(world, "viewer", Ask("POST", path, body))["Location"] == "/"
    assert visit(world, "viewer", Ask("POST", path, body | {"next": "/series/"}))["Location"] == "/series/"
