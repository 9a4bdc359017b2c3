"""Chooses the columns and units of each specimen, and asks where nobody could tell."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from evaluation.readers.cells import shortened
from evaluation.readers.layout import Column, Layout
from evaluation.readers.names import DERIVED, DISPLACEMENT, LOAD, UNITS, comparable
from evaluation.readers.options import ReadOptions
from shiguchi.core.errors import Notice, Problem
from shiguchi.core.numbers import fold_width
from shiguchi.core.text import Text, _

_USUAL_UNITS = {LOAD: "kN", DISPLACEMENT: "mm"}


@dataclass
class Channels:
    """The columns of one specimen by quantity, as far as they are settled, and the questions left."""

    name: str | None = None
    columns: dict[str, list[Column]] = field(default_factory=dict)
    units: dict[str, list[str]] = field(default_factory=dict)  # one a column
    warnings: list[Notice] = field(default_factory=list)
    questions: list[Problem] = field(default_factory=list)
    beside_others: bool = False

    def ask(self, option: str, code: str, message: Text, candidates: list[str]) -> None:
        self.questions.append(Problem(option, code, message, candidates))


def choose_channels(layout: Layout, options: ReadOptions) -> list[Channels]:
    """One entry a specimen. Naming a column selects the specimen that it belongs to."""
    groups = _specimens(layout.columns)
    given = Channels()
    for quantity, wanted in ((DISPLACEMENT, options.displacement_column), (LOAD, options.load_column)):
        if wanted is not None:
            given.columns[quantity] = _named_columns(wanted, quantity, layout.columns, given)
    chosen = [column for quantity in (LOAD, DISPLACEMENT) for column in given.columns.get(quantity, [])]
    if len(set(chosen)) < len(chosen):
        message = _("One column cannot be chosen twice.")
        given.ask("displacement_column", "same_column", message, [column.key for column in layout.columns])
    if given.columns:
        touched = [group for column in chosen for group in groups if column in group[1]]
        groups = touched[:1]
        if any(group != touched[0] for group in touched):
            message = _("The chosen columns seem to belong to different specimens.")
            given.warnings.append(Notice("mixed_specimens", message))
    specimens = []
    for name, columns in groups or [(layout.title, layout.columns)]:
        channels = Channels(name, dict(given.columns), {}, list(given.warnings), list(given.questions))
        channels.beside_others = bool(groups)
        _complete_columns(channels, columns)
        _choose_unit(channels, DISPLACEMENT, options.displacement_unit, columns)
        _choose_unit(channels, LOAD, options.load_unit, columns)
        specimens.append(channels)
    return specimens


def likeliest(columns: list[Column], quantity: str) -> list[Column]:
    matching = [column for column in columns if column.quantity == quantity]
    best = max((column.certainty for column in matching), default=0)
    return [column for column in matching if column.certainty == best]


def _specimens(columns: list[Column]) -> list[tuple[str | None, list[Column]]]:
    """The names and columns of specimens side by side; empty if the table holds only one."""
    loads, displacements = likeliest(columns, LOAD), likeliest(columns, DISPLACEMENT)
    if len(loads) < 2 or not displacements or len(displacements) % len(loads):
        return []
    gauges = len(displacements) // len(loads)
    groups = [[load, *displacements[at * gauges : (at + 1) * gauges]] for at, load in enumerate(loads)]
    spans = [sorted(column.number for column in group) for group in groups]
    if any(left[-1] > right[0] for left, right in pairwise(spans)):
        return []
    labels = [load.group for load in loads]
    if all(labels) and len(set(labels)) == len(labels):
        return list(zip(labels, groups, strict=True))
    # "Axial load" beside "Lateral load" is one specimen; "Load 1" beside "Load 2" is two.
    if len({re.sub(r"\d+|(?<![A-Za-z])[A-Z](?![A-Za-z])", "", fold_width(load.name)) for load in loads}) > 1:
        return []
    named = len({load.name for load in loads}) == len(loads)
    return [(group[0].name if named else str(at), group) for at, group in enumerate(groups, 1)]


def _named_columns(wanted: object, quantity: str, columns: list[Column], channels: Channels) -> list[Column]:
    words = [str(word) for word in wanted] if isinstance(wanted, list | tuple) else [str(wanted)]
    if quantity == DISPLACEMENT:
        words = [part for word in words for part in _split_names(word, columns)]
    matches = [_matching(word, columns) for word in words]
    for word, found in zip(words, matches, strict=True):
        if len(found) > 1:
            message = _("Several columns are named “{name}”. Choose one.", name=shortened(word))
            channels.ask(f"{quantity}_column", "ambiguous_column", message, [column.key for column in found])
            return []
        if not found or (quantity == LOAD and len(words) > 1):
            name = shortened(word if not found else ", ".join(words))
            message = _("The file has no column of numbers “{name}”.", name=name)
            channels.ask(f"{quantity}_column", "unknown_column", message, [column.key for column in columns])
            return []
    return [found[0] for found in matches]


def _split_names(word: str, columns: list[Column]) -> list[str]:
    return [word] if _matching(word, columns) else re.split("[,，、]", word)


def _matching(word: str, columns: list[Column]) -> list[Column]:
    """By key, number, name, or name without its unit: the first of these that finds any."""
    wanted = comparable(word)
    if not wanted:
        return []
    return (
        [column for column in columns if column.key == word]
        or [column for column in columns if str(column.number) == wanted]
        or [column for column in columns if wanted in (comparable(column.key), comparable(column.name))]
        or [column for column in columns if _without_unit(column) == wanted]
    )


def _without_unit(column: Column) -> str:
    return comparable(column.name).rstrip(")]").removesuffix(comparable(column.stated_unit)).rstrip("([_/")


def _complete_columns(channels: Channels, columns: list[Column]) -> None:
    def free() -> list[Column]:
        return [c for c in columns if not any(c in taken for taken in channels.columns.values())]

    was_given = bool(channels.columns)
    for quantity in (DISPLACEMENT, LOAD):
        if quantity not in channels.columns and len(likely := likeliest(free(), quantity)) == 1:
            channels.columns[quantity] = likely
            _mention_others(channels, likely[0], free())
    for quantity in (DISPLACEMENT, LOAD):
        if quantity in channels.columns:
            continue
        left = free()
        if was_given and len(columns) == 2 and len(left) == 1 and left[0].quantity is None:
            channels.columns[quantity] = left
            continue
        message = (
            _("Which column is the load?")
            if quantity == LOAD
            else _("Which column is the displacement? Several gauges may be chosen, and are averaged.")
        )
        candidates = likeliest(left, quantity) or left or columns
        channels.ask(f"{quantity}_column", "column_needed", message, [column.key for column in candidates])


def _mention_others(channels: Channels, chosen: Column, free: list[Column]) -> None:
    """The machine's stroke has a telling name; the gauges on the joint often have only "CH1 mm"."""
    others = [c.key for c in free if c.quantity == chosen.quantity and c.certainty > DERIVED]
    if others:
        message = _(
            "“{column}” was read. Other columns have the same kind of unit: {others}.",
            column=chosen.key,
            others=", ".join(others[:10]),
        )
        channels.warnings.append(Notice("other_columns", message))


