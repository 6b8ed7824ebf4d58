"""The old Excel format, through xlrd, which tells error cells from empty ones."""

import datetime
import io

import xlrd

from inputs.formats.xlsx import is_percent
from inputs.grid import Grid, message, unreadable


def read_xls(name: str, content: bytes) -> list[Grid]:
    # A protected xlsx is wrapped in the old container.
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise unreadable(name, "protected")
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except xlrd.XLRDError as error:
        raise unreadable(name, "protected" if "encrypted" in str(error) else "damaged") from error
    return [_grid(book, sheet) for sheet in book.sheets()]


def _grid(book: xlrd.Book, sheet: xlrd.sheet.Sheet) -> Grid:
    grid = Grid(sheet.name, hidden=sheet.visibility != 0)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row), 1):
            value, fault, percent = cell.value, None, False
            if cell.ctype == xlrd.XL_CELL_ERROR:
                fault = message("error_cell", found=xlrd.error_text_from_code.get(value, "#N/A"))
            elif cell.ctype == xlrd.XL_CELL_TEXT and value == "":
                # In this format a formula that was never calculated cannot be told from one that gives "".
                fault = message("no_stored_value")
            elif cell.ctype == xlrd.XL_CELL_DATE:
                value = xlrd.xldate_as_datetime(value, book.datemode) if 0 <= value < 2e6 else datetime.date.min
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif cell.ctype == xlrd.XL_CELL_NUMBER:
                percent = is_percent(book.format_map[book.xf_list[cell.xf_index].format_key].format_str)
            grid.put(row + 1, column, value, percent=percent, fault=fault)
    for top, bottom, left, right in sheet.merged_cells:
        grid.merge(top + 1, left + 1, bottom, right)
    grid.hidden_rows = {row + 1 for row, facts in sheet.rowinfo_map.items() if facts.hidden}
    grid.hidden_columns = {column + 1 for column, facts in sheet.colinfo_map.items() if facts.hidden}
    return grid
