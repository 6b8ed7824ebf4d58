"""The resonant response of a flexible platform to irregular deep-water waves (supplement 4)."""

import math

from calc.kit import (
    PI,
    Expr,
    Operand,
    Plot,
    Q,
    Sheet,
    Var,
    between,
    cos,
    exp,
    fitted,
    frac,
    integral,
    interpolate,
    lift,
    ln,
    maximum,
    method,
    restored,
    sqrt,
    total,
    trace,
)
from calc.methods.obstacles.leg_modes import MASS, Inputs, Leg, NodeBar, first_mode
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import solve_length, standard_gravity

SPECTRUM_PEAK = 0.818  # of the mean frequency
MOST_POINTS = 1000


@method("obstacles.dynamic", P_58_76, "suppl. 4", results=("tau_c", "X_des", "M_des", "Q_des"))
def dynamic(s: Sheet, given: Inputs) -> None:
    s.section("sea_section")
    g, h, framed = standard_gravity(s), given.h_mean, given.scheme != "cantilever"
    rho = s.step("rho", given.gamma / g, "tf*s2/m4")
    omega = s.step("omega_m", 2 * PI / given.tau, "rad/s")
    lam = given.lam if given.has("lam") else solve_length(s, "lam", given.tau, given.depth, g)
    h_p = s.step("h_p", h * sqrt(-(4 / PI) * ln(given.prob)), "m", "theory", mark=restored("rayleigh"))
    s.require(given.depth > 0.3 * lam, "depth", "too_shallow", "suppl. 4, item 1")
    s.require(given.d <= (0.2 * lam if framed else 0.5 * h_p), "d", "too_wide", "suppl. 4, item 1")
    if framed:
        s.require(given.span <= 0.25 * lam, "span", "too_wide", "suppl. 4, item 1")
    leg = first_mode(s, given, g, rho)
    ratio = s.step("period_ratio", s.step("tau_c", 2 * PI / leg.Omega, "s") / given.tau)
    s.require(ratio >= 0.3, "tau", "too_stiff", "3.16")
    if leg.Omega < SPECTRUM_PEAK * omega:
        s.warn("below_peak")

    s.section("response_section")
    points, B = generalised_mass(s, given, leg)

    def spectrum(frequency: Expr) -> Expr:
        return 0.0795 * h**2 * given.tau * (frequency / omega) ** -7 * exp(-0.785 * (frequency / omega) ** -4)

    S = s.step("S_eta", spectrum(leg.Omega), "m2*s", "(239)")
    A = excitation(s, given, leg, points, S, omega, g, rho)
    k_int = s.step("k_int", sqrt((1 + cos(omega**2 * given.span / g)) / 2) if framed else 1, "", "(251)")
    forces(s, given, leg, s.step("A_B", A / B, "", "(245)") * k_int, omega)
    s.warn("resonant_only")

    def plots() -> list[Plot]:
        mode = Plot(("X", "m"), ("y_pt", "m")).curve(
            (X, y) for y, X in trace(lambda y: leg.l * leg.shape.f(y / leg.l), Q(0, "m"), leg.l)
        )
        mode.dots((X, given.depth + given.embed - z) for z, X in points).rule(
            "y", given.depth + given.embed, "still_level"
        )
        curve = trace(spectrum, 0.4 * omega, maximum(2.5 * omega, leg.Omega))
        return [mode, Plot(("Omega_1", "rad/s"), ("S_eta", "m2*s")).curve(curve).point((leg.Omega, S), leg.Omega)]

    s.figure("mode_figure", plots)


def generalised_mass(s: Sheet, given: Inputs, leg: Leg) -> tuple[list[tuple[Var, Var]], Var]:
    """The depth and the ordinate of each point, and B."""
    dz, foot = given.dz, given.depth + given.embed
    s.require(leg.l <= MOST_POINTS * dz, "dz", "too_fine")
    counts = range(math.floor(-given.air.value / dz.value) - 1, math.ceil(foot.value / dz.value) + 1)
    points = []
    for half in s.rows(
        "point_rows", [n + 0.5 for n in counts if (-given.air < (n + 0.5) * dz) & ((n + 0.5) * dz < foot)]
    ):
        z = s.step("z_pt", half * dz, "m")
        points.append((z, s.step("X", leg.l * leg.shape.f(s.step("x_pt", (foot - z) / leg.l)), "m", "table 125")))
    m_point = s.step("m_point", leg.mu * dz, MASS)
    return points, s.step(
        "B", leg.m_0 * leg.l**2 + m_point * total((X**2 for _, X in points), "m2"), "tf*m*s2", "(250)"
    )


