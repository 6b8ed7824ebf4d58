"""The anchor, the tie and the hinged panel (2.3.1 to 2.3.11, appendices 1 and 4)."""

from collections.abc import Callable

from calc.kit import PI, Expr, Sheet, Var, added, cos, erratum, maximum, method, minimum, restored, sqrt, tan, total
from calc.methods.quay.caisson import Quay, Thrust, Weight, earth_thrust, own_weight, require_proportions
from calc.methods.quay.safety import reliability, required_margin
from calc.methods.quay.sections import first_stage_section, service_section
from calc.methods.quay.soil import sloping_fill
from calc.methods.sources import RD_31_31_05

# The factored moment of all forces, from the earth pressure's two components and its lever.
Moment = Callable[[Var, Var, Var], Expr]


@method(
    "quay.static",
    RD_31_31_05,
    "2.3.1-2.3.11",
    results=("Ra_max", "d_a", "N_p", "b1_req"),
    checks=("tie", "sliding_construction", "panel_width"),
    refuse_unused=True,
)
def static(s: Sheet, given: Quay) -> None:
    s.section("general_section")
    require_proportions(s, given)
    k_n = reliability(s, given)
    s.section("thrust_section")
    thrust = earth_thrust(s, given)
    s.section("weight_section")
    weight = own_weight(s, given)

    s.section("anchor_section")
    moment = moment_of_forces(s, given, weight)
    M_a = s.step("M_a", moment(thrust.E_x, thrust.E_y, thrust.l_3), "tf*m/m", "(2)", mark=added("moment_centre"))
    s.require(M_a > 0, "b", "needs_no_anchor", "(1)")
    Ra_max = s.step("Ra_max", M_a / given.l_4, "tf/m", "(1)")
    s.figure("service_figure", lambda: service_section(given, thrust, weight, Ra_max))
    F_a = tie(s, given, Ra_max)

    s.section("construction_section")
    lambda_a1 = sloping_fill(s, given, given.i)
    E_x0, G_2 = sliding_in_construction(s, given, k_n, lambda_a1, weight.G_1)
    sigma_1 = s.step("sigma_1", given.gamma_2 * given.h_c * lambda_a1, "tf/m2", "(7)")
    R_1 = s.step("R_1", given.gamma_2 * given.h_c**2 * lambda_a1 / 2, "tf/m", "(7)")
    s.require(R_1 < thrust.E_x, "h_c", "no_second_stage", "2.3.8")
    s.figure("first_stage_figure", lambda: first_stage_section(given, sigma_1, R_1, E_x0, G_2))

    s.section("service_section")
    R_2 = service_reaction(s, given, thrust, R_1, moment, F_a)
    s.section("panel_section")
    q_1 = panel(s, given, k_n, weight.G, thrust.E_y, s.step("R_base", given.n_f * R_1 + R_2, "tf/m", "(6)"))

    s.section("handover_section")
    s.step("x_G", given.b - weight.w / 2 - weight.l_1, "m", "geometry")
    s.step("Ra_n", Ra_max / given.n_f, "tf/m")
    s.step("T_panel", -given.f * maximum(q_1 * given.b_1 / given.n_f - thrust.E_y, 0), "tf/m", "(10)")


def moment_of_forces(s: Sheet, given: Quay, weight: Weight) -> Moment:
    l_2 = s.step("l_2", weight.w / 2, "m", "app. 4")
    c_w = s.step("c_w", given.b / 6, "m", "app. 4")
    terms = [given.T * given.l_5] if given.T != 0 else []
    terms += [given.P_x * given.a_w] if given.P_x != 0 else []
    M_ext = s.step("M_ext", total([*terms, given.P_y * c_w]), "tf*m/m", "(2)")
    return lambda E_x, E_y, lever: given.n_f * (weight.G * weight.l_1 - E_y * l_2 + E_x * lever + M_ext)


def tie(s: Sheet, given: Quay, Ra_max: Var) -> Var:
    """The area of one tie."""
    pull, twice = given.k_0 * Ra_max * given.s_a * given.n_c * given.m_d_tie, given.n_twice
    force = (pull * given.n_f if twice else pull) / cos(given.alpha)
    N_tie = s.step("N_tie", force, "tf", "(3)", because=twice, mark=added("factor_twice") if twice else None)
    d_a = s.step("d_a", sqrt(4 * N_tie / (PI * given.R_tie)), "mm", "(3)")
    s.check("tie", lambda: d_a <= given.d_tie, "2.3.5", needs="d_tie")
    return s.step("F_a", PI * (given.d_tie if given.has("d_tie") else d_a) ** 2 / 4, "m2", "2.3.8")


