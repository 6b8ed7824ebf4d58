"""A reinforced concrete footing slab with no shear steel (3.37-3.41)."""

from typing import NamedTuple

from calc.kit import (
    PI,
    Flag,
    Given,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    erratum,
    maximum,
    method,
    minimum,
    restored,
    root,
    sqrt,
    total,
)
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import slab_moments, slab_section


class Bars(Given):
    n = Number(percent=False)
    d = Number("mm")
    cut = Flag(default=False)


class Inputs(Given):
    B = Number("m")
    t_wall = Number("m")
    h = Number("m")
    h0 = Number("m")
    h0_shear = Number("m", default=lambda given: given.h0)
    h0_cut = Number("m", default=lambda given: given.h0)
    l_slab = Number("m", default=1)
    gap = Number("m", default=0)
    p = Number("kPa")
    g = Number("kPa", default=0)
    K = Number(default=1.15, ge=1, clause="2.9")
    R_p = Number("kgf/cm2", need="reading")
    R_pr = Number("kgf/cm2", need="reading")
    R_a = Number("kgf/cm2", need="reading")
    E_a = Number("kgf/cm2", default=2e6, clause="SNiP II-21-75")
    bars = Rows(Bars, need="optional")
    nu = Number(ge=0.5, le=1, need="reading")
    under_water = Flag(default=False)
    local_reduction = Flag(default=False)
    k_p = Number(ge=0.8, le=1, need="override")


class Cantilever(NamedTuple):
    """The length, the design pressure with the length of strip that it acts on, and the strengths."""

    A_k: Var
    R_d: Var
    b_load: Var
    R_p: Var
    R_pr: Var
    R_a: Var


@method(
    "strip.slab",
    HOUSING_GUIDE,
    "3.37-3.41",
    results=("M", "F_req", "a_crack"),
    checks=("punching", "shear", "bending", "cracks"),
    refuse_unused=True,
)
def slab(s: Sheet, given: Inputs) -> None:
    s.section("load_section")
    h0, b = given.h0, given.l_slab
    s.require(given.t_wall < given.B, "t_wall", "no_cantilever")
    s.require((h0 > given.h / 2) & (h0 < given.h), "h0", "effective_depth")
    for key in ("h0_shear", "h0_cut"):
        if given.has(key):
            s.require(getattr(given, key) <= h0, key, "taper")
    s.require(given.p > given.g, "p", "no_net_pressure")
    R_p, R_pr, R_a = (s.reading(key, "SNiP II-21-75") for key in ("R_p", "R_pr", "R_a"))
    A_k = s.step("A_k", (given.B - given.t_wall) / 2, "m")
    R_d = s.step("R_d", given.K * (given.p - given.g), "kPa", "3.37")
    arm = Cantilever(A_k, R_d, s.step("b_load", b + given.gap, "m", "3.37"), R_p, R_pr, R_a)
    punching(s, given, arm)
    shear(s, given, arm)

    s.section("bending_section")
    M = s.step("M", R_d * arm.b_load * A_k**2 / 2, "kN*m", "(33)")
    squared = 2 * M / (R_pr * b)
    s.require(squared <= h0**2, "h0", "too_thin", "(34)")
    x = s.step("x_req", h0 - sqrt(h0**2 - squared), "m", "(34)", mark=restored("stress_block"))
    s.step("F_req", M / (R_a * (h0 - x / 2)), "cm2", "(34)", mark=restored("stress_block"))
    cut_off = None
    if given.bars:
        if all(row.cut for row in given.bars):
            s.refuse("bars", "all_cut")
        F_a = s.step("F_a", total(row.n * PI * row.d**2 / 4 for row in given.bars), "cm2")
        s.check("bending", M <= ultimate_moment(s, given, arm, F_a, h0, ("x_a", "M_ult")), "(35)")
        cut_off = curtailment(s, given, arm) if any(row.cut for row in given.bars) else None
        cracks(s, given, arm, M, F_a)
    else:
        s.skip("bending", "no_bars", "(35)")
        s.skip("cracks", "no_bars", "(37)")
    s.figure(
        "slab_figure",
        lambda: [slab_section(given.B, given.t_wall, given.h, h0, A_k, R_d), slab_moments(A_k, M, cut_off)],
    )


def punching(s: Sheet, given: Inputs, arm: Cantilever) -> None:
    s.section("punching_section")
    b, h0 = given.l_slab, given.h0
    alpha = s.step("alpha", arm.R_d * arm.b_load / (b * arm.R_p), "", "(27)-(29)")
    s.step("h0_punch", arm.A_k * alpha / (1 + alpha), "m", "(29)")
    high, low = alpha > 0.265, alpha < 0.095
    governs = "punching" if high else "minimum" if low else "shear"
    s.decide("governs", governs, "3.38", because=high if high else low if low else [low, high])
    P = s.step("P_punch", 2 * maximum(0, arm.A_k - h0) * arm.R_d * arm.b_load, "kN", "(26)")
    s.check("punching", P <= s.step("P_ult", 2 * arm.R_p * b * h0, "kN", "(25)"), "(25)")


