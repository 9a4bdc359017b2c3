"""Takes the numbers of chosen columns out of a table, and accounts for every row left out."""

from dataclasses import dataclass
from itertools import takewhile

import numpy as np
from numpy.typing import NDArray

from evaluation.readers.cells import DECIMALS, Row, cell_text, decimals_shown, is_number, is_word, shortened
from evaluation.readers.layout import Column, Layout, is_summary
from evaluation.readers.limits import FILE, check_rows
from evaluation.readers.names import UNITS, quantity_of
from evaluation.readers.tables import Selection
from evaluation.readers.units import stated_unit, unit_named, without_brackets
from shiguchi.core.errors import InputError, Notice
from shiguchi.core.text import _

LINES_NAMED = 10
_FOOTER_ROWS = 10  # up to so many rows under another header are a summary, not a second record


@dataclass(frozen=True)
class Readings:
    values: NDArray[np.float64]  # one column for each one chosen
    skipped_lines: NDArray[np.int64]
    decimal: str | None
    warnings: list[Notice]


def take_readings(layout: Layout, columns: list[Column], decimal: str | None, *, alone: bool) -> Readings:
    """`alone` is false beside other specimens, whose longer records leave this one's cells empty."""
    table, first_line = layout.table, layout.first_line
    indexes = [column.number - 1 for column in columns]
    last_rows = [row for row in table.last_rows() if row.line >= first_line]
    decimal = decimal or _decimal(layout.first_rows + last_rows, indexes)
    parts, misaligned, unreadable = [], [], []
    watch = _HeaderWatch(layout, columns)
    last_filled = 0
    selection = Selection(indexes, first_line, layout.width, decimal, alone and 0 in layout.numeric)
    for block in table.blocks(selection):
        parts.append(block.values)
        misaligned += block.misaligned
        for row in block.irregular:
            watch.see(row)
            if alone or any(row.cell(index) != "" for index in indexes):
                last_filled = max(last_filled, row.line)
            unreadable.append(row.line)
        unreadable += block.incomplete
        last_filled = max([last_filled, *block.incomplete[-1:]])
    values = np.concatenate(parts)
    del parts
    keep = np.isfinite(values[:, 0])
    for index in range(1, len(indexes)):
        keep &= np.isfinite(values[:, index])
    footer = _footer_lines(layout, last_rows, watch.other_header, keep)
    keep[np.array(footer, dtype=np.int64) - first_line] = False
    count = int(np.count_nonzero(keep))
    check_rows(count)
    _check_alignment(misaligned, count)
    if count < 2:
        raise InputError(FILE, "no_readings", _("The chosen columns have fewer than two rows of numbers."))
    if not alone:
        end = max(last_filled, first_line + int(np.flatnonzero(keep)[-1]))
        unreadable = [line for line in unreadable if line <= end]
    skipped = np.unique(np.array(layout.lines_passed_over + unreadable + misaligned + footer, dtype=np.int64))
    if count < len(values):
        values = values.compress(keep, axis=0)
    return Readings(values, skipped, decimal, _warnings(layout, skipped, watch.repeats))


class _HeaderWatch:
    """Tells the table's own header, repeated, from that of another table below it."""

    def __init__(self, layout: Layout, columns: list[Column]) -> None:
        self._columns = columns
        self._names = self._words(Row(0, layout.header.names)) if layout.header else None
        self._harmless = {self._words(row) for row in layout.above}
        self.repeats = 0
        self.other_header: int | None = None

    def see(self, row: Row) -> None:
        words = self._words(row)
        self.repeats += words == self._names
        if self.other_header or words in self._harmless or any(map(is_number, words)):
            return
        if all(map(is_word, words)) and self._differs(words):
            self.other_header = row.line
        elif len(self._harmless) < 10_000:
            self._harmless.add(words)

    def _words(self, row: Row) -> tuple[str, ...]:
        return tuple(cell_text(row.cell(column.number - 1)) for column in self._columns)

    def _differs(self, words: tuple[str, ...]) -> bool:
        names = [shortened(word) for word in words]
        units = [stated_unit(name) or without_brackets(name) for name in names]
        return all(
            unit_named(unit) or quantity_of(name, unit)[0] in UNITS
            for name, unit in zip(names, units, strict=True)
        )


def _decimal(rows: list[Row], indexes: list[int]) -> str | None:
    """The mark that the chosen columns show, else the one that the others show."""
    rows = [row for row in rows if all(is_number(row.cell(index)) for index in indexes)]
    shown = decimals_shown(row.cell(index) for row in rows for index in indexes)
    if len(shown) > 1:
        message = _("The numbers use both a point and a comma as their decimal mark. Which is meant?")
        raise InputError("decimal", "mixed_decimals", message, DECIMALS)
    shown = shown or decimals_shown(cell for row in rows for cell in row.cells)
    return shown.pop() if len(shown) == 1 else None


def _footer_lines(
    layout: Layout, last_rows: list[Row], other_header: int | None, keep: NDArray[np.bool_]
) -> list[int]:
    """Lines of numbers at the end that are results, not readings."""

    def is_kept(row: Row) -> bool:
        return bool(keep[row.line - layout.first_line])

    summaries = takewhile(lambda row: is_summary(row, layout.numeric), filter(is_kept, reversed(last_rows)))
    lines = [row.line for row in summaries]
    if other_header:
        below = other_header + np.flatnonzero(keep[other_header - layout.first_line :])
        if len(below) > _FOOTER_ROWS:
            message = _(
                "Another table, with other names or units, starts at line {line}. "
                "Save each as a file of its own.",
                line=other_header,
            )
            raise InputError(FILE, "several_tables", message)
        lines += below.tolist()
    return lines


def _check_alignment(misaligned: list[int], count: int) -> None:
    """A logger's stray line can be skipped. Many would take a part of the curve with them."""
    if len(misaligned) > max(1, count / 1000):
        message = _(
            "The cells of line {line} and others do not line up with the columns. "
            "Export CSV with numbers that contain commas in quotes.",
            line=misaligned[0],
        )
        raise InputError(FILE, "misaligned_rows", message)


def _warnings(layout: Layout, skipped: NDArray[np.int64], repeats: int) -> list[Notice]:
    warnings = []
    if len(skipped):
        lines = ", ".join(map(str, skipped[:LINES_NAMED])) + (", …" if len(skipped) > LINES_NAMED else "")
        message = _(
            "Rows skipped for holding no reading: {count:,} (line {lines}).", count=len(skipped), lines=lines
        )
        warnings.append(Notice("rows_skipped", message))
    if repeats:
        message = _(
            "The header repeats. Its {count:,} blocks were joined into one record.", count=repeats + 1
        )
        warnings.append(Notice("blocks_joined", message))
    if above := layout.lines_left_above:
        message = _(
            "The numbers on lines {first} to {last} are above the table's header and were not read.",
            first=above[0],
            last=above[-1],
        )
        warnings.append(Notice("rows_above_header", message))
    return warnings
