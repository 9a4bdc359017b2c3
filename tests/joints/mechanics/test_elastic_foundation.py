import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joints.calc.working import Working
from joints.mechanics.elastic_foundation import Bed, slip_modulus

EI = 12_000 * 21**4 / 12


def closed_form(main, side, double_shear, bending_stiffness=EI):
    return slip_modulus(
        Working(), double_shear=double_shear, bending_stiffness=bending_stiffness, main=main, side=side
    )


def finite_elements(main, side, double_shear, per_member=24):
    """Cubic beam elements on springs. The main member's ground moves by 1; returns the force needed."""
    members = [(side, 0), (main, 1), (side, 0)][: 3 if double_shear else 2]
    size = 2 * (len(members) * per_member + 1)
    matrix, load, pull = np.zeros((size, size)), np.zeros(size), 0.0
    start = 0
    for (length, modulus), ground in members:
        h = length / per_member
        scale = np.outer([1, h, 1, h], [1, h, 1, h])
        bending = (
            np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale * EI / h**3
        )
        springs = (
            np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * scale
        )
        springs = springs * modulus * h / 420
        for _ in range(per_member):
            span = slice(start, start + 4)
            matrix[span, span] += bending + springs
            load[span] += ground * springs @ [1, 0, 1, 0]
            start += 2
        pull += ground * modulus * length
    return pull - load @ np.linalg.solve(matrix, load)


BEDS = st.builds(Bed, st.floats(20, 300), st.floats(100, 2000))


@settings(max_examples=40)
@given(BEDS, BEDS, st.booleans())
def test_unequal_members_agree_with_a_finite_element_beam(main, side, double_shear):
    assert closed_form(main, side, double_shear) == pytest.approx(
        finite_elements(main, side, double_shear), rel=1e-4
    )


@pytest.mark.parametrize("length", [1e-4, 1e-2, 1])
def test_very_short_members_act_on_a_rigid_pin(length):
    bed = Bed(length, 500)
    # In series: the middle spring S·l and both sides, 2·S·l. In single shear the pin turns: S·l/8.
    assert closed_form(bed, bed, True) == pytest.approx(2 / 3 * 500 * length, rel=1e-6)
    assert closed_form(bed, bed, False) == pytest.approx(500 * length / 8, rel=1e-6)


@pytest.mark.parametrize("length", [2e3, 1e5, 1e9])
def test_very_long_members_act_as_endless_beams(length):
    bed, decay = Bed(length, 500), (500 / (4 * EI)) ** 0.25
    assert closed_form(bed, bed, True) == pytest.approx(500 / (2 * decay))
    assert closed_form(bed, bed, False) == pytest.approx(500 / (4 * decay))
