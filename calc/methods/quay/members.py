"""Loads on the walls, the bottom and the panel, afloat and filled (2.5)."""

from calc.kit import Choice, Expr, Given, Number, Plot, Q, Sheet, Var, added, deg, erratum, exp, method, restored, tan
from calc.methods.sources import RD_31_31_05


class Inputs(Given):
    member = Choice("wall", "diaphragm", "bottom", "panel")
    stage = Choice("launch", "towing", "filled")
    y = Number("m", ge=0)
    gamma_w = Number("tf/m3", default=1)
    V_c = Number("m/s", default=5, ge=0, clause="2.5.3")
    p_wave = Number("tf/m2", ge=0, need="sometimes")
    phi = Number("deg", le=50, need="sometimes")
    gamma_1 = Number("tf/m3", need="sometimes")
    cell_a = Number("m", need="sometimes")
    cell_b = Number("m", need="sometimes")
    q_0 = Number("tf/m2", default=0)
    sigma = Number("tf/m2", ge=0, need="sometimes")
    g_slab = Number("tf/m2", ge=0, need="sometimes")
    l = Number("m", need="sometimes")
    l_k = Number("m", need="optional")
    n_f = Number(default=1.25, clause="2.5.2")
    xi = Number(ge=0, le=1, need="override")


@method("quay.members", RD_31_31_05, "2.5", results=("p_d", "M_support", "M_span", "M_cant"), refuse_unused=True)
def members(s: Sheet, given: Inputs) -> None:
    member, filled = given.member, given.stage == "filled"
    if member == "diaphragm" and not filled:
        s.refuse("stage", "diaphragm_afloat", "2.5.5")
    if member == "panel" and filled:
        s.refuse("stage", "panel_filled", "2.3.11")
    if member == "panel" and given.stage == "towing" and not given.has("V_c"):
        s.refuse("V_c", "towing_speed", "2.5.7")
    pressures = silo if filled else water
    load, ordinate = pressures(s, given, given.y)
    p = s.step("p", load, "tf/m2", "2.5.3-2.5.7", because=[member, given.stage], mark=restored("from_words"))
    if member == "bottom":
        s.note("acts_down" if p < 0 else "acts_up")
    p_d = s.step("p_d", given.n_f * p, "tf/m2", "2.5.2")
    if member in ("wall", "diaphragm"):
        strip_moments(s, given, p_d)

    def diagram() -> Plot:
        depths = [max(1.25 * given.y.value, 1) * n / 24 for n in range(25)]
        curve = [(pressures(s.draft().without_overrides(), given, Q(y, "m"))[1], y) for y in depths]
        return Plot((ordinate.id, "tf/m2"), ("y", "m"), down=True).area(curve).point((ordinate, given.y), ordinate)

    s.figure("pressure_figure", diagram)


def water(s: Sheet, given: Inputs, y: Expr) -> tuple[Expr, Var]:
    """The load on the member, and the part of it that changes with depth."""
    p_h = s.step("p_h", given.gamma_w * y, "tf/m2", "2.5.3")
    if given.member == "bottom":
        return p_h - given.g_slab, p_h
    if given.member == "wall" and given.stage == "towing":
        return p_h + given.p_wave, p_h
    drag = 0.084 * given.V_c.at("m/s") ** 2
    return p_h + s.step("p_c", drag, "tf/m2", "2.5.3", empirical=True, mark=added("drag_unit")), p_h


def silo(s: Sheet, given: Inputs, y: Expr) -> tuple[Expr, Var]:
    a, b = given.cell_a, given.cell_b
    lambda_a = s.step("lambda_a", tan(deg(45) - given.phi / 2) ** 2, "", "2.5.5")
    f_1 = s.step("f_1", tan(0.75 * given.phi), "", "2.5.5")
    F, u = s.step("F", a * b, "m2", "geometry"), s.step("u", 2 * (a + b), "m", "geometry")
    h_0 = s.step("h_0", F / (lambda_a * f_1 * u), "m", "2.5.5", mark=restored("janssen"))
    y_rel = s.step("y_rel", y / h_0, "", "2.5.5")
    xi = s.step("xi", 1 - exp(-y_rel), "", "2.5.5", mark=erratum("silo_table"))
    q_y = s.step("q_y", given.gamma_1 * h_0 * xi + given.q_0 * (1 - xi), "tf/m2", "(21)")
    P_y = s.step("P_y", lambda_a * q_y, "tf/m2", "(22)")
    return (given.sigma - q_y - given.g_slab, q_y) if given.member == "bottom" else (P_y, P_y)


def strip_moments(s: Sheet, given: Inputs, p_d: Var) -> None:
    mark = restored("fixed_strip")
    h_plate = s.step("h_plate", 1.5 * given.l, "m", "2.5.4")
    s.note("strip_applies", "2.5.4", h=h_plate)
    s.step("M_support", p_d * given.l**2 / 12, "tf*m/m", "2.5.4", mark=mark)
    s.step("M_span", p_d * given.l**2 / 24, "tf*m/m", "2.5.4", mark=mark)
    if given.member == "wall" and given.has("l_k"):
        s.step("M_cant", p_d * given.l_k**2 / 2, "tf*m/m", "2.5.4", mark=mark)
