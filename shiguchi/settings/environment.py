"""Reads the environment and the data directory."""

import os
import re
import secrets
from pathlib import Path
from zoneinfo import ZoneInfo

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

from shiguchi.core.paths import ASSET_DIR, IS_CHECKOUT
from shiguchi.locks import file_lock


def flag(name: str, default: bool = False) -> bool:
    value = os.environ.get(name, "").strip().lower()
    if not value:
        return default
    if value not in ("1", "true", "yes", "on", "0", "false", "no", "off"):
        raise ImproperlyConfigured(f"{name} must be on or off, not {value!r}.")
    return value in ("1", "true", "yes", "on")


def whole_number(name: str, default: int) -> int:
    value = os.environ.get(name, "").strip() or str(default)
    if not re.fullmatch("[0-9]{1,9}", value):
        raise ImproperlyConfigured(f"{name} must be a whole number, not {value!r}.")
    return int(value)


def words(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def data_dir() -> Path:
    default = ASSET_DIR / "var" if IS_CHECKOUT else user_data_path("shiguchi", appauthor=False)
    path = Path(os.environ.get("SHIGUCHI_DATA_DIR") or default).expanduser().resolve()
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def secret_key() -> str:
    if key := os.environ.get("SHIGUCHI_SECRET_KEY"):
        return key
    path = data_dir() / "secret_key"
    if not path.exists():
        # Processes that start together agree on one key, and none reads half of it.
        with file_lock(path.with_suffix(".lock")):
            if not path.exists():
                draft = path.with_suffix(".draft")
                draft.touch(mode=0o600)
                draft.write_text(secrets.token_urlsafe(50))
                draft.replace(path)
    if key := path.read_text().strip():
        return key
    raise ImproperlyConfigured(f"{path} is empty. Delete it to have a new key made.")


def public_url() -> str:
    """The address that users type, as a browser sends it in `Origin`. Empty if it was not given."""
    value = os.environ.get("SHIGUCHI_PUBLIC_URL", "").strip().lower().removesuffix("/")
    if value and not re.fullmatch(r"https?://([a-z0-9][a-z0-9.-]*|\[[0-9a-f:]+\])(:[0-9]{1,5})?", value):
        raise ImproperlyConfigured(
            f"SHIGUCHI_PUBLIC_URL must be like https://shiguchi.example, with no path, not {value!r}."
        )
    return value.removesuffix(":443" if value.startswith("https:") else ":80")


def time_zone() -> str:
    name = os.environ.get("SHIGUCHI_TIME_ZONE") or "Asia/Tokyo"
    try:
        ZoneInfo(name)
    except (KeyError, OSError, ValueError):
        raise ImproperlyConfigured(f"SHIGUCHI_TIME_ZONE must be like Asia/Tokyo, not {name!r}.") from None
    return name
