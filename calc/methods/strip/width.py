"""The width of a strip footing under an axial load, and the gaps of an interrupted strip (3.7-3.9, 3.31, 3.34)."""

from calc.kit import Choice, Drawing, Flag, Number, Plot, Q, Sheet, Var, maximum, method, minimum, restored
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import footing_section, pressure_curves
from calc.methods.strip.pressure import BASEMENT_LIMIT, TABLES, WIDE_BASEMENT, Ground, Pressure, design_pressure

WIDEST = Q(10, "m")


class Inputs(Ground):
    wall = Choice("outer", "inner", default="outer")
    s_ratio = Number(ge=0, need="optional")
    s_ratio_raised = Number(ge=0, need="sometimes")
    b = Number("m", le=10, need="sometimes")
    P_wall = Number("kN/m", ge=0, need="optional")
    P_wind = Number("kN/m", default=0)
    P_footing = Number("kN/m", default=0)
    P_soil = Number("kN/m", default=0)
    g = Number("kPa", default=0)
    l_slab = Number("m", need="optional")
    gap = Number("m", ge=0, need="optional")
    weak_layer = Flag(default=False)
    # Not an override: with a raised pressure or a weak layer the factor is 1 whatever is typed.
    m_pr = Number(ge=1, le=1.3, need="optional")


@method(
    "strip.width",
    HOUSING_GUIDE,
    "3.7-3.9, 3.31, 3.34",
    results=("R_used", "b_req", "p"),
    checks=("pressure", "gap_pressure", "raised_deformation", "deep_floor"),
    refuse_unused=True,
)
def width(s: Sheet, given: Inputs) -> None:
    s.section("pressure_section")
    pressure = design_pressure(s, given)
    k_up = raising_factor(s, given)
    N = b_req = None
    if given.has("P_wall"):
        s.section("width_section")
        if not any(given.has(key) for key in ("P_footing", "P_soil", "g")):
            s.refuse("g", "no_self_weight", "(3)")
        N = s.step("N", given.P_wall + given.P_wind + given.P_footing + given.P_soil, "kN/m", "(3)")
        b_req = required_width(s, given, pressure, k_up, N)
    b = given.b if given.has("b") or b_req is None else s.step("b", b_req, "m")
    R = s.step("R", pressure.at(b), "kPa", pressure.clause, because=pressure.because, mark=pressure.marks)
    R_used = s.step("R_used", k_up * R, "kPa", "3.34")
    p = None
    if N is None:
        s.skip("pressure", "no_load", "(3)")
    else:
        P_sum = s.step("P_sum", N + given.g * b, "kN/m", "(3)")
        p = s.step("p", P_sum / b, "kPa", "(3)")
        s.check("pressure", p <= R_used, "(3)")

    def panels() -> list[Drawing | Plot]:
        drawn: list[Drawing | Plot] = []
        if given.basis in ("corrected", "strength"):
            basement = (given.h_soil, given.h_floor, pressure.d_basement) if pressure.d_basement else None
            drawn.append(footing_section(b, given.h, basement, p or R_used))
        if N and b_req and p:
            drawn.append(pressure_curves(lambda x: k_up * pressure.at(x), lambda x: N / x + given.g, b_req, b))
        return drawn

    if given.basis in ("corrected", "strength") or N:
        s.figure("width_figure", panels)
    if N and given.has("l_slab"):
        interrupted_strip(s, given, k_up, R_used, N, b)
    else:
        s.skip("gap_pressure", "continuous" if N else "no_load", "3.31")
    further_checks(s, given, pressure, k_up)


def raising_factor(s: Sheet, given: Inputs) -> Var:
    if given.basis != "strength" or not given.has("s_ratio"):
        return s.step("k_up", 1, "", "3.34")
    small = given.s_ratio <= 0.4
    k_up = s.step("k_up", 1.2 if small else 1, "", "3.34", because=small)
    if small:
        s.warn("bearing_capacity", "3.34")
    return k_up


def required_width(s: Sheet, given: Inputs, pressure: Pressure, k_up: Var, N: Var) -> Var:
    g = given.g
    if WIDEST * k_up * pressure.at(WIDEST) < N + g * WIDEST:
        s.refuse("P_wall", "too_heavy", "(4)")
    if given.basis in ("given", "conditional"):
        return s.step("b_req", N / (k_up * pressure.at(WIDEST) - g), "m", "(4)")
    return s.solve("b_req", lambda b: b * k_up * pressure.at(b) == N + g * b, 0, 10.001, "m", "(4)", blame="P_wall")


def interrupted_strip(s: Sheet, given: Inputs, k_up: Var, R_used: Var, N: Var, b: Var) -> None:
    s.section("gaps_section")
    l, g = given.l_slab, given.g
    m_pr = gap_factor(s, given, k_up)
    s.step("gap_max", maximum(0, l * ((m_pr * R_used - g) * b / N - 1)), "m", "3.31", mark=restored("gap_formula"))
    if given.has("gap"):
        p_gap = s.step("p_gap", N * (l + given.gap) / (b * l) + g, "kPa", "3.31")
        s.check("gap_pressure", p_gap <= m_pr * R_used, "3.31")
    else:
        s.skip("gap_pressure", "no_gap", "3.31")


def gap_factor(s: Sheet, given: Inputs, k_up: Var) -> Var:
    barred = (k_up > 1) | given.weak_layer
    if barred:
        return s.step("m_pr", 1, "", "3.34", because=barred)
    if given.has("m_pr"):
        s.warn("factor_typed", "3.34", m_pr=given.m_pr)
        return given.m_pr
    soil = given.soil if given.has("soil") else None
    if soil in SANDS:
        reasons = [given.soil, given.density]
        if given.density == "dense":
            return s.step("m_pr", 1.3, "", "3.34", because=reasons)
        table = TABLES.get(f"m_pr_{soil}", TABLES["m_pr_sand"])
        return s.lookup("m_pr", table, given.e, because=reasons, mark=restored("density_limits"))
    if soil not in CLAYEY:
        return s.step("m_pr", 1, "", "3.34", because=soil)
    porous = given.e >= 1.1
    if not porous:
        return s.lookup("m_pr", TABLES["m_pr_clayey"], given.I_L, because=[given.soil, porous])
    by_liquidity = s.lookup("m_pr_table", TABLES["m_pr_clayey"], given.I_L, because=soil)
    return s.step("m_pr", minimum(by_liquidity, 1.1), "", "3.34", because=porous)


def further_checks(s: Sheet, given: Inputs, pressure: Pressure, k_up: Var) -> None:
    if k_up > 1:
        s.check("raised_deformation", given.s_ratio_raised <= 0.5, "3.34")
    else:
        s.skip("raised_deformation", "not_raised", "3.34")
    depth = pressure.d_basement
    if depth and depth > BASEMENT_LIMIT and given.B_basement <= WIDE_BASEMENT and given.wall == "outer":
        s.check("deep_floor", given.h_soil + given.h_floor >= Q(0.5, "m"), "3.34, note 8", because=given.wall)
    else:
        s.skip("deep_floor", "no_deep_basement", "3.34, note 8")
