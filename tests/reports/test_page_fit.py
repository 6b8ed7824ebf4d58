"""No glyph of any example leaves the frame or reaches the title block."""

import re
import zlib

import pytest
from pages import glyphs
from worked import METHODS, SHEETS, trail_of

from reports.content.case import case_blocks
from reports.content.context import CaseJob
from reports.markup import Typesetter
from reports.maths.measure import _metrics
from reports.pdf.layout import lay_out
from reports.style import Style

# left, top, right, bottom: inside the frame and clear of its boxes
ROOM = {"gost": (21, 9.5, 204, 276), "plain": (15.5, 35, 191.8, 284)}
STYLES = [Style("ru", "si", "gost"), Style("en", "tf", "plain"), Style("ru", "tf", "plain"), Style("en", "si", "gost")]
KNOWN = {*_metrics()["regular"], *_metrics()["signs"], "\n"}


@pytest.mark.parametrize("id", SHEETS)
def test_nothing_is_clipped(id):
    # The examples take the styles in turn; a method's own gets the narrow frame with the longer language.
    style = STYLES[2 if id in METHODS else zlib.crc32(id.encode()) % len(STYLES)]
    html = Typesetter(case_blocks(CaseJob(trail_of(id), 12, style)), style).html(screen=False)
    words = re.sub(r"<[^>]*>", "", html)
    assert set(words) <= KNOWN, "a character that the shipped fonts lack"
    assert not re.search(r"\b(nan|inf|None)\b", words)
    assert style.lang == "ru" or not re.search("[А-яё]", words)
    left, top, right, bottom = ROOM[style.frame]
    found = list(glyphs(lay_out(html, style).pdf))
    assert found
    assert [
        glyph for glyph in found if glyph[2] < left or glyph[3] < top or glyph[4] > right or glyph[5] > bottom
    ] == []
