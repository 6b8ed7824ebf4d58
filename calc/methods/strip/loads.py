"""The load on one metre of wall, at the top of the footing (2.1-2.13, 3.3-3.5)."""

from calc.kit import (
    Choice,
    Flag,
    Given,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    lift,
    maximum,
    method,
    restored,
    sqrt,
    total,
)
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import load_parts, load_steps

LOAD_FACTORS = {"heavy": 1.1, "light": 1.2, "factory_layer": 1.2, "site_layer": 1.3}
LASTING_SNOW = {1: 0, 2: 0, 3: 0.3, 4: 0.5, 5: 0.6, 6: 0.6}


class DeadLoad(Given):
    weight = Number("kPa")
    width = Number("m")
    count = Number(default=1, percent=False)
    kind = Choice(*LOAD_FACTORS)


class Inputs(Given):
    dead = Rows(DeadLoad)
    floors = Number(ge=0, le=10, whole=True)
    reduce = Flag(default=False, clause="2.3")
    w_rooms = Number("m", default=0)
    w_common = Number("m", default=0)
    w_attic = Number("m", default=0)
    w_roof = Number("m", default=0)
    snow = Number("kPa", ge=0, need="sometimes")
    snow_region = Number(ge=1, le=6, whole=True, need="sometimes")
    pier_ratio = Number(default=1, ge=1)
    L_wall = Number("m", need="optional")
    e_wall = Number("m", default=0)
    segments = Number(default=1, ge=1, whole=True)


@method(
    "strip.loads", HOUSING_GUIDE, "2.1-2.13, 3.3-3.5", results=("N_base", "N_strength", "K_mean"), refuse_unused=True
)
def loads(s: Sheet, given: Inputs) -> None:
    s.section("dead_section")
    dead_n, dead_d = dead_loads(s, given)

    s.section("live_section")
    m, r = given.floors, given.pier_ratio
    floor_width, factored_width = given.w_rooms + given.w_common, 1.4 * given.w_rooms + 1.3 * given.w_common
    v = s.step("v", Q(150, "kgf/m2"), "kPa", "2.3")
    v_l = s.step("v_l", Q(30, "kgf/m2"), "kPa", "2.3")
    v_a = s.step("v_a", Q(70, "kgf/m2"), "kPa", "2.3")
    eta = reduction(s, given)
    live_n = s.step("live_n", eta * v * m * floor_width, "kN/m", "2.3")
    live_d = s.step("live_d", eta * v * m * factored_width, "kN/m", "2.8")
    lasting_n = s.step("lasting_n", v_l * m * floor_width, "kN/m", "2.7")
    lasting_d = s.step("lasting_d", v_l * m * factored_width, "kN/m", "2.13")
    attic = s.step("attic_n", v_a * given.w_attic, "kN/m", "2.3")
    snow, share = snow_load(s, given)

    s.section("sums_section")
    N_base = s.step("N_base", r * (dead_n + live_n + attic + snow), "kN/m", "2.6, 2.11, 3.4")
    factored = r * (dead_d + live_d + 1.4 * attic + 1.4 * snow)
    N_strength = s.step("N_strength", factored, "kN/m", "2.8, 2.12", mark=added("attic_factor") if attic > 0 else None)
    s.step("N_long_n", r * (dead_n + lasting_n + attic + share * snow), "kN/m", "2.7, 2.13")
    N_long_d = s.step("N_long_d", r * (dead_d + lasting_d + 1.4 * attic + 1.4 * share * snow), "kN/m", "2.13")
    s.step("N_short_d", N_strength - N_long_d, "kN/m", "2.13")
    K_mean = s.step("K_mean", N_strength / N_base, "", "2.9")
    s.step("k_raise", maximum(1, K_mean / 1.15), "", "2.9")
    s.figure("parts_figure", lambda: load_parts([dead_n, live_n, attic, snow]))
    if given.has("L_wall"):
        along_the_wall(s, given, N_base)


def dead_loads(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    normative, design = [], []
    for row in s.rows("dead_rows", given.dead):
        normative.append(s.step("G_n", row.weight * row.width * row.count, "kN/m", "2.2"))
        K = s.step("K_f", LOAD_FACTORS[row.kind], "", "2.8", because=row.kind)
        design.append(s.step("G_d", K * normative[-1], "kN/m", "2.8"))
    return s.step("dead_n", total(normative), "kN/m"), s.step("dead_d", total(design), "kN/m")


def reduction(s: Sheet, given: Inputs) -> Var:
    allowed = given.reduce & (given.floors >= 2)
    if allowed:
        return s.step("eta", 0.3 + 0.6 / sqrt(given.floors), "", "2.3", because=allowed, mark=restored("eta_restored"))
    return s.step("eta", 1, "", "2.3", because=allowed)


def snow_load(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    """The load, and the share of it that counts as lasting."""
    roofed = given.w_roof > 0
    if not roofed:
        return s.step("snow_n", 0, "kN/m", "2.3", because=roofed), s.step("snow_share", 0, "", "2.3", because=roofed)
    snow = s.step("snow_n", given.snow * given.w_roof, "kN/m", "2.3")
    region = round(given.snow_region.value)
    return snow, s.step("snow_share", LASTING_SNOW[region], "", "2.3", because=given.snow_region == region)


def along_the_wall(s: Sheet, given: Inputs, N_base: Var) -> None:
    s.section("along_section")
    L, e, n = given.L_wall, given.e_wall, given.segments
    s.require(e <= L / 6, "e_wall", "outside_core", "3.5")
    N_max = s.step("N_max", N_base * (1 + 6 * e / L), "kN/m", "3.5", mark=restored("trapezoid"))
    N_min = s.step("N_min", N_base * (1 - 6 * e / L), "kN/m", "3.5", mark=restored("trapezoid"))
    means = [
        s.step("N_seg", N_max - (N_max - N_min) * ((lift(j) - 0.5) / n), "kN/m", "3.5")
        for j in s.rows("segment_rows", range(1, round(n.value) + 1))
    ]
    s.figure("steps_figure", lambda: load_steps(L, N_max, N_min, means))
