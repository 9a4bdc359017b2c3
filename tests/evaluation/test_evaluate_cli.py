import json

import openpyxl
import pytest

from shiguchi.cli import main
from shiguchi.core import text
from tests.evaluation.curve_samples import csv_text


@pytest.fixture
def series(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, factor in (("a.csv", 0.9), ("b.csv", 1), ("=c.csv", 1.1)):
        (tmp_path / name).write_text(csv_text(factor))
    return tmp_path


def test_a_table_with_the_design_strength_and_progress(series, capsys):
    assert main(["evaluate", "*.csv"]) == 0
    out, err = capsys.readouterr()
    row = next(line for line in out.splitlines() if line.startswith("b.csv "))
    assert row.split()[1:] == [
        "20.00",
        "13.33",
        "12.00",
        "1.80",
        "6.67",
        "18.43",
        "2.77",
        "23.00",
        "8.32",
        "0.253",
    ]
    assert "8.218" in out  # 12 - 3.152 × 1.2
    assert "[3/3] b.csv" in err


def test_json_holds_each_file_and_a_bad_one_spoils_no_other(series, capsys):
    (series / "bare.csv").write_text(csv_text(header=""))
    assert main(["evaluate", "--json", "--method", "eeep", "b.csv", "bare.csv", "gone.csv"]) == 1
    out, err = capsys.readouterr()
    good, bare, gone = json.loads(out)["specimens"]
    assert good["results"]["py_kn"] == pytest.approx(18.229, abs=0.001)
    assert ("load_unit" in bare["errors"], list(gone["errors"])) == (True, ["file"])
    assert "bare.csv: --load-column" in err


def test_a_material_test_in_japanese(series, capsys, monkeypatch):
    monkeypatch.setattr(text, "_language_source", text._language_source)
    assert (
        main(["evaluate", "*.csv", "--test-type", "rolling_shear", "--area-mm2", "1000", "--language", "ja"])
        == 0
    )
    assert "材料強度の5%下限値  13.7  N/mm²" in capsys.readouterr().out  # 20 - 3.152 × 2


def test_the_workbook_keeps_numbers_as_numbers_and_names_as_text(series):
    assert main(["evaluate", "*.csv", "-o", "out.xlsx"]) == 0
    name, pmax = openpyxl.load_workbook(series / "out.xlsx").active[2][:2]
    assert (name.value, name.data_type, pmax.value) == ("=c.csv", "s", 22)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["--method", "offset"], "--fastener-diameter-mm"),
        (["--alpha", "2"], "--alpha"),
        (["-o", "b.csv"], "--output"),
    ],
)
def test_a_bad_option_stops_before_any_file_is_touched(series, capsys, arguments, named):
    with pytest.raises(SystemExit, match="2"):
        main(["evaluate", "b.csv", *arguments])
    assert f"error: {named}" in capsys.readouterr().err
    assert (series / "b.csv").read_text() == csv_text()
