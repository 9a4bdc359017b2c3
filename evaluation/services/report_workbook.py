"""The test report as a workbook. Its sheet of specimens can be imported into another series."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _

from accounts.access import Visitor
from evaluation.curves.quantities import LIMITS
from evaluation.models import Series
from evaluation.services.drawable import CURVE_BASES, specimen_curves, stored_curve
from evaluation.services.report import Report, build_report
from shiguchi.core.spreadsheets import xlsx_bytes
from shiguchi.web.downloads import XLSX, download

Rows = Iterator[list[Any]]


def report_download(*, user: Visitor, series: Series, include_excluded: bool = False) -> HttpResponse:
    report = build_report(user=user, series=series, include_excluded=include_excluded)
    sheets: dict[str, list[list[Any]]] = {
        _("Test report"): list(_overview(report)),
        _("Specimens"): list(_specimens(report)),
        _("Series statistics"): list(_statistics(report)),
        _("Load at set displacements"): [
            [_("Displacement (mm)"), f"{_('Mean')} (kN)", f"{LIMITS['lower_50pct']} (kN)"],
            *map(list, report.load_at),
        ],
        _("Load-displacement curves"): list(_curves(report)),
    }
    filled = {name: rows for name, rows in sheets.items() if len(rows) > 1}
    return download(xlsx_bytes(filled), f"{series.code}.xlsx", XLSX)


def _overview(report: Report) -> Rows:
    yield [_("Series name"), report.series.code]
    yield from map(list, [*report.facts, *report.tested])
    yield []
    for step in report.design:
        yield [step.label, step.value, step.unit, step.formula, step.numbers]
    yield []
    for label, count in report.failures:
        yield [label, f"{count} / {report.series.specimen_count}"]
    yield []
    if report.include_excluded:
        yield [_("These statistics include the excluded specimens.")]
    for warning in report.sample.warnings:
        yield [warning.message]
    for row in report.specimens:
        if row.exclusion_reason:
            yield [row.specimen.name, _("Reason for exclusion"), row.exclusion_reason]
        yield from ([row.specimen.name, warning] for warning in row.warnings)


def _specimens(report: Report) -> Rows:
    headings = [row.quantity.heading for row in report.quantities]
    yield [_("Specimen"), *headings, _("Observed failure"), _("Reason for exclusion"), _("Remarks")]
    for row in report.specimens:
        values = [row.values.get(each.name) for each in report.quantities]
        yield [row.specimen.name, *values, "; ".join(row.failure_modes), row.exclusion_reason, row.note]


def _statistics(report: Report) -> Rows:
    scatter = [_("Mean"), _("SD"), _("CV"), "k", _("Scatter factor")]
    yield [_("Characteristic value"), "", *scatter, _("Lower limit"), ""]
    for row in report.quantities:
        figures = [row.mean, row.sd, row.cv, row.k, row.scatter_factor, row.limit]
        yield [row.quantity.label, row.quantity.heading, *figures, row.limit_name]


def _curves(report: Report) -> Rows:
    by_id = specimen_curves(report.sample.specimens)
    curves = [(specimen.name, by_id[specimen.pk]) for specimen in report.sample.specimens]
    columns: list[list[Any]] = []
    for name, curve in [*curves, (report.series.code, stored_curve(report.series.curve))]:
        if curve:
            columns.append([name, _("Displacement (mm)"), *curve.displacement_mm])
            columns.append([CURVE_BASES[curve.basis], _("Load (kN)"), *curve.load_kn])
    yield from map(list, zip_longest(*columns))
