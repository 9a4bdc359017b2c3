import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from joints.kinds import KINDS
from materials.services import create_grade
from tests.joints.schedule_samples import SPLICE, schedule, splice_row

URL = "/api/v1/checks/batch/"
pytestmark = pytest.mark.django_db


def splice(demand=12, **more):
    return {"kind": "kanawa", "inputs": {**SPLICE, "demand_kn": demand}, **more}


def post(api, body):
    return api.post(URL, json.dumps(body), content_type="application/json")


@pytest.mark.parametrize("steps", [False, True])
def test_every_kind_gives_what_its_own_route_gives(api, steps):
    checks = [{"kind": slug, "inputs": dict(kind.example)} for slug, kind in KINDS.items()]
    for check, row in zip(
        checks, post(api, {"checks": checks, "steps": steps}).json()["results"], strict=True
    ):
        single = api.post(f"/api/v1/checks/{check['kind']}/", check["inputs"]).json()
        assert {key: row[key] for key in single} == single | ({} if steps else {"steps": [], "evidence": []})


@pytest.mark.parametrize(
    ("bad", "field"),
    [
        (splice(float("nan")), "demand_kn"),
        (splice(10**400), "demand_kn"),
        (splice(mrak="J1"), "mrak"),
        (splice(mark=["J1"]), "mark"),
        (splice(mark="\ud800"), "mark"),
        (splice(**{"\ud800": 1}), "?"),
        ({"kind": ["kanawa"], "inputs": {}}, "kind"),
        ({"kind": "kanawa"}, "non_field_errors"),
        ("kanawa", "non_field_errors"),
        (None, "non_field_errors"),
    ],
)
def test_a_bad_row_spoils_no_other(api, bad, field):
    reply = post(api, {"checks": [splice(12, mark="J1"), bad, splice(36), splice(None)]}).json()
    assert [row["status"] for row in reply["results"]] == ["ok", "error", "ng", "no_verdict"]
    assert list(reply["results"][1]["errors"]) == [field]
    assert (reply["results"][0]["mark"], reply["results"][0]["utilisation"]) == ("J1", 0.5)
    assert reply["summary"] == {
        "total": 4,
        "ok": 1,
        "ng": 1,
        "no_verdict": 1,
        "error": 1,
        "calculation_only": 0,
        "all_passed": False,
    }


@pytest.mark.parametrize(("demands", "passed"), [([12], True), ([12, None], False), ([], False)])
def test_only_verdicts_pass(api, demands, passed):
    assert post(api, {"checks": list(map(splice, demands))}).json()["summary"]["all_passed"] is passed


@pytest.mark.parametrize(("demands", "passed"), [([12], True), ([36], False), ([None], False), ([], False)])
def test_a_storey_shear_neither_passes_nor_fails(api, demands, passed):
    shear = {"kind": "seismic-shear", "inputs": dict(KINDS["seismic-shear"].example)}
    reply = post(api, {"checks": [shear, *map(splice, demands)]}).json()
    assert reply["results"][0]["status"] == "calculation_only"
    assert reply["summary"]["all_passed"] is passed


@pytest.mark.parametrize(
    "body", [[], None, {}, {"checks": {}}, {"checks": None}, {"checks": [], "step": True}]
)
def test_a_bad_request_is_a_400(api, body):
    assert post(api, body).status_code == 400


def test_ten_thousand_checks_are_the_limit(api):
    checks = [splice(note="n" * 250)] * 10_000  # a larger body than other routes take
    assert post(api, {"checks": checks}).data["summary"]["ok"] == 10_000
    for body in ({"checks": [*checks, splice()]}, {"checks": checks[:501], "steps": True}):
        assert post(api, body).status_code == 413


def test_a_schedule_can_be_sent_as_a_file(api):
    file = SimpleUploadedFile("joints.csv", schedule(splice_row("J1", 12)))
    (row,) = api.post(URL, {"file": file}, format="multipart").json()["results"]
    assert (row["mark"], row["line"], row["utilisation"]) == ("J1", 2, 0.5)


def test_a_teams_grade_is_for_its_members_only(api, member, django_assert_max_num_queries):
    user = member("engineer")
    values = {"fc_n_mm2": 20, "ft_n_mm2": 15, "fb_n_mm2": 25, "fs_n_mm2": 2, "e0_n_mm2": 8000}
    key = create_grade(user=user, category="sawn", name="Lot 1", properties=values).key
    body = {"checks": [{"kind": "kanawa", "inputs": {**SPLICE, "species": key}}] * 20}
    assert post(api, body).data["summary"]["error"] == 20
    api.force_authenticate(user)
    with django_assert_max_num_queries(1):
        assert post(api, body).data["summary"]["error"] == 0
