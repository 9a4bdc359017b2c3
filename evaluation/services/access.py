"""Which test records a visitor sees. A private one does not exist for anyone outside its team."""

from django.db.models import Q, QuerySet

from accounts.access import Action, Visitor, require, teams_of
from evaluation.models import Series, Specimen

SERIES_BULK = ("curve", "fingerprint")


def team_ids(user: Visitor) -> list[int]:
    return list(teams_of(user).order_by().values_list("pk", flat=True))


def visible_series(user: Visitor, *, deleted: bool | None = False) -> QuerySet[Series]:
    """Live series. `deleted=True` gives those that the user's teams deleted, and None gives both."""
    own = Q(team__in=team_ids(user))
    if deleted is None:
        wanted = own | Q(published=True, deleted_at=None)
    elif deleted:
        wanted = own & Q(deleted_at__isnull=False)
    else:
        wanted = Q(deleted_at=None) & (own | Q(published=True))
    return Series.objects.filter(wanted).defer(*SERIES_BULK)


def visible_specimens(user: Visitor, *, deleted: bool | None = False) -> QuerySet[Specimen]:
    """Specimens of live series, with their series. `deleted` is as for `visible_series`."""
    own = Q(series__team__in=team_ids(user))
    if deleted is None:
        wanted = own | Q(series__published=True, deleted_at=None)
    elif deleted:
        wanted = own & Q(deleted_at__isnull=False)
    else:
        wanted = Q(deleted_at=None) & (own | Q(series__published=True))
    specimens = Specimen.objects.filter(wanted, series__deleted_at=None).select_related("series")
    return specimens.defer(*(f"series__{name}" for name in SERIES_BULK))


def require_editor(user: Visitor, series: Series) -> None:
    require(user, Action.EDIT_TESTS, series.team_id)
