"""Teams' series as evidence for a check. They never enter a model factor."""

from typing import Any

from accounts.access import Visitor, teams_of
from evaluation.models import Series
from evaluation.published.record import SeriesRecord
from evaluation.services.drawable import stored_curve
from shiguchi.core.text import verbatim

# Every check recalculates what it is given, so only the newest are.
MOST_OWN = 40
MOST_OF_OTHER_TEAMS = 10

_COLUMNS = (
    "pk",
    "code",
    "team__name",
    "public_inputs",
    "specimen_count",
    "excluded_count",
    "species",
    "panel",
    "means",
    "lower_limits",
    "curve",
)


def team_series(*, user: Visitor, kind: str) -> list[SeriesRecord]:
    """The user's teams' series of this kind, then those that teams have published.

    Their inputs name no private grade, so the published library is enough to recalculate them.
    """
    live = Series.objects.filter(kind=kind, deleted_at=None, specimen_count__gt=0).values(*_COLUMNS)
    rows: list[Any] = []
    if user.is_authenticated:
        rows += live.filter(team__in=teams_of(user))[:MOST_OWN]
    rows += live.filter(published=True, team__isnull=False)[:MOST_OF_OTHER_TEAMS]
    return [_record(kind, row) for row in {row["pk"]: row for row in rows}.values() if row["means"]]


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
