"""Run as a process of its own: a workbook on standard input, its sheets on standard output.

calamine lays a sheet out as a full rectangle, so two far-apart cells or a damaged size field make it
ask for more memory than there is, and abort. That must not end the server.
"""

import contextlib
import io
import json
import marshal
import sys
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

MEMORY_BYTES = 1536 * 1024 * 1024


def limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))


def plain(value: Any) -> str | float:
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) else str(value).strip()


def send(message: Any) -> None:
    marshal.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()


def main(wanted: str | None, max_columns: int, max_cells: int) -> None:
    """Sends the sheets' names, then (name, rows, columns, cells) for each; no cells past a limit."""
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = [sheet.name for sheet in sheets]
    send(names)
    if wanted is None:
        chosen = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible] or names
    else:
        chosen = [name for name in names if name == wanted]
        chosen += [name for name in names if name.strip().casefold() == wanted.strip().casefold()]
        chosen += [name for number, name in enumerate(names, 1) if str(number) == wanted]
        del chosen[1:]
    for name in chosen:
        sheet = workbook.get_sheet_by_name(name)
        height, width = (sheet.end[0] + 1, sheet.end[1] + 1) if sheet.end else (0, 0)
        max_cells -= height * width
        if max_cells < 0 or width > max_columns:
            send((name, height, width, None))
            return
        rows = sheet.to_python(skip_empty_area=False)
        send((name, height, width, [[c if type(c) is float else plain(c) for c in row] for row in rows]))


if __name__ == "__main__":
    limit_memory()
    main(*json.loads(sys.argv[1]))
