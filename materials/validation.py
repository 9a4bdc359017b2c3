"""What a team's grade must satisfy, however it is entered."""

import unicodedata
from collections.abc import Iterator, Mapping

from materials.library.categories import CATEGORIES
from materials.library.quantities import QUANTITIES
from shiguchi.core.errors import Problem
from shiguchi.core.numbers import figure, parse_number
from shiguchi.core.text import _


def text_problems(field: str, text: str, length: int) -> Iterator[Problem]:
    if len(text) > length:
        yield Problem(field, "max_length", _("Use at most {length} characters.", length=length))
    elif any(letter == "\0" or unicodedata.category(letter) == "Cs" for letter in text):
        yield Problem(field, "invalid", _("This holds a character that cannot be stored."))


def read_values(category: str, given: Mapping[str, object]) -> tuple[dict[str, float], list[Problem]]:
    """The numbers of a whole grade, and what is wrong with them. None means not given."""
    declared = CATEGORIES[category]
    values: dict[str, float] = {}
    problems = []
    for name, raw in given.items():
        field = f"properties.{name}"
        if name not in declared.columns:
            message = _("Grades of this category have no such property.")
            problems.append(Problem(field, "unknown_field", message, declared.columns))
        elif raw is not None:
            quantity, number = QUANTITIES[name], parse_number(raw)
            if number is not None and quantity.least <= number <= quantity.most:
                values[name] = number
                continue
            message = _(
                "Enter a number from {least} to {most} {unit}.",
                least=figure(quantity.least),
                most=figure(quantity.most),
                unit=quantity.unit,
            )
            problems.append(Problem(field, "invalid" if number is None else "out_of_range", message))
    problems.extend(
        Problem(f"properties.{name}", "required", _("Checks need this value."))
        for name in declared.required
        if given.get(name) is None
    )
    return values, problems or list(_inconsistencies(category, values))


def _inconsistencies(category: str, values: Mapping[str, float]) -> Iterator[Problem]:
    has_limit = any(QUANTITIES[name].when_tested == "tested_lower_limit" for name in values)
    if not CATEGORIES[category].required and not has_limit:
        yield Problem("properties", "required", _("Give at least one lower-limit strength."))
    for name, mean in values.items():
        limit = QUANTITIES[name].mean_of
        if limit in values and values[limit] > mean:
            message = _("A lower limit cannot exceed its mean, {mean}.", mean=figure(mean))
            yield Problem(f"properties.{limit}", "above_mean", message)
