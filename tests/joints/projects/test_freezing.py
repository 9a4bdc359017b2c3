import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from django.utils.html import escape

from accounts.models import Membership
from evaluation.services.series import create_series
from evaluation.services.uploads import upload_files
from joints.kinds import KINDS
from joints.models import Revision
from joints.services.saved_checks import save_check
from materials.services import delete_grade, update_grade
from tests.evaluation.record_samples import logger_file
from tests.joints.schedule_samples import SPLICE

LANGUAGES = ("en", "ja")


def as_read(api, client, saved):
    """The frozen reply and the printed joint, in both languages."""
    read = []
    for language in LANGUAGES:
        headers = {"Accept-Language": language}
        read.append(api.get(f"/api/v1/saved-checks/{saved.pk}/revisions/1/", headers=headers).json())
        document = client.get(f"/saved-checks/{saved.pk}/revisions/1/document/", headers=headers).text
        read.append(re.search("<article.*</article>", document, re.DOTALL)[0])
    return read


def today(api, saved):
    return api.get(f"/api/v1/saved-checks/{saved.pk}/").json()["today"]


def test_editing_a_grade_leaves_a_saved_check_unchanged(api, client, engineer, make_grade, save):
    grade = make_grade(engineer)
    saved = save(species=grade.key, demand_kn=20)
    before = as_read(api, client, saved)
    assert (before[0]["check"]["inputs"]["fs_n_mm2"]["value"], before[0]["verdict"]) == (2, "ok")
    assert today(api, saved)["status"] == "same"

    update_grade(user=engineer, grade=grade, version=1, name="Lot 2", properties={"fs_n_mm2": 0.5})

    assert as_read(api, client, saved) == before
    now = today(api, saved)
    differences = {each["name"]: (each["saved"], each["today"]) for each in now["differences"]}
    assert (now["status"], differences["inputs.fs_n_mm2"], differences["verdict"]) == (
        "differs",
        (2, 0.5),
        ("ok", "ng"),
    )
    assert "Recalculate as a new revision" in client.get(saved.get_absolute_url()).text
    assert "would give another result: 1." in client.get(saved.project.get_absolute_url()).text

    revised = api.post(f"/api/v1/saved-checks/{saved.pk}/recalculate/", {"version": 1}).json()
    assert (revised["version"], revised["verdict"], revised["today"]["status"]) == (2, "ng", "same")
    # The shear capacity is in proportion to the shear strength.
    assert revised["results"]["pus_kn"] == pytest.approx(before[0]["results"]["pus_kn"] / 4)
    assert as_read(api, client, saved) == before


def test_a_new_mark_or_a_copy_does_not_recalculate(api, engineer, make_grade, save):
    grade = make_grade(engineer)
    saved = save(species=grade.key)
    url = f"/api/v1/saved-checks/{saved.pk}/"
    before = api.get(url).json()
    update_grade(user=engineer, grade=grade, version=1, properties={"fs_n_mm2": 0.5})
    for after in (api.patch(url, {"version": 1, "mark": "J9"}).json(), api.post(f"{url}copy/", {}).json()):
        assert (after["check"], after["calculated_at"]) == (before["check"], before["calculated_at"])
        assert (after["mark"], after["today"]["status"]) == ("J9", "differs")


def test_a_project_recalculates_only_what_differs(api, engineer, make_grade, project, save):
    grade = make_grade(engineer)
    save("J1"), save("J2", species=grade.key)
    update_grade(user=engineer, grade=grade, version=1, properties={"fs_n_mm2": 0.5})
    revised = api.post(f"/api/v1/projects/{project.pk}/recalculate/").json()["results"]
    assert [each["mark"] for each in revised] == ["J2"]
    assert list(project.checks.values_list("version", flat=True)) == [1, 2]


@pytest.mark.parametrize("gone", ["grade", "kind"])
def test_it_reads_the_same_when_its_grade_or_kind_is_gone(
    gone, api, client, engineer, make_grade, save, monkeypatch
):
    grade = make_grade(engineer)
    saved = save(species=grade.key)
    before = as_read(api, client, saved)
    if gone == "grade":
        delete_grade(user=engineer, grade=grade)
    else:
        monkeypatch.delitem(KINDS, "kanawa")
    assert as_read(api, client, saved) == before
    assert today(api, saved)["status"] == "cannot_calculate"
    assert "cannot be calculated today" in client.get(saved.get_absolute_url()).text
    assert "cannot be calculated today: 1." in client.get(saved.project.get_absolute_url()).text
    assert api.post(f"/api/v1/saved-checks/{saved.pk}/recalculate/", {}).status_code == 400
    assert Revision.objects.count() == 1


