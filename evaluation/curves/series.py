"""From the specimens' values to the design strength of their series."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from evaluation.curves.quantities import QUANTITIES
from evaluation.curves.statistics import Statistics, count_notices, describe
from shiguchi.core.errors import InputError, Notice
from shiguchi.core.text import _

MULTIPLIER_UNIT_KN = 5.3  # the strength of a joint of multiplier 1


@dataclass(frozen=True, kw_only=True)
class SeriesSummary:
    n: int
    statistics: dict[str, Statistics]
    alpha: float
    reference_strength_kn: float | None  # P0
    governed_by: str | None  # py_kn or two_thirds_pmax_kn
    load_at: dict[float, Statistics]
    warnings: tuple[Notice, ...]

    @property
    def allowable_kn(self) -> float | None:
        return None if self.reference_strength_kn is None else self.alpha * self.reference_strength_kn

    @property
    def joint_multiplier(self) -> float | None:
        return None if self.allowable_kn is None else self.allowable_kn / MULTIPLIER_UNIT_KN

    @property
    def design_values(self) -> dict[str, float | None]:
        """5 % limits of strengths, 50 % limits of stiffness, the least δu."""
        return {
            name: getattr(statistics, limit)
            for name, statistics in self.statistics.items()
            if (limit := QUANTITIES[name].limit)
        }

    def as_json(self) -> dict[str, Any]:
        return {
            "n": self.n,
            "statistics": {name: statistics.as_json() for name, statistics in self.statistics.items()},
            "design_values": self.design_values,
            "reference_strength_kn": self.reference_strength_kn,
            "governed_by": self.governed_by,
            "alpha": self.alpha,
            "allowable_kn": self.allowable_kn,
            "joint_multiplier": self.joint_multiplier,
            "load_at": [
                {"displacement_mm": at, "mean_kn": loads.mean, "lower_50pct_kn": loads.lower_50pct}
                for at, loads in self.load_at.items()
            ],
            "warnings": [warning.as_json() for warning in self.warnings],
        }


def summarise_series(
    specimens: Sequence[Mapping[str, float | None]],
    *,
    alpha: float = 1.0,
    loads_at: Sequence[Mapping[float, float]] = (),
) -> SeriesSummary:
    """`specimens` are results keyed as in QUANTITIES; other keys are ignored.

    `loads_at` maps displacement to load for each specimen, up to its failure. Only displacements that
    all of them reached are summarised. A material test (it has `strength_n_mm2`) gets no P0.
    """
    if not 0 < alpha <= 1:
        raise InputError("alpha", "out_of_range", _("The reduction factor α is above 0 and at most 1."))
    rows = [
        {
            **specimen,
            "two_thirds_pmax_kn": None if (pmax := specimen.get("pmax_kn")) is None else 2 * pmax / 3,
        }
        for specimen in specimens
    ]
    columns = {name: [value for row in rows if (value := row.get(name)) is not None] for name in QUANTITIES}
    statistics = {name: describe(values) for name, values in columns.items() if values}
    reference, governed_by = _reference_strength(statistics)
    reached = set.intersection(*map(set, loads_at)) if loads_at else set()
    return SeriesSummary(
        n=len(rows),
        statistics=statistics,
        alpha=alpha,
        reference_strength_kn=reference,
        governed_by=governed_by,
        load_at={at: describe([loads[at] for loads in loads_at]) for at in sorted(reached)},
        warnings=(*count_notices(len(rows)), *_quantity_notices(statistics, len(rows))),
    )


def _reference_strength(statistics: Mapping[str, Statistics]) -> tuple[float | None, str | None]:
    limits = [
        (limit, name)
        for name in ("py_kn", "two_thirds_pmax_kn")
        if name in statistics and (limit := statistics[name].lower_5pct) is not None
    ]
    return min(limits) if len(limits) == 2 and "strength_n_mm2" not in statistics else (None, None)


def _quantity_notices(statistics: Mapping[str, Statistics], count: int) -> list[Notice]:
    notices = []
    for name, found in statistics.items():
        symbol, limit = QUANTITIES[name].symbol, QUANTITIES[name].limit
        if limit and found.n < count:
            message = _(
                "{symbol} is known for only {n} of {count} specimens.", symbol=symbol, n=found.n, count=count
            )
            notices.append(Notice("values_missing", message))
        if limit and found.k_5pct and getattr(found, limit) is None:
            message = _(
                "{symbol} scatters so widely that its lower limit is not above zero and cannot be used.",
                symbol=symbol,
            )
            notices.append(Notice("limit_unusable", message))
    return notices
