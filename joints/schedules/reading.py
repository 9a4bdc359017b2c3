"""Finds the tables of a schedule file: on every visible sheet, and one under another."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from evaluation.readers import ReadOptions, Row, Rows, cell_text, read_rows
from evaluation.readers.cells import is_number, shortened
from evaluation.readers.limits import FILE, MEGABYTE
from evaluation.readers.workbooks import is_workbook, open_workbook
from joints.calc.kind import Kind
from joints.kinds import find_kind
from joints.schedules.batch import MAX_CHECKS, Entry, require_size
from joints.schedules.columns import REMARK, is_header, is_unit_row, sets_an_input
from joints.schedules.tables import ScheduleTable
from materials.library.grade import Library
from shiguchi.core.errors import InputError, Notice, TooLargeError
from shiguchi.core.text import _

MAX_SCHEDULE_BYTES = 20 * MEGABYTE
_MAX_ROWS = 2 * MAX_CHECKS  # with titles and headers that are repeated


@dataclass
class Schedule:
    entries: list[Entry] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def notify(self, notice: Notice) -> None:
        if all(str(notice.message) != str(earlier.message) for earlier in self.notices):
            self.notices.append(notice)


def require_file_size(size: int) -> None:
    if size > MAX_SCHEDULE_BYTES:
        message = _("A schedule may be at most {limit} MB.", limit=MAX_SCHEDULE_BYTES // MEGABYTE)
        raise TooLargeError(FILE, "file_too_large", message)


def read_schedule(
    data: bytes,
    library: Library,
    *,
    kind: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Schedule:
    """Raises InputError if the file as a whole cannot be read. `kind` is for rows that name none."""
    require_file_size(len(data))
    chosen = find_kind(kind) if kind else None
    schedule = Schedule()
    options = ReadOptions(sheet=sheet, encoding=encoding, decimal=decimal).checked()
    has_header = False
    for source in _sheets(data, options, schedule):
        try:
            has_header |= _read_sheet(source, chosen, library, schedule)
        except InputError as error:
            raise _on_sheet(error, source) from None
    if not has_header:
        message = _(
            "No header row was found. It names the inputs, such as demand_kn; a template shows them all."
        )
        raise InputError(FILE, "no_header", message)
    if not schedule.entries:
        raise InputError(FILE, "no_rows", _("The schedule has a header, but no joint under it."))
    return schedule


def _sheets(data: bytes, options: ReadOptions, schedule: Schedule) -> Iterator[Rows]:
    if not is_workbook(data):
        yield read_rows(data, encoding=options.encoding, decimal=options.decimal, max_rows=_MAX_ROWS)
        return
    names, tables = open_workbook(data, options.sheet)
    visible = {table.sheet for table in tables}
    for name in names:
        if options.sheet is None and name not in visible:
            message = _("The hidden sheet “{sheet}” was not read.", sheet=shortened(name))
            schedule.notify(Notice("sheet_not_read", message))
    for table in tables:
        rows = list(table.rows())
        if rows and (options.sheet or not (table.sheet or "").startswith(REMARK)):
            yield Rows(
                rows=rows,
                sheet=table.sheet,
                sheets=names,
                encoding=None,
                separator=None,
                decimal=options.decimal,
            )


def _read_sheet(source: Rows, kind: Kind | None, library: Library, schedule: Schedule) -> bool:
    """False if it has no header."""
    if len(source.rows) > _MAX_ROWS:
        require_size(len(source.rows), FILE)
    titles, tables = _split(source.rows)
    if not tables:
        message = _(
            "The sheet “{sheet}” has no header row and was not read.", sheet=shortened(source.sheet or "")
        )
        schedule.notify(Notice("sheet_not_read", message))
        return False
    for row in titles:
        if sum(map(is_number, row.cells)) > 2 or sets_an_input(row):
            message = _(
                "Line {line} stands above the header but seems to hold inputs. Move them into the columns.",
                line=row.line,
            )
            raise InputError(FILE, "rows_above_header", message)
    for header, rows in tables:
        require_size(len(schedule.entries) + len(rows), FILE)
        table = ScheduleTable(source, header, kind, library)
        schedule.entries += table.entries(rows)
        for notice in table.notices:
            schedule.notify(notice)
    return True


def _split(rows: list[Row]) -> tuple[list[Row], list[tuple[list[Row], list[Row]]]]:
    """The rows above the first header; then each header's rows, with the rows under it."""
    titles: list[Row] = []
    tables: list[tuple[list[Row], list[Row]]] = []
    for row in rows:
        header, body = tables[-1] if tables else ([], titles)
        if is_header(row):
            if header and not body and row.line == header[-1].line + 1:
                header.append(row)
            else:
                tables.append(([row], []))
        elif header and not body and is_unit_row(row):
            header.append(row)
        elif not _is_comment(row):
            body.append(row)
    for (earlier, _rows), (header, _below) in pairwise(tables):
        # A header repeated at a page break may leave out the rows that give its units.
        if all(row.cells in (each.cells for each in earlier[:3]) for row in header):
            header[:] = earlier
    return titles, tables


def _is_comment(row: Row) -> bool:
    return cell_text(row.cell(0)).startswith(f"{REMARK} ") and row.cells.count("") == len(row.cells) - 1


def _on_sheet(error: InputError, source: Rows) -> InputError:
    if len(source.sheets) < 2:
        return error
    sheet = shortened(source.sheet or "")
    return type(error).of(
        replace(each, message=_("On the sheet “{sheet}”: {message}", sheet=sheet, message=each.message))
        for each in error.problems
    )
