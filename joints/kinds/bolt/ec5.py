"""Bolts and dowels by Eurocode 5 (EN 1995-1-1:2004), with its recommended partial factor."""

from joints.calc.outcome import Mode
from joints.calc.traced import cos_deg, minimum, sin_deg, sqrt
from joints.calc.working import Working
from joints.kinds.bolt.choices import EC5_DURATION_OF, EC5_DURATIONS, STANDARDS
from joints.kinds.bolt.distances import Least, Limits, distance_rules
from joints.kinds.bolt.ec5_brittle import check_brittle
from joints.kinds.bolt.ec5_fastener import Fastener, fastener_capacity
from joints.kinds.bolt.inputs import BoltInputs
from joints.kinds.bolt.joint import Grid, Joint, Timber, read_joint, require_diameter
from joints.kinds.bolt.resistance import Resistance
from shiguchi.core.errors import InputError
from shiguchi.core.text import _, verbatim

SOURCE = _("EN 1995-1-1:2004 (not checked against the printed standard)")
DIAMETERS_MM = (6, 30)
PARTIAL_FACTOR = 1.3
# In service classes 1 and 2, and in class 3.
KMOD = {
    "permanent": (0.6, 0.5),
    "long_term": (0.7, 0.55),
    "medium_term": (0.8, 0.65),
    "short_term": (0.9, 0.7),
    "instantaneous": (1.1, 0.9),
}

_BOLT_ALONG, _DOWEL_ALONG = verbatim("(4 + cos θ)d"), verbatim("(3 + 2 cos θ)d")
_THREE, _FOUR = verbatim("3d"), verbatim("4d")
_LOADED_EDGE, _LOADED_END = verbatim("max((2 + 2 sin θ)d, 3d)"), verbatim("max(7d, 80 mm)")
_UNLOADED_END = _("{rule}, as for a loaded end, on the safe side", rule=_LOADED_END)
_FACTORED = _(
    "Under Eurocode 5 the demand must be factored, and the allowable load is the design resistance."
)


def resist(inputs: BoltInputs, working: Working) -> Resistance:
    require_diameter(inputs, STANDARDS["ec5"], *DIAMETERS_MM)
    joint = read_joint(inputs, working)
    if inputs.demand_kn is not None:
        working.warn("factored_demand", _FACTORED)

    working.section(_("Characteristic capacity of one fastener"), SOURCE)
    fastener = fastener_capacity(inputs, working, joint)

    working.section(_("Ductile capacity of the joint"), SOURCE)
    effective = _effective_number(working, joint)
    ductile = working.let("F_{Rk}", effective * fastener.load, "N", _("Ductile capacity of the joint"))

    working.section(_("Brittle failure of the timber"), SOURCE)
    checks = check_brittle(working, joint, fastener)
    brittle = checks.least("F_{b,Rk}")

    allowable = _design_resistance(inputs, working, ductile if brittle is None else minimum(ductile, brittle))
    mode = "/".join(dict.fromkeys(each.mode for each in fastener.governing))
    return Resistance(
        per_fastener=fastener.load,
        yield_mode=mode,
        effective_number=effective,
        ductile=ductile,
        allowable=allowable,
        yield_modes=_modes(fastener, mode, effective),
        sketch=(joint.layout, fastener.governing[0].mode),
        rules=[*distance_rules(joint, _limits), *checks.not_made],
        brittle_modes=checks.modes,
        brittle=brittle,
        stiffness=_stiffness(working, joint),
        standard_mode="/".join(each.letter for each in fastener.governing),
    )


def _modes(fastener: Fastener, governing: str, effective: float) -> list[Mode]:
    if len(fastener.governing) == 1:
        return [Mode(each.mode, each.label, effective * each.load, ductile=True) for each in fastener.modes]
    thin, thick = fastener.governing
    label = _("Between thin plate ({thin}) and thick plate ({thick})", thin=thin.letter, thick=thick.letter)
    bounds = (
        Mode(f"{each.mode}_{each.letter}", each.label, effective * each.load, ductile=True, counted=False)
        for each in fastener.modes
    )
    return [Mode(governing, label, effective * fastener.load, ductile=True), *bounds]


