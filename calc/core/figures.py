"""The kit of parts for figures. A method states what to draw; the trail keeps it as data for the renderers.

Coordinates are quantities or plain numbers in SI. A label is a recorded quantity (printed as "symbol = value"),
a formula (its value), a choice, a key of the glossary's [texts], a whole number, or a list of these.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal, Self, TypeAlias

from calc.core import units
from calc.core.errors import Undefined
from calc.core.expr import Expr, Operand, Var, Word
from calc.core.glossary import Glossary
from calc.core.text import Json

Point: TypeAlias = tuple[Operand, Operand]
Caption: TypeAlias = Expr | str | int | Sequence[Expr | str | int] | None
Fill = Literal["concrete", "steel", "soil", "sand", "clay", "stone", "water", "ice", "load", "none"]
Style = Literal["solid", "thin", "dashed", "dotted", "axis", "bold"]
Side = Literal["left", "right", "above", "below", "centre"]


def _number(value: Operand) -> float:
    number = value.value if isinstance(value, Expr) else float(value)
    if not math.isfinite(number):
        raise Undefined
    return float(f"{number:.6g}") + 0.0


def _points(points: Iterable[Point]) -> list[list[float]]:
    return [[_number(x), _number(y)] for x, y in points]


def _label(caption: Caption, glossary: Glossary) -> list[Json]:
    if caption is None:
        return []
    if isinstance(caption, Var) and not caption.id.startswith("~"):
        return [{"ref": caption.id}]
    if isinstance(caption, Expr):
        return [{"value": caption.value / units.unit(caption.shown_unit).size, "unit": caption.shown_unit}]
    if isinstance(caption, Word):
        return [{"text": caption.label.json()}]
    if isinstance(caption, str):
        return [{"text": glossary.text(caption).json()}]
    if isinstance(caption, int):
        return [{"value": caption, "unit": ""}]
    return [piece for item in caption for piece in _label(item, glossary)]


class Panel:
    def __init__(self, kind: str, title: Caption) -> None:
        self._kind, self._title = kind, title
        self._parts: list[Json] = []

    def _add(self, part: str, points: Iterable[Point], *labels: Caption, **content: Any) -> Self:
        self._parts.append({"part": part, "points": _points(points), "labels": labels, **content})
        return self

    def label(self, at: Point, label: Caption, side: Side = "centre") -> Self:
        return self._add("label", [at], label, side=side)

    def point(self, at: Point, label: Caption = None, side: Side = "right") -> Self:
        """A marked point; on a plot, the design point."""
        return self._add("point", [at], label, side=side)

    def json(self, glossary: Glossary) -> Json:
        parts = [{**part, "labels": [_label(item, glossary) for item in part["labels"]]} for part in self._parts]
        return {"kind": self._kind, "title": _label(self._title, glossary), "parts": parts}


class Drawing(Panel):
    """A section or plan to scale, in metres, with y up. `stretch` exaggerates heights, and the figure says so."""

    def __init__(self, title: Caption = None, stretch: float = 1) -> None:
        super().__init__("drawing", title)
        self._stretch = stretch

    def shape(self, points: Iterable[Point], fill: Fill = "concrete", label: Caption = None) -> Self:
        return self._add("shape", points, label, fill=fill)

    def box(self, corner: Point, opposite: Point, fill: Fill = "concrete", label: Caption = None) -> Self:
        return self.shape([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, label)

    def circle(self, centre: Point, radius: Operand, fill: Fill = "concrete", label: Caption = None) -> Self:
        x, y, r = _number(centre[0]), _number(centre[1]), _number(radius)
        turns = [n * math.pi / 24 for n in range(48)]
        return self.shape([(x + r * math.cos(a), y + r * math.sin(a)) for a in turns], fill, label)

    def line(self, points: Iterable[Point], style: Style = "solid", label: Caption = None) -> Self:
        return self._add("line", points, label, style=style)

    def ground(self, points: Iterable[Point]) -> Self:
        """A ground surface or a fixed edge, hatched on the right-hand side as one walks along it."""
        return self._add("ground", points)

    def water(self, left: Operand, right: Operand, level: Operand, label: Caption = None) -> Self:
        return self._add("water", [(left, level), (right, level)], label)

    def soil_column(
        self, left: Operand, right: Operand, layers: Iterable[tuple[Operand, Operand, Fill, Caption]]
    ) -> Self:
        """Layers as (top, bottom, fill, label), labelled on the left."""
        for top, bottom, fill, label in layers:
            self.box((left, top), (right, bottom), fill)
            self.label((left, (_number(top) + _number(bottom)) / 2), label, "left")
        return self

    def diagram(
        self,
        ordinates: Iterable[tuple[Point, Operand]],
        towards: float,
        size: Operand,
        peak: Operand | None = None,
    ) -> Self:
        """A pressure diagram: ordinates (point on the base, value), laid off at `towards` degrees (0 right, 90 up).

        `peak`, by default the largest value, is drawn `size` metres long. Quantities other than 0 are labelled.
        """
        listed = list(ordinates)
        values = [_number(value) for _, value in listed]
        scale = _number(size) / (abs(_number(peak)) if peak is not None else max(map(abs, values)) or 1)
        dx, dy = math.cos(math.radians(towards)) * scale, math.sin(math.radians(towards)) * scale
        base = _points(point for point, _ in listed)
        tips = _points((x + dx * value, y + dy * value) for (x, y), value in zip(base, values, strict=True))
        labels = [value if isinstance(value, Expr) and value.value else None for _, value in listed]
        return self._add("diagram", [point for point, _ in listed], *labels, tips=tips)

    def force(self, at: Point, towards: float, label: Caption = None, *, pull: bool = False) -> Self:
        """An arrow pointing `towards` degrees, with its head at the point or, for a `pull`, its tail."""
        return self._add("force", [at], label, towards=_number(towards), pull=pull)

    def moment(self, at: Point, label: Caption = None, *, clockwise: bool = True) -> Self:
        return self._add("moment", [at], label, clockwise=clockwise)

    def dimension(self, start: Point, end: Point, label: Caption, offset: float = 1) -> Self:
        """A dimension line, `offset` steps of about 6 mm to the left as one walks from start to end."""
        return self._add("dimension", [start, end], label, offset=offset)

    def json(self, glossary: Glossary) -> Json:
        return {**super().json(glossary), "stretch": self._stretch}


class Plot(Panel):
    """A graph. Each axis is (a key of [terms], unit). `down` runs the y axis downwards, as for depth."""

    def __init__(
        self,
        x: tuple[str, str],
        y: tuple[str, str],
        title: Caption = None,
        *,
        down: bool = False,
        log: Literal["", "x", "y", "xy"] = "",
    ) -> None:
        super().__init__("plot", title)
        self._axes, self._down, self._log = {"x": x, "y": y}, down, log
        self._ticks: dict[str, list[list[float]]] = {}

    def curve(self, points: Iterable[Point], label: Caption = None, style: Style = "solid") -> Self:
        return self._add("curve", points, label, style=style)

    def area(self, points: Iterable[Point], label: Caption = None, *, to: Literal["x", "y"] = "y") -> Self:
        """A curve shaded to the x or the y axis, as a diagram of moments or stresses is."""
        return self._add("area", points, label, to=to)

    def dots(self, points: Iterable[Point], label: Caption = None) -> Self:
        return self._add("dots", points, label)

    def rule(self, axis: Literal["x", "y"], at: Operand, label: Caption = None) -> Self:
        """A line across the plot where `axis` has this value: a limit or a level."""
        return self._add("rule", [(at, at)], label, axis=axis)

    def bars(self, bars: Iterable[tuple[Caption, Operand]]) -> Self:
        """Horizontal bars, from the top down; their length is along the x axis."""
        listed = list(bars)
        return self._add("bars", [(value, n) for n, (_, value) in enumerate(listed)], *(name for name, _ in listed))

    def contours(self, xs: Iterable[float], ys: Iterable[float], grid: Iterable[Iterable[float]]) -> Self:
        """A map of a pure number, a row for each y; NaN leaves a gap."""
        cells = [[_number(z) if math.isfinite(z) else None for z in row] for row in grid]
        return self._add("contours", [], xs=[_number(x) for x in xs], ys=[_number(y) for y in ys], grid=cells)

    def ticks(self, axis: Literal["x", "y"], marks: Iterable[tuple[float, float]]) -> Self:
        """A scale of one's own, such as probability paper: (position, the number written there)."""
        self._ticks[axis] = _points(marks)
        return self

    def json(self, glossary: Glossary) -> Json:
        axes = {
            name: {**glossary.term(key).json(), "unit": unit, "log": name in self._log, "ticks": self._ticks.get(name)}
            for name, (key, unit) in self._axes.items()
        }
        return {**super().json(glossary), **axes, "down": self._down}
