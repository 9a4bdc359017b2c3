"""The one declaration of a joint kind."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from evaluation.published.record import SeriesRecord
from joints.calc.inputs import Inputs
from joints.calc.outcome import Outcome
from joints.calc.working import Working
from shiguchi.core.text import Text


@dataclass(frozen=True)
class Result:
    label: Text
    type: Literal["number", "integer", "string", "boolean"] = "number"
    nullable: bool = False
    headline: bool = True  # False: the page shows it only in the modes or the working
    names: Mapping[str, Text] = field(default_factory=dict)  # how a string value is shown


@dataclass(frozen=True)
class Comparison:
    """A tested quantity, and the result that predicts it."""

    label: Text
    quantity: str
    statistic: Literal["mean", "lower_limit"]
    result: str


def _as_recorded(series: SeriesRecord) -> Mapping[str, Any]:
    return series.inputs


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind:
    slug: str
    version: str  # raise it whenever a number can change, since saved checks record it
    title: Text
    summary: Text
    inputs: type[Inputs]
    results: Mapping[str, Result]
    example: Mapping[str, Any]
    compute: Callable[[Any, Working], Outcome]
    draw: Callable[[Any, Outcome], str]
    assumptions: tuple[Text, ...] = ()
    comparisons: tuple[Comparison, ...] = ()
    # The inputs that make a tested series near to a check, with their weights.
    similarity: Mapping[str, float] = field(default_factory=dict)
    # The inputs that recalculate a tested series, with what its source left out filled in.
    tested_inputs: Callable[[SeriesRecord], Mapping[str, Any]] = _as_recorded
    curve_note: Text | None = None

    @property
    def is_joint(self) -> bool:
        """False for a calculation that takes no demand and gives no verdict."""
        return "demand_kn" in self.inputs.fields
