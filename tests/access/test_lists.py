"""Lists take as many queries for many records as for few, and read no curve, file or frozen sheet."""

import re

from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Team, User
from accounts.services.invitations import invite
from accounts.services.tokens import create_token
from evaluation.models import Series, Specimen
from evaluation.services.reevaluation import evaluate_specimen
from evaluation.services.uploads import upload_files
from joints.models import SavedCheck
from joints.services.saved_checks import copy_check, recalculate_check
from tests.access.test_admin import RECORDS
from tests.access.visits import Ask, visit
from tests.evaluation.record_samples import logger_file

LISTS = (
    *("/series/?library=false", "/series/?deleted=true", "/series/{series}/notes/", "/compare/?q=qz"),
    *("/compare/density/", "/materials/?published=false", "/materials/?deleted=true", "/projects/"),
    *("/projects/{project}/", "/projects/{project}/schedule.xlsx", "/checks/kanawa/save/"),
    *("/accounts/teams/", "/accounts/teams/{team}/", "/accounts/tokens/", "/api/v1/teams/"),
    *(
        f"/api/v1/{name}/?{query}"
        for name in ("series", "specimens", "materials", "projects")
        for query in ("team={team}", "deleted=true")
    ),
    *("/api/v1/saved-checks/", "/api/v1/saved-checks/{saved}/revisions/"),
    "/api/v1/specimens/{specimen}/evaluations/",
    *(f"/admin/{model}/" for model in RECORDS),
)
# These do read curves or sheets, but not one by one.
REPORTS = (
    *("/series/{series}/", "/series/{series}/report.xlsx", "/specimens/{specimen}/", "/checks/kanawa/"),
    *("/projects/{project}/document/", "/saved-checks/{saved}/", "/api/v1/series/{series}/statistics/"),
)
BULK = re.compile(r'\."(curve|drawing|content|sheets)"')


def queries(world):
    found = {}
    for path in (*LISTS, *REPORTS):
        with CaptureQueriesContext(connection) as captured:
            assert visit(world, "admin", Ask("GET", path)).status_code == 200, path
        found[path] = [query["sql"] for query in captured if query["sql"].startswith("SELECT")]
    return found


def grow(world):
    user, ids = world.author, world.ids
    world.plant("2")
    world.join("newcomer", "lab")
    invite(actor=user, team=world.team, role="lab", days=1)
    create_token(user=user, name="Second")
    user.memberships.create(team=Team.objects.create(name="Second"), role="viewer")
    upload_files(user=user, series=Series.objects.get(pk=ids["series"]), files=map(logger_file, (1.3, 1.4)))
    evaluate_specimen(user=user, specimen=Specimen.objects.get(pk=ids["specimen"]), options={})
    copy_check(user=user, saved=recalculate_check(user=user, saved=SavedCheck.objects.get(pk=ids["saved"])))


def test_more_records_take_no_more_queries(world):
    User.objects.filter(pk=world.author.pk).update(is_staff=True, is_superuser=True)
    few = queries(world)
    grow(world)
    many = queries(world)
    assert {path: len(each) for path, each in many.items()} == {path: len(each) for path, each in few.items()}
    assert [path for path in LISTS if any(map(BULK.search, many[path]))] == []
    assert any(map(BULK.search, many[REPORTS[0]]))
