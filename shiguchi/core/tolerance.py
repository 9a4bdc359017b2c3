"""Factors k for lower limits, mean - k·sd, at 75 % confidence."""

import math
from functools import cache

CONFIDENCE = 0.75
Z_5PCT = 1.64485


@cache
def k_5pct(n: int) -> float:
    from scipy.special import nctdtrit  # slow to import, and most checks never need it

    return float(nctdtrit(n - 1, Z_5PCT * math.sqrt(n), CONFIDENCE)) / math.sqrt(n)


@cache
def k_50pct(n: int) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(n - 1, CONFIDENCE)) / math.sqrt(n)
