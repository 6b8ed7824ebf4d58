"""The checking workbook, recalculated by LibreOffice."""

import openpyxl
import pytest
from books import PILES, changed, libreoffice, xlsx
from pages import trail_with
from sampler.beam import EXAMPLE, beam, twin
from worked import METHODS, trail_of

import reports
from reports.exports.workbook import AGREEMENT, BRANCH, HEADER_ROW, KEY, LIVE, PRINTED, checking_workbook
from reports.style import Style


def rows_of(sheet):
    return {row[KEY - 1].value or row[0].row: row for row in sheet.iter_rows(min_row=HEADER_ROW + 1)}


def test_an_example_of_every_method_agrees(tmp_path):
    cases = [
        *map(trail_of, METHODS),
        {"name": "beam", **beam.run(EXAMPLE).trail},
        {"name": "twin", **twin.run({"L": "12 m"}).trail},
    ]
    styles = {tmp_path / "en.xlsx": Style("en", "si"), tmp_path / "ru.xlsx": Style("ru", "tf")}
    for path, style in styles.items():
        path.write_bytes(checking_workbook(trail_with(cases), style))
    for case, sheet in zip(cases, openpyxl.load_workbook(tmp_path / "en.xlsx").worksheets[1:], strict=True):
        rows = rows_of(sheet)
        live = [
            step["id"]
            for step in case["steps"]
            if step["kind"] in ("formula", "lookup") and "integral" not in str(step)
        ]
        assert all(rows[id][LIVE - 1].data_type == "f" for id in live)
        assert all(len(str(cell.value)) < 8192 for row in rows.values() for cell in row)
    for path, style in zip(libreoffice("xlsx", *styles), styles.values(), strict=True):
        summary, *sheets = openpyxl.load_workbook(path, data_only=True).worksheets
        wrong = []
        for sheet in sheets:
            for key, row in rows_of(sheet).items():
                live, printed = row[LIVE - 1].value, row[PRINTED - 1].value
                same = live == (
                    pytest.approx(printed, rel=1e-5, abs=1e-6) if isinstance(printed, float | int) else printed
                )
                agrees = same and (printed is None or row[AGREEMENT - 1].value == style.say("book_agrees"))
                if not agrees or row[BRANCH - 1].value not in (None, style.say("book_holds")):
                    wrong.append((sheet.title, key, live, printed, row[BRANCH - 1].value))
        assert wrong == []
        assert {
            cell.value for row in summary.iter_rows(min_row=HEADER_ROW + 1, min_col=2, max_col=3) for cell in row
        } == {0}


def test_a_changed_input_flows_through_and_a_branch_that_it_leaves_says_so(tmp_path):
    piles = changed(PILES, A2="=1+1", C3="{=1+1.d}")
    path = reports.build(
        xlsx(tmp_path / "a.xlsx", lambda book: setattr(book["Piles"]["A2"], "data_type", "s"), Piles=piles),
        tmp_path,
        formats="xlsx",
    ).files["xlsx"]
    book = openpyxl.load_workbook(path)
    assert book.worksheets[1]["A1"].data_type == "s"
    rows_of(book.worksheets[1])["d"][LIVE - 1].value = 0.2
    rows_of(book.worksheets[2])["z_tip"][LIVE - 1].value = 11
    book.save(path)
    first, second = map(rows_of, openpyxl.load_workbook(*libreoffice("xlsx", path), data_only=True).worksheets[1:])
    expected = reports.check(xlsx(tmp_path / "b.xlsx", Piles=changed(PILES, C2=0.2)))["P1"]
    assert first["F_d"][LIVE - 1].value == pytest.approx(expected.value("F_d", "kN"))
    assert first["check:capacity"][LIVE - 1].value == "FAIL" and first["R"][BRANCH - 1].value == "holds"
    assert second["u"][LIVE - 1].value == pytest.approx(0.8) and second["R"][BRANCH - 1].value.startswith("LEFT")
