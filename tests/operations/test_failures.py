import sqlite3
from contextlib import closing

import pytest
from django.db import Error as DatabaseError
from django.db import OperationalError, connection, transaction
from django.test import Client

from shiguchi.web.database_errors import is_outage
from tests.operations.sites import problem


@pytest.fixture
def failing(db, monkeypatch):
    """A client of a site whose every request raises the error given."""

    def make(error):
        def fail(*arguments):
            raise error

        monkeypatch.setattr("django.middleware.common.CommonMiddleware.process_request", fail)
        return Client(raise_request_exception=False, headers={"Accept-Language": "ja"})

    return make


@pytest.mark.parametrize(
    ("error", "status", "code", "words"),
    [
        (ZeroDivisionError("private"), 500, "server_error", "サーバーでエラー"),
        (OperationalError("private"), 503, "database_unavailable", "データベースが応答しません"),
    ],
)
def test_a_failure_is_told_without_the_database(
    failing, django_assert_num_queries, error, status, code, words
):
    client = failing(error)
    client.cookies["sessionid"] = "x" * 32
    with django_assert_num_queries(0):
        page, reply = client.get("/"), client.get("/api/v1/series/")
    assert (page.status_code, words in page.text, 'lang="ja"' in page.text) == (status, True, True)
    assert problem(reply) == (status, code)
    assert "private" not in page.text + reply.text


def test_a_wrong_query_is_not_an_outage(db):
    with pytest.raises(DatabaseError) as raised, transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SELECT * FROM no_such_table")
    assert not is_outage(raised.value)


def test_a_database_file_that_cannot_be_read_is_an_outage(tmp_path):
    (path := tmp_path / "site").write_text("not a database" * 100)
    with closing(sqlite3.connect(path)) as broken, pytest.raises(sqlite3.Error) as raised:
        broken.execute("SELECT * FROM sqlite_master")
    error = DatabaseError()
    error.__cause__ = raised.value
    assert is_outage(error)


def test_a_form_without_its_csrf_token_says_what_to_do(member):
    client = Client(enforce_csrf_checks=True)
    page = client.post("/accounts/login/")
    assert (page.status_code, "reload the page" in page.text) == (403, True)
    client.force_login(member("lab"), backend="django.contrib.auth.backends.ModelBackend")
    assert problem(client.post("/api/v1/series/", {}, "application/json")) == (403, "permission_denied")


def test_an_unknown_host_names_the_setting(client):
    page = client.get("/", headers={"Host": "shiguchi.example"})
    assert (page.status_code, "SHIGUCHI_PUBLIC_URL" in page.text) == (400, True)
