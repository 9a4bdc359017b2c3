"""Splitting, block shear and the net section by Eurocode 5."""

from joints.calc.traced import maximum, minimum, sqrt
from joints.calc.working import Working
from joints.kinds.bolt.brittle import (
    SPLITTING,
    BrittleChecks,
    Failure,
    blocks,
    check_net_section,
    loaded_depth,
    splitting_root,
)
from joints.kinds.bolt.ec5_fastener import Fastener
from joints.kinds.bolt.joint import Joint, Timber
from shiguchi.core.text import _

BLOCK_SHEAR = Failure(
    "block_shear",
    _("block shear"),
    "bs",
    False,
    _("Needs the end distance, the spacings and the tensile and shear strengths."),
)


def check_brittle(working: Working, joint: Joint, fastener: Fastener) -> BrittleChecks:
    checks = BrittleChecks(working)
    for timber in joint.timbers:
        if timber.angle > 0:
            _splitting(working, checks, timber)
        if timber.angle < 90:
            if timber.end == "loaded":
                _block_shear(working, checks, joint, timber, fastener)
            check_net_section(checks, joint, timber)
    return checks


def _splitting(working: Working, checks: BrittleChecks, timber: Timber) -> None:
    if timber.depth is None or (loaded := loaded_depth(working, timber)) is None:
        checks.add(timber, SPLITTING, None)
        return
    shear = working.let(
        f"F_{{90,{timber.index}}}",
        14 * timber.total_thickness * splitting_root(loaded, timber.depth),
        "N",
        _("{member}: shear force at splitting", member=timber.name),
        note=None if timber.wood_type == "softwood" else _("The standard gives this for softwood only."),
    )
    checks.add(timber, SPLITTING, timber.shear_ratio * shear)


def _block_shear(
    working: Working, checks: BrittleChecks, joint: Joint, timber: Timber, fastener: Fastener
) -> None:
    ft, fv = timber.ft, timber.fs
    has_width = any(grid.across.number > 1 for grid in joint.grids(timber))
    if fv is None or (has_width and ft is None) or not (outlines := blocks(working, joint, timber)):
        checks.add(timber, BLOCK_SHEAR, None)
        return
    thickness, plug = timber.total_thickness, _plug_thickness(working, joint, fastener)
    capacities = []
    for block in outlines:
        area, note = block.shear * thickness, None
        if plug is not None:
            one = block.shear / 2 * (block.tension + 2 * plug) if block.tension else block.shear * plug
            area = minimum(area, one if joint.planes == 1 else 2 * one)
            note = _("The lesser of a block through the timber and a plug at each shear plane.")
        label = _("{member}: net shear area", member=timber.name)
        capacity = 0.7 * working.let(f"A_{{v{block.mark}}}", area, "mm²", label, note=note) * fv
        if block.tension and ft is not None:
            capacity = maximum(1.5 * block.tension * thickness * ft, capacity)
        capacities.append(capacity)
    between_timbers = _(
        "The standard asks for this with steel plates. Here it is checked between timbers too."
    )
    checks.add(timber, BLOCK_SHEAR, minimum(*capacities), between_timbers if len(joint.timbers) > 1 else None)


def _plug_thickness(working: Working, joint: Joint, fastener: Fastener) -> float | None:
    """tef, where the fastener loads only the timber near the plate; None where it loads all of it."""
    if joint.layout not in ("plate_single", "plate_centre"):
        return None
    length, embedment = fastener.main
    t = length if joint.planes == 1 else length / 2
    bending = fastener.moment / (embedment * joint.diameter)
    thicknesses, note = [], None
    for capacity in fastener.governing:
        if capacity.letter == "a":
            thicknesses.append(0.4 * t)
        elif capacity.letter == "b":
            thicknesses.append(1.4 * sqrt(bending))
        elif capacity.letter in "eh":
            thicknesses.append(2 * sqrt(bending))
        elif capacity.letter in "dg":
            thicknesses.append(t * (sqrt(2 + bending / t**2) - 1))
            note = _("Sources print this with My or with 4My. The lower is taken.")
    if not thicknesses:
        return None
    return working.let("t_{ef}", minimum(*thicknesses), "mm", _("Effective thickness of the plug"), note=note)
