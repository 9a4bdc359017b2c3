import json
import math

import pytest
from rest_framework.response import Response

from joints.calc.check import run_check
from joints.calc.reply import reply
from joints.calc.traced import named
from joints.kinds import KINDS
from shiguchi.web.calculation_json import CalculationRenderer


def rendered(data, status=200, media_type="application/json"):
    return CalculationRenderer().render(data, media_type, {"response": Response(status=status)})


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_check_reads_as_the_standard_library_writes_it(kind):
    data = reply(run_check(kind, kind.example, printed=True), "ja")
    assert repr(json.loads(rendered(data))) == repr(json.loads(json.dumps(data, allow_nan=False)))


@pytest.mark.parametrize("value", [named("x", 0.1 + 0.2), "\ud800", 10**30])
def test_values_that_orjson_lacks_are_kept(value):
    assert json.loads(rendered({"value": value})) == {"value": value}


def test_an_error_may_quote_a_nan():
    assert rendered([math.nan], status=400) == b"[NaN]"


def test_indenting_can_be_asked_for():
    assert rendered([1], media_type="application/json; indent=2") == b"[\n  1\n]"
