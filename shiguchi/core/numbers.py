"""Numbers as people type and read them."""

import math
import re
import unicodedata

_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {ord("−"): ord("-")}


def parse_number(raw: object) -> float | None:
    """A finite number from JSON or typed text, full-width digits included; None if it is not one.

    Commas are refused: "1,500" is 1.5 to some and 1500 to others. Only widths are folded, since
    NFKC would read "10²" as 102.
    """
    if isinstance(raw, str):
        typed = raw.translate(_FULL_WIDTH).strip()
        if not _DECIMAL.fullmatch(typed):
            return None
        raw = float(typed)
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        return None
    try:
        number = float(raw)
    except OverflowError:
        return None
    return number if math.isfinite(number) else None


def fold_width(text: str) -> str:
    """Full-width Latin letters and half-width kana in their usual forms, without outer spaces."""
    return unicodedata.normalize("NFKC", text).strip()


def figure(value: float, digits: int = 4) -> str:
    """For display: `digits` significant digits, whole numbers never rounded, no trailing zeros."""
    text = f"{value:.{digits}g}"
    if "e+" in text and abs(value) < 1e15:
        return f"{value:.0f}"
    return "0" if text == "-0" else text
