"""A grade's values, and a CLT panel's drawing and derivation, arranged for pages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from materials.library import Grade, Ply, Property, clt, clt_embedment_strength, published_library
from materials.library.categories import CATEGORIES
from materials.library.quantities import BASES, PANEL_QUANTITIES, QUANTITIES, Quantity
from materials.library.species import SPECIES
from materials.models import MaterialGrade
from shiguchi.core.numbers import figure
from shiguchi.core.text import Text

BOARD_MM = 120  # the laminae of a cross ply are drawn this wide
DRAWN_WIDTH_MM = 3 * BOARD_MM


@dataclass(frozen=True, slots=True)
class Value:
    name: str
    quantity: Quantity
    held: Property
    basis: Text
    shown: str


def _value(grade: Grade, name: str) -> Value | None:
    held = grade.properties.get(name)
    if held is None:
        return None
    quantity = QUANTITIES[name]
    # What someone typed is shown in full; the library's values line up by their decimals.
    shown = figure(held.value, 10) if held.basis == "user" else f"{held.value:.{quantity.places}f}"
    return Value(name, quantity, held, BASES[held.basis], shown)


def values_of(grade: Grade) -> list[Value]:
    return [value for name in grade.properties if (value := _value(grade, name))]


def tables(rows: Iterable[MaterialGrade]) -> list[dict[str, Any]]:
    """One table for each category among the rows, which come in library order."""
    found = []
    for key, members in groupby(rows, lambda row: row.category):
        category, listed = CATEGORIES[key], list(members)
        names = [name for name in category.columns if any(name in row.grade.properties for row in listed)]
        found.append(
            {
                "key": key,
                "category": category,
                "columns": [QUANTITIES[name] for name in names],
                "rows": [(row, [_value(row.grade, name) for name in names]) for row in listed],
            }
        )
    return found


def panel(grade: Grade) -> dict[str, Any]:
    return {
        "drawing": _drawing(grade.plies),
        "axes": [_derivation(grade.plies, strong_axis) for strong_axis in (True, False)],
        "embedment": _embedment(grade.plies),
    }


def _drawing(plies: Sequence[Ply]) -> dict[str, Any]:
    """Whole millimetres, so that no language's decimal mark reaches the SVG."""
    drawn, top = [], 0
    for ply in plies:
        height = round(ply.thickness_mm)
        drawn.append({"ply": ply, "top": top, "height": height, "middle": top + height // 2})
        top += height
    return {
        "plies": drawn,
        "thickness": top,
        "middle": top // 2,
        "width": DRAWN_WIDTH_MM,
        "board": BOARD_MM,
        "boards": range(0, DRAWN_WIDTH_MM, BOARD_MM),
    }


def _derivation(plies: Sequence[Ply], strong_axis: bool) -> dict[str, Any]:
    section = clt.section(plies, strong_axis=strong_axis)
    return {
        "strong": strong_axis,
        "section": section,
        "lines": [
            {
                "quantity": PANEL_QUANTITIES[rule.stem],
                "rule": rule,
                "lamina_quantity": QUANTITIES[rule.of_lamina],
                "lamina_value": clt.LAMINAE[section.reference][rule.of_lamina],
                "share": section.share(rule),
                "value": section.value(rule),
            }
            for rule in clt.RULES
        ],
    }


def _embedment(plies: Sequence[Ply]) -> list[tuple[Text, list[float | None]]]:
    """By species whose laminae were all tested: the 5 % limit on the strong and the weak axis."""
    library = published_library()
    rows = (
        (name, [clt_embedment_strength(library, key, plies, strong_axis=axis) for axis in (True, False)])
        for key, name in SPECIES.items()
    )
    return [(name, strengths) for name, strengths in rows if None not in strengths]
