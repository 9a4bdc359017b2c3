import doctest

import pytest

from evaluation import curves
from evaluation.curves import evaluate
from shiguchi.core.errors import InputError
from tests.evaluation.curve_samples import BY_HAND, DISPLACEMENT, LOAD, codes


def example(**choices):
    return evaluate(DISPLACEMENT, LOAD, **choices)


def test_the_package_example_runs():
    assert doctest.testmod(curves) == (0, 2)


def test_the_perfect_elasto_plastic_model():
    result = example()
    assert result.results == pytest.approx(BY_HAND | {"k_initial_kn_mm": 8}, rel=1e-4)
    assert (codes(result), result.du_basis, result.loading) == ([], "load_drop", "monotonic")


def test_the_cap_cuts_the_envelope_between_points():
    result = example(max_displacement_mm=11)
    assert (result.fit.pmax_kn, result.fit.du_mm, result.du_basis) == (19.5, 11, "cap")
    assert codes(result) == ["peak_beyond_cap"]


def test_a_record_that_stops_early_fails_at_its_last_point():
    result = evaluate(DISPLACEMENT[:-1], LOAD[:-1])
    assert (result.fit.du_mm, result.du_basis) == (20, "end_of_record")


def test_the_first_fall_to_four_fifths_counts_though_the_load_recovers():
    assert evaluate([0, 1, 4, 6, 8, 12], [0, 10, 20, 12, 19, 5]).fit.du_mm == pytest.approx(5)


def test_a_straight_line_has_no_yield_point():
    result = evaluate([0, 1, 2, 3], [0, 10, 20, 30])
    assert (result.fit.py_kn, result.fit.pu_kn, result.fit.mu) == pytest.approx((12, 30, 1))
    assert codes(result) == ["yield_point_not_found"]


def test_an_s_shaped_curve_has_no_pu_and_suggests_slip_correction():
    # K = 8/3.4, so the triangle up to δu holds 118 against the envelope's 130.
    result = evaluate([0, 3, 4, 10], [0, 0, 20, 20])
    assert result.fit.py_kn == pytest.approx(8)
    assert (result.fit.pu_kn, result.fit.mu, result.fit.ds) == (None, None, None)
    assert codes(result) == ["initial_slip", "yield_point_not_found", "ultimate_load_not_found"]


def test_pu_above_pmax_is_flagged():
    # K = 8/2.4 and S = 150, so Pu = 22.8.
    result = evaluate([0, 2, 3, 10], [0, 0, 20, 20])
    assert "pu_above_pmax" not in codes(example())
    assert result.fit.pu_kn == pytest.approx(8 / 2.4 * (10 - (100 - 2 * 150 * 2.4 / 8) ** 0.5))
    assert "pu_above_pmax" in codes(result)


@pytest.mark.parametrize("slip", [3, 28, 100])
def test_slip_correction_recovers_the_curve_and_caps_after_the_shift(slip):
    result = evaluate([0, *(d + slip for d in DISPLACEMENT)], [0, *LOAD], slip_correction=True)
    expected = BY_HAND | {"k_kn_mm": 18.434 / (2.7651 + slip), "slip_mm": slip, "k_initial_kn_mm": 8}
    assert result.results == pytest.approx(expected, rel=1e-4)


def test_slip_correction_never_stiffens_a_curve_without_slip():
    concave = [0, 0.2, 2, 10], [0, 4, 15, 20]
    assert evaluate(*concave, slip_correction=True).results == evaluate(*concave).results | {"slip_mm": 0}


def test_the_offset_yield_load():
    # 8(δ - 0.6) = 9 + 2δ at δ = 2.3.
    results = example(method="offset", fastener_diameter_mm=12).results
    expected = {"py_kn": 13.6, "py5_kn": 13.6, "dy_mm": 2.3, "pu_kn": 18.434, "pu_over_py5": 18.434 / 13.6}
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("diameter", "code"), [(300, "offset_past_peak"), (600, "offset_not_reached")])
def test_an_offset_that_misses_the_rising_branch(diameter, code):
    result = example(method="offset", fastener_diameter_mm=diameter)
    assert codes(result) == [code]
    assert (result.fit.py_kn is None) == (code == "offset_not_reached")


def test_astm_e2126():
    fit = example(method="eeep").fit
    assert (fit.k_kn_mm, fit.py_kn, fit.mu) == pytest.approx((8, 18.229, 23 * 8 / 18.229), rel=1e-4)


def test_astm_e2126_falls_back_on_85_percent():
    result = evaluate([0, 3, 4.2, 10], [0, 0, 16, 20], method="eeep")
    assert result.fit.py_kn == pytest.approx(17)
    assert "equal_area_not_found" in codes(result)


def test_en_12512():
    # The tangent of slope 8/6 touches at (4, 17) and meets P = 8δ at δ = 1.75.
    fit = example(method="en12512").fit
    assert (fit.py_kn, fit.dy_mm, fit.mu) == pytest.approx((14, 1.75, 23 / 1.75))


def test_embedment_along_the_grain_is_pu_up_to_5_mm_over_the_area():
    result = example(test_type="embedment_parallel", area_mm2=1800)
    assert result.fit.du_mm == 5
    assert result.results["strength_n_mm2"] == pytest.approx(example(max_displacement_mm=5).fit.pu_kn / 1.8)


def test_embedment_across_the_grain_takes_pu_with_the_offset_stiffness():
    # Py = 12 at 2.2 mm, where 10(δ - 1) meets the curve. Up to 15 mm, S = 5 + 13.2 + 204.8.
    curve = [0, 1, 2.2, 15, 20], [0, 10, 12, 20, 23]
    result = evaluate(*curve, test_type="embedment_perpendicular", area_mm2=1000, fastener_diameter_mm=20)
    stiffness = 12 / 2.2
    pu = stiffness * (15 - (225 - 2 * 223 / stiffness) ** 0.5)
    assert (result.fit.py_kn, result.fit.k_kn_mm, result.results["strength_n_mm2"]) == pytest.approx(
        (12, stiffness, pu)
    )


def test_embedment_in_clt_is_capped_at_15_mm():
    assert example(test_type="embedment_clt", area_mm2=1800).fit.du_mm == 15


def test_rolling_shear_is_pmax_over_the_glued_area():
    """Specimen SS30BS-1 of the CLT joint report 2020: 42.2 kN on 29,280 mm² is printed as 1.44."""
    result = evaluate([0, 20, 40, 50], [0, 30, 42.2, 20], test_type="rolling_shear", area_mm2=29280)
    assert result.results["strength_n_mm2"] == pytest.approx(1.44, abs=0.005)


@pytest.mark.parametrize(
    ("choices", "field"),
    [
        ({"method": "offset"}, "fastener_diameter_mm"),
        ({"method": "secant"}, "method"),
        ({"side": "left"}, "side"),
        ({"max_displacement_mm": 0}, "max_displacement_mm"),
        ({"max_displacement_mm": float("nan")}, "max_displacement_mm"),
        ({"max_displacement_mm": 0.001}, "max_displacement_mm"),
        ({"test_type": "rolling_shear"}, "area_mm2"),
        ({"area_mm2": 100}, "area_mm2"),
        ({"test_type": "embedment_clt", "area_mm2": 100, "method": "eeep"}, "method"),
        ({"cut_after_point": 9}, "cut_after_point"),
        ({"cut_after_point": 2}, "cut_after_point"),
        ({"removed_points": (0,)}, "removed_points"),
    ],
)
def test_a_bad_choice_names_its_field(choices, field):
    with pytest.raises(InputError) as refusal:
        example(**choices)
    assert list(refusal.value.as_json()) == [field]
