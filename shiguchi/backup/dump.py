"""Writes a site to a backup, while the site goes on serving."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import IO, Any

from django.core.management import CommandError
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import BinaryField, JSONField, Model, TextField
from django.db.models.functions import Cast

from shiguchi.backup.archive import Writer
from shiguchi.backup.tables import NOT_CARRIED, last_id, models_at, stored_fields
from shiguchi.startup import refuse_newer


def dump_site(target: IO[bytes]) -> str:
    """Says what was written. The database is not migrated, so this can be the first step of an upgrade."""
    with _snapshot():
        loader = MigrationLoader(connection)
        if not loader.applied_migrations:
            raise CommandError(
                f"There is no site in {connection.settings_dict['NAME']}. "
                "Check SHIGUCHI_DATA_DIR and DATABASE_URL."
            )
        refuse_newer("The database", loader.applied_migrations, loader)
        with closing(Writer(target)) as writer:
            for name, model in models_at(loader.applied_migrations, loader).items():
                if name not in NOT_CARRIED:
                    writer.add_table(name, list(stored_fields(model)), _rows(model, writer), last_id(model))
            return writer.finish(loader.applied_migrations)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table is read as it was at one moment, and no writer is kept waiting."""
    # By hand, since `atomic` would take SQLite's write lock.
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            connection.rollback()
        return
    with transaction.atomic():
        with connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        yield


def _rows(model: type[Model], writer: Writer) -> Iterator[list[Any]]:
    fields = list(stored_fields(model).values())
    binary = [index for index, field in enumerate(fields) if isinstance(field, BinaryField)]
    # As text, JSON keeps its digits, and its null stays apart from SQL's.
    columns = [Cast(f.attname, TextField()) if isinstance(f, JSONField) else f.attname for f in fields]
    rows = model._base_manager.order_by("pk").values_list(*columns)
    for values in rows.iterator(chunk_size=1 if binary else 200):
        row = list(values)
        for index in binary:
            if row[index] is not None:
                row[index] = writer.add_file(row[index])
        yield row
