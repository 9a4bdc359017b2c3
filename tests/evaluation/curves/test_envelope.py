import numpy as np
import pytest

from evaluation.curves import evaluate, find_cycles, find_envelope, thin
from shiguchi.core.errors import InputError
from tests.evaluation.curve_samples import BY_HAND, DISPLACEMENT, LOAD, codes


def envelope_of(*points, side=None):
    envelope = find_envelope(*zip(*points, strict=True), side)
    return list(zip(envelope.displacement_mm, envelope.load_kn, strict=True))[1:]


def test_a_backward_slip_is_not_a_cycle():
    assert envelope_of((1, 10), (2, 14), (1.9, 11), (2.1, 12), (3, 15)) == [
        (1, 10),
        (2, 14),
        (2.1, 12),
        (3, 15),
    ]


def test_a_repeat_cycle_is_left_out():
    points = (1, 10), (2, 14), (0, 0), (2.05, 11), (0, 0), (4, 16)
    assert envelope_of(*points) == [(1, 10), (2, 14), (4, 16)]


def test_a_later_cycle_joins_where_it_regains_the_load():
    points = (1, 10), (2, 14), (0, 0), (2.2, 11), (2.5, 14.5), (4, 16)
    assert envelope_of(*points) == [(1, 10), (2, 14), (2.5, 14.5), (4, 16)]


def test_a_weaker_cycle_joins_at_its_highest_load():
    points = (1, 10), (2, 14), (0, 0), (2.5, 8), (3.5, 12), (4, 11)
    assert envelope_of(*points) == [(1, 10), (2, 14), (3.5, 12), (4, 11)]


def test_relaxation_at_a_turning_point_is_trimmed():
    points = (1, 10), (2, 14), (2.02, 10), (0, 0), (4, 16)
    assert envelope_of(*points) == [(1, 10), (2, 14), (4, 16)]


def test_the_default_side_is_the_one_that_went_further():
    points = (1, 5), (2, 8), (-1, -4), (-3, -7)
    assert envelope_of(*points) == [(1, 4), (3, 7)]
    assert envelope_of(*points, side="positive") == [(1, 5), (2, 8)]


def test_a_load_of_the_opposite_sign_is_reversed_with_a_warning():
    result = evaluate(DISPLACEMENT, -np.array(LOAD))
    assert (result.fit.py_kn, codes(result)) == (pytest.approx(12), ["load_sign_reversed"])


@pytest.mark.parametrize("spike", [27, 999])
def test_a_gauge_spike_is_flagged_and_can_be_removed(spike):
    record = [*DISPLACEMENT[:3], spike, *DISPLACEMENT[3:]], [*LOAD[:3], 14, *LOAD[3:]]
    assert "loads_above_envelope" in codes(evaluate(*record))
    mended = evaluate(*record, removed_points=(4,))
    assert (mended.fit.values(), codes(mended)) == (pytest.approx(BY_HAND, rel=1e-4), ["edited"])


def test_a_cut_ends_the_record():
    result = evaluate(DISPLACEMENT, LOAD, cut_after_point=7)
    assert (result.fit.du_mm, codes(result)) == (20, ["edited"])


@pytest.mark.parametrize("start", [-0.5, 100])
def test_a_gauge_that_was_not_zeroed(start):
    shifted = np.array(DISPLACEMENT) + start
    assert "not_zeroed" in codes(evaluate(shifted, LOAD, max_displacement_mm=200))
    assert evaluate(shifted, LOAD, zero_displacement=True).fit.values() == pytest.approx(BY_HAND, rel=1e-4)


def test_a_late_start_is_flagged_but_a_table_without_its_origin_is_not():
    late = np.linspace(0.5, 26, 2000)
    assert codes(evaluate(late, np.interp(late, DISPLACEMENT, LOAD))) == ["not_zeroed"]
    assert codes(evaluate(DISPLACEMENT[1:], LOAD[1:])) == []


@pytest.mark.parametrize(
    ("displacement", "load", "side", "code"),
    [
        ([0, 1], [0, 1], None, "too_few_points"),
        ([0, 1, 2], [0, 1], None, "lengths_differ"),
        ([0, 1, 2], [0, np.nan, 1], None, "not_a_measurement"),
        ([0, 1, 1e300], [0, 1, 2], None, "not_a_measurement"),
        ([[0, 1, 2]], [0, 1, 2], None, "invalid"),
        ([0, 1, 2], [0, 0, 0], None, "nothing_on_side"),
        ([0, 0, 0], [0, 1, 2], None, "nothing_on_side"),
        ([-0.01, -0.02, 1, 2], [-0.01, -0.02, 5, 8], "negative", "nothing_on_side"),
    ],
)
def test_what_is_no_curve_is_refused(displacement, load, side, code):
    with pytest.raises(InputError) as refusal:
        evaluate(displacement, load, side=side)
    assert refusal.value.problems[0].code == code


def test_a_long_cyclic_record_keeps_exactly_the_advancing_points():
    time = np.linspace(0, 12, 60_001)
    displacement = (1 + time) * np.sin(2 * np.pi * time)
    furthest, expected = 1e-12, []
    for index, value in enumerate(displacement):
        if value > furthest:
            furthest = value
            expected.append(index)
    assert find_envelope(displacement, 3 * displacement, "positive").indices[1:].tolist() == expected


@pytest.mark.parametrize("noise", [0, 0.01])
def test_a_viscous_loop_has_its_textbook_energy_and_damping(noise):
    """A spring of 2 kN/mm beside a dashpot of cω = 0.4 kN/mm: E = πcωA² and h = cω/2k."""
    angle = np.linspace(0, 10 * np.pi, 50_001)
    displacement = 10 * np.sin(angle) + np.random.default_rng(1).uniform(-noise, noise, angle.size)
    cycles = find_cycles(displacement, 20 * np.sin(angle) + 4 * np.cos(angle))
    assert len(cycles) == 5
    for cycle in cycles[1:]:
        assert (cycle.energy_kn_mm, cycle.damping) == pytest.approx((40 * np.pi, 0.1), rel=0.01)
        assert cycle.reversed


def test_one_way_cycles_of_an_elastic_plastic_joint():
    result = evaluate([0, 1, 3, 2, 3, 6, 5, 6, 9], [0, 10, 10, 0, 10, 10, 0, 10, 10])
    assert result.loading == "one_way_repeated"
    assert [cycle.energy_kn_mm for cycle in result.cycles] == pytest.approx([20, 30])
    assert result.cycles[0].damping == pytest.approx(20 / (2 * np.pi * 15))


def test_unloading_at_the_end_is_no_cycle():
    assert find_cycles([0, 1, 3, 2], [0, 10, 10, 0]) == []


def test_thinning_keeps_the_ends_and_every_peak():
    displacement, load = np.linspace(0, 1, 200_003), np.zeros(200_003)
    peaks = np.arange(777, 200_000, 9_001)
    load[peaks] = np.resize([5, -5], peaks.size)
    kept = thin(displacement, load, 1000)
    assert len(kept) <= 1000
    assert {0, 200_002, *peaks} <= set(kept)
