"""Yield and ultimate values of an envelope. Cut it at the cap first: `bilinear(envelope.up_to(30))`."""

import math
from dataclasses import replace

from evaluation.curves.fit import Fit
from evaluation.curves.polyline import ROUNDING, Line, Point, Polyline
from shiguchi.core.errors import Notice
from shiguchi.core.text import _

FAILED = 0.8  # of Pmax
OFFSET = 0.05  # of the fastener's diameter
ORIGIN = Point(0.0, 0.0)
OVERSHOOT = 1.08  # construction lines are drawn a little past Pmax


def failure_point(curve: Polyline) -> Point | None:
    """Where the load first falls to 0.8 Pmax after the peak."""
    return curve.falling_below(Line(0, FAILED * curve.peak.load_kn), curve.peak_index)


def bilinear(curve: Polyline) -> Fit:
    """The perfect elasto-plastic model (完全弾塑性モデル)."""
    pmax = curve.peak.load_kn
    first, second = curve.secant(0.1, 0.4), curve.secant(0.4, 0.9)
    third = curve.tangent(second.slope)
    crossing = first.crossing(third) if first.slope > second.slope * (1 + 1e-6) else None
    warnings = []
    if crossing is None or not 0.4 - ROUNDING <= crossing.load_kn / pmax <= 0.9 + ROUNDING:
        crossing = curve.rising_to_share(0.4)
        message = _(
            "Lines I and III do not cross between 0.4 and 0.9 Pmax: the curve is nearly straight or "
            "S-shaped. Py is taken as 0.4 Pmax. If the curve starts with slip, try slip correction."
        )
        warnings.append(Notice("yield_point_not_found", message))
    yielding = curve.rising_to(crossing.load_kn)
    lines = {"line_1": _drawn(first, curve), "line_2": _drawn(second, curve), "line_3": _drawn(third, curve)}
    fit = _yielding_at(curve, yielding, yielding.load_kn / yielding.displacement_mm, lines, warnings)
    return _with_equal_area(fit, curve)


def offset(curve: Polyline, fastener_diameter_mm: float, *, own_ultimate: bool = False) -> Fit:
    """The 5 % offset yield load. K is the offset line's slope, and Pu that of `bilinear`.

    With `own_ultimate`, K is Py/δy and Pu has equal area with that stiffness: the rule for embedment
    across the grain (CLT joint report 2020, §3.4).
    """
    elastic = curve.secant(0.2, 0.4)
    moved = Line(elastic.slope, elastic.intercept - elastic.slope * OFFSET * fastener_diameter_mm)
    start = int(curve.displacement_mm.searchsorted(curve.rising_to_share(0.4).displacement_mm)) - 1
    yielding = curve.falling_below(moved, start)
    warnings = []
    if yielding is None or yielding.load_kn <= 0:
        yielding = None
        message = _("The 5 % offset line does not meet the envelope, so there is no offset yield load.")
        warnings.append(Notice("offset_not_reached", message))
    elif yielding.displacement_mm > curve.peak.displacement_mm and (
        yielding.load_kn < curve.peak.load_kn * (1 - ROUNDING)
    ):
        message = _("The 5 % offset line meets the envelope after the peak load.")
        warnings.append(Notice("offset_past_peak", message))
    lines = {"elastic": _drawn(elastic, curve), "offset": _drawn(moved, curve)}
    if own_ultimate:
        stiffness = yielding.load_kn / yielding.displacement_mm if yielding else None
        return _with_equal_area(_yielding_at(curve, yielding, stiffness, lines, warnings), curve)
    model = bilinear(curve)
    fit = _yielding_at(curve, yielding, elastic.slope, lines, [*warnings, *map(_of_model, model.warnings)])
    return fit if model.pu_kn is None or model.dv_mm is None else _with_plateau(fit, model.dv_mm, model.pu_kn)


def eeep(curve: Polyline) -> Fit:
    """The equivalent energy elastic-plastic curve of ASTM E2126. Its plateau is both Py and Pu."""
    elastic = curve.rising_to_share(0.4)
    stiffness = elastic.load_kn / elastic.displacement_mm
    plateau = _equal_area_load(curve, stiffness, _ultimate(curve).displacement_mm)
    warnings = []
    if plateau is None:
        plateau = 0.85 * curve.peak.load_kn
        message = _(
            "No elastic-plastic curve has the envelope's area. Py is 0.85 Pmax, as ASTM E2126 allows."
        )
        warnings.append(Notice("equal_area_not_found", message))
    yielding = Point(plateau / stiffness, plateau)
    fit = _yielding_at(curve, yielding, stiffness, {}, warnings)
    return _with_plateau(fit, *yielding)


