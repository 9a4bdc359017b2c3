"""The tables of a site as its migrations left them, which may be those of an earlier release."""

from collections.abc import Iterable
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import AutoField, Field, Model

from shiguchi.startup import Migration

# A backup must not hold live logins, and request counts last a minute.
NOT_CARRIED = {"django_session", "web_requestcount"}


def models_at(migrations: Iterable[Migration], loader: MigrationLoader) -> dict[str, type[Model]]:
    """By the name of the table."""
    nodes = sorted(set(migrations) & set(loader.graph.nodes))
    models = loader.project_state(nodes).apps.get_models(include_auto_created=True)
    stored = (model for model in models if model._meta.managed and not model._meta.proxy)
    return {model._meta.db_table: model for model in sorted(stored, key=lambda model: model._meta.db_table)}


def stored_fields(model: type[Model]) -> dict[str, "Field[Any, Any]"]:
    """By the name of the column."""
    return {str(field.column): field for field in model._meta.local_concrete_fields if not field.generated}


def last_id(model: type[Model]) -> int | None:
    if not isinstance(model._meta.pk, AutoField):
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        else:
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", _serial(model))
        given = cursor.fetchone()[0] or 0
    return max(given, model._base_manager.order_by("-pk").values_list("pk", flat=True).first() or 0)


def set_last_id(model: type[Model], value: int) -> None:
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [model._meta.db_table, value])
        else:
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [*_serial(model), value])


def _serial(model: type[Model]) -> list[str]:
    return [connection.ops.quote_name(model._meta.db_table), str(model._meta.pk.column)]
