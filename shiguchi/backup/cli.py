"""`shiguchi backup` and `shiguchi restore`. The exit status is 1 if refused and 2 for bad usage."""

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.core.management import CommandError

from shiguchi.backup.archive import Reader
from shiguchi.backup.dump import dump_site
from shiguchi.backup.load import check_backup, load_site
from shiguchi.startup import run_command

PIPE = "-"


def backup(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="shiguchi backup", description="Write the whole site to one file. The site may go on serving."
    )
    parser.add_argument("file", help="the zip file to write, or - for standard output")
    parser.add_argument("--overwrite", action="store_true", help="replace the file if it exists")
    options = parser.parse_args(argv)
    if options.file == PIPE and sys.stdout.isatty():
        parser.error("standard output is a terminal; send it to a file")

    def work() -> None:
        with _writing(options.file, options.overwrite) as target:
            contents = dump_site(target)
        print(f"Backed up {contents}.", file=sys.stderr)

    return run_command(parser.prog, work)


def restore(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="shiguchi restore", description="Load a backup into a site that has no users or teams."
    )
    parser.add_argument("file", help="the backup, or - for standard input")
    parser.add_argument("--check", action="store_true", help="only check the file; no database is touched")
    options = parser.parse_args(argv)

    def work() -> None:
        with _reading(options.file) as source:
            reader = Reader(source)
            if options.check:
                check_backup(reader)
            else:
                load_site(reader)
        print(f"{'The backup is whole:' if options.check else 'Restored'} {reader}.", file=sys.stderr)

    return run_command(parser.prog, work)


@contextmanager
def _writing(name: str, overwrite: bool) -> Iterator[IO[bytes]]:
    """The file gets its name only once it is whole and on disk. Only its owner can read it."""
    if name == PIPE:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    path = Path(name).resolve()
    if not path.parent.is_dir() or (path.exists() and not path.is_file()):
        raise CommandError(f"{name} must be a file in a folder that exists.")
    if path.exists() and path.stat().st_size and not overwrite:
        raise CommandError(f"{name} exists. Choose another name, or add --overwrite.")
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.", suffix=".part")
    try:
        with os.fdopen(handle, "wb") as target:
            yield target
            target.flush()
            os.fsync(handle)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


@contextmanager
def _reading(name: str) -> Iterator[IO[bytes]]:
    with tempfile.TemporaryFile() if name == PIPE else Path(name).open("rb") as source:
        if name == PIPE:  # a zip is read from its end
            shutil.copyfileobj(sys.stdin.buffer, source)
        yield source
