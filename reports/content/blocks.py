"""The blocks that a sheet is made of."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal, TypeAlias

from calc.core.text import Json
from reports.maths.nodes import Atom, Run


def anchor(case_number: int, id: str = "") -> str:
    """A name that is safe in a URL, for a case or one of its records."""
    safe = re.sub(r"[^A-Za-z0-9_]", lambda match: {"@": "in.", "#": "n.", "]": ""}.get(match[0], "."), id)
    return f"c{case_number}-{safe}" if id else f"c{case_number}"


def text(words: str) -> Run:
    """Text to be printed exactly as it is."""
    return [Atom(words, "words")] if words else []


def capital(words: str) -> str:
    """With a capital first letter, unless that letter is a symbol."""
    return words[0].upper() + words[1:] if re.match(r"[A-Za-zА-яё]{2}|[A-Za-zА-яё] [a-zа-я]{3}", words) else words


@dataclass
class Heading:
    kind: ClassVar[str] = "heading"
    text: str
    level: int = 2
    anchor: str = ""
    number: str = ""

    @property
    def label(self) -> str:
        return f"{self.number}\u2002{self.text}" if self.number else self.text


@dataclass
class Remark:
    """A sentence, with a `tag` before it if the checker must attend to it. `page` is an anchor to cite."""

    kind: ClassVar[str] = "remark"
    text: Run
    tag: str = ""
    anchor: str = ""
    page: str = ""
    strong: bool = False
    changed: bool = False


@dataclass
class Line:
    """Mathematics that is broken into lines to fit; an `aside` is smaller."""

    run: Run
    role: Literal["main", "aside"] = "main"


@dataclass
class Step:
    kind: ClassVar[str] = "step"
    anchor: str
    number: str
    caption: Run
    clause: str
    lines: list[Line] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    verdict: str = ""
    verdict_text: str = ""
    uses: list[str] = field(default_factory=list)
    changed: bool = False

    @property
    def flagged(self) -> bool:
        return any(remark.tag for remark in self.remarks)

    @property
    def fingerprint(self) -> str:
        """Changes when anything that a checker would have ticked does."""
        said = (self.caption, self.clause, self.lines, [(remark.tag, remark.text) for remark in self.remarks])
        return hashlib.sha256(repr((said, self.verdict_text)).encode()).hexdigest()[:16]


@dataclass
class Cell:
    run: Run
    align: Literal["left", "right", "centre", "stacked"] = "left"  # the last keeps its own line breaks
    anchor: str = ""  # that leads here
    link: str = ""  # that this leads to
    page: str = ""  # an anchor whose page number is printed here
    bar: float | None = None
    verdict: str = ""
    uses: list[str] = field(default_factory=list)
    changed: bool = False


@dataclass
class Table:
    """`widths` are per cents of the page; without them the columns take what they need."""

    kind: ClassVar[str] = "table"
    caption: str
    header: list[Cell]
    rows: list[list[Cell]]
    widths: Sequence[float] = ()
    legend: list[Remark] = field(default_factory=list)
    roomy: bool = False  # narrow enough for wide margins in its cells


@dataclass
class Figure:
    kind: ClassVar[str] = "figure"
    anchor: str
    caption: Run
    panels: list[Json]  # with their labels already set


Block: TypeAlias = Heading | Remark | Step | Table | Figure
