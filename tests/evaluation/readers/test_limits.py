import io
import zipfile

import pytest

from evaluation.readers import (
    MAX_COLUMNS,
    MAX_FILE_BYTES,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    read_record,
    read_rows,
)
from shiguchi.core.errors import TooLargeError

HEADER = b"Disp (mm),Load (kN)\n"


def too_large(data, read=read_record, **keywords):
    with pytest.raises(TooLargeError) as caught:
        read(data, **keywords)
    return caught.value.problems[0].code


def test_file_size():
    assert too_large(bytes(MAX_FILE_BYTES + 1)) == "file_too_large"


def test_rows():
    assert read_record(HEADER + b"1,2\n" * MAX_ROWS).read.rows == MAX_ROWS
    assert too_large(HEADER + b"1,2\n" * (MAX_ROWS + 1)) == "too_many_rows"
    assert too_large(b"\n" * 3 * MAX_ROWS) == "too_many_rows"
    assert too_large(b"a,b\n" * 500, read_rows, max_rows=10) == "too_many_rows"


def test_columns():
    def file(columns):
        return HEADER.strip() + b",x" * (columns - 2) + (b"\n1" + b",1" * (columns - 1)) * 3

    assert len(read_record(file(MAX_COLUMNS)).read.columns) == MAX_COLUMNS
    assert too_large(file(MAX_COLUMNS + 1)) == "too_many_columns"
    assert too_large(b"1," * 1_000_000) == "line_too_long"


def test_unpacked_size():
    output = io.BytesIO()
    with (
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as part,
    ):
        for _ in range(MAX_UNPACKED_BYTES // 2**20 + 1):
            part.write(bytes(2**20))
    assert too_large(output.getvalue()) == "workbook_too_large"


@pytest.mark.parametrize(("row", "column"), [(1_048_575, 16_383), (1_048_575, 7)])
def test_far_apart_cells_do_not_end_the_process(row, column, workbook):
    assert too_large(workbook(A={0: [1, 2], row: [None] * column + [1]})) == "too_many_cells"


@pytest.mark.parametrize(
    "data", [b"%PDF-1.7\n1 2\n3 4", b"\x89PNG\r\n\x1a\n", bytes(range(256)), b"PK\x03\x04", b"<html><table>"]
)
def test_other_formats_are_told_to_export_csv(data):
    with pytest.raises(ValueError, match="Export the data as CSV"):
        read_record(data)


@pytest.mark.parametrize(
    ("data", "code"),
    [(b"", "empty_file"), (b",,\n", "empty_file"), (HEADER, "no_readings"), (HEADER + b"1,2", "no_readings")],
)
def test_files_without_readings(data, code, refusal):
    assert refusal(read_record, data) == {"file": (code, [])}
