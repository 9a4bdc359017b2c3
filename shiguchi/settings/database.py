import os
from typing import Any

import dj_database_url

from shiguchi.settings.environment import data_dir


def _database() -> dict[str, Any]:
    if url := os.environ.get("DATABASE_URL"):
        database: dict[str, Any] = dict(dj_database_url.parse(url, conn_max_age=60, conn_health_checks=True))
    else:
        database = {"ENGINE": "django.db.backends.sqlite3", "NAME": data_dir() / "shiguchi.sqlite3"}
    if database["ENGINE"].endswith("sqlite3"):
        # A writer that takes its lock at BEGIN waits its turn; one that upgrades later fails at once.
        database["OPTIONS"] = {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": "PRAGMA journal_mode=WAL",
        }
    return database


DATABASES = {"default": _database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
