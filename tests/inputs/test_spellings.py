"""The same input, however it is saved or typed, gives the same result."""

import datetime
import zipfile

import pytest
from books import PILES, SOIL, changed, csv_folder, libreoffice, xlsx

import reports
from inputs import read_book


def outcome(path):
    results = reports.check(path).items()
    return {(name, key): step["value"] for name, result in results for key, step in result.results.items()}


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return pytest.approx(outcome(xlsx(tmp_path_factory.mktemp("plain") / "a.xlsx")))


def with_commas(rows):
    return [[str(cell).replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in rows]


RUSSIAN = {
    "Piles": [
        ["Расчёт", "Метод", "Сторона или диаметр сваи, м", "z_tip (м)", "ЗАМАЧИВАНИЕ", "N, кН", "слои грунта"],
        ["P1", "loess.table_method", "0,3", 10, "Исключено", "1 100,5", "ВН-1"],
        ["P2", " LOESS.table_method ", "35см", "0,75e1", "nоnе", None, "bh-1"],
    ],
    "Soil": [
        ["Таблица", "мощность слоя [м]", "вид грунта", "просадочный", "W", "w_Р", "w_L"],
        ["BH-1", 4, "суглинок", "Да", "8 %", "0,14", "0,24"],
        [None, 8, "глина", "нет", "0,14", "0,14", "0,3"],
    ],
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_csv_in_russian(tmp_path, expected, encoding, delimiter):
    assert outcome(csv_folder(tmp_path / "site", encoding, delimiter, **RUSSIAN)) == expected


def test_xlsm_xls_and_ods(tmp_path, expected):
    def dress(book):
        book["Soil"]["E2"].number_format = "0%"
        book["Soil"].merge_cells("A2:A3")
        book["Piles"]["C2"] = "=0.1*3"
        book["Piles"].row_dimensions[3].hidden = True

    source = xlsx(tmp_path / "site.xlsx", dress)
    for format in ("xlsm", "xls", "ods"):
        (saved,) = libreoffice(format, source)
        assert outcome(saved) == expected
        assert "hidden rows (3)" in str(read_book(saved).notices[0])


def test_cases_in_columns_with_the_method_from_the_sheet_name(tmp_path, expected):
    columns = [
        ["name", "key", "symbol", "unit", "note", "P1", "P2"],
        ["Geometry"],
        ["side", "d", "d", "m", "any remark", 0.3, "35 cm"],
        [None, "z_tip [m]", None, None, None, 10, 7.5],
        [None, "wetting", None, "-", None, "none", "none"],
        [None, "N", None, "кН", None, 1100.5],
        [None, "layers", None, None, None, "BH-1"],
    ]
    sheets = {"Piles": None, "loess.table_method": columns}
    assert (
        outcome(xlsx(tmp_path / "a.xlsx", lambda book: book.worksheets[-1].merge_cells("F7:G7"), **sheets)) == expected
    )


def test_a_title_blank_lines_and_a_row_of_units(tmp_path, expected):
    head = ["case", "method", "d", "z_tip", "wetting", "N", "layers"]
    rows = [["Расчёт", "свай"], [], head, [None, None, "m", "[m]", None, "kN"], PILES[1], [], ["Second axis"], PILES[2]]
    spaced = [[None, *row[:2], None, *row[2:]] for row in rows]
    assert outcome(xlsx(tmp_path / "a.xlsx", lambda book: book["Piles"].merge_cells("B7:I7"), Piles=spaced)) == expected


def test_notes_are_skipped_and_hidden_sheets_are_read(tmp_path, expected):
    notes = [["Notes"], ["Use loess.table_method for all piles", 2], ["Checked", datetime.date(2026, 1, 2)]]
    path = xlsx(tmp_path / "a.xlsx", lambda book: setattr(book["Soil"], "sheet_state", "hidden"), Notes=notes)
    assert outcome(path) == expected
    assert [str(notice)[:20] for notice in read_book(path).notices] == ["Sheet “Soil” is hidd", "Sheet “Notes” has no"]


def test_a_sheet_formatted_to_its_last_row(tmp_path, expected):
    blank = b"".join(b'<row r="%d"><c r="A%d" s="0"/></row>' % (n, n) for n in range(4, 1_048_577))
    with zipfile.ZipFile(xlsx(tmp_path / "a.xlsx")) as small, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as large:
        for name in small.namelist():
            extra = blank if name.endswith("sheet1.xml") else b""
            large.writestr(name, small.read(name).replace(b"</sheetData>", extra + b"</sheetData>"))
    assert outcome(tmp_path / "b.xlsx") == expected


def test_other_numbers_settle_what_a_comma_before_three_digits_means(tmp_path):
    sheets = {"Piles": with_commas(changed(PILES, D2="9,125")), "Soil": with_commas(SOIL)}
    assert reports.check(xlsx(tmp_path / "a.xlsx", **sheets))["P1"].value("z_tip", "m") == 9.125


def test_methods_that_share_a_table_each_take_their_own_columns(tmp_path):
    piles = changed(PILES, H1="l [m]", I1="site_type", B3="loess.strength_method", D3=None, E3=None, H3=10, I3="I")
    strength = {"H1": "phi [deg]", "I1": "c [kPa]", "J1": "gamma_sat [kN/m3]"}
    soil = changed(SOIL, **strength, H2=17, I2=9, J2=18, H3=19, I3=12, J3=18.5)
    results = reports.check(xlsx(tmp_path / "a.xlsx", Piles=piles, Soil=soil))
    assert results["P2"].value("alpha", "deg") == pytest.approx(45 - 19 - 0.2 * 12)


def test_every_value_keeps_its_cell(tmp_path):
    inputs = {item["id"]: item.get("cell") for item in reports.check(xlsx(tmp_path / "a.xlsx"))["P2"].inputs}
    assert (inputs["@d"], inputs["@layers[2].w_L"], inputs["@gamma_k"]) == ("Piles!C3", "Soil!G3", None)


@pytest.mark.parametrize(
    "typed",
    [
        *("2026-12-20", "20.12.2026", "20.12.26", "20/12/2026", "12/20/2026", "20-Dec-26", "20261220", 46376),
        *("20 декабря 2026 г.", "«20» дек. 2026", "December 20, 2026", "2026-12-20T10:00:00"),
        datetime.datetime(2026, 12, 20),
    ],
)
def test_dates_on_the_project_sheet(tmp_path, typed):
    sheet = [["Сведения о проекте"], ["Ключ", "Значение"], ["Дата:", typed], ["ЯЗЫК", "русский"], ["units", "тс"]]
    book = read_book(xlsx(tmp_path / "a.xlsx", Проект=sheet))
    assert book.project == {"date": "2026-12-20", "language": "ru", "units": "tf"}
