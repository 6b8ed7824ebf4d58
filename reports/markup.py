"""Blocks to HTML through the Jinja2 templates: whole for the screen, and as drawn strips for paper."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup

import templates
from calc.core.errors import Fault, Refused
from calc.core.text import Text
from reports.content.blocks import Block, Figure, Heading, Remark, Step, Table, anchor
from reports.figures.output import svg
from reports.figures.pictures import pictures
from reports.ink.fonts import Unprintable
from reports.ink.frames import ASIDE, COLUMNS
from reports.ink.steps import UNBROKEN, figure_strips, heading_strip, remark_strips, step_strips
from reports.ink.strip import Strip, gathered
from reports.ink.tables import table_strips
from reports.maths.html import HtmlMaths
from reports.messages import message
from reports.style import Style

_SHORT_TABLE = 9  # rows; a shorter table is kept on one page
# A firm's file of one of these kinds changes how blocks look, so they must be set from the CSS.
_RESTYLING = ("*.css", "blocks.html", "fonts")


@cache
def _environment(style: Style) -> jinja2.Environment:
    folders = [folder for folder in (style.templates, templates.FOLDER) if folder]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"say": style.say, "style": style}
    return environment


def render(template: str, style: Style, /, **values: Any) -> Markup:
    try:
        return Markup(_environment(style).get_template(template).render(**values))
    except jinja2.TemplateError as error:
        if not style.templates:
            raise
        place = f"{getattr(error, 'name', None) or template}:{getattr(error, 'lineno', '')}".rstrip(":")
        detail = Text(str(error.message), str(error.message))
        raise Refused([Fault("templates", message("bad_template", detail=detail), place)]) from None


@dataclass(frozen=True)
class _Part:
    """A block on paper: HTML, or the numbers of its strips."""

    html: str = ""
    kind: str = ""
    strips: Sequence[int] = ()
    heading: Heading | None = None
    # Of a table that may break across pages; its `strips` are the rows.
    caption: Sequence[int] = ()
    header: Sequence[int] = ()
    legend: Sequence[int] = ()


class Paper(NamedTuple):
    """HTML for WeasyPrint, and the strips that its images stand for."""

    html: str
    strips: Sequence[Strip] = ()


class Typesetter:
    """Sets the blocks of one part of the package. Its figures are drawn once, for both media."""

    def __init__(self, blocks: Iterable[Block], style: Style, case_number: int = 0) -> None:
        self.blocks, self.style, self.case_number = list(blocks), style, case_number
        self._pictures = {block.anchor: pictures(block) for block in self.blocks if isinstance(block, Figure)}

    def html(self, screen: bool, blocks: Sequence[Block] | None = None, name: str = "") -> Markup:
        """`name` tells apart the pieces of one part, if it is set piece by piece."""
        linked = screen and self.case_number and self.style.detail == "full"
        maths = HtmlMaths((lambda id: anchor(self.case_number, id)) if linked else None)
        column = COLUMNS[self.style.frame]
        return render(
            "blocks.html",
            self.style,
            blocks=self.blocks if blocks is None else blocks,
            name=name,
            screen=screen,
            panels=lambda figure: [(Markup(svg(one.canvas)), *one.size) for one in self._pictures[figure.anchor]],
            figure_scale=1 if screen else column.figure_scale,
            inline=maths.inline,
            lines=lambda line: maths.lines(line.run, column.line_width / (1 if line.role == "main" else ASIDE)),
        )

    def paper(self) -> Paper:
        folder = self.style.templates
        if folder and any(any(folder.glob(pattern)) for pattern in _RESTYLING):
            return Paper(self.html(screen=False))
        strips: list[Strip] = []

        def kept(drawn: list[Strip]) -> range:
            strips.extend(drawn)
            return range(len(strips) - len(drawn), len(strips))

        parts = []
        for index, block in enumerate(self.blocks):
            try:
                parts.append(self._drawn(block, kept))
            except Unprintable:
                parts.append(_Part(self.html(False, [block], f"{index}-")))
        return Paper(render("strips.html", self.style, parts=parts), strips)

    def _drawn(self, block: Block, kept: Callable[[list[Strip]], range]) -> _Part:
        """`kept` stores strips and gives their numbers."""
        style = self.style
        match block:
            case Heading():
                return _Part(heading=block, strips=kept([heading_strip(block, style)]))
            case Step():
                return _Part(kind="step" if block.number else "limit", strips=kept(step_strips(block, style)))
            case Remark():
                return _Part(kind="strong" if block.strong else "remark", strips=kept(remark_strips(block, style)))
            case Figure():
                return _Part(kind="figure", strips=kept(figure_strips(block, self._pictures[block.anchor], style)))
            case Table():
                caption, header, rows, legend = table_strips(block, style)
                whole = gathered([caption, header, *rows, *legend], UNBROKEN)
                if len(block.rows) < _SHORT_TABLE and len(whole) == 1:
                    return _Part(kind="table", strips=kept(whole))
                return _Part(caption=kept([caption]), strips=kept(rows), legend=kept(legend), header=kept([header]))
