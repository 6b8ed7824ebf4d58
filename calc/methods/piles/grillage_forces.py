"""The inputs of a strip grillage, and its moments and shear (4.22)."""

from calc.kit import Choice, Flag, Given, Number, Q, Sheet, Var, between, maximum, minimum, restored, root
from calc.methods.piles.cap_figures import beam_on_piles

TABLE_31 = restored("table_31")


class Inputs(Given):
    wall = Choice("masonry", "panel_heavy", "panel_light")
    b = Number("m")
    h = Number("m")
    h_0 = Number("m")
    d = Number("m")
    L = Number("m")
    rows = Number(default=1, ge=1, le=3, whole=True)
    c = Number("m", ge=0, need="sometimes")
    q_0 = Number("kN/m")
    b_wall = Number("m", need="sometimes")
    E_b = Number("MPa", need="sometimes")
    E_wall = Number("MPa", need="optional")
    alpha_k = Number(need="sometimes", percent=False)
    R_m = Number("MPa", need="sometimes")
    k_m = Number(default=2)
    gamma_m = Number("kN/m3", need="sometimes")
    h_course = Number("m", default=0)
    R_pr = Number("MPa")
    R_p = Number("MPa")
    R_p2 = Number("MPa")
    A_s = Number("cm2", need="optional")
    A_x = Number("cm2", need="optional")
    u = Number("m", need="sometimes")
    R_ax = Number("MPa", need="sometimes")
    d_x = Number("mm", need="sometimes")
    E_a = Number("MPa", need="sometimes")
    smooth = Flag(default=True)
    mu_bent = Number(default=0)
    k_crack = Number(default=0.6, clause="SNiP II-21-75")
    c_punch = Number("m", default=lambda given: given.h_0)
    precast = Flag(default=False)
    grade = Number(need="optional", percent=False)
    entry = Number("mm", ge=0, need="optional")
    M_sup = Number("kN*m", signed=True, need="override")
    M_span = Number("kN*m", signed=True, need="override")
    h_fresh = Number("m", need="override")
    Q = Number("kN", need="override")
    N = Number("kN", need="override")
    A_spread = Number("m2", need="override")
    b_mean = Number("m", need="override")


def design_shear(s: Sheet, given: Inputs) -> Var:
    s.section("forces_section")
    L_p = s.step("L_p", 1.05 * (given.L - given.d), "m", "4.22")
    Q_op = s.step("Q_op", given.q_0 * L_p / 2, "kN", "(99), (104)")
    if given.wall == "masonry":
        s.skip("panel_range", "not_panels", "4.22")
        return s.step("Q", maximum(Q_op, masonry_forces(s, given, L_p)), "kN", "4.22")
    s.warn("panel_moments", "4.22")
    s.answer("nominal_steel", given.L < Q(1.5, "m"), "4.22")
    check_panel_range(s, given)
    return s.step("Q", Q_op, "kN", "4.22")


def check_panel_range(s: Sheet, given: Inputs) -> None:
    if not given.has("E_wall"):
        s.skip("panel_range", "no_wall_modulus", "4.22")
        return
    widths, moduli = ((1, 5), (0.9, 1.5)) if given.wall == "panel_heavy" else ((0.6, 2.5), (1.5, 6))
    width_ratio, modular_ratio = s.step("b_ratio", given.b / given.b_wall), s.step("E_ratio", given.E_b / given.E_wall)
    inside = between(widths[0], width_ratio, widths[1]) & between(moduli[0], modular_ratio, moduli[1])
    s.judge("panel_range", bool(inside), "panel_range", "4.22", because=inside)


def masonry_forces(s: Sheet, given: Inputs, L_p: Var) -> Var:
    """Record the moments in service and under fresh masonry, and return the shear under the latter."""
    q_0 = given.q_0
    if given.has("E_wall"):
        E_wall = given.E_wall
    else:
        E_wall = s.step("E_wall", given.alpha_k * given.k_m * given.R_m, "MPa", "4.22")
    I = s.step("I", given.b * given.h**3 / 12, "m4")
    a = s.step("a", 3.14 * root(given.E_b * I / (E_wall * given.b_wall), 3), "m", "(97)")
    s.step("p_axis", q_0 * given.L / a, "kN/m", "(96)")
    p_face = s.step("p_face", q_0 * L_p / a, "kN/m", "(98)")
    support, span = -q_0 * a * (2 * L_p - a) / 12, q_0 * a**2 / 12
    if a <= L_p / 2:
        scheme = s.decide("scheme", "separate", "table 31", because=a <= L_p / 2)
    elif a < L_p:
        scheme = s.decide("scheme", "overlapping", "table 31", because=[a > L_p / 2, a < L_p])
        span -= q_0 * L_p * (a - L_p / 2) ** 3 / (3 * a**2)
    else:
        scheme = s.decide("scheme", "uniform", "table 31", because=a >= L_p)
        support, span = -q_0 * L_p**2 / 12, q_0 * L_p**2 / 24
    M_sup = s.step("M_sup", support, "kN*m", "table 31", mark=TABLE_31)
    M_span = s.step("M_span", span, "kN*m", "table 31", mark=TABLE_31)
    peak = None if scheme == "uniform" else p_face
    s.figure("beam_figure", lambda: beam_on_piles(given.L, given.d, given.h, a, peak, q_0, M_sup, M_span))

    h_fresh = s.step("h_fresh", maximum(given.L / 2, given.h_course), "m", "4.22")
    q_k = s.step("q_k", 1.1 * given.gamma_m * given.b_wall * h_fresh, "kN/m", "4.22")
    M_sup_c = s.step("M_sup_c", -0.083 * q_k * L_p**2, "kN*m", "(100)")
    M_span_c = s.step("M_span_c", 0.042 * q_k * L_p**2, "kN*m", "(101)")
    s.step("M_sup_max", minimum(M_sup, M_sup_c), "kN*m", "4.22")
    s.step("M_span_max", maximum(M_span, M_span_c), "kN*m", "4.22")
    return s.step("Q_c", q_k * L_p / 2, "kN", "(102)")
