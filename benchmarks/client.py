"""An HTTP client that costs little, so that what is timed is the server."""

import json
import time
from collections.abc import Mapping
from http.client import HTTPConnection, HTTPException
from typing import Any

HOST = "127.0.0.1"
TIMEOUT_SECONDS = 120
IDLE_SECONDS = 1  # the server closes an idle connection after two
_BOUNDARY = "benchmark-boundary"


class RefusedError(RuntimeError):
    """The server answered, but not with a success."""


class Client:
    """It keeps its connection open, as an integrator's would, and never sends a request twice."""

    def __init__(self, port: int, headers: Mapping[str, str] | None = None) -> None:
        self.connection = HTTPConnection(HOST, port, timeout=TIMEOUT_SECONDS)
        self.headers = dict(headers or {})
        self.last_used = 0.0

    def get(self, path: str) -> Any:
        return json.loads(self.send("GET", path))

    def post(self, path: str, body: Any) -> Any:
        return json.loads(self.send("POST", path, json.dumps(body).encode()))

    def upload(self, path: str, name: str, content: bytes, **fields: object) -> Any:
        parts = [(f'name="{field}"', str(value).encode()) for field, value in fields.items()]
        parts.append((f'name="file"; filename="{name}"', content))
        body = b"".join(
            f"--{_BOUNDARY}\r\nContent-Disposition: form-data; {heading}\r\n\r\n".encode() + value + b"\r\n"
            for heading, value in parts
        )
        body += f"--{_BOUNDARY}--\r\n".encode()
        return json.loads(self.send("POST", path, body, f"multipart/form-data; boundary={_BOUNDARY}"))

    def send(
        self, method: str, path: str, body: bytes | None = None, kind: str = "application/json"
    ) -> bytes:
        """The whole reply, unparsed. Any status but 200 or 201 raises."""
        headers = {**self.headers, "Content-Type": kind}
        if time.monotonic() - self.last_used > IDLE_SECONDS:
            self.connection.close()
        try:
            self.connection.request(method, path, body, headers)
            response = self.connection.getresponse()
            content = response.read()
        except (OSError, HTTPException):
            self.connection.close()
            raise
        self.last_used = time.monotonic()
        if response.status not in (200, 201):
            raise RefusedError(f"{method} {path} answered {response.status}: {content[:300]!r}")
        return content
