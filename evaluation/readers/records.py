"""Load-displacement records in mm and kN, with an account of how they were read."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from evaluation.readers.channels import Channels, choose_channels
from evaluation.readers.files import open_tables
from evaluation.readers.layout import Column, Layout
from evaluation.readers.limits import FILE
from evaluation.readers.names import DISPLACEMENT, LOAD
from evaluation.readers.options import ReadOptions
from evaluation.readers.readings import LINES_NAMED, take_readings
from evaluation.readers.separators import SEPARATOR_NAMES, separator_of_numbers
from evaluation.readers.sheets import layouts_with_readings, names_its_channels, no_table, which_sheet
from evaluation.readers.units import DISPLACEMENT_UNITS, LOAD_UNITS
from shiguchi.core.errors import InputError, Notice, Problem
from shiguchi.core.text import _


@dataclass(frozen=True, kw_only=True)
class Reading:
    """What was read. Columns are given by their keys, which the options accept."""

    rows: int
    rows_skipped: int  # filled rows from `first_line` on that gave no reading
    skipped_lines: list[int]  # the first ten
    first_line: int
    encoding: str | None
    separator: str | None
    decimal: str | None
    sheet: str | None
    sheets: list[str]
    columns: list[Column]
    displacement_columns: list[str]
    load_column: str
    displacement_unit: str  # of the first gauge; each is converted from its own
    load_unit: str
    load_factor: float

    def as_json(self) -> dict[str, Any]:
        reply = {field.name: getattr(self, field.name) for field in fields(self)}
        return reply | {"columns": [column.as_json() for column in self.columns]}


@dataclass(frozen=True, kw_only=True, eq=False)
class Record:
    displacement_mm: NDArray[np.float64]  # signs as recorded
    load_kn: NDArray[np.float64]
    name: str | None  # the specimen's label, if the file gives one
    warnings: list[Notice]
    read: Reading
    options: ReadOptions  # with these, `read_record` gives this record alone


def read_record(data: bytes, options: ReadOptions | None = None) -> Record:
    """The record in a file. Raises InputError with candidates where only the user can tell."""
    options = (options or ReadOptions()).checked()
    sheets, (layout, *others) = _open(data, options)
    specimens = choose_channels(layout, options)
    if len(specimens) > 1:
        raise InputError.of(which_specimen(specimens))
    record = _record(layout, specimens[0], options, sheets)
    if others:
        message = _(
            "Sheet “{sheet}” was read. Other sheets hold records too: {others}.",
            sheet=layout.table.sheet,
            others=", ".join(other.table.sheet or "" for other in others),
        )
        record.warnings.append(Notice("other_sheets", message))
    return record


def read_records(data: bytes, options: ReadOptions | None = None) -> list[Record]:
    """Every specimen of a file: side by side, and on each sheet that holds a record."""
    options = (options or ReadOptions()).checked()
    sheets, layouts = _open(data, options)
    records = []
    for layout in layouts:
        specimens = choose_channels(layout, options)
        if len(specimens) > 1 and any(_is_open(channels) for channels in specimens):
            raise InputError.of(which_specimen(specimens))
        for channels in specimens:
            record = _record(layout, channels, options, sheets)
            if len(layouts) > 1:
                name = layout.table.sheet if len(specimens) == 1 else f"{layout.table.sheet} {record.name}"
                record = replace(record, name=name)
            records.append(record)
    return records


def which_specimen(specimens: list[Channels]) -> list[Problem]:
    message = _(
        "The file holds {count} specimens side by side. Choose the columns of one.", count=len(specimens)
    )
    problems = []
    for quantity in (DISPLACEMENT, LOAD):
        option = f"{quantity}_column"
        keys = [column.key for channels in specimens for column in channels.columns.get(quantity, [])]
        keys += [
            key
            for s in specimens
            for asked in s.questions
            if asked.field == option
            for key in asked.candidates
        ]
        problems.append(Problem(option, "several_specimens", message, keys))
    return problems + [asked for asked in specimens[0].questions if asked.field.endswith("_unit")]


def _is_open(channels: Channels) -> bool:
    return any(asked.field.endswith("_column") for asked in channels.questions)


def _open(data: bytes, options: ReadOptions) -> tuple[list[str], list[Layout]]:
    sheets, tables = open_tables(data, options, separator_of_numbers)
    layouts = layouts_with_readings(list(tables))
    if not layouts:
        raise no_table(sheets, sheet_given=options.sheet is not None)
    if len(layouts) > 1 and not names_its_channels(layouts[0]):
        questions = choose_channels(layouts[0], options)[0].questions
        raise InputError.of(which_sheet(layouts).problems + questions)
    return sheets, layouts


def _record(layout: Layout, channels: Channels, options: ReadOptions, sheets: list[str]) -> Record:
    if channels.questions:
        raise InputError.of(channels.questions)
    gauges, (load,) = channels.columns[DISPLACEMENT], channels.columns[LOAD]
    gauge_units, (load_unit,) = channels.units[DISPLACEMENT], channels.units[LOAD]
    factor = options.load_factor or 1.0
    readings = take_readings(layout, [*gauges, load], options.decimal, alone=not channels.beside_others)
    with np.errstate(all="ignore"):
        load_kn = readings.values[:, -1] * (LOAD_UNITS[load_unit] * factor)
        displacement_mm = readings.values[:, 0] * (DISPLACEMENT_UNITS[gauge_units[0]] / len(gauges))
        for index, unit in enumerate(gauge_units[1:], 1):
            displacement_mm += readings.values[:, index] * (DISPLACEMENT_UNITS[unit] / len(gauges))
    if not (np.isfinite(load_kn).all() and np.isfinite(displacement_mm).all()):
        raise InputError(FILE, "out_of_range", _("The readings are too large to convert to mm and kN."))
    table = layout.table
    return Record(
        displacement_mm=displacement_mm,
        load_kn=load_kn,
        name=channels.name,
        warnings=channels.warnings + readings.warnings + _opposed_gauges(readings.values[:, :-1]),
        read=Reading(
            rows=len(load_kn),
            rows_skipped=len(readings.skipped_lines),
            skipped_lines=readings.skipped_lines[:LINES_NAMED].tolist(),
            first_line=layout.first_line,
            encoding=table.encoding,
            separator=SEPARATOR_NAMES.get(table.separator or ""),
            decimal=readings.decimal,
            sheet=table.sheet,
            sheets=sheets,
            columns=layout.columns,
            displacement_columns=[gauge.key for gauge in gauges],
            load_column=load.key,
            displacement_unit=gauge_units[0],
            load_unit=load_unit,
            load_factor=factor,
        ),
        options=replace(
            options,
            sheet=table.sheet,
            displacement_column=",".join(str(gauge.number) for gauge in gauges),
            load_column=str(load.number),
        ),
    )


def _opposed_gauges(gauges: NDArray[np.float64]) -> list[Notice]:
    """Gauges on opposite faces are often wired with opposite signs, and their mean is then near zero."""
    if gauges.shape[1] == 1:
        return []
    with np.errstate(all="ignore"):
        moves = gauges - gauges[0]
        if not (moves[:, 0] @ moves < 0).any():
            return []
    message = _("The displacement gauges move in opposite directions, so their average is too small.")
    return [Notice("gauges_opposed", message)]
