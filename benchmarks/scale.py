"""Lists, filters and check pages with 100,000 specimens, against the same with 10,000.

python -m benchmarks.scale [--postgres postgres://user@127.0.0.1/postgres]
"""

import argparse
import json
import sys
from functools import partial
from typing import Any

from benchmarks.client import Client
from benchmarks.server import Server, add_postgres_option, scratch_server
from benchmarks.timing import milliseconds, print_load, report, typical

FEW, MANY = 10_000, 100_000
TARGET = 1.5
ROUNDS = 15

# A filter that matches little reads the most, so both extremes are here.
FILTERS = (
    "",
    "?page=3",
    "?kind=drift-pin",
    "?species=hinoki&panel=S90-5-7",
    "?failure_mode=slit_opening",
    "?library=true",
    "?code=Synthetic-7",
)
SEARCHES = ("?q=synthetic", "?q=no-such-name")
PATHS = (
    *(f"/series/{query}" for query in (*FILTERS, *SEARCHES)),
    *(f"/api/v1/series/{query}" for query in (*FILTERS, *SEARCHES)),
    *(f"/api/v1/specimens/{query}" for query in (*FILTERS, "?series={0}")),
    "/series/{0}/",
    "/compare/?series={0}&series={1}&series={2}",
    "/compare/?q=no-such-name",
    "/checks/drift-pin/",
)


def compare(visitor: str, path: str, sites: list[tuple[Server, dict[str, Any]]]) -> bool:
    def asking(server: Server, seeded: dict[str, Any]) -> partial[bytes]:
        credentials = seeded["token" if path.startswith("/api/") else "session"]
        client = server.client(credentials if visitor == "member" else None)
        return partial(Client.send, client, "GET", path.format(*seeded["public_series"]))

    requests = [asking(*site) for site in sites]
    pages = [request() for request in requests]
    if path.startswith("/checks/") and not all(b"Synthetic team" in page for page in pages):
        raise RuntimeError("The check page shows no team's tests")
    many, few = typical(*requests, rounds=ROUNDS)
    label, detail = f"{visitor} {path}", milliseconds(many, few)
    if path.startswith("/api/v1/series/"):
        longer, shorter = (len(json.loads(page)["results"]) for page in pages)
        # Where the smaller site cannot fill a page, the target is for replies of equal length.
        if longer > shorter > 0:
            report(label, many / few, detail=f"{detail}; {longer} / {shorter} records in the reply")
            return compare(visitor, f"{path}&page_size={shorter}", sites)
    return report(label, many / few, at_most=TARGET, detail=detail)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    add_postgres_option(parser)
    postgres = parser.parse_args().postgres
    with scratch_server(postgres=postgres) as large, scratch_server(postgres=postgres) as small:
        sites = [(large, large.seed(MANY)), (small, small.seed(FEW))]
        print(
            " / ".join(f"{site['specimens']:,} specimens in {site['series']:,} series" for _, site in sites)
        )
        met = [compare(visitor, path, sites) for visitor in ("member", "anonymous") for path in PATHS]
    print(f"{sum(met)} of {len(met)} meet the target")
    print_load()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
