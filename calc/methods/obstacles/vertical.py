"""The wave load on a pile or a column of full or partial height (3.1-3.5)."""

from calc.kit import Point, Q, Sheet, Var, lift, maximum, method, minimum
from calc.methods.obstacles.figures import pile_in_wave
from calc.methods.obstacles.line_load import against_position, area_and_centroid, greatest
from calc.methods.obstacles.pile_diagram import PileDiagram
from calc.methods.obstacles.sections import shape_factors, sizes
from calc.methods.obstacles.stokes import grid, search
from calc.methods.obstacles.unbroken import Wave, theory_for_search, typed_in
from calc.methods.obstacles.vertical_inputs import Inputs, PilePhase
from calc.methods.obstacles.whole_pile import whole_pile
from calc.methods.sources import P_58_76


@method("obstacles.vertical", P_58_76, "3.1-3.5", results=("Q_m", "z_Q", "M_bed"))
def vertical(s: Sheet, given: Inputs) -> None:
    wave = Wave(s, given)
    wave.require_unbroken(s)
    a, b, k_v = sizes(s, given, given.lam, (0.33, 0.2))
    s.require(given.z_bottom <= given.depth, "z_bottom", "off_water")
    if given.has("z_top"):
        s.require(given.z_top < given.z_bottom, "z_bottom", "off_water")
    beta_i, beta_c = shape_factors(s, given, a / b)
    full = not given.has("z_top") and bool(given.z_bottom == given.depth)
    s.decide("regime", "full" if full else "partial", "3.1")
    if full:
        x, row, Q_m, z_Q = whole_pile(s, given, wave, b, (k_v, beta_i, beta_c))

    s.section("diagram_section")
    inertia, drag = wave.unit_loads(b, k_v, beta_i, beta_c)
    diagram = PileDiagram(
        given, wave, (s.step("ql_i0", inertia, "tf/m", "(50)"), s.step("ql_c0", drag, "tf/m", "(51)"))
    )
    if not full:
        x, row, tried = worst_position(s, given, diagram)
    eta = diagram.surface(s, x, row)
    if wave.stokes or given.has("eta_crest_rel"):
        crest = wave.chart(s, "eta_crest_rel", "fig. 40, 43", lambda theory: theory.eta_rel(lift(0)), given)
        s.step("dH", (crest + 0.5) * given.h, "m", "(53)")
    levels, ordinates = diagram.record(s, x, row, eta) if given.levels or wave.stokes else ([], [])
    area, centroid = area_and_centroid(s, ordinates, "z_diag") if len(ordinates) > 1 else (None, None)
    if not full:
        Q_m = s.step("Q_m", area or 0, "tf", "3.3")
        z_Q = s.step("z_Q", centroid, "m", "3.3") if centroid else None
        s.figure("position_figure", lambda: against_position(tried, x, Q_m, marked=bool(given.phases)))
        warn_if_short(s, given, eta)
    if given.levels:
        diagram.greatest_at_levels(s, levels)
    pairs = [("theta_x", "delta_xi"), ("eps_x", "delta_xc")] if ordinates else []
    wave.warn_if_mixed(s, [(typed_in(given.levels, first), bool(row and row.has(second))) for first, second in pairs])
    s.step("M_bed", Q_m * (given.depth - z_Q) if z_Q else 0, "tf*m", "statics")
    if z_Q:
        s.figure("diagram_figure", lambda: pile_in_wave(given, wave.stokes, x, a, ordinates, Q_m, z_Q))


def worst_position(s: Sheet, given: Inputs, diagram: PileDiagram) -> tuple[Var, PilePhase | None, list[Point]]:
    """Of a partial obstacle, whose load is the area of its diagram."""
    if len(given.levels) == 1 or not (given.levels or diagram.wave.stokes):
        s.refuse("levels", "two_levels", "3.3")
    if rows := given.phases:
        loads = [
            s.found(
                "Q_at", diagram.trial_area(s.draft(), row), "tf", "3.3", "trial_area", at=[row.x_rel, *diagram.scales]
            )
            for row in s.rows("phase_rows", rows)
        ]
        row = rows[greatest(loads)]
        return (
            s.step("x_m", row.x_rel, "", "3.3"),
            row,
            [(at.x_rel, load) for at, load in zip(rows, loads, strict=True)],
        )
    if diagram.wave.stokes is None:
        for level in given.levels:
            diagram.level(s.draft(), level.z, level)
    xs = grid(0, 0.25)
    areas = diagram.areas(s.draft(), theory_for_search(s, diagram.wave, ("delta_xi", "delta_xc"), "fig. 38, 44-47"), xs)
    return search(s, "x_m", xs, areas, "3.3", list(diagram.scales)), None, list(zip(xs[::5], areas[::5], strict=True))


def warn_if_short(s: Sheet, given: Inputs, eta: Var | None) -> None:
    if not given.levels:
        return
    depths = [level.z for level in given.levels]
    tops = ([given.z_top] if given.has("z_top") else []) + ([eta] if eta else [])
    if not tops or minimum(depths) > maximum(tops) + Q(0.01, "m") or maximum(depths) < given.z_bottom:
        s.warn("short_levels", "3.3")
