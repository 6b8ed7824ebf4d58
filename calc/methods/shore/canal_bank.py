"""Ship waves on a canal bank (4.7-4.9)."""

from calc.kit import (
    PI,
    Choice,
    Expr,
    Flag,
    Given,
    Number,
    Plot,
    Q,
    Sheet,
    Var,
    acos,
    cos,
    exp,
    fitted,
    frac,
    load_tables,
    maximum,
    method,
    restored,
    sqrt,
    trace,
)
from calc.methods.shore.figures import bank_diagram
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import NOTHING, Diagram
from calc.methods.wave_theory.linear import gravity

TABLES = load_tables(__file__)
COVERS = {"slabs": 1.4, "paving": 1.0, "riprap": 0.8}


class Inputs(Given):
    bank = Choice("slope", "wall")
    width = Number("m")
    depth = Number("m")
    m = Number(lt=20, need="sometimes")
    area = Number("m2", need="optional")
    beam = Number("m")
    length = Number("m")
    draught = Number("m")
    delta = Number(le=1)
    c_mid = Number(default=1, le=1)
    two_way = Flag(default=False)
    v = Number("m/s", need="optional")
    cover = Choice(*COVERS, need="sometimes")
    toe = Choice("sealed", "stone", need="sometimes")
    l_pile = Number("m", need="sometimes")
    z_top = Number("m", need="optional")
    z_low = Number("m", need="optional")
    Fr = Number(need="override")
    beta_k = Number(need="override")
    gamma = Number("tf/m3", default=1)


def limiting_froude(k: Expr) -> Expr:
    """Schijf's theory of a ship in a canal."""
    return (2 * cos((PI + acos(1 - k)) / 3)) ** 1.5


def drawdown(F: Expr) -> Expr:
    return (F ** frac(2, 3) - F**2) / 2


@method(
    "shore.canal_bank",
    P_58_76,
    "4.7-4.9",
    results=("v_max", "h_ship", "z_top_req", "z_low_req"),
    checks=("speed", "top", "bottom"),
)
def canal_bank(s: Sheet, given: Inputs) -> None:
    s.section("wave_section")
    s.require(given.draught < given.depth, "draught", "aground")
    area = wetted_area(s, given)
    k = s.step("k", given.c_mid * given.beam * given.draught / area, "", "4.7")
    h = ship_wave(s, given, area, k)

    s.section("limits_section")
    h_run = run_up(s, given, h) if given.bank == "slope" else None
    top = s.step("z_top_req", 0.9 * h if h_run is None else maximum(h_run, Q(0.9, "m")), "m", "4.8", because=given.bank)
    s.check("top", lambda: top <= given.z_top, "4.8", needs="z_top")
    beta = s.step(
        "beta_k",
        lambda: drawdown(s.step("F_limit", limiting_froude(k), "", "theory")),
        "",
        "fig. 80",
        mark=fitted("drawdown"),
    )
    if not given.has("beta_k"):
        curve = Plot(("k", ""), ("beta_k", ""))
        s.figure(
            "drawdown_figure",
            lambda: curve.curve(trace(lambda x: drawdown(limiting_froude(x)), 0, 0.8)).point((k, beta), beta, "below"),
        )
    low = s.step(
        "z_low_req", maximum(s.step("z_106", 1.8 * beta * area / given.width, "m", "(106)"), Q(2, "m")), "m", "4.8"
    )
    s.check("bottom", lambda: low <= given.z_low, "(106)", needs="z_low")

    s.section("pressure_section")
    pressures(s, given, h, h_run, low)


def wetted_area(s: Sheet, given: Inputs) -> Var:
    B, H = given.width, given.depth
    if given.has("area"):
        s.require(given.area <= B * H, "area", "area_too_large")
        return given.area
    if given.bank == "wall":
        return s.step("area", B * H, "m2", "geometry")
    s.require(B > 2 * given.m * H, "width", "banks_meet")
    return s.step("area", (B - given.m * H) * H, "m2", "geometry")


def ship_wave(s: Sheet, given: Inputs, area: Var, k: Var) -> Var:
    g = gravity(s)
    k_speed = s.step("k_speed", 2 * k if given.two_way else k, "", "4.7", because=given.two_way)
    s.require(k_speed <= 0.8, "beam", "blocked", "table 56")
    if k_speed < 0.1:
        Fr = s.step(
            "Fr",
            maximum(0.63, limiting_froude(k_speed)),
            "",
            "table 56",
            because=k_speed < 0.1,
            mark=restored("froude"),
        )
    else:
        Fr = s.lookup("Fr", TABLES["Fr"], k_speed)
    v_max = s.step("v_max", 0.9 * s.step("v_cr", Fr * sqrt(g * area / given.width), "m/s", "(103)"), "m/s", "(102)")
    v = given.v if given.has("v") else s.step("v", v_max, "m/s")
    s.check("speed", v <= v_max, "(102)")
    fullness = sqrt(given.delta * given.draught / given.length)
    plain = s.step("h_101", 2.5 * fullness * (v**2 / g) * exp(-g * given.depth / (4 * v**2)), "m", "(101)")
    refined = s.step("h_104", 1.6 * v**2 * fullness / (g * (1 - k) ** 2.5), "m", "(104)")
    clear = given.depth / given.draught >= 1.5
    if not clear and refined > plain:
        s.warn("larger_unused", "(104)")
    return s.step("h_ship", maximum(plain, refined) if clear else plain, "m", "4.7", because=clear)


def run_up(s: Sheet, given: Inputs, h: Var) -> Var:
    m = given.m
    if m > 5:
        s.warn("flat_bank", "(105)")
    factor = s.step("beta_cover", COVERS[given.cover], "", "(105)", because=given.cover)
    return s.step("h_run", factor * ((0.5 * h + Q(0.1, "m") * m) / (1 - 0.05 * m)), "m", "(105)")


def pressures(s: Sheet, given: Inputs, h: Var, h_run: Var | None, z_low_req: Var) -> None:
    gamma, diagrams = given.gamma, {}
    if h_run is None:
        z_3 = s.step("z_down3", given.depth, "m", "(115)")
        dh = s.step("dh_f", 0.1 * h, "m", "4.9", because=given.bank)
    else:
        along = sqrt(1 + given.m**2)
        p_2, z_up = s.step("p_up2", 1.34 * gamma * h, "tf/m2", "(108)"), s.step("z_up3", 1.5 * h * along, "m", "(109)")
        diagrams["run_up"] = Diagram(
            [(-h_run, NOTHING), (Q(0, "m"), p_2), (z_up, s.step("p_up3", 0.5 * gamma * h, "tf/m2", "(109)"))]
        )
        z_3 = s.step("z_down3", given.z_low if given.has("z_low") else z_low_req, "m", "(112)")
        short = s.step("l_cover", z_3 * along, "m", "geometry") < Q(4, "m")
        dh = s.step(
            "dh_f", (0.25 if given.toe == "sealed" and short else 0.2) * h, "m", "4.9", because=[given.toe, short]
        )
    z_2, p = s.step("z_down2", 0.5 * h, "m", "(111)"), s.step("p_down", gamma * (0.5 * h - dh), "tf/m2", "(111)")
    diagrams["run_down"] = Diagram([(dh, NOTHING), (z_2, p), (z_3, p)])
    if h_run is None:
        diagrams["run_down"].points.append((s.step("z_down4", given.depth + given.l_pile, "m", "(116)"), NOTHING))
    s.figure("pressure_figure", lambda: [bank_diagram(name, diagram) for name, diagram in diagrams.items()])
