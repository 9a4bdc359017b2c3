import json

import pytest

from evaluation.readers import DISPLACEMENT_UNITS, LOAD_UNITS, ReadOptions, preview, read_record, read_records

GAUGES = "荷重(kN),変位1(mm),変位2(cm)\n0,0,0\n10,1,0.3\n".encode()
SIDE_BY_SIDE = b"A,,,B,\nLoad (kN),Disp (mm),,Load (kN),Disp (mm)\n0,0,,0,0\n1,2,,3,4\n5,6,,,\n"


def codes(record):
    return [warning.code for warning in record.warnings]


@pytest.mark.parametrize(
    ("unit", "kn"),
    [
        ("N", 0.001),
        ("KN", 1),
        ("kgf", 0.00980665),
        ("tf", 9.80665),
        ("lbs", 0.004448222),
        ("kips", 4.448222),
        ("daN", 0.01),
        ("MN", 1000),
    ],
)
def test_load_units(unit, kn):
    assert read_record(f"Disp (mm),Load ({unit})\n0,0\n1,-1".encode()).load_kn[1] == pytest.approx(-kn)


@pytest.mark.parametrize(
    ("unit", "mm"), [("cm", 10), ("m", 1000), ("in", 25.4), ("inch", 25.4), ("µm", 0.001), ("㎜", 1)]
)
def test_displacement_units(unit, mm):
    assert read_record(f"Disp {unit},Load kN\n0,0\n1,1".encode()).displacement_mm[1] == pytest.approx(mm)


def test_assumed_units_carry_warnings():
    record = read_record(b"Load,Displacement\n0,0\n2,1")
    assert (record.load_kn[1], record.displacement_mm[1]) == (2, 1)
    assert codes(record) == ["unit_assumed", "unit_assumed"]


@pytest.mark.parametrize(
    "header",
    [
        "Disp (mm),Load (V)",
        "Disp (mm),Load (ton)",
        "Disp (mm),Load (mN)",
        "Disp (mm),Load x10 (N)",
        "Disp,Load (kN)\nmm,N",
        "Disp (mm),Load\nraw,raw",
    ],
)
def test_unit_that_cannot_be_converted_is_asked(header, refusal):
    assert refusal(read_record, f"{header}\n0,0\n1,1".encode()) == {
        "load_unit": ("unit_needed", list(LOAD_UNITS))
    }


def test_no_header_asks_everything_at_once(refusal):
    data = b"0,0\n0.002,500\n"
    assert refusal(read_record, data) == {
        "displacement_column": ("column_needed", ["1", "2"]),
        "load_column": ("column_needed", ["1", "2"]),
        "displacement_unit": ("unit_needed", list(DISPLACEMENT_UNITS)),
        "load_unit": ("unit_needed", list(LOAD_UNITS)),
    }
    assert set(refusal(read_record, data, ReadOptions(load_column=2))) == {"displacement_unit", "load_unit"}
    record = read_record(
        data, ReadOptions(load_column=2, displacement_unit="m", load_unit="n", load_factor=0.5)
    )
    assert (record.displacement_mm.tolist(), record.load_kn.tolist(), codes(record)) == (
        [0, 2],
        [0, 0.25],
        [],
    )


def test_time_is_not_taken_for_displacement(refusal):
    assert "displacement_column" in refusal(
        read_record, b"Time (s),Load (kN)\n0,0\n1,1", ReadOptions(load_column=2)
    )


def test_several_gauges_are_asked_about(refusal):
    assert refusal(read_record, GAUGES) == {
        "displacement_column": ("column_needed", ["変位1(mm)", "変位2(cm)"])
    }


@pytest.mark.parametrize("gauges", ["2,3", [2, 3], ["変位1(mm)", "3"], "変位１, 変位２"])
def test_gauges_are_averaged_each_in_its_unit(gauges):
    assert read_record(GAUGES, ReadOptions(displacement_column=gauges)).displacement_mm.tolist() == [0, 2]


def test_opposed_gauges_are_reported():
    record = read_record(GAUGES.replace(b"0.3", b"-0.1"), ReadOptions(displacement_column="2,3"))
    assert codes(record) == ["gauges_opposed"]


def test_unnamed_gauges_beside_the_stroke_are_mentioned():
    record = read_record(b"Load kN,Stroke mm,CH1 mm\n0,0,0\n1,2,3")
    assert (record.displacement_mm[1], codes(record)) == (2, ["other_columns"])


def test_chosen_unit_outranks_the_file_and_says_so():
    record = read_record(GAUGES, ReadOptions(displacement_column=2, load_unit="N"))
    assert (record.load_kn[1], codes(record)) == (0.01, ["unit_overridden"])


@pytest.mark.parametrize(
    ("option", "value", "code"),
    [
        ("load_column", "Torque", "unknown_column"),
        ("load_column", 0, "unknown_column"),
        ("load_column", "\ud800\0", "unknown_column"),
        ("displacement_column", "2,2", "same_column"),
        ("load_unit", "mm", "invalid_choice"),
        ("encoding", "rot13", "invalid_choice"),
        ("encoding", "\ud800\0", "invalid_choice"),
        ("encoding", "utf-16", "wrong_encoding"),
        ("decimal", ";", "invalid_choice"),
        ("load_factor", 0, "invalid"),
        ("load_factor", float("nan"), "invalid"),
    ],
)
def test_bad_options(option, value, code, refusal):
    assert refusal(read_record, GAUGES, ReadOptions(**{option: value}))[option][0] == code


def test_specimens_side_by_side(refusal):
    first, second = read_records(SIDE_BY_SIDE)
    assert (first.name, first.load_kn.tolist(), first.displacement_mm.tolist()) == ("A", [0, 1, 5], [0, 2, 6])
    assert (second.name, second.load_kn.tolist(), second.read.rows_skipped) == ("B", [0, 3], 0)
    assert read_record(SIDE_BY_SIDE, second.options).displacement_mm.tolist() == [0, 4]
    assert refusal(read_record, SIDE_BY_SIDE)["load_column"] == (
        "several_specimens",
        ["A Load (kN)", "B Load (kN)"],
    )
    assert read_record(SIDE_BY_SIDE, ReadOptions(load_column="B Load (kN)")).displacement_mm.tolist() == [
        0,
        4,
    ]
    assert (
        codes(read_record(SIDE_BY_SIDE, ReadOptions(load_column=1, displacement_column=5)))[0]
        == "mixed_specimens"
    )


def test_two_axes_are_not_two_specimens(refusal):
    data = b"Axial load kN,Axial disp mm,Lateral load kN,Lateral disp mm\n0,0,0,0\n1,2,3,4"
    assert refusal(read_records, data)["load_column"][0] == "column_needed"


def test_preview_works_where_reading_would_ask():
    shown = json.loads(json.dumps(preview(GAUGES).as_json()))
    assert [(column["key"], column["unit"]) for column in shown["columns"]] == [
        ("荷重(kN)", "kN"),
        ("変位1(mm)", "mm"),
        ("変位2(cm)", "cm"),
    ]
    assert (shown["rows"], shown["lines"]) == ([["0", "0", "0"], ["10", "1", "0.3"]], [2, 3])
    assert (shown["load_column"], shown["displacement_columns"]) == ("荷重(kN)", [])
    assert preview(SIDE_BY_SIDE).specimens == ["A", "B"]
    assert preview(b"only,words").rows == [["only", "words"]]
