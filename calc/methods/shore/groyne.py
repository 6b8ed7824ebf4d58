"""One gravity block of a groyne (4.6)."""

from calc.kit import Given, Number, Q, Sheet, cos, cot, deg, lift, load_tables, method, minimum, restored, tan
from calc.methods.shore.figures import groyne_views
from calc.methods.sources import P_58_76

TABLES = load_tables(__file__)


class Inputs(Given):
    h = Number("m")
    lam = Number("m")
    depth_head = Number("m", need="optional")
    alpha = Number("deg", le=90)
    S = Number("m")
    a = Number("m")
    area_side = Number("m2")
    beta_side = Number("deg", default=0, lt=90)
    beta_end = Number("deg", ge=0, lt=90, need="optional")
    area_end = Number("m2", need="sometimes")
    k_outer = Number(le=1, need="override")
    k_shadow = Number(ge=0, le=1, need="override")
    gamma = Number("tf/m3", default=1.03)


@method("shore.groyne", P_58_76, "4.6", results=("P_x", "P_z", "P_end_y"))
def groyne(s: Sheet, given: Inputs) -> None:
    gamma = given.gamma
    h = s.step(
        "h_used", minimum(given.h, given.depth_head) if given.has("depth_head") else given.h, "m", "4.6, comment"
    )
    S_rel = s.step("S_rel", given.S / given.lam)
    lag = s.step("lag", 0 if given.alpha == deg(90) else given.a * cot(given.alpha), "m", "table 55(20)")
    factors = {
        "outer": s.lookup("k_outer", TABLES["k_outer"], S_rel),
        "shadow": s.lookup(
            "k_shadow", TABLES["k_shadow"], lag, S_rel, mark=restored("shadow_rows") if lag < Q(1.2, "m") else None
        ),
    }
    obliquity = 1 + cos(given.alpha) ** 2 * cos(given.beta_side) ** 2
    outer, shadow = (
        s.step(f"p_{face}", 0.75 * k * gamma * h * obliquity, "tf/m2", "(99), (100)") for face, k in factors.items()
    )
    pushes = s.step("P_outer_x", outer * given.area_side, "tf"), s.step("P_shadow_x", shadow * given.area_side, "tf")
    s.step("P_x", pushes[0] - pushes[1], "tf", "example 23")
    down = None
    if given.has("beta_end"):
        end = s.step("p_end", 0.75 * lift(0.8) * gamma * h * (1 + cos(given.beta_end) ** 2), "tf/m2", "example 23")
        down = s.step("P_end_z", s.step("P_end_y", end * given.area_end, "tf") * tan(given.beta_end), "tf")
    p_up = s.step(
        "p_up", (outer + shadow) / 2 if down is None else (2 * end + outer + shadow) / 4, "tf/m2", "example 23"
    )
    P_z = s.step("P_z", p_up * s.step("area_base", given.a * given.S, "m2"), "tf", "example 23")
    s.step("P_down", -P_z if down is None else down - P_z, "tf", "example 23")
    s.figure(
        "groyne_figure", lambda: groyne_views(given.a, given.S, given.area_side / given.S, given.alpha, outer, shadow)
    )