def loaded_points(
    s: Sheet, given: Inputs, leg: Leg, points: list[tuple[Var, Var]], rho: Var
) -> list[tuple[Var, Var, Var, Var]]:
    """z, X, a and b from the top down."""
    if not given.bars:
        a, b = (
            frac(1, 2) * rho * given.d * given.C_c * given.dz,
            frac(1, 4) * rho * PI * given.d**2 * given.C_i * given.dz,
        )
        wet = [(z, X) for z, X in points if (z > 0) & (z < given.depth)]
        if not wet:
            s.refuse("dz", "too_coarse")
        return [
            (z, X, s.step("a_pt", a, "tf*s2/m2", "(242)"), s.step("b_pt", b, MASS, "(242)"))
            for z, X in s.rows("load_rows", wet)
        ]
    nodes: dict[float, list[NodeBar]] = {}
    for bar in given.bars:
        if not between(0, bar.z, given.depth):
            s.refuse(bar, "node_off_water")
        nodes.setdefault(round(bar.z.value, 9), []).append(bar)
    loaded = []
    for bars in s.rows("load_rows", [nodes[z] for z in sorted(nodes)]):
        z = bars[0].z
        X = s.step(
            "X_node", leg.l * leg.shape.f(s.step("x_node", (given.depth + given.embed - z) / leg.l)), "m", "table 125"
        )
        a = frac(1, 4) * rho * given.C_c * total(bar.length * bar.d * cos(bar.theta) for bar in bars)
        b = frac(1, 8) * rho * given.C_i * PI * total(bar.length * bar.d**2 for bar in bars)
        loaded.append(
            (z, X, s.step("a_pt", a, "tf*s2/m2", "(243)", mark=restored("lattice")), s.step("b_pt", b, MASS, "(243)"))
        )
    return loaded


def excitation(
    s: Sheet, given: Inputs, leg: Leg, points: list[tuple[Var, Var]], S: Var, omega: Var, g: Var, rho: Var
) -> Var:
    loaded, Omega = loaded_points(s, given, leg, points, rho), leg.Omega
    sigma = s.step("sigma_v0", given.h_mean * omega / sqrt(2 * PI), "m/s", "(241)")
    s.note("running_sums", "(249)")
    before: list[Var] = []
    plain, weighted = [], []
    for z, X, a, b in s.rows("sum_rows", loaded):
        k = s.step("k_decay", velocity_decay(s.step("r", omega**2 * z / g)), "", "fig. 156", mark=fitted("decay"))
        G = s.step("G", exp(-2 * z * Omega**2 / g), "", "(240)")
        terms = (("sum_X", X, "m"), ("sum_a", X * a * sigma * k, "tf*s"), ("sum_b", X * b * Omega, "tf*s"))
        sums = [s.step(key, before[n] + term if before else term, unit) for n, (key, term, unit) in enumerate(terms)]
        rises = [now**2 - before[n] ** 2 if before else now**2 for n, now in enumerate(sums)]
        plain.append(s.step("dv", G * rises[0], "m2"))
        weighted.append(s.step("dA", G * (3 * rises[1] + rises[2]), "tf2*s2", "(240)"))
        before = sums
    s.step("v_sum", sqrt(total(plain)), "m", "example 74")
    return s.step("A", PI * sqrt(S * total(weighted) / (2 * given.delta * Omega)), "tf*m*s2", "(249)")


def velocity_decay(r: Var) -> Expr:
    """The spectrum's velocity at a depth over that at the surface; beyond t = 30 there is nothing left to add."""
    return sqrt(integral("t", lambda t: exp(-t - 2 * r * sqrt(0.785 / t)), 0, 30))


def forces(s: Sheet, given: Inputs, leg: Leg, amplitude: Expr, omega: Var) -> None:
    s.section("forces_section")
    l, EI, shape = leg.l, leg.EI, leg.shape
    if given.has("y_section"):
        s.require(given.y_section <= l, "y_section", "off_leg")
        x = s.step("x_section", given.y_section / l)
    else:
        x = s.step("x_section", 1 if given.scheme == "pinned" else 0, because=given.scheme)
    M_1 = s.step("M_1", EI * abs(shape.bending(x)) / l, "tf*m", "tables 124, 125")
    Q_1 = s.step(
        "Q_1",
        EI * abs(shape.shear(x) if given.has("y_section") else shape.greatest_shear) / l**2,
        "tf",
        "tables 124, 125",
    )
    N_1 = s.step(
        "N_1",
        0 if given.scheme == "cantilever" else 2 * EI * abs(shape.bending(lift(1))) / (l * given.span),
        "tf",
        "statics",
    )
    n = peak_factor(s, given, leg.Omega / (SPECTRUM_PEAK * omega))
    for name, ordinate in (("X", l), ("M", M_1), ("Q", Q_1), ("N", N_1)):
        standard = s.step(f"sigma_{name}", amplitude * ordinate, ordinate.shown_unit, "(245)-(248)")
        s.step(f"{name}_des", n * standard, ordinate.shown_unit, "(252)-(255)")


def peak_factor(s: Sheet, given: Inputs, frequency: Expr) -> Var:
    clause = "suppl. 4, item 13"
    ratio = s.step("d_ratio", given.d / given.h_mean, "", clause)
    points: list[tuple[Operand, Operand]] = []
    if ratio < 0.3:
        s.warn("drag_counts")
        points.append((0.1, s.reading("n_drag", "fig. 158", at=[frequency, given.prob])))
    if ratio > 0.1:
        points.append((0.3, s.step("n_A", sqrt(-2 * ln(given.prob)), "", "fig. 158", mark=fitted("curve_A"))))
    return s.step("n_p", interpolate(ratio, points), "", clause, because=(ratio > 0.1) & (ratio < 0.3))
