"""Sections and diagrams of strip footings."""

from collections.abc import Callable, Sequence

from calc.kit import Drawing, Expr, Plot, Point, Q, Var


def footing_outline(b: float, depth: float, x: float = 0, top: float = 0.15) -> Sequence[Point]:
    """A slab under a wall that stands `top` above the ground. The thicknesses of both are schematic."""
    wall, ledge = min(0.2, b / 4), -depth + min(0.3, max(depth, top) / 2)
    half = [(wall, top), (wall, ledge), (b / 2, ledge), (b / 2, -depth)]
    return [(x + dx, y) for dx, y in half] + [(x - dx, y) for dx, y in reversed(half)]


def load_parts(parts: Sequence[Var]) -> Plot:
    return Plot(("load_axis", "kN/m"), ("part_axis", "")).bars((f"part_{n}", part) for n, part in enumerate(parts, 1))


def load_steps(L: Var, N_max: Var, N_min: Var, means: Sequence[Var]) -> Drawing:
    length, size = L.value, L.value / 4
    drawing = Drawing().box((0, -length / 30), (length, 0)).diagram([((0, 0), N_max), ((length, 0), N_min)], 90, size)
    step, heights = length / len(means), [mean.value / N_max.value * size for mean in means]
    drawing.line([((n + end) * step, y) for n, y in enumerate(heights) for end in (0, 1)], "dashed")
    if len(means) <= 4:
        for n, mean in enumerate(means):
            drawing.label(((n + 0.5) * step, -length / 30), mean, "below")
    return drawing.dimension((0, -length / 30), (length, -length / 30), L, -2)


def wind_profile(bands: Sequence[tuple[Var, Var]]) -> Plot:
    """Each band is its top and its pressure."""
    bottoms = [0, *(top.value for top, _ in bands)]
    steps = [(q, z) for bottom, (top, q) in zip(bottoms, bands, strict=False) for z in (bottom, top.value)]
    plot = Plot(("q_c", "kPa"), ("height_axis", "m")).area(steps)
    if len(bands) <= 6:
        for bottom, (top, q) in zip(bottoms, bands, strict=False):
            plot.label((q, (bottom + top.value) / 2), q, "left")
    return plot


def wall_plan(walls: Sequence[tuple[float, float, float]], x_c: Var) -> Drawing:
    """Each wall is its centre and its sizes along and across the wind."""
    left, right = min(x - dx / 2 for x, dx, _ in walls), max(x + dx / 2 for x, dx, _ in walls)
    half = max((right - left) / 4, *(dy / 2 for _, _, dy in walls))
    along = [number for number, (_, dx, dy) in enumerate(walls, 1) if dx > dy]
    drawing = Drawing()
    for number, (x, dx, dy) in enumerate(walls, 1):
        y = half * (2 * (along.index(number) + 1) / (len(along) + 1) - 1) if number in along else 0
        drawing.box((x - dx / 2, y - dy / 2), (x + dx / 2, y + dy / 2)).label((x, y + dy / 2), number, "above")
    drawing.line([(x_c, half), (x_c, -1.15 * half)], "axis").label((x_c, -1.15 * half), x_c, "below")
    return drawing.force((left - half / 10, 0), 0, "wind_arrow")


def frost_section(H_n: Var, H_f: Var, depth: Var, water: Var | None) -> Drawing:
    drawing = Drawing().ground([(-3, 0), (3, 0)]).shape(footing_outline(1.2, depth.value, top=0.4))
    for level, x, style in ((H_n, -2.6, "dotted"), (H_f, -1.5, "dashed")):
        drawing.line([(x, -level), (-0.7, -level)], "dashed" if style == "dashed" else "dotted")
        drawing.dimension((x, -level), (x, 0), level, 0)
    drawing.line([(0.6, -depth), (1.5, -depth)], "thin").dimension((1.5, 0), (1.5, -depth), depth, 0)
    if water and water.value < 3 * max(depth.value, H_n.value):
        drawing.water(-3, 3, -water, water)
    return drawing


def stepped_footings(a: Var, dh: Var, dh_max: Var) -> Drawing:
    b, depth = 1.2, 0.8
    drawing = Drawing().line([(0, -depth), (a.value + b, -depth)], "thin").shape(footing_outline(b, depth, -b / 2))
    drawing.shape(footing_outline(b, depth + dh.value, a.value + b / 2))
    limit = -depth - dh_max.value
    drawing.line([(0, -depth), (a, limit)], "dashed").line([(-b, limit), (a, limit)], "thin")
    drawing.dimension((0, -depth), (a, -depth), a, 2)
    drawing.dimension((a.value + b, -depth), (a.value + b, -depth - dh.value), dh)
    return drawing.dimension((-b, -depth), (-b, limit), dh_max, -1)


