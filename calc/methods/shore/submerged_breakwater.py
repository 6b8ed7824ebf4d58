"""A submerged breakwater at the wave's trough (4.1, 4.2)."""

from calc.kit import Given, Number, Sheet, between, load_tables, method, restored
from calc.methods.shore.figures import breakwater_section
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import bed_velocity, gravity

TABLES = load_tables(__file__)


class Inputs(Given):
    h = Number("m")
    lam = Number("m")
    depth = Number("m")
    slope = Number()
    z1 = Number("m", ge=0)
    b_base = Number("m")
    b_crest = Number("m", ge=0)
    gamma = Number("tf/m3", default=1.03)
    v_allow = Number("m/s", need="optional")


@method("shore.submerged_breakwater", P_58_76, "4.1, 4.2", results=("P_x", "P_z", "P_crest"), checks=("scour",))
def submerged_breakwater(s: Sheet, given: Inputs) -> None:
    h, H, z1, gamma, levels = given.h, given.depth, given.z1, given.gamma, TABLES["levels"]
    s.require(z1 < H, "z1", "crest_below_bed")
    h_rel = s.step("h_rel", h / H)
    z2 = s.step("z2", s.lookup("n_trough", levels["trough"], h_rel, blame="h") * H, "m", "4.1")
    z5 = s.step("z5", s.lookup("n_crest", levels["crest"], h_rel, blame="h") * H, "m", "4.1")
    z4 = s.step("z4", s.lookup("k0", levels["k0"], h_rel, blame="h") * (z1 + z5) - z1, "m", "(88)")
    gentle = given.slope <= 0.04
    s.decide("regime", "gentle" if gentle else "steep", "4.1", because=gentle)
    if gentle:
        flatness = given.lam / h
        rebuilt = restored("k_w_cells") if (flatness > 15) & (flatness < 35) & (flatness != 25) else None
        k_w = s.lookup("k_w", TABLES["k_w"], flatness, blame="lam", mark=rebuilt)
        p2 = s.step("p2", gamma * h * (0.015 * (given.lam / H) + 0.23 * ((H - z1) / H)) + gamma * z4, "tf/m2", "(84)")
        p3 = s.step("p3", k_w * p2, "tf/m2", "(85)")
    else:
        p2 = s.step("p2", gamma * (z2 + z4), "tf/m2", "(86)")
        p3 = s.step("p3", p2, "tf/m2", "(87)")
    s.require(p2 > 0, "z1", "crest_too_deep")
    if z1 < z2:
        p1 = s.step("p1", gamma * (z1 + z4), "tf/m2", "(82)", because=z1 < z2)
        area = (p1 + p2) / 2 * (z2 - z1) + (p2 + p3) / 2 * (H - z2)
    else:
        p1 = s.step("p1", p2, "tf/m2", "(83)", because=z1 >= z2)
        area = (p2 + p3) / 2 * (H - z1)
    s.step("P_x", area, "tf/m", "example 18")
    s.step("P_z", p3 * given.b_base / 2, "tf/m", "example 18")
    s.step("P_crest", p1 * given.b_crest / 2, "tf/m", "example 18")
    s.figure("section_figure", lambda: breakwater_section(H, given.b_base, given.b_crest, (z1, z2, z4), (p1, p2, p3)))
    if not between(5, given.lam / H, 25):
        s.skip("scour", "no_velocity", "table 53(18)")
        return
    n_bed = s.lookup("n_bed", TABLES["n_bed"], given.lam / H)
    v = s.step("v_bed", n_bed * bed_velocity(h, given.lam, H, gravity(s)), "m/s", "(89)", mark=restored("velocity"))
    s.check("scour", lambda: v <= given.v_allow, "4.2", needs="v_allow")
