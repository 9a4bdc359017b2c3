"""The characteristic capacity of one fastener by Eurocode 5, over all its shear planes."""

from typing import NamedTuple

from joints.calc.traced import cos_deg, minimum, sin_deg, sqrt
from joints.calc.units import N_PER_KN
from joints.calc.working import Working
from joints.kinds.bolt.choices import WOOD_TYPES
from joints.kinds.bolt.inputs import BoltInputs
from joints.kinds.bolt.joint import Joint, Timber
from joints.mechanics.yield_theory import MODE_LABELS, Member, yield_modes
from shiguchi.core.text import Text, _

K90_BASES = {"softwood": 1.35, "lvl": 1.30, "hardwood": 0.90}
ROPE_SHARE = 0.25

# By layout and mode: the standard's letter, and its factor on the load of the yield theory.
_LETTERS: dict[str, dict[str, tuple[str, float]]] = {
    "timber_single": {
        "Ia": ("a", 1),
        "Ib": ("b", 1),
        "II": ("c", 1),
        "IIIb": ("d", 1.05),
        "IIIa": ("e", 1.05),
        "IV": ("f", 1.15),
    },
    "timber_double": {"Ia": ("g", 1), "Ib": ("h", 1), "III": ("j", 1.05), "IV": ("k", 1.15)},
    "plate_single": {"I": ("c", 1), "III": ("d", 1), "IV": ("e", 1.15)},
    "plate_centre": {"I": ("f", 1), "III": ("g", 1), "IV": ("h", 1.15)},
    "plates_outer": {"I": ("l", 1), "IV": ("m", 1.15)},
}
_BEARING_MODES = ("I", "Ia", "Ib")


class Capacity(NamedTuple):
    mode: str
    letter: str
    load: float
    label: Text


class Fastener(NamedTuple):
    load: float
    governing: tuple[Capacity, ...]  # two where the plate is between thin and thick
    modes: list[Capacity]
    moment: float
    main: Member


def fastener_capacity(inputs: BoltInputs, working: Working, joint: Joint) -> Fastener:
    d, layout = joint.diameter, joint.layout
    members = [Member(timber.thickness, _embedment(working, timber, d)) for timber in joint.timbers]
    moment = working.let(
        "M_y", 0.3 * inputs.fastener_fu_n_mm2 * d**2.6, "N·mm", _("Bending capacity of the fastener")
    )
    side = members[1] if len(members) > 1 else None
    loads = yield_modes(working, layout, diameter=d, moment=moment, main=members[0], side=side).loads
    rope = _rope_effect(inputs, working, joint)

    def capacity(mode: str, letter: str, load: float, *, bearing: bool = False) -> Capacity:
        if rope is not None and not bearing:
            load = load + minimum(rope, ROPE_SHARE * load)
        label = _("({letter}) {mode}", letter=letter, mode=MODE_LABELS[mode])
        return Capacity(mode, letter, working.let(rf"F_{{\mathrm{{{letter}}}}}", load, "N", label), label)

    plate = d if layout not in ("plate_single", "plates_outer") else inputs.plate_thickness_mm or d
    families = []
    if plate < d:
        # A thin plate lets the fastener turn, so of mode IV's two hinges one is left.
        one_hinge = 1.15 * loads["IV"] / sqrt(working.symbol("2", 2))
        if layout == "plate_single":
            thin = [capacity("II", "a", 0.4 * loads["I"], bearing=True), capacity("IIIb", "b", one_hinge)]
        else:
            thin = [capacity("I", "j", loads["I"], bearing=True), capacity("III", "k", one_hinge)]
        families.append(thin)
    if plate > d / 2:
        families.append(
            [
                capacity(
                    mode,
                    letter,
                    loads[mode] if factor == 1 else factor * loads[mode],
                    bearing=mode in _BEARING_MODES,
                )
                for mode, (letter, factor) in _LETTERS[layout].items()
            ]
        )
    least = [minimum(*(each.load for each in family)) for family in families]
    note = _("Over all shear planes.")
    if len(families) == 1:
        load = least[0]
    else:
        thin_load = working.let(r"F_{\mathrm{thin}}", least[0], "N", _("With a thin plate, at most d/2"))
        thick_load = working.let(r"F_{\mathrm{thick}}", least[1], "N", _("With a thick plate, at least d"))
        load = thin_load + (thick_load - thin_load) * (2 * plate / d - 1)
    return Fastener(
        working.let("F_{v,Rk}", load, "N", _("Characteristic capacity of one fastener"), note=note),
        tuple(min(family, key=lambda each: each.load) for family in families),
        [each for family in families for each in family],
        moment,
        members[0],
    )


def _embedment(working: Working, timber: Timber, diameter: float) -> float:
    index, name = timber.index, timber.name
    along = working.let(
        f"f_{{h0,{index}}}",
        0.082 * (1 - 0.01 * diameter) * timber.density,
        "N/mm²",
        _("{member}: embedment strength along the grain", member=name),
    )
    if timber.angle == 0:
        return along
    k90 = working.let(
        f"k_{{90,{index}}}",
        K90_BASES[timber.wood_type] + 0.015 * diameter,
        "",
        _("{member}: ratio of embedment strengths", member=name),
        note=WOOD_TYPES[timber.wood_type],
    )
    return working.let(
        f"f_{{h{index}}}",
        along / (k90 * sin_deg(timber.angle) ** 2 + cos_deg(timber.angle) ** 2),
        "N/mm²",
        _("{member}: embedment strength at the load's angle", member=name),
    )


def _rope_effect(inputs: BoltInputs, working: Working, joint: Joint) -> float | None:
    if not inputs.axial_capacity_kn:
        return None
    return working.let(
        r"F_{\mathrm{rope}}",
        working.symbol("n_s", joint.planes) * (N_PER_KN * inputs.axial_capacity_kn) / 4,
        "N",
        _("Rope effect, over all shear planes"),
    )
