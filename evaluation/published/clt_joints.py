"""Tension bolts, drift pins and shear fittings of the CLT joint report 2020."""

from collections.abc import Callable, Iterator
from typing import Any

from evaluation.published.record import Curve, SeriesRecord, SpecimenRecord
from evaluation.published.rows import remaining, rows_of, summarise, take
from materials.library.tables import Row, grouped
from shiguchi.core.citations import CLT_REPORT_2020
from shiguchi.core.text import Text, _

VALUES = (
    "pmax_kn",
    "d_pmax_mm",
    "py_kn",
    "dy_mm",
    "py5_kn",
    "k_kn_mm",
    "pu_kn",
    "dv_mm",
    "du_mm",
    "mu",
    "ds",
)
PIN_DIAMETER_MM = 20.0
WINDOW_MM = 120.0
GRID_COLUMNS = 2  # of the series in §6, the only ones whose pin positions are given in figures

WORST_CASE = "H"
WORST_CASE_NOTE = _("Made with its lamina edges in the worst place, so it is kept out of the statistics.")
NOTES = {
    "K = Py/dy; the printed row repeats dv": _("K is Py/δy here: the report's row for K repeats δv."),
    "K printed ten times too large": _("K is a tenth of the report's figure, which is misprinted."),
    "slip at Pmax printed as 60.00, past the 30 mm cap": _(
        "The slip at Pmax is left out: the report prints 60 mm, past its own 30 mm cap."
    ),
}


def tension_bolt_series() -> Iterator[SeriesRecord]:
    return _series("tension-bolt", _tension_bolt_inputs)


def drift_pin_series() -> Iterator[SeriesRecord]:
    return _series("drift-pin", _drift_pin_inputs)


def shear_fitting_series() -> Iterator[SeriesRecord]:
    return _series("shear-fitting", lambda row: {"pins": int(row["pins"]), "diameter_mm": PIN_DIAMETER_MM})


def _tension_bolt_inputs(row: Row) -> dict[str, Any]:
    """The bolt is at the middle of the specimen, so its edge distance is half the width."""
    edge = float(row["edge_distance_mm"])
    return {
        "panel_width_mm": 2 * edge,
        "side_width_mm": edge - WINDOW_MM / 2,
        "end_distance_mm": float(row["end_distance_mm"]),
        "window_length_mm": WINDOW_MM,
        "washer_width_mm": 100.0,
        "washer_depth_mm": 190.0,
        "hole_mm": 33.0,
    }


def _drift_pin_inputs(row: Row) -> dict[str, Any]:
    bolts = int(row["bolts"])
    inputs: dict[str, Any] = {"diameter_mm": PIN_DIAMETER_MM, "bolted_last_row": bolts > 0}
    if row["pitch_mm"]:
        inputs |= {"columns": GRID_COLUMNS, "rows": (int(row["pins"]) + bolts) // GRID_COLUMNS}
        inputs |= take(dict(row), ("pitch_mm", "gauge_mm", "end_distance_mm"))
    return inputs


def _series(kind: str, inputs_of: Callable[[Row], dict[str, Any]]) -> Iterator[SeriesRecord]:
    specimen_rows = grouped(rows_of("clt_joint_specimens"), "series")
    statistics = grouped(rows_of("clt_joint_statistics"), "series")
    for row in rows_of("clt_joint_series"):
        if row.pop("joint") != kind.replace("-", "_"):
            continue
        code, species, panel = row.pop("series"), row.pop("species"), row.pop("panel")
        inputs = {"species": species, "panel": panel, **inputs_of(row)}
        specimens = tuple(_specimen(each) for each in specimen_rows[code])
        means, limits = summarise(specimens)
        printed = remaining(row) | {
            "table": specimen_rows[code][0]["table"],
            "statistics": [_printed_statistic(each) for each in statistics.get(code, ())],
        }
        yield SeriesRecord(
            code=code,
            kind=kind,
            source=CLT_REPORT_2020.name,
            source_key=CLT_REPORT_2020.key,
            inputs=inputs,
            specimen_count=len(specimens),
            species=species,
            panel=panel,
            means=means,
            lower_limits=limits,
            printed=printed,
            specimens=specimens,
            curve=Curve(
                "idealised", (0.0, means["dv_mm"], means["du_mm"]), (0.0, means["pu_kn"], means["pu_kn"])
            ),
        )


def _specimen(row: Row) -> SpecimenRecord:
    counts = row["specimen"] != WORST_CASE
    note: Text | None = NOTES[row["note"]] if row["note"] else None
    return SpecimenRecord(
        name=row["specimen"],
        values=take(row, VALUES),
        failure_modes=tuple(row["failure"].split(";")),
        in_statistics=counts,
        note=note if counts else WORST_CASE_NOTE,
    )


def _printed_statistic(row: Row) -> dict[str, Any]:
    return {
        "quantity": row["quantity"],
        "with_specimen_h": row["with_specimen_h"] == "yes",
        "n": int(row["n"]),
        **take(row, ("mean", "sd", "lower_5pct")),
        "table": row["table"],
    }
