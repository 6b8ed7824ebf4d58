"""Loads on a vertical wall from standing, breaking or surf waves (2.1-2.6, 2.8-2.12)."""

from calc.kit import (
    Condition,
    Expr,
    Given,
    Number,
    Operand,
    Q,
    Rows,
    Sheet,
    Var,
    between,
    cos,
    cosh,
    erratum,
    lift,
    method,
    minimum,
    sqrt,
)
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import Diagram, record_diagram
from calc.methods.wave_theory.linear import bed_velocity, gravity, wave_number
from calc.methods.waves import strips
from calc.methods.waves.common import TABLES, flatness_of, require_depths, require_heavier, wall_loads
from calc.methods.waves.figures import berm_uplift, wall_sections
from calc.methods.waves.standing import Reduced, Standing, StandingInputs, reduce_for_top, standing_wave

STANDING_ONLY = ("freeboard", "alpha", "H_bed", "parts", "berm_points")


class Level(Given):
    z = Number("m", signed=True)
    width = Number("m", need="optional")


class BermPoint(Given):
    x = Number("m", ge=0)


class Inputs(StandingInputs):
    H_cr = Number("m", need="optional")
    h_surf = Number("m", need="sometimes")
    wavelength_surf = Number("m", need="sometimes")
    L_surf = Number("m", need="optional")
    alpha = Number("deg", default=0, le=75)
    H_bed = Number("m", default=lambda given: given.H_d)
    v_allow = Number("m/s", need="optional")
    gamma_stone = Number("tf/m3", default=2.6)
    levels = Rows(Level, need="optional")
    parts = Rows(strips.Strip, need="optional")
    berm_points = Rows(BermPoint, need="optional")


@method(
    "waves.vertical_wall",
    P_58_76,
    "2.1-2.12",
    results=("regime", "Fx_crest", "M_crest", "Fz_crest", "Fx_trough"),
    checks=("scour", "surf_length"),
)
def vertical_wall(s: Sheet, given: Inputs) -> None:
    s.section("regime_section")
    h, H_d, g = given.h, given.H_d, gravity(s)
    flatness = flatness_of(s, given.wavelength, h)
    require_depths(s, given)
    reasons = [H_d <= given.H_cr] if given.has("H_cr") else []
    if not reasons:
        s.note("surf_untested", "2.12")
    surf, breaking = bool(reasons and reasons[0]), (H_d >= 1.5 * h) & (given.H_b < 1.25 * h)
    if surf:
        v_max = broken_waves(s, given, g, s.decide("regime", "surf", "2.12", because=reasons))
    elif breaking:
        regime = s.decide("regime", "breaking", "2.11", because=[*reasons, breaking], mark=erratum("breaking_sign"))
        v_max = broken_waves(s, given, g, regime)
    elif H_d > 1.5 * h:
        v_max = standing_waves(s, given, g, flatness, [*reasons, H_d > 1.5 * h, given.H_b >= 1.25 * h])
    elif reasons:
        s.refuse("H_d", "no_regime", "2.12")
    else:
        s.refuse("H_cr", "maybe_surf", "2.12")
    require_heavier(s, given.gamma_stone, "gamma_stone", given.gamma)
    size = v_max**2 * given.gamma / (lift(1.55) ** 2 * g * (given.gamma_stone - given.gamma))
    if s.step("d_stone", size, "m", "(32)") < Q(100, "mm"):
        s.note("small_stone", "fig. 8(7)")
    s.check("scour", lambda: v_max <= given.v_allow, "2.9", needs="v_allow")
    if surf:
        s.check("surf_length", lambda: 0.5 * given.wavelength <= given.L_surf, "2.12", needs="L_surf")
    else:
        s.skip("surf_length", "not_surf", "2.12")
    s.note("refine", "1.3")


def standing_waves(s: Sheet, given: Inputs, g: Var, flatness: Var, reasons: list[Condition]) -> Var:
    wave = standing_wave(s, given, reasons)
    reduced = reduce_for_top(s, given, wave)
    k_alpha = s.lookup("k_alpha", TABLES["k_alpha"], given.alpha)
    loads = {phase: wall_loads(s, given, phase, diagram, oblique=k_alpha) for phase, diagram in reduced.on_wall.items()}
    top = given.freeboard if given.has("freeboard") else -wave.eta_max
    s.figure("wall_figure", lambda: wall_sections(given, loads, top))
    if given.levels or given.parts:
        s.section("parts_section")
    for level in s.rows("level_rows", given.levels):
        standing_level(s, given, level, wave, reduced)
    for strip in s.rows("part_rows", given.parts):
        strips.strip_load(s, given, strip, wave, reduced)

    s.section("bed_section")
    if given.berm_points:
        berm_blocks(s, given, wave, flatness, loads["trough"].p_base)
    n_c = s.lookup("n_c", TABLES["n_c"], flatness)
    s.step("B_protect", 0.4 * given.wavelength, "m", "2.9")
    return s.step("v_max", 2 * n_c * bed_velocity(given.h, given.wavelength, given.H_bed, g), "m/s", "(16)")


