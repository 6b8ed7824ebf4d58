"""xlsx and xlsm, through openpyxl, which tells error cells and uncalculated formulas from empty cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from inputs.grid import MAX_CELLS, Grid, message, unreadable

_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+\d+"(?: [a-z]+="\w*")*(?: ?/>|></c>)')
_EMPTY_ROW = re.compile(rb'<row r="\d+"[^<>]*?(?:/>|></row>)')
_HIDDEN = rb'<(?:\w+:)?%s\b(?=[^>]*\bhidden="(?:1|true)")([^>]*)>'


def is_percent(number_format: str) -> bool:
    """A % sign in quotes is only a caption: it does not scale the number."""
    return "%" in re.sub(r'"[^"]*"|\\.|[_*].', "", number_format)


def read_xlsx(name: str, archive: zipfile.ZipFile) -> list[Grid]:
    parts = {entry: archive.read(entry) for entry in archive.namelist()}
    slim = io.BytesIO()
    with zipfile.ZipFile(slim, "w") as copy:
        for entry, content in parts.items():
            if entry.endswith((".xml", ".rels")) and b"<!DOCTYPE" in content[:2000]:
                raise unreadable(name, "damaged")
            if "worksheets/" in entry:
                # Formatting alone can fill a million rows, and openpyxl would build every cell of them.
                content = parts[entry] = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", content))
            copy.writestr(entry, content)
    if sum(content.count(b"<c ") for entry, content in parts.items() if "worksheets/" in entry) > MAX_CELLS:
        raise unreadable(name, "too_many_cells", limit=MAX_CELLS)
    # Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to recalculate on opening.
    placeholders = bool(re.search(rb'fullCalcOnLoad="(1|true)"', parts.get("xl/workbook.xml", b"")))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        values, formulas = (openpyxl.load_workbook(slim, read_only=True, data_only=mode) for mode in (True, False))
        return [
            _grid(sheet, twin, parts[sheet._worksheet_path], placeholders)
            for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True)
        ]


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()
    return (cell for row in sheet.iter_rows() for cell in row if hasattr(cell, "row"))


def _grid(sheet: Any, twin: Any, xml: bytes, placeholders: bool) -> Grid:
    grid = Grid(sheet.title, hidden=sheet.sheet_state != "visible")
    has_formulas = re.search(rb"<(?:\w+:)?f[ >/]", xml)
    formulas = {(cell.row, cell.column) for cell in _cells(twin) if cell.data_type == "f"} if has_formulas else set()
    for cell in _cells(sheet):
        place, value, fault = (cell.row, cell.column), cell.value, None
        if cell.data_type == "e":
            fault = message("error_cell", found=value)
        elif place in formulas and ((value is None and cell.data_type != "str") or (placeholders and value == 0)):
            fault = message("no_stored_value")
        percent = isinstance(value, int | float) and is_percent(cell.number_format or "")
        grid.put(*place, value, percent=percent, fault=fault)
    for reference in re.findall(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        left, top, right, bottom = range_boundaries(reference.decode())
        grid.merge(top, left, bottom, right)
    for attributes in re.findall(_HIDDEN % b"row", xml):
        grid.hidden_rows.update(map(int, re.findall(rb'\br="(\d+)"', attributes)))
    for attributes in re.findall(_HIDDEN % b"col", xml):
        first, last = sorted(map(int, re.findall(rb'\b(?:min|max)="(\d{1,5})"', attributes)))
        grid.hidden_columns.update(range(first, last + 1))
    return grid
