"""Bad input is refused with its cell and the cure, and never falls back to a default."""

import datetime
import zipfile

import pytest
from books import PILES, SOIL, calcbook, changed, csv_folder, libreoffice, xlsx

import calc
import reports


def faults(path):
    with pytest.raises(calc.Refused) as refusal:
        reports.check(path)
    assert all(fault.message.en != fault.message.ru for fault in refusal.value.faults)
    return str(refusal.value)


@pytest.mark.parametrize(
    ("cells", "where", "said"),
    [
        ({"F2": "#REF!"}, "F2", "the error #REF!"),
        ({"F2": "=1+1"}, "F2", "no stored value"),
        ({"F2": datetime.date(2026, 2, 1)}, "F2", "format to General"),
        ({"F2": "01.фев"}, "F2", "format to General"),
        ({"F1": "N"}, "F2", "with no unit"),
        ({"F2": "3 m"}, "F2", "wanted kN"),
        ({"F2": "3 мН"}, "F2", "unknown or doubtful"),
        ({"F2": "1,250"}, "F2", "two ways"),
        ({"F2": "about 5"}, "F2", "wanted a number"),
        ({"F2": "1e999"}, "F2", "wanted a number"),
        ({"F2": True}, "F2", "wanted a number"),
        ({"F2": -1}, "F2", "wanted ≥ 0 kN"),
        ({"C2": None}, "C2", "not given"),
        ({"H1": "D, мм", "H2": 300}, "H1", "also given at Piles!C1"),
        ({"A3": "p1"}, "A3", "also at Piles!A2"),
        ({"A3": None}, "A3", "no case name"),
        ({"H1": "gama_k", "H2": 1.2}, "H1", "Did you mean “gamma_k”"),
        ({"H2": 1.2}, "H2", "no header"),
        ({"E2": "nane"}, "E2", "Did you mean “none”"),
        ({"B2": "loess.table_metod"}, "B2", "Did you mean “loess.table_method”"),
        ({"G2": "BH-2"}, "G2", "Did you mean “BH-1”"),
        ({"A1": "cas"}, "A1", "looks like input"),
    ],
)
def test_a_bad_cell(tmp_path, cells, where, said):
    lines = faults(xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, **cells))).splitlines()
    assert any(line.startswith(f"Piles!{where}") and said in line for line in lines), lines


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Soil": changed(SOIL, H1="f_givn [kPa]", H3=30)}, "Soil!H1: “f_givn” is not an input"),
        ({"Soil": changed(SOIL, B3=0)}, "Soil!B3, “P1”: layers, row 2, thickness"),
        ({"More": SOIL}, "More!A2: the table “BH-1” also starts at Soil!A2"),
        ({"Soil": SOIL + SOIL[2:] * 1000}, "1002 rows"),
        ({"Project": [["titel", "A"]]}, "Did you mean “title”"),
        ({"Project": [["date", "01/02/2026"]]}, "Project!B1: in “01/02/2026” the day and the month"),
        ({"Project": [["date", "31.02.2026"]]}, "wanted a date"),
        ({"Project": [["units", "imperial"]]}, "si, tf"),
        ({"Piles": None}, "no cases found"),
    ],
)
def test_a_bad_sheet(tmp_path, sheets, said):
    assert said in faults(xlsx(tmp_path / "a.xlsx", **sheets))


def test_every_fault_is_listed_at_once(tmp_path):
    piles = changed(PILES, C2="0.3 kN", D2=50, F2="#N/A", E3="dry")
    run = calcbook("check", xlsx(tmp_path / "a.xlsx", Piles=piles, Soil=changed(SOIL, E2="x")))
    assert (run.exit_code, run.stdout) == (2, "")
    assert {"Piles!C2", "Piles!D2", "Piles!F2", "Piles!E3", "Soil!E2"} <= {
        line.split(",")[0] for line in run.stderr.splitlines()
    }


def test_errors_and_dates_are_seen_in_xls_and_ods(tmp_path):
    source = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, F2="=1/0", F3=datetime.date(2026, 2, 1)))
    for format in ("xls", "ods"):
        said = faults(*libreoffice(format, source))
        assert "Piles!F2" in said and "#DIV/0!" in said and "found the date" in said


def test_a_decimal_comma_that_splits_a_field(tmp_path):
    folder = csv_folder(tmp_path / "site")
    (folder / "Piles.csv").write_text(
        "case,method,layers,wetting,z_tip [m],d [m],N [kN]\nP,loess.table_method,BH-1,none,10,1,5,\n"
    )
    assert "more commas than the header" in faults(folder)


def test_a_quote_that_swallows_the_rest_of_the_file(tmp_path):
    (tmp_path / "a.csv").write_text('case,note,method\nA,"open,ice.jam\nB,,ice.jam\n')
    assert "never closes" in faults(tmp_path / "a.csv")


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.xlsx", b"", "is empty"),
        ("a.csv", b" \n", "is empty"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.ods", b"not a sheet", "damaged"),
        ("a.xls", bytes.fromhex("d0cf11e0") + bytes(600), "damaged"),
        ("a.xlsx", bytes.fromhex("d0cf11e0") + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.docx", b"words", "not a format"),
        ("a.csv", b"case,method\n" + b"".join(b"c%d,ice.jam\n" % n for n in range(10_001)), "limit is 10000"),
    ],
    ids=range(8),
)
def test_a_bad_file(tmp_path, name, content, said):
    (tmp_path / name).write_bytes(content)
    assert said in faults(tmp_path / name)


def test_no_file_and_an_empty_folder(tmp_path):
    assert "no such file" in faults(tmp_path / "gone.xlsx")
    assert "no CSV file" in faults(tmp_path)


def test_a_file_that_unpacks_too_large(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(201 * 2**20))
    assert "200 MB" in faults(tmp_path / "a.xlsx")
