"""A moving ice field on a slope or an inclined pier (clause 6.4)."""

from calc.kit import Choice, Number, Sheet, Var, added, cot, deg, method
from calc.methods.ice.contact import Crushing, crushing_strength
from calc.methods.ice.figures import inclined_face
from calc.methods.ice.properties import TABLES, MovingIce, Strength, design_thickness, strengths
from calc.methods.sources import P_58_76

YIELDING = {"smooth": 1, "riprap": 1.5, "crushed_stone": 1.2, "sand": 1.1}


class Inputs(MovingIce, Strength, Crushing):
    structure = Choice("rectangular_pier", "cone", "slope")
    b = Number("m")
    beta = Number("deg", ge=15, le=85)
    beta_icing = Number("deg", default=0, le=20, clause="table 85, note")
    cover = Choice(*YIELDING, need="sometimes")
    m_t = Number(need="override")


@method("ice.sloping", P_58_76, "6.4", results=("P_x", "P_z", "z_load"))
def sloping(s: Sheet, given: Inputs) -> None:
    s.section("ice_section")
    h_d, z_load, k_hummock = design_thickness(s, given)
    R_c, R_f = strengths(s, given)

    s.section("bending_section")
    beta_d = s.step("beta_d", given.beta + given.beta_icing, "deg", "table 85, note")
    s.require(beta_d <= deg(85), "beta_icing", "too_steep", "table 85")
    m_t = s.lookup("m_t", TABLES["m_t"], beta_d)
    if beta_d > deg(80):
        s.warn("last_cell", "table 85")
    k_s = obstacle_factor(s, given, h_d)
    k_1, k_2 = surface_factors(s, given)
    P_bend = s.step("P_bend", m_t * k_s * R_f * h_d**2 * k_1 * k_2, "tf", "(155)")

    s.section("load_section")
    P_crush = crushing_load(s, given, h_d, R_c)
    bends = P_bend <= P_crush
    s.decide("governs", "P_bend" if bends else "P_crush", "6.4", because=bends)
    P_x = s.step("P_x", k_hummock * (P_bend if bends else P_crush), "tf", "6.2, 6.4")
    P_z = s.step("P_z", P_x / m_t, "tf", "(156)")
    stony = given.structure == "slope" and given.cover != "smooth"
    s.figure("sloping_figure", lambda: inclined_face(given.beta, h_d, z_load, P_x, P_z, stony))


def obstacle_factor(s: Sheet, given: Inputs, h_d: Var) -> Var:
    b, structure = given.b, given.structure
    if structure == "slope":
        return s.step("k_s", 0.1 * b.at("m"), "", "table 84", empirical=True, because=structure)
    if structure == "cone":
        return s.step("k_s", 1 + 0.05 * (b / h_d), "", "table 84", because=structure)
    narrow = b / h_d <= 5
    return s.step("k_s", 1 if narrow else 0.2 * (b / h_d), "", "table 84", because=[structure, narrow])


def surface_factors(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    if given.structure != "slope":
        return s.step("k_1", 1, "", "6.4", because=given.structure), s.step("k_2", 1, "", "6.4")
    cover = given.cover
    k_1 = s.step("k_1", 1 if cover == "smooth" else 1 + 0.055 * (10 - cot(given.beta)), "", "(157)", because=cover)
    return k_1, s.step("k_2", YIELDING[cover], "", "6.4", because=cover)


def crushing_load(s: Sheet, given: Inputs, h_d: Var, R_c: Var) -> Var:
    if given.structure == "slope":
        return s.step("P_crush", 0.5 * R_c * given.b * h_d, "tf", "(154)", mark=added("slope_cap"))
    R_p = crushing_strength(s, given.b, h_d, R_c)
    m_j = s.step("m_j", 0.9 if given.structure == "cone" else 1, "", "table 83", because=given.structure)
    return s.step("P_crush", m_j * R_p * given.b * h_d, "tf", "(151)")
