"""Joining the parts into one PDF: frames, page numbers, links, bookmarks, metadata and attachments."""

import hashlib
import io
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import pikepdf
from pikepdf import Array, Name

from calc.core.text import Json
from reports.markup import render
from reports.pdf.layout import LINK, Laid, lay_out
from reports.pdf.title_block import LEADING, Box, frame_boxes, page_number
from reports.style import Style

_POINTS = 72 / 25.4
_KINDS = ("title", "first", "next")
# A page number that one part cites from another is left blank under this name, and written in with the frame.
_BLANK = "page~"
Place = tuple[int, float, float]


def assemble(parts: Sequence[Laid], trail: Json, logo: str, files: Mapping[str, bytes], style: Style) -> bytes:
    book, opened = pikepdf.new(), []
    places: dict[str, Place] = {}
    blanks: list[tuple[str, Place]] = []
    bookmarks = []
    for part in parts:
        start = len(book.pages)
        opened.append(pikepdf.open(io.BytesIO(part.pdf)))
        book.pages.extend(opened[-1].pages)
        for name, (page, x, y) in part.anchors.items():
            if name.startswith(_BLANK):
                blanks.append((name.rpartition("~")[2], (start + page, x, y)))
            else:
                places.setdefault(name, (start + page, x, y))
        bookmarks += [(level, label, (start + page, 0.0, y)) for level, label, page, y in part.bookmarks]

    def locate(name: str) -> Place | None:
        """A record that is not printed is found at the head of its case."""
        return places.get(name) or places.get(name.partition("-")[0])

    cited: dict[int, list[Box]] = defaultdict(list)
    for target, (page, x, y) in blanks:
        if place := locate(target):
            cited[page].append(Box(x, y, 8, 4.2, str(place[0] + 1), 9.5, "none"))
    opened.append(_stamp(book, trail, logo, cited, style))
    for sheet in book.pages:
        _resolve_links(book, sheet, locate)
    _add_bookmarks(book, bookmarks)
    _share_fonts(book)
    _describe(book, trail, files, style)
    out = io.BytesIO()
    book.save(out, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return out.getvalue()


def _stamp(book: pikepdf.Pdf, trail: Json, logo: str, cited: Mapping[int, list[Box]], style: Style) -> pikepdf.Pdf:
    """Each kind of frame is laid out once and shared; only the numbers are set page by page."""
    count = len(book.pages)
    kinds = [_KINDS[min(index, 2)] for index in range(count)]
    sheets = [frame_boxes(kind, trail, count, bool(logo), style) for kind in _KINDS]
    sheets += [page_number(kind, index + 1, count, style) + cited.get(index, []) for index, kind in enumerate(kinds)]
    laid = lay_out(render("frame.html", style, sheets=sheets, logo=logo, leading=LEADING), style, "frames")
    overlay = pikepdf.open(io.BytesIO(laid.pdf))
    forms = [book.copy_foreign(page.as_form_xobject()) for page in overlay.pages]
    for page, kind, numbers in zip(book.pages, kinds, forms[len(_KINDS) :], strict=True):
        # The pages of a part share one dictionary of resources, and each needs its own numbers under the same name.
        resources = pikepdf.Dictionary(dict(page.Resources.items()))
        shared = dict(resources.get(Name.XObject, pikepdf.Dictionary()).items())
        resources.XObject = pikepdf.Dictionary({**shared, "/Frame": forms[_KINDS.index(kind)], "/Numbers": numbers})
        page.Resources = resources
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ q /Frame Do Q q /Numbers Do Q\n")
    return overlay


def _destination(book: pikepdf.Pdf, place: Place) -> Array:
    return Array([book.pages[place[0]].obj, Name.XYZ, 0, round((297 - place[2] + 4) * _POINTS), 0])


def _resolve_links(book: pikepdf.Pdf, page: pikepdf.Page, locate: Any) -> None:
    for link in page.obj.get(Name.Annots, Array()):
        address = str(link.get(Name.A, pikepdf.Dictionary()).get(Name.URI, ""))
        if address.startswith(LINK):
            del link[Name.A]
            if place := locate(address.removeprefix(LINK)):
                link.Dest = _destination(book, place)


def _add_bookmarks(book: pikepdf.Pdf, bookmarks: list[tuple[int, str, Place]]) -> None:
    with book.open_outline() as outline:
        for level, label, place in bookmarks:
            item = pikepdf.OutlineItem(label, _destination(book, place))
            item.is_closed = True
            (outline.root[-1].children if level > 1 and outline.root else outline.root).append(item)


def _share_fonts(book: pikepdf.Pdf) -> None:
    first: dict[bytes, pikepdf.Object] = {}
    for item in book.objects:
        if isinstance(item, pikepdf.Dictionary) and Name.FontFile2 in item:
            item.FontFile2 = first.setdefault(hashlib.sha256(item.FontFile2.read_raw_bytes()).digest(), item.FontFile2)


def _describe(book: pikepdf.Pdf, trail: Json, files: Mapping[str, bytes], style: Style) -> None:
    """The only date is the project's own, so that the same input gives the same bytes."""
    project, program = trail["project"], f"calcbook {trail['program']['version']}"
    facts = {
        "/Title": project["title"],
        "/Author": project.get("organisation") or project.get("designer"),
        "/Subject": " ".join(filter(None, [style.say("package"), project.get("code")])),
        "/Keywords": f"SHA-256 {trail['input']['sha256']}",
        "/Creator": program,
        "/Producer": program,
        "/CreationDate": "date" in project and "D:" + project["date"].replace("-", ""),
    }
    for key, value in facts.items():
        if value:
            book.docinfo[key] = value
    book.Root.Lang, book.Root.PageMode = style.lang, Name.UseOutlines
    book.Root.ViewerPreferences = pikepdf.Dictionary(DisplayDocTitle=True)
    for name, content in files.items():
        book.attachments[name] = pikepdf.AttachedFileSpec(book, content, filename=name)
