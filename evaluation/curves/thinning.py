"""Picks the points of a long record that are worth drawing."""

from collections.abc import Callable
from typing import Any

import numpy as np

from evaluation.curves.polyline import Floats, Indices


def block_extremes(values: Floats, size: int) -> tuple[Indices, Indices]:
    """The indices of the lowest and of the highest value in each run of `size` points."""
    return block_picks(values, size, np.argmin), block_picks(values, size, np.argmax)


def block_picks(values: Floats, size: int, pick: Callable[..., Any]) -> Indices:
    whole = len(values) // size * size
    picked = np.arange(0, whole, size) + pick(values[:whole].reshape(-1, size), axis=1)
    return np.append(picked, whole + pick(values[whole:])) if whole < len(values) else picked


def thin(displacement_mm: Floats, load_kn: Floats, most: int = 6000) -> Indices:
    """The indices of at most `most` points: both ends, and each stretch's extremes of both channels."""
    count = len(load_kn)
    if count <= most:
        return np.arange(count)
    size = -(-count // max((most - 2) // 4, 1))
    extremes = (*block_extremes(displacement_mm, size), *block_extremes(load_kn, size))
    return np.unique(np.concatenate([np.array([0, count - 1]), *extremes]))
