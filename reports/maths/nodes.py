"""The pieces of a set formula or sentence. Each document format knows how to write them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

THIN = "\u2009"
NO_BREAK = "\u00a0"
# Where a line would rather break, best first.
CLAUSE, RELATION, TERM, FACTOR = range(4)


@dataclass(frozen=True)
class Atom:
    text: str
    style: Literal["plain", "unit", "words", "code"] = "plain"


@dataclass(frozen=True)
class Symbol:
    base: str
    sub: str = ""
    sup: str = ""
    ref: str = ""  # the record that it stands for


@dataclass(frozen=True)
class Sign:
    """An operator or a separator, spaces included: the only place where a line may break."""

    text: str
    rank: int
    repeated: bool = True


@dataclass(frozen=True)
class Fraction:
    above: Run
    below: Run


@dataclass(frozen=True)
class Radical:
    body: Run
    degree: str = ""


@dataclass(frozen=True)
class Power:
    base: Node
    exponent: Run


@dataclass(frozen=True)
class Bracket:
    body: Run
    pair: str = "()"


@dataclass(frozen=True)
class Fence:
    """One side of a bracket that had to be opened across lines, as tall as what it encloses."""

    text: str
    ascent: float
    descent: float


@dataclass(frozen=True)
class BigSign:
    """Σ or ∫ with its limits, applied to `body`."""

    text: str
    low: Run
    high: Run
    body: Run


Node: TypeAlias = Atom | Symbol | Sign | Fraction | Radical | Power | Bracket | Fence | BigSign
Run: TypeAlias = list[Node]

EQUALS = Sign(" = ", RELATION)
SEMICOLON = Sign(";\u2002", CLAUSE, repeated=False)
SPACE = Sign(" ", TERM, repeated=False)
TIMES = Sign(f"{THIN}·{THIN}", FACTOR)
SLASH = Sign("/", FACTOR)

_SYMBOL = re.compile(r"([^_^]*)(?:_([^^]*))?(?:\^(.*))?")
_IN_PROSE = re.compile(r"`([^`]+)`|(?<![\w`])([A-Za-zΑ-Ωα-ω][\u0300-\u0308′]?_[^\W_]+(?:,[^\W_]+)?)(?!\w)")


def symbol(written: str, index: str = "", ref: str = "") -> Symbol:
    """From the glossary's `σ_zg^max`, with a row's index added to the subscript."""
    match = _SYMBOL.fullmatch(written)
    base, sub, sup = match.groups("") if match else (written, "", "")
    return Symbol(base, ",".join(filter(None, (sub.replace("_", ","), index))), sup, ref)


@lru_cache(maxsize=5000)
def italic_runs(text: str, script: bool = False) -> list[tuple[str, bool]]:
    """Split a symbol into italic and upright runs: digits, signs, capital Greek and abbreviations stand upright."""
    runs = re.findall(r"[A-Za-zα-ωϑϕϵА-яЁё\u0300-\u0308]+|[^A-Za-zα-ωϑϕϵА-яЁё]+", text)
    upright = r"[^A-Za-zα-ωϑϕϵ].*|.{3,}" if script else r"[^A-Za-zα-ωϑϕϵА-яЁё].*"
    return [(run, not re.fullmatch(upright, run)) for run in runs]


def prose(text: str) -> Run:
    """One of our own sentences, in which `key` is code and I_L is a symbol. Users' text never comes through here."""
    run: Run = []
    text, end = re.sub(r" (?=[=<>≤≥≈%])|(?<=[=<>≤≥≈]) ", NO_BREAK, text), 0
    for match in _IN_PROSE.finditer(text):
        run += [Atom(text[end : match.start()], "words"), Atom(match[1], "code") if match[1] else symbol(match[2])]
        end = match.end()
    return [node for node in [*run, Atom(text[end:], "words")] if node != Atom("", "words")]


def words(text: str) -> Run:
    """Plain text that may stand in a formula's line, and so must offer places to break."""
    return joined([[Atom(word, "words")] for word in re.findall(r"\S{1,40}", text)], SPACE)


def joined(runs: list[Run], separator: Node) -> Run:
    return [node for run in runs if run for node in (separator, *run)][1:]


def plain(run: Run) -> str:
    """As unformatted text, for bookmarks, terminals and spreadsheet cells."""

    def text(node: Node) -> str:
        match node:
            case Symbol(base, sub, sup):
                return base + (f"_{sub}" if sub else "") + (f"^{sup}" if sup else "")
            case Fraction(above, below):
                return f"({plain(above)})/({plain(below)})"
            case Radical(body, degree):
                return f"{degree}√({plain(body)})"
            case Power(base, exponent):
                return f"{text(base)}^{plain(exponent)}"
            case Bracket(body, pair):
                return pair[0] + plain(body) + pair[1]
            case BigSign(sign, low, high, body):
                return f"{sign}[{plain(low)}…{plain(high)}] {plain(body)}"
        return node.text

    return "".join(map(text, run))
