"""Teams' series as evidence for a check. They never enter a model factor."""

import json
from collections.abc import Sequence
from functools import cache
from typing import Any

from django.db import connection
from django.db.models import QuerySet

from accounts.access import Visitor, teams_of
from evaluation.models import Series
from evaluation.published.record import SeriesRecord
from evaluation.services.drawable import stored_curve
from shiguchi.core.text import verbatim

# Every check recalculates what it is given, so only the newest are.
MOST_OWN = 40
MOST_OF_OTHER_TEAMS = 10

_JSON_COLUMNS = ("public_inputs", "means", "lower_limits", "curve")
_COLUMNS = (
    "pk",
    "code",
    "team__name",
    "specimen_count",
    "excluded_count",
    "species",
    "panel",
    *_JSON_COLUMNS,
)


def team_series(*, user: Visitor, kind: str) -> list[SeriesRecord]:
    """The user's teams' series of this kind, then those that teams have published.

    Their inputs name no private grade, so the published library is enough to recalculate them.
    """
    rows: list[dict[str, Any]] = []
    if user.is_authenticated:
        rows += _live(kind).filter(team__in=teams_of(user))[:MOST_OWN]
    with connection.cursor() as cursor:
        cursor.execute(*_published_sql(kind))
        rows += [_decoded(row) for row in cursor.fetchall()]
    return [_record(kind, row) for row in {row["pk"]: row for row in rows}.values() if row["means"]]


def series_of_team(*, team_id: int, kind: str) -> list[SeriesRecord]:
    """For a record that belongs to one team. The caller has checked the membership."""
    return [_record(kind, row) for row in _live(kind).filter(team=team_id)[:MOST_OWN] if row["means"]]


def _live(kind: str) -> QuerySet[Series, Any]:
    return Series.objects.filter(kind=kind, deleted_at=None, specimen_count__gt=0).values(*_COLUMNS)


@cache
def _published_sql(kind: str) -> tuple[str, Any]:
    """Every check runs this query, and building it takes far longer than running it."""
    published = _live(kind).filter(published=True, team__isnull=False)
    return published[:MOST_OF_OTHER_TEAMS].query.sql_with_params()


def _decoded(row: Sequence[Any]) -> dict[str, Any]:
    cells = zip(_COLUMNS, row, strict=True)
    return {name: json.loads(cell) if cell and name in _JSON_COLUMNS else cell for name, cell in cells}


def _record(kind: str, row: dict[str, Any]) -> SeriesRecord:
    return SeriesRecord(
        code=row["code"],
        kind=kind,
        source=verbatim(row["team__name"]),
        inputs=row["public_inputs"],
        specimen_count=row["specimen_count"] - row["excluded_count"],
        species=row["species"],
        panel=row["panel"],
        means=row["means"],
        lower_limits=row["lower_limits"],
        curve=stored_curve(row["curve"]),
        series_id=row["pk"],
    )
