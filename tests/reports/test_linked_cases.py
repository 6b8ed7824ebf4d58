import csv
import re

import openpyxl
import pytest
from books import PILES, SOIL, calcbook, changed, xlsx
from pages import glyphs, texts

import calc
import reports


def linked(tmp_path, soil=SOIL, **cells):
    return xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, **cells), Soil=soil)


def test_a_link_works_in_any_order_with_units_converted(tmp_path):
    path = linked(tmp_path, A3="P 2.1", F2="{p 2.1.N_allow}", H1="s_u [cm]", H2="{P 2.1.z[2]}", E2="{P 2.1.wetting}")
    results = reports.check(path, cases=["P1"])
    assert list(results) == ["P 2.1", "P1"]
    assert results["P1"].value("N", "kN") == results["P 2.1"].value("N_allow", "kN")
    assert next(item["value"] for item in results["P1"].inputs if item["key"] == "s_u") == 300
    assert list(reports.check(path, cases=["P 2.1"])) == ["P 2.1"]


def test_a_link_in_a_table_cell(tmp_path):
    soil = [*SOIL, ["BH-2", "{P1.z_tip}", "sand_fine"]]
    assert reports.check(linked(tmp_path, soil, G3="BH-2"))["P2"].value("z_layer[1]", "m") == 10


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"F2": "{P2.F_d}", "F3": "{P1.F_d}"}, "P1 → P2 → P1"),
        ({"F2": "{P1.F_d}"}, "P1 → P1"),
        ({"F2": "{P22.F_d}"}, "P1 → P22.F_d: there is no case “P22”"),
        ({"F2": "{P2.Fd}"}, "Did you mean “F_d”"),
        ({"F2": "{P2.A}"}, "wanted kN"),
        ({"F2": "{P2.F_d}", "C3": None}, "mend that one first"),
    ],
)
def test_a_broken_link_is_refused_with_its_chain(tmp_path, cells, said):
    with pytest.raises(calc.Refused, match=re.escape(said)):
        reports.check(linked(tmp_path, **cells))


def test_the_sheet_cites_the_source_and_its_flag_follows_the_value(tmp_path):
    third = {"A4": "P3", "B4": PILES[1][1], "C4": 0.3, "D4": 10, "E4": "none", "F4": "{P2.N}", "G4": "BH-1"}
    built = reports.build(linked(tmp_path, H1="R [kPa]", H2=900, F2=None, F3="{P1.F_d}", **third), tmp_path)
    assert built.results["P3"].record("N")["link"]["flags"] == ["override"]
    assert reports.verify(built.files["json"]) == []
    pdf = built.files["pdf"].read_bytes()
    pages = texts(pdf)
    citing, step = next(
        (n, found[1]) for n, page in enumerate(pages, 1) if (found := re.search(r"“P1”, step (1\.\d+), page", page))
    )
    source = next(n for n, page in enumerate(pages, 1) if re.search(rf"{re.escape(step)}\s+Bearing capacity", page))
    assert "overridden" in pages[citing - 1]
    letters = [glyph for glyph in glyphs(pdf) if glyph[0] == citing]
    end = letters["".join(glyph[1] for glyph in letters).index(f"{step},page") + len(step) + 4]
    assert "".join(glyph[1] for glyph in letters if 0 < glyph[2] - end[4] < 9 and abs(glyph[5] - end[5]) < 1) == str(
        source
    )


RANGE = ("--vary", "d", "--from", "20 cm", "--to", "0,5 м", "--step", "50 mm")


def test_size_finds_the_first_passing_value(tmp_path):
    run = calcbook("size", linked(tmp_path), "--case", "P1", *RANGE)
    assert run.exit_code == 0 and "d = 30 cm: every check passes. Governing: capacity (0.978)" in run.stdout
    run = calcbook("size", linked(tmp_path, F2=9000), "--case", "P1", *RANGE)
    assert run.exit_code == 1 and "No value of d" in run.stdout and "Nearest: d = 50 cm" in run.stdout
    assert calcbook("size", linked(tmp_path), "--case", "P2", *RANGE).exit_code == 2


def test_size_heeds_linked_cases_and_does_not_assume_monotony(tmp_path):
    # P1 needs a large section, and loads P2 with its own capacity: only a window of sizes suits both.
    path = linked(tmp_path, F3="{P1.N_allow}")
    verdicts = reports.sweep(path, "P1", "d", "20 cm", "50 cm", "5 cm")["verdict"].tolist()
    assert verdicts == ["fail", "fail", "pass", "fail", "fail", "fail", "fail"]
    table = reports.size(path, "P1", "d", "50 cm", "20 cm", "5 cm")
    assert table.attrs["first_passing"] == 30 and table["governing"].tolist()[0] == "P2.capacity"


def test_sweep_shows_refused_points_and_writes_files(tmp_path):
    arguments = (
        "sweep",
        linked(tmp_path),
        "--case",
        "P1",
        "--vary",
        "layers[2].thickness",
        "--from",
        "4 m",
        "--to",
        "8 m",
        "--step",
        "1 m",
    )
    assert calcbook(*arguments, "-o", tmp_path / "s.csv").stdout.count("refused") == 2
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["verdict"] for row in rows] == ["refused"] * 2 + ["pass"] * 3
    assert float(rows[2]["F_d [kN]"]) == pytest.approx(1575) and "layers end too high" in rows[0]["reason"]
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")
    calcbook(*arguments, "-o", tmp_path / "s.xlsx")
    assert openpyxl.load_workbook(tmp_path / "s.xlsx").active._charts
    assert calcbook(*arguments, "-o", tmp_path / "a.xlsx").exit_code == 2


@pytest.mark.parametrize(
    "bad",
    [
        ("wetting", "1", "2", "1"),
        ("d", "0.2", "0.5 m", "0.1 m"),
        ("d", "0.2 m", "0.5 m", "0 m"),
        ("d", "0.2 m", "9 km", "1 mm"),
        ("layers[9].w", 0, 1, 1),
    ],
)
def test_a_bad_grid_is_refused(tmp_path, bad):
    with pytest.raises(calc.Refused):
        reports.sweep(linked(tmp_path), "P1", *bad)
