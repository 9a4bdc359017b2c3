"""A text file as a table. Regular blocks go through NumPy's parser, the rest line by line."""

import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from evaluation.readers.cells import COMMA, SWAP_MARKS, Row, is_number
from evaluation.readers.decoding import Document
from evaluation.readers.limits import HEAD_ROWS, MAX_ROWS, check_columns, check_line_length, check_rows
from evaluation.readers.separators import SPACE, split_line
from evaluation.readers.tables import Block, numbers_of

_MAX_LINES_IN_CELL = 50
_LAST_ROWS = 40


class TextTable:
    sheet: str | None = None

    def __init__(self, document: Document, find_separator: Callable[[list[str]], str | None]) -> None:
        self._document = document
        self.encoding: str | None = document.encoding
        self._line_count = 1 + sum(_count(block, "\n") for block in document.blocks())
        check_rows(self._line_count, MAX_ROWS, spare=HEAD_ROWS)
        filled = (line for line in self._lines(0) if line.strip())
        self._separator = find_separator(list(islice(filled, HEAD_ROWS))) or ","
        self.separator: str | None = self._separator

    def rows(self) -> Iterator[Row]:
        return self._rows(0, 1)

    def last_rows(self) -> list[Row]:
        data = self._document.data
        start = len(data)
        while start and not data[max(0, start - 256) : start].strip(b" \t\r\n,;"):
            start = max(0, start - 256)
        for _ in range(_LAST_ROWS + 256):
            start = max(0, data.rfind(b"\n", 0, start))
        return list(self._rows(start, self._line_count - data.count(b"\n", start)))[-_LAST_ROWS:]

    def blocks(
        self, columns: Sequence[int], first_line: int, width: int, decimal: str | None
    ) -> Iterator[Block]:
        stream = io.BytesIO(self._document.data)
        start = sum(map(len, islice(stream, first_line - 1)))
        for raw in self._document.blocks(start):
            text = self._document.decode(raw)
            block = self._regular_block(raw, text, columns, width, decimal)
            if block is None:
                block = self._irregular_block(text, columns, first_line, width, decimal)
            first_line += len(block.values)
            yield block

    def _lines(self, start: int) -> Iterator[str]:
        stream = io.BytesIO(self._document.data)
        stream.seek(start)
        for raw in stream:
            check_line_length(len(raw))
            yield self._document.decode(raw)

    def _rows(self, start: int, line_number: int) -> Iterator[Row]:
        lines = self._lines(start)
        ahead: list[str] = []
        separator = re.escape(self._separator)
        open_quote = re.compile(rf'(^|{separator})"([^"]|"")*+\Z')
        while line := (ahead.pop(0) if ahead else next(lines, "")):
            taken = 0
            if line.count('"') % 2 and open_quote.search(line):
                # A quoted cell may hold line breaks. A quote that never closes is only a character.
                ahead += islice(lines, _MAX_LINES_IN_CELL - len(ahead))
                taken = next((index + 1 for index, more in enumerate(ahead) if more.count('"') % 2), 0)
                line += "".join(ahead[:taken])
                del ahead[:taken]
            row = Row(line_number, split_line(line.rstrip("\r\n"), self._separator))
            line_number += 1 + taken
            if not row.is_empty:
                check_columns(len(row.cells) - (row.cells[-1] == ""))
                yield row

    def _regular_block(
        self, raw: bytes, text: str, columns: Sequence[int], width: int, decimal: str | None
    ) -> Block | None:
        """None unless every line has the table's width and a plain number in each column."""
        separator = self._separator
        if decimal == COMMA:
            text = text.translate(SWAP_MARKS)
        lines = _split_lines(text)
        if not lines[0].strip() or self._may_misread(text, decimal):
            return None
        cells = _count_words(raw) if separator == SPACE else _count(raw, separator) + len(lines)
        if cells != width * len(lines):
            return None
        try:
            values = np.loadtxt(
                lines,
                delimiter=None if separator == SPACE else separator,
                usecols=columns,
                comments=None,
                quotechar='"' if '"' in text else None,
                ndmin=2,
            )
        except ValueError:
            return None
        if len(values) != len(lines):
            return None
        finite = np.isfinite(values)
        return Block(values, not_finite=[] if finite.all() else np.flatnonzero(~finite.all(axis=1)).tolist())

    def _may_misread(self, text: str, decimal: str | None) -> bool:
        """Whether float() could take a cell for another number than the one meant."""
        if decimal == COMMA:
            return self._separator == ","
        return decimal is None and self._separator == ";" and "." in text

    def _irregular_block(
        self, text: str, columns: Sequence[int], first_line: int, width: int, decimal: str | None
    ) -> Block:
        lines = _split_lines(text)
        if self._may_misread(text, decimal):
            plain = [""] * len(lines)
        else:
            plain = _split_lines(text.translate(SWAP_MARKS)) if decimal == COMMA else lines
        values = self._plain_numbers(plain, columns, width)
        block = Block(values)
        for index in np.flatnonzero(~np.isfinite(values).all(axis=1)).tolist():
            row = Row(first_line + index, split_line(lines[index], self._separator))
            numbers = numbers_of(row, columns, decimal, self._separator, block)
            if not all(map(math.isnan, numbers)) and self._is_misaligned(row, width):
                block.misaligned.append(row.line)
                numbers = [math.nan] * len(columns)
            values[index] = numbers
        return block

    def _plain_numbers(self, lines: list[str], columns: Sequence[int], width: int) -> NDArray[np.float64]:
        separator = None if self._separator == SPACE else self._separator
        numbers: list[float] = []
        for line in lines:
            cells = line.split(separator)
            if len(cells) == width and '"' not in line and "_" not in line:
                for index in columns:
                    try:
                        numbers.append(float(cells[index]))
                    except ValueError:
                        numbers.append(math.nan)
            else:
                numbers += [math.nan] * len(columns)
        return np.array(numbers).reshape(len(lines), len(columns))

    def _is_misaligned(self, row: Row, width: int) -> bool:
        """An unquoted "1,234" pushes cells right; between spaces, an empty cell pulls them left."""
        if self._separator == SPACE and len(row.cells) < width:
            return True
        return self._separator in (",", SPACE) and any(map(is_number, row.cells[width:]))


def _split_lines(text: str) -> list[str]:
    lines = text.split("\n")
    if not lines[-1]:
        lines.pop()
    return lines


def _count(raw: bytes, character: str) -> int:
    return int(np.count_nonzero(np.frombuffer(raw, np.uint8) == ord(character)))


def _count_words(raw: bytes) -> int:
    filled = np.frombuffer(raw, np.uint8) > ord(SPACE)
    return int(filled[0] + np.count_nonzero(filled[1:] > filled[:-1]))
