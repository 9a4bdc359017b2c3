"""The predicted curve over the tests, as a Plotly figure."""

from collections.abc import Sequence

from joints.calc.reply import Json
from shiguchi.core.text import _

PREDICTED, ALLOWABLE, DEMAND = "#1f4e6b", "#24663f", "#a92b2b"
TEST_COLOURS = ("#b5651d", "#8e4585", "#2a8fa8", "#6f6a2b", "#5b6470", "#c0507a")
CURVE_BASES = {
    "measured": _("measured"),
    "measured_mean": _("measured, mean"),
    "measured_lower_limit": _("measured, 50 % lower limit"),
    "idealised": _("idealised from characteristic values"),
}


def check_chart(sheet: Json) -> Json:
    traces = [
        _trace(
            f"{evidence['series']} ({CURVE_BASES[evidence['curve_basis']]})",
            evidence["curve"],
            color=colour,
            width=1.6,
            dash="dash" if evidence["curve_basis"] == "idealised" else "solid",
        )
        for evidence, colour in zip(sheet["evidence"], TEST_COLOURS, strict=False)
        if evidence["curve"]
    ]
    if sheet["curve"]:
        traces.append(_trace(str(_("Prediction")), sheet["curve"], color=PREDICTED, width=3))
    reach = max((slip for trace in traces for slip in trace["x"]), default=1)
    levels = (
        (_("Allowable load"), sheet["results"].get("allowable_kn"), ALLOWABLE),
        (_("Demand"), sheet["inputs"].get("demand_kn", {}).get("value"), DEMAND),
    )
    for label, load, colour in levels:
        if load is not None:
            points = [{"displacement_mm": slip, "load_kn": load} for slip in (0, reach)]
            traces.append(_trace(str(label), points, color=colour, width=1.2, dash="dot"))
    return {
        "data": traces,
        "layout": {
            "xaxis": {"title": {"text": f"{_('Slip')} (mm)"}, "rangemode": "tozero"},
            "yaxis": {"title": {"text": f"{_('Load')} (kN)"}, "rangemode": "tozero"},
        },
    }


def _trace(name: str, points: Sequence[Json], **line: object) -> Json:
    return {
        "name": name,
        "x": [point["displacement_mm"] for point in points],
        "y": [point["load_kn"] for point in points],
        "mode": "lines",
        "line": line,
        "hovertemplate": "%{x:.2f} mm, %{y:.1f} kN",
    }
