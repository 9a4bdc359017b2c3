"""What text files and the sheets of workbooks have in common."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from evaluation.readers.cells import Row, certain_number


@dataclass
class Block:
    """Some columns of consecutive lines, as numbers. NaN stands where there is none."""

    values: NDArray[np.float64]
    irregular: list[Row] = field(default_factory=list)  # filled rows in which a cell is no number
    not_finite: list[int] = field(default_factory=list)  # other rows with NaN or inf, counted from 0
    misaligned: list[int] = field(default_factory=list)  # lines whose cells are not under their headers


class Table(Protocol):
    sheet: str | None
    encoding: str | None
    separator: str | None

    def rows(self) -> Iterator[Row]:
        """The rows that are not empty."""

    def last_rows(self) -> list[Row]:
        """A few dozen of them, from the end."""

    def blocks(
        self, columns: Sequence[int], first_line: int, width: int, decimal: str | None
    ) -> Iterator[Block]:
        """Every line from `first_line` on."""


def numbers_of(
    row: Row, columns: Sequence[int], decimal: str | None, separator: str | None, block: Block
) -> list[float]:
    """The careful way through one row, for those that a quick way cannot read."""
    numbers = [
        certain_number(row.cell(index), decimal, line=row.line, separator=separator) for index in columns
    ]
    if None in numbers and not row.is_empty:
        block.irregular.append(row)
    return [np.nan if number is None else number for number in numbers]
