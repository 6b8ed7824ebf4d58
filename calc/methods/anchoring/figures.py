"""Chains to scale, and the response to waves."""

import math
from collections.abc import Sequence

from calc.kit import Drawing, Expr, Plot, Var, lift
from calc.methods.anchoring.catenary import Chain, Hung

XY = tuple[float, float]
SEGMENTS = 24


def arc_points(start: XY, a: float, near: float, far: float, side: int = 1) -> list[XY]:
    """A piece of catenary from its end nearest the hawse, running left (or right, for `side` = -1)."""
    offsets = [near + (far - near) * n / SEGMENTS for n in range(SEGMENTS + 1)]
    return [(start[0] + side * (u - near), start[1] + a * (math.cosh(u / a) - math.cosh(near / a))) for u in offsets]


def stretch_for(width: float, height: float) -> int:
    """Heights are drawn enlarged where the chain would otherwise be a flat line."""
    return next((times for times in (1, 2, 3, 5, 10) if times * height >= width / 5), 20)


def chain_states(given: Chain, states: Sequence[tuple[Hung, Expr]]) -> Drawing:
    """Each state with the displacement of its hawse; the last is drawn in full, with its forces."""
    lines = []
    for hung, x in states:
        points = [(x.value, 0.0)]
        for arc in hung.shape.arcs:
            a, near, far = (lift(item).value for item in arc)
            points += arc_points(points[-1], a, near, far)[1:]
        lines.append(points)
    last, hung = lines[-1], states[-1][0]
    hawse, foot, heights = last[0], last[-1], [y for line in lines for _, y in line]
    width, height = hung.shape.eta.value, max(heights) - min(heights)
    drawing = Drawing(stretch=stretch_for(width, height))
    if given.bed == "steep_shore":
        drawing.ground([(foot[0] - width / 10, foot[1]), foot, (foot[0] + width / 50, min(heights) - height / 4)])
    else:
        slope = given.bed_slope.value if given.bed == "sloping" else 0
        drawing.ground([(x, foot[1] + slope * (x - foot[0])) for x in (foot[0] - width / 10, hawse[0] + width / 10)])
        if not slope:
            left = foot[0] - width / 10
            drawing.line([(left, 0), hawse], "dotted").dimension((left, foot[1]), (left, 0), given.zeta, 0)
    for line in lines[:-1]:
        drawing.line(line, "dashed")
    drawing.line(last, "bold").point(hawse, hung.T_A, "above").force(hawse, 0, hung.H, pull=True)
    if len(hung.shape.arcs) > 1:
        drawing.force(last[SEGMENTS], 270, given.G, pull=True).point(last[SEGMENTS])
    if hung.shape.regime.startswith("short"):
        drawing.force(foot, 90, hung.shape.V_B, pull=True)
    bottom = min(*heights, -given.zeta.value if given.bed == "sloping" else 0)
    drawing.line([hawse, (hawse[0], bottom)], "thin").line([foot, (foot[0], bottom)], "thin")
    return drawing.point(foot).dimension((foot[0], bottom), (hawse[0], bottom), hung.shape.eta, -1.5)


def with_amplitudes(drawing: Drawing, zeta: Var, amp_x: Var, amp_z: Var) -> Drawing:
    """They are too small to draw to scale, so they are written under the hawse."""
    return drawing.label((0, -zeta / 6), (amp_x, amp_z), "right")


def chains_at_two_levels(q: Var, q_rear: Var, before: tuple[Var, Var, Var], after: tuple[Var, Var, Var]) -> Drawing:
    """Each level is (tension, front height, rear height). The hawses are at one level and the beds differ."""
    rise = after[1].value - before[1].value
    gap = 0.6 * max(before[1].value, after[1].value)
    chains = []
    for (H, *heights), level in ((before, 0), (after, rise)):
        for side, weight, zeta in zip((1, -1), (q, q_rear), heights, strict=True):
            a = H.value / weight.value
            chains.append(arc_points((-side * gap, level), a, a * math.acosh(1 + zeta.value / a), 0, side))
    left, right = min(chain[-1][0] for chain in chains) - gap, max(chain[-1][0] for chain in chains) + gap
    front, rear = -before[1].value, -before[2].value
    drawing = Drawing(stretch=stretch_for(right - left, max(0, rise) - min(front, rear)))
    drawing.ground([(left, front), (-gap, front), (gap, rear), (right, rear)])
    for n, chain in enumerate(chains):
        drawing.line(chain, "dashed" if n < 2 else "bold")
    drawing.line([(-gap, 0), (gap, 0)], "dashed").line([(-gap, rise), (gap, rise)], "bold")
    drawing.line([(left, rise), (right, rise)], "dotted").label((0, max(rise, 0)), after[0], "above")
    return drawing.dimension((left, front), (left, rise), after[1], 0).dimension(
        (right, rear), (right, rise), after[2], 0
    )


def response_curve(ratio: Var, k_dyn: Var) -> Plot:
    end, top = max(2.5, 1.2 * ratio.value), max(4, 1.2 * k_dyn.value)
    plot = Plot(("ratio", ""), ("k_dyn", ""))
    for start, stop in ((0, math.sqrt(1 - 1 / top)), (math.sqrt(1 + 1 / top), end)):
        ratios = [start + (stop - start) * (n / 40) ** (2 if start else 0.5) for n in range(41)]
        plot.curve((r, 1 / abs(1 - r**2)) for r in ratios)
    return plot.rule("x", 1).point((ratio, k_dyn), k_dyn, "above")
