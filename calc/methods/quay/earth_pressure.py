"""Active earth pressure on a vertical wall (2.2.7, formula 5 and appendix 5)."""

import math

from calc.kit import (
    Choice,
    Drawing,
    Number,
    Q,
    Sheet,
    Var,
    acos,
    acot,
    asin,
    atan,
    cos,
    cot,
    deg,
    exp,
    method,
    restored,
    sin,
    tan,
)
from calc.methods.quay.soil import Backfill, level_fill, require_wall_friction, sloping_fill
from calc.methods.sources import RD_31_31_05

Path = list[tuple[float, float]]


class Inputs(Backfill):
    theory = Choice("coulomb", "coulomb_slope", "limit_equilibrium", default="coulomb")
    i = Number("deg", default=0, signed=True)
    gamma = Number("tf/m3")
    h = Number("m")


@method("quay.earth_pressure", RD_31_31_05, "2.2.7, app. 5", results=("lambda_x", "E_x", "E_y"), refuse_unused=True)
def earth_pressure(s: Sheet, given: Inputs) -> None:
    require_wall_friction(s, given)
    theory, fan = given.theory, None
    if theory == "coulomb":
        s.require(given.i == 0, "i", "fill_not_level")
        lambda_x = s.step("lambda_x", level_fill(s, given)[1], because=theory)
    elif theory == "coulomb_slope":
        s.require(abs(given.i) <= given.phi, "i", "fill_too_steep", "(5)")
        lambda_x = s.step("lambda_x", sloping_fill(s, given, given.i), because=theory)
    else:
        s.require((abs(given.i) < given.phi) & (given.i <= given.delta), "i", "no_fan", "app. 5")
        xi, fan = three_zones(s, given)
        lambda_x = s.step("lambda_x", xi * cos(given.delta), "", "app. 5", because=theory)
    sigma = s.step("sigma_base", given.gamma * given.h * lambda_x, "tf/m2", "2.2.7")
    E_x = s.step("E_x", given.gamma * given.h**2 * lambda_x / 2, "tf/m", "2.2.7")
    s.step("E_y", E_x * tan(given.delta), "tf/m", "2.2.7")
    s.figure("wedge_figure", lambda: wall_and_wedge(given, fan, sigma, E_x))


def three_zones(s: Sheet, given: Inputs) -> tuple[Var, tuple[Var, Var]]:
    """A wedge at the wall, a logarithmic fan and a Rankine wedge: the coefficient, and the fan's two edges."""
    phi, delta, i, mark = given.phi, given.delta, given.i, restored("three_zones")
    epsilon = s.step("epsilon", (deg(90) + delta - phi - asin(sin(delta) / sin(phi))) / 2, "deg", "app. 5", mark=mark)
    theta_1 = s.step("theta_1", (acos(sin(i) / sin(phi)) - phi + i) / 2, "deg", "app. 5", mark=mark)
    theta = s.step("theta", theta_1 - epsilon, "deg", "app. 5")
    eta = s.step("eta", epsilon + phi, "deg", "app. 5")
    X = s.step("X", exp(-theta.at("rad") * tan(phi)), "", "app. 5")
    closed = theta <= Q(1e-6, "rad")
    reaction = epsilon if closed else eta + atan((X - cos(theta)) / sin(theta))
    psi = s.step("psi", reaction, "deg", "app. 5", because=closed if closed else None, mark=mark)
    rankine = cos(theta_1 - i) * cos(eta) ** 2 * X**2 / (2 * cos(phi) * sin(theta_1 - i + phi))
    w_b = s.step("w_b", rankine, "", "app. 5", mark=mark)
    w_d = s.step("w_d", cos(eta) ** 2 * (1 - X**2) / (2 * sin(2 * phi)), "", "app. 5", mark=mark)
    w_0 = s.step("w_0", sin(epsilon) * cos(eta) / (2 * cos(phi)), "", "app. 5", mark=mark)
    n_r = s.step("n_r", sin(theta_1 - psi) * cos(theta_1 + phi) / (cos(phi) * sin(psi)), "", "app. 5", mark=mark)
    w_s = s.step("w_s", w_b * (n_r + 1) + w_d, "", "app. 5")
    mu = s.step("mu", acot(((w_s + w_0) * tan(eta) + w_0 * cot(psi)) / w_s), "deg", "app. 5", mark=mark)
    tau = s.step("tau", sin(psi) * sin(mu + epsilon) / (sin(mu + psi) * cos(epsilon - delta)), "", "app. 5", mark=mark)
    return s.step("xi", 2 * tau * (w_s + w_0), "", "app. 5", mark=mark), (epsilon, theta_1)


def _critical_plane(phi: float, delta: float, i: float) -> float:
    """The inclination to the horizontal of the plane whose wedge thrusts most."""

    def thrust(rise: float) -> float:
        return math.cos(rise) * math.sin(rise - phi) / (math.sin(rise - i) * math.cos(rise - phi - delta))

    return max((phi + (math.pi / 2 - phi) * n / 400 for n in range(1, 400)), key=thrust)


def wall_and_wedge(given: Inputs, fan: tuple[Var, Var] | None, sigma: Var, E_x: Var) -> Drawing:
    h, phi, i = given.h.value, given.phi.value, given.i.value
    slip: Path = [(0, -h)]
    if fan:
        first, last = fan[0].value, fan[1].value
        for n in range(13):
            angle = first + (last - first) * n / 12
            radius = h * math.cos(first + phi) / math.cos(phi) * math.exp(-(angle - first) * math.tan(phi))
            slip.append((radius * math.sin(angle), -radius * math.cos(angle)))
    rise = fan[1].value + phi if fan else _critical_plane(phi, given.delta.value, i)
    x, y = slip[-1]
    run = min((x * math.tan(i) - y) / (math.tan(rise) - math.tan(i)), 1.1 * h)
    edge = x + run + 0.2 * h
    drawing = Drawing().box((-h / 14, 0), (0, -h)).ground([(0, 0), (edge, edge * math.tan(i))])
    drawing.line([*slip, (x + run, y + run * math.tan(rise))], "dashed")
    if fan:
        drawing.line([slip[1], (0, 0), slip[-1]], "thin")
    drawing.diagram([((-h / 14, 0), 0), ((-h / 14, -h), sigma)], 180, 0.4 * h)
    drawing.force((-h / 14 - 0.4 * h * 2 / 3, -2 * h / 3), 180, E_x, pull=True).line([(0, 0), (edge, 0)], "dotted")
    return drawing.dimension((edge, 0), (edge, -h), given.h).line([(0, -h), (edge, -h)], "thin")
