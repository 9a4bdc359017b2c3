import pytest
import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.db import close_old_connections, transaction

from tests.api.prepared import closed_schema, prepare


@pytest.fixture(scope="module")
def prepared(django_db_setup, django_db_blocker):
    """Made once for a module, in a transaction that is rolled back after it."""
    with django_db_blocker.unblock(), transaction.atomic():
        call_command("load_library", verbosity=0)
        yield prepare()
        transaction.set_rollback(True)


@pytest.fixture(scope="module")
def contract():
    """Schemathesis' view of the schema. It calls the application in this process."""
    schema = schemathesis.openapi.from_dict(closed_schema())
    schema.app = WSGIHandler()
    schema.config.update(base_url="http://localhost")
    # As Django's test client does: a request must not close the connection that holds the test's data.
    request_signals = (signals.request_started, signals.request_finished)
    for signal in request_signals:
        signal.disconnect(close_old_connections)
    yield schema
    for signal in request_signals:
        signal.connect(close_old_connections)
