"""Run as a process of its own: a workbook on standard input, its sheets on standard output.

calamine lays a sheet out as a full rectangle, so far-apart cells or a damaged size field can make it
ask for more memory than there is, and abort. That must not end the server. The process imports
nothing of the project, so that it starts quickly.
"""

import contextlib
import io
import json
import marshal
import posixpath
import re
import sys
import zipfile
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

MEMORY_BYTES = 1536 * 1024 * 1024
UNCALCULATED = "#UNCALCULATED"

_ERROR = re.compile(
    rb'<c (?=[^>]*\bt="e")[^>]*\br="([A-Z]{1,3})(\d{1,7})"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)'
)
_NO_VALUE = re.compile(
    rb'<c (?![^>]*\bt="str")[^>]*\br="([A-Z]{1,3})(\d{1,7})"[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>()'
)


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


def failed_cells(data: bytes, sheet: str) -> dict[tuple[int, int], str]:
    """Texts such as "#DIV/0!" by row and column from 0. Only xlsx shows them.

    calamine gives these cells as empty, and an empty cell in a schedule means "use the default".
    """
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            xml = archive.read(_part_of(sheet, archive))
    except (zipfile.BadZipFile, KeyError):
        return {}
    found = _ERROR.findall(xml) if b't="e"' in xml else []
    found += _NO_VALUE.findall(xml) if b"<f" in xml else []
    return {(int(row) - 1, _index(letters)): text.decode() or UNCALCULATED for letters, row, text in found}


def _part_of(sheet: str, archive: zipfile.ZipFile) -> str:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    identifiers = {
        element.get("name"): value
        for element in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in element.items()
        if key.endswith("}id")
    }
    return posixpath.join("/xl", targets[identifiers[sheet]]).lstrip("/")


def _index(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def send(message: Any) -> None:
    marshal.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()


def main(wanted: str | None, max_columns: int, max_cells: int) -> None:
    """Sends the sheets' names, then (name, rows, columns, cells) for each; no cells past a limit."""
    data = sys.stdin.buffer.read()
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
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
        failed = failed_cells(data, name)
        corners = [sheet.end or (-1, -1), *failed]
        height, width = max(row for row, _ in corners) + 1, max(column for _, column in corners) + 1
        max_cells -= height * width
        if max_cells < 0 or width > max_columns:
            send((name, height, width, None))
            return
        rows = sheet.to_python(skip_empty_area=False)
        cells = [[cell if type(cell) is float else plain(cell) for cell in row] for row in rows]
        if failed:
            cells += [[] for _ in range(height - len(cells))]
            cells = [row + [""] * (width - len(row)) for row in cells]
            for (row, column), text in failed.items():
                cells[row][column] = text
        send((name, height, width, cells))


if __name__ == "__main__":
    limit_memory()
    main(*json.loads(sys.argv[1]))
