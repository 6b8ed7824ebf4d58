"""Mathematics and prose as lines of type."""

import re
from dataclasses import replace
from typing import NamedTuple

from reports.ink.strip import Mark, Strip, filled, lettered
from reports.maths.measure import ASCENT, AXIS, BIG_SIGN, DESCENT, FRACTION_PADDING, SCRIPT, Box, grown, measure
from reports.maths.nodes import (
    Atom,
    BigSign,
    Bracket,
    Fence,
    Fraction,
    Node,
    Power,
    Radical,
    Run,
    Sign,
    Symbol,
    italic_runs,
)

_SUB, _SUP = 0.196, 0.385  # em, below and above the baseline
_FLAT = (Atom, Sign, Symbol)


class _Pen:
    """Writes along a baseline. `face` is that of upright text."""

    def __init__(self, size: float, face: str, y: float = 0) -> None:
        self.size, self.face, self.x, self.y = size, face, 0.0, y
        self.marks: list[Mark] = []

    def run(self, run: Run) -> "_Pen":
        text = ""
        for node in run:
            if isinstance(node, Sign) or (isinstance(node, Atom) and node.style != "code"):
                text += node.text
            else:
                self._text(text)
                self._node(node)
                text = ""
        self._text(text)
        return self

    def _text(self, text: str, face: str = "") -> None:
        if text:
            self.x = lettered(self.marks, self.x, self.y, text, self.size, face or self.face)

    def _lettering(self, text: str, script: bool = False) -> "_Pen":
        for stretch, italic in italic_runs(text, script):
            self._text(stretch, "italic" if italic else "")
        return self

    def _apart(self, rise: float, scale: float = SCRIPT) -> "_Pen":
        return _Pen(self.size * scale, self.face, self.y - rise * self.size)

    def _stack(self, *pens: "_Pen", centred: float = 0) -> None:
        """Set these one over another, flush left or in the middle of a width."""
        for pen in pens:
            start = self.x + ((centred - pen.x) / 2 if centred else 0)
            self.marks += [(start + x, y, before, after) for x, y, before, after in pen.marks]
        self.x += centred or max(pen.x for pen in pens)

    def _rule(self, x: float, width: float, top: float, thickness: float) -> None:
        self.marks.append(filled(x, self.y - top * self.size, width, thickness * self.size))

    def _node(self, node: Node) -> None:
        em = self.size
        match node:
            case Symbol(base, sub, sup):
                self._lettering(base)._stack(
                    self._apart(-_SUB)._lettering(sub, True), self._apart(_SUP)._lettering(sup, True)
                )
            case Power(Symbol(base, sub, _), exponent):
                self._lettering(base)._stack(self._apart(-_SUB)._lettering(sub, True), self._apart(_SUP).run(exponent))
            case Power(base, exponent):
                lift = measure([base]).ascent - ASCENT
                self.run([base])._stack(self._apart(lift + 0.3 if lift > 0.1 else _SUP).run(exponent))
            case Fraction(above, below):
                top = self._apart(AXIS + 0.05 + _extent(above)[1], 1).run(above)
                bottom = self._apart(AXIS - _extent(below)[0], 1).run(below)
                width = max(top.x, bottom.x) + FRACTION_PADDING * em
                self._rule(self.x + 0.08 * em, width, AXIS + 0.03, 0.05)
                self._stack(top, bottom, centred=width + 0.16 * em)
            case Radical(body, degree):
                inside = measure(body)
                if degree:
                    self._stack(self._apart(0.525).run([Atom(degree)]))
                    self.x -= 0.385 * em
                self._tall("√", inside)
                start, self.x = self.x - 0.02 * em, self.x + 0.02 * em
                self._rule(start, self.run(body).x + 0.08 * em - start, inside.ascent + 0.06, 0.06)
                self.x += 0.13 * em
            case Bracket(body, pair):
                inside = Box(0, *_extent(body))
                self._tall(pair[0], inside)
                self.run(body)._tall(pair[1], inside)
            case Fence(text, ascent, descent):
                self._tall(text, Box(0, ascent, descent))
            case BigSign(text, low, high, body):
                self.x = lettered(self.marks, self.x, self.y, text, BIG_SIGN * em, "signs")
                self._stack(self._apart(-0.385).run(low), self._apart(0.56).run(high))
                self.run([Atom("\u2009"), *body])
            case _:
                self._text(node.text, "bold")

    def _tall(self, sign: str, inside: Box) -> None:
        variant, _, shift, scale = grown(sign, inside)
        if sign == "|" and inside.height > 1.5:
            self._rule(self.x + 0.11 * self.size, 0.05 * self.size, inside.ascent - 0.15, inside.height - 0.3)
            self.x += 0.27 * self.size
        elif sign != "√" and not variant:
            self._text(sign)
        else:
            self.x = lettered(self.marks, self.x, self.y - shift * self.size, sign, self.size * scale, "signs", variant)


def _extent(run: Run) -> tuple[float, float]:
    return measure([node for node in run if not isinstance(node, _FLAT)])[1:]


def line(run: Run, size: float, face: str = "regular", leading: float = ASCENT + DESCENT) -> Strip:
    ascent, descent = _extent(run)
    spare = (leading - ASCENT - DESCENT) / 2
    pen = _Pen(size, face, (ascent + spare) * size).run(run)
    return Strip(pen.x, (ascent + descent + 2 * spare) * size, pen.marks)


class Type(NamedTuple):
    size: float
    face: str = "regular"
    leading: float = ASCENT + DESCENT

    def width(self, run: Run) -> float:
        return _Pen(self.size, self.face).run(run).x

    def wrapped(self, run: Run, room: float) -> list[Strip]:
        """Lines of prose, broken at spaces; a word that is longer than a line is broken anywhere."""
        lines: list[Run] = []
        for words in paragraphs(run):
            whole = [node for word in words for node in word]
            if self.width(whole) <= room:
                lines.append(whole)
                continue
            lines.append([])
            used = 0.0
            for word in (piece for long in words for piece in self._pieces(long, room)):
                if lines[-1] and used + self.width(_trimmed(word)) > room:
                    lines.append([])
                    used = 0
                lines[-1] += word
                used += self.width(word)
        return [line(_trimmed(run), *self) for run in lines]

    def _pieces(self, word: Run, room: float) -> list[Run]:
        if self.width(_trimmed(word)) <= room:
            return [word]
        return [
            [part]
            for node in word
            for part in ([replace(node, text=char) for char in node.text] if isinstance(node, Atom) else [node])
        ]


def paragraphs(run: Run) -> list[list[Run]]:
    """The words between forced breaks, each with the space that follows it."""
    found: list[list[Run]] = [[[]]]
    for node in run:
        if not isinstance(node, Atom | Sign):
            found[-1][-1].append(node)
            continue
        for piece in re.findall(r"\n|[^ \n]* +|[^ \n]+", node.text.replace("\t", " ").replace("\r", "")):
            if piece == "\n":
                found.append([[]])
                continue
            found[-1][-1].append(Atom(piece, node.style if isinstance(node, Atom) else "plain"))
            found[-1] += [[]] * piece.endswith(" ")
    return found


def _trimmed(run: Run) -> Run:
    last = run[-1] if run else None
    return [*run[:-1], Atom(last.text.rstrip(" "), last.style)] if isinstance(last, Atom) else run


def stacked(lines: list[Strip], width: float, align: float = 0) -> Strip:
    """`align` is 0 for flush left, 0.5 for centred and 1 for flush right."""
    strip = Strip(width)
    for one in lines:
        strip.add(one, align * (width - one.width))
    return strip
