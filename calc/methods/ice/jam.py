"""Loads from a frazil ice jam (clauses 6.9 to 6.11)."""

from calc.kit import Choice, Flag, Number, Q, Sheet, method
from calc.methods.ice.contact import Nose, nose_factor
from calc.methods.ice.drag import Drag, stream_drag, wind_drag
from calc.methods.ice.figures import jammed_reach
from calc.methods.sources import P_58_76

LATERAL_PRESSURE = {"sand": 0.7, "clay": 0.8, "rock": 0.9}


class Inputs(Drag, Nose):
    b = Number("m")
    river_width = Number("m")
    depth = Number("m", need="sometimes")
    h_jam = Number("m", need="override")
    jam_measured = Flag(default=False)
    bank = Choice(*LATERAL_PRESSURE, need="optional")


@method("ice.jam", P_58_76, "6.9-6.11", results=("P_8", "P_9", "q"), checks=("jam_thickness",))
def jam(s: Sheet, given: Inputs) -> None:
    h_jam = s.step("h_jam", lambda: 0.8 * given.depth, "m", "6.9")
    if not given.has("h_jam"):
        s.skip("jam_thickness", "taken_at_limit", "6.9")
    elif given.jam_measured:
        s.skip("jam_thickness", "observed", "6.9")
    else:
        s.check("jam_thickness", lambda: h_jam <= 0.8 * given.depth, "6.9", needs="depth")
    L_jam = s.step("L_jam", 1.5 * given.river_width, "m", "6.10")

    P_8 = q = None
    if given.has("nose"):
        P_8 = s.step("P_8", Q(12, "tf/m2") * nose_factor(s, given, "m_j") * given.b * h_jam, "tf", "(173)")
    else:
        s.warn("no_nose", "6.9")
    p_1, p_2, p_3 = stream_drag(s, given, h_jam, L_jam)
    P_9 = s.step("P_9", given.b * L_jam * (4 * p_1 + p_2 + p_3 + wind_drag(s, given)), "tf", "(174)")
    if given.has("bank"):
        xi = s.step("xi", LATERAL_PRESSURE[given.bank], "", "6.11", because=given.bank)
        q = s.step("q", xi * P_9 / given.b, "tf/m", "(175)")
    if P_8 or q:
        s.note("separate_cases")
    s.figure("jam_figure", lambda: jammed_reach(given.river_width, L_jam, given.b, P_8, P_9, q))
