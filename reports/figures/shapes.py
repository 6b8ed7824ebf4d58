"""What a figure is made of, in millimetres with y up; and hatching as plain lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

XY = tuple[float, float]
POINT = 25.4 / 72  # mm
_HATCH_INK = "#666666"
# The slope of the lines in degrees, and their spacing.
_HATCHES = {"rising": ((45, 0.75),), "falling": ((-45, 1),), "crossed": ((45, 3), (-45, 3))}


@dataclass(frozen=True)
class Path:
    lines: Sequence[Sequence[XY]]
    stroke: str = ""  # a colour, as #rrggbb
    pen: float = 0  # pt
    dash: Sequence[float] = ()  # pt; a dash of no length is a round dot
    fill: str = ""
    closed: bool = False


class Lettering(NamedTuple):
    text: str
    at: XY
    size: float  # pt
    italic: bool
    upright: bool  # runs up the page


def _scanned(outline: Sequence[XY], degrees: float, spacing: float, inset: float = 0) -> list[list[XY]]:
    """The parts of parallel lines that lie inside a polygon, and `inset` from its sides."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in (*outline, outline[0])]
    low, high = min(v for _, v in turned) + inset, max(v for _, v in turned) - inset
    lines = []
    for n in range(math.ceil(low / spacing), math.floor(high / spacing) + 1):
        v = n * spacing
        cuts = sorted(
            u1 + (u2 - u1) * (v - v1) / (v2 - v1) for (u1, v1), (u2, v2) in pairwise(turned) if (v1 <= v) != (v2 <= v)
        )
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            first = (math.ceil((start + inset) / spacing - n % 2 / 2) + n % 2 / 2) * spacing if inset else start
            if first < end - inset:
                lines.append([(u * cos - v * sin, u * sin + v * cos) for u in (first, end - inset)])
    return lines


def hatching(outline: Sequence[XY], pattern: str, ground: str) -> list[Path]:
    if pattern in _HATCHES:
        return [Path([line for way in _HATCHES[pattern] for line in _scanned(outline, *way)], _HATCH_INK, 0.3)]
    spacing, pens = (1.4, [(_HATCH_INK, 0.9)]) if pattern == "dots" else (2.1, [(_HATCH_INK, 3), (ground, 2.4)])
    lines = _scanned(outline, 0, spacing, pens[0][1] * POINT / 2)
    return [Path(lines, colour, pen, (0, spacing / POINT)) for colour, pen in pens]
