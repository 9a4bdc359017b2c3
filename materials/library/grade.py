"""A material grade as plain data: how library and team grades reach the checks, with no database."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from shiguchi.core.text import Text

Basis = Literal["standard", "tested_mean", "tested_lower_limit", "user"]


@dataclass(frozen=True, slots=True)
class Property:
    value: float
    basis: Basis
    source: Text
    verified: bool = True  # False: second-hand or from memory, not checked against the printed standard


@dataclass(frozen=True, slots=True)
class Ply:
    thickness_mm: float
    along: bool  # its grain runs along the panel's strong axis
    lamina: str


@dataclass(frozen=True, eq=False)
class Grade:
    category: str
    key: str  # what a check's input names; unique within the category
    name: Text
    properties: Mapping[str, Property]  # names end in their unit, as in the API
    species: str = ""
    plies: tuple[Ply, ...] = ()
    published: bool = True  # False for a team's own grade


class Library:
    """The grades that one user may name in a check."""

    def __init__(self, grades: Iterable[Grade]) -> None:
        self._by_category: dict[str, dict[str, Grade]] = {}
        for grade in grades:
            self._by_category.setdefault(grade.category, {})[grade.key] = grade

    def find(self, category: str, key: str) -> Grade | None:
        grades = self._by_category.get(category)
        return grades.get(key) if grades else None

    def grades(self, category: str | None = None) -> list[Grade]:
        if category is None:
            return [grade for grades in self._by_category.values() for grade in grades.values()]
        return list(self._by_category.get(category, {}).values())
