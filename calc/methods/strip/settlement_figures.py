"""The stress diagrams under a footing, and the plan of its neighbours."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.kit import Caption, Drawing, Expr, Fill, Var
from calc.methods.ground.strata import Stratum
from calc.methods.strip.figures import footing_outline
from calc.methods.strip.stresses import Patch


class Level(NamedTuple):
    """The base, or the bottom of a slice in the layer of this number."""

    z: Expr
    p_z: Var
    p_bz: Var
    layer: int | None


def stress_diagrams(
    b: Var,
    depth: Var,
    strata: Sequence[Stratum[Any]],
    moduli: Mapping[int, Var],
    levels: Sequence[Level],
    z_c: Var,
    cut_off: float,
) -> Drawing:
    base, end = -depth.value, -depth.value - z_c.value
    unit = max(-end, 2 * b.value) / 10
    left, right, bottom = -8.5 * unit, 8.5 * unit, end - unit
    drawing = Drawing().ground([(left, 0), (right, 0)])
    column: list[tuple[float, float, Fill, Caption]] = []
    for stratum in (stratum for stratum in strata if -stratum.top.value > bottom):
        caption = moduli.get(stratum.number, stratum.number)
        column.append((-stratum.top.value, max(-stratum.bottom.value, bottom), "soil", caption))
        if -stratum.bottom.value > bottom:
            drawing.line([(left, -stratum.bottom.value), (right - unit, -stratum.bottom.value)], "dotted")
    drawing.soil_column(left, left + 0.7 * unit, column)
    drawing.shape(footing_outline(b.value, depth.value))

    # The diagrams share one scale. Only ends and boundaries of layers are labelled, if they are far enough apart.
    peak, size = max(max(level.p_z.value, level.p_bz.value) for level in levels), 4.5 * unit
    heights = [base - level.z.value for level in levels]
    labelled = [0]
    for n in range(1, len(levels) - 1):
        clear = min(heights[labelled[-1]] - heights[n], heights[n] - end) > unit / 2
        if clear and levels[n].layer != levels[n + 1].layer:
            labelled.append(n)
    labelled.append(len(levels) - 1)
    for stresses, towards in (([level.p_bz for level in levels], 180), ([level.p_z for level in levels], 0)):
        ordinates = [((0, heights[n]), p if n in labelled else p.value) for n, p in enumerate(stresses)]
        drawing.diagram(ordinates, towards, size, peak)
    limit = [(cut_off * level.p_bz.value / peak * size, y) for level, y in zip(levels, heights, strict=True)]
    drawing.line(limit, "dashed").line([(0, base), (0, bottom)], "axis")
    drawing.line([(left, end), (right, end)], "solid").label((right / 2, end - unit / 4), "depth_limit", "below")
    drawing.line([(0, base), (right, base)], "thin")
    drawing.dimension((right, 0), (right, base), depth, 0).dimension((right, base), (right, end), z_c, 0)
    return drawing.dimension((-b.value / 2, 0), (b.value / 2, 0), b, 1.2)


def neighbour_plan(b: Var, l: Var | None, patches: Sequence[Patch]) -> Drawing:
    """Endless strips are cut off a little beyond the other footings."""
    spans = [abs(edge.value) for patch in patches for edge in patch.ys or ()]
    across = max(abs(edge.value) for patch in patches for edge in patch.xs)
    reach = 1.15 * max([*spans, l.value / 2 if l else 0, across / 3, b.value])
    half = l.value / 2 if l else reach
    drawing = Drawing().box((-b.value / 2, -half), (b.value / 2, half))
    for number, patch in enumerate(patches, 1):
        low, high = (edge.value for edge in patch.ys) if patch.ys else (-reach, reach)
        drawing.box((patch.xs[0], low), (patch.xs[1], high), "none", number)
    for x in (-b.value / 2, b.value / 2):
        drawing.line([(x, -half), (x, -reach)], "thin")
    return drawing.point((0, 0)).dimension((-b.value / 2, -reach), (b.value / 2, -reach), b, -1)
