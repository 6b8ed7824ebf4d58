"""What the piles carry: groups, heads, panels and grillages; and a pile on its sling."""

import math
from collections.abc import Sequence

from calc.kit import Drawing, Operand, Point, Var


def lifting(L: Var, g: Var, M: Var) -> Drawing:
    length, sling = L.value, 0.3 * L.value
    drawing = Drawing().box((0, 0), (length, length / 35)).force((sling, length / 35), 90, pull=True)
    drawing.force((length, 0), 90).force((0.65 * length, length / 35), 270, g)
    reaction, level = length**2 / 2 / (length - sling), -length / 4
    places = [length * n / 40 for n in range(41)]
    moments: list[Operand] = [g.value * (x**2 / 2 - reaction * max(0, x - sling)) for x in places]
    moments[12] = M
    drawing.diagram([((x, level), moment) for x, moment in zip(places, moments, strict=True)], 90, length / 9)
    return drawing.dimension((0, 1.6 * level), (length, 1.6 * level), L, 0)


def group_plan(places: Sequence[tuple[Var, Var]], d: Var, loads: Sequence[Var], centre: Point) -> Drawing:
    r = d.value / 2
    xs, ys = [x.value for x, _ in places], [y.value for _, y in places]
    drawing = Drawing().box((min(xs) - 2 * r, min(ys) - 3 * r), (max(xs) + 2 * r, max(ys) + 2 * r), "none")
    for x, y, load in zip(xs, ys, loads, strict=True):
        drawing.box((x - r, y - r), (x + r, y + r)).label((x, y - r), load, "below")
    return drawing.point(centre)


def panel_on_heads(spacing: Var, head: Var, d: Var, span: Var, h_tension: Var, load: Var) -> Drawing:
    L, half, r = spacing.value, head.value / 2, d.value / 2
    drawing = Drawing().box((-half, 0), (L + half, L / 2), "none").box((half, 0), (L - half, h_tension), "load")
    for x in (0, L):
        drawing.box((x - half, 0), (x + half, -L / 6)).box((x - r, -L / 6), (x + r, -L / 2))
    drawing.force((L / 2, L / 2), 270, load).dimension((L + half, h_tension), (L + half, 0), h_tension)
    return drawing.dimension((half, 0), (L - half, 0), span, -1).dimension((0, -L / 2), (L, -L / 2), spacing, -1)


def head_section(beta: Var, P: Var, T: Var) -> Drawing:
    foot = 0.17 + 0.4 * math.tan(beta.value)
    drawing = (
        Drawing().shape([(-0.17, 0.4), (0.17, 0.4), (foot, 0), (-foot, 0)], "sand").box((-0.15, 0.05), (0.15, -0.25))
    )
    for side in (-1, 1):
        drawing.shape([(side * 0.17, 0.4), (side * (foot + 0.12), 0.4), (side * (foot + 0.12), 0), (side * foot, 0)])
        drawing.force((side * (foot + 0.12), 0.2), 90 - 90 * side, T, pull=True)
    return drawing.force((0, -0.25), 90, P).label((foot + 0.12, 0), beta, "below")


def beam_on_piles(L: Var, d: Var, h: Var, a: Var, peak: Var | None, q_0: Var, M_sup: Var, M_span: Var) -> Drawing:
    length, r, top = L.value, d.value / 2, h.value
    drawing = Drawing().box((-2 * r, 0), (length + 2 * r, top))
    for x in (0, length):
        drawing.box((x - r, 0), (x + r, -length / 3))
    if peak is None:
        drawing.diagram([((r, top), q_0), ((length - r, top), q_0.value)], 90, length / 5)
    else:
        drawing.diagram([((r, top), peak), ((r + a.value, top), 0)], 90, length / 3)
        drawing.diagram([((length - r - a.value, top), 0), ((length - r, top), peak.value)], 90, length / 3)
    drawing.label((length / 2, 0), M_span, "below").label((-r, 0 - top / 4), M_sup, "left")
    return drawing.dimension((0, -length / 3), (length, -length / 3), L, -1)


def punching_pyramid(d: Var, c: Var, C: Var, h_0: Var, N: Var) -> Drawing:
    r, top = d.value / 2, h_0.value
    edge, reach = -r - c.value, r + C.value
    cut = min(1, c.value / C.value)
    drawing = Drawing().box((edge, 0), (reach + 2 * r, top)).box((-r, 0), (r, -2 * r))
    drawing.shape([(-r, 0), (r, 0), (reach, top), (max(edge, -reach), top), (max(edge, -reach), top * cut)], "load")
    drawing.dimension((r, top), (reach, top), C).dimension((reach + 2 * r, top), (reach + 2 * r, 0), h_0)
    return drawing.dimension((edge, 0), (-r, 0), c, -1).force((0, -2 * r), 90, N)
