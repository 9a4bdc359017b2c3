import statistics

import pytest

from evaluation.published import KNOWN_FAULTS
from joints.calc.validation import agreements
from joints.kinds import KINDS
from tests.joints.support import published_rows


def test_the_statistics_follow_from_the_printed_tables():
    ratios = [
        float(row["test_pmax_kn"]) / float(row["calc_p_double_kn"])
        for row in published_rows("dowel_joints.csv")
    ]
    strength = agreements(KINDS["dowel"])[0]
    assert strength.mean == pytest.approx(statistics.mean(ratios), abs=0.002)
    assert strength.cv == pytest.approx(statistics.stdev(ratios) / statistics.mean(ratios), abs=0.002)
    assert strength.worst == ("square-eucalyptus-E90", pytest.approx(27.6 / 33.7, abs=0.002))
    assert strength.highest == pytest.approx(16.0 / 12.0, abs=0.006)
    assert strength.overstated == sum(ratio < 1 for ratio in ratios)


@pytest.mark.django_db
def test_the_page_has_every_kind_and_every_known_fault(client):
    response = client.get("/validation/")
    assert all(f'id="{slug}"' in response.text for slug in KINDS)
    listed = {fault for section in response.context["sections"] for fault in section["faults"]}
    assert listed | set(response.context["material_faults"]) == set(KNOWN_FAULTS)
    assert "<b>0.52</b>" in response.text  # the kanawa's worst yield load, 15.1 / 29.2
