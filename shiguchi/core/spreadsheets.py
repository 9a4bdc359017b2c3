"""Writes CSV and xlsx in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import xlsxwriter

Rows = Iterable[Sequence[Any]]


def csv_bytes(rows: Rows) -> bytes:
    """UTF-8 with a byte-order mark and CRLF, which Japanese Excel opens without asking."""
    out = io.StringIO()
    csv.writer(out).writerows([_csv_cell(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig", errors="replace")


def _csv_cell(cell: Any) -> Any:
    if cell is None or isinstance(cell, int | float):
        return cell
    text = str(cell)
    # Excel would run these as formulas.
    return (
        f"'{text}"
        if text.lstrip().startswith(tuple("=+-@＝＋－＠")) or text.startswith(("\t", "\r"))
        else text
    )


def xlsx_bytes(sheets: Mapping[Any, Rows]) -> bytes:
    """One sheet for each name. The first row of each is its header."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        header = book.add_format({"bold": True, "bottom": 1})
        taken: set[str] = set()
        for name, rows in sheets.items():
            sheet = book.add_worksheet(_sheet_name(str(name), taken))
            for row_number, row in enumerate(rows):
                style = None if row_number else header
                for column, cell in enumerate(row):
                    if isinstance(cell, bool):
                        sheet.write_boolean(row_number, column, cell, style)
                    elif isinstance(cell, int | float):
                        sheet.write_number(row_number, column, cell, style)
                    elif cell is not None:
                        sheet.write_string(row_number, column, str(cell), style)
            sheet.freeze_panes(1, 0)
            sheet.autofit(400)
    return out.getvalue()


def _sheet_name(wanted: str, taken: set[str]) -> str:
    """Excel allows 31 characters, none of `[]:*?/\\`, and no two names alike."""
    name = stem = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", "_", wanted)[:31] or "_"
    number = 1
    while name.lower() in taken:
        number += 1
        name = f"{stem[:25]} {number}"
    taken.add(name.lower())
    return name
