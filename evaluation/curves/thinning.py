"""Picks the points of a long record that are worth drawing."""

import numpy as np

from evaluation.curves.polyline import Floats, Indices


def block_extremes(values: Floats, size: int) -> tuple[Indices, Indices]:
    """The indices of the lowest and of the highest value in each run of `size` points."""
    whole = len(values) // size * size
    blocks, rest = values[:whole].reshape(-1, size), values[whole:]
    starts = np.arange(0, whole, size)
    lowest, highest = starts + blocks.argmin(axis=1), starts + blocks.argmax(axis=1)
    if rest.size:
        return np.append(lowest, whole + rest.argmin()), np.append(highest, whole + rest.argmax())
    return lowest, highest


def thin(displacement_mm: Floats, load_kn: Floats, most: int = 6000) -> Indices:
    """The indices of at most `most` points: both ends, and each stretch's extremes of both channels."""
    count = len(load_kn)
    if count <= most:
        return np.arange(count)
    size = -(-count // max((most - 2) // 4, 1))
    extremes = (*block_extremes(displacement_mm, size), *block_extremes(load_kn, size))
    return np.unique(np.concatenate([np.array([0, count - 1]), *extremes]))
