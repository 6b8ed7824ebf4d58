"""No glyph of any example leaves the frame or reaches the title block."""

import re
import zlib

import pytest
from pages import printed, text_boxes, texts, trail_with
from worked import METHODS, SHEETS, trail_of

from reports.content.blocks import Remark, text
from reports.content.case import case_blocks
from reports.content.context import CaseJob
from reports.markup import Paper, Typesetter
from reports.pdf.title_block import KINDS, page_number, provenance
from reports.style import Style

# left, top, right, bottom: inside the frame and clear of its boxes
ROOM = {"gost": (21, 9.5, 204, 276), "plain": (15.5, 35, 191.8, 284)}
STYLES = [Style("ru", "si", "gost"), Style("en", "tf", "plain"), Style("ru", "tf", "plain"), Style("en", "si", "gost")]


def lines_outside(pdf, style):
    left, top, right, bottom = ROOM[style.frame]
    found = [box for box in text_boxes(pdf) if not is_stamped(box, style)]
    assert found
    return [box for box in found if box[1] < left or box[2] < top or box[3] > right or box[4] > bottom]


def is_stamped(box, style):
    page, left, top, right, bottom = box
    places = [*page_number(KINDS[min(page - 1, 2)], page, page, style), provenance(trail_with([]), style)]
    return any(at.x < left < right < at.x + at.width + 0.1 and at.y < top < bottom < at.y + at.height for at in places)


@pytest.mark.parametrize("id", SHEETS)
def test_nothing_is_clipped(id):
    # The examples take the styles in turn; a method's own gets the narrow frame with the longer language.
    style = STYLES[2 if id in METHODS else zlib.crc32(id.encode()) % len(STYLES)]
    paper = Typesetter(case_blocks(CaseJob(trail_of(id), 12, style)), style).paper()
    assert not re.search("<(p|figure|th)[ >]", paper.html), "a character that the shipped fonts lack"
    pdf = printed(paper, style)
    words = "".join(texts(pdf))
    assert not re.search(r"\b(nan|inf|None)\b", words)
    assert style.lang == "ru" or not re.search("[А-яё]", words)
    assert lines_outside(pdf, style) == []


@pytest.mark.parametrize("style", STYLES[::2], ids=["gost", "plain"])
@pytest.mark.parametrize("id", ["piles.driven", "ice.vertical", "sea.growth"])
def test_the_css_sets_the_same_sheet_as_the_strips(id, style):
    typesetter = Typesetter(case_blocks(CaseJob(trail_of(id), 12, style)), style)
    drawn, styled = printed(typesetter.paper(), style), printed(Paper(typesetter.html(screen=False)), style)
    assert lines_outside(styled, style) == []
    assert abs(len(texts(drawn)) - len(texts(styled))) <= 1
    numbers = [set(re.findall(r"\d+,\d+", " ".join(texts(pdf)))) for pdf in (drawn, styled)]
    assert len(numbers[0] & numbers[1]) > 0.9 * len(numbers[0] | numbers[1])


def test_text_that_the_fonts_lack_is_left_to_weasyprint():
    blocks = [Remark(text("Pier 桥")), Remark(text("Pier 2"))]
    paper = Typesetter(blocks, STYLES[0]).paper()
    assert "桥" in paper.html and len(paper.strips) == 1
