from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client

from tests.conftest import PASSWORD


@pytest.fixture
def client_of():
    def make(user):
        client = Client()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        return client

    return make


@pytest.fixture
def sign_up(db):
    """Posts a new account to a link, from a browser of its own."""

    def post(link, username="new", password=PASSWORD, **fields):
        return Client().post(
            link, {"username": username, "password1": password, "password2": password, **fields}
        )

    return post


@pytest.fixture
def race(transactional_db):
    """Runs the calls at once, each on a connection of its own, and returns what they return."""

    def run(*calls):
        start = Barrier(len(calls))

        def runner(call):
            try:
                connection.ensure_connection()
                start.wait(timeout=60)
                return call()
            finally:
                connection.close()

        with ThreadPoolExecutor(len(calls)) as pool:
            return list(pool.map(runner, calls))

    return run
