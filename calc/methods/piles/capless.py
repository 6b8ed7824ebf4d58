"""Piles under a large-panel building with no grillage (4.4, 4.5, 4.21)."""

from functools import partial

from calc.kit import Choice, Condition, Flag, Given, Number, Q, Sheet, Var, maximum, method, restored, total
from calc.methods.piles.cap_figures import panel_on_heads
from calc.methods.sources import HOUSING_GUIDE

# The check, its input and the limit in mm.
TOLERANCES = (
    ("pile_offset", "plan_error", 50),
    ("head_level", "level_error", 5),
    ("joint_thickness", "joint", 20),
    ("slab_gap", "gap", 30),
)


class Inputs(Given):
    n_low = Number(default=0, whole=True)
    n_high = Number(default=0, whole=True)
    c_low = Number("m/kN", need="sometimes")
    c_high = Number("m/kN", need="sometimes")
    Q = Number("kN", ge=0)
    Q_n = Number("kN", ge=0)
    y_lim = Number("mm", need="optional")
    d = Number("m", default=0.3)
    spacing = Number("m")
    a_head = Number("m")
    long_heads = Flag(default=False)
    q_wall = Number("kN/m")
    R_a = Number("MPa", need="optional")
    A_s = Number("cm2", need="optional")
    support = Choice("inner", "end", default="end")
    t_slab = Number("m", default=0)
    unstirruped = Flag(default=False)
    N = Number("kN", ge=0, need="sometimes")
    plan_error = Number("mm", ge=0, need="optional")
    level_error = Number("mm", ge=0, need="optional")
    joint = Number("mm", ge=0, need="optional")
    gap = Number("mm", ge=0, need="optional")


@method(
    "piles.capless",
    HOUSING_GUIDE,
    "4.4, 4.5, 4.21",
    results=("y_head", "T_wall", "A_req"),
    checks=("displacement", "horizontal", "span", "tie", "no_stirrups", *(check for check, _, _ in TOLERANCES)),
)
def capless(s: Sheet, given: Inputs) -> None:
    s.note("where_allowed", "4.4")
    wind_on_piles(s, given)
    wall_beam(s, given)
    s.section("details_section")
    s.check("span", given.spacing <= Q(3 if given.long_heads else 2.2, "m"), "4.4", because=given.long_heads)
    if given.unstirruped:
        s.check("no_stirrups", given.N <= Q(400, "kN"), "4.4")
    else:
        s.skip("no_stirrups", "has_stirrups", "4.4")
    for check, key, limit in TOLERANCES:
        s.check(check, partial(within, given, key, limit), "4.5", needs=key)


def within(given: Inputs, key: str, limit: float) -> Condition:
    measured: Var = getattr(given, key)
    return measured <= Q(limit, "mm")


def wind_on_piles(s: Sheet, given: Inputs) -> None:
    s.section("wind_section")
    kinds = [("Q_low", given.n_low, given.c_low, "(85)")] if given.n_low > 0 else []
    kinds += [("Q_high", given.n_high, given.c_high, "(86)")] if given.n_high > 0 else []
    if not kinds:
        s.refuse("n_low", "no_piles")
    S = s.step("S", total(n / c for _, n, c, _ in kinds), "kN/m", "(88)")
    loads = [s.step(key, given.Q / (c * S), "kN", clause, mark=restored("sharing")) for key, _, c, clause in kinds]
    y_head = s.step("y_head", given.Q_n / S, "mm", "(88)")
    s.check("displacement", lambda: y_head <= given.y_lim, "(87)", needs="y_lim")
    if given.d <= Q(0.3, "m"):
        s.check("horizontal", maximum(loads) <= Q(15, "kN"), "4.21")
    else:
        s.skip("horizontal", "wide_piles", "4.21")


def wall_beam(s: Sheet, given: Inputs) -> None:
    s.section("wall_section")
    s.require(given.a_head < given.spacing, "a_head", "heads_touch")
    l = s.step("l", given.spacing - given.a_head, "m", "4.21")
    T = s.step("T_wall", 0.2 * given.q_wall * l, "kN", "(93)")
    h_tension = s.step("h_tension", 0.2 * l, "m", "4.21")
    s.step("b_flange", given.a_head / 2, "m", "4.21")
    if given.has("R_a"):
        A_req = s.step("A_req", T / given.R_a, "cm2", "4.21")
        s.step("A_bottom", 0.7 * A_req, "cm2", "4.21")
    s.check("tie", lambda: A_req <= given.A_s, "4.21", needs=("R_a", "A_s"))
    inner = given.support == "inner"
    spread = 2 * given.t_slab if inner else given.t_slab
    s.step("l_cm", given.a_head + spread, "m", "(94)" if inner else "(95)", because=given.support)
    s.step("mu_cm", 0.85 if inner else 0.75, "", "4.21", because=given.support)
    s.figure("panel_figure", lambda: panel_on_heads(given.spacing, given.a_head, given.d, l, h_tension, given.q_wall))
