"""What the commands that use the database share: one-line errors, and migrations that run once."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.db import Error as DatabaseError
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from shiguchi.core.errors import InputError
from shiguchi.locks import file_lock

MIGRATION_LOCK = 0x5348_4947_4D49_47  # any number that nothing else locks

Migration = tuple[str, str]  # app and name


def run_command(command: str, work: Callable[[], object]) -> int:
    """Sets Django up, does the work and gives the exit status."""
    try:
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shiguchi.settings")
        django.setup()
        work()
    except (CommandError, ImproperlyConfigured, InputError, OSError) as error:
        reason = str(error)
    except DatabaseError as error:
        reason = f"The database cannot be used: {error}"
    else:
        return 0
    print(f"{command}: {' '.join(reason.split())}", file=sys.stderr)
    return 1


def wait_for_database(seconds: float) -> None:
    deadline = time.monotonic() + seconds
    while connection.vendor == "postgresql" and time.monotonic() < deadline:
        with suppress(OperationalError):
            return connection.ensure_connection()
        time.sleep(0.5)


@contextmanager
def database_lock() -> Iterator[None]:
    """Commands that start together on one database take turns at changing its tables."""
    if connection.vendor == "sqlite":
        with file_lock(Path(f"{connection.settings_dict['NAME']}.lock")):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
    try:
        yield
    finally:
        # A connection that was lost has given the lock up already.
        with suppress(DatabaseError), connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])


def migrate() -> None:
    """Call this while holding `database_lock`."""
    executor = MigrationExecutor(connection)
    refuse_newer("The database", executor.loader.applied_migrations, executor.loader)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        call_command("migrate", interactive=False, verbosity=0)


def refuse_newer(subject: str, applied: Iterable[Migration], loader: MigrationLoader) -> None:
    """This release would misread tables that a later one has changed."""
    squashed = {old for migration in loader.disk_migrations.values() for old in migration.replaces}
    if unknown := sorted(set(applied) - set(loader.disk_migrations) - squashed):
        raise CommandError(
            f"{subject} is from a newer release of Shiguchi, or from another program: "
            f"its migration {'.'.join(unknown[0])} is unknown here. Upgrade Shiguchi."
        )
