"""Shore works in section. The sea is on the left."""

import math
from collections.abc import Sequence

from calc.kit import Drawing, Expr, Plot, Var, maximum
from calc.methods.wave_theory.diagram import Diagram


def breakwater_section(
    H: Var, base: Var, crest: Var, depths: tuple[Var, Var, Var], pressures: tuple[Var, Var, Var]
) -> Drawing:
    (z1, z2, z4), (p1, p2, p3), depth = depths, pressures, H.value
    left, greatest = -base.value - depth / 2, max(p.value for p in pressures)
    drawing = Drawing().ground([(left, -H), (1.3 * depth, -H)]).line([(left, 0), (1.3 * depth, 0)], "axis")
    drawing.water(left, -crest, -z2, z2).water(0, 1.3 * depth, z4, z4).shape(
        [(-base, -H), (-crest, -z1), (0, -z1), (0, -H)]
    )
    middle = [((0, -z2), p2)] if z1 < z2 else []
    drawing.diagram([((0, -z1), p1), *middle, ((0, -H), p3)], 0, depth / 2, greatest)
    drawing.diagram([((-base, -H), 0), ((0, -H), p3.value)], 270, depth / 2, greatest)
    return drawing.diagram([((-crest, -z1), 0), ((0, -z1), p1.value)], 90, depth / 2, greatest)


def sea_wall_section(name: str, diagram: Diagram) -> Drawing:
    top, base = -diagram.points[0][0].value, -diagram.points[-1][0].value
    height = top - base or 1
    drawing = (
        Drawing(name).box((0, top), (height / 3, base)).water(-height, 0, 0).ground([(-height, base), (height, base)])
    )
    face, towards = (0, 180) if name == "blow" else (height / 3, 0)
    if any(p.value for _, p in diagram.points):
        drawing.diagram([((face, -z), p) for z, p in diagram.points], towards, height / 2.5)
    return drawing


def curved_face(pieces: Sequence[tuple[Var, Var]], pressures: Sequence[Var]) -> Drawing:
    points = [(0.0, 0.0)]
    for dz, beta in pieces:
        points.append((points[-1][0] + dz.value * math.tan(beta.value), points[-1][1] + dz.value))
    height = points[-1][1]
    back = max(x for x, _ in points) + height / 5
    drawing = Drawing().shape([*points, (back, height), (back, 0)])
    for low, high, (_, beta), p in zip(points, points[1:], pieces, pressures, strict=False):
        drawing.diagram([(low, p), (high, p.value)], 180 - math.degrees(beta.value), height / 4, maximum(pressures))
    return drawing


def groyne_views(a: Var, S: Var, height: Expr, alpha: Var, outer: Var, shadow: Var) -> list[Drawing]:
    reach, far = 0.6 * S.value, -a.value - 0.6 * S.value
    dx, dy = reach * math.sin(alpha.value), reach * math.cos(alpha.value)
    plan = Drawing().box((0, 0), (a, S)).dimension((a, S), (a, 0), S).dimension((0, 0), (a, 0), a, -1)
    plan.line([(far - dx, S.value / 2 + dy), (far + dx, S.value / 2 - dy)], "bold", ["front", alpha])
    plan.force((far, S.value / 2), math.degrees(alpha.value), pull=True)
    section, size = Drawing().box((0, 0), (a, height)), a.value / 2
    section.diagram([((0, 0), outer), ((0, height), outer.value)], 180, size, outer)
    section.diagram([((a, 0), shadow), ((a, height), shadow.value)], 0, size, outer)
    return [plan, section.diagram([((0, 0), outer.value), ((a, 0), shadow.value)], 270, size, outer)]


def bank_diagram(name: str, diagram: Diagram) -> Plot:
    points = [(p, z) for z, p in diagram.points]
    greatest = max(points, key=lambda point: point[0].value)
    return Plot(("p_axis", "tf/m2"), ("z_axis", "m"), name, down=True).area(points).point(greatest, greatest[0], "left")
