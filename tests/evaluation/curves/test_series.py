import csv
import math
from pathlib import Path

import pytest

from evaluation import published
from evaluation.curves import describe, evaluate, summarise_series
from shiguchi.core.errors import InputError
from tests.evaluation.curve_samples import DISPLACEMENT, LOAD, codes


def table(name):
    with (Path(published.__file__).parent / "data" / name).open(encoding="utf-8") as rows:
        return list(csv.DictReader(rows))


def test_every_printed_statistic_of_the_clt_joint_report_follows_from_its_specimens():
    specimens, printed = table("clt_joint_specimens.csv"), table("clt_joint_statistics.csv")
    assert len(printed) == 138
    for row in printed:
        found = describe(
            [
                float(specimen[row["quantity"]])
                for specimen in specimens
                if specimen["series"] == row["series"]
                and (specimen["specimen"] != "H" or row["with_specimen_h"] == "yes")
            ]
        )
        expected = [float(row[name]) for name in ("n", "mean", "sd", "lower_5pct")]
        assert [found.n, found.mean, found.sd, found.lower_5pct] == pytest.approx(expected, abs=0.5), row


@pytest.mark.parametrize(("n", "k"), [(3, 3.152), (4, 2.681), (5, 2.463), (6, 2.336)])
def test_the_tabulated_factors(n, k):
    assert describe(range(100, 100 + n)).k_5pct == pytest.approx(k, abs=0.0005)


def test_three_values_by_hand():
    found = describe([9, 10, 11])
    assert (found.mean, found.sd, found.cv) == pytest.approx((10, 1, 0.1))
    assert (found.lower_5pct, found.lower_50pct) == pytest.approx((10 - 3.152, 10 - 0.471), abs=0.001)
    assert codes(found) == ["few_specimens"]


def test_en_14358_assumes_some_scatter():
    assert describe([10] * 3).en14358_5pct == pytest.approx(10 * math.exp(-3.152 * 0.05), rel=1e-4)
    assert describe([5, 10, 20]).en14358_5pct == pytest.approx(10 / 2**3.152, rel=1e-3)


@pytest.mark.parametrize(("values", "code"), [([5], "too_few_specimens"), ([1, 10, 19], "limit_unusable")])
def test_no_usable_limit(values, code):
    found = describe(values)
    assert found.lower_5pct is None
    assert code in codes(found)


def specimens(**columns):
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


@pytest.mark.parametrize(
    ("pmax", "strength", "governing"),
    [([30, 30, 30], 6.848, "py_kn"), ([10.5, 12, 13.5], 4.848, "two_thirds_pmax_kn")],
)
def test_the_reference_strength_is_the_lower_of_two_limits(pmax, strength, governing):
    summary = summarise_series(specimens(py_kn=[9, 10, 11], pmax_kn=pmax), alpha=0.8)
    found = summary.reference_strength_kn, summary.allowable_kn, summary.joint_multiplier
    assert found == pytest.approx((strength, 0.8 * strength, 0.8 * strength / 5.3), abs=0.001)
    assert summary.governed_by == governing


def test_an_unusable_limit_is_not_replaced_by_the_other():
    summary = summarise_series(specimens(py_kn=[1, 10, 19], pmax_kn=[30, 30, 30]))
    assert (summary.reference_strength_kn, summary.joint_multiplier) == (None, None)
    assert "limit_unusable" in codes(summary)


def test_each_quantity_takes_its_own_limit():
    summary = summarise_series(specimens(k_kn_mm=[9, 10, 11], du_mm=[20, 15, 30], pu_kn=[9, None, 11]))
    assert summary.design_values == pytest.approx({"k_kn_mm": 9.529, "du_mm": 15, "pu_kn": None}, abs=0.001)
    assert "values_missing" in codes(summary)


def test_loads_at_set_displacements_stop_at_the_first_failure():
    runs = [
        evaluate(
            DISPLACEMENT[:count], [load * factor for load in LOAD[:count]], set_displacements_mm=(3, 14, 15)
        )
        for count, factor in ((8, 0.9), (6, 1), (8, 1.1))
    ]
    summary = summarise_series(
        [run.results for run in runs], loads_at=[run.loads_at_set_displacements() for run in runs]
    )
    limits = {at: loads.lower_50pct for at, loads in summary.load_at.items()}
    assert limits == pytest.approx({3: 15 * 0.9529, 14: 20 * 0.9529}, rel=1e-4)


@pytest.mark.parametrize("alpha", [0, 1.1, math.nan])
def test_alpha_only_reduces(alpha):
    with pytest.raises(InputError, match="alpha"):
        summarise_series([], alpha=alpha)
