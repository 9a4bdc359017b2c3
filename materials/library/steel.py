"""Anchor bolts with rolled threads."""

from collections.abc import Iterator

from materials.library.grade import Grade, Property
from materials.library.sources import table
from materials.library.tables import read_table
from shiguchi.core.text import verbatim

STEELS = {"ABR400": (235.0, 400.0), "ABR490": (325.0, 490.0)}  # F, Fu


def grades() -> Iterator[Grade]:
    source = table("1.2-1")
    rows = read_table("anchor_bolts")
    for steel, (f, fu) in STEELS.items():
        for row in rows:
            values = {
                "diameter_mm": float(row["size"].removeprefix("M")),
                "thread_area_mm2": float(row["thread_area_mm2"]),
                "shank_area_mm2": float(row["shank_area_mm2"]),
                "f_n_mm2": f,
                "fu_n_mm2": fu,
            }
            for load in ("py_kn", "pud_kn", "pub_kn", "pub_notice_kn"):
                if printed := row.get(f"{steel.lower()}_{load}"):
                    values[load] = float(printed)
            key = f"{steel}-{row['size']}"
            properties = {name: Property(value, "standard", source) for name, value in values.items()}
            yield Grade("anchor", key, verbatim(key), properties)