def footing_section(b: Var, h: Var, basement: tuple[Var, Var, Var] | None, pressure: Var) -> Drawing:
    """A basement, on the right, is the soil above the base, the floor, and the depth to the floor."""
    half, wall = b.value / 2, min(0.2, b.value / 4)
    side = half + max(0.6, h.value / 3)
    drawing = Drawing().ground([(-side, 0), (-wall if basement else side, 0)])
    if basement:
        h_1, h_2, d_basement = basement
        floor = -d_basement.value
        drawing.box((wall, -h), (side, floor - h_2.value), "soil").box((wall, floor - h_2.value), (side, floor))
        drawing.dimension((side, 0), (side, floor), d_basement).label((side, (floor - h.value) / 2), h_1, "right")
        drawing.label(((wall + side) / 2, floor), h_2, "above")
    drawing.shape(footing_outline(b.value, h.value, top=0.4)).dimension((-side, -h), (-side, 0), h)
    drawing.line([(-side, -h), (-half, -h)], "thin")
    size = max(b.value, h.value) / 6
    drawing.diagram([((-half, -h), pressure.value), ((0, -h), pressure), ((half, -h), pressure.value)], 270, size)
    return drawing.dimension((-half, -h.value - size), (half, -h.value - size), b, -2)


def pressure_curves(capacity: Callable[[Expr], Expr], demand: Callable[[Expr], Expr], b_req: Var, b: Var) -> Plot:
    low, high = 0.7 * min(b_req.value or b.value, b.value), 1.4 * max(b_req.value, b.value)
    widths = [Q(low + (high - low) * n / 30, "m") for n in range(31)]
    plot = Plot(("b", "m"), ("pressure_axis", "kPa"))
    plot.curve([(x, capacity(x)) for x in widths], "capacity_curve")
    plot.curve([(x, demand(x)) for x in widths], "demand_curve", "dashed")
    return plot.point((b_req, capacity(b_req)), b_req, "left").rule("x", b, b)


def settlement_profile(points: Sequence[tuple[Var, Var]], offsets: Sequence[Var], f: Var) -> Plot:
    """`offsets` are the distances of the inner points below the chord."""
    plot = Plot(("x", "m"), ("S", "cm"), down=True).curve(points).dots(points)
    (x, S), offset = max(zip(points[1:-1], offsets, strict=True), key=lambda pair: abs(pair[1].value))
    plot.curve([(x, S), (x, S - offset)], style="bold").label((x, S - offset / 2), f, "right")
    return plot.curve([points[0], points[-1]], "chord", "dashed")


def slab_section(B: Var, wall: Var, h: Var, h0: Var, A_k: Var, pressure: Var) -> Drawing:
    half, face, steel, top = B.value / 2, wall.value / 2, h.value - h0.value, 2 * h.value
    drawing = Drawing().box((-half, 0), (half, h)).box((-face, h), (face, top), "stone")
    drawing.line([(-0.97 * half, steel), (0.97 * half, steel)], "bold")
    reach = min(h0.value, A_k.value)
    for side in (-1, 1):
        drawing.line([(side * face, h), (side * (face + reach), h.value - reach)], "dashed")
    size = half / 6
    drawing.diagram([((-half, 0), pressure.value), ((0, 0), pressure), ((half, 0), pressure.value)], 270, size)
    drawing.dimension((face, h), (half, h), A_k).dimension((-face, top), (face, top), wall)
    return drawing.dimension((-half, 0), (-half, h), h).dimension((-half, -size), (half, -size), B, -2)


def slab_moments(A_k: Var, M: Var, cut_off: tuple[Var, Var, Var] | None) -> Plot:
    curve = [(A_k.value * n / 20, M.value * (n / 20) ** 2) for n in range(21)]
    plot = Plot(("edge_axis", "m"), ("moment_axis", "kN*m")).area(curve, to="x").point((A_k, M), M, "left")
    if cut_off:
        M_rest, x_theory, x_cut = cut_off
        plot.rule("y", M_rest, M_rest).rule("x", x_cut, x_cut)
        plot.point((x_theory, M.value * (x_theory.value / A_k.value) ** 2), x_theory)
    return plot
