"""Reads a printed line back as a reviewer would, with no help from the code that printed it."""

import math
import re

FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "sinh", "cosh", "ceil")},
    "min": min,
    "max": max,
    "abs": abs,
    "frac": lambda above, below: above / below,
    "degree": math.pi / 180,
}


def evaluate_latex(latex):
    text = latex
    for printed, python in (
        (r"^{\circ}", "*degree"),
        (r"\left|", "abs("),
        (r"\right|", ")"),
        (r"\left\lceil", "ceil("),
        (r"\right\rceil", ")"),
        (r"\left", ""),
        (r"\right", ""),
        (r"\times", "*"),
        (r"\;", ""),
        ("}{", ","),
        ("^", "**"),
        ("{", "("),
        ("}", ")"),
        ("\\", ""),
    ):
        text = text.replace(printed, python)
    assert set(re.findall(r"[A-Za-z]+", text)) <= set(FUNCTIONS), latex
    return eval(text, {"__builtins__": {}}, FUNCTIONS)
