"""Candidates for the kanawa splice and for wooden dowels."""

from functools import cache
from itertools import product

from joints.calc.fields import integer, number
from joints.calc.inputs import Inputs
from joints.design.space import ROOM, Brief, Candidate, Finder, Space
from joints.kinds.dowel_inputs import SECTIONS
from materials.library.grade import Grade
from shiguchi.core.errors import InputError
from shiguchi.core.text import _

DOWEL_SIZES_MM = (12, 15, 18, 20, 21, 24, 27, 30, 33, 36, 39, 42, 45)
LEAST_LENGTH_TO_DEPTH = 2


class KanawaRoom(Inputs):
    max_depth_mm: float = number(_("Greatest depth"), 90, 600, group=ROOM, default=300.0)
    max_length_mm: float = number(_("Greatest length"), 180, 1800, group=ROOM, default=720.0)


def _kanawa(brief: Brief) -> Space:
    brief.read({"depth_mm": 150, "length_mm": 360})
    depths = brief.options("depth_mm", range(90, int(brief.room.max_depth_mm) + 1, 15))
    lengths = brief.options("length_mm", range(180, int(brief.room.max_length_mm) + 1, 30))
    return Space(
        [
            Candidate((depth, length), (depth,), {"depth_mm": depth, "length_mm": length})
            for depth, length in product(depths, lengths)
            if length >= LEAST_LENGTH_TO_DEPTH * depth
        ]
    )


class DowelRoom(Inputs):
    max_count: int = integer(_("Most dowels"), 1, 200, group=ROOM, default=10)
    max_size_mm: float = number(_("Largest side or diameter"), 12, 45, group=ROOM, default=21.0)


def _dowel(brief: Brief) -> Space:
    brief.read({"dowel_species": "keyaki", "section": "square", "size_mm": 21})
    grades = sorted(brief.library.grades("dowel"), key=_density)
    species = brief.options("dowel_species", (grade.key for grade in grades))
    sizes = brief.options("size_mm", (size for size in DOWEL_SIZES_MM if size <= brief.room.max_size_mm))
    sections = brief.options("section", sorted(SECTIONS))
    counts = brief.options("count", range(1, brief.room.max_count + 1))

    @cache
    def one_dowel_kn(key: str, section: str, size: float) -> float:
        try:
            check = brief.check({"dowel_species": key, "section": section, "size_mm": size, "count": 1})
        except InputError:
            return float("inf")  # its own check will say why
        return check.outcome.results["allowable_kn"]

    return Space(
        [
            Candidate(
                (count, size, section, rank),
                (key, section, size),
                {"dowel_species": key, "section": section, "size_mm": size, "count": count},
            )
            for count, size, section, (rank, key) in product(counts, sizes, sections, enumerate(species))
        ],
        lambda values: (
            values["count"] * one_dowel_kn(values["dowel_species"], values["section"], values["size_mm"])
        ),
    )


def _density(grade: Grade) -> float:
    found = grade.properties.get("density_g_cm3")
    return found.value if found else 0


FINDERS = {
    "kanawa": Finder(
        room=KanawaRoom,
        space=_kanawa,
        varied={"depth_mm": (), "length_mm": ()},
        note=_(
            "The shallowest member comes first, each with its shortest splice. A splice is at least twice as "
            "long as it is deep, as in the tests."
        ),
    ),
    "dowel": Finder(
        room=DowelRoom,
        space=_dowel,
        varied={
            "dowel_species": ("dowel_density_g_cm3", "dowel_e0_n_mm2", "dowel_e90_n_mm2", "dowel_fb_n_mm2"),
            "section": (),
            "size_mm": (),
            "count": (),
        },
        note=_("The fewest dowels come first, then the thinnest, then the lightest species."),
    ),
}
