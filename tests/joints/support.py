import csv
from pathlib import Path

import pytest
from hypothesis import strategies as st

import evaluation.published
from joints.calc import fields
from joints.calc.check import run_check
from joints.kinds import KINDS
from materials.library import published_library
from shiguchi.core.errors import InputError


def published_rows(name):
    with (Path(evaluation.published.__file__).parent / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def as_printed(text, places=None):
    """Equal within half a unit of the last printed digit."""
    places = len(text.partition(".")[2]) if places is None else places
    return pytest.approx(float(text), abs=0.5 * 10**-places + 1e-9)


def with_example(slug, **changes):
    """The kind's example with some inputs changed; None takes one out."""
    return run_check(KINDS[slug], {**KINDS[slug].example, **changes})


def refusal(slug, **changes):
    with pytest.raises(InputError) as raised:
        with_example(slug, **changes)
    return {problem.field: problem.code for problem in raised.value.problems}


def warning_codes(check):
    return {notice.code for notice in check.warnings}


def accepted_values(field):
    if isinstance(field, fields.NumberList):
        return st.lists(st.floats(field.low, field.high), min_size=1, max_size=min(field.longest, 8))
    if isinstance(field, fields.Integer):
        return st.integers(int(field.low), int(field.high))
    if isinstance(field, fields.Number):
        return st.floats(field.low, field.high) | st.sampled_from([field.low, field.high])
    return st.sampled_from(list(field.options(published_library())))


@st.composite
def varied_inputs(draw, kind):
    """The example with a few inputs, or many, moved anywhere within their declared ranges."""
    names = draw(st.lists(st.sampled_from(list(kind.inputs.fields)), unique=True))
    return {**kind.example, **{name: draw(accepted_values(kind.inputs.fields[name])) for name in names}}
