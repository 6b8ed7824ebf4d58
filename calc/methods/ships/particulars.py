"""Approximate data of a ship whose own papers are not to hand (supplement 9)."""

from calc.core.tables import OffTable
from calc.kit import PI, Choice, Expr, Given, Number, Sheet, Table, Var, added, erratum, lift, method, restored, sqrt
from calc.methods.ships.common import ICE_CLASSES, LOADINGS, SAME_ROW, SEA_SHIPS, TABLES, river_hull_load
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import gravity

TABLE_131 = {
    "passenger": {"loaded": 1.20, "light": 1.30},
    "dry_cargo": {"loaded": 0.95, "light": 1.20},
    "tanker": {"loaded": 0.90, "light": 1.20},
    "fishing": {"loaded": 1.10, "light": 1.30},
}
HULL_STIFFNESS = {
    "passenger": 10000,
    **dict.fromkeys(("dry_cargo", "fishing", "river"), 5000),
    **dict.fromkeys(("tanker", "bulk", "fishing_factory"), 50000),
}
GRAVITY_HEIGHT = {"loaded": 0.55, "ballast": 0.60, "light": 0.70}


class Inputs(Given):
    ship_type = Choice(*SEA_SHIPS, "river")
    loading = Choice(*LOADINGS)
    L_ship = Number("m")
    B = Number("m")
    L_pp = Number("m", need="sometimes")
    draught = Number("m", need="optional")
    H_side = Number("m", need="optional")
    block = Number(le=1, need="optional")
    waterplane = Number(le=1, need="optional")
    F_deck = Number("m2", default=0)
    l_0 = Number("m", signed=True, need="optional")
    K_r = Number(default=0.0875, clause="(381)")
    engine = Choice("aft", "midships", default="aft")
    x_g_rel = Number(default=lambda given: lift(0.08 if given.engine == "aft" else 0.02), ge=0, le=0.5, clause="(382)")
    rho_rel = Number(le=0.5, need="reading")
    ice_class = Choice(*ICE_CLASSES, default="none")
    c_x = Number(need="override")
    c_y = Number(need="override")
    c_side = Number(le=1, need="override")
    C_roll = Number(need="override")
    xi = Number(le=1, need="override")
    h_m = Number("m", need="override")


@method("ships.particulars", P_58_76, "suppl. 9", results=("F_x", "F_y", "l_side", "k_hull"), refuse_unused=True)
def particulars(s: Sheet, given: Inputs) -> None:
    L, B = given.L_ship, given.B
    if given.has("block", "waterplane"):
        s.require(given.waterplane >= given.block, "waterplane", "waterplane_small")
    s.section("windage_section")
    if c_x := coefficient(s, given, "c_x"):
        s.step("F_x", c_x * L**2 + given.F_deck, "m2", "(386)")
    if c_y := coefficient(s, given, "c_y"):
        s.step("F_y", c_y * B**2, "m2", "(387)")
    if c_side := coefficient(s, given, "c_side"):
        s.step("l_side", c_side * L, "m", "(388)")
    hull_strength(s, given)
    C = mass_distribution(s, given)
    periods(s, given, C, centre_of_gravity(s, given))


def legible(table: Table, x: Expr) -> bool:
    try:
        table.read(x)
    except OffTable:
        return False
    return True


def coefficient(s: Sheet, given: Inputs, key: str) -> Var | None:
    """A factor of tables 130-132, or nothing where the table has none. In ballast it is the mean of both states."""
    clause = "suppl. 9, table 131" if key == "c_y" else TABLES[key].clause
    if typed := s.override(key, clause):
        return typed
    kind = given.ship_type
    row = kind if (key, kind) == ("c_side", "bulk") else SAME_ROW.get(kind, kind)
    states = ["loaded", "light"] if given.loading == "ballast" else [str(given.loading)]
    if kind == "river" or (
        key != "c_y" and not all(legible(TABLES[key][f"{row}_{state}"], given.L_ship) for state in states)
    ):
        s.note(f"no_{key}", clause)
        return None
    values = []
    for state in states:
        name, reason = (f"{key}_{state}", [kind]) if len(states) > 1 else (key, [kind, given.loading])
        if key == "c_y":
            values.append(s.step(name, TABLE_131[row][state], "", clause, because=reason))
        else:
            values.append(s.lookup(name, TABLES[key][f"{row}_{state}"], given.L_ship, because=reason))
    return s.step(key, (values[0] + values[1]) / 2, "", clause, because=given.loading) if values[1:] else values[0]


