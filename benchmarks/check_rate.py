"""Requests a second of a drift-pin check with its working, against an empty DRF route on the same server.

python -m benchmarks.check_rate
"""

import json
import statistics
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Any

from benchmarks.client import Client
from benchmarks.server import scratch_server
from benchmarks.timing import print_load, report

EMPTY, CHECK = "/api/v1/empty/", "/api/v1/checks/drift-pin/"
TARGET = 1 / 3
ROUNDS = 15
ROUND_SECONDS = 0.25
SPECIMENS = 10_000


def varied_bodies(example: dict[str, Any]) -> Iterator[bytes]:
    """No two are alike, in the demand, the pins' strength or their places."""

    def body(number: int) -> bytes:
        changed = {
            "demand_kn": 50 + number / 1009,
            "pin_f_n_mm2": 235 + number / 1013,
            "pitch_mm": 120 + number / 1019,
            "end_distance_mm": 130 + number / 1021,
            "rows": 2 + number % 3,
        }
        return json.dumps(example | changed).encode()

    return map(body, count())


def rate(clients: Sequence[Client], path: str, bodies: Iterator[bytes]) -> float:
    """Replies are read but not parsed, so that the client's work does not count."""
    start = time.perf_counter()

    def keep_asking(client: Client) -> int:
        answered = 0
        while time.perf_counter() - start < ROUND_SECONDS:
            client.send("POST", path, next(bodies))
            answered += 1
        return answered

    with ThreadPoolExecutor(len(clients)) as threads:
        return sum(threads.map(keep_asking, clients)) / (time.perf_counter() - start)


def compare(label: str, clients: Sequence[Client], bodies: Iterator[bytes], target: float | None) -> bool:
    reply = json.loads(clients[0].send("POST", CHECK, next(bodies)))
    if not (reply["steps"] and reply["evidence"]):
        raise RuntimeError("The check came without its working or its evidence")
    rounds = [(rate(clients, CHECK, bodies), rate(clients, EMPTY, bodies)) for _round in range(ROUNDS)]
    checks, empty = map(statistics.median, zip(*rounds, strict=True))
    detail = f"{checks:.0f} / {empty:.0f} a second; {len(reply['steps'])} steps"
    return report(f"check / empty: {label}", checks / empty, at_least=target, detail=detail)


def main() -> int:
    with scratch_server() as server:
        kinds = server.client().get("/api/v1/joint-kinds/")
        bodies = varied_bodies(next(kind["example"] for kind in kinds if kind["url"] == CHECK))
        met = [
            compare("one connection", [server.client()], bodies, TARGET),
            compare("four connections", [server.client() for _each in range(4)], bodies, TARGET),
        ]
        token = server.seed(SPECIMENS)["token"]
        compare("anonymous, with teams' tests", [server.client()], bodies, None)
        compare("by token, with teams' tests", [server.client(token)], bodies, None)
    print_load()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
