"""One part of the package laid out as a PDF of its own, with no frame and no page numbers yet."""

import contextlib
import io
import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any
from urllib.parse import unquote

from markupsafe import Markup

from calc import Refused
from reports.cache import Cache
from reports.collector import collector_paused
from reports.ink.strip import MM, Strip, operators
from reports.markup import Paper, render
from reports.messages import refusal
from reports.pdf.laid import Laid
from reports.style import Style

ASSETS = "file:///calcbook-assets/"  # no real folder: relative addresses need a scheme that URLs can be joined in
LINK = "calcbook://anchor/"
_MM = 25.4 / 96  # in a CSS pixel
_PIXELS = 96 / 72  # in a point


class NoPango(Refused):
    def __init__(self) -> None:
        super().__init__(refusal("format", "no_pango").faults)


@cache
def weasyprint() -> Any:
    """The library, or a refusal that says how to install what it lacks."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise NoPango from None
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


@dataclass(frozen=True)
class _Place:
    """An image for WeasyPrint, with the size of a strip. It leaves a comment where the strip is to be drawn."""

    number: int
    width: float
    height: float

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, None]:
        return self.width * _PIXELS, self.height * _PIXELS, None

    def draw(self, stream: Any, *_: object) -> None:
        stream.stream.append(b"%%strip %d" % self.number)


def lay_out(paper: Paper, style: Style, page: str = "", store: Cache | None = None) -> Laid:
    """`page` is a class of the body: "front" for the part whose first page has the large title block.

    Pagination depends only on the strips' sizes, so a part in which just the numbers changed needs none.
    """
    store = store or Cache(style, enabled=False)
    places = [_Place(number, strip.width, round(strip.height, 2)) for number, strip in enumerate(paper.strips)]
    key = store.key(paper.html, repr(places), page)
    _, blank = store.get(key) or ("", None)
    if blank is None:
        blank = _paginated(paper.html, places, style, page)
        store.put(key, "", blank)
    return _filled(blank, paper.strips) if paper.strips else blank


def _paginated(body: str, places: list[_Place], style: Style, page: str) -> Laid:
    names = ("fonts.css", "maths.css", "sheet.css", "paper.css", f"frame-{style.frame}.css", "custom.css")
    fonts, sheets = _styles(style, names)
    source = render("part.html", style, body=Markup(body), page=page, css="")
    html = weasyprint().HTML(string=source, base_url=ASSETS, url_fetcher=_fetcher(style))
    images = {f"strip:{place.number}": place for place in places}
    with collector_paused():
        document = html.render(font_config=fonts, stylesheets=sheets, cache=images)
        # Whole fonts are the same bytes in every part, so the joined file needs only one copy.
        laid = Laid(document.write_pdf(full_fonts=True), len(document.pages), [], [], [])
    for index, sheet in enumerate(document.pages):
        laid.anchors += [(name, index, x * _MM, y * _MM) for name, (x, y, *_) in sheet.anchors.items()]
        laid.bookmarks += [(level, label, index, y * _MM) for level, label, (_, y), _ in sheet.bookmarks]
    return laid


def _filled(blank: Laid, strips: Sequence[Strip]) -> Laid:
    import pikepdf

    def drawn(comment: re.Match[bytes]) -> bytes:
        return f"{_PIXELS:.6f} 0 0 {_PIXELS:.6f} 0 0 cm 0 g 0 G\n{operators(strips[int(comment[1])].marks)}".encode()

    out = io.BytesIO()
    with pikepdf.open(io.BytesIO(blank.pdf)) as pdf:
        for sheet in pdf.pages:
            sheet.obj.Contents.write(re.sub(rb"(?m)^%strip (\d+)$", drawn, sheet.obj.Contents.read_bytes()))
        pdf.save(out, static_id=True)
    laid = Laid(out.getvalue(), blank.pages, [], [], blank.bookmarks)
    for name, index, x, y in blank.anchors:
        if not (number := re.fullmatch(r"strip(\d+)", name)):
            laid.anchors.append((name, index, x, y))
            continue
        strip = strips[int(number[1])]
        laid.anchors += [(inner, index, x + dx / MM, y + dy / MM) for inner, dx, dy in strip.anchors]
        laid.links += [(to, index, x + dx / MM, y + dy / MM, w / MM, h / MM) for to, (dx, dy, w, h) in strip.links]
    return laid
