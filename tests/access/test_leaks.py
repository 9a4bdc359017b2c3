"""An outsider gets the same reply, to the letter, whether or not a team's private records exist."""

from functools import partial

import pytest
from django.db.models import F

from accounts.services.teams import remove_member
from evaluation.models import OriginalFile, Series, Specimen
from evaluation.services.series import create_series, delete_series, update_series
from joints.kinds import KINDS
from joints.models import Project
from materials.models import MaterialGrade
from tests.access.table import API, CASES, KANAWA_CHECK
from tests.access.visits import Ask, File, seen, undone, visit
from tests.access.world import MARKER, OUTSIDERS, SCHEDULE
from tests.evaluation.record_samples import KANAWA, logger_text

WITH_GRADE = KANAWA | {"species": "{grade_key}"}
QUERY = "species={grade_key}&width_mm=150&depth_mm=180&length_mm=480"
LISTS = {
    "series": ("q=qz", "team={team}", "library=false", "deleted=true", "kind=embedment", "panel=qzsecret"),
    "materials": (
        "q=qz",
        "team={team}",
        "published=false",
        "deleted=true",
        "key={grade_key}",
        "species=sugi",
    ),
    "projects": ("", "q=qz", "team={team}", "deleted=true"),
}
API_LISTS = {
    "series": ("", "species=qzsecret", "code=qzsecret+joint", "failure_mode=no_failure"),
    "specimens": ("", "series={series}", "team={team}", "deleted=true", "failure_mode=no_failure"),
    "saved-checks": ("", "project={project}", "q=qz", "mark=qzsecret", "kind=kanawa", "deleted=true"),
}
PAGES = (
    *("/series/", "/materials/?category=dowel", "/materials/new/?from={grade}", "/materials/{tested_grade}/"),
    *("/checks/kanawa/", f"/checks/kanawa/?{QUERY}", "/checks/drift-pin/", "/checks/kanawa/document/"),
    *(f"/checks/kanawa/design/?{QUERY}&demand_kn=20", "/checks/kanawa/save/", "/series/new/?kind=kanawa"),
    "/checks/kanawa/sweep/?vary=species&species=sugi&width_mm=150&depth_mm=180&length_mm=480",
    *("/compare/", "/compare/?q=qz", "/compare/?series={series}&specimen={specimen}&per_fastener=on"),
    "/compare/?prediction=kanawa%3F" + QUERY.replace("&", "%26"),
    *("/compare/density/", "/compare/density/?subject=dowel-bending", "/batch/templates/kanawa.xlsx"),
    f"{API}/joint-kinds/",
)
DOWEL_SEARCH = {name: value for name, value in KINDS["dowel"].example.items() if name != "dowel_species"}
BODIES = (
    (f"{API}/checks/kanawa/", KANAWA),
    (f"{API}/checks/kanawa/", WITH_GRADE),
    (f"{API}/checks/kanawa/", KANAWA | {"species": "unknown"}),  # its error lists the candidates
    (f"{API}/checks/drift-pin/", {**KINDS["drift-pin"].example, "outer_embedment": "{embedment_key}"}),
    (f"{API}/checks/bolt/standards/", {**KINDS["bolt"].example, "main_material": "{grade_key}"}),
    (
        f"{API}/checks/batch/",
        {"checks": [KANAWA_CHECK, {"kind": "kanawa", "inputs": WITH_GRADE}], "steps": True},
    ),
    (f"{API}/checks/batch/", {"file": File(SCHEDULE.format(species="{grade_key}"))}),
    ("/batch/", {"file": File(SCHEDULE.format(species="{grade_key}"))}),
    (f"{API}/design/", {"kind": "dowel", "inputs": DOWEL_SEARCH | {"dowel_species": "{dowel_key}"}}),
    (f"{API}/sweep/", KANAWA_CHECK | {"vary": "species"}),
)
# Each of these shows a member something of the team's, so none of them passes for being blind.
PROBES = [
    *(Ask("GET", f"{root}/{name}/?{query}") for root in ("", API) for name in LISTS for query in LISTS[name]),
    *(Ask("GET", f"{API}/{name}/?{query}") for name in API_LISTS for query in API_LISTS[name]),
    *(Ask("GET", path) for path in PAGES),
    *(Ask("POST", path, body) for path, body in BODIES),
]
# The other team names this team's records in requests about its own.
RIVAL_WRITES = [
    Ask("POST", f"{API}/series/", {"kind": "kanawa", "code": "Mine", "inputs": WITH_GRADE}),
    Ask("POST", f"{API}/series/", {"kind": "kanawa", "code": "Mine", "team": "{team}"}),
    Ask("POST", f"{API}/projects/", {"name": "Mine", "team": "{team}"}),
    Ask(
        "POST", f"{API}/saved-checks/", {"project": "{rival_project}", "kind": "kanawa", "inputs": WITH_GRADE}
    ),
    Ask("POST", API + "/saved-checks/{rival_saved}/copy/", {"project": "{project}"}),
    Ask("POST", "/saved-checks/{rival_saved}/copy/", {"project": "{project}"}),
]
OF_PRIVATE_RECORDS = [
    case.ask for case in CASES if "other_admin" in case.rule.hidden and "/accounts/" not in case.ask.path
]
OF_OPEN_SERIES = [case.ask for case in CASES if case.ask.method == "GET" and "{open_" in case.ask.path]
OPEN_LISTS = [
    *(Ask("GET", path) for path in ("/series/", "/compare/", "/compare/density/", "/checks/kanawa/")),
    *(Ask("GET", f"{API}/{name}/?team={{team}}") for name in ("series", "specimens")),
    Ask("GET", API + "/specimens/?team={team}&failure_mode=no_failure"),
    Ask("POST", f"{API}/checks/kanawa/", KANAWA),
]


