import os
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from shiguchi.settings.environment import data_dir

_SQLITE = "django.db.backends.sqlite3"
_OPTIONS: dict[str, dict[str, Any]] = {
    # A writer that takes its lock at BEGIN waits its turn; one that upgrades later fails at once.
    _SQLITE: {"transaction_mode": "IMMEDIATE", "timeout": 60, "init_command": "PRAGMA journal_mode=WAL"},
    # A database that has gone silent must give a 503, and not hold every thread for a quarter of an hour.
    "django.db.backends.postgresql": {
        "connect_timeout": 5,
        "keepalives_idle": 10,
        "keepalives_interval": 5,
        "keepalives_count": 2,
        "tcp_user_timeout": 20_000,
    },
}


def _from_url(url: str) -> dict[str, Any]:
    try:
        database = dict(dj_database_url.parse(url))
    except ValueError:
        database = {}
    if database.get("ENGINE") not in _OPTIONS or database["NAME"] in ("", ":memory:"):
        # The value is not repeated, since it may hold a password.
        raise ImproperlyConfigured(
            "DATABASE_URL must be like postgres://user:password@host:5432/name, with special characters "
            "percent-encoded, or sqlite:////path/to/file."
        )
    return database


def _database() -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    database: dict[str, Any] = (
        _from_url(url) if url else {"ENGINE": _SQLITE, "NAME": data_dir() / "shiguchi.sqlite3"}
    )
    options = _OPTIONS[database["ENGINE"]] | database.get("OPTIONS", {})
    return database | {"OPTIONS": options, "CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}


DATABASES = {"default": _database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
