"""Plans, sections and charts of the ice loads."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc.kit import Drawing, Expr, Plot, Var, lift
from calc.methods.ice.conduction import mean_warming, surface_warming
from calc.methods.ice.contact import Nose

Outline = list[tuple[float, float]]


class Warming(NamedTuple):
    eta_0: Var
    Fo: Var
    psi: Var
    phi: Var


def outline(given: Nose, b: Var, regime: str) -> Outline:
    """A pier or a section of wall in plan, with its tip at the origin, facing up. Its length is nominal."""
    half = b.value / 2
    if regime == "wall":
        return [(-half, 0), (half, 0), (half, -half / 2), (-half, -half / 2)]
    nose: Outline = [(-half, 0), (half, 0)]
    if given.nose == "triangle":
        reach = half / math.tan(given.nose_angle.value / 2)
        nose = [(-half, -reach), (0, 0), (half, -reach)]
    elif given.nose == "polygon":
        nose = [(-half * math.cos(n * math.pi / 12), half * (math.sin(n * math.pi / 12) - 1)) for n in range(13)]
    tail = nose[0][1] - 1.5 * half
    return [*nose, (half, tail), (-half, tail)]


def pier_plan(pier: Outline, b: Var, spacing: Var | None, theta: Var, P: Var) -> Drawing:
    half, tail = b.value / 2, pier[-1][1]
    centres = [0.0, spacing.value] if spacing else [0.0]
    margin = max(2 * half, centres[-1] / 3)
    left, right = -half - margin, centres[-1] + half + margin
    far = 0.55 * (right - left)
    drawing = Drawing().box((left, 0), (right, far), "ice")
    for centre in centres:
        drawing.shape([(centre + x, y) for x, y in pier])
    drawing.dimension((-half, tail), (half, tail), b, -1)
    if spacing:
        drawing.dimension((0, tail), (spacing, tail), spacing, -2)
    drift = 180 + math.degrees(theta.value)
    return drawing.force((0, 0), 270, P).force(((left + right) / 2, far), drift, ("drift", theta))


def competing_loads(area: Var, stopping: Var, others: Sequence[Var]) -> Plot:
    shares = [2 * (n / 30) ** 2 for n in range(31)]
    plot = Plot(("area", "m2"), ("load_axis", "tf"))
    plot.curve([(area.value * share, stopping.value * math.sqrt(share)) for share in shares])
    for load in others:
        plot.rule("y", load, load)
    return plot.point((area, stopping), stopping, "left")


def inclined_face(beta: Var, h_d: Var, z_load: Var, P_x: Var, P_z: Var, stony: bool) -> Drawing:
    h, run = h_d.value, 1 / math.tan(beta.value)
    top, foot = 1.6 * h, -2.2 * h
    back, left = top * run + 2.5 * h, foot * run - 4 * h
    drawing = Drawing().shape(
        [(foot * run, foot), (top * run, top), (back, top), (back, foot)], "stone" if stony else "concrete"
    )
    drawing.shape([(left, 0.1 * h), (0.1 * h * run, 0.1 * h), (-0.9 * h * run, -0.9 * h), (left, -0.9 * h)], "ice")
    drawing.water(left - 1.5 * h, left, 0).dimension((left - 1.5 * h, -0.9 * h), (left - 1.5 * h, 0.1 * h), h_d)
    contact = (-z_load.value * run, -z_load.value)
    drawing.force(contact, 0, P_x).force(contact, 270, P_z)
    drawing.line([(0, 0), (back, 0)], "thin").line([contact, (back, contact[1])], "thin")
    return drawing.dimension((back, 0), (back, contact[1]), z_load).label((foot * run, foot), beta, "below")


def warming_charts(periods: Sequence[Warming]) -> list[Plot]:
    widest = 2 * max(period.Fo.value for period in periods)
    marks = [widest * n / 24 for n in range(1, 25)]

    def chart(key: str, factor: Callable[[Expr, Expr], Expr]) -> Plot:
        plot = Plot(("Fo", ""), (key, ""))
        for number, period in enumerate(periods, 1):
            plot.curve([(0, 0), *((Fo, factor(period.eta_0, lift(Fo)).value) for Fo in marks)], period.eta_0)
            plot.point((period.Fo, getattr(period, key)), number, "right" if number % 2 else "left")
        return plot

    return [chart("psi", surface_warming), chart("phi", mean_warming)]


def jammed_reach(width: Var, L_jam: Var, b: Var, P_8: Var | None, P_9: Var, q: Var | None) -> Drawing:
    half, length = width.value / 2, L_jam.value
    start, end = -1.1 * length, 0.45 * length
    drawing = Drawing().box((-length, -half), (0, half), "ice")
    drawing.ground([(end, half), (start, half)]).ground([(start, -half), (end, -half)])
    drawing.box((0, -b.value / 2), (length / 25, b.value / 2)).force((0, 0), 0, P_9)
    if P_8:
        drawing.force((length / 25, 0), 0, P_8, pull=True)
    if q:
        drawing.force((-0.7 * length, half), 90, q).force((-0.7 * length, -half), 270)
    return drawing.dimension((-length, -half), (0, -half), L_jam, -1).dimension((start, -half), (start, half), width)


def bent_cover(h_max: Var, level_change: Var, rising: bool, P: Var, M: Var) -> Drawing:
    """The shape of the bend is that of a beam on an elastic bed; its length is nominal."""
    h = h_max.value
    shift = level_change.value if rising else -level_change.value
    size = max(h, abs(shift))
    reach = 9 * size
    turns = [n * math.pi / 24 for n in range(25)]
    top = [(reach * t / math.pi, shift * (1 - math.exp(-t) * (math.cos(t) + math.sin(t))) + 0.1 * h) for t in turns]
    drawing = Drawing().box((-size, min(shift, 0) - 2.2 * size), (0, max(shift, 0) + 1.5 * size))
    drawing.shape([*top, *((x, y - h) for x, y in reversed(top))], "ice")
    edge = reach + 1.5 * size
    drawing.water(reach, edge, shift).line([(0, 0), (edge, 0)], "dashed")
    drawing.dimension((edge, max(shift, 0)), (edge, min(shift, 0)), level_change)
    drawing.dimension((-size, -0.9 * h), (-size, 0.1 * h), h_max)
    drawing.force((0.6 * size, 0.1 * h), 90 if rising else 270, P, pull=rising)
    return drawing.moment((0, min(shift, 0) - 1.6 * size), M, clockwise=not rising)


def gripped_pier(h_max: Var, d: Var, P: Var) -> Drawing:
    h, r = h_max.value, d.value / 2
    size = max(h, r / 2)
    edge, top, foot = r + 4 * size, 1.5 * size, -h - 2 * size
    drawing = Drawing().box((-edge, 0.1 * h), (edge, -0.9 * h), "ice").box((-r, top), (r, foot))
    drawing.water(edge, edge + size, 0).dimension((-edge, -0.9 * h), (-edge, 0.1 * h), h_max)
    return drawing.dimension((-r, foot), (r, foot), d, -1).force((0, top), 90, P, pull=True)
