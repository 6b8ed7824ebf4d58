"""A slender member in the surf zone, by the charts of field data (3.17, supplement 3)."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.kit import PI, Choice, Expr, Given, Number, Rows, Sheet, Var, frac, maximum, method, sqrt
from calc.methods.obstacles.line_load import above_bed, against_position, greatest
from calc.methods.obstacles.sections import TABLES
from calc.methods.obstacles.unbroken import InWater
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import standard_gravity

PHASES = TABLES["surf_phases"]


class Level(Given):
    z_rel = Number(ge=0)
    m_i = Number(ge=0, need="reading")
    m_c = Number(ge=0, need="reading")
    n_i = Number(ge=0, need="reading")
    n_c = Number(ge=0, need="reading")


class Phase(Given):
    x_rel = Number(ge=0, le=1)
    delta_i = Number(signed=True, need="override")
    delta_c = Number(signed=True, need="override")
    delta_zi = Number(signed=True, need="reading")
    delta_zc = Number(signed=True, need="reading")


class Inputs(InWater):
    h = Number("m")
    H_cr = Number("m", need="optional")
    tau = Number("s")
    d = Number("m", le=1)
    t_growth = Number("m", default=0)
    surface = Choice("rough", "smooth", default="rough")
    element = Choice("vertical", "horizontal", default="vertical")
    alpha_i = Number(need="reading")
    alpha_c = Number(need="reading")
    levels = Rows(Level, need="optional", column_keys=True)
    phases = Rows(Phase, need="optional", column_keys=True)
    eta_c = Number("m", need="sometimes")
    zeta = Number(ge=0, need="reading")


class Member(NamedTuple):
    arguments: list[Var]  # of every chart
    inertia: Expr
    drag: Expr


@method("obstacles.surf", P_58_76, "3.17, suppl. 3", results=("Q_m", "M_bed", "P_m"))
def surf(s: Sheet, given: Inputs) -> None:
    H, h = given.depth, given.h
    s.require(h <= 0.8 * H, "h", "broken", "suppl. 3")
    if given.has("H_cr"):
        s.require(H <= given.H_cr, "depth", "not_surf", "3.17")
    scale = standard_gravity(s) * given.tau**2
    arguments = [s.step("H_rel", PI**2 * H / scale), s.step("h_steep", PI**2 * h / scale)]
    d = s.step("d_e", given.d + 2 * given.t_growth, "m", "suppl. 3, item 8")
    C_i = s.step("C_i", 2, "", "suppl. 3")
    C_c = s.step("C_c", 1 if given.surface == "rough" else frac(2, 3), "", "suppl. 3", because=given.surface)
    member = Member(arguments, frac(1, 4) * given.gamma * PI * d**2 * C_i, frac(1, 2) * given.gamma * d * h * C_c)
    (column if given.element == "vertical" else beam)(s, given, member)


def unit_loads(s: Sheet, member: Member, level: Level, axis: str = "x") -> tuple[Var, Var]:
    letter, figure, clauses = (
        ("m", "fig. 151", ("(231)", "(232)")) if axis == "x" else ("n", "fig. 153", ("(236)", "(237)"))
    )
    inertia, drag = (
        s.reading(f"{letter}_{part}", figure, [*member.arguments, level.z_rel], row=level) for part in "ic"
    )
    return s.step(f"P_{axis}i", member.inertia * inertia, "tf/m", clauses[0]), s.step(
        f"P_{axis}c", member.drag * drag, "tf/m", clauses[1]
    )


def deltas(s: Sheet, x: Var) -> tuple[Var, Var]:
    return s.lookup("delta_i", PHASES["delta_i"], x), s.lookup("delta_c", PHASES["delta_c"], x)


def column(s: Sheet, given: Inputs, member: Member) -> None:
    Q_i = s.step("Q_i", member.inertia * s.reading("alpha_i", "fig. 150", member.arguments) * given.h, "tf", "(228)")
    Q_c = s.step("Q_c", member.drag * s.reading("alpha_c", "fig. 150", member.arguments) * given.h, "tf", "(229)")
    parts = [unit_loads(s, member, level) for level in s.rows("parts_rows", given.levels)]
    positions: Sequence[Phase | float] = given.phases or PHASES.axes[0].at
    xs, factors, loads = [], [], []
    for position in s.rows("phase_rows", positions):
        xs.append(position.x_rel if isinstance(position, Phase) else s.step("x_rel", position))
        factors.append(deltas(s, xs[-1]))
        loads.append(s.step("Q_at", Q_i * factors[-1][0] + Q_c * factors[-1][1], "tf", "(227)"))
    worst = greatest(loads)
    x_m, Q_m = s.step("x_m", xs[worst]), s.step("Q_m", maximum(loads), "tf", "(227)")
    if not given.phases and Q_i > Q_c:
        s.warn("coarse", "fig. 149")
    s.figure("position_figure", lambda: against_position(list(zip(xs, loads, strict=True)), x_m, Q_m))
    delta_i, delta_c = factors[worst]
    if len(parts) > 1:
        s.section("diagram_section")
        H_0 = s.step("H_0", given.depth + given.eta_c - given.h, "m", "(233)")
        zeta = (
            s.step("zeta", 1, "", "fig. 152", because=x_m == 0)
            if x_m == 0
            else s.reading("zeta", "fig. 152", [*member.arguments, x_m])
        )
        eta = s.step("eta", zeta * given.h, "m", "(234)")
    ordinates = []
    for level in s.rows("level_rows", given.levels):
        inertia, drag = parts[level.number - 1]
        load = s.step("P_x", inertia * delta_i + drag * delta_c, "tf/m", "(230)")
        ordinates += [(s.step("y", level.z_rel * (H_0 + eta), "m"), load)] if len(parts) > 1 else []
    if ordinates:
        above_bed(s, ordinates, Q_m)


def beam(s: Sheet, given: Inputs, member: Member) -> None:
    if len(given.levels) != 1:
        s.refuse("levels", "one_level")
    if not given.phases:
        s.refuse("phases", "phases_needed", "fig. 149")
    [(P_xi, P_xc)] = [unit_loads(s, member, level) for level in s.rows("parts_rows", given.levels)]
    P_zi, P_zc = unit_loads(s, member, given.levels[0], "z")
    sideways, loads = [], []
    for phase in s.rows("phase_rows", given.phases):
        delta_i, delta_c = deltas(s, phase.x_rel)
        upward_i, upward_c = (s.reading(f"delta_z{part}", "fig. 149", [phase.x_rel]) for part in "ic")
        sideways.append(s.step("P_x_at", P_xi * delta_i + P_xc * delta_c, "tf/m", "(230)"))
        P_z = s.step("P_z_at", P_zi * upward_i + P_zc * upward_c, "tf/m", "(235)")
        loads.append(s.step("P_at", sqrt(sideways[-1] ** 2 + P_z**2), "tf/m", "(238)"))
    s.step("x_m", given.phases[greatest(loads)].x_rel)
    s.step("P_m", maximum(loads), "tf/m", "(238)")
    for _ in s.rows("level_rows", given.levels):
        s.step("P_x", sideways[greatest(loads)], "tf/m", "(230)")
