"""A sheet of paper in millimetres, drawn by Matplotlib, whose labels step out of each other's way."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

import templates
from reports.maths.measure import SCRIPT, text_width
from reports.maths.nodes import Power, Run, Symbol, italic_runs, plain

XY = tuple[float, float]
Area = tuple[float, float, float, float]  # left, bottom, right, top
TYPE_SIZE = 9  # pt
EM = TYPE_SIZE * 25.4 / 72  # mm
ACCENT = "#1d4f7c"
LINES: dict[str, dict[str, Any]] = {
    "solid": {"linewidth": 0.9},
    "bold": {"linewidth": 1.6},
    "thin": {"linewidth": 0.35},
    "dashed": {"linewidth": 0.7, "linestyle": (0, (5, 2.5))},
    "dotted": {"linewidth": 0.9, "linestyle": (0, (1, 2))},
    "axis": {"linewidth": 0.4, "linestyle": (0, (14, 3, 1.5, 3))},
}
_SIDES = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1), "centre": (0, 0)}
_SETTINGS: Any = {"svg.fonttype": "none", "path.simplify": True}


@cache
def _families() -> list[str]:
    for name in ("regular", "italic", "signs"):
        font_manager.fontManager.addfont(templates.FOLDER / "fonts" / f"{name}.ttf")
    return ["Calcbook Serif", "Calcbook Signs"]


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
        self._artists: list[Artist] = []
        self._extent: list[XY] = []
        self._ink: list[XY] = []  # points along the lines, which labels would rather not cover
        self._labels: list[_Label] = []
        self._taken: list[Area] = []

    def line(self, points: Sequence[XY], style: str = "solid", colour: str = "black", *, avoid: bool = True) -> None:
        self._artists.append(Line2D(*zip(*points, strict=True), color=colour, solid_capstyle="butt", **LINES[style]))
        self._note(points, avoid)

    def polygon(
        self, points: Sequence[XY], colour: str, hatch: str = "", edge: float = 0.7, ink: str = "black"
    ) -> None:
        self._artists.append(Polygon(points, facecolor=colour, edgecolor=ink, linewidth=edge))
        if hatch:
            self._artists.append(Polygon(points, fill=False, edgecolor="#666666", linewidth=0, hatch=hatch))
            self._artists[-1].set(hatch_linewidth=0.3)
        self._note([*points, points[0]], edge > 0)

    def dot(self, at: XY, radius: float, colour: str = "black") -> None:
        self._artists.append(Circle(at, radius, facecolor=colour, edgecolor="black", linewidth=0.6))
        self._note([(at[0] - radius, at[1] - radius), (at[0] + radius, at[1] + radius)], True)

    def arrowhead(self, tip: XY, angle: float, length: float, colour: str = "black") -> None:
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

    def picture(self, format: str, salt: str) -> tuple[bytes, XY]:
        """The drawing as SVG or PNG, and its size."""
        self.place_labels()
        left, bottom, right, top = self.bounds
        size = (right - left + 2, top - bottom + 2)
        with matplotlib.rc_context({**_SETTINGS, "svg.hashsalt": salt}):
            figure = Figure(figsize=(size[0] / 25.4, size[1] / 25.4))
            to_paper = Affine2D().translate(1 - left, 1 - bottom).scale(1 / 25.4) + figure.dpi_scale_trans
            for order, artist in enumerate(self._artists):
                artist.set(transform=to_paper, zorder=order)
                figure.add_artist(artist)
            out = io.BytesIO()
            unsigned = dict.fromkeys(("Date", "Creator", "Format", "Type") if format == "svg" else ("Software",))
            figure.savefig(out, format=format, dpi=250, metadata=unsigned)
        return _embeddable(out.getvalue()) if format == "svg" else out.getvalue(), size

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
            self._artists.append(Polygon(corners, facecolor="white", alpha=0.85, linewidth=0))
        self._extent += corners
        for text, italic, size, along, rise in pieces:
            # Leading spaces would be dropped from the SVG.
            along += text_width(text[: len(text) - len(text.lstrip())]) * size
            x, y = along * EM, (rise + 0.27) * EM
            where = (right - y, bottom + x) if label.upright else (left + x, bottom + y)
            font = font_manager.FontProperties(
                family=_families(), style="italic" if italic else "normal", size=TYPE_SIZE * size
            )
            turn = {"rotation": 90, "rotation_mode": "anchor"} if label.upright else {}
            self._artists.append(Text(*where, text.strip(), fontproperties=font, parse_math=False, **turn))  # type: ignore[arg-type]


def _embeddable(svg: bytes) -> bytes:
    """Without the prologue, the global style and the group names, which would clash among several on one page."""
    body = svg[svg.index(b"<svg") :]
    body = re.sub(
        rb"<style.*?</style>|<!--.*?-->| id=\"[a-z0-9]+_\d+\"| xmlns(:xlink)?=\"[^\"]*\"", b"", body, flags=re.DOTALL
    )
    body = re.sub(rb'(?<= )d="[^"]*"', lambda path: re.sub(rb"(\.\d\d)\d+|\s+(?=\s)", rb"\1", path[0]), body)
    return re.sub(rb">\s+<", b"><", body)
