"""Every route is called as its example shows. Only the ids are changed, to those of the prepared records."""

import jsonschema
import pytest
import schemathesis

from shiguchi.web.api_docs import openapi_schema
from tests.api.prepared import OPERATIONS, described, examples_of

pytestmark = pytest.mark.django_db
CHECKS = [
    schemathesis.checks.status_code_conformance,
    schemathesis.checks.content_type_conformance,
    schemathesis.checks.response_schema_conformance,
]
EXAMPLES = [
    pytest.param(method, path, media_type, body, id=f"{method} {path} {media_type or ''}".strip())
    for method, path in OPERATIONS
    for media_type, body in examples_of(method, path) or [(None, None)]
]


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_each_kind_of_body_has_an_example_that_fits_its_schema(method, path):
    for media_type, body in described(method, path).get("requestBody", {}).get("content", {}).items():
        assert body.get("examples"), media_type
        schema = body["schema"] | {"components": openapi_schema()["components"]}
        for example in body["examples"].values():
            jsonschema.Draft202012Validator(schema).validate(example["value"])


@pytest.mark.parametrize(("method", "path", "media_type", "body"), EXAMPLES)
def test_the_example_works(prepared, contract, method, path, media_type, body):
    content = {} if body is None else {"media_type": media_type, "body": prepared.with_own_ids(body)}
    case = contract[path][method].Case(path_parameters=prepared.path_parameters(path), **content)
    reply = case.call(headers=prepared.headers)

    assert 200 <= reply.status_code < 300, reply.text
    case.validate_response(reply, checks=CHECKS)
    if "json" in reply.headers.get("content-type", [""])[0]:
        rows = reply.json().get("results") if isinstance(reply.json(), dict) else None
        # A batch or an upload answers 200 even if it refuses every row.
        if isinstance(rows, list):
            assert [row["errors"] for row in rows if row.get("errors")] == []


def test_every_published_record_fits_the_schema(prepared, contract):
    for resource in ("materials", "series", "specimens"):
        listing = contract[f"/api/v1/{resource}/"]["GET"].Case(query={"page_size": 1000})
        records = listing.call_and_validate(checks=CHECKS).json()["results"]
        assert len(records) > 50
        for record in records[:: 1 if resource == "series" else 10]:
            case = contract[f"/api/v1/{resource}/{{id}}/"]["GET"].Case(path_parameters={"id": record["id"]})
            assert case.call_and_validate(checks=CHECKS).status_code == 200
