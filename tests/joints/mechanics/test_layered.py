from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from joints.calc.working import Working
from joints.mechanics.layered import Layer, layered_modes
from joints.mechanics.yield_theory import Member, yield_modes
from tests.joints.latex import evaluate_latex

thicknesses = st.floats(3, 60)
strengths = st.floats(5, 60)
plies = st.lists(st.tuples(thicknesses, strengths), min_size=1, max_size=6)
diameters = st.floats(8, 26)
steels = st.floats(200, 1000)


def modes(stack, diameter, steel, working=None):
    working = working or Working()
    ends = accumulate(thickness for thickness, _ in stack)
    layers = [
        Layer(working.symbol("x", end), working.symbol("F", strength))
        for end, (_, strength) in zip(ends, stack, strict=True)
    ]
    return layered_modes(working, diameter=diameter, moment=steel * diameter**3 / 6, layers=layers)


def limit_load(stack, diameter, moment, slices=30):
    """The largest load of any bearing pressures that exceed neither an embedment strength nor, at any
    section, the pin's moment. It knows no modes: this is the lower-bound theorem as a linear programme."""
    widths = np.repeat([thickness / slices for thickness, _ in stack], slices)
    limits = np.repeat([strength * diameter for _, strength in stack], slices) * widths
    centres = np.cumsum(widths) - widths / 2
    levers = np.maximum(centres[None, :] - (centres - widths / 2)[:, None], 0)
    solved = linprog(
        -np.ones(len(widths)),
        A_ub=np.vstack([levers, -levers]),
        b_ub=np.full(2 * len(widths), moment),
        bounds=np.column_stack([-limits, limits]),
    )
    return -2 * solved.fun


@given(st.lists(thicknesses, min_size=1, max_size=6), strengths, diameters, steels)
def test_equal_plies_give_the_uniform_model(stack, strength, diameter, steel):
    layered = modes([(thickness, strength) for thickness in stack], diameter, steel)
    uniform = yield_modes(
        Working(),
        "plate_centre",
        diameter=diameter,
        moment=steel * diameter**3 / 6,
        main=Member(2 * sum(stack), strength),
    ).loads
    assert layered == pytest.approx({mode: uniform[mode] for mode in layered})
    assert min(layered.values()) == pytest.approx(min(uniform.values()))


@pytest.mark.parametrize(
    ("stack", "diameter", "steel", "mode"),
    [
        ([(8, 26.4), (30, 14.2), (60, 20.3)], 20, 235, "III"),
        ([(8, 14.2), (30, 26.4), (30, 14.2), (30, 20.3)], 20, 235, "III"),
        ([(8, 40), (30, 10), (30, 45), (30, 12), (30, 50)], 12, 235, "IV"),
        ([(20, 50), (25, 8), (40, 30)], 8, 235, "IV"),
        ([(8, 10), (22, 20)], 26, 900, "I"),
        ([(30, 6), (10, 55), (15, 9)], 16, 325, "III"),
    ],
)
def test_unequal_plies_agree_with_a_numerical_limit_analysis(stack, diameter, steel, mode):
    loads = modes(stack, diameter, steel)
    assert min(loads, key=loads.get) == mode
    assert loads[mode] == pytest.approx(limit_load(stack, diameter, steel * diameter**3 / 6), rel=2e-3)


def test_a_mode_whose_hinge_would_lie_outside_does_not_exist():
    # Q(L) = 20 · 20 · L²/2 against Mp = 313 333 N·mm
    assert [list(modes([(length, 20)], 20, 235)) for length in (39, 40, 56)] == [
        ["I"],
        ["I", "III"],
        ["I", "III", "IV"],
    ]


@given(plies, diameters, steels)
def test_every_line_can_be_redone_by_hand(stack, diameter, steel):
    working = Working(printed=True)
    loads = modes(stack, diameter, steel, working)
    printed = {step.symbol: step for step in working.steps}
    for mode in loads.keys() - {"I"}:
        hinge = printed[rf"y_{{\mathrm{{{mode}}}}}"]
        assert evaluate_latex(hinge.numbers) == pytest.approx(hinge.value, rel=2e-3)
