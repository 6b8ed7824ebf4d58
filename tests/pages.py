"""Reading finished pages."""

import io
from functools import cache

import pypdfium2

import calc
from reports.calculate import digest
from reports.markup import Paper, render
from reports.pdf.assemble import assemble
from reports.pdf.layout import lay_out

MM = 25.4 / 72


def trail_with(cases, **project):
    trail = {
        "format": "calcbook-trail",
        "version": 1,
        "program": {"name": "calcbook", "version": calc.__version__},
        "input": {"name": "a.xlsx", "sha256": "0" * 64},
        "project": {"title": "Tests", **project},
        "cases": cases,
    }
    return {**trail, "digest": digest(trail)}


def printed(paper, style):
    """One part as a PDF with its fonts, and with blank frames."""
    return assemble([lay_out(paper, style)], blank_frames(style), trail_with([]), {}, style)


@cache
def blank_frames(style):
    return lay_out(Paper(render("frame.html", style, sheets=[[], [], []])), style, "frames")


def texts(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(io.BytesIO(pdf))]


def glyphs(pdf):
    """Each inked glyph as (page from 1, character, left, top, right, bottom), in mm from the top left corner."""
    for number, page in enumerate(pypdfium2.PdfDocument(io.BytesIO(pdf)), 1):
        text = page.get_textpage()
        for index in range(text.count_chars()):
            char = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index))
            if char.strip():
                left, bottom, right, top = (size * MM for size in text.get_charbox(index))
                yield number, char, left, 297 - top, right, 297 - bottom


def text_boxes(pdf):
    """Each stretch of text as (page from 1, left, top, right, bottom); quicker than `glyphs`."""
    for number, page in enumerate(pypdfium2.PdfDocument(io.BytesIO(pdf)), 1):
        text = page.get_textpage()
        for index in range(text.count_rects()):
            left, bottom, right, top = (size * MM for size in text.get_rect(index))
            yield number, left, 297 - top, right, 297 - bottom
