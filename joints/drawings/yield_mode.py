"""Sketches the shape that a fastener takes in a yield mode. The shape is not to scale."""

from collections.abc import Sequence
from itertools import pairwise

from joints.drawings.canvas import Canvas, Point

# Points of the fastener's axis: (position in members from the left, deflection). Inner points are hinges.
# Members run side, main, side; with steel they run as the layout's name says, a single plate first.
_SHAPES: dict[tuple[str, str], list[Point]] = {
    ("timber_double", "Ia"): [(0, 1), (3, 1)],
    ("timber_double", "Ib"): [(0, 0), (3, 0)],
    ("timber_double", "III"): [(0, -0.4), (1.25, 1), (1.75, 1), (3, -0.4)],
    ("timber_double", "IV"): [(0, 0), (0.7, 0), (1.3, 1), (1.7, 1), (2.3, 0), (3, 0)],
    ("timber_single", "Ia"): [(0, 1), (2, 1)],
    ("timber_single", "Ib"): [(0, 0), (2, 0)],
    ("timber_single", "II"): [(0, -0.3), (2, 1.3)],
    ("timber_single", "IIIa"): [(0, 0), (0.7, 0), (2, 1.4)],
    ("timber_single", "IIIb"): [(0, -0.4), (1.3, 1), (2, 1)],
    ("timber_single", "IV"): [(0, 0), (0.7, 0), (1.3, 1), (2, 1)],
    ("plates_outer", "I"): [(0, 0), (3, 0)],
    ("plates_outer", "III"): [(0, -0.1), (1.3, 1), (1.7, 1), (3, -0.1)],
    ("plates_outer", "IV"): [(0, 0), (1, 0), (1.3, 1), (1.7, 1), (2, 0), (3, 0)],
    ("plate_centre", "I"): [(0, 1), (3, 1)],
    ("plate_centre", "III"): [(0, -0.4), (1, 1), (2, 1), (3, -0.4)],
    ("plate_centre", "IV"): [(0, 0), (0.55, 0), (1, 1), (2, 1), (2.45, 0), (3, 0)],
    ("plate_single", "I"): [(0, 0), (2, 0)],
    ("plate_single", "II"): [(0, -0.1), (2, 1.4)],
    ("plate_single", "III"): [(0, 0), (1, 0), (2, 1.4)],
    ("plate_single", "IIIb"): [(0, -0.1), (1.4, 1), (2, 1)],
    ("plate_single", "IV"): [(0, 0), (1, 0), (1.4, 1), (2, 1)],
}
_DEFLECTION_PX = 16


def sketch_yield_mode(canvas: Canvas, layout: str, mode: str, faces: Sequence[float], y: float) -> None:
    """`faces` are the x of the members' faces from left to right, and `y` is the unloaded axis.

    The second member has slipped down. What the fastener crushes on its way is shaded.
    """
    slip = canvas.mm(_DEFLECTION_PX)
    points = [
        (_between(list(enumerate(faces)), position), y + slip * part)
        for position, part in _SHAPES[layout, mode]
    ]
    points[-1] = faces[-1], points[-1][1]  # exactly, whatever the rounding
    for member, (left, right) in enumerate(pairwise(faces)):
        hole = y + slip * (member == 1)
        stations = [left, *(x for x, _y in points if left < x < right), right]
        axis = [(x, _between(points, x)) for x in stations]
        canvas.polygon([(left, hole), *axis, (right, hole)], "failure_area")
        canvas.rect(left, hole - 0.7 * slip, right - left, 1.4 * slip, "thin")
    canvas.line(points, "failure")
    for hinge in points[1:-1]:
        canvas.circle(*hinge, canvas.mm(7), "hinge")


def _between(points: Sequence[Point], x: float) -> float:
    (x1, y1), (x2, y2) = next(pair for pair in pairwise(points) if x <= pair[1][0])
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)
