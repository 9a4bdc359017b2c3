import csv
from pathlib import Path

from joints.calc.check import run_check
from joints.kinds import KINDS
from materials.library import Grade, Library, Property, published_library
from shiguchi.core.text import verbatim


def report_cases(name):
    with (Path(__file__).parents[3] / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def check(slug, *, library=None, printed=False, **inputs):
    return run_check(KINDS[slug], inputs, library=library, printed=printed)


def statuses(checked):
    return {rule.name: rule.status for rule in checked.outcome.rules}


def step_values(checked):
    return {step.symbol: step.value for step in checked.steps}


def library_with(category, species="sugi", **values):
    """The published grades, and a team's own with the key "team"."""
    properties = {name: Property(value, "user", verbatim("own tests")) for name, value in values.items()}
    own = Grade(category, "team", verbatim("team"), properties, species, published=False)
    return Library([*published_library().grades(), own])
