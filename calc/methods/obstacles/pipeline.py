"""Waves and a current on a pipeline that lies on the bed (3.10, 3.11)."""

from calc.kit import PI, Condition, Number, Plot, Rows, Sheet, Var, cos, frac, method, sqrt
from calc.methods.obstacles.figures import force_cases
from calc.methods.obstacles.line_load import greatest
from calc.methods.obstacles.stokes import grid, search
from calc.methods.obstacles.unbroken import Factors, Local, Phase, Wave, WaveInputs, theory_for_search, typed_in
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import standard_gravity

# Table 33: the factor up to each span over the wavelength.
SPAN_FACTORS = {0.25: 0.8, 0.5: 0.7, 1: 0.6}


class Inputs(WaveInputs, Factors):
    d = Number("m")
    phi_w = Number("deg", default=0, signed=True)
    v_c = Number("m/s", default=0)
    phi_c = Number("deg", default=0, signed=True)
    span = Number("m", need="optional")
    k_surf = Number(ge=1, need="sometimes")
    phases = Rows(Phase, need="optional", column_keys=True)


@method("obstacles.pipeline", P_58_76, "3.10, 3.11", results=("P_xp1", "P_zp1", "P_xp2", "P_zp2"))
def pipeline(s: Sheet, given: Inputs) -> None:
    H, d = given.depth, given.d
    s.require((d <= 0.1 * given.lam) & (d <= 0.1 * H), "d", "too_wide", "3.10")
    reasons = [H >= 0.5 * given.lam] + ([H <= given.H_cr] if given.has("H_cr") else [])
    regime = "deep" if reasons[0] else "surf" if reasons[-1] else "shallow"
    wave = Wave(s, given, broken=regime == "surf")
    s.decide("regime", regime, "3.10, comment", because=reasons[:1] if regime == "deep" else reasons)
    if regime == "deep":
        cases = [(s.step(f"P_x{n}", 0, "tf/m"), s.step(f"P_z{n}", 0, "tf/m")) for n in (1, 2)]
    else:
        cases = wave_loads(s, given, wave, regime == "surf")
    for n, (P_x, P_z) in enumerate(cases, 1):
        s.step(f"P_{n}", sqrt(P_x**2 + P_z**2), "tf/m", "(57)")

    s.section("design_section")
    P_xt = s.step("P_xt", 0.6 * (given.gamma / standard_gravity(s)) * d * given.v_c**2, "tf/m", "(72)")
    P_zt, k = s.step("P_zt", -0.6 * P_xt, "tf/m", "(73)"), span_factor(s, given)
    waves, current = cos(given.phi_w) ** 2, cos(given.phi_c) ** 2
    design = [
        (
            s.step(f"P_xp{n}", P_x * k * waves + P_xt * current, "tf/m", "(70)"),
            s.step(f"P_zp{n}", P_z * k * waves + P_zt * current, "tf/m", "(71)"),
        )
        for n, (P_x, P_z) in enumerate(cases, 1)
    ]
    s.figure("cases_figure", lambda: force_cases(d, d, True, design, on_bed=True))


def wave_loads(s: Sheet, given: Inputs, wave: Wave, surf: bool) -> list[tuple[Var, Var]]:
    gamma, d, h, lam = given.gamma, given.d, given.h, given.lam
    if not surf:
        wave.require_unbroken(s)
    s.section("load_section")
    k_surf = given.k_surf if surf else s.step("k_surf", 1, "", "(74)")
    local = Local(s, wave, given.depth, ("xi", "xc"), given)
    P_i = s.step("P_xi", k_surf * frac(3, 4) * gamma * PI**2 * d**2 * (h / lam) * local.factors["xi"], "tf/m", "(66)")
    P_c = s.step("P_xc", k_surf * gamma * PI * d * (h**2 / lam) * local.factors["xc"], "tf/m", "(67)")

    def load(key: str, x: Var, row: Phase | None) -> tuple[Var, Var]:
        inertia, drag = local.delta(s, "xi", x, row), local.delta(s, "xc", x, row)
        return s.step(key, P_i * inertia + P_c * drag, "tf/m", "(64)"), drag

    row = None
    if rows := given.phases:
        row = (
            rows[greatest([load("P_x_at", row.x_rel, row)[0] for row in s.rows("phase_rows", rows)])]
            if len(rows) > 1
            else rows[0]
        )
        x = s.step("x_1", row.x_rel)
    else:
        stokes, xs = theory_for_search(s, wave, ("delta_xi", "delta_xc"), "fig. 38, 44-47"), grid(0, 0.25)
        loads = P_i.value * local.deltas(stokes, "xi", xs) + P_c.value * local.deltas(stokes, "xc", xs)
        x = search(s, "x_1", xs, loads, "(64)", [P_i, P_c])
        plot = Plot(("x_rel", ""), ("P_x_at", "tf/m"))
        s.figure(
            "position_figure", lambda: plot.curve(zip(xs[::5], loads[::5], strict=True)).point((x, P_x1), P_x1, "above")
        )
    P_x1, drag = load("P_x1", x, row)
    P_z1, P_z2 = s.step("P_z1", -1.8 * P_c * drag, "tf/m", "(65)"), s.step("P_z2", -1.8 * P_c, "tf/m", "(68)")
    wave.warn_if_mixed(
        s, [(given.has("theta_x"), typed_in(rows, "delta_xi")), (given.has("eps_x"), typed_in(rows, "delta_xc"))]
    )
    return [(P_x1, P_z1), (s.step("P_x2", P_c, "tf/m", "(69)"), P_z2)]


def span_factor(s: Sheet, given: Inputs) -> Var:
    if not given.has("span"):
        s.note("no_supports", "table 33")
        return s.step("k_sn", 0.5, "", "table 33")
    passed: list[Condition] = []
    for limit, factor in SPAN_FACTORS.items():
        within = given.span / given.lam <= limit
        if within:
            return s.step("k_sn", factor, "", "table 33", because=[*passed, within])
        passed = [within]
    return s.step("k_sn", 0.5, "", "table 33", because=passed)
