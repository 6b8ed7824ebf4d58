"""A result's sheet in Jupyter."""

from html import escape

from calc.core.text import Json
from reports.content.case import case_blocks
from reports.content.context import CaseJob
from reports.markup import Typesetter, render
from reports.style import Style
from reports.web import embedded_css


def case_html(case: Json) -> str:
    """In a frame of its own, so that the sheet's styles and the notebook's leave each other alone."""
    style = Style(lang="en")
    sheet = Typesetter(case_blocks(CaseJob({"name": "", **case}, 1, style)), style).html(screen=False)
    css = embedded_css(style, "fonts.css", "maths.css", "sheet.css")
    page = render("part.html", style, body=sheet, css=css)
    return f'<iframe srcdoc="{escape(page)}" style="width:100%;height:36em;border:0;resize:vertical"></iframe>'
