"""Blocks to HTML through the Jinja2 templates, for the screen or for paper."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

import templates
from calc.core.errors import Fault, Refused
from calc.core.text import Text
from reports.content.blocks import Block, Figure, anchor
from reports.figures.pictures import pictures
from reports.maths.html import HtmlMaths
from reports.messages import message
from reports.style import Style

# The room for a line of mathematics in em of the main type; sheet.css and the frames' CSS must agree.
_LINE_WIDTH = {"gost": 40.3, "plain": 34.3}
_FIGURE_SCALE = {"gost": 1, "plain": 0.92}
_ASIDE_SIZE = 0.88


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


class Typesetter:
    """Sets the blocks of one part of the package. Its figures are drawn once, for both media."""

    def __init__(self, blocks: Iterable[Block], style: Style, case_number: int = 0) -> None:
        self.blocks, self.style, self.case_number = list(blocks), style, case_number
        self._figures = {
            block.anchor: [(Markup(svg.decode()), width, height) for svg, width, height in pictures(block, "svg")]
            for block in self.blocks
            if isinstance(block, Figure)
        }

    def html(self, screen: bool) -> Markup:
        linked = screen and self.case_number and self.style.detail == "full"
        maths = HtmlMaths((lambda id: anchor(self.case_number, id)) if linked else None)
        width = _LINE_WIDTH[self.style.frame]
        return render(
            "blocks.html",
            self.style,
            blocks=self.blocks,
            screen=screen,
            figures=self._figures,
            figure_scale=1 if screen else _FIGURE_SCALE[self.style.frame],
            inline=maths.inline,
            lines=lambda line: maths.lines(line.run, width if line.role == "main" else width / _ASIDE_SIZE),
        )
