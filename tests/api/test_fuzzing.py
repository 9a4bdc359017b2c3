"""Schemathesis on every route, with and without a token: no 500, and no reply outside the schema.

For a longer run: `FUZZ_EXAMPLES=300 pytest tests/api/test_fuzzing.py`.
"""

import os

import pytest
import schemathesis
from django.contrib.auth.models import AnonymousUser
from django.db import transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from joints.calc.inputs import read_inputs
from joints.kinds import KINDS
from materials.services import library_for
from tests.api.prepared import JSON, OPERATIONS, examples_of

pytestmark = pytest.mark.django_db
EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "8"))
CHECKS = [
    schemathesis.checks.not_a_server_error,
    schemathesis.checks.status_code_conformance,
    schemathesis.checks.content_type_conformance,
    schemathesis.checks.response_schema_conformance,
]


def send(case, headers):
    """Undone afterwards, so that the next case finds the records too."""
    with transaction.atomic():
        reply = case.call_and_validate(headers=headers, checks=CHECKS)
        transaction.set_rollback(True)
    return reply


def near_the_example(case, prepared, random):
    """A random body seldom passes validation, so a few of its fields are tried in one that works."""
    for media_type, example in examples_of(case.operation.method.upper(), case.path):
        if media_type == case.media_type and isinstance(case.body, dict) and case.body:
            for count in (1, 1, 3):
                changes = random.sample(list(case.body.items()), min(count, len(case.body)))
                yield prepared.with_own_ids(example) | dict(changes)


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_no_request_gets_a_reply_outside_the_schema(prepared, contract, method, path):
    operation = contract[path][method]
    modes = list(GenerationMode) if operation.body or operation.query else [GenerationMode.POSITIVE]
    cases = st.one_of([operation.as_strategy(generation_mode=mode) for mode in modes])

    @settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(case=cases, random=st.randoms(use_true_random=True))
    def fuzz(case, random):
        # The prepared token and ids take the place of generated ones only after those were tried.
        case.headers.pop("Authorization", None)
        if own_ids := prepared.path_parameters(path):
            send(case, prepared.headers)
            case.path_parameters = own_ids
        send(case, {})
        send(case, prepared.headers | {"Accept-Language": "ja"})
        for body in list(near_the_example(case, prepared, random)):
            case.body = body
            send(case, prepared.headers)

    fuzz()


@pytest.mark.parametrize("odd", [{"a": [1]}, ["1", "2"], "\x00", 10**400], ids=lambda odd: type(odd).__name__)
def test_no_route_repeats_an_odd_input_that_it_did_not_use(prepared, contract, odd):
    """The schema cannot name the inputs nested in these bodies, so Schemathesis would not find them."""
    kind = KINDS["bolt"]
    unused = read_inputs(kind.inputs, kind.example, library_for(AnonymousUser())).inapplicable
    assert unused
    inputs = dict(kind.example) | dict.fromkeys(unused, odd)
    check = {"kind": "bolt", "inputs": inputs}
    bodies = {
        "checks/batch": {"checks": [check]},
        "checks/bolt/standards": inputs,
        "design": {"kind": "bolt", "inputs": inputs | {"demand_kn": 10}, "keep": [], "limit": 1},
        "sweep": check | {"vary": "load_duration"},
        "series": check | {"code": "Odd"},
        "saved-checks": check | {"project": prepared.live["projects"]},
    }
    for route, body in bodies.items():
        case = contract[f"/api/v1/{route}/"]["POST"].Case(body=body, media_type=JSON)
        reply = send(case, prepared.headers)
        refused = {name.removeprefix("inputs.") for name in reply.json().get("errors", ())}
        assert refused <= set(unused), reply.text
