"""The closed forms against a limit analysis: the largest load whose moments stay within Mp."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from joints.calc.working import Working
from joints.mechanics.yield_theory import Member, yield_modes

DIAMETER = 16


def limit_load(members, moment, slices=60):
    """`members` are (length, embedment, pulled); a steel plate is very strong, and clamps the pin."""
    edges, bounds, pulled = [0.0], [], []
    for length, embedment, is_pulled in members:
        for _ in range(slices):
            edges.append(edges[-1] + length / slices)
            limit = embedment * DIAMETER * length / slices
            bounds.append((-limit, limit))
            pulled.append(is_pulled)
    edges = np.array(edges)
    centres = (edges[1:] + edges[:-1]) / 2
    moments = np.clip(edges[:, None] - centres, 0, None) / moment
    solution = linprog(
        -np.array(pulled, dtype=float),
        A_ub=np.vstack([moments, -moments]),
        b_ub=np.ones(2 * len(edges)),
        A_eq=[np.ones_like(centres), centres],
        b_eq=[0, 0],
        bounds=bounds,
    )
    return -solution.fun


def closed_form(layout, moment, main, side=None):
    return min(
        yield_modes(Working(), layout, diameter=DIAMETER, moment=moment, main=main, side=side).loads.values()
    )


MEMBERS = st.builds(Member, st.floats(20, 200), st.floats(8, 40))
MOMENTS = st.floats(5e4, 5e5)


@settings(max_examples=25)
@given(MEMBERS, MEMBERS, MOMENTS)
def test_timber_layouts(main, side, moment):
    members = [(*side, False), (*main, True), (*side, False)]
    assert closed_form("timber_double", moment, main, side) == pytest.approx(
        limit_load(members, moment), rel=0.005
    )
    assert closed_form("timber_single", moment, main, side) == pytest.approx(
        limit_load(members[:2], moment), rel=0.005
    )


@settings(max_examples=15)
@given(MEMBERS, MOMENTS)
def test_steel_layouts(main, moment):
    plate, half = (1, 1e7, False), (main.length / 2, main.embedment, True)
    for layout, members in {
        "plates_outer": [plate, (*main, True), plate],
        "plate_centre": [half, plate, half],
        "plate_single": [plate, (*main, True)],
    }.items():
        assert closed_form(layout, moment, main) == pytest.approx(limit_load(members, moment), rel=0.005), (
            layout
        )
