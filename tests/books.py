"""Small workbooks for tests, and the command line."""

import csv
import shutil
import subprocess

import openpyxl
import pytest
from typer.testing import CliRunner
from worked import ROOT

from reports.cli import app

LOESS = ROOT / "inputs/examples/loess-piles.xlsx"
PILES = [
    ["case", "method", "d [m]", "z_tip [m]", "wetting", "N [kN]", "layers"],
    ["P1", "loess.table_method", 0.3, 10, "none", 1100.5, "BH-1"],
    ["P2", "loess.table_method", "35 cm", 7.5, "none", None, "BH-1"],
]
SOIL = [
    ["table", "thickness [m]", "soil", "collapsible", "w", "w_P", "w_L"],
    ["BH-1", 4, "loam", "yes", 0.08, 0.14, 0.24],
    ["BH-1", 8, "clay", "no", 0.14, 0.14, 0.3],
]


def changed(rows, **cells):
    """A copy with cells set by address: changed(PILES, C2=0.4)."""
    copy = [list(row) for row in rows]
    for address, value in cells.items():
        row, column = int(address[1:]) - 1, ord(address[0]) - 65
        copy += [[] for _ in range(row + 1 - len(copy))]
        copy[row] += [None] * (column + 1 - len(copy[row]))
        copy[row][column] = value
    return copy


def xlsx(path, edit=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in ({"Piles": PILES, "Soil": SOIL} | sheets).items():
        if rows is not None:
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
    if edit:
        edit(book)
    book.save(path)
    return path


def csv_folder(path, encoding="utf-8", delimiter=",", **sheets):
    path.mkdir(exist_ok=True)
    for name, rows in ({"Piles": PILES, "Soil": SOIL} | sheets).items():
        with (path / f"{name}.csv").open("w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def calcbook(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def tool(*names):
    """A program that the tests drive; `make test` installs it."""
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"{names[0]} is not installed")


def libreoffice(format, *files):
    """Convert files into a folder beside the first, and return the results."""
    out = files[0].parent / "converted"
    profile = f"-env:UserInstallation={(files[0].parent / 'profile').as_uri()}"
    command = [tool("soffice", "libreoffice"), profile, "--headless", "--convert-to", format, "--outdir", out, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=400)
    return [out / f"{file.stem}.{format}" for file in files]
