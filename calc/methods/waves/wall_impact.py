"""The dynamic stability of a gravity wall hit by a breaking wave (2.13, supplement 2)."""

from typing import NamedTuple

from calc.kit import (
    PI,
    Operand,
    Plot,
    Q,
    Sheet,
    Var,
    fitted,
    maximum,
    method,
    minimum,
    restored,
    sin,
    sqrt,
    tanh,
    trace,
)
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import Diagram, record_diagram, resultant
from calc.methods.wave_theory.linear import gravity
from calc.methods.waves.common import flatness_of, require_depths
from calc.methods.waves.figures import impact_sections
from calc.methods.waves.impact_modes import Inputs, Pulse, bed_stiffness, modes


class Impulse(NamedTuple):
    top: Var
    zone: Var
    p: Var
    k_mean: Var
    R: Var
    arm: Var


@method(
    "waves.wall_impact",
    P_58_76,
    "2.13, suppl. 2",
    results=("k_slide", "sigma1", "sigma2"),
    checks=("sliding", "joint_sliding", "edge_stress"),
)
def wall_impact(s: Sheet, given: Inputs) -> None:
    a, h0, H_b, g = given.a, given.h0, given.H_b, gravity(s)
    s.require(given.Q_sub <= given.Q, "Q_sub", "buoyant_weight")
    impulse = impulse_of(s, given, g)
    relative_depth = H_b / impulse.zone
    length = s.step("tau_n", s.reading("tau_n_rel", "fig. 142", at=[relative_depth]) * given.period, "s")
    pulse = Pulse(length, s.step("tau_m", s.reading("tau_m_rel", "fig. 142", at=[relative_depth]) * length, "s"))

    s.section("surge_section")
    ordinates: list[tuple[Operand, Operand]] = [
        (-0.75 * H_b, 0),
        (0, 0.65 * given.gamma * H_b),
        (given.H_c, 0.5 * given.gamma * H_b),
    ]
    surge = record_diagram(s, "surge", [(z, p, "(213)") for z, p in ordinates])
    area, moment = resultant(s, "surge", surge)
    R_surge, M_surge = s.step("R_surge", area, "tf/m", "statics"), s.step("M_surge", moment, "tf*m/m", "statics")
    s.step("arm_surge", M_surge / R_surge, "m")
    F_up = s.step("F_up", surge.points[-1][1] * a / 2, "tf/m", "(216)")
    M_up = s.step("M_up", F_up * a / 6, "tf*m/m", "(217)")

    s.section("modes_section")
    C_phi, C_x = bed_stiffness(s, given)
    first, second = modes(s, given, g, C_phi, C_x)

    s.section("response_section")
    M_1 = s.step("M_im1", -impulse.R * (first.r + h0 - impulse.arm), "tf*s", "(222)")
    M_2 = s.step("M_im2", impulse.R * (second.r - h0 + impulse.arm), "tf*s", "(222)")
    t = None if given.has("t_peak_rel") else pulse.peak_time(s, "t_k_d2", second.T)
    k_1, k_2 = pulse.dynamic_factor(s, "k_d1", first.T, None), pulse.dynamic_factor(s, "k_d2", second.T, t)
    rot1 = s.step("rot1", 2 * k_1 * M_1 / (first.inertia * first.w2 * length), "rad", "(222)")
    rot2 = s.step("rot2", 2 * k_2 * M_2 / (second.inertia * second.w2 * length), "rad", "(222)")
    delta = s.step("delta", rot2 * (second.r - h0) - rot1 * (first.r + h0), "m", "(223)")
    R_x = s.step("R_x", s.step("shear", C_x * delta, "tf/m2", "(224)") * a, "tf/m", "(224)")
    t_rel = s.step("t_peak_rel", t / second.T if t else 0, "", "fig. 147", mark=fitted("oscillator"))
    t_peak = s.step("t_peak", t_rel * second.T, "s")

    def response() -> Plot:
        curve = trace(lambda time: pulse.response(time, second.T), Q(0, "s"), length + second.T, points=201)
        plot = Plot(("time", "s"), ("k_d2", "")).curve(curve).point((t_peak, k_2), k_2)
        return plot.curve([(0, 0), (pulse.rise, 1), (length, 0)], "pulse", "dashed")

    s.figure("response_figure", response)

    s.section("stability_section")
    n = s.step("n", minimum(1, t_peak / length), "", "(225)")
    N = s.step("N_base", given.Q_sub - n * F_up, "tf/m", "(225)")
    s.require(N > 0, "Q_sub", "lifted")
    k_slide = s.step("k_slide", N * given.friction / (R_x + n * R_surge), "", "(225)")
    s.check("sliding", lambda: given.k_required <= k_slide, "(225)", needs="k_required")
    bending = s.step(
        "sigma_M", (rot1 + rot2) * (a / 2) * C_phi + 6 * n * (M_surge + M_up + given.M_self) / a**2, "tf/m2", "(226)"
    )
    edges = s.step("sigma1", N / a + bending, "tf/m2", "(226)"), s.step("sigma2", N / a - bending, "tf/m2", "(226)")
    tension = minimum(edges) < 0
    s.step(
        "opening", -a * minimum(edges) / abs(edges[0] - edges[1]) if tension else 0, "m", "example 72", because=tension
    )
    s.check("edge_stress", lambda: maximum(edges) <= given.sigma_allow, "(226)", needs="sigma_allow")
    equivalent = joints(s, given, impulse, second.T)
    centres = (h0 + first.r, h0 - second.r)
    s.figure("impact_figure", lambda: impact_sections(given, surge, equivalent, edges, centres))


