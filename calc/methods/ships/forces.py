"""Wind, current and wave forces on a floating object (clauses 5.2-5.4)."""

from calc.kit import PI, Choice, Expr, Given, Number, Q, Sheet, Var, exp, fitted, maximum, method, minimum, sqrt
from calc.methods.ships.common import TABLES
from calc.methods.ships.figures import decay_curve, force_plan, shielded_section
from calc.methods.sources import P_58_76

# By axis: the factor for a ship, its formula, and the formula for a dock.
WIND = {"x": (7.5e-5, "5.2, (117)", "5.2, (119)"), "y": (5.0e-5, "5.2, (118)", "5.2, (120)")}
DOCK_FACTOR = 8.1e-5


class Inputs(Given):
    object = Choice("ship", "floating_berth", "dock", default="ship")
    L_ship = Number("m", need="sometimes")
    B = Number("m", need="sometimes")
    F_x = Number("m2", need="sometimes")
    F_y = Number("m2", need="sometimes")
    W_x = Number("m/s", ge=0, need="optional")
    W_y = Number("m/s", ge=0, need="optional")
    q_0 = Number("kgf/m2", need="optional")
    h_quay = Number("m", ge=0, need="optional")
    H_screen = Number("m", default=0)
    l_gap = Number("m", ge=0, need="sometimes")
    L_screen = Number("m", need="sometimes")
    L_berth = Number("m", need="sometimes")
    Fw_x = Number("m2", need="sometimes")
    Fw_y = Number("m2", need="sometimes")
    u_x = Number("m/s", ge=0, need="optional")
    u_y = Number("m/s", ge=0, need="optional")
    h_wave = Number("m", need="optional")
    wavelength = Number("m", need="sometimes")
    draught = Number("m", need="sometimes")
    gamma = Number("tf/m3", default=1)
    chi_x = Number(ge=0.5, le=1, need="override")
    chi_y = Number(ge=0.5, le=1, need="override")
    F_shield_x = Number("m2", ge=0, need="override")
    F_shield_y = Number("m2", ge=0, need="override")
    k = Number(le=1, need="override")


@method("ships.forces", P_58_76, "5.2-5.4", results=("R_x", "R_y", "A_x", "A_y"), refuse_unused=True)
def forces(s: Sheet, given: Inputs) -> None:
    steady = {axis: steady_force(s, given, axis) for axis in "xy"}
    if given.has("h_wave"):
        wave_force(s, given)
    elif not any(steady.values()):
        s.refuse("W_x", "nothing_acts")
    else:
        s.note("no_waves", "5.4")
    if any(steady.values()):
        size = [getattr(given, key) if given.has(key) else None for key in ("L_ship", "B")]
        s.figure("plan_figure", lambda: force_plan(size[0], size[1], steady["x"], steady["y"]))


def steady_force(s: Sheet, given: Inputs, axis: str) -> Var | None:
    windy = given.has(f"W_{axis}") or given.has("q_0", f"F_{axis}")
    flowing = given.has(f"u_{axis}")
    if not windy and not flowing:
        s.note(f"no_force_{axis}")
        return None
    s.section(f"section_{axis}")
    parts = []
    if windy:
        parts.append(wind_force(s, given, axis))
    if flowing:
        area, u = getattr(given, f"Fw_{axis}"), getattr(given, f"u_{axis}")
        force, clause = 0.06 * area.at("m2") * u.at("m/s") ** 2, "5.3, (124)" if axis == "x" else "5.3, (125)"
        parts.append(s.step(f"R_current_{axis}", force, "tf", clause, empirical=True))
    if len(parts) == 1:
        s.note("no_current" if windy else "no_wind")
    return s.step(f"R_{axis}", parts[0] + parts[1] if len(parts) == 2 else parts[0], "tf", "5.7, 5.11")


def wind_force(s: Sheet, given: Inputs, axis: str) -> Var:
    if given.has(f"W_{axis}"):
        W = getattr(given, f"W_{axis}")
    else:
        W = s.step(f"W_{axis}", 4 * sqrt(given.q_0.at("kgf/m2")), "m/s", "5.2, (121)", empirical=True)
    area, key = getattr(given, f"F_{axis}"), f"F_shield_{axis}"
    shielded = s.override(key, "5.2, (122)")
    if shielded is None:
        shielded = side_shield(s, given) if axis == "x" and given.has("h_quay") else s.step(key, 0, "m2", "5.2")
    s.require(shielded < area, key, "all_shielded", "5.2")
    net = s.step(f"F_net_{axis}", area - shielded, "m2", "5.2")
    factor, clause, dock_clause = WIND[axis]
    if given.object == "dock":
        force, clause = DOCK_FACTOR * net.at("m2") * W.at("m/s") ** 2, dock_clause
    else:
        chi = s.override(f"chi_{axis}", TABLES["chi"].clause) or s.lookup(
            f"chi_{axis}", TABLES["chi"], given.L_ship if axis == "x" else given.B
        )
        force = factor * net.at("m2") * W.at("m/s") ** 2 * chi
    return s.step(f"R_wind_{axis}", force, "tf", clause, empirical=True, because=given.object)


def side_shield(s: Sheet, given: Inputs) -> Var:
    zone = s.step("L_zone", minimum(given.L_ship, given.L_berth), "m", "5.2")
    screened = given.H_screen > 0
    share: Expr = Q(0, "")
    if screened:
        share = 0.5 * (given.H_screen / maximum(given.l_gap, given.H_screen)) * (minimum(given.L_screen, zone) / zone)
    alpha = s.step("alpha_shield", share, "", "5.2, (123)", because=screened)
    height = given.h_quay + alpha * given.H_screen
    area = s.step("F_shield_x", height * zone, "m2", "5.2, (122)")
    if area > 0:
        s.warn("off_shore_only", "5.2")
        screen = (given.l_gap, given.H_screen) if screened else None
        side = given.F_x / given.L_ship
        s.figure("shield_figure", lambda: shielded_section(given.h_quay, screen, height, side))
    return area


def wave_force(s: Sheet, given: Inputs) -> None:
    s.section("wave_section")
    axes = [axis for axis in "xy" if given.has(f"Fw_{axis}")]
    if not axes:
        s.refuse("Fw_x", "no_underwater_area", "5.4")
    T_rel = s.step("T_rel", given.draught / given.wavelength, "", "5.4")
    if given.has("k") or T_rel > 0.25:
        k = s.reading("k", "fig. 82(32)", at=[T_rel])
    else:
        k = s.step("k", exp(-PI * T_rel), "", "fig. 82(32)", because=T_rel <= 0.25, mark=fitted("decay_fit"))
    for axis in axes:
        amplitude = k * given.gamma * given.h_wave * getattr(given, f"Fw_{axis}")
        s.step(f"A_{axis}", amplitude, "tf", "5.4, (126)" if axis == "x" else "5.4, (127)")
    s.note("alternating", "5.4")
    s.figure("decay_figure", lambda: decay_curve(T_rel, k))
