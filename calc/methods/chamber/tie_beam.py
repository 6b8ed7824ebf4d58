"""The tie beam between the side walls of a chamber with two vents (8.3)."""

from calc.kit import PI, Number, Sheet, method, sqrt
from calc.methods.chamber.materials import CONCRETE_MODULUS, STAGES, Concrete, by_class
from calc.methods.sources import GOST_R_56297

STRAINS = dict(zip(STAGES, (0.001, 0.003, 0.005), strict=True))


class Inputs(Concrete):
    i_act = Number("Pa*s")
    L = Number("m")
    H = Number("m")
    S = Number("m")
    b_p = Number("m")
    h_p = Number("m")
    E_b = Number("MPa", need="override")


@method("chamber.tie_beam", GOST_R_56297, "8.3", results=("dS",), checks=("elongation",))
def tie_beam(s: Sheet, given: Inputs) -> None:
    mass = s.step("M_p", given.rho * s.step("F_p", given.b_p * given.h_p, "m2", "(53)") * given.S, "kg", "(53)")
    E = by_class(s, given, "E_b", "concrete", CONCRETE_MODULUS, "table 3")
    omega = s.step("omega", PI / given.S * sqrt(E / given.rho), "1/s", "(54)")
    dS = s.step("dS", given.i_act * s.step("F_w", given.L * given.H, "m2", "(52)") / (4 * mass * omega), "mm", "(52)")
    s.check(
        "elongation",
        dS <= s.step("S_allow", STRAINS[given.stage] * given.S, "mm", "(49)-(51)", because=given.stage),
        "(48)",
    )
