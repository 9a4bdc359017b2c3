"""A quick way through the commonest logger output: nothing but numbers such as -12.345.

Whole numbers parse much faster than decimals. Up to 15 digits, they and the power of ten are exact
as floats, so their quotient is the very number that float() gives.
"""

import numpy as np
from numpy.typing import NDArray

_MAX_DIGITS = 15
_POWERS = np.array([float(10**places) for places in range(_MAX_DIGITS + 1)])


def fixed_point_values(raw: bytes, separator: str, mark: str, width: int) -> NDArray[np.float64] | None:
    """None unless every line has `width` cells, each a number with digits after its decimal mark."""
    if b"\r" in raw:
        raw = raw.replace(b"\r\n", b"\n")
    if not raw.endswith(b"\n") or not raw.isascii() or b"e" in raw or b"E" in raw:
        return None
    codes = np.frombuffer(raw, np.uint8)
    line_ends = codes == ord("\n")
    ends = np.flatnonzero(line_ends | (codes == ord(separator)))
    marks = np.flatnonzero(codes == ord(mark))
    if not len(marks) == len(ends) == width * np.count_nonzero(line_ends):
        return None
    places = ends - marks - 1
    if (
        places.min() < 1
        or (marks[1:] < ends[:-1]).any()
        or np.diff(ends, prepend=-1).max() > _MAX_DIGITS + 2
        or not line_ends[ends[width - 1 :: width]].all()
        or min(codes[marks + 1].min(), codes[ends - 1].min()) < ord("0")  # a sign or a space among the places
    ):
        return None
    digits = raw[:-1].translate(bytes.maketrans(b"\n", separator.encode()), mark.encode()).decode()
    try:
        whole = np.loadtxt([digits], dtype=np.int64, delimiter=separator, comments=None, ndmin=1)
    except ValueError:
        return None
    return (whole / _POWERS[places]).reshape(-1, width) if len(whole) == len(places) else None
