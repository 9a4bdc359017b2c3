from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.urls import reverse

from accounts.services.first_admin import LIFETIME, issue_link


class Command(BaseCommand):
    help = "Print a one-time link that makes the first site admin. Prints nothing once there is one."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--base-url", default="http://127.0.0.1:8000", help="the site's address")

    def handle(self, *args: Any, base_url: str, **options: Any) -> None:
        if not base_url.startswith(("http://", "https://")):
            raise CommandError("--base-url must begin with http:// or https://")
        # A server that listens on every interface cannot be opened under that address.
        for wildcard in ("//0.0.0.0", "//[::]"):
            base_url = base_url.replace(wildcard, "//127.0.0.1")
        if secret := issue_link():
            self.stdout.write(
                f"Make the first admin with this link. It works once, within {LIFETIME.days} days:\n"
                f"{base_url.rstrip('/')}{reverse('accounts-first-admin', args=[secret])}"
            )
            self.stdout.flush()  # or a pipe holds it back, and every forked worker repeats it
