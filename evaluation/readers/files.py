"""Opens a file by its content, whatever its name."""

from collections.abc import Callable, Sequence

from evaluation.readers.decoding import open_document
from evaluation.readers.delimited import TextTable
from evaluation.readers.limits import FILE, check_file_size
from evaluation.readers.options import ReadOptions
from evaluation.readers.tables import Table
from evaluation.readers.workbooks import is_workbook, open_workbook
from shiguchi.core.errors import InputError
from shiguchi.core.text import _


def open_tables(
    data: bytes, options: ReadOptions, find_separator: Callable[[list[str]], str | None]
) -> tuple[list[str], Sequence[Table]]:
    """The names of the file's sheets, and its tables that are not empty."""
    check_file_size(len(data))
    tables: Sequence[Table]
    if is_workbook(data):
        sheets, tables = open_workbook(data, options.sheet)
    else:
        sheets, tables = [], [TextTable(open_document(data, options.encoding), find_separator)]
    filled = [table for table in tables if next(table.rows(), None)]
    if filled:
        return sheets, filled
    if sheets and options.sheet is not None:
        raise InputError("sheet", "empty_sheet", _("This sheet is empty."), sheets)
    raise InputError(FILE, "empty_file", _("The file holds no rows."))
