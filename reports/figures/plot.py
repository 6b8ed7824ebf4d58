"""Graphs."""

import math

import numpy as np

from calc.core.text import Json
from reports.content.blocks import text
from reports.figures.canvas import ACCENT, BLACK, EM, WHITE, Canvas, label_width
from reports.figures.shapes import XY
from reports.maths.nodes import Run
from reports.maths.numbers import number, rounded

_SHADE, _GRID = "#dbe6f0", "#d5d5d5"
_CURVE_COLOURS = (ACCENT, BLACK, "#8a4a12", "#5d5d5d")


def _round_numbers(low: float, high: float, most: int) -> list[float]:
    """Evenly spaced round numbers that cover the range in at most `most` steps."""
    if not high > low:
        return [low]
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    for step in (factor * power for factor in (1, 2, 2.5, 5, 10, 20)):
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        if last - first <= most:
            break
    return [n * step for n in range(first, last + 1)]


class _Scale:
    """One axis: round limits that hold the data, their ticks, and the way to millimetres."""

    def __init__(self, axis: Json, values: list[float], length: float, flipped: bool, lang: str) -> None:
        self.axis, self.length, self.flipped = axis, length, flipped
        self.ticks: list[tuple[float, Run]]
        known = [self._along(value) for value in values if value > 0 or not axis["log"]] or [0]
        low, high = min(known), max(known)
        if high - low <= 1e-9 * abs(high):
            low, high = low - (abs(low) / 2 or 1), high + (abs(high) / 2 or 1)
        if axis["ticks"]:
            low, high = low - (high - low) / 20, high + (high - low) / 20
            marks = [(self._along(at), value) for at, value in axis["ticks"] if low <= self._along(at) <= high]
        elif axis["log"]:
            steps = (1, 2, 5) if high - low < 2.5 else (1,)
            powers = range(math.floor(low) - 1, math.ceil(high) + 2)
            marks = [(power + math.log10(step), step * 10.0**power) for power in powers for step in steps]
            low, high = max(at for at, _ in marks if at <= low + 1e-9), min(at for at, _ in marks if at >= high - 1e-9)
            marks = [mark for mark in marks if low <= mark[0] <= high]
        else:
            marks = [(at, at) for at in _round_numbers(low, high, max(3, int(length / 12)))]
            low, high = marks[0][0], marks[-1][0]
        self.low, self.high = low, high
        self.ticks = [(self._to_paper(at), number(rounded(value, 8), lang)) for at, value in marks]

    def __call__(self, si: float) -> float:
        return self._to_paper(self._along(si) if si > 0 or not self.axis["log"] else self.low)

    def _along(self, si: float) -> float:
        value = si / (1 if self.axis["ticks"] else self.axis["size"])
        return math.log10(value) if self.axis["log"] else float(value)

    def _to_paper(self, along: float) -> float:
        share = (along - self.low) / (self.high - self.low)
        return self.length * (1 - share if self.flipped else share)

    @property
    def caption(self) -> Run:
        return list(self.axis["long" if label_width(self.axis["long"]) < self.length + 6 else "short"])


def _values(panel: Json, index: int) -> list[float]:
    name, values = "xy"[index], []
    for part in panel["parts"]:
        if part.get("axis", name) == name:
            values += [point[index] for point in part["points"]] + part.get(name + "s", [])
        if (part["part"] == "area" and part["to"] != name) or (part["part"] == "bars" and name == "x"):
            values.append(0)
    return values


