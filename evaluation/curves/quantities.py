"""The name, symbol and unit of each result, and the limit that a series takes of it."""

from typing import NamedTuple

from shiguchi.core.text import Text, _


class Quantity(NamedTuple):
    symbol: str
    label: Text
    unit: str
    places: int  # decimals in a table
    limit: str | None = None  # lower_5pct, lower_50pct or minimum

    @property
    def heading(self) -> str:
        return f"{self.symbol} ({self.unit})" if self.unit else self.symbol


QUANTITIES = {
    "pmax_kn": Quantity("Pmax", _("Maximum load"), "kN", 2, "lower_5pct"),
    "d_pmax_mm": Quantity("δPmax", _("Displacement at maximum load"), "mm", 2),
    "two_thirds_pmax_kn": Quantity("2/3 Pmax", _("Two thirds of maximum load"), "kN", 2, "lower_5pct"),
    "py_kn": Quantity("Py", _("Yield load"), "kN", 2, "lower_5pct"),
    "dy_mm": Quantity("δy", _("Yield displacement"), "mm", 2),
    "py5_kn": Quantity("Py5", _("5 % offset yield load"), "kN", 2, "lower_5pct"),
    "k_kn_mm": Quantity("K", _("Initial stiffness"), "kN/mm", 2, "lower_50pct"),
    "k_initial_kn_mm": Quantity("K0.1–0.4", _("Secant from 0.1 to 0.4 Pmax"), "kN/mm", 2, "lower_50pct"),
    "pu_kn": Quantity("Pu", _("Ultimate load"), "kN", 2, "lower_5pct"),
    "dv_mm": Quantity("δv", _("Yield displacement of the model"), "mm", 2),
    "du_mm": Quantity("δu", _("Ultimate displacement"), "mm", 2, "minimum"),
    "mu": Quantity("μ", _("Ductility factor"), "", 2),
    "ds": Quantity("Ds", _("Structural characteristic factor"), "", 3),
    "pu_over_py5": Quantity("Pu/Py5", _("Ultimate load over offset yield load"), "", 2),
    "slip_mm": Quantity("δ0", _("Initial slip"), "mm", 2),
    "strength_n_mm2": Quantity("F", _("Material strength"), "N/mm²", 2, "lower_5pct"),
}

LIMITS = {
    "lower_5pct": _("5 % lower limit"),
    "lower_50pct": _("50 % lower limit"),
    "minimum": _("Minimum"),
}
