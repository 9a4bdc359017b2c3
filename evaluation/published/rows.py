"""What the readers of the published tables share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import fmean, stdev
from typing import Any

from evaluation.published.record import SpecimenRecord
from materials.library.tables import Row, read_table
from shiguchi.core.numbers import parse_number
from shiguchi.core.tolerance import k_5pct, k_50pct

DATA_DIR = Path(__file__).parent / "data"

STRENGTHS = ("pmax_kn", "py_kn", "py5_kn", "pu_kn", "strength_n_mm2")
STIFFNESS = "k_kn_mm"


def rows_of(name: str) -> list[Row]:
    return read_table(name, DATA_DIR)


def take(row: Row, names: Iterable[str], prefix: str = "") -> dict[str, float]:
    """Remove these columns from the row and give their numbers. Empty cells are left out."""
    return {name: float(cell) for name in names if (cell := row.pop(prefix + name))}


def remaining(row: Row) -> dict[str, Any]:
    return {
        name: cell if (number := parse_number(cell)) is None else number for name, cell in row.items() if cell
    }


def summarise(specimens: Sequence[SpecimenRecord]) -> tuple[dict[str, float], dict[str, float]]:
    """Means and lower limits of the specimens that count."""
    samples: dict[str, list[float]] = {}
    for specimen in specimens:
        if specimen.in_statistics:
            for name, value in specimen.values.items():
                samples.setdefault(name, []).append(value)
    means = {name: fmean(values) for name, values in samples.items()}
    limits = {
        name: means[name] - (k_50pct if name == STIFFNESS else k_5pct)(len(values)) * stdev(values)
        for name, values in samples.items()
        if name in (*STRENGTHS, STIFFNESS) and len(values) >= 3
    }
    return means, limits