def draw_plot(panel: Json, canvas: Canvas, room: XY) -> None:
    bars = [part for part in panel["parts"] if part["part"] == "bars"]
    names = max((label_width(label) for part in bars for label in part["labels"]), default=0)
    width = max(room[0] - max(names - 10, 0), 25)
    height = min(room[1], 7 * len(bars[0]["points"]) + 2) if bars else room[1]
    x = _Scale(panel["x"], _values(panel, 0), width, False, panel["lang"])
    y = _Scale(panel["y"], _values(panel, 1), height, panel["down"] or bool(bars), panel["lang"])
    if bars:
        y.low, y.high, y.ticks = -0.6 / y.axis["size"], (len(bars[0]["points"]) - 0.4) / y.axis["size"], []
    _frame(canvas, x, y)
    key: list[tuple[Run, str, str]] = []
    for part in panel["parts"]:
        points = [(x(px), y(py)) for px, py in part["points"]]
        kind = part["part"]
        label: Run = next(iter(part["labels"]), [])
        colour = _CURVE_COLOURS[part.get("colour", len(key)) % len(_CURVE_COLOURS)]
        if kind == "contours":
            _contours(canvas, part, x, y, panel["lang"])
        elif not points:
            continue
        elif kind == "bars":
            _bars(canvas, part, x, y, panel["lang"])
        elif kind == "rule":
            (px, py), across = points[0], part["axis"] == "y"
            canvas.line([(0, py), (width, py)] if across else [(px, 0), (px, height)], "dashed")
            inward = label_width(label) / 2 + 1
            canvas.label(label, (width - inward, py) if across else (px, height - 3), "above" if across else "right")
        elif kind in ("point", "label"):
            if kind == "point":
                canvas.dot(points[0], 0.9, WHITE)
                canvas.dot(points[0], 0.35)
            canvas.label(label, points[0], part["side"])
        else:
            style = part.get("style", "solid") if kind != "dots" else "dots"
            if kind == "area":
                feet = [(x(0), py) if part["to"] == "y" else (px, y(0)) for px, py in (points[-1], points[0])]
                canvas.polygon([*points, *feet], _SHADE + "b0", edge=0)
                canvas.line(feet, "thin")
            _trace(canvas, points, style, colour)
            key += [(label, style, colour)] * bool(label)
    _key(canvas, key, width)


def _trace(canvas: Canvas, points: list[XY], style: str, colour: str) -> None:
    if style != "dots":
        canvas.line(points, style, colour)
    for point in points if style == "dots" else ():
        canvas.dot(point, 0.55, colour)


def _frame(canvas: Canvas, x: _Scale, y: _Scale) -> None:
    width, height = x.length, y.length
    for at, label in x.ticks:
        canvas.line([(at, 0), (at, height)], "thin", _GRID, avoid=False)
        canvas.label(label, (at, -1), "below", movable=False, optional=True)
    for at, label in y.ticks:
        canvas.line([(0, at), (width, at)], "thin", _GRID, avoid=False)
        canvas.label(label, (0, at), "left", movable=False, optional=True)
    canvas.polygon([(0, 0), (width, 0), (width, height), (0, height)], "", edge=0.5)
    canvas.label(x.caption, (width / 2, -5.2), "below", movable=False)
    if y.ticks:
        margin = max(label_width(label) for _, label in y.ticks)
        canvas.label(y.caption, (-margin - 1.5, height / 2), "left", upright=label_width(y.caption) > 6, movable=False)


def _key(canvas: Canvas, entries: list[tuple[Run, str, str]], width: float) -> None:
    """Under the plot, where it can hide nothing."""
    left, level = 0.0, -13.0
    for label, style, colour in entries:
        length = label_width(label) + 13
        if left and left + length > width + 5:
            left, level = 0, level - 1.35 * EM
        _trace(canvas, [(left + 3.5, level)] if style == "dots" else [(left, level), (left + 7, level)], style, colour)
        canvas.label(label, (left + 7.5, level), "right", movable=False)
        left += length


def _bars(canvas: Canvas, part: Json, x: _Scale, y: _Scale, lang: str) -> None:
    for (value, row), label in zip(part["points"], part["labels"], strict=True):
        top, bottom, start, end = y(row - 0.3), y(row + 0.3), x(0), x(value)
        canvas.polygon([(start, top), (end, top), (end, bottom), (start, bottom)], _SHADE, edge=0.5, ink=ACCENT)
        canvas.label(label, (0, y(row)), "left", movable=False)
        amount = [*text(" "), *number(rounded(value / x.axis["size"]), lang)]
        inside = max(start, end) + label_width(amount) + 2 > x.length
        canvas.label(amount, (max(start, end), y(row)), "left" if inside else "right", movable=False)


def _contours(canvas: Canvas, part: Json, x: _Scale, y: _Scale, lang: str) -> None:
    from contourpy import contour_generator

    grid = np.ma.masked_invalid(np.array(part["grid"], dtype=float))
    if grid.ndim != 2 or min(grid.shape) < 2 or not grid.count():
        return
    generator = contour_generator([x(at) for at in part["xs"]], [y(at) for at in part["ys"]], grid)
    # The low end is what matters on a map of a safety factor, and its high end has no bound.
    for level in _round_numbers(grid.min(), np.percentile(grid.compressed(), 85), 8):
        for path in generator.lines(float(level)):
            points = [(float(px), float(py)) for px, py in np.asarray(path)]
            canvas.line(points, "thin", ACCENT, avoid=False)
            canvas.label(number(rounded(float(level), 6), lang), points[len(points) // 2], "centre", optional=True)
