"""Results one joint to a line: for the page, the terminal and the workbook."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from joints.calc.check import Check
from joints.calc.outcome import ROUNDING
from joints.kinds import KINDS
from joints.schedules.batch import STATUSES, Checked, Status
from joints.schedules.columns import REMARK
from joints.schedules.template import as_cell, with_unit
from shiguchi.core.errors import NO_FIELD, InputError, Problem
from shiguchi.core.spreadsheets import xlsx_bytes
from shiguchi.core.text import _


@dataclass(slots=True, kw_only=True)
class Line:
    mark: str
    note: str
    kind: str
    title: str
    status: Status
    inputs: Mapping[str, Any]
    place: str = ""
    demand_kn: float | None = None
    utilisation: float | None = None
    governing: str = ""
    results: Mapping[str, Any] = field(default_factory=dict)
    errors: Sequence[str] = ()
    broken_rules: Sequence[str] = ()
    warnings: Sequence[str] = ()

    @property
    def allowable_kn(self) -> float | None:
        return self.results.get("allowable_kn")

    @property
    def severity(self) -> int:
        """To sort by: what needs attention comes first."""
        return ("error", "ng", "no_verdict", "ok", "calculation_only").index(self.status)


def rounded_up(utilisation: float) -> str:
    """So that 1.004 never reads as 1.00."""
    return f"{math.ceil(utilisation * (1 - ROUNDING) * 100) / 100:.2f}"


def findings(check: Check) -> dict[str, Any]:
    """The words of a check's line, in the active language."""
    outcome = check.outcome
    return {
        "title": str(check.kind.title),
        "governing": next(
            (str(mode.label) for mode in outcome.modes if mode.name == outcome.governing_mode), ""
        ),
        "broken_rules": [str(rule.label) for rule in outcome.rules if rule.status == "ng"],
        "warnings": [str(warning.message) for warning in check.warnings],
    }


def line_of(checked: Checked) -> Line:
    entry, check = checked.entry, checked.check
    if check:
        found = {
            **findings(check),
            "demand_kn": check.reading.value("demand_kn"),
            "utilisation": check.utilisation,
            "results": check.outcome.results,
        }
    else:
        title = str(KINDS[entry.kind].title) if entry.kind in KINDS else entry.kind
        found = {"title": title, "errors": error_lines(checked.error)}
    return Line(
        mark=entry.mark,
        note=entry.note,
        kind=entry.kind,
        status=checked.status,
        inputs=entry.inputs,
        place=entry.place,
        **found,
    )


def error_lines(error: InputError | None) -> list[str]:
    return [_problem_line(problem) for problem in error.problems] if error else []


def _problem_line(problem: Problem) -> str:
    line = str(problem.message)
    if problem.code in ("unknown_column", "unknown_sheet", "unknown_grade") and problem.candidates:
        more = ", …" if len(problem.candidates) > 8 else ""
        line += f" ({_('Candidates: {names}', names=', '.join(problem.candidates[:8]) + more)})"
    return line if problem.field in (NO_FIELD, "file") else f"{problem.field}: {line}"


def results_xlsx(lines: Sequence[Line]) -> bytes:
    """Computed columns begin with #, so that the workbook can be corrected and uploaded again."""
    inputs = dict.fromkeys(name for line in lines for name in line.inputs)
    results = dict.fromkeys(name for line in lines for name in line.results if name != "allowable_kn")
    computed = (
        _("Verdict"),
        _("Utilisation"),
        with_unit(_("Allowable load"), "kN"),
        _("Governing mode"),
        _("Input error"),
        _("Rules not met:"),
        _("Warnings given"),
        _("Line in the file"),
    )
    header = [
        "mark",
        "kind",
        *(f"{REMARK} {label}".rstrip(":：") for label in computed),
        *inputs,
        "note",
        *(f"{REMARK} {name}" for name in results),
    ]
    rows = (
        [
            line.mark,
            line.kind,
            str(STATUSES[line.status]),
            line.utilisation,
            line.allowable_kn,
            line.governing,
            " / ".join(line.errors),
            " / ".join(line.broken_rules),
            " / ".join(line.warnings),
            line.place,
            *(as_cell(line.inputs.get(name)) for name in inputs),
            line.note,
            *(line.results.get(name) for name in results),
        ]
        for line in lines
    )
    return xlsx_bytes({_("Results"): [header, *rows]})
