"""Compiles `locale/<language>/*.po`, one file a subject, into the one catalogue that gettext reads.

The wheel's build runs this file too, so it imports nothing from the project.
"""

import os
from pathlib import Path

import polib


def compile_catalogues(locale_dir: Path) -> None:
    for language in locale_dir.iterdir():
        parts = sorted(language.glob("*.po"))
        compiled = language / "LC_MESSAGES" / "django.mo"
        if not parts or (compiled.exists() and all(_older(part, compiled) for part in parts)):
            continue
        merged = polib.POFile()
        merged.metadata = {
            "Content-Type": "text/plain; charset=UTF-8",
            "Plural-Forms": "nplurals=1; plural=0;",
        }
        entries = {entry.msgid_with_context: entry for part in parts for entry in polib.pofile(str(part))}
        merged.extend(entries.values())
        compiled.parent.mkdir(exist_ok=True)
        # Several processes may start at once; none may read half a file.
        draft = compiled.with_name(f"{os.getpid()}.mo")
        merged.save_as_mofile(str(draft))
        draft.replace(compiled)


def _older(source: Path, compiled: Path) -> bool:
    return source.stat().st_mtime_ns < compiled.stat().st_mtime_ns
