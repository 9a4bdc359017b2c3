"""A check as one user sees it: with their teams' grades, and their teams' tests as evidence."""

from typing import Any

from accounts.access import Visitor
from evaluation.services.evidence import team_series
from joints.calc.check import Check, run_check
from joints.calc.evidence import Evidence, nearest, published_evidence, recalculate
from joints.calc.kind import Kind
from materials.library.grade import Library


def check_with_evidence(
    *, user: Visitor, library: Library, kind: Kind, inputs: Any
) -> tuple[Check, list[Evidence]]:
    check = run_check(kind, inputs, library=library, printed=True)
    teams = team_evidence(user=user, library=library, kind=kind)
    return check, [*nearest(check, published_evidence(kind)), *nearest(check, teams)]


def team_evidence(*, user: Visitor, library: Library, kind: Kind) -> list[Evidence]:
    if not kind.is_joint:
        return []
    return [recalculate(kind, series, library) for series in team_series(user=user, kind=kind.slug)]
