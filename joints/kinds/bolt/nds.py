"""The reference lateral design value of one fastener by the NDS, times the user's adjustment factors."""

from joints.calc.outcome import Mode, Rule
from joints.calc.traced import maximum, minimum, sqrt
from joints.calc.working import Working
from joints.kinds.bolt.choices import MM_PER_INCH, N_MM2_PER_PSI, STANDARDS
from joints.kinds.bolt.inputs import BoltInputs
from joints.kinds.bolt.joint import Joint, Timber, read_joint, require_diameter
from joints.kinds.bolt.resistance import Resistance
from joints.mechanics.aij import at_angle, numeral
from joints.mechanics.yield_theory import MODE_LABELS, Member, yield_modes
from shiguchi.core.text import _

SOURCE = _("NDS for wood construction (not checked against the printed standard)")
DIAMETERS_MM = (6.35, 25.4)
STEEL_EMBEDMENT_PSI = 87_000
DRIFT_PIN_FACTOR = 0.75
REDUCTIONS = {"I": 4, "II": 3.6, "III": 3.2, "IV": 3.2}
# The NDS names a one-hinge mode after the member that is crushed, not the one that holds the hinge.
MODE_NAMES = {"Ia": "Is", "Ib": "Im", "II": "II", "III": "IIIs", "IIIa": "IIIm", "IIIb": "IIIs", "IV": "IV"}
ADJUSTMENTS = (
    "duration_factor",
    "wet_service_factor",
    "temperature_factor",
    "group_action_factor",
    "geometry_factor",
)

_NOT_COVERED = _("Shiguchi does not check this under the NDS.")
_LEFT_TO_THE_USER = (
    Rule("distances", _("Spacing, end and edge distances"), "not_made", note=_NOT_COVERED),
    Rule("brittle_failure", _("Brittle failure of the timber"), "not_made", note=_NOT_COVERED),
)


def resist(inputs: BoltInputs, working: Working) -> Resistance:
    require_diameter(inputs, STANDARDS["nds"], *DIAMETERS_MM)
    joint = read_joint(inputs, working)
    layout, d = "timber_double" if joint.planes == 2 else "timber_single", joint.diameter

    working.section(_("Reference value of one fastener"), SOURCE)
    main, side = _members(inputs, working, joint)
    moment = working.let(
        "M_p", inputs.fastener_fyb_n_mm2 * d**3 / 6, "N·mm", _("Bending capacity of the fastener")
    )
    loads = yield_modes(working, layout, diameter=d, moment=moment, main=main, side=side).loads
    steepest = maximum(*(timber.angle for timber in joint.timbers))
    angle_factor = working.let(
        r"K_{\theta}", 1 + 0.25 * (working.symbol(r"\theta_{max}", steepest) / 90), "", _("Angle factor")
    )
    values = {
        mode: working.let(
            rf"Z_{{\mathrm{{{MODE_NAMES[mode]}}}}}",
            load / (REDUCTIONS[numeral(mode)] * angle_factor),
            "N",
            _("NDS mode {mode}, over its reduction term", mode=MODE_NAMES[mode]),
        )
        for mode, load in loads.items()
    }
    mode = min(values, key=values.__getitem__)
    one = working.let("Z", minimum(*values.values()), "N", _("Reference value of one fastener"))

    working.section(_("Design value"), SOURCE)
    total = working.let("Z_N", joint.fasteners * one, "N", _("Sum over the fasteners"))
    allowable, rules = _adjusted(inputs, working, joint, total)
    note = _("the plate is the main member") if joint.layout == "plate_centre" else None
    return Resistance(
        per_fastener=one,
        yield_mode=mode,
        effective_number=joint.fasteners * (inputs.group_action_factor or 1),
        ductile=total,
        allowable=allowable,
        yield_modes=[
            Mode(
                name,
                _("({letter}) {mode}", letter=MODE_NAMES[name], mode=MODE_LABELS[name]),
                joint.fasteners * value,
                ductile=True,
                note=note,
            )
            for name, value in values.items()
        ],
        sketch=(layout, mode),
        rules=[*_LEFT_TO_THE_USER, *rules],
        standard_mode=MODE_NAMES[mode],
    )


def _members(inputs: BoltInputs, working: Working, joint: Joint) -> tuple[Member, Member]:
    """The main and the side member as the NDS counts them: a steel plate is one of them."""
    timbers = [Member(each.thickness, _embedment(working, each, joint.diameter)) for each in joint.timbers]
    if inputs.plate_thickness_mm is None:
        return timbers[0], timbers[1]
    inserted = joint.layout == "plate_centre"
    strength = working.let(
        "F_{ep}",
        STEEL_EMBEDMENT_PSI * working.symbol(r"c_{\mathrm{psi}}", N_MM2_PER_PSI),
        "N/mm²",
        _("Embedment strength of the steel plate"),
        note=_("From here on the plate is the main member, and the timber on each side a side member.")
        if inserted
        else _("From here on the plate is the side member."),
    )
    plate, timber = Member(inputs.plate_thickness_mm, strength), timbers[0]
    return (plate, Member(timber.length / 2, timber.embedment)) if inserted else (timber, plate)


def _embedment(working: Working, timber: Timber, diameter: float) -> float:
    if timber.embedment is not None:
        return timber.embedment
    index, name, gravity = timber.index, timber.name, timber.specific_gravity
    label = _("{member}: embedment strength along the grain", member=name)
    along = across = working.let(f"F_{{e0,{index}}}", 11_200 * gravity, "psi", label)
    if timber.angle > 0:
        label = _("{member}: embedment strength across the grain", member=name)
        across = working.let(
            f"F_{{e90,{index}}}", 6100 * gravity**1.45 / sqrt(diameter / MM_PER_INCH), "psi", label
        )
    return working.let(
        f"F_{{e{index}}}",
        at_angle(along, across, timber.angle) * working.symbol(r"c_{\mathrm{psi}}", N_MM2_PER_PSI),
        "N/mm²",
        _("{member}: embedment strength at the load's angle", member=name),
    )


def _adjusted(inputs: BoltInputs, working: Working, joint: Joint, total: float) -> tuple[float, list[Rule]]:
    lacking = []
    for name in ADJUSTMENTS:
        if (factor := getattr(inputs, name)) is not None:
            total = total * factor
        elif name != "group_action_factor" or joint.fasteners > 1:
            label = BoltInputs.fields[name].label
            lacking.append(Rule(name, label, "not_made", note=_("Not given, so taken as 1.")))
    if not joint.is_bolt:
        note = _("From memory: the NDS allows a drift pin three quarters of a bolt's value.")
        total = total * working.let("C_{pin}", DRIFT_PIN_FACTOR, "", _("Drift pin factor"), note=note)
    return working.let("P_a", total, "N", _("Allowable load")), lacking
