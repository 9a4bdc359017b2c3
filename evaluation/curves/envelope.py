"""The envelope of a monotonic, one-way repeated or reversed cyclic record."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from evaluation.curves.channels import Channel, checked_channels
from evaluation.curves.polyline import NEGLIGIBLE, ROUNDING, Floats, Indices, Polyline
from evaluation.curves.thinning import block_picks
from shiguchi.core.errors import NO_FIELD, InputError, Notice
from shiguchi.core.text import _

SIDES = {"positive": _("Positive side"), "negative": _("Negative side")}
RULE = _(
    "The envelope follows the first loading to each new displacement. Repeat cycles are left out, "
    "and a later cycle joins where it regains the load reached before."
)

UNLOADED = 0.5  # of the load at leaving; a smaller fall is a slip, not a cycle
REPEAT_REACH = 1.05
TURNING_ZONE = 0.98
IDLE_SIDE = 0.05  # of the record's highest load
FAR_ABOVE_PEAK = 0.05
FAR_ABOVE_SO_FAR = 0.2


@dataclass(frozen=True, eq=False)
class Envelope(Polyline):
    """One side, mirrored to positive. `indices` are its points' places in the record; the origin has -1."""

    indices: Indices
    side: str
    load_sign: int
    warnings: tuple[Notice, ...] = ()

    @property
    def displacement_sign(self) -> int:
        return 1 if self.side == "positive" else -1


def find_envelope(
    displacement_mm: ArrayLike | Channel, load_kn: ArrayLike | Channel, side: str | None = None
) -> Envelope:
    """The envelope of `side`, by default the side that went further."""
    (displacement, back, forth), (load, lowest_load, highest_load) = checked_channels(
        displacement_mm, load_kn
    )
    if side is None:
        side = "positive" if forth >= -back else "negative"
    if side not in SIDES:
        raise InputError("side", "invalid_choice", _("There is no such side."), list(SIDES))
    load_sign = 1 if side == "positive" else -1
    if side == "negative":
        displacement, load = -displacement, -load

    advancing = _advancing(displacement)
    if len(advancing) < 2:
        raise _nothing_on(side)
    warnings = []
    advancing_load = load[advancing]
    if -advancing_load.min() > 2 * advancing_load.max():
        load, load_sign = -load, -load_sign
        message = _("Load and displacement have opposite signs. The load's sign was reversed.")
        warnings.append(Notice("load_sign_reversed", message))

    indices = _join_excursions(displacement, load, advancing)
    kept_load = load[indices]
    if kept_load.max() <= max(IDLE_SIDE * max(highest_load, -lowest_load), NEGLIGIBLE):
        raise _nothing_on(side)
    warnings += _loads_above(displacement, load, indices)
    return Envelope(
        np.append(0.0, displacement[indices]),
        np.append(0.0, kept_load),
        np.append(-1, indices),
        side,
        load_sign,
        tuple(warnings),
    )


def _nothing_on(side: str) -> InputError:
    message = _(
        "{side}: the record has no loading to evaluate. Check the side and the columns, "
        "or cut off readings taken after the test.",
        side=SIDES[side],
    )
    return InputError(NO_FIELD, "nothing_on_side", message)


def _advancing(displacement: Floats, block: int = 512) -> Indices:
    """The points whose displacement passes zero and every earlier one."""
    # Most of a cyclic record lies behind the furthest point so far: skip those blocks whole.
    starts = np.arange(0, len(displacement), block)
    highest = np.maximum.reduceat(displacement, starts)
    gaining = _passes_all_before(highest)
    if gaining.mean() > 0.5:
        return np.flatnonzero(_passes_all_before(displacement))
    candidates = (starts[gaining, None] + np.arange(block)).ravel()
    candidates = candidates[: candidates.searchsorted(len(displacement))]
    return candidates[_passes_all_before(displacement[candidates])]


def _passes_all_before(values: Floats) -> np.ndarray:
    return values > np.maximum.accumulate(np.append(NEGLIGIBLE, values))[:-1]


def _excursion_starts(load: Floats, advancing: Indices) -> Indices:
    """Positions in `advancing` that follow an unloading."""
    before_gap = np.flatnonzero(np.diff(advancing) > 1)
    if not before_gap.size:
        return before_gap
    left, returned = advancing[before_gap], advancing[before_gap + 1]
    lowest = np.minimum.reduceat(load[: returned[-1] + 1], np.column_stack([left + 1, returned]).ravel())[::2]
    return before_gap[lowest < UNLOADED * load[left]] + 1


def _join_excursions(displacement: Floats, load: Floats, advancing: Indices) -> Indices:
    starts = [0, *_excursion_starts(load, advancing).tolist()]
    ends = [*starts[1:], len(advancing)]
    reach, loads = displacement[advancing], load[advancing]
    kept = np.zeros(len(advancing), dtype=bool)
    last_reach = last_load = 0.0
    for start, end in zip(starts, ends, strict=True):
        if start:
            highest = start + int(loads[start:end].argmax())
            if reach[end - 1] < REPEAT_REACH * last_reach and loads[highest] <= last_load:
                continue
            regained = loads[start : highest + 1] >= last_load - ROUNDING * abs(last_load)
            start = start + int(regained.argmax()) if regained[-1] else highest
        if end < len(advancing):
            # The load relaxes while the actuator turns; that dip is no loss of strength.
            turning = start + int(reach[start:end].searchsorted(TURNING_ZONE * reach[end - 1]))
            end -= int(loads[turning:end][::-1].argmax())
        kept[start:end] = True
        last_reach, last_load = reach[end - 1], loads[end - 1]
    return advancing[kept]


def _loads_above(displacement: Floats, load: Floats, indices: Indices) -> list[Notice]:
    """Compares recorded loads with the highest that the envelope had reached by then."""
    reached = np.maximum.accumulate(np.append(0.0, load[indices]))
    tops = block_picks(load, max(len(load) // 2000, 1), np.argmax)
    so_far = reached[indices.searchsorted(tops, side="right")]
    far_above = (load[tops] > (1 + FAR_ABOVE_PEAK) * reached[-1]) | (
        (displacement[tops] > 0) & (load[tops] - so_far > FAR_ABOVE_SO_FAR * reached[-1])
    )
    if not far_above.any():
        return []
    worst = tops[far_above][(load[tops] - so_far)[far_above].argmax()]
    message = _(
        "A recorded load of {load:.4g} kN at {displacement:.4g} mm lies far above the envelope. "
        "A gauge may have slipped, or the channels may be out of step.",
        load=load[worst],
        displacement=displacement[worst],
    )
    return [Notice("loads_above_envelope", message)]
