"""Proportions and detailing (1.4, 2.3.3 and section 3)."""

from calc.kit import Choice, Flag, Given, Number, Q, Sheet, erratum, method
from calc.methods.sources import RD_31_31_05

# Check: its input, the least value in metres, and the clause.
LEAST_SIZES = {
    "bottom_slab": ("d", 0.4, "2.3.3"),
    "panel_slab": ("d_p", 0.4, "2.3.3"),
    "front_wall": ("d_1", 0.25, "2.3.3"),
    "rear_wall": ("d_2", 0.2, "2.3.3"),
    "diaphragms": ("d_3", 0.15, "2.3.3"),
    "side_walls": ("d_4", 0.25, "2.3.3"),
    "splash_zone": ("d_extra", 0.05, "3.4"),
    "top_level": ("h_top", 0.5, "3.5"),
    "overhang": ("c_beam", 0.3, "3.10"),
}


class Inputs(Given):
    depth = Number("m")
    ground = Choice("rock", "coarse", "sand", "clay", "silt")
    tideless = Flag(default=True)
    b = Number("m", need="optional")
    b_1 = Number("m", need="optional")
    d = Number("m", need="optional")
    d_p = Number("m", need="optional")
    d_1 = Number("m", need="optional")
    d_2 = Number("m", need="optional")
    d_3 = Number("m", need="optional")
    d_4 = Number("m", need="optional")
    d_extra = Number("m", ge=0, need="optional")
    h_top = Number("m", ge=0, need="optional")
    c_beam = Number("m", ge=0, need="optional")
    l_joint = Number("m", need="optional")
    p_seal = Number("kgf/cm2", need="optional")


@method(
    "quay.detailing",
    RD_31_31_05,
    "1.4, 2.3.3, sect. 3",
    results=("b_min", "l_joint_max"),
    checks=("caisson_width", "panel_width", *LEAST_SIZES, "joints", "seal", "ground_type"),
    refuse_unused=True,
)
def detailing(s: Sheet, given: Inputs) -> None:
    b_min = s.step("b_min", 0.35 * given.depth, "m", "2.3.3")
    s.check("caisson_width", lambda: given.b >= b_min, "2.3.3", needs="b", mark=erratum("example_narrow"))
    s.check("panel_width", lambda: given.b_1 >= b_min, "2.3.3", needs="b_1")
    for check in LEAST_SIZES:
        least_size(s, given, check)
    ground = given.ground
    l_joint_max = s.step("l_joint_max", 40 if ground == "rock" else 25, "m", "3.11", because=ground)
    if s.check("joints", lambda: given.l_joint <= l_joint_max, "3.11", needs="l_joint") is False:
        s.note("joints_need_calculation", "3.11")
    s.check("seal", lambda: given.p_seal <= Q(2, "kgf/cm2"), "3.12", needs="p_seal")
    s.judge("ground_type", ground != "silt", "on_silt" if ground == "silt" else "not_on_silt", "1.4", because=ground)


def least_size(s: Sheet, given: Inputs, check: str) -> None:
    key, least, clause = LEAST_SIZES[check]
    if check == "top_level" and not given.tideless:
        s.skip(check, "tidal", clause)
    else:
        s.check(check, lambda: getattr(given, key) >= Q(least, "m"), clause, needs=key)
