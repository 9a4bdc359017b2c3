"""Bolts and drift pins by the AIJ standard for timber structures."""

import math
from functools import lru_cache

from joints.calc.outcome import Mode
from joints.calc.traced import minimum
from joints.calc.working import Working
from joints.kinds.bolt.aij_brittle import check_brittle
from joints.kinds.bolt.choices import AIJ_EDITIONS, LAYOUTS, STANDARDS
from joints.kinds.bolt.distances import Least, Limits, distance_rules
from joints.kinds.bolt.inputs import BoltInputs
from joints.kinds.bolt.joint import Joint, Timber, read_joint, require_diameter
from joints.kinds.bolt.resistance import Resistance
from joints.mechanics import aij
from joints.mechanics.elastic_foundation import Bed, slip_modulus
from joints.mechanics.yield_theory import MODE_LABELS, Member, yield_modes
from shiguchi.core.errors import InputError
from shiguchi.core.text import _, verbatim

PIN_LAYOUTS = ("timber_double", "timber_single", "plate_centre")


def resist(inputs: BoltInputs, working: Working) -> Resistance:
    _require_scope(inputs)
    joint, edition = read_joint(inputs, working), AIJ_EDITIONS[inputs.standard]
    source, d = aij.SOURCES[edition], joint.diameter
    _warn_of_doubtful(inputs, working, joint)

    working.section(_("Yield load of one fastener"), source)
    members = [_member(working, edition, d, timber) for timber in joint.timbers]
    moment = working.let(
        "M_p", inputs.fastener_f_n_mm2 * d**3 / 6, "N·mm", _("Bending capacity of the fastener")
    )
    side = members[1] if len(members) > 1 else None
    modes = yield_modes(working, joint.layout, diameter=d, moment=moment, main=members[0], side=side)
    mode = modes.governing
    one = working.let("p_y", minimum(*modes.loads.values()), "N", _("Yield load of one fastener"))

    working.section(_("Ductile capacity of the joint"), source)
    effective = aij.row_factor(working, mode, inputs.rows) * joint.fasteners
    scale = effective * aij.ultimate_ratio(working, mode, bolt=joint.is_bolt)
    ductile = working.let("P_{uj}", scale * one, "N", _("Ductile capacity of the joint"))

    working.section(_("Brittle failure of the timber"), source)
    checks = check_brittle(working, joint, members, mode, one)
    brittle = checks.least("P_{uw}")

    working.section(_("Design value"), source)
    joint_class = aij.joint_class(mode, ductile=ductile, brittle=brittle)
    moisture = aij.moisture_factor(working, inputs.moisture)
    allowable = aij.allowable_load(
        working,
        edition=edition,
        ductile=ductile,
        brittle=brittle,
        duration=inputs.load_duration,
        moisture=moisture,
        joint_class=joint_class,
    )

    working.section(_("Stiffness of the joint"), source)
    secant = aij.secant_stiffness(
        working,
        yield_load=one,
        slip_modulus=_slip_modulus(working, joint),
        clearance=inputs.clearance_mm,
        moisture=moisture,
    )
    return Resistance(
        per_fastener=one,
        yield_mode=mode,
        effective_number=effective,
        ductile=ductile,
        allowable=allowable,
        yield_modes=[
            Mode(name, MODE_LABELS[name], scale * load, ductile=True) for name, load in modes.loads.items()
        ],
        sketch=(joint.layout, mode),
        rules=[*distance_rules(joint, _limits), *checks.not_made],
        brittle_modes=checks.modes,
        brittle=brittle,
        stiffness=working.let("K", joint.fasteners * secant, "N/mm", _("Stiffness of the joint")),
        joint_class=joint_class,
    )


def _require_scope(inputs: BoltInputs) -> None:
    standard = STANDARDS[inputs.standard]
    require_diameter(inputs, standard, 3, aij.LARGEST_DIAMETER_MM)
    if inputs.fastener == "drift_pin" and inputs.layout not in PIN_LAYOUTS:
        message = _(
            "{standard} allows no drift pins in the layout {layout} ({name}): nothing holds the plate on.",
            standard=standard,
            layout=inputs.layout,
            name=LAYOUTS[inputs.layout],
        )
        raise InputError("layout", "out_of_scope", message, PIN_LAYOUTS)


