"""Yield theory for one pin through a plate that is inserted in a layered member such as CLT."""

from collections.abc import Sequence
from typing import NamedTuple

from joints.calc.traced import sqrt
from joints.calc.working import Working
from joints.mechanics.yield_theory import MODE_LABELS
from shiguchi.core.text import Text, _

_HINGE_MOMENT = {
    "III": _("Mode III: bearing moment up to the pin's centre of rotation"),
    "IV": _("Mode IV: bearing moment up to the hinge in the timber"),
}


class Layer(NamedTuple):
    end: float  # of its far face from the plate, mm
    embedment: float  # N/mm², at its angle to the load


class _Face(NamedTuple):
    """The bearing between the plate and `x`: its force, and its moment about the plate's face."""

    x: float
    force: float
    moment: float


def layered_modes(
    working: Working, *, diameter: float, moment: float, layers: Sequence[Layer]
) -> dict[str, float]:
    """N by mode, for both sides. `layers` are those of one side, from the plate outwards.

    `moment` is the pin's bending capacity in N·mm. A mode whose hinge would lie outside is left out.
    """
    faces = _faces(working, diameter, layers)
    whole = faces[-1]

    def force_up_to(mode: str, target: float) -> float:
        mark = rf"\mathrm{{{mode}}}"
        target = working.let(f"Q_{{{mark}}}", target, "N·mm", _HINGE_MOMENT[mode])
        index = next((i for i, face in enumerate(faces) if target <= face.moment), len(faces) - 1)
        strength = layers[index].embedment
        before = faces[index - 1] if index else None
        square = (
            before.x**2 + 2 * (target - before.moment) / (strength * diameter)
            if before
            else 2 * target / (strength * diameter)
        )
        note: Text = _("It lies in layer {number}, the first whose Q is not less.", number=index + 1)
        y = working.let(f"y_{{{mark}}}", sqrt(square), "mm", _("Its distance from the plate"), note=note)
        force = before.force + strength * diameter * (y - before.x) if before else strength * diameter * y
        return working.let(f"N_{{{mark}}}", force, "N", _("Bearing force up to that point"))

    def both_sides(mode: str, one_side: float) -> float:
        return working.let(rf"P_{{\mathrm{{{mode}}}}}", 2 * one_side, "N", MODE_LABELS[mode])

    loads = {"I": both_sides("I", whole.force)}
    if moment <= whole.moment:
        loads["III"] = both_sides("III", 2 * force_up_to("III", (moment + whole.moment) / 2) - whole.force)
    if 2 * moment <= whole.moment:
        loads["IV"] = both_sides("IV", force_up_to("IV", 2 * moment))
    return loads


def _faces(working: Working, diameter: float, layers: Sequence[Layer]) -> list[_Face]:
    faces: list[_Face] = []
    for number, (x, strength) in enumerate(layers, start=1):
        if faces:
            before = faces[-1]
            force = before.force + strength * diameter * (x - before.x)
            moment = before.moment + strength * diameter * (x**2 - before.x**2) / 2
        else:
            force, moment = strength * diameter * x, strength * diameter * x**2 / 2
        force_label = _("Bearing force to the end of layer {number}", number=number)
        moment_label = _("Its moment about the plate's face")
        faces.append(
            _Face(
                x,
                working.let(f"N_{{{number}}}", force, "N", force_label),
                working.let(f"Q_{{{number}}}", moment, "N·mm", moment_label),
            )
        )
    return faces
