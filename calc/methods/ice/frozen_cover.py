"""An ice cover frozen to a structure while the water level changes (clauses 6.12 to 6.14, and supplement 13)."""

from calc.kit import Choice, Condition, Flag, Number, Q, Sheet, Var, added, exp, fitted, method, minimum, root, sqrt
from calc.methods.ice.figures import bent_cover, gripped_pier
from calc.methods.ice.properties import TABLES, Strength, reduced_thickness, strengths, viscosity
from calc.methods.sources import P_58_76

# Table 87, tf/m2, in tension and in compression. A falling level loads the upper part, by its coldest temperature.
UPPER_PART = {-2: (70, 180), -10: (80, 250), -20: (100, 280)}
LOWER_PART = (50, 120)


class Inputs(Strength):
    structure = Choice("wall", "pier")
    h_max = Number("m")
    spacing = Number("m", need="optional")
    level_change = Number("m", need="sometimes")
    duration = Number("h", need="sometimes")
    direction = Choice("rise", "fall", need="sometimes")
    length = Number("m", need="sometimes")
    snow = Number("m", default=0, clause="6.7")
    bare_ice = Flag(default=False)
    wind = Number("m/s", ge=0, need="sometimes")
    estimate = Flag(default=False)
    Phi = Number(ge=1, need="override")
    R_t_yield = Number("tf/m2", need="override")
    R_c_yield = Number("tf/m2", need="override")
    d = Number("m", need="override")
    side_a = Number("m", need="sometimes")
    side_b = Number("m", need="sometimes")
    pile_gap = Number("m", need="optional")


@method("ice.frozen_cover", P_58_76, "6.12-6.14", results=("P", "M"), checks=("cluster",))
def frozen_cover(s: Sheet, given: Inputs) -> None:
    if given.structure == "pier" and given.has("spacing"):
        close = given.spacing < 20 * given.h_max
        regime = s.decide("regime", "wall" if close else "pier", "6.14", because=close)
    else:
        regime = s.decide("regime", given.structure, "6.14")
    if regime == "wall":
        wall(s, given, *level_movement(s, given))
        s.skip("cluster", "no_cluster", "6.14, comment 2")
        return
    if given.has("level_change"):
        level_movement(s, given)
    pier(s, given)
    if s.check("cluster", lambda: given.pile_gap <= Q(1, "m"), "6.14, comment 2", needs="pile_gap") is False:
        s.warn("open_cluster", "6.14, comment 2")


def level_movement(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    u = s.step("u", given.level_change / given.duration, "m/h", "6.12")
    tau_2 = s.step("tau_2", given.h_max / u, "h", "6.13")
    s.answer("may_ignore", tau_2 >= Q(720, "h"), "6.14, comment 1")
    return u, tau_2


def wall(s: Sheet, given: Inputs, u: Var, tau_2: Var) -> None:
    s.section("creep_section")
    t_ice = ice_temperature(s, given)
    mu = viscosity(s, t_ice)
    tau_1 = s.step("tau_1", minimum(given.duration, tau_2), "h", "6.12, comment")
    tau, h = tau_1.at("h"), given.h_max.at("m")
    creep = 1 + 3e4 / mu.at("tf*h/m2") * (tau + 50 * (1 - exp(-0.4 * tau)))
    charted = fitted("time_function_fit") if given.estimate else None
    Phi = s.step("Phi", creep, "", "(177), fig. 191" if charted else "(177)", empirical=True, mark=charted)
    B, speed = given.length.at("m"), u.at("m/h")
    P = s.step("P", 20 * B * speed * tau * root(h**3 / Phi, 4), "tf", "(176)", empirical=True)
    untested = added("power_untested") if h != 1 else None
    M_creep = s.step(
        "M_creep", 200 * B * speed * tau * sqrt(h**3 / Phi), "tf*m", "(178)", empirical=True, mark=untested
    )

    s.section("limit_section")
    M_lim = limit_moment(s, given, t_ice, mu, tau_2)
    capped = added("estimate_capped") if given.estimate else None
    M = s.step("M", minimum(M_creep, M_lim), "tf*m", "6.13", mark=capped)
    rising = given.direction == "rise"
    s.note("acts_up" if rising else "acts_down", "6.12")
    if given.estimate:
        s.warn("estimate_only", "suppl. 13")
    s.figure("cover_figure", lambda: bent_cover(given.h_max, given.level_change, rising, P, M))


def ice_temperature(s: Sheet, given: Inputs) -> Var:
    s.require(given.t_air <= 0, "t_air", "no_frost", "6.13")
    if given.estimate:
        return s.step("t_ice", given.t_air, "degC", "suppl. 13", because=given.estimate)
    _, eta_0 = reduced_thickness(s, given.h_max, given.snow, given.wind, given.bare_ice, "bare_ice")
    return s.step("t_ice", given.t_air * eta_0, "degC", "6.13, comment")


def limit_moment(s: Sheet, given: Inputs, t_ice: Var, mu: Var, tau_2: Var) -> Var:
    R_t_yield, R_c_yield = yield_stresses(s, given, t_ice)
    relax = s.step("relax", exp(-400 * tau_2.at("h") / mu.at("tf*h/m2")), "", "(180)", empirical=True)
    R_t = s.step("R_t_relaxed", R_t_yield * relax, "tf/m2", "(180)")
    R_c = s.step("R_c_relaxed", R_c_yield * relax, "tf/m2", "(181)")
    k_mod = s.lookup("k_mod", TABLES["k_mod"], relax)
    moment = given.length * given.h_max**2 * R_t * R_c * (1 + 2 * k_mod) / (6 * (R_t + R_c))
    return s.step("M_lim", moment, "tf*m", "(179)")


def yield_stresses(s: Sheet, given: Inputs, t_ice: Var) -> tuple[Var, Var]:
    direction = given.direction
    row, mark = LOWER_PART, None
    band: list[Condition] = []
    if direction == "fall" and not given.has("R_t_yield", "R_c_yield"):
        if t_ice < Q(-20, "degC"):
            s.refuse("t_air", "beyond_yield_table", "table 87", t=t_ice)
        for coldest, stresses in UPPER_PART.items():
            row, band = stresses, [*band[-1:], t_ice >= Q(coldest, "degC")]
            if band[-1]:
                break
        mark = added("upper_part")
    because = [direction.fact, *band]
    return (
        s.step("R_t_yield", row[0], "tf/m2", "table 87", because=because, mark=mark),
        s.step(
            "R_c_yield", row[1], "tf/m2", "table 87", because=because, mark=mark if given.has("R_t_yield") else None
        ),
    )


def pier(s: Sheet, given: Inputs) -> None:
    _, R_f = strengths(s, given)
    if not given.has("d") and not given.has("side_a"):
        s.refuse("d", "no_size", "table 88")
    d = s.step("d", lambda: sqrt(given.side_a * given.side_b), "m", "table 88, note")
    ratio = s.step("d_over_h", d / given.h_max, "", "table 88")
    k_e = s.lookup("k_e", TABLES["k_e"], ratio, blame="d" if given.has("d") else "side_a")
    P = s.step("P", k_e * R_f * given.h_max**2, "tf", "(182)")
    s.note("acts_either_way", "6.14")
    s.figure("pier_cover_figure", lambda: gripped_pier(given.h_max, d, P))
