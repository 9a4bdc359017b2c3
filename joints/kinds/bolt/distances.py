"""Sets the distances of a joint against the least that a standard asks for."""

from collections.abc import Callable
from typing import NamedTuple

from joints.calc.outcome import Rule
from joints.kinds.bolt.joint import Joint, Timber
from shiguchi.core.text import Text, _


class Least(NamedTuple):
    length: float
    rule: Text  # as the standard writes it


class Limits(NamedTuple):
    along_grain: Least
    across_grain: Least
    end: Least
    loaded_edge: Least
    unloaded_edge: Least


def distance_rules(joint: Joint, limits_of: Callable[[Joint, Timber], Limits]) -> list[Rule]:
    rules = []

    def add(timber: Timber, name: str, quantity: Text, least: Least, provided: float | None) -> None:
        label = _("{member}: {quantity}", member=timber.name, quantity=quantity)
        rules.append(
            Rule.at_least(
                f"{timber.key}_{name}",
                label,
                required=least.length,
                provided=provided,
                unit="mm",
                note=least.rule,
            )
        )

    for timber in joint.timbers:
        limits = limits_of(joint, timber)
        pitch, gauge = _spacings(limits, timber.angle)
        if joint.rows.number > 1:
            add(timber, "pitch", _("pitch, along the load"), pitch, joint.rows.spacing)
        if joint.columns.number > 1:
            add(timber, "gauge", _("gauge, across the load"), gauge, joint.columns.spacing)
        if timber.end != "continuous":
            add(timber, "end_distance", _("end distance"), limits.end, timber.end_distance)
        add(timber, "edge_distance", _("edge distance"), limits.loaded_edge, timber.edge_distance)
        add(timber, "far_edge_distance", _("distance to the far edge"), limits.unloaded_edge, _far(timber))
    return rules


def _spacings(limits: Limits, angle: float) -> tuple[Least, Least]:
    """The least pitch and gauge."""
    if angle == 0:
        return limits.along_grain, limits.across_grain
    if angle == 90:
        return limits.across_grain, limits.along_grain
    # Either may run near the grain, and no standard asks for more across it than along it.
    length, rule = limits.along_grain
    inclined = Least(length, _("{rule}; inclined, so the spacing along the grain applies", rule=rule))
    return inclined, inclined


def _far(timber: Timber) -> float | None:
    if timber.depth is None or timber.edge_distance is None or timber.spread is None:
        return None
    return timber.depth - timber.edge_distance - timber.spread
