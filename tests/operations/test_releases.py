"""The stored site of every release so far opens whole in this one. See `sample_site.py`."""

import json
import re
from contextlib import nullcontext
from html import unescape

import pytest

from shiguchi import __version__
from tests.operations.sample_site import RELEASES, Api, read
from tests.operations.sites import HAS_POSTGRESQL, scratch_database

RECORD_LINK = re.compile(r'href="(/(?:series|specimens|projects|saved-checks|materials)/\d+/[^"?#]*)')


def test_this_release_has_its_stored_site():
    assert (RELEASES / __version__ / "site.zip").exists(), "Run python -m tests.operations.sample_site"


@pytest.fixture(scope="module", params=sorted(RELEASES.iterdir()), ids=lambda folder: folder.name)
def opened(request, new_site):
    expected = json.loads((request.param / "expected.json").read_text("utf-8"))
    with scratch_database() if HAS_POSTGRESQL else nullcontext("") as database:
        site = new_site(DATABASE_URL=database)
        site.run("restore", request.param / "site.zip")
        with site.starting() as server:
            yield Api(server, expected["token"]), expected["stored"]


def differences(stored, shown, path=""):
    """A later release may show more, but nothing less and nothing else."""
    if isinstance(stored, dict) and isinstance(shown, dict):
        for key, value in stored.items():
            yield from differences(value, shown.get(key, "missing"), f"{path} {key}")
    elif isinstance(stored, list) and isinstance(shown, list) and len(stored) == len(shown):
        for index, pair in enumerate(zip(stored, shown, strict=True)):
            yield from differences(*pair, f"{path} {index}")
    elif stored != shown:
        yield path, stored, shown


def test_the_api_gives_what_was_stored(opened):
    api, stored = opened
    assert list(differences(stored, read(api))) == []


def test_every_page_of_every_record_opens(opened):
    api, stored = opened
    session = api.server.log_in("boss").cookies.get_dict()
    records = {f"/{path}" for path in stored if re.fullmatch(r"[\w-]+/\d+/", path)}
    waiting, seen = ["/projects/", "/accounts/teams/1/", "/accounts/tokens/", *records], set()
    while waiting:
        if (path := waiting.pop()) in seen:
            continue
        seen.add(path)
        page = api.server.get(path, cookies=session)
        if page.is_redirect and not page.headers["Location"].startswith("/accounts/login/"):
            page = api.server.get(page.headers["Location"], cookies=session)
        assert page.status_code == 200, path
        if "html" in page.headers["Content-Type"]:
            # Not out into the published library, which each release loads anew.
            links = map(unescape, RECORD_LINK.findall(page.text))
            waiting += [link for link in links if link.startswith(("/projects/", *records))]
    assert {"report.xlsx", "schedule.xlsx", "document", "original"} <= {
        path.rstrip("/").rpartition("/")[2] for path in seen
    }
