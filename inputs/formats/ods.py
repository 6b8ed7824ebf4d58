"""OpenDocument sheets, read from their XML: the libraries return an error cell as empty, which means "default"."""

import datetime
import zipfile
from xml.etree.ElementTree import Element, fromstring

from calc.core.text import Text
from inputs.grid import Grid, message, unreadable

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MOST_COLUMNS = 16384


def read_ods(name: str, archive: zipfile.ZipFile) -> list[Grid]:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise unreadable(name, "protected")
    content = archive.read("content.xml")
    if b"<!DOCTYPE" in content[:2000]:
        raise unreadable(name, "damaged")
    root = fromstring(content)
    hidden = {
        style.get(_STYLE + "name")
        for style in root.iter(_STYLE + "style")
        if any(facts.get(_TABLE + "display") == "false" for facts in style)
    }
    tables = root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    return [_grid(table, table.get(_TABLE + "style-name") in hidden) for table in tables]


def _count(element: Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))


def _is_hidden(element: Element) -> bool:
    return element.get(_TABLE + "visibility", "visible") != "visible"


def _text(element: Element) -> str:
    spaces = (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break")
    inner = ((" " if child.tag in spaces else _text(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)


def _value(cell: Element) -> tuple[object, Text | None]:
    kind, shown = cell.get(_OFFICE + "value-type"), " ".join(map(_text, cell.findall(_TEXT + "p")))
    formula = cell.get(_TABLE + "formula")
    if cell.get(_CALC + "value-type") == "error" or (formula and shown.startswith(("#", "Err:"))):
        return shown, message("error_cell", found=shown)
    if formula and kind is None and cell.find(_TEXT + "p") is None:
        return None, message("no_stored_value")
    if kind in ("float", "percentage", "currency"):
        stored = cell.get(_OFFICE + "value")
        return (float(stored), None) if stored else (None, message("no_stored_value"))
    if kind == "date":
        return datetime.date.fromisoformat(cell.attrib[_OFFICE + "date-value"][:10]), None
    if kind == "boolean":
        return cell.get(_OFFICE + "boolean-value") == "true", None
    return datetime.time() if kind == "time" else shown, None


def _grid(table: Element, hidden: bool) -> Grid:
    grid, merges = Grid(table.attrib[_TABLE + "name"], hidden=hidden), []
    column = 1
    for band in table.iter(_TABLE + "table-column"):
        start, column = column, min(column + _count(band, "columns-repeated"), _MOST_COLUMNS)
        grid.hidden_columns.update(range(start, column) if _is_hidden(band) else ())
    row = 1
    for line in table.iter(_TABLE + "table-row"):
        column, rows = 1, range(row, row + _count(line, "rows-repeated"))
        for cell in line:
            columns = range(column, column + _count(cell, "columns-repeated"))
            value, fault = _value(cell) if cell.tag == _TABLE + "table-cell" else (None, None)
            if fault or str(value or "").strip() or value in (0, False):
                for place in ((down, across) for down in rows for across in columns):
                    grid.put(*place, value, percent=cell.get(_OFFICE + "value-type") == "percentage", fault=fault)
                grid.hidden_rows.update(rows if _is_hidden(line) else ())
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                merges += [(row, column, row + down - 1, column + across - 1)] * (down * across > 1)
            column = columns.stop
        row = rows.stop
    for merge in merges:
        grid.merge(*merge)
    return grid
