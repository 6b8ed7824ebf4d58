"""A moving ice field on a pier, a row of piers, a flexible pier or a wall (clauses 6.3 and 6.5)."""

from typing import NamedTuple

from calc.kit import Choice, Number, Q, Sheet, Var, Word, added, between, deg, method, minimum, restored, sin, sqrt
from calc.methods.ice.contact import Crushing, Nose, crushing_strength, nose_factor
from calc.methods.ice.figures import competing_loads, outline, pier_plan
from calc.methods.ice.properties import MovingIce, Strength, design_thickness, strengths
from calc.methods.sources import P_58_76


class Inputs(MovingIce, Strength, Crushing, Nose):
    structure = Choice("pier", "row", "flexible_pier", "wall")
    b = Number("m")
    b_load = Number("m", default=lambda given: given.b)
    spacing = Number("m", need="sometimes")
    theta = Number("deg", default=90, le=90, clause="6.3")
    v_ice = Number("m/s", need="override")
    v_water = Number("m/s", need="sometimes")
    wind = Number("m/s", need="sometimes")
    area = Number("m2", need="override")
    area_rule = Choice("bridge", "steep_reach", "drawdown", need="optional")
    span = Number("m", need="sometimes")
    k_y = Number("m/tf", need="override")
    pile_length = Number("m", need="sometimes")
    E_pile = Number("tf/m2", need="sometimes")
    I_pile = Number("m4", need="sometimes")
    n_piles = Number(whole=True, need="sometimes")


class Floe(NamedTuple):
    h_d: Var
    R_c: Var
    v_ice: Var
    area: Var


class Loads(NamedTuple):
    """The two loads of which the smaller acts, and the one that stops the field, which grows with its area."""

    first: Var
    second: Var
    stopping: Var


@method("ice.vertical", P_58_76, "6.3, 6.5", results=("P", "P_first", "z_load"))
def vertical(s: Sheet, given: Inputs) -> None:
    s.section("ice_section")
    h_d, _, k_hummock = design_thickness(s, given)
    R_c, R_f = strengths(s, given)

    s.section("field_section")
    regime, b_over_l = scheme(s, given)
    floe = Floe(h_d, R_c, field_speed(s, given), field_area(s, given, h_d, R_f))
    oblique = given.theta < deg(80)
    extended = added("angle_extended") if oblique and regime in ("row", "flexible_pier") else None
    k_theta = s.step("k_theta", sin(given.theta) if oblique else 1, "", "6.3", because=oblique, mark=extended)

    s.section("load_section")
    loads = wall_loads(s, given, floe) if regime == "wall" else pier_loads(s, given, floe, regime, b_over_l)
    first, second, stopping = loads
    clause = "6.3" if regime in ("pier", "wall") else "6.5"
    smaller = first if first <= second else second
    s.decide("governs", smaller.id.rpartition(".")[2], clause, because=first <= second)
    P = s.step("P", k_theta * k_hummock * smaller, "tf", f"6.2, {clause}")
    if regime == "row":
        s.step("P_first", k_theta * k_hummock * minimum(first, stopping), "tf", "example 37")
    s.figure(
        "vertical_figure",
        lambda: [
            pier_plan(outline(given, given.b, regime), given.b, given.spacing if b_over_l else None, given.theta, P),
            competing_loads(floe.area, stopping, [load for load in (first, second) if load is not stopping]),
        ],
    )


def scheme(s: Sheet, given: Inputs) -> tuple[Word, Var | None]:
    if given.structure != "row":
        return s.decide("regime", given.structure, "6.3, 6.5"), None
    s.require(given.spacing >= given.b, "spacing", "piers_overlap")
    ratio = s.step("b_over_l", given.b / given.spacing, "", "6.5")
    regime = "pier" if ratio < 0.1 else "wall" if ratio > 0.9 else "row"
    return s.decide("regime", regime, "6.5", because=between(0.1, ratio, 0.9)), ratio


def field_speed(s: Sheet, given: Inputs) -> Var:
    def estimated() -> Var:
        speed = given.v_water if given.water == "river" else minimum(0.03 * given.wind, Q(1, "m/s"))
        return s.step("v_ice", speed, "m/s", "6.3", because=given.water)

    return s.override("v_ice", "6.3") or estimated()


def field_area(s: Sheet, given: Inputs, h_d: Var, R_f: Var) -> Var:
    if typed := s.override("area", "6.3"):
        return typed
    if not given.has("area_rule"):
        s.refuse("area", "no_area", "6.3")
    rule = given.area_rule
    if rule == "bridge":
        return s.step("area", 1.75 * given.span**2, "m2", "6.3", because=rule, mark=restored("bridge_rule"))
    area = (10 if rule == "steep_reach" else 5) * h_d.at("m") * R_f.at("tf/m2")
    return s.step("area", area, "m2", "6.3", empirical=True, because=rule)


def wall_loads(s: Sheet, given: Inputs, floe: Floe) -> Loads:
    h_d, R_c, v_ice, area = floe
    impact = 0.7 * v_ice.at("m/s") * h_d.at("m") * sqrt(area.at("m2") * R_c.at("tf/m2"))
    P_3 = s.step("P_3", impact, "tf", "(153)", empirical=True)
    return Loads(P_3, s.step("P_4", 0.5 * R_c * given.b_load * h_d, "tf", "(154)"), P_3)


def pier_loads(s: Sheet, given: Inputs, floe: Floe, regime: str, b_over_l: Var | None) -> Loads:
    h_d, R_c, v_ice, area = floe
    R_p = crushing_strength(s, given.b, h_d, R_c)
    m_j, m_a = nose_factor(s, given, "m_j"), nose_factor(s, given, "m_a")
    P_1 = s.step("P_1", m_j * R_p * given.b_load * h_d, "tf", "(151)")
    v, h = v_ice.at("m/s"), h_d.at("m")
    if regime == "flexible_pier":
        give = flexibility(s, given).at("m/tf") * h + 0.2 / (R_c.at("tf/m2") * m_a)
        impact = 0.3 * v * h * sqrt(area.at("m2") / give)
        P_6 = s.step("P_6", impact, "tf", "(159)", empirical=True, mark=restored("flexible_constant"))
        return Loads(P_1, P_6, P_6)
    P_2 = s.step("P_2", 0.4 * v * h * sqrt(m_a * area.at("m2") * R_p.at("tf/m2")), "tf", "(152)", empirical=True)
    if regime == "pier" or b_over_l is None:
        return Loads(P_1, P_2, P_2)
    return Loads(P_1, s.step("P_5", 0.5 * m_j * R_c * given.b_load * h_d * (2.5 - 1.5 * b_over_l), "tf", "(158)"), P_2)


def flexibility(s: Sheet, given: Inputs) -> Var:
    if not given.has("k_y") and not given.has("pile_length"):
        s.refuse("k_y", "no_flexibility", "6.5")
    return s.step(
        "k_y", lambda: given.pile_length**3 / (12 * given.E_pile * given.I_pile * given.n_piles), "m/tf", "example 38"
    )
