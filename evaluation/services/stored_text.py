"""A message is stored in every language, since it is read later by someone else."""

from collections.abc import Iterable, Mapping
from typing import Any

from shiguchi.core.text import LANGUAGES, Text, active_language


def in_every_language(text: Text) -> dict[str, str]:
    return {language: text.render(language) for language in LANGUAGES}


def in_active_language(stored: Mapping[str, str]) -> str:
    return stored.get(active_language()) or stored.get("en", "")


def stored_warnings(warnings: Iterable[Mapping[str, Any]]) -> list[dict[str, str]]:
    return [{"code": each["code"], "message": in_active_language(each["message"])} for each in warnings]
