"""The load on the root of a floating berth, or on a dolphin of a floating dock (supplement 8, formulas 363, 364)."""

from calc.kit import Choice, Given, Number, Sheet, between, maximum, method
from calc.methods.sources import P_58_76


class Inputs(Given):
    support = Choice("berth_root", "dolphin")
    k_dyn = Number()
    N_pre = Number("tf", ge=0, need="sometimes")
    R_y = Number("tf", ge=0, need="sometimes")
    line_break = Number("tf", need="sometimes")
    R_x = Number("tf", ge=0, need="sometimes")
    A_x = Number("tf", ge=0, need="sometimes")
    n = Number(ge=1, whole=True, need="sometimes")


@method("anchoring.support", P_58_76, "suppl. 8", results=("N_y", "N_x"), refuse_unused=True)
def support(s: Sheet, given: Inputs) -> None:
    if given.support == "dolphin":
        s.step("N_x", 1.1 * (given.R_x + given.k_dyn * given.A_x) / given.n, "tf", "(364)", because=given.support)
        return
    s.require(between(1.1, given.k_dyn, 1.3), "k_dyn", "root_factor", "(363)")
    N_calc = s.step("N_calc", given.N_pre + given.k_dyn * given.R_y, "tf", "(363)", because=given.support)
    s.step("N_y", maximum(N_calc, given.line_break), "tf", "suppl. 8")
    by_formula = N_calc >= given.line_break
    s.decide("governs", "N_calc" if by_formula else "line_break", because=by_formula)
