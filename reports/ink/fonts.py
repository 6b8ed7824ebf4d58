"""The shipped fonts: shaping text with HarfBuzz, and embedding them in a PDF."""

from __future__ import annotations

import unicodedata
from functools import cache, lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

import uharfbuzz as hb

import templates

if TYPE_CHECKING:
    import pikepdf

FACES = {"regular": "Serif-Regular", "italic": "Serif-Italic", "bold": "Serif-Bold", "signs": "Signs-Regular"}


class Unprintable(Exception):
    """The text needs more than these fonts and one line of glyphs; WeasyPrint must set it."""


class Shaped(NamedTuple):
    face: str
    glyphs: str  # the operand of TJ
    width: float  # em


@cache
def _file(face: str) -> bytes:
    return (templates.FOLDER / "fonts" / f"{face}.ttf").read_bytes()


@cache
def _font(face: str) -> Any:
    return hb.Font(hb.Face(_file(face)))


@cache
def _characters(face: str) -> frozenset[str]:
    return frozenset(char for char in map(chr, _font(face).face.unicodes) if not unicodedata.combining(char))


def _glyphs(text: str, face: str, variant: int) -> Any:
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    hb.shape(_font(face), buffer, {"ccmp": False} | ({f"ss{variant:02}": True} if variant else {}))
    return zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)


@lru_cache(maxsize=50_000)
def shaped(text: str, face: str = "regular", variant: int = 0) -> tuple[Shaped, ...]:
    """The text in stretches of one font each; a sign that the face lacks comes from the font of signs."""
    own, stretches = _characters(face), []
    for inside, characters in groupby(text, own.__contains__):
        used, stretch = face if inside else "signs", "".join(characters)
        if not _characters(used).issuperset(stretch):
            raise Unprintable(stretch)
        operand, width = "", 0
        for glyph, position in _glyphs(stretch, used, variant):
            kerning = _font(used).get_glyph_h_advance(glyph.codepoint) - position.x_advance
            operand += f"{glyph.codepoint:04x}" + (f">{kerning}<" if kerning else "")
            width += position.x_advance
        stretches.append(Shaped(used, f"[<{operand}>]", width / 1000))
    return tuple(stretches)


@cache
def _to_unicode(face: str) -> bytes:
    """So that the text can be searched and copied, tall brackets included."""
    font = _font(face)
    known = {font.get_nominal_glyph(code): code for code in sorted(font.face.unicodes, reverse=True)}
    for variant in range(1, 13 if face == "signs" else 0):
        for sign in "()|√⌊⌋⌈⌉":
            known.update((glyph.codepoint, ord(sign)) for glyph, _ in _glyphs(sign, face, variant))
    pairs = [f"<{glyph:04x}> <{code:04x}>" for glyph, code in sorted(known.items())]
    chunks = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
        *("\n".join([f"{len(chunk)} beginbfchar", *chunk, "endbfchar"]) for chunk in chunks),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]
    return "\n".join(lines).encode()


def embedded(book: pikepdf.Pdf) -> dict[str, pikepdf.Object]:
    """The fonts as resources, by the names that the drawn blocks use."""
    from pikepdf import Dictionary, Name

    fonts: dict[str, pikepdf.Object] = {}
    for face, title in FACES.items():
        font, name = _font(face), Name(f"/Calcbook{title}")
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=68 if face == "italic" else 4,
            FontBBox=[-200, -238, 1200, 762],
            ItalicAngle=-12 if face == "italic" else 0,
            Ascent=762,
            Descent=-238,
            CapHeight=657,
            StemV=80,
            FontFile2=book.make_stream(_file(face), Length1=len(_file(face))),
        )
        glyphs = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=Name.Identity,
            W=[0, [font.get_glyph_h_advance(glyph) for glyph in range(font.face.glyph_count)]],
            FontDescriptor=book.make_indirect(descriptor),
        )
        whole = Dictionary(Type=Name.Font, Subtype=Name.Type0, BaseFont=name, Encoding=Name("/Identity-H"))
        whole.DescendantFonts, whole.ToUnicode = [book.make_indirect(glyphs)], book.make_stream(_to_unicode(face))
        fonts[f"/{face}"] = book.make_indirect(whole)
    return fonts
