"""How well a kind's calculation agrees with its published tests."""

import statistics
from typing import NamedTuple

from joints.calc.evidence import Ratio, published_evidence
from joints.calc.kind import Comparison, Kind


class Agreement(NamedTuple):
    """Of test / calculated. The lowest ratio is the worst: there the calculation overstates the most."""

    comparison: Comparison
    ratios: dict[str, Ratio]  # by series

    @property
    def mean(self) -> float:
        return statistics.fmean(ratio.value for ratio in self.ratios.values())

    @property
    def cv(self) -> float | None:
        if len(self.ratios) < 2:
            return None
        return statistics.stdev(ratio.value for ratio in self.ratios.values()) / self.mean

    @property
    def worst(self) -> tuple[str, float]:
        return min(((code, ratio.value) for code, ratio in self.ratios.items()), key=lambda pair: pair[1])

    @property
    def highest(self) -> float:
        return max(ratio.value for ratio in self.ratios.values())

    @property
    def overstated(self) -> int:
        return sum(ratio.value < 1 for ratio in self.ratios.values())


def agreements(kind: Kind) -> list[Agreement]:
    found = [
        Agreement(
            comparison,
            {
                evidence.series.code: ratio
                for evidence in published_evidence(kind)
                for ratio in evidence.ratios
                if ratio.comparison is comparison
            },
        )
        for comparison in kind.comparisons
    ]
    return [agreement for agreement in found if agreement.ratios]