def sliding_in_construction(s: Sheet, given: Quay, k_n: Var, lambda_a1: Var, G_1: Var) -> tuple[Var, Var]:
    """The thrust behind the panel, and the weight of the panel with its fill."""
    E_x0 = s.step("E_x0", given.gamma_2 * given.h_0**2 * lambda_a1 / 2, "tf/m", "2.3.7")
    E_y0 = s.step("E_y0", E_x0 * tan(given.delta), "tf/m", "2.3.7")
    load = given.gamma_c * given.d + given.gamma_2 * ((given.h_0 + given.h_c) / 2 - given.d)
    G_2 = s.step("G_2", given.b_1 * load, "tf/m", "2.3.7", mark=restored("trapezium"))
    P_shear0 = s.step("P_shear0", given.n_f * (E_x0 + given.P_x), "tf/m", "(4)")
    S_0 = s.step("S_0", given.n_c0 * given.m_d_slide * P_shear0, "tf/m", "(4)")
    P_hold0 = s.step("P_hold0", given.f * (G_1 + G_2 + E_y0 + given.P_y), "tf/m", "(4)", mark=erratum("hold_factored"))
    s.check("sliding_construction", S_0 <= given.m_c / k_n * P_hold0, "(4)")
    k_req0 = required_margin(s, "k_req0", given, k_n, given.m_d_slide, "(4)", given.n_c0)
    highest_fill(s, given, k_req0, lambda_a1, G_1 + G_2)
    return E_x0, G_2


def highest_fill(s: Sheet, given: Quay, k_req0: Var, lambda_a1: Var, weights: Expr) -> None:
    f, friction = given.f, given.f * tan(given.delta)
    if not s.when(k_req0 > friction, "2.3.7"):
        s.note("any_height", "2.3.7")
        return
    A = s.step("A_h", given.gamma_2 * lambda_a1 * (k_req0 - friction), "tf/m3", "2.3.7")
    B = s.step("B_h", f * given.gamma_2 * given.b_1, "tf/m2", "2.3.7")
    C = s.step("C_h", f * (weights + given.P_y) - B * given.h_0 - k_req0 * given.P_x, "tf/m", "2.3.7")
    D = s.step("D_h", (B / A) ** 2 + 2 * C / A, "m2", "2.3.7")
    height = minimum(given.H_q - given.h_1, B / A + sqrt(D)) if D >= 0 else 0
    s.step("h0_max", height, "m", "2.3.7", because=D >= 0, mark=restored("solved_for_height"))


def service_reaction(s: Sheet, given: Quay, thrust: Thrust, R_1: Var, moment: Moment, F_a: Var) -> Var:
    E_x2 = s.step("E_x2", thrust.E_x - R_1, "tf/m", "2.3.8")
    E_y2 = s.step("E_y2", E_x2 * tan(given.delta), "tf/m", "2.3.8")
    lever = (thrust.E_x * thrust.l_3 - R_1 * given.h_c / 3) / E_x2
    l_6 = s.step("l_6", lever, "m", "2.3.8", mark=restored("second_lever"))
    M_2 = s.step("M_2", moment(E_x2, E_y2, l_6), "tf*m/m", "2.3.8")
    P_shear = s.step("P_shear", given.n_f * (E_x2 + given.T + given.P_x), "tf/m", "2.3.8")
    k_plate = s.step("k_plate", s.reading("kE", "fig. 5", at=[given.phi]) / given.E_fill, "m2/tf", "2.3.9")
    EF = s.step("EF", given.E_a * F_a, "tf", "(8)")
    K_b = s.step("K_b", PI * given.b**2 * given.E_0 / 4, "tf", "(8)")
    D_1 = s.step("D_1", K_b * given.l_a * given.s_a, "tf*m2", "(8)")
    D_2 = s.step("D_2", 2 * (1 + given.mu) * given.l_4**2 * EF, "tf*m2", "(8)")
    D_3 = s.step("D_3", K_b * k_plate * EF, "tf*m2", "(8)")
    Ra_2 = s.step("Ra_2", 2 * (1 + given.mu) * M_2 * given.l_4 * EF / (D_1 + D_2 + D_3), "tf/m", "(8)")
    return s.step("R_2", P_shear - Ra_2, "tf/m", "(8)", mark=erratum("base_reaction"))


def panel(s: Sheet, given: Quay, k_n: Var, G: Var, E_y: Var, R_base: Var) -> Var:
    n, f, d = given.n_f, given.f, given.d
    N_p = s.step("N_p", R_base - n * (G + E_y) * f, "tf/m", "(9)")
    if N_p <= 0:
        s.note("friction_enough", "(9)")
    column = given.gamma_c * d + given.gamma_2 * (given.H_q - given.h_1 - d) + given.gamma_1 * given.h_1
    q_1 = s.step("q_1", n * column, "tf/m2", "2.3.11")
    k_req = required_margin(s, "k_req", given, k_n, given.m_d_slide, "(10)")
    width = k_req * maximum(N_p, 0) / (f * q_1) + n * E_y / q_1
    b1_req = s.step("b1_req", width, "m", "(10)", mark=erratum("panel_slip"))
    s.check("panel_width", b1_req <= given.b_1, "(10), 2.6.11")
    return q_1
