"""Slopes in section. The water line is at the origin, and the sea on the left."""

import math
from collections.abc import Sequence

from calc.kit import Drawing, Operand, Plot, Var


def slope_levels(m: Var, dh: Var, h_run: Var, h_crest: Var, H_k: Var | None) -> Drawing:
    top, run = h_crest.value, m.value
    low = 1.1 * H_k.value if H_k else top / 2
    left, right = -run * 1.15 * low - top, run * top + top
    drawing = Drawing(stretch=max(1, round(run / 3))).water(left, 0, 0)
    drawing.ground([(-run * 1.15 * low, -1.15 * low), (run * top, top), (right, top)])
    drawing.line([(-run * low, -low), (run * top, top)], "bold").dimension((right, top), (right, 0), h_crest)
    reached = dh.value + h_run.value
    drawing.line([(left, dh), (run * dh.value, dh)], "dashed").line([(-top, reached), (run * reached, reached)], "thin")
    drawing.dimension((-top, dh), (-top, reached), h_run, 0).label((left, dh), dh, "above")
    return drawing.dimension((-run * H_k.value, -H_k), (-run * H_k.value, 0), H_k, 0) if H_k else drawing


def pressure_on_slope(
    m: Var, z2: Var, distances: Sequence[Var], ordinates: Sequence[Var], reach: Var | None
) -> Drawing:
    angle = math.atan(1 / m.value)
    centre = -z2.value / math.sin(angle)
    l1, l2, l3, l4 = (distance.value for distance in distances)
    peak, middle, low = ordinates

    def place(along: float) -> tuple[float, float]:
        return along * math.cos(angle), along * math.sin(angle)

    points: list[tuple[float, Operand]] = [
        (centre - l4, low),
        (centre - l3, middle),
        (centre, peak),
        (centre + l1, middle.value),
        (centre + l2, low.value),
    ]
    if reach is not None and reach.value / math.sin(angle) > centre + l2:
        points.append((reach.value / math.sin(angle), 0))
    ends = place(points[0][0] - l3), place(points[-1][0] + l3)
    drawing = Drawing().ground(ends).water(ends[0][0], 0, 0)
    return drawing.diagram([(place(along), p) for along, p in points], 90 + math.degrees(angle), l4).point(
        place(centre), z2, "below"
    )


def slab_uplift(slabs: Sequence[tuple[Var, Var, Var]]) -> Plot:
    ordered = sorted(slabs, key=lambda slab: slab[0].value)
    plot = Plot(("x", "m"), ("p_up", "tf/m2"))
    return plot.area([(edge, p) for x, length, p in ordered for edge in (x - length, x)], to="x")
