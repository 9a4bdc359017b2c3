"""Turns the rows under one header into entries."""

from collections.abc import Sequence
from functools import cache
from typing import Any
from unicodedata import normalize

from evaluation.readers import Cell, Row, Rows, cell_text
from evaluation.readers.cells import shortened
from evaluation.readers.limits import FILE
from evaluation.readers.separators import SPACE
from joints.calc.fields import Field
from joints.calc.kind import Kind
from joints.kinds import KINDS, find_kind
from joints.schedules.batch import Entry
from joints.schedules.columns import Heading, key_of, read_headings, spellings
from materials.library.grade import Library
from shiguchi.core.errors import NO_FIELD, InputError, Notice, Problem
from shiguchi.core.text import _

_DASHES = ("-", "–", "—", "－", "―")


@cache
def _kinds_by_key() -> dict[str, Kind]:
    return {key: kind for slug, kind in KINDS.items() for key in spellings(slug, kind.title)}


def kind_named(words: str) -> Kind | None:
    return _kinds_by_key().get(key_of(words))


class ScheduleTable:
    """A fault of the header raises; a fault of a row goes with that row's entry."""

    def __init__(self, source: Rows, header: Sequence[Row], kind: Kind | None, library: Library) -> None:
        self.notices: list[Notice] = []
        self._source = source
        self._library = library
        self._width = max(len(row.cells) for row in header)
        headings = read_headings(header)
        self._headed = {heading.index for heading in headings}
        self._inputs = [heading for heading in headings if heading.is_input]
        _refuse_repeats([(heading, heading.own) for heading in headings if heading.own])
        self._own = {heading.own: heading.index for heading in headings if heading.own}
        self._kind = kind or kind_named(source.sheet or "")
        self._columns: dict[Kind, list[tuple[Heading, Field | None, float]]] = {}
        self._options: dict[Field, dict[str, str]] = {}

    def entries(self, rows: Sequence[Row]) -> list[Entry]:
        # Some programs end every line with a separator.
        width = max(self._width, min((len(row.cells) for row in rows), default=0) if len(rows) > 1 else 0)
        return [self._entry(row, width) for row in rows]

    def _entry(self, row: Row, width: int) -> Entry:
        own = {name: cell_text(row.cell(index)).replace("\0", " ") for name, index in self._own.items()}
        entry = Entry(
            kind=own.get("kind", ""),
            inputs={},
            mark=" ".join(normalize("NFC", own.get("mark", "")).split()),
            note=own.get("note", ""),
            sheet=self._source.sheet,
            line=row.line,
        )
        if self._is_misaligned(row, width):
            message = _("The cells of this row do not line up with the headings. Look for a stray separator.")
            entry.problems.append(Problem(NO_FIELD, "misaligned_row", message))
            # Not as inputs: in the result workbook the shifted cells would look right, and be read.
            entry.note = " | ".join(map(cell_text, row.cells))
            return entry
        try:
            kind = (kind_named(entry.kind) or find_kind(entry.kind)) if entry.kind else self._usual_kind()
        except InputError as error:
            if not entry.kind and "kind" not in self._own:
                raise
            entry.problems.extend(error.problems)
            entry.inputs = {each.words: row.cell(each.index) for each in self._inputs if row.cell(each.index)}
            return entry
        entry.kind = kind.slug
        for heading, field, factor in self._columns_of(kind):
            cell = row.cell(heading.index)
            if cell == "" or (field is None and cell in _DASHES):
                continue
            name = field.name if field else heading.words
            entry.inputs[name] = cell
            if field is None:
                message = _("The kind {kind} has no such input. Leave this cell empty.", kind=kind.slug)
                entry.problems.append(Problem(name, "unknown_field", message))
                continue
            try:
                entry.inputs[name] = self._value(field, cell, factor, row.line)
            except InputError as error:
                entry.problems.extend(error.problems)
                if error.problems[0].code == "ambiguous_number":
                    entry.inputs[name] = f"{cell} ?"  # it must stay in doubt in the result workbook
        return entry

    def _is_misaligned(self, row: Row, width: int) -> bool:
        """An unquoted "1,234" pushes cells right; between spaces, an empty cell pulls them left."""
        separator = self._source.separator
        if (separator == "," and len(row.cells) > width) or (separator == SPACE and len(row.cells) < width):
            return True
        return any(cell != "" and index not in self._headed for index, cell in enumerate(row.cells))

    def _usual_kind(self) -> Kind:
        """That of rows which name none: the one chosen, the sheet's name, or the only one that fits."""
        if self._kind is None:
            fitting = [kind for kind in KINDS.values() if all(each.field(kind) for each in self._inputs)]
            if len(fitting) != 1 or "kind" in self._own:
                message = _("The kind of check is not stated. Choose it, or give it in a column “kind”.")
                raise InputError("kind", "required", message, [kind.slug for kind in fitting] or list(KINDS))
            self._kind = fitting[0]
        return self._kind

    def _columns_of(self, kind: Kind) -> list[tuple[Heading, Field | None, float]]:
        if kind not in self._columns:
            fields = [(heading, heading.field(kind)) for heading in self._inputs]
            _refuse_repeats([(heading, field.name) for heading, field in fields if field])
            self._columns[kind] = [
                (heading, field, self._factor(heading, field) if field else 1.0) for heading, field in fields
            ]
        return self._columns[kind]

    def _factor(self, heading: Heading, field: Field) -> float:
        factor = heading.factor(field)
        if factor != 1:
            message = _(
                "The column “{column}” was converted to {unit}.", column=heading.words, unit=field.unit
            )
            self.notices.append(Notice("unit_converted", message))
        elif field.unit and not heading.units and not heading.is_named(field):
            message = _(
                "The column “{column}” states no unit and was read in {unit}.",
                column=heading.words,
                unit=field.unit,
            )
            self.notices.append(Notice("unit_assumed", message))
        return factor

    def _value(self, field: Field, cell: Cell, factor: float, line: int) -> Any:
        if field.type in ("number", "integer"):
            if isinstance(cell, str) and factor == 1:
                cell = cell.removesuffix(field.unit).rstrip() or cell
            return _converted(self._source.number(cell, line=line, field=field.name), factor)
        if field.type == "number_list":
            if factor == 1:
                return cell
            parts = cell_text(cell).replace(", ", " ").replace(";", " ").split()
            return [
                _converted(self._source.number(part, line=line, field=field.name), factor) for part in parts
            ]
        words = cell_text(cell)
        return self._options_of(field).get(key_of(words), words)

    def _options_of(self, field: Field) -> dict[str, str]:
        """A choice may be written by its name in either language, unless two choices share that."""
        if field not in self._options:
            meanings: dict[str, list[str]] = {}
            for value, label in (field.options(self._library) or {}).items():
                for key in spellings(value, label):
                    meanings.setdefault(key, []).append(value)
            self._options[field] = {key: values[0] for key, values in meanings.items() if len(values) == 1}
        return self._options[field]


def _converted(number: float | None, factor: float) -> float | None:
    """Rounded, so that 0.57 m is exactly 570 mm."""
    return number if number is None or factor == 1 else float(f"{number * factor:.12g}")


def _refuse_repeats(columns: Sequence[tuple[Heading, str]]) -> None:
    seen = set()
    for heading, name in columns:
        if name in seen:
            message = _("Two columns hold “{column}”. Keep one of them.", column=shortened(heading.words))
            raise InputError(FILE, "repeated_column", message)
        seen.add(name)