def _warn_of_doubtful(inputs: BoltInputs, working: Working, joint: Joint) -> None:
    plate = inputs.plate_thickness_mm
    if plate is not None and joint.layout != "plate_centre" and plate < joint.diameter / 2:
        message = _("The AIJ modes take the plate as clamping the bolt. One thinner than d/2 may not do so.")
        working.warn("thin_plate", message)
    for timber, material in zip(joint.timbers, (inputs.main_material, inputs.side_material), strict=False):
        if material is None:
            continue
        if material.category == "european":
            message = _("{member}: a European class holds no value that AIJ uses.", member=timber.name)
            working.warn("input_not_used", message)
        elif (own := aij.GROUP_OF_SPECIES.get(material.species, timber.group)) != timber.group:
            message = _(
                "{member}: group {given} was given, but the grade's species belongs to {own}.",
                member=timber.name,
                given=timber.group,
                own=own,
            )
            working.warn("group_differs_from_grade", message)


def _member(working: Working, edition: int, diameter: float, timber: Timber) -> Member:
    along, across = aij.embedment_strengths(
        working,
        edition=edition,
        group=timber.group,
        diameter=diameter,
        member=timber.name,
        index=str(timber.index),
    )
    label = _("{member}: embedment strength at the load's angle", member=timber.name)
    strength = aij.at_angle(along, across, timber.angle)
    return Member(timber.thickness, working.let(f"F_{{e{timber.index}}}", strength, "N/mm²", label))


def _limits(joint: Joint, timber: Timber) -> Limits:
    return _in_mm(aij.least_distances(timber.angle), timber.end == "loaded", float(joint.diameter))


@lru_cache(maxsize=256)
def _in_mm(least: aij.LeastDistances, end_is_loaded: bool, d: float) -> Limits:
    end = least.loaded_end if end_is_loaded else least.unloaded_end
    multiples = (least.along_grain, least.across_grain, end, least.loaded_edge, least.unloaded_edge)
    return Limits(*(Least(multiple * d, verbatim(f"{multiple:g}d")) for multiple in multiples))


def _slip_modulus(working: Working, joint: Joint) -> float:
    d = joint.diameter
    bending = working.let(
        "EI",
        working.symbol("E_s", aij.STEEL_E_N_MM2) * working.symbol(r"\pi", math.pi) * d**4 / 64,
        "N·mm²",
        _("Bending stiffness of the fastener"),
    )
    moduli = [_bearing_modulus(working, timber, d) for timber in joint.timbers]
    if len(moduli) == 1:
        length = joint.timbers[0].thickness
        return aij.plate_slip_modulus(
            working, joint.layout, bearing=moduli[0], diameter=d, length=length, bending_stiffness=bending
        )

    def bed(timber: Timber, modulus: float) -> Bed:
        label = _("{member}: foundation modulus", member=timber.name)
        return Bed(timber.thickness, working.let(f"S_{timber.index}", modulus * d, "N/mm²", label))

    main, side = map(bed, joint.timbers, moduli)
    return slip_modulus(
        working, double_shear=joint.planes == 2, bending_stiffness=bending, main=main, side=side
    )


def _bearing_modulus(working: Working, timber: Timber, diameter: float) -> float:
    index, name = timber.index, timber.name
    along = working.let(
        f"k_{{0,{index}}}",
        aij.bearing_modulus(timber.modulus, diameter),
        "N/mm³",
        _("{member}: bearing modulus along the grain", member=name),
    )
    if timber.angle == 0:
        return along
    across = working.let(
        f"k_{{90,{index}}}",
        along / aij.ACROSS_GRAIN_SOFTER,
        "N/mm³",
        _("{member}: bearing modulus across the grain", member=name),
    )
    label = _("{member}: bearing modulus at the load's angle", member=name)
    return working.let(f"k_{index}", aij.at_angle(along, across, timber.angle), "N/mm³", label)
