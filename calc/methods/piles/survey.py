"""The least site investigation for a pile foundation (4.9)."""

from calc.kit import Flag, Given, Number, Q, Sheet, Var, method
from calc.methods.sources import HOUSING_GUIDE

LEAST = {"boreholes": 2, "pits": 2, "soundings": 5, "dynamic_tests": 5, "static_tests": 2, "plate_tests": 2}


class Inputs(Given):
    n_boreholes = Number(default=0, whole=True)
    n_pits = Number(default=0, whole=True)
    n_soundings = Number(default=0, whole=True)
    n_dynamic_tests = Number(default=0, whole=True)
    n_static_tests = Number(default=0, whole=True)
    n_plate_tests = Number(default=0, whole=True)
    z_tip = Number("m")
    z_borehole = Number("m")
    rock = Flag(default=False)
    distance = Number("m", ge=0, need="optional")


@method("piles.survey", HOUSING_GUIDE, "4.9", results=("z_required",), checks=(*LEAST, "depth", "nearness"))
def survey(s: Sheet, given: Inputs) -> None:
    for work, least in LEAST.items():
        count: Var = getattr(given, f"n_{work}")
        if count == 0:
            s.skip(work, "not_planned", "4.9")
        else:
            s.check(work, count >= least, "4.9")
    required = s.step("z_required", given.z_tip + Q(1.5 if given.rock else 5, "m"), "m", "4.9", because=given.rock)
    s.check("depth", given.z_borehole >= required, "4.9")
    s.check("nearness", lambda: given.distance <= Q(5, "m"), "4.9", needs="distance")
