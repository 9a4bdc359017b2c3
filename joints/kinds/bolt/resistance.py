"""What each standard's module hands back."""

from collections.abc import Sequence
from dataclasses import dataclass

from joints.calc.outcome import Mode, Rule


@dataclass(slots=True, kw_only=True)
class Resistance:
    """In N and mm. Capacities are before the factors for duration, moisture and safety."""

    per_fastener: float
    yield_mode: str
    effective_number: float
    ductile: float
    allowable: float
    yield_modes: Sequence[Mode]  # of the whole joint, on the scale of `ductile`
    sketch: tuple[str, str]  # the layout and mode whose shape is drawn
    rules: Sequence[Rule]
    brittle_modes: Sequence[Mode] = ()
    brittle: float | None = None
    stiffness: float | None = None
    standard_mode: str | None = None
    joint_class: str | None = None
