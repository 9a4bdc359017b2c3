"""Public files of real labs, which are not part of the project."""

from pathlib import Path

import numpy as np
import pytest

from evaluation.readers import ReadOptions, read_record, read_records

FOLDER = Path(__file__).parents[4] / "shared" / "measured"
H300W = "材料試験_H300W_No.{}_データリスト.csv"

pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the labs' files are not here")


def data(name):
    return (FOLDER / name).read_bytes()


def same(one, other):
    return np.allclose(one.load_kn, other.load_kn) and np.allclose(one.displacement_mm, other.displacement_mm)


@pytest.mark.parametrize(
    ("name", "rows", "peak_kn"),
    [
        ("SPC1.csv", 33_028, 52.46),
        ("trial2.csv", 11_287, 67.24),
        ("H300CP_No1.csv", 481, 143.9),
        (H300W.format(1), 540, 115),
        (H300W.format(2), 390, 119.7),
        (H300W.format(3), 408, 115.2),
        ("No.1.csv", 634, 194.45),
        ("Specimen_RawData_6.csv", 18_011, 0.05298),
    ],
)
def test_read_without_help(name, rows, peak_kn):
    record = read_record(data(name))
    assert (record.read.rows, record.read.rows_skipped, record.warnings) == (rows, 0, [])
    assert abs(record.load_kn).max() == pytest.approx(peak_kn, rel=1e-3)


def test_file_without_header(refusal):
    file = data("TS1_Experiment_Shear.csv")
    assert len(refusal(read_record, file)) == 4
    record = read_record(file, ReadOptions(displacement_column=1, displacement_unit="m", load_unit="N"))
    assert record.read.rows == 9_281
    assert (record.displacement_mm[-1], record.load_kn[-1]) == pytest.approx((181.7, 90.7), rel=1e-3)


def test_sheet_behind_a_form():
    record = read_record(data("材料試験まとめ.xlsx"))
    assert record.read.sheet == "No.1"
    assert same(record, read_record(data("H300CP_No1.csv")))


def test_specimens_side_by_side():
    records = read_records(data("template_mt.xlsx"))
    assert [record.name for record in records] == ["No.1", "No.2", "No.3"]
    assert all(same(record, read_record(data(H300W.format(n)))) for n, record in enumerate(records, 1))


def test_repeated_header():
    record = read_record(data("sampledatafiletype1.dat"))
    assert (record.read.rows, record.read.encoding, record.read.load_unit) == (510, "cp1252", "kgf")
    assert record.load_kn[0] == pytest.approx(-4.1995568 * 0.00980665)
