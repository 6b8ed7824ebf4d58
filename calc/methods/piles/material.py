"""The working factor of a pile's concrete, and the moment in lifting (4.11, 4.14, 4.17)."""

from calc.kit import Choice, Given, Number, Sheet, lift, method
from calc.methods.piles.cap_figures import lifting
from calc.methods.sources import HOUSING_GUIDE

CASTING = {"dry": 1.0, "cased_dry": 0.9, "cased_water": 0.8, "slurry": 0.7}


class Inputs(Given):
    making = Choice("precast", "prestressed", *CASTING)
    L = Number("m", need="sometimes")
    A = Number("m2", need="sometimes")
    gamma_b = Number("kN/m3", default=25)
    R_pr = Number("MPa", need="optional")
    grade = Number(need="optional", percent=False)


@method(
    "piles.material", HOUSING_GUIDE, "4.11, 4.14, 4.17", results=("m_b", "R_design", "M_strength"), checks=("concrete",)
)
def material(s: Sheet, given: Inputs) -> None:
    making = given.making
    m_b = s.step("m_b", 0.85 * lift(CASTING[making]) if making in CASTING else 1, "", "4.14", because=making)
    if given.has("R_pr"):
        s.step("R_design", m_b * given.R_pr, "MPa", "4.14")
    if making not in CASTING:
        g = s.step("g", given.A * given.gamma_b, "kN/m", "4.17")
        M = s.step("M_lift", g * (0.3 * given.L) ** 2 / 2, "kN*m", "statics")
        s.step("M_strength", 1.5 * M, "kN*m", "4.17")
        s.step("M_crack", 1.25 * M, "kN*m", "4.17")
        s.figure("lifting_figure", lambda: lifting(given.L, g, M))
    least = 300 if making == "prestressed" else 200
    s.check("concrete", lambda: given.grade >= least, "4.11", needs="grade", because=making)
