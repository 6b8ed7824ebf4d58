"""The package as one HTML file that needs no network."""

import base64
import re

from markupsafe import Markup

from calc.core.text import Json
from reports.markup import render
from reports.style import Style


def data_url(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def embedded_css(style: Style, *names: str) -> Markup:
    css = "\n".join(style.file(name).read_text(encoding="utf-8") for name in names)
    font = re.compile(r"url\((fonts/[\w-]+\.ttf)\)")
    return Markup(font.sub(lambda match: f"url({data_url('font/ttf', style.file(match[1]).read_bytes())})", css))


def web_page(
    trail: Json, parts: list[tuple[str, str]], contents: list[tuple[str, str, str]], logo: str, style: Style
) -> str:
    return render(
        "page.html",
        style,
        trail=trail,
        project=trail["project"],
        logo=logo,
        date=style.date(trail["project"]),
        contents=contents,
        parts=[(name, Markup(part)) for name, part in parts],
        css=embedded_css(style, "fonts.css", "maths.css", "sheet.css", "screen.css", "custom.css"),
        script=Markup(style.file("checker.js").read_text(encoding="utf-8")),
    )
