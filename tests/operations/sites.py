"""Real sites for tests: each has a data directory and a database, and runs commands as processes."""

import os
import re
import socket
import subprocess
import sys
import threading
import time
import uuid
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import psycopg2
import pytest
import requests

PASSWORD = "sample-site-password"  # the stored sites of past releases hold it
ROOT = Path(__file__).parents[2]
SHIGUCHI = [sys.executable, "-m", "shiguchi"]
DATABASE_URL = os.environ.get("DATABASE_URL", "")
HAS_POSTGRESQL = DATABASE_URL.startswith("postgres")
TIMEOUT = 240
MB = 2**20

needs_postgresql = pytest.mark.skipif(not HAS_POSTGRESQL, reason="DATABASE_URL names no PostgreSQL")
# These choose their own database, so the suite's run on PostgreSQL would only repeat them.
once = pytest.mark.skipif(HAS_POSTGRESQL, reason="covered by the run without DATABASE_URL")


class Site:
    def __init__(self, folder, **variables):
        self.folder = folder
        own = ("SHIGUCHI_", "DATABASE_URL", "DJANGO_", "PORT")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(own)}
        self.environment |= {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "PORT": "0",
            "SHIGUCHI_DATA_DIR": str(folder),
            "SHIGUCHI_WORKERS": "1",
            "SHIGUCHI_PASSWORD": PASSWORD,
            **variables,
        }

    def attempt(self, *arguments, command=SHIGUCHI, stdin=b"", **variables):
        """Gives the exit status, the output as bytes and the messages as text."""
        done = subprocess.run(
            [*command, *map(str, arguments)],
            cwd=ROOT,
            env=self.environment | variables,
            input=stdin,
            capture_output=True,
            timeout=TIMEOUT,
        )
        return done.returncode, done.stdout, done.stderr.decode()

    def run(self, *arguments, **options):
        status, output, messages = self.attempt(*arguments, **options)
        assert status == 0, messages
        return output

    def python(self, code):
        return self.run("manage", "shell", "--no-imports", "-c", code).decode()

    def add_admin(self, name="boss"):
        """Gives an API token."""
        self.run("create-user", name, "--team", f"Team of {name}")
        return self.run("create-token", name).decode().strip()

    @contextmanager
    def starting(self, *arguments, command=(*SHIGUCHI, "serve"), **options):
        """Returns at once, so that two servers can start together."""
        log = self.folder.with_name(f"{self.folder.name}-{uuid.uuid4().hex}.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *arguments],
                cwd=ROOT,
                env=self.environment,
                stdout=output,
                stderr=output,
                **options,
            )
        try:
            yield Server(process, log)
        finally:
            process.terminate()
            process.wait(TIMEOUT)


class Server:
    def __init__(self, process, log):
        self.process, self._log = process, log

    @property
    def log(self):
        return self._log.read_text()

    @property
    def url(self):
        deadline = time.monotonic() + TIMEOUT
        while not (found := re.search(r"serving on (\S+)/", self.log)):
            assert self.process.poll() is None, self.log
            assert time.monotonic() < deadline, self.log
            time.sleep(0.1)
        return found[1]

    @property
    def port(self):
        return urlsplit(self.url).port

    def request(self, method, path, token=None, headers=(), **options):
        headers = dict(headers) | ({"Authorization": f"Bearer {token}"} if token else {})
        with requests.Session() as session:
            session.trust_env = False
            return session.request(
                method, self.url + path, headers=headers, timeout=TIMEOUT, allow_redirects=False, **options
            )

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def post(self, path, **options):
        return self.request("POST", path, **options)

    def log_in(self, username, password=PASSWORD, **options):
        token = self.get("/accounts/login/", **options).cookies["csrftoken"]
        form = {"username": username, "password": password, "csrfmiddlewaretoken": token}
        return self.post("/accounts/login/", data=form, cookies={"csrftoken": token}, **options)


def problem(reply):
    """The status and the code of an API error."""
    [[first]] = reply.json()["errors"].values()
    return reply.status_code, first["code"]


@contextmanager
def scratch_database():
    """The URL of a new database, on the server of DATABASE_URL."""
    name, server = f"shiguchi_scratch_{uuid.uuid4().hex}", urlsplit(DATABASE_URL)
    with closing(psycopg2.connect(server._replace(path="/postgres").geturl())) as connection:
        connection.autocommit = True
        connection.cursor().execute(f"CREATE DATABASE {name}")
        try:
            yield server._replace(path=f"/{name}").geturl()
        finally:
            connection.cursor().execute(f"DROP DATABASE {name} WITH (FORCE)")


class Relay:
    """Stands between a site and its database, so that a test can cut the line and leave the server alone."""

    def __init__(self, database_url):
        parts = urlsplit(database_url)
        self._target = (parts.hostname, parts.port or 5432)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._sockets, self._open = [], True
        user = "".join(parts.netloc.rpartition("@")[:2])
        self.url = parts._replace(netloc=f"{user}127.0.0.1:{self._listener.getsockname()[1]}").geturl()
        threading.Thread(target=self._accept, daemon=True).start()

    @contextmanager
    def cut(self):
        self._open = False
        self._hang_up(*self._sockets)
        try:
            yield
        finally:
            self._open = True

    def close(self):
        self._hang_up(self._listener, *self._sockets)

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _address = self._listener.accept()
                if not self._open:
                    near.close()
                    continue
                far = socket.create_connection(self._target)
                self._sockets += [near, far]
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._pump, args=ends, daemon=True).start()

    def _pump(self, source, target):
        with suppress(OSError):
            target.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := source.recv(65536):
                target.sendall(data)
        self._hang_up(source, target)

    @staticmethod
    def _hang_up(*sockets):
        for each in sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
            each.close()


def start_of_a_quiet_minute(seconds=15):
    """Requests are counted by the minute of the clock, so a test of the limit must not straddle two."""
    if (left := 60 - time.time() % 60) < seconds:
        time.sleep(left)
