"""Sections and plans, to scale."""

import math
from itertools import pairwise

from calc.core.text import Json
from reports.figures.canvas import ACCENT, WHITE, Canvas, label_width
from reports.figures.shapes import XY
from reports.maths.nodes import Run

_FILLS = {
    "concrete": ("#cfcfcf", ""),
    "steel": ("#555555", ""),
    "soil": ("#f4eee2", "falling"),
    "sand": ("#fbf4d9", "dots"),
    "clay": ("#efe4d8", "rising"),
    "stone": ("#eeeeee", "rings"),
    "water": ("#e4f0f8", ""),
    "ice": ("#edf6fb", "crossed"),
    "load": ("#dbe6f0", ""),
    "none": ("", ""),
}
_ARROW = 10.0  # mm
_DIMENSION_STEP = 6.0


def _side(dx: float, dy: float) -> str:
    return ("right" if dx > 0 else "left") if abs(dx) > abs(dy) else ("above" if dy > 0 else "below")


def _between(start: XY, end: XY, share: float) -> XY:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def draw_to_scale(panel: Json, canvas: Canvas, room: XY) -> None:
    every = [point for part in panel["parts"] for point in part["points"] + part.get("tips", [])] or [[0, 0]]
    xs, ys = [x for x, _ in every], [y * panel["stretch"] for _, y in every]
    spans = (max(xs) - min(xs), max(ys) - min(ys))
    scale = min((size / span for size, span in zip(room, spans, strict=True) if span > 0), default=1)

    def paper(points: list[list[float]]) -> list[XY]:
        return [((x - min(xs)) * scale, (y * panel["stretch"] - min(ys)) * scale) for x, y in points]

    for part in panel["parts"]:
        if part["points"]:
            on_paper = {**part, "tips": paper(part.get("tips", [])), "label": next(iter(part["labels"]), [])}
            PARTS[part["part"]](canvas, paper(part["points"]), on_paper)


def _shape(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.polygon(points, *_FILLS[part["fill"]], edge={"water": 0, "concrete": 0.9}.get(part["fill"], 0.5))
    xs, ys = zip(*points, strict=True)
    canvas.label(part["label"], ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2), "centre")


def _line(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.line(points, part["style"])
    middle = _between(points[(len(points) - 1) // 2], points[len(points) // 2], 0.5)
    steep = abs(points[-1][1] - points[0][1]) > abs(points[-1][0] - points[0][0])
    canvas.label(part["label"], middle, "right" if steep else "above")


def _ground(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.line(points)
    ahead = 1.0
    for start, end in pairwise(points):
        length, angle = math.dist(start, end), math.atan2(end[1] - start[1], end[0] - start[0]) - 2.36
        while ahead < length:
            x, y = _between(start, end, ahead / length)
            canvas.line([(x, y), (x + 1.8 * math.cos(angle), y + 1.8 * math.sin(angle))], "thin")
            ahead += 1.8
        ahead -= length


def _water(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.line(points, "solid", ACCENT)
    x, y = _between(points[0], points[1], 0.15)
    canvas.polygon([(x, y), (x - 1.2, y + 2), (x + 1.2, y + 2)], WHITE, edge=0.5, ink=ACCENT)
    for depth, half in ((0.7, 2.2), (1.4, 1.4), (2.1, 0.6)):
        canvas.line([(x - half, y - depth), (x + half, y - depth)], "thin", ACCENT)
    canvas.label(part["label"], (x + 1, y + 2.2), "right")


def _diagram(canvas: Canvas, base: list[XY], part: Json) -> None:
    tips: list[XY] = part["tips"]
    canvas.polygon([*base, *reversed(tips)], _FILLS["load"][0], edge=0.7, ink=ACCENT)
    ahead = 0.0
    for (start, end), (first, last) in zip(pairwise(base), pairwise(tips), strict=True):
        length = math.dist(start, end)
        while ahead < length:
            canvas.line([_between(start, end, ahead / length), _between(first, last, ahead / length)], "thin", ACCENT)
            ahead += 1.6
        ahead -= length
    far, foot = max(zip(tips, base, strict=True), key=lambda pair: math.dist(*pair))
    labels: list[Run] = list(part["labels"])
    for index, (start, tip) in enumerate(zip(base, tips, strict=True)):
        outer, inner = (tip, start) if math.dist(tip, start) > 0.01 else (far, foot)
        # A level step is labelled once, at its middle.
        if index + 1 < len(labels) and labels[index + 1] == labels[index]:
            tip, labels[index + 1] = _between(tip, tips[index + 1], 0.5), []
        canvas.label(labels[index], tip, _side(outer[0] - inner[0], outer[1] - inner[1]), optional=len(base) > 6)


def _force(canvas: Canvas, points: list[XY], part: Json) -> None:
    angle, (x, y) = math.radians(part["towards"]), points[0]
    outward = 1 if part["pull"] else -1
    dx, dy = outward * _ARROW * math.cos(angle), outward * _ARROW * math.sin(angle)
    tail, head = ((x, y), (x + dx, y + dy))[::outward]
    canvas.line([tail, _between(tail, head, 0.8)], "bold")
    canvas.arrowhead(head, angle, 3.2)
    canvas.label(part["label"], (x + dx, y + dy), _side(dx, dy))


def _moment(canvas: Canvas, points: list[XY], part: Json) -> None:
    (x, y), radius = points[0], 5.0
    turns = [math.radians(10 + 8 * n) for n in range(21)][:: -1 if part["clockwise"] else 1]
    arc = [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]
    canvas.line(arc[:-2], "solid")
    canvas.arrowhead(arc[-1], math.atan2(arc[-1][1] - arc[-5][1], arc[-1][0] - arc[-5][0]), 2.8)
    canvas.label(part["label"], (x, y + radius), "above")


def _dimension(canvas: Canvas, points: list[XY], part: Json) -> None:
    start, end = points
    length = math.dist(start, end)
    if length < 0.05:
        return
    left = ((start[1] - end[1]) / length, (end[0] - start[0]) / length)
    offset = part["offset"] * _DIMENSION_STEP
    ends = [(x + left[0] * offset, y + left[1] * offset) for x, y in points]
    beyond = math.copysign(1.2, offset)
    for point, (x, y) in zip(points, ends, strict=True):
        canvas.line([point, (x + left[0] * beyond, y + left[1] * beyond)], "thin")
        canvas.line([(x - 0.9, y - 0.9), (x + 0.9, y + 0.9)], "solid")
    canvas.line(ends, "thin")
    vertical = abs(left[0]) > 0.9
    upright = vertical and label_width(part["label"]) < length - 2
    side = "left" if upright else _side(left[0] * beyond, left[1] * beyond) if vertical else "above"
    canvas.label(part["label"], _between(ends[0], ends[1], 0.5), side, upright=upright)


def _label(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.label(part["label"], points[0], part["side"])


def _point(canvas: Canvas, points: list[XY], part: Json) -> None:
    canvas.dot(points[0], 0.7)
    _label(canvas, points, part)


PARTS = {
    "shape": _shape,
    "line": _line,
    "ground": _ground,
    "water": _water,
    "diagram": _diagram,
    "force": _force,
    "moment": _moment,
    "dimension": _dimension,
    "label": _label,
    "point": _point,
}
