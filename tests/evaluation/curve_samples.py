"""Curves whose values are known by hand, and a strategy for plausible ones."""

import numpy as np
from hypothesis import strategies as st

DISPLACEMENT = [0, 1, 2, 4, 8, 14, 20, 26]
LOAD = [0, 8, 13, 17, 19, 20, 18, 14]
# Line I is P = 8δ, line III P = 9 + 2δ; the area up to δu = 23 is 398.5.
BY_HAND = {
    "pmax_kn": 20,
    "d_pmax_mm": 14,
    "py_kn": 12,
    "dy_mm": 1.8,
    "k_kn_mm": 6.6667,
    "pu_kn": 18.434,
    "dv_mm": 2.7651,
    "du_mm": 23,
    "mu": 8.318,
    "ds": 0.2529,
}


def csv_text(factor=1.0, header="Displacement (mm),Load (kN)"):
    return (
        "\n".join([header, *(f"{d},{p * factor:g}" for d, p in zip(DISPLACEMENT, LOAD, strict=True))]) + "\n"
    )


def codes(result):
    return [warning.code for warning in result.warnings]


@st.composite
def joint_curves(draw):
    """Rises ever more slowly to a peak, then softens."""
    pmax, knee = draw(st.floats(2, 400)), draw(st.floats(0.5, 4))
    peak_at, softening = knee * draw(st.floats(3, 6)), draw(st.floats(0.02, 0.1))
    displacement = np.linspace(0, 2 * peak_at, draw(st.integers(150, 300)))
    falling = 1 - softening * np.maximum(displacement - peak_at, 0) / knee
    return displacement, pmax * (1 - np.exp(-displacement / knee)) * falling
