from typing import Any

from django.core.management.base import BaseCommand
from django.db import connection, transaction

from evaluation.services.library import load_published_series
from materials.services import load_published_grades

LIBRARY_LOCK = 0x5348_4947_4C49_42  # any number that nothing else locks


class Command(BaseCommand):
    help = "Load the published grades and test series. Loading again changes nothing."

    def handle(self, *args: Any, verbosity: int, **options: Any) -> None:
        with transaction.atomic():
            # Servers that start together take turns. SQLite's writers do so by themselves.
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SELECT pg_advisory_xact_lock(%s)", [LIBRARY_LOCK])
            load_published_grades()
            changed = load_published_series()
        if verbosity:
            self.stdout.write(f"The library is loaded; {changed} test series were added or changed.")