def shear(s: Sheet, given: Inputs, arm: Cantilever) -> None:
    s.section("shear_section")
    b = given.l_slab
    Q_face = s.step("Q_face", arm.R_d * arm.b_load * arm.A_k, "kN", "(30)")
    Q_free = s.step("Q_free", 0.75 * arm.R_p * b * given.h0, "kN", "(30)", mark=erratum("shear_factor"))
    if not s.when(Q_face > Q_free, "(30)"):
        s.skip("shear", "shear_waived", "(30)")
        return
    if not given.has("h0_shear"):
        s.warn("flat_in_shear", "(31)")
    h0 = given.h0_shear
    c = s.step("c", minimum(maximum(arm.A_k / 2, 0.6 * h0), 2 * h0), "m", "(31)", mark=restored("worst_section"))
    Q_c = s.step("Q_c", arm.R_d * arm.b_load * maximum(0, arm.A_k - c), "kN", "(32)")
    s.check("shear", Q_c <= s.step("Q_ult", 1.5 * arm.R_p * b * h0**2 / c, "kN", "(31)"), "(31)")


def ultimate_moment(s: Sheet, given: Inputs, arm: Cantilever, steel: Var, h0: Var, keys: tuple[str, str]) -> Var:
    x = s.step(keys[0], arm.R_a * steel / (arm.R_pr * given.l_slab), "m", "(35)")
    s.require(x <= h0 / 2, "bars", "over_reinforced")
    return s.step(keys[1], arm.R_a * steel * (h0 - x / 2), "kN*m", "(35)")


def curtailment(s: Sheet, given: Inputs, arm: Cantilever) -> tuple[Var, Var, Var]:
    """The moment that the remaining bars carry, and the theoretical and the actual cut-off."""
    s.section("cut_section")
    if not given.has("h0_cut"):
        s.warn("flat_at_cut", "(35)")
    F_rest = s.step("F_rest", total(row.n * PI * row.d**2 / 4 for row in given.bars if not row.cut), "cm2")
    M_rest = ultimate_moment(s, given, arm, F_rest, given.h0_cut, ("x_rest", "M_rest"))
    x_theory = s.step("x_theory", minimum(arm.A_k, sqrt(2 * M_rest / (arm.R_d * arm.b_load))), "m", "(36)")
    thickest = maximum(row.d for row in given.bars if row.cut)
    return M_rest, x_theory, s.step("x_cut", maximum(0, x_theory - 20 * thickest), "m", "(36)")


def cracks(s: Sheet, given: Inputs, arm: Cantilever, M: Var, F_a: Var) -> None:
    s.section("cracks_section")
    bars, h0 = given.bars, given.h0
    ratio = s.step("mu_actual", F_a / (given.l_slab * h0), "", "(39)")
    mu = s.step("mu", minimum(0.02, ratio), "", "(39)")
    d_eq = s.step("d_eq", total(row.n * row.d**2 for row in bars) / total(row.n * row.d for row in bars), "mm", "(39)")
    if not given.has("nu"):
        s.skip("cracks", "no_lever_arm", "(38)", mu=ratio)
        return
    nu = s.reading("nu", "(38)", at=[ratio])
    M_n = s.step("M_n", M / given.K, "kN*m", "(38)")
    sigma_a = s.step("sigma_a", M_n / (nu * F_a * h0), "MPa", "(38)", mark=restored("steel_stress"))
    k_p = s.override("k_p", "(40)") or local_factor(s, given, arm, ratio)
    c_d = s.step("c_d", 1.2 if given.under_water else 1.5, "", "(37)", because=given.under_water)
    width = k_p * c_d * (sigma_a / given.E_a) * 20 * (3.5 - 100 * mu) * root(d_eq.at("mm"), 3)
    a_crack = s.step("a_crack", width, "mm", "(37)", empirical=True, mark=added("cube_root"))
    s.check("cracks", a_crack <= Q(0.3, "mm"), "3.41")


def local_factor(s: Sheet, given: Inputs, arm: Cantilever, ratio: Var) -> Var:
    allowed = given.local_reduction & (ratio <= 0.02)
    if not allowed:
        return s.step("k_p", 1, "", "(40)", because=allowed)
    h, h0, t = given.h, given.h0, given.t_wall
    P = s.step("P_whole", arm.R_d * given.B * arm.b_load, "kN", "(40)")
    M_p = s.step("M_p", arm.R_d * arm.b_load * (arm.A_k + t / 4) ** 2 / 2, "kN*m", "(40)")
    a = s.step("a_p", minimum(t / 4, 0.3 * h), "m", "(40)")
    relief = 1 - P / M_p * (0.3 * h - a) * ((3 * h0 - 2 * h) / (2 * h0 - h))
    k = s.step("k_p_free", relief, "", "(40)", because=allowed, mark=restored("formula_40"))
    return s.step("k_p", minimum(maximum(k, 0.8), 1), "", "(40)")
