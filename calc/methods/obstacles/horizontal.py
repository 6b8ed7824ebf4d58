"""The wave load on a horizontal member parallel to the crests and clear of the bed (3.6-3.9)."""

from calc.kit import Number, Plot, Rows, Sheet, Var, lift, method, sqrt
from calc.methods.obstacles.figures import force_cases
from calc.methods.obstacles.line_load import greatest
from calc.methods.obstacles.sections import Section, shape_factors, sizes
from calc.methods.obstacles.stokes import grid, search
from calc.methods.obstacles.unbroken import PARTS, Factors, Local, Phase, Wave, WaveInputs, theory_for_search, typed_in
from calc.methods.sources import P_58_76


class MemberPhase(Phase):
    delta_zi = Number(signed=True, need="reading")
    delta_zc = Number(signed=True, need="reading")


class Inputs(WaveInputs, Section, Factors):
    z = Number("m", signed=True)
    C_i_z = Number(need="optional")
    C_c_z = Number(need="optional")
    beta_i_z = Number(need="reading")
    beta_c0_z = Number(need="reading")
    theta_z = Number(ge=0, need="reading")
    eps_z = Number(ge=0, need="reading")
    phases = Rows(MemberPhase, need="optional", column_keys=True)


@method("obstacles.horizontal", P_58_76, "3.6-3.9", results=("P_x1", "P_z2", "P_z3"))
def horizontal(s: Sheet, given: Inputs) -> None:
    wave = Wave(s, given)
    wave.require_unbroken(s)
    a, b, k_v = sizes(s, given, given.lam, (0.1, 0.1))
    s.require(given.z + b / 2 < given.depth, "z", "on_bed", "3.10")
    if wave.stokes:
        s.require(given.z >= wave.stokes.eta_rel(lift(0)) * given.h, "z", "above_crest")
    scales = (
        *wave.unit_loads(b, k_v, *shape_factors(s, given, a / b)),
        *wave.unit_loads(a, k_v, *shape_factors(s, given, b / a, "_z")),
    )

    s.section("load_section")
    local = Local(s, wave, given.z, list(PARTS), given)
    clauses = ("(59)", "(60)", "(62)", "(63)")
    P = {
        part: s.step(f"P_{part}", scale * local.factors[part], "tf/m", clause)
        for part, scale, clause in zip(PARTS, scales, clauses, strict=True)
    }
    loads = typed_positions(s, given, local, P) if given.phases else searched_positions(s, wave, local, P)
    cases = []
    for n, (P_x, P_z) in enumerate(loads, 1):
        cases.append((s.step(f"P_x{n}", P_x, "tf/m", "3.6"), s.step(f"P_z{n}", P_z, "tf/m", "3.6")))
        s.step(f"P_{n}", sqrt(cases[-1][0] ** 2 + cases[-1][1] ** 2), "tf/m", "(57)")
    wave.warn_if_mixed(
        s, [(given.has(key), typed_in(given.phases, f"delta_{part}")) for part, (key, _, _) in PARTS.items()]
    )
    s.note("no_slamming")
    s.figure("cases_figure", lambda: force_cases(a, b, given.shape != "rectangle", cases))


Loads = list[tuple[Var, Var]]


def loads_at(s: Sheet, local: Local, P: dict[str, Var], x: Var, row: MemberPhase | None) -> tuple[Var, Var]:
    if row is None and (dry := local.is_dry(x)):
        return s.step("P_x_at", 0, "tf/m", because=dry), s.step("P_z_at", 0, "tf/m")
    xi, xc, zi, zc = (P[part] * local.delta(s, part, x, row) for part in PARTS)
    return s.step("P_x_at", xi + xc, "tf/m", "(58)"), s.step("P_z_at", -(zi + zc), "tf/m", "(61)")


def typed_positions(s: Sheet, given: Inputs, local: Local, P: dict[str, Var]) -> Loads:
    loads = [loads_at(s, local, P, row.x_rel, row) for row in s.rows("phase_rows", given.phases)]
    chosen = [
        greatest([P_x for P_x, _ in loads]),
        greatest([-P_z for _, P_z in loads]),
        greatest([P_z for _, P_z in loads]),
    ]
    for n, index in enumerate(chosen, 1):
        s.step(f"x_{n}", given.phases[index].x_rel)
    return [loads[index] for index in chosen]


def searched_positions(s: Sheet, wave: Wave, local: Local, P: dict[str, Var]) -> Loads:
    stokes, xs = theory_for_search(s, wave, [f"delta_{part}" for part in PARTS], "fig. 44-47, 55-59"), grid(-0.499, 0.5)
    wet = local.z.value >= stokes.surface(xs)
    xi, xc, zi, zc = (P[part].value * local.deltas(stokes, part, xs) * wet for part in PARTS)
    found = [
        search(s, f"x_{n}", xs, load, "3.6", list(P.values())) for n, load in enumerate((xi + xc, zi + zc, -zi - zc), 1)
    ]
    loads = [loads_at(s, local, P, x, None) for x in s.rows("case_rows", found)]

    def plot() -> Plot:
        curves = Plot(("x_rel", ""), ("P_axis", "tf/m")).curve(zip(xs[::5], (xi + xc)[::5], strict=True), "horizontal")
        curves.curve(zip(xs[::5], (-zi - zc)[::5], strict=True), "vertical", "dashed")
        return (
            curves.point((found[0], loads[0][0]), 1).point((found[1], loads[1][1]), 2).point((found[2], loads[2][1]), 3)
        )

    s.figure("position_figure", plot)
    return loads