def hull_strength(s: Sheet, given: Inputs) -> None:
    s.section("hull_section")
    kind = given.ship_type
    blurred = None if kind in ("dry_cargo", "bulk", "river") else added("blurred_exponent")
    s.step("k_hull", HULL_STIFFNESS[kind], "tf/m", "table 133b", because=kind, mark=blurred)
    if kind == "river":
        river_hull_load(s, given.L_ship)
    elif legible(TABLES["q_hull"][given.ice_class], given.L_ship):
        for key in ("q_hull", "p_hull"):
            s.lookup(key, TABLES[key][given.ice_class], given.L_ship, because=given.ice_class)
    else:
        s.note("no_hull_limits", "table 133a")


def mass_distribution(s: Sheet, given: Inputs) -> Var:
    s.section("mass_section")
    C = s.step("C_roll", 0.85 if given.ship_type == "passenger" else 0.80, "", "table 129", because=given.ship_type)
    s.step("rho_theta", C * given.B / 2, "m", "(384)")
    if given.has("rho_rel"):
        share = s.reading("rho_rel", "table 129", at=[given.block] if given.has("block") else [])
        s.step("rho_phi", share * given.L_pp, "m", "table 129")
    else:
        s.note("no_rho_phi", "table 129")
    offset: Expr | float = 0
    if given.loading != "loaded":
        offset = given.x_g_rel * given.L_ship if given.loading == "light" else 0.5 * given.x_g_rel * given.L_ship
    s.step("x_g", offset, "m", "(382)", because=given.loading)
    return C


def centre_of_gravity(s: Sheet, given: Inputs) -> Var | None:
    z_g = None
    if given.has("H_side"):
        xi = s.step("xi", GRAVITY_HEIGHT[given.loading], "", "(380)", because=given.loading)
        z_g = s.step("z_g", xi * given.H_side, "m", "(380)")
    if z_g and given.has("draught", "l_0"):
        s.step("l_theta", given.draught - z_g + given.l_0, "m", "(383)", mark=erratum("contact_height"))
    else:
        s.note("no_l_theta", "(383)")
    return z_g


def periods(s: Sheet, given: Inputs, C: Var, z_g: Var | None) -> None:
    s.section("periods_section")
    h_m = s.override("h_m", "(378)")
    if given.has("draught"):
        s.step("tau_roll_rough", 4 * sqrt(given.draught.at("m")), "s", "(377a)", empirical=True)
    if given.has("draught", "block", "waterplane"):
        T, delta, alpha = given.draught, given.block, given.waterplane
        z_c = s.step("z_c", 0.5 * T * sqrt(alpha / delta), "m", "(379)", mark=restored("buoyancy_ratio"))
        r = s.step("r_meta", given.K_r * alpha**2 * given.B**2 / (delta * T), "m", "(381)")
        if z_g and not h_m:
            h_m = s.step("h_m", z_c + r - z_g, "m", "(378)")
            s.require(h_m > 0, "h_m", "unstable", "(378)")
        s.step("tau_heave", 2 * PI * sqrt(delta * T / (alpha * gravity(s))), "s", "(385)", mark=restored("heave"))
    else:
        s.note("no_tau_heave", "(385)")
    if h_m:
        s.step("tau_roll", C * given.B.at("m") / sqrt(h_m.at("m")), "s", "(377b)", empirical=True)
    else:
        s.note("no_tau_roll", "(377b)")
