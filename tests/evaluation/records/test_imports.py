import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.models import OriginalFile, Series, Specimen
from evaluation.services.series import create_series
from evaluation.value_tables import read_value_table
from shiguchi.core.errors import InputError
from tests.evaluation.record_samples import as_file

DOWN = "Specimen,Pmax (kN),Py (kN),K (kN/mm)\nA,20.5,12.25,6.5\nB,22,13,7\n"
EXPECTED = [
    ("A", pytest.approx({"pmax_kn": 20.5, "py_kn": 12.25, "k_kn_mm": 6.5})),
    ("B", pytest.approx({"pmax_kn": 22, "py_kn": 13, "k_kn_mm": 7})),
]
LAYOUTS = {
    "down": DOWN,
    "field names": "name,pmax_kn,py_kn,k_kn_mm\nA,20.5,12.25,6.5\nB,22,13,7\n",
    "newtons": "No.,Pmax [N],Py N,K (N/mm)\nA,20500,12250,6500\nB,22000,13000,7000\n",
    "unit row": "試験体,最大荷重,降伏耐力,初期剛性\n,N,kN,kN/cm\nA,20500,12.25,65\nB,22000,13,70\n",
    "title and decimal commas": "Tension tests;;;\n\n" + DOWN.replace(",", ";").replace(".", ","),
    "statistics below": DOWN + "Mean,21.25,12.6,6.75\nS.D.,1.06,0.53,0.35\n5% lower limit,-,-,-\n",
    "across, as in a report": (
        "表 3\t\t\t\t\n\tKN-1\t\t平均\t5%下限値\n\tA\tB\t\t\n2/3Pmax (kN)\t13.7\t14.7\t14.2\t-\n"
        "Pmax (kN)\t20.5\t22\t21.3\t-\n降伏耐力 Py (kN)\t12.25\t13\t12.6\t9\n"
        "初期剛性 K (kN/mm)\t6.5\t7\t6.8\t-\n"
    ),
    "across, with units apart": "項目,単位,A,B\nPmax,N,20500,22000\nPy,kN,12.25,13\nK,kN/mm,6.5,7\n",
}


def read(text, encoding="utf-8"):
    return read_value_table(text.encode(encoding))


def send(api, series, content):
    return api.post(f"/api/v1/series/{series.pk}/import/", {"file": as_file(content)}, format="multipart")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_specimens(layout, encoding):
    table = read(LAYOUTS[layout], encoding)
    assert [(entry.words["name"], entry.numbers) for entry in table.entries] == EXPECTED
    assert {warning.code for warning in table.warnings} <= {"rows_skipped"}


def test_what_was_assumed_or_left_out_is_said():
    table = read("Specimen,Py,Py calc (kN)\nA,12,15\nAverage,12,15\n")
    assert table.entries[0].numbers == {"py_kn": 12}
    assert {each.code for each in table.warnings} == {"unit_assumed", "headings_unused", "rows_skipped"}


def test_an_unknown_first_row_is_not_taken_for_the_names():
    table = read("Tested,2026-03-02,,\n,A,B,Mean\nWidth (mm),151,149,150\nPy (kN),12,13,12.5\n")
    assert [(each.words["name"], each.numbers["py_kn"]) for each in table.entries] == [("A", 12), ("B", 13)]
    assert "Width" in str(table.warnings[0].message)


def test_an_unlabelled_mean_is_pointed_out():
    table = read("Specimen,Pmax (kN),Py (kN)\n1,20.1,12.0\n2,23.4,13.5\n3,21.0,11.1\nx̄,21.5,12.2\n")
    assert [each.code for each in table.warnings] == ["looks_like_mean"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("a,b\n1,2\n", "no_header"),
        ("A,,B\n20.5,Pmax (kN),22\n12.5,Py (kN),13\n", "values_before_headings"),
        ("Py (kN),Pmax (kN)\n1,2\n", "no_names"),
        ("Specimen,Py (mm)\nA,2\n", "unknown_unit"),
        ("Specimen,Py (kN),降伏耐力\nA,2,3\n", "repeated_heading"),
        ("Specimen,Py (kN)\n", "no_specimens"),
        ("Series,Specimen,Py (kN)\nX,A,2\nY,B,2\n", "several_series"),
        (DOWN + "C,2O,12,7\n", "not_a_number"),
        (DOWN + ",20,12,7\n", "no_name"),
        (DOWN + "C,20,0,7\n", "out_of_range"),
        (DOWN + "C,12,20,7\n", "inconsistent"),
        (DOWN + "A,20,12,7\n", "unique"),
        (DOWN + "C" * 101 + ",20,12,7\n", "max_length"),
    ],
)
def test_a_bad_table_is_refused_whole(lab_api, series, text, code):
    reply = send(lab_api, series, text)
    assert (reply.status_code, reply.json()["errors"]["file"][0]["code"]) == (400, code)
    assert not Specimen.objects.exists()
    assert not OriginalFile.objects.exists()


def test_a_longer_table_adds_only_its_new_rows(lab_api, series):
    send(lab_api, series, DOWN)
    reply = send(lab_api, series, DOWN + "C,21,12,7\n").json()
    assert [[each["name"] for each in reply[part]] for part in ("created", "repeated")] == [["C"], ["A", "B"]]
    assert send(lab_api, series, DOWN.replace("20.5", "25")).status_code == 400


def test_notes_come_with_the_values(lab_api, series):
    text = "試験体,Pu (kN),δv (mm),δu (mm),密度 (kg/m3),含水率,破壊性状\n"
    text += "1,18,2,20,410,12.5%,木材の割裂、節で破断\n"
    (made,) = send(lab_api, series, text).json()["created"]
    assert (made["density_g_cm3"], made["moisture_pct"]) == pytest.approx((0.41, 12.5))
    assert made["failure_modes"] == ["timber_splitting", "節で破断"]
    curve = lab_api.get(f"/api/v1/specimens/{made['id']}/").json()["curve"]
    assert curve == {"basis": "idealised", "displacement_mm": [0, 2, 20], "load_kn": [0, 18, 18]}


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_report_s_workbook_can_be_imported(lab_api, lab, library, language):
    published = Series.objects.filter(excluded_count=1).first()
    workbook = lab_api.get(f"/api/v1/series/{published.pk}/report/", HTTP_ACCEPT_LANGUAGE=language).content
    copy = create_series(user=lab, kind="other-joint", code="copy")
    assert send(lab_api, copy, workbook).json()["warnings"] == []
    copy.refresh_from_db()
    assert {name: copy.lower_limits[name] for name in published.lower_limits} == pytest.approx(
        published.lower_limits
    )
    assert list(copy.failure_tallies.values_list("mode", "count")) == list(
        published.failure_tallies.values_list("mode", "count")
    )


CELLS = st.sampled_from(
    ["", "-", "Specimen", "Py", "Pmax (kN)", "K", "kN", "ρ", "平均", "A", "1", "2.5", "1,5", "1e999"]
)


@settings(max_examples=300)
@given(st.lists(st.lists(CELLS | st.text(max_size=3), max_size=5), max_size=5))
def test_any_table_is_read_or_refused(grid):
    with contextlib.suppress(InputError):
        table = read("\n".join("\t".join(row) for row in grid))
        assert all(entry.words["name"] for entry in table.entries)
