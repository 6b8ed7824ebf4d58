"""One part of the package laid out as a PDF of its own, with no frame and no page numbers yet."""

import contextlib
import gc
import io
import logging
from dataclasses import dataclass
from functools import cache
from typing import Any
from urllib.parse import unquote

from markupsafe import Markup

from reports.ink.strip import MM
from reports.markup import Paper, render
from reports.messages import refusal
from reports.style import Style

ASSETS = "file:///calcbook-assets/"  # no real folder: relative addresses need a scheme that URLs can be joined in
LINK = "calcbook://anchor/"
_MM = 25.4 / 96  # in a CSS pixel


@dataclass
class Laid:
    """Places are (page from 0, x, y) in mm from the top left corner."""

    pdf: bytes
    pages: int
    anchors: list[tuple[str, int, float, float]]
    links: list[tuple[str, int, float, float, float, float]]  # those of the strips: target, place, width, height
    bookmarks: list[tuple[int, str, int, float]]  # level, label, page, y


@cache
def weasyprint() -> Any:
    """The library, or a refusal that says how to install what it lacks."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise refusal("format", "no_pango") from None
    logging.getLogger("weasyprint").setLevel(logging.CRITICAL)
    return weasyprint


@cache
def _fetcher(style: Style) -> Any:
    """Serves our assets, a firm's templates and embedded data. Every other address fails, so nothing is fetched."""
    urls = weasyprint().urls

    class Assets(urls.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url, headers)
            name = unquote(url.removeprefix(ASSETS))
            if not url.startswith(ASSETS) or name.startswith("/") or ".." in name or "\\" in name or ":" in name:
                raise ValueError(f"{url} is not an asset")
            return urls.URLFetcherResponse(url, style.file(name).read_bytes())

    return Assets(allowed_protocols={"data"})


@cache
def _styles(style: Style, names: tuple[str, ...]) -> tuple[Any, list[Any]]:
    library = weasyprint()
    fonts = library.text.fonts.FontConfiguration()
    css = "\n".join(style.file(name).read_text(encoding="utf-8") for name in names)
    return fonts, [library.CSS(string=css, base_url=ASSETS, url_fetcher=_fetcher(style), font_config=fonts)]


def lay_out(paper: Paper, style: Style, page: str = "") -> Laid:
    """`page` is a class of the body: "front" for the part whose first page has the large title block."""
    names = ("fonts.css", "maths.css", "sheet.css", "paper.css", f"frame-{style.frame}.css", "custom.css")
    fonts, sheets = _styles(style, names)
    source = render("part.html", style, body=Markup(paper.html), page=page, css="")
    html = weasyprint().HTML(string=source, base_url=ASSETS, url_fetcher=_fetcher(style))
    images = {f"strip:{number}": strip for number, strip in enumerate(paper.strips)}
    # Layout makes millions of short-lived objects and almost no cycles: collecting them as it goes costs a fifth.
    gc.disable()
    try:
        document = html.render(font_config=fonts, stylesheets=sheets, cache=images)
        # Whole fonts are the same bytes in every part, so the joined file needs only one copy.
        pdf = document.write_pdf(full_fonts=True)
    finally:
        gc.enable()
    laid = Laid(pdf, len(document.pages), [], [], [])
    for index, sheet in enumerate(document.pages):
        for name, (left, top, *_) in sheet.anchors.items():
            x, y = left * _MM, top * _MM
            if (strip := images.get(name.replace("strip", "strip:", 1))) is None:
                laid.anchors.append((name, index, x, y))
                continue
            laid.anchors += [(inner, index, x + dx / MM, y + dy / MM) for inner, dx, dy in strip.anchors]
            laid.links += [(to, index, x + dx / MM, y + dy / MM, w / MM, h / MM) for to, (dx, dy, w, h) in strip.links]
        laid.bookmarks += [(level, label, index, y * _MM) for level, label, (_, y), _ in sheet.bookmarks]
    return laid