def standing_level(s: Sheet, given: Inputs, level: Level, wave: Standing, reduced: Reduced) -> None:
    z, theory = level.z, wave.theory
    if z > theory.H:
        s.refuse(level, "level_too_deep", limit=theory.H)
    crest, trough = reduced.whole["crest"].at(z), reduced.whole["trough"].at(z)
    if wave.phase and not wave.enveloped:
        crest = reduced.k_low * theory.pressure(z, *wave.phase) if z >= 0 else crest
        trough = reduced.k_low_trough * theory.extreme(z, -1) if z >= 2 * given.h else trough
    at_level(s, level, "crest", crest)
    at_level(s, level, "trough", trough)
    mark = None if theory.deep else strips.SHALLOW
    s.step(
        "p_level_peak",
        reduced.k_low * strips.peak_pressure(wave, z),
        "tf/m2",
        "(5)" if theory.deep else "(6)",
        mark=mark,
    )


def at_level(s: Sheet, level: Level, phase: str, pressure: Expr) -> None:
    p = s.step(f"p_level_{phase}", pressure, "tf/m2")
    if level.has("width"):
        s.step(f"Fz_joint_{phase}", p * level.width / 2, "tf/m", "2.8")


def berm_blocks(s: Sheet, given: Inputs, wave: Standing, flatness: Var, p_base: Var) -> None:
    k, H = wave.theory.k, wave.theory.H
    depth = H / given.wavelength
    row = "shallow" if depth < 0.27 else "middle" if depth <= 0.32 else "deep"
    alpha_b = s.lookup("alpha_b", TABLES["alpha_b"][row], flatness, because=between(0.27, depth, 0.32))
    raw = s.step(
        "p_berm_raw", alpha_b * given.gamma * given.h * (cosh(k * (H - given.H_c)) / cosh(k * H)), "tf/m2", "(17)"
    )
    pressures = []
    for point in s.rows("berm_rows", given.berm_points):
        if point.x > given.wavelength / 4:
            s.refuse(point, "berm_too_far", "2.10")
        pressures.append((point.x, s.step("p_berm", minimum(raw, abs(p_base)) * cos(k * point.x), "tf/m2", "(17)")))
    s.figure("berm_figure", lambda: berm_uplift(minimum(raw, abs(p_base)), k, pressures))


def broken_waves(s: Sheet, given: Inputs, g: Var, regime: str) -> Var:
    if any(given.has(key) for key in STANDING_ONLY):
        s.warn("standing_only")
    surf, H_c, gamma = regime == "surf", given.H_c, given.gamma
    h, lam = (given.h_surf, given.wavelength_surf) if surf else (given.h, given.wavelength)
    k = s.step("k", wave_number(lam), "1/m")
    clauses = ("(24)", "(25)", "(26)") if surf else ("(18)", "(19)", "(20)")
    points: list[tuple[Operand, Operand]] = [
        (-h, 0),
        (-h / 3 if surf else 0, 1.5 * gamma * h),
        (H_c, gamma * h / cosh(k * H_c)),
    ]
    diagram = record_diagram(s, "crest", [(z, p, clause) for (z, p), clause in zip(points, clauses, strict=True)])
    if surf:
        s.step("eta_max", -0.5 * H_c - h, "m", "(23)")
    loads = wall_loads(s, given, "crest", diagram, mu=uplift_factor(s, given, surf))
    s.figure("wall_figure", lambda: wall_sections(given, {"crest": loads}, h))
    broken_levels(s, given, diagram)
    s.section("bed_section")
    return s.step("v_max", sqrt(g * h / cosh(k * H_c)), "m/s", "(28)" if surf else "(22)")


def uplift_factor(s: Sheet, given: Inputs, surf: bool) -> Var:
    if surf:
        return s.step("mu", 0.7, "", "(27)")
    if given.H_d == given.H_c or not given.has("a"):
        return s.step("mu", 1, "", "table 15(5)")
    return s.lookup("mu", TABLES["mu"], given.a / (given.H_d - given.H_c))


def broken_levels(s: Sheet, given: Inputs, diagram: Diagram) -> None:
    for level in s.rows("level_rows", given.levels):
        if level.z > given.H_c:
            s.refuse(level, "level_too_deep", limit=given.H_c)
        at_level(s, level, "crest", diagram.at(level.z))
