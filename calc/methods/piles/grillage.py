"""The strength of a strip grillage on square piles (4.6, 4.22)."""

from calc.kit import Q, Sheet, Var, added, maximum, method, minimum, restored, root, sqrt
from calc.methods.piles.cap_figures import punching_pyramid
from calc.methods.piles.grillage_forces import Inputs, design_shear
from calc.methods.sources import HOUSING_GUIDE

STIRRUP_CHECKS = ("stirrup_force", "stirrup_spacing")
CHECKS = ("panel_range", "min_steel", "strut", "shear", *STIRRUP_CHECKS, "inclined_crack", "bearing", "punching")


@method(
    "piles.grillage",
    HOUSING_GUIDE,
    "4.6, 4.22",
    results=("Q", "M_sup_max", "M_span_max"),
    checks=(*CHECKS, "overhang", "concrete", "pile_entry"),
)
def grillage(s: Sheet, given: Inputs) -> None:
    s.require(given.L > given.d, "L", "piles_touch")
    s.require(given.h_0 <= given.h, "h_0", "deep_steel")
    shear = design_shear(s, given)
    longitudinal_steel(s, given)
    inclined_sections(s, given, shear)
    inclined_cracks(s, given, shear)
    s.section("bearing_section")
    N = s.step("N", given.q_0 * given.L / given.rows, "kN", "statics")
    c = overhang(s, given)
    local_bearing(s, given, N, c)
    punching(s, given, N, c)
    s.section("details_section")
    s.check("overhang", c >= Q(0.07, "m"), "4.6")
    s.check("concrete", lambda: given.grade >= (200 if given.precast else 150), "4.6", needs="grade")
    s.check("pile_entry", lambda: given.entry >= Q(50, "mm"), "4.6", needs="entry")


def longitudinal_steel(s: Sheet, given: Inputs) -> None:
    s.section("steel_section")
    A_min = s.step("A_min", 0.0005 * given.b * given.h_0, "cm2", "4.22")
    s.check("min_steel", lambda: A_min <= given.A_s, "4.22", needs="A_s")
    if given.has("A_s"):
        mu = s.step("mu", given.A_s / (given.b * given.h_0), "", "(108)")
        if s.answer("flexural_cracks_needed", mu > 0.005, "4.22"):
            s.warn("flexural_cracks", "4.22")


def inclined_sections(s: Sheet, given: Inputs, shear: Var) -> None:
    s.section("shear_section")
    b, h_0, R_p = given.b, given.h_0, given.R_p
    s.check("strut", shear <= s.step("Q_strut", 0.35 * given.R_pr * b * h_0, "kN", "(103)"), "(103)")
    Q_b = s.step("Q_b", 0.75 * R_p * b * h_0, "kN", "4.22", mark=added("concrete_shear"))
    needed = s.answer("stirrups_needed", shear > Q_b, "4.22")
    if not needed or not given.has("A_x"):
        s.check("shear", shear <= Q_b, "4.22")
        for check in STIRRUP_CHECKS:
            s.skip(check, "no_stirrups" if needed else "stirrups_idle", "4.22")
        return
    q_x = s.step("q_x", given.R_ax * given.A_x / given.u, "kN/m", "4.22")
    s.check("stirrup_force", R_p * b / 2 <= q_x, "(105)")
    u_max = s.step("u_max", 0.75 * (2 * R_p * b * h_0**2 / shear), "m", "(106)")
    s.check("stirrup_spacing", given.u <= u_max, "(106)")
    s.check("shear", shear <= s.step("Q_xb", sqrt(8 * R_p * b * h_0**2 * q_x), "kN", "(107)"), "(107)")


def inclined_cracks(s: Sheet, given: Inputs, shear: Var) -> None:
    b, h_0 = given.b, given.h_0
    Q_n = s.step("Q_n", shear / 1.15, "kN", "4.22")
    Q_crack = s.step("Q_crack", given.k_crack * given.R_p2 * b * h_0, "kN", "4.22", mark=restored("cracking_shear"))
    if not s.when(Q_n > Q_crack, "4.22"):
        s.skip("inclined_crack", "no_cracks", "4.22")
    elif not given.has("A_x"):
        s.judge("inclined_crack", False, "cracks_unheld", "4.22")
    else:
        mu_w = s.step("mu_w", given.A_x / (b * given.u) + given.mu_bent, "", "(109)")
        k_t = s.step("k_t", maximum(8, 20 - 1200 * mu_w) * 1000, "", "(109)")
        t = s.step("t", Q_n / (b * h_0), "MPa", "(109)")
        eta = s.step("eta", 1.3 if given.smooth else 1, "", "(109)", because=given.smooth)
        width = 1.5 * k_t * (h_0 + 30 * given.d_x) * (eta / mu_w) * (t / given.E_a) ** 2
        s.check(
            "inclined_crack", s.step("a_crack", width, "mm", "(109)", mark=restored("crack")) <= Q(0.3, "mm"), "4.22"
        )


def overhang(s: Sheet, given: Inputs) -> Var:
    if given.has("c") or given.rows > 1:
        return given.c
    s.require(given.b >= given.d, "b", "narrow_strip")
    return s.step("c", (given.b - given.d) / 2, "m", "geometry")


def local_bearing(s: Sheet, given: Inputs, N: Var, c: Var) -> None:
    d, single = given.d, given.rows == 1
    area = (d + 2 * minimum(c, d)) * 3 * d if single else d**2
    mark = added("spread_area") if not single or c > d else None
    A_spread = s.step("A_spread", area, "m2", "4.22", because=single, mark=mark)
    gamma = s.step("gamma_cm", minimum(2.5, root(A_spread / d**2, 3)), "", "(110)")
    R_cm = s.step("R_cm", 0.9 * gamma * given.R_pr, "MPa", "(110)")
    s.check("bearing", N <= s.step("N_cm", R_cm * d**2, "kN", "(110)"), "(110)")


def punching(s: Sheet, given: Inputs, N: Var, c: Var) -> None:
    if given.rows == 1:
        s.skip("punching", "one_row", "(111)")
        return
    d, h_0 = given.d, given.h_0
    C = s.step("C_face", minimum(given.c_punch, h_0), "m", "(111)")
    b_mean = s.step("b_mean", minimum(4 * (d + C), 3 * d + 2 * C + 2 * c), "m", "(111)", mark=added("cut_pyramid"))
    k = s.step("k_punch", minimum(2.5, h_0 / C), "", "(111)")
    s.check("punching", N <= s.step("P_punch", k * given.R_p * b_mean * h_0, "kN", "(111)"), "(111)")
    s.figure("pyramid_figure", lambda: punching_pyramid(d, c, C, h_0, N))
