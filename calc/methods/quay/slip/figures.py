"""The critical circle in its ground, and the map of the factor over the centres tried."""

import math

import numpy as np

from calc.kit import Drawing, Fill, Plot, Var
from calc.methods.quay.slip.critical_arc import Arc, Circle
from calc.methods.quay.slip.search import Survey
from calc.methods.quay.slip_inputs import Site

MAP_SIZE = 60  # centres a side; a finer grid is thinned


def _ground(drawing: Drawing, site: Site, left: float, right: float, bottom: float) -> None:
    bed, top = site.y_bed.value, site.y_ground.value
    for layer in site.layers:
        low = bottom if layer is site.layers[-1] else max(layer.y_bottom.value, bottom)
        if low >= top:
            break
        fill: Fill = "sand" if layer.c == 0 else "clay" if layer.number % 2 else "soil"
        if top > bed:
            drawing.box((0, top), (right, max(low, bed)), fill)
        if low < bed:
            drawing.box((left, min(top, bed)), (right, low), fill)
        drawing.label((right, (top + low) / 2), layer.number, "right")
        top = low
    for block in site.blocks:
        x_left, x_right = max(block.x_left.value, left), min(block.x_right.value, right)
        if x_left < x_right and block.y_top.value > bottom:
            corner = (x_left, max(block.y_bottom.value, bottom))
            fill = "concrete" if block.rigid else "stone" if block.gamma > 0 else "water"
            drawing.box(corner, (x_right, block.y_top), fill)
    if site.y_water > site.y_bed:
        drawing.water(left, 0, site.y_water)


def _surcharge(drawing: Drawing, site: Site, start: float, end: float, size: float) -> None:
    peak, near = max((strip.q.value for strip in site.surcharge), default=0), 0.0
    for strip in site.surcharge:
        ends = max(near, start), min(strip.x_end.value, end)
        if ends[0] < ends[1] and strip.q > 0:
            drawing.diagram([((x, site.y_ground), strip.q) for x in ends], 90, size, peak)
        near = strip.x_end.value


def slip_section(site: Site, circle: Circle, arc: Arc, anchored: bool) -> Drawing:
    """The reaction of the tie is drawn only if it counts on this circle."""
    x, y, R = (item.value for item in circle)
    ground = site.y_ground.value

    def at(alpha: float) -> tuple[float, float]:
        return x + R * math.sin(alpha), y - R * math.cos(alpha)

    path = [at(piece.start.value + n * piece.step.value) for piece in arc.pieces for n in range(piece.slices)]
    path.append(at(arc.pieces[-1].end.value))
    (start, _), (end, _) = path[0], path[-1]
    margin = (end - start) / 8
    drawing = Drawing()
    _ground(drawing, site, start - margin, end + margin, min(level for _, level in path) - margin / 1.5)
    _surcharge(drawing, site, arc.x_M.value, end, margin / 2)
    for number, piece in enumerate(arc.pieces, 1):
        edge = at(piece.end.value)
        drawing.line([edge, (edge[0], site.y_bed if edge[0] < 0 else ground)], "thin")
        if piece.slices > 4:
            drawing.label(at((piece.start.value + piece.end.value) / 2), number, "above")
    drawing.line([*path, (end, ground)], "bold").line([(x, y), path[0]], "dashed")
    if site.R_a != 0:
        plate = min(site.x_plate.value, end + margin)
        drawing.line([(0, site.y_a), (plate, site.y_a)], "solid")
        if plate == site.x_plate.value:
            drawing.point((plate, site.y_a))
        if anchored:
            drawing.force((plate, site.y_a), 0, site.R_a, pull=True)
    return drawing.point((x, y), circle.R, "above")


def factor_map(grid: Survey, circle: Circle, k_min: Var) -> Plot:
    rows, columns = (np.linspace(0, n - 1, min(n, MAP_SIZE)).round().astype(int) for n in grid.k.shape[:2])
    least = grid.k.min(axis=-1)[np.ix_(rows, columns)]
    plot = Plot(("x_c", "m"), ("y_c", "m")).contours(grid.xs[columns], grid.ys[rows], least)
    return plot.point((circle.x, circle.y), k_min)
