"""The shipped CSV tables."""

import csv
from collections.abc import Iterable
from pathlib import Path

DATA_DIR = Path(__file__).parent / "data"

Row = dict[str, str]


def read_table(name: str, directory: Path = DATA_DIR) -> list[Row]:
    with (directory / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def grouped(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[column], []).append(row)
    return groups


def modulus_n_mm2(kn_mm2: str) -> float:
    """A modulus printed in kN/mm², without the float noise of scaling it."""
    return float(f"{kn_mm2}e3")
