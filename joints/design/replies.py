"""A sweep as the API's JSON, in the active language."""

from joints.calc.reply import Json
from joints.calc.units import kn
from joints.design.sweep import Point, Sweep


def sweep_reply(sweep: Sweep) -> Json:
    checks = [point.check for point in sweep.points if point.check]
    return {
        "kind": sweep.base.kind.slug,
        "version": sweep.base.kind.version,
        "vary": sweep.field.name,
        "unit": sweep.field.unit,
        "mode_labels": {mode.name: str(mode.label) for check in checks for mode in check.outcome.modes},
        "points": [_point(point) for point in sweep.points],
        "mode_changes": [change._asdict() for change in sweep.changes],
    }


def _point(point: Point) -> Json:
    check = point.check
    modes = check.outcome.modes if check else ()
    return {
        "value": point.value,
        "allowable_kn": check and check.outcome.results["allowable_kn"],
        "capacities_kn": {mode.name: kn(mode.capacity) for mode in modes},
        "governing_mode": point.mode,
        "verdict": check and check.verdict,
        "broken_rules": [rule.name for rule in check.outcome.rules if rule.status == "ng"] if check else [],
        "warning_codes": sorted({notice.code for notice in check.warnings}) if check else [],
        "errors": point.error and point.error.as_json(),
    }
