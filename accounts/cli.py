"""`shiguchi create-user` and `shiguchi create-token`. The exit status is 1 if refused and 2 for bad usage."""

import argparse
import getpass
import os
import sys
from collections.abc import Callable

from django.core.management import CommandError

from shiguchi.startup import database_lock, migrate, run_command

MAX_DAYS = 3650


def create_user(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="shiguchi create-user",
        description="Make a user. The password is read from SHIGUCHI_PASSWORD, else from a pipe or a prompt.",
    )
    parser.add_argument("username", type=_text)
    parser.add_argument("--team", type=_text, help="a team's name or id; a new name makes the team")
    parser.add_argument(
        "--role", help="viewer, engineer, lab or admin; a new team's first member is its admin"
    )
    parser.add_argument("--site-admin", action="store_true", help="may administer all users and teams")
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--password-stdin", action="store_true", help="read the password from standard input")
    source.add_argument("--no-password", action="store_true", help="a user that only API tokens act as")
    options = parser.parse_args(argv)
    if options.role is not None and options.team is None:
        parser.error("--role needs --team")

    def work() -> None:
        from accounts.services.scripted import create_member

        report = create_member(
            username=options.username,
            password=None if options.no_password else _read_password(options.password_stdin),
            team=options.team,
            role=options.role,
            site_admin=options.site_admin,
        )
        # Standard output is left empty, so that a script may capture both commands to get the token.
        print(report, file=sys.stderr)

    return _run(parser.prog, work)


def create_token(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="shiguchi create-token", description="Make an API token and print it. It cannot be shown again."
    )
    parser.add_argument("username", type=_text, help="the user that the token acts as")
    parser.add_argument("--name", type=_text, default="command line", help="its name on the tokens page")
    parser.add_argument("--days", type=int, help="how long it is valid; by default until it is revoked")
    options = parser.parse_args(argv)
    if options.days is not None and not 1 <= options.days <= MAX_DAYS:
        parser.error(f"--days must be between 1 and {MAX_DAYS}")

    def work() -> None:
        from accounts.services.scripted import create_token_for

        print(create_token_for(username=options.username, name=options.name, days=options.days))

    return _run(parser.prog, work)


def _text(value: str) -> str:
    if not value.strip() or not value.replace("\u3000", " ").isprintable():
        raise argparse.ArgumentTypeError("must be printable text, and not empty")
    return value.strip()


def _read_password(from_stdin: bool) -> str:
    try:
        if not from_stdin and "SHIGUCHI_PASSWORD" in os.environ:
            password = os.environ["SHIGUCHI_PASSWORD"]
        elif from_stdin or not sys.stdin.isatty():
            password = sys.stdin.readline().rstrip("\r\n")
        else:
            password = getpass.getpass()
            if password != getpass.getpass("Password (again): "):
                raise CommandError("The two passwords differ.")
        password.encode()
    except UnicodeError:
        raise CommandError("The password is not valid UTF-8.") from None
    except EOFError:
        password = ""
    if not password:
        raise CommandError("No password was given. Set SHIGUCHI_PASSWORD, pipe one in, or use --no-password.")
    return password


def _run(command: str, work: Callable[[], None]) -> int:
    def migrate_and_work() -> None:
        with database_lock():
            migrate()
        work()

    return run_command(command, migrate_and_work)
