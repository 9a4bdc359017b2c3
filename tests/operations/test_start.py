"""Settings, and what a start that cannot succeed says."""

import os
import re
import socket
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import yaml
from django.core.exceptions import ImproperlyConfigured

from shiguchi.settings import database, environment, limits
from tests.operations.sites import ROOT, once, problem

pytestmark = once

PUBLIC_URL = "https://shiguchi.example"


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("DATABASE_URL", "shiguchi", database._database),
        ("DATABASE_URL", "mysql://user:hunter2@localhost/site", database._database),
        ("DATABASE_URL", "postgres://user:hunter2@localhost", database._database),
        ("DATABASE_URL", "postgres://user:hunter2#@localhost/site", database._database),
        ("DATABASE_URL", "sqlite://", database._database),
        ("SHIGUCHI_PUBLIC_URL", "shiguchi.example", environment.public_url),
        ("SHIGUCHI_PUBLIC_URL", "https://example.org/shiguchi/", environment.public_url),
        ("SHIGUCHI_TIME_ZONE", "Tokyo", environment.time_zone),
        ("SHIGUCHI_RATE_LIMIT", "0", lambda: limits._per_minute("SHIGUCHI_RATE_LIMIT", 1)),
        ("SHIGUCHI_RATE_LIMIT", "60/hour", lambda: limits._per_minute("SHIGUCHI_RATE_LIMIT", 1)),
        ("SHIGUCHI_PROXY_COUNT", "-1", lambda: environment.whole_number("SHIGUCHI_PROXY_COUNT", 0)),
    ],
)
def test_a_bad_setting_is_named_without_its_password(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name) as refused:
        read()
    assert "hunter2" not in str(refused.value)


def test_one_private_key_is_made_without_hard_links(monkeypatch, tmp_path):
    monkeypatch.delattr(os, "link")
    monkeypatch.delenv("SHIGUCHI_SECRET_KEY", raising=False)
    monkeypatch.setenv("SHIGUCHI_DATA_DIR", str(tmp_path))
    with ThreadPoolExecutor(8) as pool:
        [key] = set(pool.map(lambda _: environment.secret_key(), range(8)))
    assert len(key) >= 50
    assert (tmp_path / "secret_key").stat().st_mode & 0o077 == 0


def test_a_start_that_cannot_succeed_says_why_in_one_line(new_site):
    site = new_site()
    with closing(sqlite3.connect(site.folder / "shiguchi.sqlite3")) as newer, newer:
        newer.execute("CREATE TABLE django_migrations (id, app, name, applied)")
        newer.execute("INSERT INTO django_migrations VALUES (1, 'accounts', '9999_later', NULL)")
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        for url, reason in {
            "nonsense": "DATABASE_URL must be like",
            f"postgres://127.0.0.1:{unanswered.getsockname()[1]}/site": "The database cannot be used",
            "": "The database is from a newer release",
        }.items():
            status, _output, message = site.attempt("serve", DATABASE_URL=url)
            assert (status, message.count("\n")) == (1, 1), message
            assert message.startswith(f"shiguchi serve: {reason}")


def test_the_production_setting(new_site):
    site = new_site(SHIGUCHI_PUBLIC_URL=PUBLIC_URL, SHIGUCHI_LOGIN_REQUIRED="on")
    with site.starting() as server:
        report = site.run("manage", "check", "--deploy", "--fail-level=WARNING")
        assert b"no issues (0 silenced)" in report
        assert server.get("/healthz", headers={"Host": "web"}).status_code == 200
        assert server.get("/", headers={"Host": "shiguchi.example"}).headers["Location"] == f"{PUBLIC_URL}/"

        proxied = {"Host": "shiguchi.example", "X-Forwarded-Proto": "https", "Origin": PUBLIC_URL}
        link = re.search(f"{PUBLIC_URL}(/accounts/first-admin/(\\w+)/)", server.log)
        assert server.get(link[1], headers=proxied).status_code == 200
        assert server.post(link[1], headers=proxied).status_code == 403
        assert "CSRF" in server.log
        assert server.log.count(link[2]) == 1

        assert problem(server.get("/api/v1/schema/", headers=proxied)) == (401, "not_authenticated")
        assert server.get("/static/css/base.css", headers=proxied).status_code == 200
        site.run("create-user", "boss")
        login = server.log_in("boss", headers=proxied)
        assert login.status_code == 302
        assert {cookie.name: cookie.secure for cookie in login.cookies} == {
            "csrftoken": True,
            "sessionid": True,
        }
        assert "max-age=15552000" in login.headers["Strict-Transport-Security"]


@pytest.mark.parametrize("missing", ["DATABASE_URL", "SHIGUCHI_SECRET_KEY"])
def test_the_image_will_not_keep_state_in_its_container(new_site, missing):
    site = new_site(DATABASE_URL="postgres:///site", SHIGUCHI_SECRET_KEY="key")
    start = ["sh", "deploy/start.sh"]
    assert site.attempt("--version", command=start)[0] == 0
    status, _output, message = site.attempt("--version", command=start, **{missing: ""})
    assert status != 0
    assert missing in message


def test_the_compose_file_and_the_guide_know_every_setting():
    def names(*paths):
        return {name for path in paths for name in re.findall(r"SHIGUCHI_[A-Z_]+", path.read_text("utf-8"))}

    settings = names(ROOT / "shiguchi/server.py", *ROOT.glob("shiguchi/settings/*.py"))
    settings -= {"SHIGUCHI_COLLECTED_STATIC"}  # `serve` sets it
    assert settings <= names(ROOT / "docs/operators.md")
    web = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["web"]
    passed = set(web["environment"]) - {"DATABASE_URL", "PGPASSWORD"}
    assert passed == settings - names(ROOT / "Dockerfile") - {"SHIGUCHI_DEBUG"}
    assert names(ROOT / ".env.example") <= names(ROOT / "docker-compose.yml")
