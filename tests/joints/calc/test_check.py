import dataclasses
import subprocess
import sys

import pytest

from joints.calc.check import run_check
from joints.calc.outcome import Outcome, Rule
from joints.kinds import KINDS
from shiguchi.core.errors import InputError
from shiguchi.core.text import _
from tests.joints.support import refusal, with_example


def distance(provided):
    return Rule.at_least("end", _("Load"), required=7 * 16.1, provided=provided, unit="mm")


def checked(outcome, demand_kn=None):
    kind = dataclasses.replace(KINDS["kanawa"], compute=lambda inputs, working: outcome)
    return run_check(kind, {**kind.example, "demand_kn": demand_kn})


@pytest.mark.parametrize(
    ("demand_kn", "rules", "verdict"),
    [
        (10, [], "ok"),
        (10.001, [], "ng"),
        (None, [], None),
        (5, [distance(112.7)], "ok"),
        (5, [distance(112.6)], "ng"),
        (None, [distance(112.6)], "ng"),
        (5, [distance(None)], None),
        (11, [distance(None)], "ng"),
    ],
)
def test_verdict(demand_kn, rules, verdict):
    assert checked(Outcome({}, allowable=10_000, rules=rules), demand_kn).verdict == verdict


def test_a_check_that_was_not_made_warns():
    check = checked(Outcome({}, allowable=10_000, rules=[distance(None)]), 5)
    assert [notice.code for notice in check.warnings] == ["check_not_made"]


@pytest.mark.parametrize(
    "outcome",
    [Outcome({}, allowable=0.0), Outcome({}, allowable=-1.0), Outcome({"x": float("nan")}, allowable=1.0)],
)
def test_an_impossible_result_is_refused(outcome):
    with pytest.raises(InputError, match="no physically possible result"):
        checked(outcome, 5)


def test_each_value_has_its_origin():
    found = with_example("kanawa", fs_n_mm2=2).reading.found
    assert found["fs_n_mm2"][:2] == (2, "given")
    assert found["fb_n_mm2"][:2] == (22.2, "library")
    assert found["key_width_mm"][:2] == (18, "default")


def test_all_problems_are_reported_at_once_and_only_at_their_cause():
    assert refusal("kanawa", species="oak", width_mm=0, depth_mm=None, lenght_mm=1) == {
        "species": "unknown_grade",
        "width_mm": "out_of_range",
        "depth_mm": "required",
        "lenght_mm": "unknown_field",
    }


def test_a_check_runs_from_python_without_django():
    program = (
        "import shiguchi, sys;"
        "reply = shiguchi.check('kanawa', species='sugi', width_mm=150, depth_mm=180, length_mm=480);"
        "print(reply['results']['allowable_kn'], reply['evidence'][0]['series'], 'django' in sys.modules)"
    )
    printed = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert printed.split() == ["24.0", "S-180-480", "False"]
