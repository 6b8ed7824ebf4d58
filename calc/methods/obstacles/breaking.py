"""A breaking wave on a vertical cylinder (3.12, 3.13)."""

from calc.kit import PI, Given, Number, Rows, Sheet, Var, between, frac, maximum, method, minimum
from calc.methods.obstacles.line_load import above_bed, against_position, greatest
from calc.methods.obstacles.sections import TABLES
from calc.methods.obstacles.unbroken import InWater
from calc.methods.sources import P_58_76

PHASES, CREST = TABLES["breaking_phases"], TABLES["breaking_crest"]


class Phase(Given):
    x_rel = Number(signed=True)
    delta_i = Number(signed=True)
    delta_c = Number(signed=True)


class Level(Given):
    z_rel = Number(ge=0)
    eps_i = Number(signed=True)
    eps_c = Number(signed=True)


class Inputs(InWater):
    h = Number("m")
    eta_c = Number("m")
    d = Number("m")
    phases = Rows(Phase, need="optional")
    levels = Rows(Level, need="optional")


@method("obstacles.breaking", P_58_76, "3.12, 3.13", results=("Q_m", "y_Q", "M_bed"))
def breaking(s: Sheet, given: Inputs) -> None:
    H, h, eta, d, gamma = given.depth, given.h, given.eta_c, given.d, given.gamma
    s.require(d <= 0.4 * H, "d", "too_wide", "3.12")
    s.require(between(h / 2, eta, h), "eta_c", "odd_crest")
    under_trough = s.step("H_01", H - (h - eta), "m", "(78)")
    s.require(under_trough > 0, "h", "trough_on_bed")
    high = h > 0.8 * under_trough
    H_0 = s.step("H_0", (H + eta) / 1.8 if high else under_trough, "m", "(82)", because=high)
    s.step("h_d", minimum(h, 0.8 * H_0), "m", "3.12, comment")
    Q_i = s.step("Q_i0", frac(1, 2) * gamma * PI * d**2 * (H + eta), "tf", "(76)")
    Q_c = s.step("Q_c0", 0.4 * gamma * d * (H + eta) * H_0, "tf", "(77)")
    s.step("X_ratio", s.step("Q_im", 0.236 * Q_i, "tf", "fig. 63") / s.step("Q_cm", 0.375 * Q_c, "tf", "fig. 63"))
    x_m, Q_m = greatest_load(s, given, Q_i, Q_c)

    s.section("diagram_section")
    inertia, drag = frac(1, 2) * gamma * PI * d**2, 0.4 * gamma * d * (H + eta)
    ordinates = [
        (s.step("y", row.z_rel * H_0, "m"), s.step("ql", inertia * row.eps_i + drag * row.eps_c, "tf/m", "(79)-(81)"))
        for row in s.rows("level_rows", given.levels)
    ]
    if not ordinates and x_m == 0:
        for mark in s.rows("level_rows", reversed(CREST.axes[0].at)):
            z = s.step("z_rel", mark)
            ordinates.append(
                (s.step("y", z * H_0, "m"), s.step("ql", drag * s.lookup("eps_c", CREST, z), "tf/m", "(81)"))
            )
    if len(ordinates) > 1:
        above_bed(s, ordinates, Q_m)
    else:
        s.warn("needs_levels", "fig. 64", x=x_m)


def greatest_load(s: Sheet, given: Inputs, Q_i: Var, Q_c: Var) -> tuple[Var, Var]:
    xs = [row.x_rel for row in given.phases]
    loads = [
        s.step("Q_at", Q_i * row.delta_i + Q_c * row.delta_c, "tf", "(75)")
        for row in s.rows("phase_rows", given.phases)
    ]
    for mark in s.rows("phase_rows", [] if given.phases else PHASES.axes[0].at):
        xs.append(s.step("x_rel", mark))
        delta_i, delta_c = (s.lookup(key, PHASES[key], xs[-1]) for key in ("delta_i", "delta_c"))
        loads.append(s.step("Q_at", Q_i * delta_i + Q_c * delta_c, "tf", "(75)"))
    worst = greatest(loads)
    if not given.phases and worst == len(loads) - 1:
        s.refuse("phases", "beyond_table", "fig. 63")
    x_m, Q_m = s.step("x_m", xs[worst]), s.step("Q_m", maximum(loads), "tf", "3.12")
    s.figure("position_figure", lambda: against_position(list(zip(xs, loads, strict=True)), x_m, Q_m))
    return x_m, Q_m
