"""The strength of a chamber's wall or roof: the impulse that acts against the impulse that it can absorb."""

from calc.kit import Expr, Q, Sheet, Var, atan, erratum, method, restored, sqrt
from calc.methods.chamber.figures import stage_bars, yield_lines
from calc.methods.chamber.impulse import acting_impulse
from calc.methods.chamber.materials import CONCRETE_STRENGTH, STAGES, STEEL_STRENGTH, by_class
from calc.methods.chamber.schemes import MOMENT, Resistance, Slab, resistance
from calc.methods.chamber.wall_inputs import Inputs
from calc.methods.sources import GOST_R_56297

STEEL_MODULUS = Q(200_000, "MPa")


@method(
    "chamber.wall",
    GOST_R_56297,
    "sect. 5-11",
    results=("i_req", "stage_reached"),
    checks=("strength", "shear", "steel_x", "steel_y"),
)
def wall(s: Sheet, given: Inputs) -> None:
    if given.element == "roof" and given.open_roof:
        s.refuse("element", "roof_is_vent")
    i_act = acting_impulse(s, given)

    s.section("slab_section")
    R_bd = s.step("R_bd", 1.2 * by_class(s, given, "R_b", "concrete", CONCRETE_STRENGTH, "table 2"), "MPa", "(1)")
    R_s = by_class(s, given, "R_s", "steel", STEEL_STRENGTH, "table 4")
    R_sd = s.step("R_sd", 1.3 * R_s, "MPa", "(2)")
    m = s.step("m_w", given.rho * given.h_w, "kg/m2", "(17)")
    s.require(given.a_s < given.h_w / 2, "a_s", "deep_cover")
    h_0 = s.step("h_0", given.h_w - given.a_s, "m", "7.1")
    (D_x, m_x), (D_y, m_y) = (direction(s, given, axis, h_0, R_sd, R_bd) for axis in "xy")
    t = s.step("tan_psi", D_x / D_y if given.element == "side" and not given.open_roof else D_y / D_x, "", "8.1, 9.1")
    axes = "" if not given.open_roof else "xy" if given.element == "side" else "x"
    beams = {axis: edge_beam(s, given, axis, given.R_s_beam if given.has("R_s_beam") else R_s) for axis in axes}
    lines = resistance(s, given, Slab(m, R_sd, m_x, m_y, t, s.step("psi", atan(t), "deg"), beams))
    s.figure("lines_figure", lambda: yield_lines(given, lines.scheme, t.value))

    s.section("capacity_section")
    P_c = check_strength(s, given, i_act, m, lines)
    edges = s.step("b_shear", lines.fixed_edges, "m", "sect. 10", mark=restored("edges") if lines.kappa else None)
    shear = s.step("Q", 0.35 * R_bd * edges * h_0, "kN", "(68)")
    if s.check("shear", lines.P_c1 <= shear, "(69), (72)") and P_c > shear:
        s.warn("whole_force", "(72)", P_c=P_c)


def direction(s: Sheet, given: Inputs, axis: str, h_0: Var, R_sd: Var, R_bd: Var) -> tuple[Var, Var]:
    """The stiffness and the limit moment from the bars along one axis."""
    along_x = axis == "x"
    A, A_c, width = (given.A_sx, given.Ac_sx, given.sides[1]) if along_x else (given.A_sy, given.Ac_sy, given.sides[0])
    paired, full_arm = A_c >= A, given.h_w - 2 * given.a_s
    x = s.step(
        f"x_{axis}",
        0 if paired else R_sd * (A - A_c) / (R_bd * width),
        "m",
        "(20)" if along_x else "(21)",
        because=paired,
    )
    if not paired:
        s.require(x < h_0, f"A_s{axis}", "over_reinforced")
    stiffness = STEEL_MODULUS * (A / width) * (h_0 - x) * (h_0 - x / 2)
    D = s.step(f"D_{axis}", stiffness, "kN*m", "(18)" if along_x else "(19)", mark=restored("stiffness"))
    arm = full_arm if paired else ((A - A_c) * (h_0 - x / 2) + A_c * full_arm) / A
    z = s.step(f"z_{axis}", arm, "m", "8.1.1.2", mark=None if paired else restored("lever_arm"))
    moment = s.step(f"m_{axis}", R_sd * A * z / width, MOMENT, "(26)" if along_x else "(27)")
    s.check(f"steel_{axis}", s.step(f"mu_{axis}", (A + A_c) / (width * h_0), "%", "4.1.9") <= Q(2, "%"), "4.1.9")
    return D, moment


def edge_beam(s: Sheet, given: Inputs, axis: str, R_s: Var) -> Expr:
    h, b, a, A = (getattr(given, f"{name}_b{axis}") for name in ("h", "b", "a", "As"))
    s.require(a < h / 2, a, "deep_cover")
    z = s.step(f"z_b{axis}", h - 2 * a, "m", "8.1.1.2")
    whole: Expr = s.step(f"m_b{axis}", 1.3 * R_s * A * z / b, MOMENT, "(31)" if axis == "x" else "(32)") * b
    return whole


def check_strength(s: Sheet, given: Inputs, i_act: Var, m: Var, lines: Resistance) -> Var:
    """Returns the whole resisting force at the chosen stage."""
    forces, allowed = [], []
    for deflection in s.rows("stage_rows", (lines.f_3 / 5, 3 * lines.f_3 / 5, lines.f_3)):
        f = s.step("f", deflection, "m", "6.1")
        thrust = s.step(
            "P_c2", lines.kappa * f if lines.kappa else 0, "kN", "(41)", mark=erratum("thrust") if lines.kappa else None
        )
        forces.append(s.step("P_c", lines.P_c1 + thrust + lines.P_beam, "kN", "(23), (39), (56)"))
        allowed.append(s.step("i_allow", m * sqrt(2 * forces[-1] * f / lines.M_red), "Pa*s", "(16)"))
    pierced = given.openings >= Q(10, "%")
    i_req = s.step(
        "i_req", s.step("k_open", 1.2 if pierced else 1, "", "(71)", because=pierced) * i_act, "Pa*s", "(70), (71)"
    )
    holds = [i_req <= limit for limit in allowed]
    reached = next((n for n, held in enumerate(holds) if held), len(holds))
    s.decide("stage_reached", (*STAGES, "none")[reached], "A.6", because=holds[max(0, reached - 1) : reached + 1])
    chosen = STAGES.index(given.stage)
    s.check("strength", holds[chosen], "(70), (71)", because=given.stage)
    s.figure("stages_figure", lambda: stage_bars(allowed, i_req))
    return forces[chosen]
