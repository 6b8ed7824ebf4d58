"""A precast pile head: its hoops and its corbels (4.4, 4.21)."""

from calc.kit import Choice, Given, Number, Q, Sheet, Var, atan, cot, erratum, method, restored
from calc.methods.piles.cap_figures import head_section
from calc.methods.sources import HOUSING_GUIDE


class Inputs(Given):
    shape = Choice("square", "round", default="square")
    P = Number("kN")
    beta = Number("deg", ge=0, le=45)
    R_a = Number("MPa")
    A_s = Number("cm2", need="optional")
    Q_k = Number("kN", need="optional")
    l_k = Number("m", need="sometimes")
    b_k = Number("m", need="sometimes")
    R_pr = Number("MPa", need="sometimes")
    R_p = Number("MPa", need="sometimes")
    b = Number("m", need="sometimes")
    h_0 = Number("m", need="sometimes")
    grade = Number(need="optional", percent=False)
    entry = Number("mm", ge=0, need="optional")
    bar_length = Number("mm", ge=0, need="optional")


@method(
    "piles.pile_head",
    HOUSING_GUIDE,
    "4.4, 4.21",
    results=("T", "A_req", "M"),
    checks=("hoops", "shear", "concrete", "pile_entry", "bar_entry"),
)
def pile_head(s: Sheet, given: Inputs) -> None:
    rho = s.step("rho", atan(0.65), "deg", "4.21")
    if given.shape == "square":
        T = s.step("T", 0.25 * given.P * cot(given.beta + rho), "kN", "(89)", because=given.shape)
    else:
        T = s.step(
            "T", 0.159 * given.P * cot(given.beta + rho), "kN", "(90)", because=given.shape, mark=erratum("ring")
        )
    A_req = s.step("A_req", T / given.R_a, "cm2", "4.21")
    s.check("hoops", lambda: A_req <= given.A_s, "4.21", needs="A_s")
    s.figure("head_figure", lambda: head_section(given.beta, given.P, T))
    s.check("shear", lambda: given.Q_k <= corbel(s, given), "(92)", needs="Q_k")
    s.check("concrete", lambda: given.grade >= 200, "4.4", needs="grade")
    s.check("pile_entry", lambda: given.entry >= Q(50, "mm"), "4.4", needs="entry")
    s.check("bar_entry", lambda: given.bar_length >= Q(250, "mm"), "4.4", needs="bar_length")


def corbel(s: Sheet, given: Inputs) -> Var:
    l_bear = s.step("l_bear", given.Q_k / (given.b_k * given.R_pr), "m", "(91)")
    s.require(l_bear <= given.l_k, "Q_k", "seat_crushed", "(91)")
    s.step("M", 1.25 * given.Q_k * (given.l_k - l_bear / 2), "kN*m", "(91)", mark=restored("corbel_moment"))
    return s.step("Q_ult", 0.8 * given.R_p * given.b * given.h_0, "kN", "(92)", mark=restored("corbel_shear"))
