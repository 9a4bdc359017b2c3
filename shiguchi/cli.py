"""The `shiguchi` command. Each subcommand is a function of its arguments that returns the exit status."""

import argparse
import os
import pkgutil
import sys

from shiguchi import __version__

# Imported on use, so that `evaluate` and `check` start without Django.
COMMANDS = {
    "serve": ("shiguchi.server:main", "set up the database and serve the site"),
    "check": ("joints.cli:main", "check every joint of a CSV or xlsx schedule"),
    "evaluate": ("evaluation.cli:main", "evaluate load-displacement files"),
    "create-user": ("accounts.cli:create_user", "make a user"),
    "create-token": ("accounts.cli:create_token", "make an API token"),
    "backup": ("shiguchi.backup.cli:backup", "write the whole site to one file"),
    "restore": ("shiguchi.backup.cli:restore", "load a backup into an empty site"),
    "manage": ("shiguchi.cli:manage", "run a Django management command"),
}


def use_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shiguchi.settings")


def manage(argv: list[str]) -> int:
    from django.core.management import execute_from_command_line

    use_settings()
    execute_from_command_line(["manage.py", *argv])
    return 0


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    parser = argparse.ArgumentParser(prog="shiguchi", description="Timber joint checks and test evaluation.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (_target, summary) in COMMANDS.items():
        commands.add_parser(name, help=summary)
    target, _summary = COMMANDS[parser.parse_args(argv[:1]).command]
    return pkgutil.resolve_name(target)(argv[1:])
