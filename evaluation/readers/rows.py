"""Tables of words and numbers, such as a schedule of joints, read as tolerantly as a lab's files."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice

from evaluation.readers.cells import (
    Cell,
    Row,
    cell_text,
    certain_number,
    decimals_shown,
    is_number,
    shortened,
)
from evaluation.readers.files import open_tables
from evaluation.readers.limits import FILE, HEAD_ROWS, MAX_CELLS, check_rows
from evaluation.readers.names import comparable
from evaluation.readers.options import ReadOptions
from evaluation.readers.separators import separator_of_text
from shiguchi.core.errors import InputError, TooLargeError
from shiguchi.core.text import _

_TITLE_ROWS = 100


@dataclass(frozen=True, kw_only=True)
class Rows:
    rows: list[Row]  # without the empty ones
    sheet: str | None
    sheets: list[str]
    encoding: str | None
    separator: str | None
    decimal: str | None  # None where the file shows neither mark, or both

    def find_header(self, names: Iterable[str], *, key: Callable[[str], str] = comparable) -> Row:
        """The first row with most of the names, compared by `key`: without case, width and spaces."""
        names = list(names)
        count, header = _best_header(self.rows, {key(name) for name in names}, key)
        if not count:
            message = _(
                "No header row was found. It names columns such as {names}.", names=", ".join(names[:6])
            )
            raise InputError(FILE, "no_header", message)
        return header

    def below(self, header: Row) -> list[Row]:
        """The rows under a header, without its repeats."""
        return [row for row in self.rows if row.line > header.line and row.cells != header.cells]

    def number(self, cell: Cell, *, line: int, field: str = FILE) -> float | None:
        """None for an empty cell. Any other that is not one certain number is an InputError on `field`."""
        if cell == "":
            return None
        try:
            number = certain_number(cell, self.decimal, line=line, separator=self.separator)
        except InputError as error:
            raise InputError(field, error.problems[0].code, error.problems[0].message) from None
        if number is None:
            message = _("Line {line}: “{cell}” is not a number.", line=line, cell=shortened(cell_text(cell)))
            raise InputError(field, "not_a_number", message)
        return number


def read_rows(
    data: bytes,
    *,
    sheet: str | int | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    names: Iterable[str] = (),
    max_rows: int = 100_000,
) -> Rows:
    """The rows of a text file or a sheet: by default the first sheet with most of the column `names`.

    `max_rows` leaves room for a hundred rows of titles, so a caller with an exact limit counts again.
    """
    options = ReadOptions(sheet=sheet, encoding=encoding, decimal=decimal).checked()
    sheets, tables = open_tables(data, options, separator_of_text)
    known = {comparable(name) for name in names}
    table = max(tables, key=lambda table: _best_header(table.rows(), known, comparable)[0])
    rows: list[Row] = []
    cells = 0
    for row in table.rows():
        rows.append(row)
        check_rows(len(rows), max_rows, spare=_TITLE_ROWS)
        if (cells := cells + len(row.cells)) > MAX_CELLS:
            message = _("The table has more than the {limit:,} cells that can be read.", limit=MAX_CELLS)
            raise TooLargeError(FILE, "too_many_cells", message)
    marked = {
        cell for row in rows for cell in row.cells if isinstance(cell, str) and ("," in cell or "." in cell)
    }
    shown = decimals_shown(filter(is_number, marked))
    return Rows(
        rows=rows,
        sheet=table.sheet,
        sheets=sheets,
        encoding=table.encoding,
        separator=table.separator,
        decimal=options.decimal or (shown.pop() if len(shown) == 1 else None),
    )


def _best_header(rows: Iterable[Row], known: set[str], key: Callable[[str], str]) -> tuple[int, Row]:
    counted = (
        (len(known & {key(cell_text(cell)) for cell in row.cells}), row) for row in islice(rows, HEAD_ROWS)
    )
    return max(counted, key=lambda pair: pair[0])
