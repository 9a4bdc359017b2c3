"""A real server on an empty, temporary database, for benchmarks that go through HTTP."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
HOST = "127.0.0.1"
START_SECONDS = 180


class Server:
    """A client of the server. It keeps its connection open, as an integrator's would."""

    def __init__(self, port: int) -> None:
        self.connection = HTTPConnection(HOST, port, timeout=START_SECONDS)

    def post(self, path: str, body: Any) -> Any:
        """JSON in and out. Any status but 200 raises."""
        return self._request("POST", path, json.dumps(body).encode())

    def get(self, path: str) -> Any:
        return self._request("GET", path, None)

    def _request(self, method: str, path: str, body: bytes | None) -> Any:
        for last_try in (False, True):
            try:
                self.connection.request(method, path, body, {"Content-Type": "application/json"})
                response = self.connection.getresponse()
                break
            except ConnectionError:  # the server closes a connection that has been idle
                self.connection.close()
                if last_try:
                    raise
        content = response.read()
        if response.status != 200:
            raise RuntimeError(f"{path} answered {response.status}: {content[:500]!r}")
        return json.loads(content)


@contextmanager
def scratch_server() -> Iterator[Server]:
    """Runs `shiguchi serve` with one worker, on the port in `PORT` or else on a free one."""
    port = _free_port(int(os.environ.get("PORT") or 0))
    command = [sys.executable, "-m", "shiguchi", "serve", f"--host={HOST}", f"--port={port}", "--workers=1"]
    # The settings of a real site must not lead a benchmark to its data.
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("SHIGUCHI_", "DATABASE_URL", "DJANGO_"))
    }
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "log").open("wb") as log:
        environment = {**inherited, "SHIGUCHI_DATA_DIR": folder}
        with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=log, stderr=log) as process:
            try:
                server = Server(port)
                with closing(server.connection):
                    _wait_for(server, process, Path(log.name))
                    yield server
            finally:
                process.terminate()


def _free_port(wanted: int) -> int:
    """Raises if another program listens there, so that it is never measured by mistake."""
    with socket.create_server((HOST, wanted)) as probe:
        return probe.getsockname()[1]


def _wait_for(server: Server, process: subprocess.Popen[bytes], log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        try:
            server.get("/healthz")
        except ConnectionError:
            time.sleep(0.2)
        else:
            return
    raise RuntimeError(f"The server did not start:\n{log.read_text(errors='replace')}")
