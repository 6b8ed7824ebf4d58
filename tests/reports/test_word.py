import zipfile

import docx
from books import PILES, changed, libreoffice, xlsx
from pages import texts
from PIL import Image

import reports


def test_the_word_document_is_native_and_converts(tmp_path):
    Image.new("RGB", (30, 90), "navy").save(tmp_path / "logo.png")
    project = [["title", "Причал <1> & склад"], ["code", "12-ГР"], ["logo", "logo.png"], ["language", "ru"]]
    source = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, C3="{P1.d}"), Project=project)
    path = reports.build(source, tmp_path, formats="docx").files["docx"]
    document = docx.Document(path)
    headings = [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == "Heading 1"]
    assert headings[2].startswith("1  P1") and len(document.inline_shapes) == 3 and len(document.tables) > 10
    body = zipfile.ZipFile(path).read("word/document.xml").decode()
    assert body.count("<m:oMath") > 30 and "<m:f>" in body and "<m:nary>" in body

    pages = texts(libreoffice("pdf", path)[0].read_bytes())
    assert "Причал <1> & склад" in pages[0] and "Разраб." in pages[1] and "¿" not in "".join(pages)
    assert all("12-ГР" in page for page in pages)
    assert path.read_bytes() == reports.build(source, tmp_path / "again", formats="docx").files["docx"].read_bytes()
