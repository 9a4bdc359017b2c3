import pytest

from tests.access.visits import undone
from tests.access.world import World


@pytest.fixture(scope="module")
def _built(request, django_db_setup, django_db_blocker):
    """Built once for a module, in a transaction around those of its tests. A module may set `WORDS`."""
    with django_db_blocker.unblock(), undone():
        yield World(*getattr(request.module, "WORDS", ()))


@pytest.fixture
def world(_built, db):
    return _built
