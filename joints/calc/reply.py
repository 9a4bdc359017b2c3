"""A check as the API's JSON, in one language."""

from collections.abc import Iterable
from typing import Any

from joints.calc.check import Check
from joints.calc.evidence import Evidence
from joints.calc.outcome import Table
from joints.calc.units import kn, unit_of
from shiguchi.core.text import Text

Json = dict[str, Any]


def reply(check: Check, language: str, evidence: Iterable[Evidence] = ()) -> Json:
    said: dict[Text, str] = {}

    def say(text: Text | None) -> str | None:
        if text is None:
            return None
        # Sections and sources repeat on every step.
        if text not in said:
            said[text] = text.render(language)
        return said[text]

    outcome, reading = check.outcome, check.reading
    return {
        "kind": check.kind.slug,
        "version": check.kind.version,
        "inputs": {
            name: {
                "value": reading.value(name),
                "origin": found.origin,
                "source": say(found.source),
                "basis": found.basis,
                "verified": found.verified,
            }
            for name, found in reading.found.items()
        },
        "results": outcome.results,
        "modes": [
            {
                "name": mode.name,
                "label": say(mode.label),
                "capacity_kn": kn(mode.capacity),
                "behaviour": "ductile" if mode.ductile else "brittle",
                "counted": mode.counted,
                "note": say(mode.note),
            }
            for mode in outcome.modes
        ],
        "governing_mode": outcome.governing_mode,
        "rules": [
            {**rule._asdict(), "label": say(rule.label), "note": say(rule.note)} for rule in outcome.rules
        ],
        "utilisation": check.utilisation,
        "verdict": check.verdict,
        "warnings": [{"code": notice.code, "message": say(notice.message)} for notice in check.warnings],
        "steps": [
            {
                "section": say(step.section),
                "symbol": step.symbol,
                "label": say(step.label),
                "formula": step.formula,
                "substituted": step.numbers,
                "value": step.value,
                "unit": step.unit,
                "source": say(step.source),
                "note": say(step.note),
            }
            for step in check.steps
        ],
        "curve": [{"displacement_mm": float(slip), "load_kn": kn(load)} for slip, load in outcome.curve],
        "tables": [_table(table, language) for table in outcome.tables],
        "evidence": [_evidence(each, language) for each in evidence],
    }


def _table(table: Table, language: str) -> Json:
    def cell(value: Any) -> Any:
        if isinstance(value, Text):
            return value.render(language)
        return float(value) if isinstance(value, float) else value

    return {
        "name": table.name,
        "title": table.title.render(language),
        "columns": [
            {"name": name, "label": label.render(language), "unit": unit_of(name)}
            for name, label in table.columns.items()
        ],
        "rows": [[cell(value) for value in row] for row in table.rows],
    }


def _evidence(evidence: Evidence, language: str) -> Json:
    series, curve = evidence.series, evidence.series.curve
    points = zip(curve.displacement_mm, curve.load_kn, strict=True) if curve else ()
    return {
        "series": series.code,
        "series_id": series.series_id,
        "source": series.source.render(language),
        "specimen_count": series.specimen_count,
        "inputs": dict(evidence.inputs),
        "comparisons": [
            {
                "label": ratio.comparison.label.render(language),
                "quantity": ratio.comparison.quantity,
                "statistic": ratio.comparison.statistic,
                "unit": ratio.unit,
                "test": ratio.test,
                "calculated": ratio.calculated,
                "ratio": ratio.value,
            }
            for ratio in evidence.ratios
        ],
        "curve_basis": curve.basis if curve else None,
        "curve": [{"displacement_mm": slip, "load_kn": load} for slip, load in points],
    }
