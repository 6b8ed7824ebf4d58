import hashlib
import io
import re

import pikepdf
import pytest
from books import LOESS, PILES, SOIL, changed, xlsx
from pages import glyphs, texts
from PIL import Image

import calc
import reports
from reports.pdf.layout import ASSETS, _fetcher
from reports.pdf.title_block import frame_boxes
from reports.style import Style


def pdf_of(source, out, **options):
    return reports.build(source, out, formats="pdf", **options).files["pdf"].read_bytes()


@pytest.fixture(scope="module")
def russian(tmp_path_factory):
    return pdf_of(LOESS, tmp_path_factory.mktemp("ru"), lang="ru", cache=False)


def test_the_text_can_be_searched_and_is_russian(russian):
    whole = "\n".join(texts(russian))
    assert all(
        words in whole
        for words in ("Отрицательная сила трения", "530,4", "кПа", "tg", "max", "Перечень для проверяющего")
    )
    assert "tan" not in whole and "kPa" not in whole and "530.4" not in whole


def test_every_page_names_its_input_and_program(russian):
    short = hashlib.sha256(LOESS.read_bytes()).hexdigest()[:12]
    assert all(short in page and f"calcbook {calc.__version__}" in page for page in texts(russian))


def written_in(pdf, page, left, top, right, bottom):
    inside = (
        glyph for glyph in glyphs(pdf) if glyph[0] == page and left < glyph[2] < right and top < glyph[3] < bottom
    )
    return "".join(glyph[1] for glyph in inside)


def test_the_title_blocks_number_the_sheets(russian):
    count = len(texts(russian))
    assert written_in(russian, 2, 170, 272, 185, 277) == "2" and written_in(russian, 2, 185, 272, 205, 277) == str(
        count
    )
    assert written_in(russian, 2, 85, 252, 205, 267) == written_in(russian, 3, 85, 277, 195, 292) == "EXAMPLE-01"
    assert written_in(russian, count, 195, 284, 205, 292) == str(count)


def test_contents_bookmarks_and_links_lead_to_the_right_page(russian):
    start = next(number for number, page in enumerate(texts(russian), 1) if number > 2 and "Wetted" in page)
    row = next(glyph for glyph in glyphs(russian) if glyph[0] == 2 and glyph[1] == "W")
    assert written_in(russian, 2, 190, row[3] - 2, 205, row[5]) == str(start)
    with pikepdf.open(io.BytesIO(russian)) as pdf, pdf.open_outline() as outline:
        mark = next(item for item in outline.root if "Wetted" in item.title)
        assert pikepdf.Page(mark.destination[0]).index + 1 == start and mark.children
        assert start in {pikepdf.Page(link.Dest[0]).index + 1 for link in pdf.pages[1].Annots}


def test_fonts_metadata_and_attachments_are_inside(russian):
    with pikepdf.open(io.BytesIO(russian)) as pdf:
        fonts = [item for item in pdf.objects if isinstance(item, pikepdf.Dictionary) and "/FontName" in item]
        assert fonts and all("Calcbook" in str(font.FontName) and "/FontFile2" in font for font in fonts)
        assert "collapsible soil" in str(pdf.docinfo.Title)
        assert pdf.attachments["loess-piles.xlsx"].get_file().read_bytes() == LOESS.read_bytes()
        assert "loess-piles.trail.json" in pdf.attachments


def test_the_same_input_gives_the_same_bytes_with_or_without_the_cache(russian, tmp_path):
    assert pdf_of(LOESS, tmp_path, lang="ru") == russian
    assert pdf_of(LOESS, tmp_path, lang="ru") == russian


def test_several_processes_give_the_same_bytes(tmp_path):
    path = xlsx(tmp_path / "a.xlsx", Piles=[PILES[0], *([f"P{n}", *PILES[1][1:]] for n in range(8))])
    options = {"detail": "summary", "cache": False}
    assert pdf_of(path, tmp_path, jobs=2, **options) == pdf_of(path, tmp_path, jobs=1, **options)


def test_a_summary_in_english_on_the_pad(tmp_path):
    pages = texts(pdf_of(LOESS, tmp_path, detail="summary"))
    assert f"Page 2 of {len(pages)}" in pages[1] and not re.search("[А-яё]", "".join(pages))
    assert "392.1" in "".join(pages) and "Liquidity index" not in "".join(pages)


