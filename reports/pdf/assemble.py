"""Joining the parts into one PDF: frames, page numbers, links, bookmarks, metadata and attachments."""

import hashlib
import io
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import accumulate

import pikepdf
from pikepdf import Array, Dictionary, Name

from calc.core.text import Json
from reports.content.blocks import text
from reports.ink.fonts import embedded
from reports.ink.lines import line
from reports.ink.strip import MM, Strip, operators
from reports.pdf.laid import Laid
from reports.pdf.layout import LINK
from reports.pdf.title_block import KINDS, LEADING, Box, page_number, provenance
from reports.style import Style

# A page number that one part cites from another is left blank under this name, and written in with the frame.
_BLANK = "page~"
Place = tuple[int, float, float]
Pages = list[pikepdf.Page]  # indexing the book itself takes time in proportion to its length


def assemble(parts: Sequence[Laid], frames: Laid, trail: Json, files: Mapping[str, bytes], style: Style) -> bytes:
    """`frames` has a page for each kind of frame."""
    book = pikepdf.new()
    programs: dict[bytes, pikepdf.Object] = {}
    places: dict[str, Place] = {}
    blanks: list[tuple[str, Place]] = []
    bookmarks = []
    placed = list(zip(accumulate((part.pages for part in parts), initial=0), parts, strict=False))
    for start, part in placed:
        with _opened(part, book, programs) as source:
            book.pages.extend(source.pages)
        for name, page, x, y in part.anchors:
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
    pages = list(book.pages)
    with _opened(frames, book, programs) as source:
        _stamp(book, pages, source, cited, _written([provenance(trail, style)]), style)
    _link(book, pages, placed, lambda name: (place := locate(name)) and _destination(pages, place))
    _add_bookmarks(book, [(level, label, _destination(pages, place)) for level, label, place in bookmarks])
    _describe(book, trail, files, style)
    out = io.BytesIO()
    book.save(out, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return out.getvalue()


def _stamp(
    book: pikepdf.Pdf, pages: Pages, frames: pikepdf.Pdf, cited: Mapping[int, list[Box]], origin: str, style: Style
) -> None:
    """Give each page its frame, its numbers, and the fonts of its strips."""
    forms = {f"/Frame{n}": book.copy_foreign(page.as_form_xobject()) for n, page in enumerate(frames.pages)}
    fonts, opening = embedded(book), book.make_stream(b"q\n")
    supplied = set()
    for index, page in enumerate(pages):
        resources, kind = page.obj.Resources, min(index, len(KINDS) - 1)
        if not resources.is_indirect or resources.objgen not in supplied:
            supplied.add(resources.objgen)
            for name, added in ((Name.Font, fonts), (Name.XObject, forms)):
                resources[name] = Dictionary({**resources.get(name, Dictionary()).as_dict(), **added})
        numbers = _written(page_number(KINDS[kind], index + 1, len(pages), style) + cited.get(index, []))
        closing = f"\nQ q /Frame{kind} Do Q q 1 0 0 -1 0 {297 * MM:.2f} cm\n{origin}\n{numbers}\nQ\n"
        page.obj.Contents = Array([opening, page.obj.Contents, book.make_stream(closing.encode())])


def _written(boxes: list[Box]) -> str:
    """PDF operators for a line of text in each box."""
    page = Strip(0)
    for box in boxes:
        words = line(text(box.text), box.fitted()[1], leading=LEADING)
        spare = (box.width * MM - words.width) / (1 if box.align == "right" else 2)
        page.put(words, box.x * MM + spare, (box.y + box.height / 2) * MM - words.height / 2)
    return operators(page.marks)


def _destination(pages: Pages, place: Place) -> Array:
    return Array([pages[place[0]].obj, Name.XYZ, 0, round((297 - place[2] + 4) * MM), 0])


def _link(
    book: pikepdf.Pdf, pages: Pages, placed: Sequence[tuple[int, Laid]], destination: Callable[[str], Array | None]
) -> None:
    for page in pages:
        for link in page.obj.get(Name.Annots, Array()):
            address = str(link.get(Name.A, Dictionary()).get(Name.URI, ""))
            if address.startswith(LINK):
                del link[Name.A]
                if (found := destination(address.removeprefix(LINK))) is not None:
                    link.Dest = found
    for start, part in placed:
        for target, index, x, y, width, height in part.links:
            if (found := destination(target)) is not None:
                corners = [round(side * MM) for side in (x, 297 - y - height, x + width, 297 - y)]
                link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=corners, Border=[0, 0, 0], Dest=found)
                sheet = pages[start + index].obj
                if Name.Annots not in sheet:
                    sheet.Annots = Array()
                sheet.Annots.append(book.make_indirect(link))


def _add_bookmarks(book: pikepdf.Pdf, bookmarks: list[tuple[int, str, Array]]) -> None:
    with book.open_outline() as outline:
        for level, label, destination in bookmarks:
            item = pikepdf.OutlineItem(label, destination)
            item.is_closed = True
            (outline.root[-1].children if level > 1 and outline.root else outline.root).append(item)


@contextmanager
def _opened(part: Laid, book: pikepdf.Pdf, programs: dict[bytes, pikepdf.Object]) -> Iterator[pikepdf.Pdf]:
    """A part to copy pages from. Every part holds the same whole fonts, of which the book takes one copy."""
    with pikepdf.open(io.BytesIO(part.pdf)) as source:
        for font in [item for item in source.objects if isinstance(item, Dictionary) and Name.FontFile2 in item]:
            digest = hashlib.sha256(font.FontFile2.read_raw_bytes()).digest()
            if digest not in programs:
                programs[digest] = book.copy_foreign(font.FontFile2)
            del font[Name.FontFile2]
            # qpdf copies an object once, so the pages will find this copy.
            book.copy_foreign(font).FontFile2 = programs[digest]
        yield source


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
    book.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    for name, content in files.items():
        book.attachments[name] = pikepdf.AttachedFileSpec(book, content, filename=name)
