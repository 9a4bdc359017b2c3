import pytest

from evaluation.readers import read_rows

NAMES = ["name", "diameter_mm", "demand_kn"]


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize(("separator", "mark"), [(",", "."), ("\t", "."), (";", ","), ("\t", ",")])
def test_schedule_under_a_title(codec, separator, mark):
    csv = f'一覧, 2階\r\n\r\nName|Diameter_mm |demand_kn\r\n"柱脚, 北\n側"|12|1{mark}5\r\n||\r\n梁|16|\r\n'
    table = read_rows(csv.replace("|", separator).encode(codec))
    header = table.find_header(NAMES)
    assert header.line == 3
    assert [
        (row.line, row.cell(0), table.number(row.cell(2), line=row.line)) for row in table.below(header)
    ] == [
        (4, "柱脚, 北\n側", 1.5),
        (7, "梁", None),
    ]


@pytest.mark.parametrize(("other", "number"), [("0.5", 1500), ("0,5", 1.5)])
def test_decimal_mark_comes_from_the_other_cells(other, number):
    assert read_rows(f"a;b\n1,500;{other}".encode()).number("1,500", line=2) == number


def test_ambiguous_number_is_an_error(refusal):
    table = read_rows(b"a;b\n1,500;2")
    assert refusal(table.number, "1,500", line=2, field="a") == {"a": ("ambiguous_number", [])}
    assert read_rows(b"a;b\n1,500;2", decimal="comma").number("1,500", line=2) == 1.5


@pytest.mark.parametrize("cell", ["NaN", "inf", "1e999", "1_0", "10²", "12 mm", "1,2,3"])
def test_not_numbers(cell, refusal):
    assert refusal(read_rows(b"a,b").number, cell, line=2) == {"file": ("not_a_number", [])}


def test_missing_header(refusal):
    assert refusal(read_rows(b"a,b\n1,2").find_header, NAMES) == {"file": ("no_header", [])}


def test_sheet_is_found_by_its_column_names(workbook):
    table = read_rows(workbook(Notes=[["How to fill in"]], Joints=[[], NAMES, ["A", 12, 1.5]]), names=NAMES)
    assert (table.sheet, table.below(table.find_header(NAMES))) == ("Joints", [(3, ["A", 12, 1.5])])