@pytest.mark.parametrize("frame", ["gost", "plain"])
def test_long_titles_and_a_logo_fit(tmp_path, frame):
    Image.new("RGB", (90, 30), "navy").save(tmp_path / "logo.png")
    project = {
        "title": "Реконструкция причала " * 22,
        "code": "Ш" * 100,
        "organisation": "Институт " * 22,
        "designer": "Ж" * 60,
    }
    piles = [PILES[0], *([f"{n} " + "Ш" * 150, *PILES[1][1:]] for n in range(9))]
    path = xlsx(tmp_path / "a.xlsx", Piles=piles, Project=[*map(list, project.items()), ["logo", "logo.png"]])
    built = reports.build(path, tmp_path, formats="pdf", lang="ru", frame=frame, detail="summary")
    pdf, style = built.files["pdf"].read_bytes(), Style("ru", frame=frame)
    boxes = [frame_boxes(kind, built.trail, 1, True, style) for kind in ("title", "first", "next")]
    for page, char, left, top, right, bottom in glyphs(pdf):
        edges = [box for box in boxes[min(page - 1, 2)] if box.border != "none"]
        assert 8 < left and right < 205 and 5 < top and bottom < 292, (page, char)
        for box in edges:
            touches = left < box.x + box.width and right > box.x and top < box.y + box.height and bottom > box.y
            within = left > box.x and right < box.x + box.width and top > box.y and bottom < box.y + box.height
            assert within or not touches, (page, char, box)
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        assert any(isinstance(item, pikepdf.Stream) and item.get("/Subtype") == "/Image" for item in opened.objects)


def test_a_logo_that_is_no_picture_is_refused(tmp_path):
    with pytest.raises(calc.Refused, match="Project!B1"):
        pdf_of(xlsx(tmp_path / "a.xlsx", Project=[["logo", "a.xlsx"]]), tmp_path)


def test_a_long_table_repeats_its_header(tmp_path):
    soil = [SOIL[0], *(["BH-1", 0.1, *SOIL[1][2:]] for _ in range(90))]
    pages = texts(
        pdf_of(xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, D2=9)[:2], Soil=soil), tmp_path, detail="summary")
    )
    assert all("Cells" in page for page in pages if re.search(r"B\d+:G\d+", page))
    assert sum("Cells" in page for page in pages) > 1


def test_a_firm_can_replace_templates_wording_and_styles(tmp_path):
    firm = tmp_path / "firm"
    firm.mkdir()
    (firm / "title.html").write_text("<p>Our own cover for {{ project.code }}</p>")
    (firm / "custom.css").write_text('h1::after { content: " (draft)"; }')
    (firm / "wording.toml").write_text('summary = ["Outcome", "Итог"]', encoding="utf-8")
    pages = texts(pdf_of(LOESS, tmp_path, detail="summary", templates=firm))
    assert "Our own cover for EXAMPLE-01" in pages[0] and "Outcome (draft)" in pages[1]
    (firm / "title.html").write_text("{% if %}")
    with pytest.raises(calc.Refused, match=r"title\.html:1"):
        pdf_of(LOESS, tmp_path, detail="summary", templates=firm)


def test_rendering_reads_nothing_but_its_assets(tmp_path):
    (tmp_path / "own.txt").write_text("not for the page")
    fetcher = _fetcher(Style())
    assert fetcher.fetch(ASSETS + "maths.css").read()
    for address in ((tmp_path / "own.txt").as_uri(), ASSETS + "../pyproject.toml", ASSETS + str(tmp_path / "own.txt")):
        with pytest.raises(ValueError, match="not an asset"):
            fetcher.fetch(address)


def test_more_linked_cells_than_a_page_holds_are_all_cited(tmp_path):
    linked = ["P2", *changed(PILES, D2=9, F2=None, G2="BH-2")[1][1:]]
    soil = [*SOIL, *(["BH-2", "{P1.d}", *SOIL[1][2:]] for _ in range(70))]
    pdf = pdf_of(xlsx(tmp_path / "a.xlsx", Piles=[*PILES[:2], linked], Soil=soil), tmp_path, detail="summary")
    cited = [page.count("from case") for page in texts(pdf)]
    assert sum(cited) == 70
    assert max(cited) < 60
