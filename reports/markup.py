"""Blocks to HTML through the Jinja2 templates: whole for the screen, and as drawn strips for paper."""

from collections.abc import Iterable, Sequence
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
    header: int | None = None
    legend: int = 0  # how many of the strips come after the table's rows
    block: Block | None = None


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
        parts = []
        for index, block in enumerate(self.blocks):
            try:
                kind, drawn, header, legend = self._drawn(block)
            except Unprintable:
                parts.append(_Part(self.html(False, [block], f"{index}-")))
                continue
            numbers = range(len(strips), len(strips) + len(drawn))
            parts.append(_Part("", kind, numbers, numbers.stop if header else None, legend, block))
            strips += [*drawn, header] if header else drawn
        return Paper(render("strips.html", self.style, parts=parts), strips)

    def _drawn(self, block: Block) -> tuple[str, list[Strip], Strip | None, int]:
        """The block's kind, its strips, and for a long table the header to repeat and the length of its legend."""
        style = self.style
        match block:
            case Step():
                return "step" if block.number else "limit", step_strips(block, style), None, 0
            case Remark():
                return "strong" if block.strong else "remark", remark_strips(block, style), None, 0
            case Figure():
                return "figure", figure_strips(block, self._pictures[block.anchor], style), None, 0
            case Table():
                caption, header, rows, legend = table_strips(block, style)
                whole = gathered([caption, header, *rows, *legend], UNBROKEN)
                if len(block.rows) < _SHORT_TABLE and len(whole) == 1:
                    return "table", whole, None, 0
                return "table", [caption, *rows, *legend], header, len(legend)
            case Heading():
                return "heading", [heading_strip(block, style)], None, 0
