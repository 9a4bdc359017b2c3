"""What a check costs in a batch, against a call of its own, through a real server.

python -m benchmarks.batch
"""

import sys
from typing import Any

from benchmarks.client import Client
from benchmarks.server import scratch_server
from benchmarks.timing import fastest, print_load, report

IN_BATCH = 500
SINGLE_CALLS = 50
TARGET = 1 / 5


def compare(client: Client, kind: dict[str, Any]) -> bool:
    # No two checks are alike, so nothing can be answered from a cache.
    bodies = [{**kind["example"], "demand_kn": 1 + number / 10} for number in range(IN_BATCH)]
    request = {"checks": [{"kind": kind["kind"], "inputs": body} for body in bodies]}

    def in_a_batch() -> list[Any]:
        return client.post("/api/v1/checks/batch/", request)["results"]

    def one_by_one() -> list[Any]:
        return [client.post(kind["url"], body) for body in bodies[:SINGLE_CALLS]]

    def on_new_connections() -> None:
        for body in bodies[:SINGLE_CALLS]:
            client.connection.close()
            client.post(kind["url"], body)

    for row, single in zip(in_a_batch(), one_by_one(), strict=False):
        if any(row[key] != single[key] for key in ("results", "utilisation", "verdict")):
            raise RuntimeError(f"{kind['kind']}: the batch gave another result than a single call")
    # Single calls count at their best: a stall of the network must not flatter the batch.
    batch, *singles = fastest(in_a_batch, one_by_one, on_new_connections, rounds=5)
    each, single = batch / IN_BATCH, min(singles) / SINGLE_CALLS
    detail = f"{1000 * each:.2f} ms / {1000 * single:.2f} ms"
    return report(f"{kind['kind']}: in a batch / single call", each / single, at_most=TARGET, detail=detail)


def main() -> int:
    with scratch_server() as server:
        client = server.client()
        joints = [kind for kind in client.get("/api/v1/joint-kinds/") if "demand_kn" in kind["example"]]
        met = [compare(client, kind) for kind in joints]
    print_load()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