def _effective_number(working: Working, joint: Joint) -> float:
    """The least over the members, and over the two square positions of an inclined pattern."""
    candidates = []
    for timber in joint.timbers:
        if timber.angle < 90:
            grids = [grid for grid in joint.grids(timber) if grid.along.number > 1]
            for grid, letter in zip(grids, ("", "b"), strict=False):
                in_line = _in_line(working, joint, timber, grid, f"{timber.index}{letter}")
                candidates.append(grid.across.number * in_line)
    if any(timber.angle < 90 for timber in joint.timbers) and not (
        joint.rows.is_known and joint.columns.is_known
    ):
        message = _("A spacing was not given, so the effective number takes the least that is allowed.")
        working.warn("least_spacing_assumed", message)
    effective = minimum(*candidates) if candidates else joint.fasteners
    return working.let("N_{ef}", effective, "", _("Effective number of fasteners"))


def _in_line(working: Working, joint: Joint, timber: Timber, grid: Grid, mark: str) -> float:
    n, spacing = grid.along
    if spacing is None:
        spacing = working.symbol("a_1", _limits(joint, timber).along_grain.length)
    effective = minimum(n, n**0.9 * (spacing / (13 * joint.diameter)) ** 0.25)
    if timber.angle > 0:
        label = _("{member}: effective number in a line, loaded along the grain", member=timber.name)
        along = working.let(f"n_{{0,{mark}}}", effective, "", label)
        effective = along + (n - along) * timber.angle / 90
    label = _("{member}: effective number in a line", member=timber.name)
    return working.let(f"n_{{ef,{mark}}}", effective, "", label)


def _design_resistance(inputs: BoltInputs, working: Working, characteristic: float) -> float:
    working.section(_("Design value"), SOURCE)
    duration = inputs.duration_class or EC5_DURATION_OF[inputs.load_duration]
    note = _(
        "{duration}, service class {number}", duration=EC5_DURATIONS[duration], number=inputs.service_class
    )
    kmod = working.let(
        "k_{mod}", KMOD[duration][inputs.service_class == 3], "", _("Modification factor"), note=note
    )
    partial = working.let(r"\gamma_M", PARTIAL_FACTOR, "", _("Partial factor for connections"))
    return working.let("F_{Rd}", kmod * characteristic / partial, "N", _("Design resistance"), note=_FACTORED)


def _limits(joint: Joint, timber: Timber) -> Limits:
    d, angle = float(joint.diameter), float(timber.angle)
    if joint.is_bolt:
        along, across = Least((4 + cos_deg(angle)) * d, _BOLT_ALONG), Least(4 * d, _FOUR)
    else:
        along, across = Least((3 + 2 * cos_deg(angle)) * d, _DOWEL_ALONG), Least(3 * d, _THREE)
    return Limits(
        along,
        across,
        Least(max(7 * d, 80), _LOADED_END if timber.end == "loaded" else _UNLOADED_END),
        Least(max(2 + 2 * sin_deg(angle), 3) * d, _LOADED_EDGE),
        Least(3 * d, _THREE),
    )


def _stiffness(working: Working, joint: Joint) -> float:
    working.section(_("Stiffness of the joint"), SOURCE)
    for timber in joint.timbers:
        if timber.mean_density < timber.density:
            message = _("{member}: the mean density is below the characteristic one.", member=timber.name)
            raise InputError(f"{timber.key}_mean_density_kg_m3", "below_characteristic", message)
    density = joint.timbers[0].mean_density
    if len(joint.timbers) > 1:
        both = sqrt(density * joint.timbers[1].mean_density)
        density = working.let(r"\rho_m", both, "kg/m³", _("Mean density of the two members"))
    slip = working.let(
        "K_{ser}", density**1.5 * joint.diameter / 23, "N/mm", _("Slip modulus of one shear plane")
    )
    stiffness = joint.fasteners * working.symbol("n_s", joint.planes) * slip
    note = _("The hole's clearance adds to the slip.")
    if len(joint.timbers) == 1:
        stiffness, note = 2 * stiffness, _("Doubled for steel. The hole's clearance adds to the slip.")
    return working.let("K", stiffness, "N/mm", _("Stiffness of the joint"), note=note)
