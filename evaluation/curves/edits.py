"""The user's changes to a record: a cut, and removed points."""

import numpy as np

from evaluation.curves.channels import FEWEST_POINTS
from evaluation.curves.polyline import Indices
from evaluation.curves.rules import Rules
from shiguchi.core.errors import InputError, Notice
from shiguchi.core.text import _


def kept_points(count: int, rules: Rules) -> Indices:
    """The indices of the points that the edits leave."""
    last = count if rules.cut_after_point is None else rules.cut_after_point
    for field, numbers in (("cut_after_point", (last,)), ("removed_points", rules.removed_points)):
        if any(not 1 <= number <= count for number in numbers):
            raise InputError(field, "no_such_point", _("The record has points 1 to {count}.", count=count))
    kept = np.ones(count, dtype=bool)
    kept[last:] = False
    kept[np.array(rules.removed_points, dtype=np.intp) - 1] = False
    if kept.sum() < FEWEST_POINTS:
        field = "cut_after_point" if last < FEWEST_POINTS or not rules.removed_points else "removed_points"
        raise InputError(field, "too_few_points", _("The edits leave too few points to evaluate."))
    return np.flatnonzero(kept)


def edit_notices(count: int, rules: Rules) -> list[Notice]:
    messages = []
    if rules.cut_after_point is not None:
        messages.append(
            _(
                "Edited: the record was cut after point {point} of {count}.",
                point=rules.cut_after_point,
                count=count,
            )
        )
    if rules.removed_points:
        messages.append(
            _("Edited: points removed from the record: {count}.", count=len(set(rules.removed_points)))
        )
    return [Notice("edited", message) for message in messages]
