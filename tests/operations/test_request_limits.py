import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import OperationalError
from hypothesis import given
from hypothesis import strategies as st

from shiguchi.core.errors import InputError
from shiguchi.web import request_counts
from shiguchi.web.body_limit import body_limit_middleware
from shiguchi.web.json_bodies import parse_json
from shiguchi.web.models import RequestCount
from shiguchi.web.request_counts import RequestCounts
from tests.operations.sites import MB, problem

STATISTICS, EVALUATE = "/api/v1/statistics/", "/api/v1/evaluate/"
VALUES = b'{"values": [10, 11, 12]}'


def send(client, body, path=STATISTICS, content_type="application/json"):
    return client.generic("POST", path, body, CONTENT_TYPE=content_type)


def test_a_body_may_be_as_large_as_its_route_allows(client):
    assert send(client, VALUES.ljust(2 * MB)).json()["mean"] == 11
    assert problem(send(client, VALUES.ljust(2 * MB + 1))) == (413, "body_too_large")
    assert problem(send(client, VALUES.ljust(21 * MB), EVALUATE)) == (400, "unknown_field")


def test_a_form_that_is_too_large_gets_a_page(client):
    page = client.post("/language/", {"next": "x" * 21 * MB}, headers={"Accept-Language": "ja"})
    assert (page.status_code, "上限の20 MB" in page.text) == (413, True)
    assert client.post("/language/", {"next": [""] * 10_001}).status_code == 413


@pytest.mark.parametrize("path", [STATISTICS, EVALUATE])
@pytest.mark.parametrize(
    ("body", "code"),
    [
        (b'{"load_kn": [1], "load_kn": [2]}', "duplicate_field"),
        (b'{"a": [{"b": 1, "\\u0062": 1}]}', "duplicate_field"),
        (b'{"\\ud800": 1, "\\ud800": 1}', "duplicate_field"),
        (b'{"a":' * 33 + b"1" + b"}" * 33, "too_deep"),
        (b"[" * 100_000, "too_deep"),
        (b'{"values": [1,]}', "parse_error"),
        (b'{"values": [' + b"9" * 5000 + b"]}", "parse_error"),
        (b'{"\xff": 1}', "parse_error"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_json_is_a_400(client, path, body, code):
    assert problem(send(client, body, path)) == (400, code)


def test_an_object_has_at_most_200_keys(client):
    replies = [send(client, json.dumps(dict.fromkeys(range(count)))) for count in (200, 201)]
    assert (len(replies[0].json()["errors"]), problem(replies[1])) == (200, (413, "too_many_keys"))


def test_large_bodies_take_turns(rf, settings):
    settings.MAX_BODY_BYTES, settings.ONE_AT_A_TIME_BYTES = 1, 10
    inside, most = [], []

    def view(request):
        inside.append(request)
        time.sleep(0.2)
        most.append(len(inside))
        inside.pop()

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(body_limit_middleware(view), [rf.post("/", {"text": "long enough"})] * 3))
    assert most == [1, 1, 1]


@pytest.mark.parametrize(
    ("encoding", "declared"),
    [("utf-8-sig", ""), ("cp932", "; charset=cp932"), ("utf-8", "; charset=punycode")],
)
def test_json_is_read_in_its_declared_charset_or_else_utf8(client, encoding, declared):
    body = '{"values": ["１０", 11, 12]}'.encode(encoding)
    assert send(client, body, content_type=f"application/json{declared}").json()["mean"] == 11


@given(st.lists(st.booleans(), max_size=40), st.text('[]{}",:\\'))
def test_depth_counts_nesting_and_not_brackets_in_text(levels, data):
    for is_list in levels:
        data = [0, data, "["] if is_list else {"{": data}
    if len(levels) <= 32:
        assert parse_json(json.dumps(data)) == data
    else:
        with pytest.raises(InputError, match="32 levels"):
            parse_json(json.dumps(data))


@pytest.fixture
def no_exchange(db, monkeypatch):
    monkeypatch.setattr(RequestCounts, "_start_exchanging", lambda self: setattr(self, "_exchanging", True))


@pytest.fixture
def clock(no_exchange, monkeypatch):
    now = [60 * 1000 + 42.5]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return now


def test_requests_past_the_rate_wait_for_the_next_minute(client, settings, clock):
    settings.RATE_LIMIT = 3
    assert [send(client, VALUES).status_code for _ in range(3)] == [200] * 3
    refused = send(client, VALUES)
    assert (problem(refused), refused["Retry-After"]) == ((429, "throttled"), "18")
    assert "Try again in 18 s" in client.get("/").text
    assert client.get("/", headers={"X-Forwarded-For": "192.0.2.1"}).status_code == 429
    assert client.get("/", REMOTE_ADDR="192.0.2.1").status_code == 200
    assert client.get("/healthz").status_code == 200
    clock[0] += 18
    assert send(client, VALUES).status_code == 200


def test_large_requests_have_a_rate_of_their_own(client, settings, clock):
    settings.RATE_LIMIT, settings.LARGE_REQUEST_RATE_LIMIT = 100, 1
    sizes = [MB + 1, MB + 1, MB]
    assert [send(client, VALUES.ljust(size)).status_code for size in sizes] == [200, 429, 200]


def test_a_request_writes_nothing_and_reads_once_a_minute(no_exchange, django_assert_num_queries):
    counts = RequestCounts()
    with django_assert_num_queries(1) as queries:
        assert [counts.add("a", 7) for _ in range(50)][-1] == 50
    assert queries[0]["sql"].startswith("SELECT")


def test_processes_add_their_counts_up_and_forget_old_minutes(no_exchange):
    first, second = RequestCounts(), RequestCounts()
    assert [each.add("a", 7) for each in (first, first, second)] == [1, 2, 1]
    for each in (first, second, first):
        each.exchange()
    assert [each.add("a", 7) for each in (first, second, RequestCounts())] == [4, 4, 4]
    assert first.add("a", 9) == 1
    first.exchange()
    assert list(RequestCount.objects.values_list("minute", "requests")) == [(9, 1)]


def test_a_process_that_was_idle_asks_for_the_count_again(no_exchange):
    idle = RequestCounts()
    idle.add("a", 7)
    idle.exchange()
    idle._exchanging = False
    RequestCount.objects.update(requests=60)
    assert idle.add("a", 7) == 61


def test_counting_goes_on_without_the_database(no_exchange, monkeypatch):
    def down(**filters):
        raise OperationalError

    monkeypatch.setattr(request_counts.RequestCount.objects, "filter", down)
    counts = RequestCounts()
    assert [counts.add("a", 7), counts.add("a", 7)] == [1, 2]
