"""Slip modulus of one fastener between timbers, as a beam on an elastic foundation."""

import math
from typing import NamedTuple

from joints.calc.traced import SUM, cos, cosh, function, minimum, sin, sinh
from joints.calc.working import Working
from shiguchi.core.text import Text, _

# Past this λ·l the terms no longer change in double precision, and sinh would overflow later.
LONG_BEAM = 40


class Bed(NamedTuple):
    length: float  # mm
    modulus: float  # S = k·d, N/mm²


class _Terms(NamedTuple):
    """The member's flexibilities at the shear plane."""

    slip: float
    coupling: float
    rotation: float


def _sinh_minus_sin(x: float) -> float:
    if x > 1:
        return math.sinh(x) - math.sin(x)
    return 2 * sum(x**power / math.factorial(power) for power in (3, 7, 11, 15, 19))


# The two differences would cancel for a short member if computed as printed.
sinh_minus_sin = function(_sinh_minus_sin, r"\sinh\left(#\right) - \sin\left(#\right)", SUM)
cosh_minus_cos = function(
    lambda x: 2 * (math.sinh(x / 2) ** 2 + math.sin(x / 2) ** 2),
    r"\cosh\left(#\right) - \cos\left(#\right)",
    SUM,
)


def slip_modulus(
    working: Working, *, double_shear: bool, bending_stiffness: float, main: Bed, side: Bed
) -> float:
    """In N/mm, over all shear planes. `bending_stiffness` is the fastener's EI."""
    one = _terms(working, 1, _("Main member"), main, bending_stiffness, free_end=not double_shear)
    two = _terms(working, 2, _("Side member"), side, bending_stiffness, free_end=True)
    if double_shear:
        flexibility = (
            one.slip + two.slip - (one.coupling - two.coupling) ** 2 / (2 * (one.rotation + two.rotation))
        )
    else:
        flexibility = 2 * (one.slip + two.slip) - (one.coupling - two.coupling) ** 2 / (
            one.rotation + two.rotation
        )
    return working.let("K_s", 1 / flexibility, "N/mm", _("Slip modulus of one fastener"))


def _terms(
    working: Working, index: int, member: Text, bed: Bed, stiffness: float, *, free_end: bool
) -> _Terms:
    s = bed.modulus
    decay = working.let(
        rf"\lambda_{index}", (s / (4 * stiffness)) ** 0.25, "1/mm", _("{member}: decay rate", member=member)
    )
    x = working.let(
        f"x_{index}",
        minimum(decay * bed.length, LONG_BEAM),
        "",
        _("{member}: relative length", member=member),
    )
    label = _("{member}: denominator", member=member)
    if free_end:
        d = working.let(f"D_{index}", sinh_minus_sin(x) * (sinh(x) + sin(x)), "", label)
        slip = decay * sinh_minus_sin(2 * x) / (2 * s * d)
        coupling = decay**2 * (sinh(x) ** 2 + sin(x) ** 2) / (s * d)
        rotation = decay**3 * (sinh(2 * x) + sin(2 * x)) / (2 * s * d)
    else:
        d = working.let(f"D_{index}", sinh(x) + sin(x), "", label)
        slip = decay * (cosh(x) + cos(x)) / (s * d)
        coupling = decay**2 * sinh_minus_sin(x) / (s * d)
        rotation = decay**3 * cosh_minus_cos(x) / (s * d)
    return _Terms(
        working.let(f"L_{index}", slip, "mm/N", _("{member}: slip term", member=member)),
        working.let(f"J_{index}", coupling, "1/N", _("{member}: coupling term", member=member)),
        working.let(f"K_{index}", rotation, "1/(N·mm)", _("{member}: rotation term", member=member)),
    )
