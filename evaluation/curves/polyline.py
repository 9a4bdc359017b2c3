"""Geometry of a curve whose displacement only rises. Every crossing is interpolated."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shiguchi.core.errors import NO_FIELD, InputError
from shiguchi.core.text import _

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# Values that differ by less than this share are equal, so that rounding decides no branch.
ROUNDING = 1e-9
# Below any gauge's resolution, in mm or kN. Smaller values would overflow a quotient.
NEGLIGIBLE = 1e-12


class Point(NamedTuple):
    displacement_mm: float
    load_kn: float


class Line(NamedTuple):
    slope: float
    intercept: float = 0.0

    def at_load(self, load: float) -> Point:
        return Point((load - self.intercept) / self.slope, load)

    def crossing(self, other: "Line") -> Point:
        displacement = (other.intercept - self.intercept) / (self.slope - other.slope)
        return Point(displacement, self.slope * displacement + self.intercept)


@dataclass(frozen=True, eq=False)
class Polyline:
    """Starts at the origin."""

    displacement_mm: Floats
    load_kn: Floats

    @cached_property
    def peak_index(self) -> int:
        return int(self.load_kn.argmax())

    @property
    def peak(self) -> Point:
        return self._point(self.peak_index)

    @property
    def end(self) -> Point:
        return self._point(-1)

    def load_at(self, displacement_mm: float) -> float:
        after = int(self.displacement_mm.searchsorted(displacement_mm))
        near = slice(max(after - 1, 0), after + 1)
        return float(np.interp(displacement_mm, self.displacement_mm[near], self.load_kn[near]))

    def up_to(self, displacement_mm: float | None) -> "Polyline":
        if displacement_mm is None or displacement_mm >= self.end.displacement_mm:
            return self
        kept = slice(int(self.displacement_mm.searchsorted(displacement_mm)))
        return Polyline(
            np.append(self.displacement_mm[kept], displacement_mm),
            np.append(self.load_kn[kept], self.load_at(displacement_mm)),
        )

    def area(self) -> float:
        return float(np.trapezoid(self.load_kn, self.displacement_mm))

    def rising_to(self, load: float) -> Point:
        """Where the curve first reaches a load between zero and its peak."""
        after = int((self.load_kn[: self.peak_index + 1] >= load * (1 - ROUNDING)).argmax())
        return Point(self._meeting(after, Line(0, load)).displacement_mm, load)

    def rising_to_share(self, share: float) -> Point:
        return self.rising_to(share * self.peak.load_kn)

    def falling_below(self, line: Line, start: int) -> Point | None:
        """Where the curve first comes down to a line, after the point with index `start`."""
        later = slice(start + 1, None)
        level = line.slope * self.displacement_mm[later] + line.intercept
        below = self.load_kn[later] <= level + ROUNDING * self.peak.load_kn
        return self._meeting(start + 1 + int(below.argmax()), line) if below.any() else None

    def secant(self, low_share: float, high_share: float) -> Line:
        """The line through the curve at two shares of its peak load."""
        low, high = self.rising_to_share(low_share), self.rising_to_share(high_share)
        run = high.displacement_mm - low.displacement_mm
        if run < NEGLIGIBLE:
            message = _("The load rises with no displacement. Check the displacement column.")
            raise InputError(NO_FIELD, "no_displacement", message)
        slope = (high.load_kn - low.load_kn) / run
        return Line(slope, low.load_kn - slope * low.displacement_mm)

    def tangent(self, slope: float) -> Line:
        """The line of this slope that touches the curve from above, before the peak."""
        rising = slice(self.peak_index + 1)
        return Line(slope, float((self.load_kn[rising] - slope * self.displacement_mm[rising]).max()))

    def _point(self, index: int) -> Point:
        return Point(float(self.displacement_mm[index]), float(self.load_kn[index]))

    def _meeting(self, after: int, line: Line) -> Point:
        first, second = self._point(after - 1), self._point(after)
        gap, next_gap = (load - line.slope * at - line.intercept for at, load in (first, second))
        share = min(max(gap / (gap - next_gap), 0), 1) if gap != next_gap else 1
        return Point(*(start + share * (end - start) for start, end in zip(first, second, strict=True)))
