"""The ourocode side of bolt_ec5.py, run by the Python that has that package.

It reads the cases as one line of JSON, then answers each further line with one line of results.
"""

import json
import sys
import warnings
from contextlib import redirect_stdout
from typing import Any

from ourocode.eurocode.ec3 import Plat
from ourocode.eurocode.ec5 import Barre, Boulon

BOLT_GRADES = {400: "4.6", 500: "5.6", 800: "8.8"}


def members(case: dict[str, Any]) -> tuple[Any, Any, float, float]:
    """Its members 1 and 2, and their angles."""

    def timber(key: str, thickness: float) -> Any:
        grade = case[f"{key}_material"]
        return Barre(thickness, 600, "Rectangulaire", classe=grade, cs=1, effet_systeme=False)

    layout, thickness, angle = case["layout"], case["main_thickness_mm"], case["main_angle_deg"]
    if layout.startswith("timber"):
        side = timber("side", case["side_thickness_mm"])
        return side, timber("main", thickness), case["side_angle_deg"], angle
    plate = Plat(t=case["plate_thickness_mm"], h=600, b=600, classe_acier="S235", classe_transv=3)
    if layout == "plates_outer":
        return plate, timber("main", thickness), angle, angle
    if layout == "plate_centre":
        thickness = (thickness - case["slit_mm"]) / 2
    return timber("main", thickness), plate, angle, angle


def check(case: dict[str, Any], first: Any, second: Any, first_angle: float, second_angle: float) -> Any:
    planes = 1 if case["layout"].endswith("single") else 2
    bolt = Boulon(
        d=case["diameter_mm"],
        qualite=BOLT_GRADES[case["fastener_fu_n_mm2"]],
        n=case["rows"],
        alpha1=first_angle,
        alpha2=second_angle,
        beam_1=first,
        beam_2=second,
        nfile=1,
        nCis=planes,
    )
    effective = bolt.nef(case["pitch_mm"], case["pitch_mm"])[1]
    joint_kn = bolt.FvRk(effet_corde=False)[1].value / 1000
    return {
        "yield_per_fastener_kn": planes * bolt.Fv_Rk[0].value / 1000,
        "effective_number": effective,
        "ductile_kn": joint_kn,
        "allowable_kn": bolt.F_Rd(joint_kn, "Court terme")[1].value / 1000,
        "stiffness_kn_mm": bolt.Kser_ass()[1].value / 1e6,
    }


def main() -> None:
    warnings.simplefilter("ignore")
    # Its members read their tables when they are made, which is kept out of the time.
    with redirect_stdout(sys.stderr):
        prepared = [(case, *members(case)) for case in json.loads(sys.stdin.readline())]
    for _request in sys.stdin:
        with redirect_stdout(sys.stderr):
            results = [check(*each) for each in prepared]
        print(json.dumps(results), flush=True)


if __name__ == "__main__":
    main()
