"""Candidates for the tension bolt, the drift pins and the shear fitting in CLT."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from joints.calc.fields import integer, number
from joints.calc.inputs import Inputs
from joints.calc.outcome import Outcome
from joints.calc.units import N_PER_KN, kn
from joints.calc.working import Working
from joints.design.space import (
    ROOM,
    Brief,
    Candidate,
    Finder,
    Obstacle,
    Space,
    Values,
    least_distances,
    rounded_up,
    spacings,
    unmet_rules,
)
from joints.kinds.clt import anchors
from joints.kinds.clt.steel_fitting import PARTS, check_fitting
from joints.mechanics.aij import MOST_IN_LINE
from shiguchi.core.errors import InputError
from shiguchi.core.text import _

PIN_DIAMETERS_MM = (12, 16, 20, 24)
MOST_COLUMNS = 8
HOLE_PLAY_MM = 3
LAYOUT = ("diameter_mm", "rows", "columns", "pitch_mm", "gauge_mm", "end_distance_mm")


class AnchorOption(NamedTuple):
    diameter: float
    loads: anchors.Anchor
    allowable_kn: float


def _anchors(brief: Brief, joint: Any) -> dict[str, AnchorOption]:
    grades = {grade.key: grade for grade in brief.library.grades("anchor")}
    options = {}
    for key in brief.options("anchor", grades):
        if loads := anchors.anchor_loads(Working(), grades[key], by_notice=joint.notice_pub):
            allowable = anchors.with_anchor(Working(), loads, loads.breaking, joint.load_duration)
            options[key] = AnchorOption(grades[key].properties["diameter_mm"].value, loads, kn(allowable))
    return options


class TensionBoltRoom(Inputs):
    max_end_distance_mm: float = number(_("Greatest end distance"), 200, 1500, group=ROOM, default=800.0)


def _tension_bolt(brief: Brief) -> Space:
    joint = brief.read({})
    options = _anchors(brief, joint)
    ends = brief.options("end_distance_mm", range(200, int(brief.room.max_end_distance_mm) + 1, 25))
    return Space(
        [
            Candidate(
                (option.diameter, end, key),
                (key,),
                {
                    "anchor": key,
                    "end_distance_mm": end,
                    "hole_mm": joint.hole_mm
                    if option.diameter < joint.hole_mm
                    else option.diameter + HOLE_PLAY_MM,
                },
            )
            for (key, option), end in product(options.items(), ends)
        ]
    )


class DriftPinRoom(Inputs):
    max_length_mm: float = number(
        _("Greatest length"),
        10,
        5000,
        group=ROOM,
        default=600.0,
        help=_("From the end to the innermost row."),
    )
    max_width_mm: float = number(
        _("Greatest width"), 1, 2000, group=ROOM, default=300.0, help=_("Between the outer columns.")
    )


def _drift_pin(brief: Brief) -> Space:
    brief.require("panel_width_mm", *(f"{part}_area_mm2" for part in PARTS))
    joint = brief.read({"rows": 1, "columns": 1})
    options = _anchors(brief, joint)

    @cache
    def timber(*layout: Any) -> Outcome | None:
        """The timber's loads do not depend on the anchor."""
        try:
            return brief.check({**dict(zip(LAYOUT, layout, strict=True)), "anchor": None}).outcome
        except InputError:
            return None

    @cache
    def fitting(key: str, pins: int) -> list[Obstacle]:
        return unmet_rules(check_fitting(joint, Working(), options[key].loads, pins)[1])

    def ceiling_kn(values: Values) -> float:
        anchor_kn = options[values["anchor"]].allowable_kn
        outcome = timber(*map(values.get, LAYOUT))
        return min(anchor_kn, outcome.results["timber_allowable_kn"]) if outcome else anchor_kn

    def obstacles(values: Values) -> Sequence[Obstacle]:
        key, outcome = values["anchor"], timber(*map(values.get, LAYOUT))
        if outcome is None:
            return ()
        ductility = anchors.ductility_rule(options[key].loads, outcome.results["ultimate_kn"] * N_PER_KN)
        broken = unmet_rules([ductility, *(rule for rule in outcome.rules if rule.status == "ng")])
        return broken + fitting(key, values["rows"] * values["columns"])

    candidates = [
        Candidate((*size, option.diameter, key), (*size[:2], layout["rows"]), {**layout, "anchor": key})
        for size, layout in _pin_layouts(brief, joint)
        for key, option in options.items()
    ]
    return Space(candidates, ceiling_kn, obstacles)


