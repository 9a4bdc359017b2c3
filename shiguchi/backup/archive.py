"""The backup file: a zip of `manifest.json`, `tables/<table>.jsonl` and `files/<sha256>`.

A line of a table is one row, as an array in the order of the manifest's columns. Dates are ISO 8601, a JSON
column is its text, and a binary column is the SHA-256 of its member in `files/`.
"""

import hashlib
import json
import shutil
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.core.management import CommandError
from django.utils import timezone

from shiguchi import __version__
from shiguchi.startup import Migration

FORMAT = "shiguchi-backup"
FORMAT_VERSION = 1
MANIFEST = "manifest.json"


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: int
    last_id: int | None  # the highest ever given out, so that a deleted record's id is not used again
    sha256: str


class Writer:
    def __init__(self, target: IO[bytes]) -> None:
        self._zip = ZipFile(target, "w", ZIP_DEFLATED, compresslevel=3)
        self._tables: dict[str, Table] = {}
        self._files: set[str] = set()

    def add_file(self, content: bytes | memoryview) -> str:
        digest = hashlib.sha256(content).hexdigest()
        if digest not in self._files:
            self._zip.writestr(f"files/{digest}", content)
            self._files.add(digest)
        return digest

    def add_table(
        self, name: str, columns: list[str], rows: Iterable[list[Any]], last_id: int | None
    ) -> None:
        digest, count = hashlib.sha256(), 0
        # A zip takes one member at a time, and reading the rows adds files.
        with tempfile.TemporaryFile() as lines:
            for row in rows:
                line = json.dumps(row, default=str, separators=(",", ":")).encode() + b"\n"
                digest.update(line)
                lines.write(line)
                count += 1
            lines.seek(0)
            with self._zip.open(f"tables/{name}.jsonl", "w", force_zip64=True) as member:
                shutil.copyfileobj(lines, member)
        self._tables[name] = Table(columns, count, last_id, digest.hexdigest())

    def finish(self, migrations: Iterable[Migration]) -> str:
        """Only this writes the manifest, so a backup that broke off cannot pass for a whole one."""
        manifest = {
            "format": FORMAT,
            "format_version": FORMAT_VERSION,
            "release": __version__,
            "created_at": timezone.now().isoformat(timespec="seconds"),
            "migrations": sorted(migrations),
            "tables": {name: asdict(table) for name, table in self._tables.items()},
            "files": sorted(self._files),
        }
        self._zip.writestr(MANIFEST, json.dumps(manifest, indent=1))
        return _contents(self._tables, self._files)

    def close(self) -> None:
        self._zip.close()


class Reader:
    """Opening a backup checks all of it."""

    def __init__(self, source: IO[bytes]) -> None:
        try:
            self._zip = ZipFile(source)
            self._read_manifest()
            for name, table in self.tables.items():
                self._verify(f"tables/{name}.jsonl", table.sha256)
            for digest in self._files:
                self._verify(f"files/{digest}", digest)
        except (
            BadZipFile,
            zlib.error,
            EOFError,
            LookupError,
            OSError,
            RuntimeError,
            TypeError,
            ValueError,
        ) as error:
            raise CommandError(f"The file is damaged, or is not a Shiguchi backup: {error}") from None

    def __str__(self) -> str:
        return f"{_contents(self.tables, self._files)}, from release {self._release} at {self._created_at}"

    def rows(self, table: str) -> Iterator[list[Any]]:
        with self._zip.open(f"tables/{table}.jsonl") as lines:
            yield from map(json.loads, lines)

    def file(self, digest: str) -> bytes:
        return self._zip.read(f"files/{digest}")

    def _read_manifest(self) -> None:
        manifest = json.loads(self._zip.read(MANIFEST))
        if manifest["format"] != FORMAT:
            raise ValueError("its manifest is of another format")
        self._release, self._created_at = manifest["release"], manifest["created_at"]
        if manifest["format_version"] > FORMAT_VERSION:
            raise CommandError(f"The backup is from a newer release, {self._release}. Upgrade Shiguchi.")
        self.migrations: list[Migration] = [(app, name) for app, name in manifest["migrations"]]
        self.tables = {name: Table(**table) for name, table in dict(manifest["tables"]).items()}
        self._files: list[str] = manifest["files"]

    def _verify(self, name: str, expected: str) -> None:
        with self._zip.open(name) as member:
            if hashlib.file_digest(member, "sha256").hexdigest() != expected:  # type: ignore[call-overload]
                raise ValueError(f"the checksum of {name} is wrong")


def _contents(tables: dict[str, Table], files: Iterable[str]) -> str:
    return f"{sum(table.rows for table in tables.values()):,} rows and {len(list(files)):,} files"
