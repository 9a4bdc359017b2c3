"""A lock between the processes of one machine."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

WAIT_SECONDS = 3600


@contextmanager
def file_lock(path: Path) -> Iterator[None]:
    """SQLite's lock on an empty file: it works on every platform, and ends with its process."""
    try:
        holder = sqlite3.connect(path, timeout=WAIT_SECONDS, isolation_level=None)
        holder.execute("BEGIN IMMEDIATE")
    except sqlite3.Error as error:
        raise OSError(f"{path} cannot be locked: {error}.") from error
    with closing(holder):
        yield
