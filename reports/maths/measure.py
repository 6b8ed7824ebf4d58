"""The size of set mathematics, in em, from the shipped fonts' metrics. It mirrors templates/maths.css."""

import json
from functools import cache, lru_cache
from typing import Any, NamedTuple

import templates
from reports.maths.nodes import Atom, BigSign, Bracket, Fence, Fraction, Node, Power, Radical, Run, Symbol, italic_runs

ASCENT, DESCENT = 0.912, 0.388  # of a line 1.3 em high
AXIS = 0.27
SCRIPT = 0.7
FRACTION_PADDING = 0.3
BIG_SIGN = 1.15


class Box(NamedTuple):
    width: float
    ascent: float = ASCENT
    descent: float = DESCENT

    @property
    def height(self) -> float:
        return self.ascent + self.descent


class Grown(NamedTuple):
    """A size variant of a bracket or radical, and how far to raise it."""

    variant: int
    width: float
    shift: float
    scale: float


@cache
def _metrics() -> dict[str, Any]:
    metrics: dict[str, Any] = json.loads((templates.FOLDER / "fonts" / "metrics.json").read_text(encoding="utf-8"))
    return metrics


@lru_cache(maxsize=50_000)
def text_width(text: str, face: str = "regular") -> float:
    letters, signs = _metrics()[face], _metrics()["signs"]
    return float(sum(letters[char] if char in letters else signs.get(char, 1) for char in text))


@lru_cache(maxsize=5000)
def lettering_width(text: str, script: bool = False) -> float:
    widths = (text_width(run, "italic" if italic else "regular") for run, italic in italic_runs(text, script))
    return sum(widths) * (SCRIPT if script else 1)


def grown(sign: str, inside: Box) -> Grown:
    sizes = _metrics()["growing"][sign]
    wanted = inside.height - (0.15 if sign == "√" else 0.4)
    variant = next((index for index, (_, low, high) in enumerate(sizes) if high - low >= wanted), len(sizes) - 1)
    width, low, high = sizes[variant]
    scale = max(1, wanted / (high - low)) if sign != "|" else 1
    if sign == "√":
        return Grown(variant, width * scale, inside.ascent + 0.06 - high * scale, scale)
    return Grown(variant, width * scale, (inside.ascent - inside.descent - (high + low) * scale) / 2, scale)


def measure(run: Run) -> Box:
    boxes = [_measure(node) for node in run] or [Box(0)]
    return Box(sum(box.width for box in boxes), max(box.ascent for box in boxes), max(box.descent for box in boxes))


def _measure(node: Node) -> Box:
    match node:
        case Symbol(base, sub, sup):
            return Box(lettering_width(base) + max(lettering_width(sub, True), lettering_width(sup, True)))
        case Fraction(above, below):
            top, bottom = measure(above), measure(below)
            width = max(top.width, bottom.width) + FRACTION_PADDING + 0.16
            return Box(width, AXIS + top.height + 0.05, bottom.height - AXIS)
        case Radical(body, degree):
            inside = measure(body)
            width = grown("√", inside).width + inside.width + 0.15 + 0.1 * len(degree)
            return Box(width, inside.ascent + 0.16, inside.descent)
        case Power(base, exponent):
            box = _measure(base)
            tucked = lettering_width(base.sub, True) if isinstance(base, Symbol) else 0
            return box._replace(width=box.width + max(0, measure(exponent).width * SCRIPT - tucked))
        case Bracket(body, pair):
            inside = measure(body)
            return inside._replace(width=inside.width + 2 * grown(pair[0], inside).width)
        case Fence(text, ascent, descent):
            return Box(grown(text, Box(0, ascent, descent)).width, ascent, descent)
        case BigSign(text, low, high, body):
            inside, limits = measure(body), max(measure(low).width, measure(high).width) * SCRIPT
            return inside._replace(width=inside.width + text_width(text) * BIG_SIGN + limits + 0.2)
        case Atom(text, "code"):
            return Box(text_width(text, "bold"))
    return Box(text_width(node.text))
