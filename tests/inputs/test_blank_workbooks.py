import openpyxl
import pytest
from books import calcbook
from worked import FAMILIES, METHODS, ONLY, run

import reports
from inputs import read_book
from inputs.examples import FOLDER, example_workbook


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("family", FAMILIES)
def test_a_filled_example_gives_its_results(tmp_path, family, lang):
    ids = [id for id in METHODS if id.startswith(family + ".")]
    assert calcbook("new", *ids, "-o", tmp_path / "a.xlsx", "--lang", lang, "--example").exit_code == 0
    assert read_book(tmp_path / "a.xlsx").notices == []
    for id, result in zip(ids, reports.check(tmp_path / "a.xlsx").values(), strict=True):
        expected = {key: step["value"] for key, step in run(id).results.items()}
        assert {key: step["value"] for key, step in result.results.items()} == pytest.approx(expected), id
        assert result.trail["verdict"] != "fail", id


def test_a_blank_workbook_explains_itself(tmp_path):
    calcbook("new", "loess.table_method", "-o", tmp_path / "a.xlsx", "--lang", "ru")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    sheet = book["loess.table_method"]
    rows = {row[0].value: row for row in sheet.iter_rows(min_row=5) if row[0].value}
    assert book.sheetnames[:3] == ["Проект", "loess.table_method", "table_method.layers"]
    assert list(rows)[:3] == ["d", "z_tip", "layers"] and list(rows)[-1] == "R"
    assert [cell.value for cell in rows["z_tip"][1:5]] == ["глубина нижнего конца сваи", "z_к", "м", "≥ 3 м; ≤ 35 м"]
    assert rows["gamma_k"][4].value.startswith("По умолчанию: 1,4")
    assert sheet.row_dimensions[rows["R"][0].row].hidden
    assert '"полное,местное,исключено"' in [rule.formula1 for rule in sheet.data_validations.dataValidation]
    unfilled = calcbook("check", tmp_path / "a.xlsx")
    assert unfilled.exit_code == 2 and f"loess.table_method!F{rows['d'][0].row}" in unfilled.stderr


def test_new_never_overwrites_unasked(tmp_path):
    (tmp_path / "a.xlsx").write_text("mine")
    assert calcbook("new", "loess.table_method", "-o", tmp_path / "a.xlsx").exit_code == 2
    assert (tmp_path / "a.xlsx").read_text() == "mine"
    assert calcbook("new", "loess.table_method", "-o", tmp_path / "a.xlsx", "--force").exit_code == 0


@pytest.mark.skipif(bool(ONLY), reason="the workbooks span families")
@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.glob("*.toml")))
def test_each_example_workbook_is_as_its_source_says(tmp_path, name):
    (tmp_path / "fresh.xlsx").write_bytes(example_workbook(name))
    assert reports.diff(FOLDER / f"{name}.xlsx", tmp_path / "fresh.xlsx") == []
