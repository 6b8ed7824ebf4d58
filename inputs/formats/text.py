"""CSV in the encodings and with the separators that spreadsheets save."""

import codecs
import csv
import io
import re
from itertools import islice
from pathlib import Path

from inputs.grid import Grid, message, unreadable
from inputs.headers import HEADER_SEARCH_ROWS, role

_ERROR = re.compile(
    r"#(REF!|N/A|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|ССЫЛКА!|Н/Д|ЗНАЧ!|ДЕЛ/0!|ИМЯ\?|ЧИСЛО!|ПУСТО!|#+)|Err:\d+"
)


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content[:2000]:
        return "utf-16-le" if content[1::2].count(0) >= content[::2].count(0) else "utf-16-be"
    try:
        content.decode()
    except UnicodeDecodeError:
        if not content.startswith(codecs.BOM_UTF8):
            return "cp1251"
    return "utf-8-sig"


def _separator(text: str) -> str:
    """The one that sets a header word apart in a cell of its own; failing that, the one that splits most lines."""

    def merit(separator: str) -> tuple[bool, int]:
        lines = csv.reader(io.StringIO(text[:100_000], newline=""), delimiter=separator, skipinitialspace=True)
        split = [row for row in islice(lines, HEADER_SEARCH_ROWS) if len(row) > 1]
        return any(role(cell) in ("case", "key", "table") for row in split for cell in row), len(split)

    return max(";\t,|", key=merit)


def read_csv(path: Path, content: bytes) -> Grid:
    encoding = _encoding(content)
    text = content.decode(encoding)
    declared = re.match(r'"?sep=(.)"?\r?\n', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    grid = Grid(path.stem, legacy_encoding=encoding == "cp1251")
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    for row, cells in enumerate(lines, 1):
        if separator == "," and cells:
            grid.field_counts[row] = len(cells)
        for column, value in enumerate(cells, 1):
            if value:
                broken = _ERROR.fullmatch(value.strip())
                grid.put(row, column, value, fault=broken and message("error_cell", found=value.strip()))
    # A quote that is never closed swallows the rest of the file, and every case in it.
    if text.count('"') % 2 and grid.rows and "\n" in cells[-1].strip():
        raise unreadable(grid.address(row, len(cells)), "open_quote")
    return grid