def erase(world, *, published_too=False):
    """As if the team had never made its private records."""
    own = Series.objects.filter(team=world.team)
    unseen = own if published_too else own.exclude(published=True, deleted_at=None)
    Specimen.objects.filter(series__in=unseen).delete()
    Specimen.objects.filter(series__in=own, deleted_at__isnull=False).delete()
    OriginalFile.objects.filter(specimens=None).delete()
    unseen.delete()
    own.update(inputs=F("public_inputs"))
    MaterialGrade.objects.filter(team=world.team).delete()
    Project.objects.filter(team=world.team).delete()


def differing(world, visitors, asks, **options):
    """The requests whose replies depend on the private records."""

    def replies():
        return {
            (who, number): seen(visit(world, who, ask)) for who in visitors for number, ask in enumerate(asks)
        }

    before = replies()
    with undone():
        erase(world, **options)
        after = replies()
    return [(who, str(asks[number])) for who, number in before if before[who, number] != after[who, number]]


def test_every_probe_shows_a_member_something_private(world):
    assert differing(world, ["admin"], [Ask("GET", "/evaluate/")]) == []
    assert differing(world, ["admin"], PROBES) == [("admin", str(ask)) for ask in PROBES]


@pytest.mark.parametrize("who", OUTSIDERS)
def test_lists_counts_checks_and_errors_tell_an_outsider_nothing(world, who):
    assert differing(world, [who], [*PROBES, Ask("GET", "/"), Ask("GET", "/validation/")]) == []


def test_a_private_record_answers_like_one_that_does_not_exist(world):
    assert differing(world, ["anonymous", "other_admin"], OF_PRIVATE_RECORDS) == []


def test_another_team_cannot_use_or_add_to_the_team_s_records(world):
    for ask in RIVAL_WRITES:
        reply = visit(world, "other_admin", ask)
        assert (reply.status_code in (400, 403), reply.written) == (True, set()), ask
    assert differing(world, ["other_admin"], RIVAL_WRITES) == []


def test_a_published_series_shows_nothing_of_its_private_grade_or_deleted_specimen(world):
    assert differing(world, ["anonymous", "other_admin"], OF_OPEN_SERIES) == []
    assert "open joint" in seen(visit(world, "anonymous", Ask("GET", "/series/{open_series}/")))


@pytest.mark.parametrize("root", ["", API])
def test_a_file_is_recognised_only_within_its_team(world, root):
    upload = Ask("POST", root + "/series/{mine}/upload/", {"file": File(logger_text())})
    own = create_series(user=world.author, kind="kanawa", code="Second")
    assert f"{MARKER} joint" in seen(visit(world, "lab", upload, ids={"mine": own.pk}))

    theirs = visit(world, "other_admin", upload, ids={"mine": world.ids["rival_series"]})
    assert "evaluation_originalfile" in theirs.written
    assert "same file" not in seen(theirs)


def test_a_member_who_has_left_is_an_outsider_with_the_same_session_and_token(world):
    remove_member(actor=world.author, team=world.team, user_id=world.author.pk)  # who made every record
    assert differing(world, ["admin"], [*PROBES, *OF_PRIVATE_RECORDS, *OF_OPEN_SERIES]) == []


@pytest.mark.parametrize("withdraw", [partial(update_series, version=1, published=False), delete_series])
def test_a_series_that_is_unpublished_or_deleted_leaves_no_trace(world, withdraw):
    shown = differing(world, ["anonymous"], OPEN_LISTS, published_too=True)
    assert len(shown) == len(OPEN_LISTS)
    for series in Series.objects.filter(team=world.team, published=True, deleted_at=None):
        withdraw(user=world.author, series=series)
    asks = [*OPEN_LISTS, *OF_OPEN_SERIES]
    assert differing(world, ["anonymous", "other_admin"], asks, published_too=True) == []


def test_a_member_of_two_teams_carries_nothing_from_one_into_the_other(world):
    world.author.memberships.create(team=world.other_team, role="admin")
    saving = Ask("POST", f"{API}/saved-checks/", KANAWA_CHECK | {"project": "{rival_project}"})
    saved = visit(world, "admin", saving)
    assert saved.status_code == 201
    assert MARKER not in saved.text.replace(world.author.username, "")
    for ask in (
        Ask("POST", f"{API}/saved-checks/", saving.body | {"inputs": WITH_GRADE}),
        Ask("PATCH", API + "/saved-checks/{rival_saved}/", {"version": 1, "inputs": WITH_GRADE}),
        Ask("PATCH", API + "/series/{rival_series}/", {"version": 1, "inputs": WITH_GRADE}),
        Ask("POST", API + "/saved-checks/{saved}/copy/", {"project": "{rival_project}"}),
    ):
        reply = visit(world, "admin", ask)
        assert (reply.status_code, reply.written) == (400, set()), ask
