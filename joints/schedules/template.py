"""An empty schedule for one kind, with its example as the first joint."""

import io
import math
from collections.abc import Iterator
from typing import Any

import xlsxwriter

from joints.calc.fields import Field, Number
from joints.calc.kind import Kind
from joints.presentation.form import as_typed
from joints.schedules.batch import MAX_CHECKS
from joints.schedules.columns import OWN_COLUMNS, REMARK
from materials.library.grade import Library
from shiguchi.core.numbers import figure
from shiguchi.core.spreadsheets import csv_bytes
from shiguchi.core.text import Text, _

HEADER_ROWS = 2
GUIDE_HEADER = (
    _("Column name"),
    _("Input item"),
    _("Unit"),
    _("If left empty"),
    _("Values allowed"),
    _("Remarks"),
)


def with_unit(label: Text | str, unit: str) -> str:
    return f"{label} ({unit})" if unit else str(label)


def as_cell(value: Any) -> Any:
    """As text where a spreadsheet has no such value."""
    is_infinite = isinstance(value, float) and not math.isfinite(value)
    return as_typed(value) if is_infinite or isinstance(value, bool | list | tuple) else value


def template_csv(kind: Kind) -> bytes:
    return csv_bytes(_rows(kind))


def template_xlsx(kind: Kind, library: Library) -> bytes:
    """With drop-down lists, and a second sheet that explains each column."""
    out = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(out, options) as book:
        sheet = book.add_worksheet(kind.slug)
        guide = book.add_worksheet(f"{REMARK} {_('Guide to the columns')}")
        lists = book.add_worksheet(f"{REMARK} {_('Lists of choices')}")
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#e7eff4"})
        styles = (bold, book.add_format({"font_color": "#59626a", "bottom": 1}), None)
        rows = _rows(kind)
        for number, (row, style) in enumerate(zip(rows, styles, strict=True)):
            sheet.write_row(number, 0, row, style)
        sheet.freeze_panes(HEADER_ROWS, 1)
        # As text, a mark such as 1-2 does not become a date.
        sheet.set_column(0, 0, 12, book.add_format({"num_format": "@"}))
        for column, name in enumerate(rows[1][1:], start=1):
            sheet.set_column(column, column, max(14, len(name) + 2))
            field = kind.inputs.fields.get(name)
            if field and (choices := field.options(library)):
                lists.write_column(0, column, [name, *choices])
                cells = xlsxwriter.utility.xl_range_abs(1, column, len(choices), column)
                rule = {"validate": "list", "source": f"='{lists.name}'!{cells}", "show_error": False}
                sheet.data_validation(HEADER_ROWS, column, HEADER_ROWS + MAX_CHECKS - 1, column, rule)
        lists.autofit()
        guide.write_row(0, 0, map(str, GUIDE_HEADER), bold)
        for number, row in enumerate(_guide(kind, library), start=1):
            guide.write_row(number, 0, row, wrapped)
        for column, width in enumerate((28, 36, 8, 26, 56, 56)):
            guide.set_column(column, column, width)
    return out.getvalue()


def _fields(kind: Kind) -> list[Field]:
    """Those that are rarely changed come last."""
    return sorted(kind.inputs.fields.values(), key=lambda field: field.group.folded)


def _rows(kind: Kind) -> list[list[Any]]:
    fields = _fields(kind)
    mark, kind_label, note = map(str, OWN_COLUMNS.values())
    return [
        [mark, kind_label, *(with_unit(field.label, field.unit) for field in fields), note],
        ["mark", "kind", *(field.name for field in fields), "note"],
        ["J1", kind.slug, *(as_cell(kind.example.get(field.name)) for field in fields), None],
    ]


def _guide(kind: Kind, library: Library) -> Iterator[list[str]]:
    for field in _fields(kind):
        if isinstance(field, Number):
            allowed = f"{figure(field.low)} – {figure(field.high)}"
        else:
            allowed = "\n".join(
                f"{value}: {label}" for value, label in (field.options(library) or {}).items()
            )
        yield [
            field.name,
            str(field.label),
            field.unit,
            str(_if_empty(field)),
            allowed,
            str(field.help or ""),
        ]


def _if_empty(field: Field) -> Text | str:
    if field.fallback:
        return _("From the grade or another input")
    if field.default is not None:
        return as_typed(field.default)
    if field.optional:
        return _("Not used")
    return _("An error, where the input applies") if field.when else _("An error")