def _pin_layouts(brief: Brief, joint: Any) -> Iterator[tuple[tuple[Any, ...], Values]]:
    unbounded = {"panel_width_mm": None, "edge_distance_mm": None, "rows": 2, "columns": 2}
    counts = list(
        product(
            brief.options("rows", range(1, MOST_IN_LINE + 1)),
            brief.options("columns", range(1, MOST_COLUMNS + 1)),
        )
    )
    for diameter in brief.options("diameter_mm", PIN_DIAMETERS_MM):
        least = least_distances(brief.check({**unbounded, "diameter_mm": diameter}))
        near_edge = joint.edge_distance_mm if "edge_distance_mm" in brief.inputs else least["edge_distance"]
        widest = min(brief.room.max_width_mm, joint.panel_width_mm - near_edge - least["edge_distance"])
        for rows, columns in counts:
            for along, across in spacings(columns):
                pitch, end = rounded_up(along * least["pitch"]), rounded_up(along * least["end_distance"])
                gauge = rounded_up(across * least["gauge"])
                length, width = end + (rows - 1) * pitch, (columns - 1) * gauge
                if length <= brief.room.max_length_mm and width <= widest:
                    layout = (
                        diameter,
                        rows,
                        columns,
                        pitch if rows > 1 else None,
                        gauge if columns > 1 else None,
                        end,
                    )
                    yield (
                        (rows * columns, diameter, length, width, rows),
                        dict(zip(LAYOUT, layout, strict=True)),
                    )


class ShearFittingRoom(Inputs):
    max_fittings: int = integer(_("Most fittings"), 1, 50, group=ROOM, default=4)
    max_pins: int = integer(_("Most pins in a fitting"), 1, MOST_IN_LINE, group=ROOM, default=6)


def _shear_fitting(brief: Brief) -> Space:
    brief.read({"pins": 1})
    return Space(
        [
            Candidate(
                (fittings * pins, diameter, fittings),
                (diameter, fittings),
                {"fittings": fittings, "pins": pins, "diameter_mm": diameter},
            )
            for fittings, pins, diameter in product(
                brief.options("fittings", range(1, brief.room.max_fittings + 1)),
                brief.options("pins", range(1, brief.room.max_pins + 1)),
                brief.options("diameter_mm", PIN_DIAMETERS_MM),
            )
        ]
    )


# A tested load, and an area read from a drawing, hold for one configuration only.
FINDERS = {
    "tension-bolt": Finder(
        room=TensionBoltRoom,
        space=_tension_bolt,
        varied={"anchor": ("bolt_area_mm2",), "end_distance_mm": ()},
        set_by_search=("tested_pu_kn",),
        note=_(
            "The thinnest anchor comes first, each with its shortest end distance. "
            "The hole is widened to fit it."
        ),
    ),
    "drift-pin": Finder(
        room=DriftPinRoom,
        space=_drift_pin,
        varied={"diameter_mm": (), "rows": (), "columns": (), "anchor": ()},
        set_by_search=("pitch_mm", "gauge_mm", "end_distance_mm", "wl_mm", "as_mm2", "tested_pu_kn"),
        note=_(
            "The fewest pins come first, then the thinnest, then the shortest joint. The steel fitting keeps "
            "the sections that you gave: see that your fitting has them with the pins proposed."
        ),
    ),
    "shear-fitting": Finder(
        room=ShearFittingRoom,
        space=_shear_fitting,
        varied={"fittings": (), "pins": ("pins_in_line",), "diameter_mm": ()},
        set_by_search=("tested_pu_kn",),
        note=_("The fewest pins in all come first, then the thinnest, then the fewest fittings."),
    ),
}