def test_a_new_method_differs_only_if_a_number_does(api, saved, monkeypatch):
    kind = KINDS["kanawa"]
    monkeypatch.setitem(KINDS, "kanawa", replace(kind, version="99"))
    assert (today(api, saved)["status"], today(api, saved)["method_version"]) == ("same", "99")

    def halved(inputs, working):
        return replace(kind.compute(inputs, working), allowable=12_000)

    monkeypatch.setitem(KINDS, "kanawa", replace(kind, version="99", compute=halved))
    assert (today(api, saved)["status"], today(api, saved)["utilisation"]) == ("differs", 1)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_kind_is_frozen_in_both_languages(kind, api, client, engineer, project):
    saved = save_check(user=engineer, project=project, kind=kind.slug, inputs=kind.example)
    for language in LANGUAGES:
        headers = {"Accept-Language": language}
        live = api.post(f"/api/v1/checks/{kind.slug}/", dict(kind.example), headers=headers).json()
        stored = api.get(f"/api/v1/saved-checks/{saved.pk}/", headers=headers).json()
        assert (stored["check"], stored["today"]["status"]) == (live, "same")
        for url in (
            saved.get_absolute_url(),
            project.get_absolute_url(),
            f"/projects/{project.pk}/document/",
        ):
            assert escape(kind.title.render(language)) in client.get(url, headers=headers).text
    revise = client.get(f"/saved-checks/{saved.pk}/revisions/1/revise/", follow=True)
    assert revise.context["sheet"]["results"] == live["results"]


def test_a_sheet_of_the_first_format_still_prints(client, saved):
    """The file stands for what sites have stored. Never write it again to make this pass."""
    sheet = json.loads(Path(__file__).with_name("sheet_format_1.json").read_text("utf-8"))
    Revision.objects.update(sheets={"en": sheet}, sheet_format=1)
    document = client.get(f"/saved-checks/{saved.pk}/document/").text
    assert document.count('class="step"') == len(sheet["steps"])
    assert document.count("data-result=") == len(sheet["result_rows"])
    assert document.count('class="shown"') == len(sheet["input_rows"])
    for shown in ('class="verdict-utilisation">0.50<', sheet["drawing"], sheet["evidence"][0]["series"]):
        assert shown in document


def test_the_authors_other_team_does_not_leak_in(api, engineer, make_grade, other_team, project, team):
    Membership.objects.filter(user=engineer).update(role="admin")
    Membership.objects.create(user=engineer, team=other_team, role="admin")
    for owner, code in ((team, "OWN-1"), (other_team, "SECRET-1")):
        series = create_series(user=engineer, team=owner.pk, kind="kanawa", code=code, inputs=SPLICE)
        upload_files(user=engineer, series=series, files=[logger_file(scale) for scale in (0.9, 1, 1.1)])
    body = {"project": project.pk, "kind": "kanawa", "inputs": SPLICE}
    assert "SECRET-1" in api.post("/api/v1/checks/kanawa/", SPLICE).text

    assert api.post("/api/v1/saved-checks/", body).status_code == 201
    stored = json.dumps(Revision.objects.get().sheets)
    assert ("OWN-1" in stored, "SECRET-1" in stored, other_team.name in stored) == (True, False, False)

    body["inputs"] = {**SPLICE, "species": make_grade(engineer, other_team).key}
    assert api.post("/api/v1/checks/kanawa/", body["inputs"]).status_code == 200
    assert api.post("/api/v1/saved-checks/", body).json()["errors"]["species"][0]["code"] == "unknown_grade"

    theirs = api.post("/api/v1/projects/", {"name": "Theirs", "team": other_team.pk}).json()["id"]
    copy = api.post(f"/api/v1/saved-checks/{project.checks.get().pk}/copy/", {"project": theirs})
    assert copy.json()["errors"]["project"][0]["code"] == "other_team"
