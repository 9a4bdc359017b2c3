import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.curves import METHODS, evaluate
from shiguchi.core.errors import InputError
from tests.evaluation.curve_samples import joint_curves

any_method = st.sampled_from(list(METHODS))
brief = settings(max_examples=50)


def results(displacement, load, method, **choices):
    choices = {"max_displacement_mm": 30, "fastener_diameter_mm": 12} | choices
    found = evaluate(displacement, load, method=method, **choices).results
    return {name: value for name, value in found.items() if value is not None}


def with_loops(displacement, load, places, reverse):
    """At each place: unload, perhaps load the other way, and come back."""
    d, p = list(displacement), list(load)
    for place in sorted(places, reverse=True):
        d[place + 1 : place + 1] = [0.7 * d[place], -0.8 * d[place] * reverse, 0.5 * d[place]]
        p[place + 1 : place + 1] = [0, -0.9 * p[place] * reverse, 0.2 * p[place]]
    return np.array(d), np.array(p)


places = st.sets(st.integers(3, 140), min_size=1, max_size=6)


@brief
@given(
    joint_curves(),
    any_method,
    st.sampled_from([0.001, 0.1, 25.4]),
    st.sampled_from([0.00981, 4.448, 1000]),
    st.booleans(),
)
def test_a_change_of_unit_scales_the_result(curve, method, length, force, slip):
    displacement, load = curve[0] + slip * (curve[0] > 0), curve[1]
    scale = {"kn_mm": force / length, "kn": force, "mm": length}
    expected = {
        name: value * next((by for unit, by in scale.items() if name.endswith(f"_{unit}")), 1)
        for name, value in results(displacement, load, method, slip_correction=slip).items()
    }
    sizes = {"max_displacement_mm": 30 * length, "fastener_diameter_mm": 12 * length}
    scaled = results(displacement * length, load * force, method, slip_correction=slip, **sizes)
    assert scaled == pytest.approx(expected, rel=1e-6)


@brief
@given(joint_curves(), any_method, places)
def test_mirroring_the_record_and_the_side_changes_nothing(curve, method, places):
    displacement, load = with_loops(*curve, places, reverse=True)
    assert results(-displacement, -load, method, side="negative") == results(
        displacement, load, method, side="positive"
    )


@brief
@given(joint_curves(), any_method, st.lists(st.floats(0.001, 0.999), max_size=50))
def test_collinear_points_change_nothing(curve, method, shares):
    displacement, load = curve
    denser = np.union1d(displacement, np.array(shares) * displacement[-1])
    filled = results(denser, np.interp(denser, displacement, load), method)
    assert filled == pytest.approx(results(displacement, load, method), rel=1e-6)


@brief
@given(joint_curves(), any_method, places, st.booleans())
def test_unloading_loops_change_little(curve, method, places, reverse):
    looped = results(*with_loops(*curve, places, reverse), method, side="positive")
    assert looped == pytest.approx(results(*curve, method), rel=0.02)


@brief
@given(joint_curves(), any_method, places)
def test_small_backward_slips_change_nothing(curve, method, places):
    displacement, load = curve
    at = np.array(sorted(places))
    slipped = (
        np.insert(displacement, at + 1, 0.99 * displacement[at]),
        np.insert(load, at + 1, 0.9 * load[at]),
    )
    assert results(*slipped, method) == pytest.approx(results(*curve, method))


readings = st.one_of(st.integers(-5, 40), st.floats(-50, 50), st.floats())


@settings(max_examples=600)
@given(st.lists(st.tuples(readings, readings), min_size=3, max_size=12), st.booleans(), st.booleans())
@pytest.mark.filterwarnings("error")
def test_no_accepted_curve_gives_a_negative_or_non_finite_value(points, in_order, slip):
    displacement, load = zip(*(sorted(points) if in_order else points), strict=True)
    try:
        result = evaluate(displacement, load, slip_correction=slip, fastener_diameter_mm=12)
    except InputError:
        return
    values = [*result.results.values(), *result.loads_at_set_displacements().values()]
    values += [cycle.damping for cycle in result.cycles]
    for fit in result.fits.values():
        values += fit.values().values()
        assert fit.py_kn is not None or fit.warnings
    assert all(value is None or (math.isfinite(value) and value >= 0) for value in values)
