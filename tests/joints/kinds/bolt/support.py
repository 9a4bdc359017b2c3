import csv
from pathlib import Path

import pytest

from joints.calc.check import run_check
from joints.kinds.bolt.kind import BOLT
from shiguchi.core.errors import InputError

# Sugi (J3: Fe0 21.84, Ft 13.5, Fs 1.8), one M16 bolt in a 17 mm hole, every distance ample.
PLATES = {
    "layout": "plates_outer",
    "plate_thickness_mm": 16,
    "diameter_mm": 16,
    "main_material": "sugi",
    "main_thickness_mm": 120,
    "main_depth_mm": 600,
    "edge_distance_mm": 200,
    "end_distance_mm": 400,
    "demand_kn": 1,
}
TIMBERS = {
    **PLATES,
    "layout": "timber_double",
    "plate_thickness_mm": None,
    "side_thickness_mm": 60,
    "side_depth_mm": 600,
    "side_edge_distance_mm": 200,
    "side_end_distance_mm": 400,
}
EC5 = {"standard": "ec5", "main_material": "C24"}


def reference_rows(name):
    with (Path(__file__).parents[3] / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def check(*parts, printed=False, **changes):
    inputs = {name: value for part in (*parts, changes) for name, value in part.items()}
    return run_check(BOLT, inputs, printed=printed)


def results(*parts, **changes):
    return check(*parts, **changes).outcome.results


def capacities_kn(checked):
    return {mode.name: mode.capacity / 1000 for mode in checked.outcome.modes}


def rules_with(checked, status):
    return {rule.name for rule in checked.outcome.rules if rule.status == status}


def refused(*parts, **changes):
    """The one problem of these inputs."""
    with pytest.raises(InputError) as raised:
        check(*parts, **changes)
    (problem,) = raised.value.problems
    return problem
