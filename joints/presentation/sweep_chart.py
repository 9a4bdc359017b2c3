"""A sweep as a Plotly figure."""

from collections.abc import Sequence
from typing import Any

from joints.calc.reply import Json
from joints.presentation.chart import ALLOWABLE, DEMAND, figure
from shiguchi.core.text import Text, _


def sweep_chart(
    reply: Json, *, title: str, capacity: Text, names: Sequence[str] | None, demand_kn: float | None
) -> Json:
    """`names` label the options of a choice, which are drawn as points; a number is drawn as lines."""
    points = reply["points"]
    values = list(names) if names else [point["value"] for point in points]

    def trace(name: Any, loads: Sequence[float | None], **style: Any) -> Json:
        drawn = {"mode": "markers" if names else "lines", "hovertemplate": "%{x}: %{y:.2f} kN", **style}
        return {"name": str(name), "x": values, "y": list(loads), **drawn}

    traces = [
        trace(label, [point["capacities_kn"].get(mode) for point in points], line={"width": 1.3})
        for mode, label in reply["mode_labels"].items()
    ]
    allowable = [point["allowable_kn"] for point in points]
    traces.append(trace(capacity, allowable, line={"width": 3.5, "color": ALLOWABLE}, marker={"size": 11}))
    broken = [point["allowable_kn"] if point["broken_rules"] else None for point in points]
    if any(broken):
        traces.append(
            trace(_("A rule is not met"), broken, mode="markers", marker={"symbol": "x", "color": DEMAND})
        )
    if demand_kn:
        traces.append(
            trace(_("Demand"), [demand_kn] * len(points), mode="lines", line={"dash": "dot", "color": DEMAND})
        )

    x_axis = {"type": "category"} if names else {"rangemode": "normal"}
    chart = figure(traces, title, f"{_('Load')} (kN)", **x_axis)
    chart["layout"]["shapes"] = [
        {
            "type": "line",
            "x0": at,
            "x1": at,
            "yref": "paper",
            "y0": 0,
            "y1": 1,
            "line": {"width": 1, "dash": "dash"},
        }
        for at in (change["value"] for change in reply["mode_changes"])
    ]
    # Modes far above the governing one would flatten it; they are a zoom away.
    governing = [point["capacities_kn"].get(point["governing_mode"], 0) for point in points]
    highest = max(load for each in traces for load in each["y"] if load) if any(allowable) else 1
    ceiling = max(2 * max(governing), demand_kn or 0, *(load or 0 for load in allowable))
    chart["layout"]["yaxis"]["range"] = [0, 1.05 * min(highest, ceiling or 1)]
    return chart
