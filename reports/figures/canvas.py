"""A sheet of paper in millimetres, whose labels step out of each other's way."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from reports.figures.shapes import POINT, XY, Lettering, Path, hatching
from reports.maths.measure import SCRIPT, text_width
from reports.maths.nodes import Power, Run, Symbol, italic_runs, plain

Area = tuple[float, float, float, float]  # left, bottom, right, top
TYPE_SIZE = 9  # pt
EM = TYPE_SIZE * POINT
BLACK, WHITE, ACCENT = "#000000", "#ffffff", "#1d4f7c"
# The pen and its dashes, in points.
LINES = {
    "solid": (0.9, ()),
    "bold": (1.6, ()),
    "thin": (0.35, ()),
    "dashed": (0.7, (3.5, 1.75)),
    "dotted": (0.9, (0.9, 1.8)),
    "axis": (0.4, (5.6, 1.2, 0.6, 1.2)),
}
_SIDES = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1), "centre": (0, 0)}


def _pieces(run: Run) -> tuple[list[tuple[str, bool, float, float, float]], float]:
    """Each stretch of a label as (text, italic, size, x, y) in em, and the whole width."""
    pieces: list[tuple[str, bool, float, float, float]] = []
    x = 0.0

    def put(runs: Iterable[tuple[str, bool]], start: float, rise: float) -> float:
        size = SCRIPT if rise else 1
        for text, italic in runs:
            if pieces and not rise and pieces[-1][1:3] == (italic, 1):
                pieces[-1] = (pieces[-1][0] + text, *pieces[-1][1:])
            else:
                pieces.append((text, italic, size, start, rise))
            start += text_width(text, "italic" if italic else "regular") * size
        return start

    for node in run:
        if isinstance(node, Symbol):
            x = put(italic_runs(node.base), x, 0)
            x = max(put(italic_runs(node.sub, True), x, -0.2), put(italic_runs(node.sup, True), x, 0.4))
        elif isinstance(node, Power):
            x = put([(plain(node.exponent), False)], put([(plain([node.base]), False)], x, 0), 0.4)
        else:
            x = put([(plain([node]), False)], x, 0)
    return pieces, x


def label_width(run: Run) -> float:
    return _pieces(run)[1] * EM


@dataclass
class _Label:
    run: Run
    at: XY
    side: str
    upright: bool
    movable: bool
    optional: bool


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[Path | Lettering] = []
        self._extent: list[XY] = []
        self._ink: list[XY] = []  # points along the lines, which labels would rather not cover
        self._labels: list[_Label] = []
        self._taken: list[Area] = []

    def line(self, points: Sequence[XY], style: str = "solid", colour: str = BLACK, *, avoid: bool = True) -> None:
        self.shapes.append(Path([points], colour, *LINES[style]))
        self._note(points, avoid)

    def polygon(self, points: Sequence[XY], colour: str, hatch: str = "", edge: float = 0.7, ink: str = BLACK) -> None:
        self.shapes.append(Path([points], ink if edge else "", edge, fill=colour, closed=True))
        self.shapes += hatching(points, hatch, colour) if hatch else []
        self._note([*points, points[0]], edge > 0)

    def dot(self, at: XY, radius: float, colour: str = BLACK) -> None:
        ring = [
            (at[0] + radius * math.cos(n * math.pi / 8), at[1] + radius * math.sin(n * math.pi / 8)) for n in range(16)
        ]
        self.shapes.append(Path([ring], BLACK, 0.6, fill=colour, closed=True))
        self._note([(at[0] - radius, at[1] - radius), (at[0] + radius, at[1] + radius)], True)

    def arrowhead(self, tip: XY, angle: float, length: float, colour: str = BLACK) -> None:
        barbs = [
            (tip[0] - length * math.cos(angle + turn), tip[1] - length * math.sin(angle + turn))
            for turn in (0.24, -0.24)
        ]
        self.polygon([tip, *barbs], colour, edge=0.2, ink=colour)

    def label(
        self, run: Run, at: XY, side: str, *, upright: bool = False, movable: bool = True, optional: bool = False
    ) -> None:
        """`upright` runs it up the page. An `optional` one is dropped if there is no room near its point."""
        if run:
            self._labels.append(_Label(run, at, side, upright, movable, optional))

    def place_labels(self) -> None:
        ink = np.array(self._ink or [(math.inf, math.inf)])
        for label in sorted(self._labels, key=lambda label: (label.movable, label.optional)):
            self._place(label, ink)
        self._labels.clear()

    @property
    def bounds(self) -> Area:
        xs, ys = zip(*(self._extent or [(0, 0)]), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def size(self) -> XY:
        """With a millimetre's margin."""
        left, bottom, right, top = self.bounds
        return right - left + 2, top - bottom + 2

    def _note(self, points: Sequence[XY], avoid: bool) -> None:
        self._extent += points
        for (x1, y1), (x2, y2) in pairwise(points) if avoid else ():
            count = min(int(math.hypot(x2 - x1, y2 - y1)) + 1, 300)
            self._ink += [(x1 + (x2 - x1) * n / count, y1 + (y2 - y1) * n / count) for n in range(count)]

    def _place(self, label: _Label, ink: Any) -> None:
        pieces, length = _pieces(label.run)
        width, height = (EM * 1.05, length * EM) if label.upright else (length * EM, EM * 1.05)

        def area(dx: float, dy: float, shift: XY = (0, 0)) -> Area:
            x, y = label.at[0] + dx * (width / 2 + 1) + shift[0], label.at[1] + dy * (height / 2 + 0.7) + shift[1]
            return x - width / 2, y - height / 2, x + width / 2, y + height / 2

        def clashes(box: Area) -> int:
            return sum(
                box[0] < r + 0.5 and box[2] > l - 0.5 and box[1] < t and box[3] > b for l, b, r, t in self._taken
            )

        def cost(option: tuple[float, Area]) -> float:
            detour, box = option
            covered = ((ink[:, 0] > box[0]) & (ink[:, 0] < box[2]) & (ink[:, 1] > box[1]) & (ink[:, 1] < box[3])).sum()
            return detour + 100 * clashes(box) + 0.6 * min(int(covered), 14)

        dx, dy = _SIDES[label.side]
        options = [(0.0, area(dx, dy))]
        if label.movable:
            reach = (1,) if label.optional else (1, 2, 3, 4)
            options += [
                (1.5 + 3 * (n - 1), area(dx, dy, (0, sign * (n - 0.4) * EM * 1.15))) for n in reach for sign in (1, -1)
            ]
            turns = [(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1) if (x or y) and not label.optional]
            options += [(2 + 1.2 * math.hypot(x - dx, y - dy), area(x, y)) for x, y in turns]
        _, box = min(options, key=cost)
        if label.optional and clashes(box):
            return
        left, bottom, right, top = box
        nearest = (min(max(label.at[0], left), right), min(max(label.at[1], bottom), top))
        if math.dist(nearest, label.at) > 4:
            self.line([label.at, nearest], "thin", avoid=False)
        self._taken.append(box)
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        if label.movable:
            self.shapes.append(Path([corners], fill=WHITE, closed=True))
        self._extent += corners
        for text, italic, size, along, rise in pieces:
            # Leading spaces would be dropped from the SVG.
            along += text_width(text[: len(text) - len(text.lstrip())]) * size
            x, y = along * EM, (rise + 0.27) * EM
            where = (right - y, bottom + x) if label.upright else (left + x, bottom + y)
            self.shapes.append(Lettering(text.strip(), where, TYPE_SIZE * size, italic, label.upright))