def _choose_unit(channels: Channels, quantity: str, given: str | None, all_columns: list[Column]) -> None:
    columns = channels.columns.get(quantity, [])
    known = UNITS[quantity]
    if given:
        channels.units[quantity] = [given] * len(columns)
        for column in columns:
            if column.unit and column.unit != given:
                message = _(
                    "The file gives “{column}” in {stated}; it was read in {unit}, as chosen.",
                    column=column.key,
                    stated=column.unit,
                    unit=given,
                )
                channels.warnings.append(Notice("unit_overridden", message))
        return
    # While the column is open, its unit is asked too unless every likely answer would settle it.
    possible = columns or likeliest(all_columns, quantity)
    units = [_unit_of(column, quantity) for column in possible]
    if None in units or not (possible or any(column.unit in known for column in all_columns)):
        unknown = next(
            (c for c, unit in zip(columns, units, strict=False) if not unit and c.stated_unit), None
        )
        if unknown:
            message = _(
                "The unit “{unit}” of “{column}” cannot be converted. Which unit are its numbers in?",
                unit=unknown.stated_unit,
                column=unknown.key,
            )
        elif quantity == LOAD:
            message = _("The file does not give the unit of the load. Which is it?")
        else:
            message = _("The file does not give the unit of the displacement. Which is it?")
        channels.ask(f"{quantity}_unit", "unit_needed", message, list(known))
    elif columns:
        channels.units[quantity] = [unit for unit in units if unit]
        for column in columns:
            if not column.unit:
                message = _(
                    "The file gives no unit for “{column}”; {unit} was assumed.",
                    column=column.key,
                    unit=_USUAL_UNITS[quantity],
                )
                channels.warnings.append(Notice("unit_assumed", message))


def _unit_of(column: Column, quantity: str) -> str | None:
    if column.unit in UNITS[quantity]:
        return column.unit
    return _USUAL_UNITS[quantity] if column.quantity == quantity and not column.stated_unit else None
