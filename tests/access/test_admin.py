"""Django's admin is for the site admin, who sees a team's records only as a member."""

import pytest
from django.contrib import admin

from tests.access.rules import LOGIN, outcome
from tests.access.test_leaks import differing
from tests.access.visits import Ask, seen, visit
from tests.access.world import MARKER, VISITORS

RECORDS = {
    "evaluation/series": "series",
    "evaluation/specimen": "specimen",
    "materials/materialgrade": "grade",
    "joints/project": "project",
    "joints/savedcheck": "saved",
}
OTHERS = {"accounts/team", "accounts/user", "axes/accessattempt", "axes/accesslog", "axes/accessfailurelog"}


def test_every_model_of_the_admin_is_listed_here():
    assert {model._meta.label_lower.replace(".", "/") for model in admin.site._registry} == {
        *RECORDS,
        *OTHERS,
    }


@pytest.mark.parametrize("model", sorted({*RECORDS, *OTHERS}))
def test_only_the_site_admin_gets_in(world, model):
    answers = {who: outcome(visit(world, who, Ask("GET", f"/admin/{model}/"))) for who in VISITORS}
    assert answers == dict.fromkeys(VISITORS, LOGIN) | {"site_admin": 200}


@pytest.mark.parametrize(("model", "record"), RECORDS.items())
def test_lists_searches_and_records_show_only_the_site_admin_s_own_teams(world, model, record):
    one = f"{{{record}}}"
    paths = (
        "",
        "?q=qz",
        "?_facets=True",
        f"?id={one}",
        f"{one}/change/",
        f"{one}/history/",
        f"{one}/delete/",
    )
    asks = [Ask("GET", f"/admin/{model}/{path}") for path in paths]
    assert differing(world, ["site_admin"], asks) == []

    world.users["site_admin"].memberships.create(team=world.team, role="admin")
    assert MARKER in seen(visit(world, "site_admin", asks[1]))
    for path in ("add/", f"{one}/change/", f"{one}/delete/"):
        reply = visit(world, "site_admin", Ask("POST", f"/admin/{model}/{path}", {"post": "yes"}))
        assert (reply.status_code, reply.written) == (403, set())


def test_a_filter_typed_into_the_address_tells_nothing(world):
    paths = (
        "evaluation/series/?inputs__icontains=qzsecret",  # the private grade of a published series
        "evaluation/series/?specimens__id__exact={open_gone_specimen}",
        "evaluation/specimen/?series__inputs__icontains=qzsecret",
        "accounts/team/?projects__isnull=False",
        "accounts/team/?series__id__exact={series}",
        "accounts/team/?grades__name__startswith=qz",
        "autocomplete/?app_label=evaluation&model_name=specimen&field_name=series&term=qz",
        "autocomplete/?app_label=joints&model_name=savedcheck&field_name=project&term=qz",
    )
    assert differing(world, ["site_admin"], [Ask("GET", f"/admin/{path}") for path in paths]) == []


@pytest.mark.parametrize("query", ["kind=kanawa", "published__exact=1", "q=open&o=1"])
def test_the_offered_filters_work(world, query):
    assert "open joint" in seen(visit(world, "site_admin", Ask("GET", f"/admin/evaluation/series/?{query}")))
