"""Which input a column holds. A heading is a field's name, or its label in either language."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from evaluation.readers import DISPLACEMENT_UNITS, LOAD_UNITS, Row, cell_text
from evaluation.readers.cells import is_number, shortened
from evaluation.readers.limits import FILE
from evaluation.readers.names import comparable
from evaluation.readers.units import is_unit, unit_named, without_brackets
from joints.calc.fields import Field
from joints.calc.kind import Kind
from joints.kinds import KINDS
from shiguchi.core.errors import InputError, Problem
from shiguchi.core.numbers import fold_width
from shiguchi.core.text import LANGUAGES, Text, _

REMARK = "#"  # begins the heading of a column that is not to be read
OWN_COLUMNS = {"mark": _("Joint mark"), "kind": _("Kind of check"), "note": _("Remarks")}

_OTHER_HEADINGS = {
    "mark": ("記号", "接合部符号", "接合部名"),
    "kind": ("種類", "種別", "joint kind"),
    "note": ("notes", "remark", "メモ"),
}
_WITH_UNIT = re.compile(r"(.+?)\s*[(\[【]([^()\[\]【】]*)[)\]】]", re.DOTALL)
_NO_UNIT = ("", "-", "–", "—")
_LONGEST_HEADING = 200


def key_of(words: str) -> str:
    """Without case, width, spaces, hyphens and underscores."""
    return re.sub(r"[-_‐–−'’\u200b\ufeff]", "", comparable(words))


def spellings(name: str, label: Text) -> set[str]:
    return {key_of(name), *(key_of(label.render(language)) for language in LANGUAGES)}


@cache
def _own_columns() -> dict[str, str]:
    return {
        key: name
        for name, label in OWN_COLUMNS.items()
        for key in (*spellings(name, label), *map(key_of, _OTHER_HEADINGS[name]))
    }


@cache
def _fields_by_key(kind: Kind) -> dict[str, list[Field]]:
    found: dict[str, list[Field]] = {}
    for name, field in kind.inputs.fields.items():
        for key in spellings(name, field.label):
            found.setdefault(key, []).append(field)
    # A field's name is never ambiguous, even where it is another field's label.
    return found | {key_of(name): [field] for name, field in kind.inputs.fields.items()}


@cache
def _input_keys() -> frozenset[str]:
    return frozenset(key for kind in KINDS.values() for key in _fields_by_key(kind))


@cache
def _unit_keys() -> frozenset[str]:
    return frozenset(
        _unit_key(field.unit) for kind in KINDS.values() for field in kind.inputs.fields.values()
    )


def _unit_key(unit: str) -> str:
    return re.sub(r"[\^·・*.]", "", comparable(unit)).replace("mpa", "n/mm2").replace("deg", "°")


@dataclass(frozen=True)
class Heading:
    index: int
    words: str
    key: str
    units: tuple[str, ...]  # every unit that the header's rows state for this column

    @property
    def own(self) -> str | None:
        return _own_columns().get(self.key)

    @property
    def is_remark(self) -> bool:
        return self.key.startswith(REMARK)

    @property
    def is_input(self) -> bool:
        return not self.own and self.key in _input_keys()

    def field(self, kind: Kind) -> Field | None:
        fields = _fields_by_key(kind).get(self.key, [])
        if len(fields) > 1:
            names = [field.name for field in fields]
            message = _(
                "The column “{column}” could be any of: {names}. Head it with one of these.",
                column=self.words,
                names=", ".join(names),
            )
            raise InputError(FILE, "ambiguous_column", message, names)
        return fields[0] if fields else None

    def is_named(self, field: Field) -> bool:
        """A name ends in its unit; a label does not."""
        return self.key == key_of(field.name)

    def factor(self, field: Field) -> float:
        """From the column's unit to the field's."""
        factors = {_factor(unit, field.unit) for unit in self.units}
        if self.is_named(field) or not factors:
            factors.add(1.0)
        factor = factors.pop()
        if factors or factor is None:
            message = _(
                "The column “{column}” gives its unit as {stated}, but {name} takes {unit}.",
                column=self.words,
                stated=shortened(", ".join(self.units)),
                name=field.name,
                unit=field.unit or _("no unit"),
            )
            raise InputError(FILE, "wrong_unit", message)
        return factor


def _factor(stated: str, wanted: str) -> float | None:
    if _unit_key(stated) == _unit_key(wanted):
        return 1.0
    unit = unit_named(stated)
    for sizes in (LOAD_UNITS, DISPLACEMENT_UNITS):
        if unit in sizes and wanted in sizes:
            return sizes[unit] / sizes[wanted]
    return None


def _heading(index: int, text: str) -> Heading:
    words = fold_width(text[:_LONGEST_HEADING])
    key = key_of(words)
    parts = None if key in _input_keys() or key.startswith(REMARK) else _WITH_UNIT.fullmatch(words)
    if parts:
        key, unit = key_of(parts[1]), parts[2].strip()
        return Heading(index, shortened(words), key, () if unit in _NO_UNIT else (unit,))
    return Heading(index, shortened(words), key, ())


def is_header(row: Row) -> bool:
    """It names an input and one more column. Numbers make it data, unless most of its cells are names."""
    filled = [cell for cell in row.cells if cell != ""]
    words = [cell_text(cell) for cell in filled if not is_number(cell)]
    if len(words) < 2 or 2 * len(words) <= len(filled):
        return False
    headings = [_heading(0, word) for word in words]
    known = {heading.key for heading in headings if heading.own or heading.is_input}
    if len(words) < len(filled) and 2 * len(known) <= len(filled):
        return False
    return len(known) > 1 and any(heading.is_input for heading in headings)


def sets_an_input(row: Row) -> bool:
    """A title line such as "Load duration: long", whose writer expects it to hold for every joint."""
    parts = (part for cell in row.cells for part in re.split("[:=]", fold_width(cell_text(cell))))
    words = [part for part in parts if part.strip()]
    return any(_heading(0, word).is_input for word in words[:-1])


def is_unit_row(row: Row) -> bool:
    units = [without_brackets(cell_text(cell)) for cell in row.cells]
    return all(unit in _NO_UNIT or is_unit(unit) or _unit_key(unit) in _unit_keys() for unit in units)


def read_headings(rows: Sequence[Row]) -> list[Heading]:
    """Of a header of one or more rows. The lowest words name a column; units count from every row."""
    found: dict[int, Heading] = {}
    for row in rows:
        only_units = is_unit_row(row)
        for index, cell in enumerate(row.cells):
            text, above = cell_text(cell), found.get(index)
            if only_units:
                if above and (unit := without_brackets(text)) not in _NO_UNIT:
                    found[index] = Heading(index, above.words, above.key, (*above.units, unit))
            elif text:
                new = _heading(index, text)
                found[index] = Heading(
                    index, new.words, new.key, (*(above.units if above else ()), *new.units)
                )
    headings = [found[index] for index in sorted(found)]
    if problems := list(_unknown(headings)):
        raise InputError.of(problems)
    return headings


def _unknown(headings: Sequence[Heading]) -> Iterator[Problem]:
    names = {*OWN_COLUMNS, *(name for kind in KINDS.values() for name in kind.inputs.fields)}
    unknown = [heading for heading in headings if not (heading.own or heading.is_input or heading.is_remark)]
    for heading in unknown[:20]:
        message = _(
            "There is no input “{column}”. Correct the heading, or begin it with # to leave the column out.",
            column=heading.words,
        )
        yield Problem(
            FILE, "unknown_column", message, get_close_matches(heading.words.lower(), sorted(names))
        )
