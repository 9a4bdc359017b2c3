import pytest

from evaluation.published import published_series
from joints.kinds import KINDS
from materials.library.tables import read_table
from tests.joints.kinds.clt.cases import check, statuses
from tests.joints.support import as_printed, warning_codes, with_example

SELECTED = [series for series in published_series() if "abr490" in series.printed]


@pytest.mark.parametrize("steel", ["ABR400", "ABR490"])
def test_table_1_2_1(steel):
    for row in read_table("anchor_bolts"):
        results = with_example("tension-bolt", anchor=f"{steel}-{row['size']}").outcome.results
        for load in ("py_kn", "pud_kn", "pub_kn"):
            assert results[f"anchor_{load}"] == as_printed(row[f"{steel.lower()}_{load}"]), row["size"]


def test_the_notifications_lower_pub_is_taken_only_on_request():
    def checked(**more):
        return with_example("tension-bolt", anchor="ABR490-M20", tested_pu_kn=137, **more)

    assert (statuses(checked())["ductility"], checked().outcome.results["largest_abr490"]) == ("ng", "M16")
    by_notice = checked(notice_pub=True)
    assert by_notice.outcome.results["anchor_pub_kn"] == 135
    assert (statuses(by_notice)["ductility"], by_notice.outcome.results["largest_abr490"]) == ("ok", "M20")


def test_all_34_selections_follow_from_each_series_own_limit():
    assert len(SELECTED) == 17
    for series in SELECTED:
        inputs = KINDS[series.kind].tested_inputs(series)
        checked = check(series.kind, **inputs, tested_pu_kn=series.lower_limits["pu_kn"])
        for steel in ("abr400", "abr490"):
            assert checked.outcome.results[f"largest_{steel}"] == series.printed[steel], series.code
        assert "user_tested_value" in warning_codes(checked)


def test_a_tested_tension_bolt_selects_as_the_report_does_with_no_more_input():
    by_code = {series.code: series for series in published_series("tension-bolt")}
    for code, series in by_code.items():
        printed = by_code["SM6077" if code == "SM6077R" else code].printed  # tested twice
        results = check("tension-bolt", **series.inputs).outcome.results
        assert (results["largest_abr400"], results["largest_abr490"]) == (
            printed["abr400"],
            printed["abr490"],
        )


def test_timber_weaker_than_every_anchor_has_none():
    checked = with_example("tension-bolt", tested_pu_kn=80)
    results = checked.outcome.results
    assert (results["largest_abr400"], results["largest_abr490"]) == ("M16", None)
    assert "no_ductile_anchor" in warning_codes(checked)


@pytest.mark.parametrize("slug", ["drift-pin", "shear-fitting"])
def test_a_low_test_result_limits_the_allowable_load_and_takes_the_moisture_factor(slug):
    checked = with_example(slug, tested_pu_kn=90, moisture="always_wet")
    results = checked.outcome.results
    assert (results["ultimate_kn"], results["allowable_kn"]) == pytest.approx((0.7 * 90, 0.7 * 60))
    assert (checked.outcome.governing_mode, checked.verdict) == ("tested_ultimate", "ng")
