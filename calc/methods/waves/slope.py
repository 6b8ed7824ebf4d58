"""Run-up, the crest level and the lower edge of a revetment (2.14)."""

from calc.kit import (
    PI,
    Choice,
    Expr,
    Flag,
    Number,
    Q,
    Sheet,
    Var,
    Word,
    added,
    asinh,
    between,
    maximum,
    method,
    restored,
    sqrt,
)
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import gravity, wind_setup
from calc.methods.waves.common import TABLES, Wave, flatness_of, require_heavier
from calc.methods.waves.slope_figures import slope_levels

COMMENT = "2.14, comment"


class Inputs(Wave):
    m = Number(ge=0.1, le=40)
    cover = Choice("slabs", "rough")
    roughness = Number("m", need="sometimes")
    W = Number("m/s", ge=0)
    k_run = Number(le=3, need="reading")
    H_toe = Number("m", need="optional")
    exceedance = Number("%", default=1, ge=0.1, le=50)
    beta = Number("deg", default=0, le=60)
    dh = Number("m", ge=0, need="sometimes")
    fetch = Number("km", need="optional")
    H_mean = Number("m", need="sometimes")
    wind_angle = Number("deg", default=0, le=90)
    reserve = Number("m", ge=0, default=lambda given: least_reserve(given.h), clause=COMMENT)
    level = Number("m", default=0, signed=True)
    beach = Flag(default=False)
    v_allow = Number("m/s", need="optional")
    d10 = Number("mm", need="optional")
    d50 = Number("mm", need="sometimes")
    gamma_stone = Number("tf/m3", default=2.6)
    k_m = Number(le=1, need="override")
    crest_given = Number("m", signed=True, need="optional")
    bottom_given = Number("m", signed=True, need="optional")


def least_reserve(h: Var) -> Expr:
    return maximum(Q(0.5, "m"), 0.1 * h)


@method(
    "waves.slope",
    P_58_76,
    "2.14",
    results=("h_run", "level_crest", "level_bottom"),
    checks=("reserve", "crest", "bottom"),
)
def slope(s: Sheet, given: Inputs) -> None:
    s.section("run_up_section")
    flatness, g = flatness_of(s, given.wavelength, given.h), gravity(s)
    h_run = run_up(s, given, flatness)

    s.section("crest_section")
    if given.has("dh") or not given.has("fetch"):
        dh = given.dh
    else:
        dh = s.step("dh", wind_setup(given.W, given.fetch, given.wind_angle, given.H_mean, g), "m", "(183)")
    h_crest = s.step("h_crest", dh + h_run + given.reserve, "m", "(30)")
    s.step("level_crest", given.level + h_crest, "m", COMMENT)
    s.check("reserve", least_reserve(given.h) <= given.reserve, COMMENT)
    s.check("crest", lambda: h_crest <= given.crest_given - given.level, "(30)", needs="crest_given")
    if given.beach:
        s.step("beach_drop", 0.3 * given.h, "m", COMMENT)
        s.note("beach", COMMENT)
    H_k = scour_depth(s, given, flatness, g) if given.has("v_allow") or given.has("d10") else None
    if H_k is None:
        s.skip("bottom", "no_soil", "(33)")
    else:
        s.check("bottom", lambda: 1.1 * H_k <= given.level - given.bottom_given, "(33)", needs="bottom_given")
    s.figure("slope_figure", lambda: slope_levels(given.m, dh, h_run, h_crest, H_k))


def run_up(s: Sheet, given: Inputs, flatness: Var) -> Var:
    h, m = given.h, given.m
    arguments: list[Expr | Word] = [m, flatness]
    if given.has("H_toe"):
        deep = given.H_toe >= 2 * h
        scale = s.decide("chart_scale", "plain" if deep else "bracketed", "2.14, note", because=deep)
        arguments += [] if deep else [scale]
    if given.cover == "slabs":
        k_rough, k_perm = (
            s.step("k_rough", 1, "", "table 16(6)", because=given.cover),
            s.step("k_perm", 0.9, "", "table 16(6)"),
        )
    else:
        size = given.roughness / h
        k_rough = s.lookup("k_rough", TABLES["cover"]["k_rough"], size)
        k_perm = s.lookup("k_perm", TABLES["cover"]["k_perm"], size, mark=restored("last_cell") if size > 0.1 else None)
    if between(0.4, m, 5):
        k_wind = s.lookup("k_wind", TABLES["k_wind"], given.W, m, because=between(0.4, m, 5))
    else:
        k_wind = s.lookup(
            "k_wind", TABLES["k_wind_ends"]["steep" if m < 0.4 else "gentle"], given.W, because=between(0.4, m, 5)
        )
    h_run1 = s.step(
        "h_run1", k_rough * k_perm * k_wind * s.reading("k_run", "fig. 23(10)", at=arguments) * h, "m", "(29)"
    )
    k_i, k_beta = s.lookup("k_i", TABLES["k_i"], given.exceedance), s.lookup("k_beta", TABLES["k_beta"], given.beta)
    return s.step("h_run", h_run1 * k_i * k_beta, "m", "2.14")


def scour_depth(s: Sheet, given: Inputs, flatness: Var, g: Var) -> Var:
    s.section("bottom_section")
    lam, gamma = given.wavelength, given.gamma
    if given.has("v_allow"):
        v = given.v_allow
    elif given.d10 > Q(100, "mm"):
        s.require(given.d50 >= given.d10, "d50", "sizes_swapped")
        require_heavier(s, given.gamma_stone, "gamma_stone", gamma)
        k_m = s.lookup("k_m", TABLES["k_m"], given.m, mark=added("odd_cell") if (given.m > 2) & (given.m < 3) else None)
        v = s.step("v_allow", 1.55 * k_m * sqrt((given.gamma_stone - gamma) * g * given.d50 / gamma), "m/s", "(32)")
    else:
        s.refuse("v_allow", "fine_soil", "fig. 8(7)", d10=given.d10)
    n_c = s.lookup("n_c", TABLES["n_c"], flatness)
    H_k = s.step(
        "H_k",
        lam / (4 * PI) * asinh(PI * n_c**2 * given.h**2 * g / (lam * v**2)),
        "m",
        "(31)",
        mark=restored("scour_depth"),
    )
    s.step("level_bottom", given.level - 1.1 * H_k, "m", "(33)")
    return H_k
