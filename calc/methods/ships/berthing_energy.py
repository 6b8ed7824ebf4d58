"""The energy of a berthing ship (clause 5.8)."""

from typing import NamedTuple

from calc.kit import PI, Expr, Q, Sheet, Var, added, between, maximum, minimum, restored
from calc.methods.ships.berthing_inputs import Berthing
from calc.methods.ships.common import SAME_ROW, TABLES, damping, mobility
from calc.methods.ships.figures import strike_plan
from calc.methods.wave_theory.linear import gravity

TABLE_61 = {
    "sea": {"solid": 0.50, "open_quay": 0.55, "pier": 0.65, "head_dolphin": 1.60},
    "river": {"solid": 0.30, "open_quay": 0.40, "pier": 0.45},
}


class Blow(NamedTuple):
    g: Var
    v_design: Var
    nu: Var
    E_unit: Var


def berthing_energy(s: Sheet, given: Berthing) -> Blow:
    s.section("energy_section")
    v = s.override("v", "table 60(22)") or approach_speed(s, given)
    if given.has("A_sway") and not given.has("dv"):
        dv = s.step("dv", 2 * PI * given.A_sway / given.tau, "m/s", "5.8, (137)", mark=restored("sway_speed"))
    else:
        dv = s.step("dv", 0, "m/s", "5.8, (137)")
    v_design = s.step("v_design", v + dv, "m/s", "5.8, (136)")
    nu = s.override("nu", "5.8") or (tabulated_factor if given.scheme == "table" else worked_factor)(s, given)
    g = gravity(s)
    E_ship = s.step("E_ship", nu * given.D * v_design**2 / (2 * g), "tf*m", "5.8, (135)")
    return Blow(g, v_design, nu, s.step("E_unit", E_ship / given.n_structures, "tf*m", "example 87"))


def approach_speed(s: Sheet, given: Berthing) -> Var:
    D, sea = given.D, given.fleet == "sea"
    table = TABLES[f"speed_{given.fleet}"]
    if sea and given.river_port:
        v = s.step("v", 0.8 * s.lookup("v_table", table, D), "m/s", "5.8", because=given.river_port)
    else:
        v = s.lookup("v", table, D, blame="v", because=given.fleet)
    if between(Q(4000, "tf"), D, Q(5500, "tf")) if sea else D > Q(7000, "tf"):
        s.warn(f"smaller_ships_{given.fleet}", "table 60(22)")
    return v


def tabulated_factor(s: Sheet, given: Berthing) -> Var:
    cell, reason = TABLE_61[given.fleet].get(given.berth_type), [given.fleet, given.berth_type]
    if cell is None:
        s.refuse("berth_type", "river_head_dolphin", "table 61(23)")
    if given.loading == "loaded":
        return s.step("nu", cell, "", "table 61(23)", because=[*reason, given.loading])
    laden = s.step("nu_table", cell, "", "table 61(23)", because=reason)
    return s.step("nu", 0.85 * laden, "", "5.8", because=given.loading)


def worked_factor(s: Sheet, given: Berthing) -> Var:
    k_m = added_mass(s, given)
    l_phi = s.override("l_phi", "5.8") or contact_lever(s, given)
    yaw = (l_phi, given.rho_phi) if l_phi > 0 else None
    nu_c = damping(s, given.berth_type)
    nu = s.step("nu", 0.8 * nu_c / mobility(k_m, yaw, (given.l_theta, given.rho_theta)), "", "5.8, (134)")
    if given.has("L_pp"):
        s.figure("strike_figure", lambda: strike_plan(given.L_pp, l_phi, given.scheme == "shoulder"))
    return nu


def added_mass(s: Sheet, given: Berthing) -> Var:
    if given.fleet == "river" and not given.has("k_m"):
        s.refuse("k_m", "river_added_mass", "table 62")
    if given.has("draught", "depth") or not given.has("k_m"):
        s.require(given.draught < given.depth, "depth", "aground")
        T_rel = s.step("T_rel", given.draught / given.depth)
    if typed := s.override("k_m", "table 62"):
        return typed
    row = SAME_ROW.get(given.ship_type, given.ship_type)
    if row != "passenger":
        row += "_laden" if given.loading == "loaded" else "_unladen"
    if row == "tanker_unladen" and T_rel < 0.8:
        s.refuse("k_m", "lost_added_mass", "table 62", T_rel=T_rel)
    return s.lookup("k_m", TABLES["added_mass"][row], T_rel, blame="k_m", because=[given.ship_type, given.loading])


def contact_lever(s: Sheet, given: Berthing) -> Var:
    if given.scheme == "centre":
        return s.step("l_phi", 0, "m", "5.8, fig. 90", because=given.scheme)
    reach: Expr
    if given.scheme == "shoulder":
        share = s.lookup("l_star_rel", TABLES["shoulder"], given.block)
        reach = s.step("l_star", share * given.L_pp, "m", "table 63", mark=added("shoulder_divisor"))
    else:
        chance = []
        if given.has("n_calls"):
            target = s.step("p_target", 1 / given.n_calls, "", "example 87")
            chance.append(s.step("p_shift", minimum(target / given.p_v, 1), "", "example 87"))
        shift = s.step("shift", s.reading("shift_rel", "fig. 91", at=chance) * given.L_pp, "m", "5.8")
        reach = given.x_fender - shift
    centred = given.loading == "loaded" and not given.has("x_g")
    x_g = s.step("x_g", 0, "m", "(382)", because=given.loading) if centred else given.x_g
    return s.step("l_phi", maximum(reach - x_g, 0), "m", "5.8, fig. 90", because=given.scheme)