def impulse_of(s: Sheet, given: Inputs, g: Var) -> Impulse:
    s.section("impulse_section")
    h, H_b, H_c = given.h, given.H_b, given.H_c
    flatness = flatness_of(s, given.wavelength, h)
    require_depths(s, given)
    s.require(given.H_d >= 1.5 * h, "H_d", "not_breaking", "2.11")
    s.require(H_b < 1.25 * h, "H_b", "not_breaking", "2.11")
    s.require(flatness > 8, "wavelength", "no_impact", "(208)")
    top = s.step("z_im", -(0.55 * H_b + 0.1 * h), "m", "(206)")
    zone = s.step("a_im", h * minimum(1.1, 1.6 * tanh(2 * h / H_b - 1.34) * sin(8 * PI / flatness)), "m", "(208)")
    s.require(zone < H_c - top, "H_c", "zone_below_base")
    c = s.step("c", 1.2 * sqrt(g * H_b), "m/s", "(209)")
    p = s.step("p_im", 0.065 * zone.at("m") * c.at("m/s"), "tf*s/m2", "(207)", empirical=True)
    k_n = s.step("k_n", 0.55 + 0.15 * tanh(h / given.l_c), "", "(211)")
    k_mean = s.step("k_n_mean", (k_n * zone + 1.3 * k_n * (H_c - top - zone)) / (H_c - top), "", "(211)")
    R = s.step("R_im", p * k_mean * (H_c - top / 2), "tf*s/m", "(210)")
    return Impulse(
        top, zone, p, k_mean, R, s.step("arm_im", (H_c**2 - top * H_c + top**2 / 3) / (2 * H_c - top), "m", "(212)")
    )


def joints(s: Sheet, given: Inputs, impulse: Impulse, T: Var) -> Diagram:
    s.section("joints_section")
    top, diagram = impulse.top, Diagram([])
    for depth, m in s.rows(
        "equiv_rows", [(top, 0), (top + impulse.zone / 2, 5), (top + impulse.zone, 3), (given.H_c, 1.5)]
    ):
        z = s.step("z_equiv", depth, "m")
        local = s.step(
            "I_z",
            impulse.p * (1 - z / top) if z < 0 else impulse.p,
            "tf*s/m2",
            "fig. 141",
            mark=restored("impulse_shape"),
        )
        diagram.points.append((z, s.step("p_equiv", m * local * impulse.k_mean / T, "tf/m2", "(214)")))
    factors = []
    for joint in s.rows("joint_rows", given.joints):
        if not (joint.z > top) & (joint.z <= given.H_c):
            s.refuse(joint, "joint_off_wall")
        p = s.step("p_joint", diagram.at(joint.z), "tf/m2")
        R = s.step("R_joint", diagram.above(joint.z, p).area(), "tf/m", "statics")
        uplift = 0.6 * p * (joint.width if joint.has("width") else given.a) / 2 if joint.z >= 0 else 0
        factors.append(
            s.step(
                "k_joint",
                joint.friction * (joint.weight - s.step("Fz_joint", uplift, "tf/m", "(215)")) / R,
                "",
                "example 72",
            )
        )
    s.check("joint_sliding", lambda: given.k_required <= minimum(factors), "suppl. 2", needs=("k_required", "joints"))
    return diagram