def en12512(curve: Polyline) -> Fit:
    """EN 12512: the line through 0.1 and 0.4 Pmax meets the tangent of one sixth of its slope."""
    elastic = curve.secant(0.1, 0.4)
    tangent = curve.tangent(elastic.slope / 6)
    yielding = elastic.crossing(tangent)
    lines = {"elastic": _drawn(elastic, curve), "tangent": _drawn(tangent, curve)}
    warnings = []
    if yielding.load_kn > curve.peak.load_kn * (1 + ROUNDING):
        message = _("Py is above Pmax: the curve stiffens as it rises, and this method does not suit it.")
        warnings.append(Notice("py_above_pmax", message))
    fit = _yielding_at(curve, yielding, elastic.slope, lines, warnings)
    return replace(fit, mu=fit.du_mm / yielding.displacement_mm)


def _of_model(warning: Notice) -> Notice:
    message = _("Pu comes from the perfect elasto-plastic model. There: {message}", message=warning.message)
    return Notice(warning.code, message)


def _ultimate(curve: Polyline) -> Point:
    return failure_point(curve) or curve.end


def _yielding_at(
    curve: Polyline,
    yielding: Point | None,
    stiffness: float | None,
    lines: dict[str, tuple[Point, Point]],
    warnings: list[Notice],
) -> Fit:
    ultimate = _ultimate(curve)
    return Fit(
        pmax_kn=curve.peak.load_kn,
        d_pmax_mm=curve.peak.displacement_mm,
        py_kn=yielding.load_kn if yielding else None,
        dy_mm=yielding.displacement_mm if yielding else None,
        k_kn_mm=stiffness,
        du_mm=ultimate.displacement_mm,
        lines=lines,
        points={"pmax": curve.peak, "du": ultimate} | ({"py": yielding} if yielding else {}),
        warnings=tuple(warnings),
    )


def _equal_area_load(curve: Polyline, stiffness: float, du: float) -> float | None:
    """K(δu - sqrt(δu² - 2S/K)), in a form that loses no digits when K is large."""
    area = curve.up_to(du).area()
    radicand = du**2 - 2 * area / stiffness
    if area <= 0 or radicand < -ROUNDING * du**2:
        return None
    return 2 * area / (du + (math.sqrt(radicand) if radicand > ROUNDING * du**2 else 0))


def _with_equal_area(fit: Fit, curve: Polyline) -> Fit:
    if (stiffness := fit.k_kn_mm) is None:
        return fit
    plateau = _equal_area_load(curve, stiffness, fit.du_mm)
    if plateau is None:
        message = _("No elasto-plastic model of stiffness K has the envelope's area, so there is no Pu or μ.")
        return replace(fit, warnings=(*fit.warnings, Notice("ultimate_load_not_found", message)))
    if plateau > fit.pmax_kn * (1 + ROUNDING):
        message = _("Pu is above Pmax: the model overstates what the specimen carried.")
        fit = replace(fit, warnings=(*fit.warnings, Notice("pu_above_pmax", message)))
    return _with_plateau(fit, plateau / stiffness, plateau)


def _with_plateau(fit: Fit, dv: float, pu: float) -> Fit:
    mu = fit.du_mm / dv
    corner = Point(dv, pu)
    return replace(
        fit,
        pu_kn=pu,
        dv_mm=dv,
        mu=mu,
        ds=1 / math.sqrt(2 * mu - 1) if mu >= 1 - 1e-6 else None,
        lines={**fit.lines, "model": (ORIGIN, corner, Point(max(fit.du_mm, dv), pu))},
        points={**fit.points, "pu": corner},
    )


def _drawn(line: Line, curve: Polyline) -> tuple[Point, Point]:
    """The part of a rising line that lies within the curve's frame."""
    start = Point(0.0, line.intercept) if line.intercept >= 0 else line.at_load(0.0)
    end = line.at_load(OVERSHOOT * curve.peak.load_kn)
    edge = curve.end.displacement_mm
    if start.displacement_mm < edge < end.displacement_mm:
        end = Point(edge, line.slope * edge + line.intercept)
    return start, end
