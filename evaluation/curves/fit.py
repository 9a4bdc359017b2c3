"""What a method makes of an envelope."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from evaluation.curves.polyline import Point
from shiguchi.core.errors import Notice

VALUE_NAMES = ("pmax_kn", "d_pmax_mm", "py_kn", "dy_mm", "k_kn_mm", "pu_kn", "dv_mm", "du_mm", "mu", "ds")


@dataclass(frozen=True, kw_only=True)
class Fit:
    """Characteristic values, as magnitudes. One that the method does not define or cannot find is None."""

    pmax_kn: float
    d_pmax_mm: float
    py_kn: float | None
    dy_mm: float | None
    k_kn_mm: float | None
    pu_kn: float | None = None
    dv_mm: float | None = None
    du_mm: float
    mu: float | None = None
    ds: float | None = None
    lines: Mapping[str, tuple[Point, ...]] = field(default_factory=dict, repr=False)
    points: Mapping[str, Point] = field(default_factory=dict, repr=False)
    warnings: tuple[Notice, ...] = ()

    def values(self) -> dict[str, float | None]:
        return {name: getattr(self, name) for name in VALUE_NAMES}
