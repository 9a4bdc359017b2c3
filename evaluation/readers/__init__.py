"""Reads the files that labs bring: bytes, to a table, to displacement and load channels."""

from evaluation.readers.cells import DECIMALS, Cell, Row, cell_text
from evaluation.readers.decoding import ENCODINGS
from evaluation.readers.layout import Column
from evaluation.readers.limits import MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from evaluation.readers.options import ReadOptions
from evaluation.readers.previews import Preview, preview
from evaluation.readers.records import Reading, Record, read_record, read_records
from evaluation.readers.rows import Rows, read_rows
from evaluation.readers.units import DISPLACEMENT_UNITS, LOAD_UNITS

__all__ = [
    "DECIMALS",
    "DISPLACEMENT_UNITS",
    "ENCODINGS",
    "LOAD_UNITS",
    "MAX_CELLS",
    "MAX_COLUMNS",
    "MAX_FILE_BYTES",
    "MAX_ROWS",
    "MAX_UNPACKED_BYTES",
    "Cell",
    "Column",
    "Preview",
    "ReadOptions",
    "Reading",
    "Record",
    "Row",
    "Rows",
    "cell_text",
    "preview",
    "read_record",
    "read_records",
    "read_rows",
]
