"""Workbooks that explain themselves, blank or filled in."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

from calc import Method
from calc.core.fields import Field, Number, Rows
from inputs import describe
from inputs.grid import message
from inputs.headers import LISTS_SHEET, WORDS
from inputs.project import KEYS, OPTIONS, SHEET_NAMES

_HEAD, _GROUP, _ENTRY = (PatternFill("solid", fgColor=colour) for colour in ("1D4F7C", "DBE6F0", "FFFBE6"))
_RULE = Border(*[Side("thin", color="BBBBBB")] * 4)
_WRAPPED = Alignment(wrap_text=True, vertical="center")
_SPARE_CASES, _SPARE_ROWS = 2, 12
_FIRST_CASE = 6  # the column after key, name, symbol, unit and note

Row = Mapping[str, Any]


@dataclass(frozen=True)
class Draft:
    """A case to write. Its inputs are as for `calc.run`; a table may instead be the name of a shared one."""

    name: str
    method: Method
    inputs: Mapping[str, Any] = field(default_factory=dict)


def font(size: int = 11, **style: object) -> Any:
    return Font("Calibri", size, **style)


def write_text(sheet: Any, row: int, column: int, value: object) -> Any:
    """A cell whose text stays text, even if it starts with =."""
    cell = sheet.cell(row, column, value)
    if isinstance(value, str):
        cell.data_type = "s"
    return cell


def reproducible(book: Any) -> bytes:
    saved = io.BytesIO()
    book.properties.creator, book.properties.created = "calcbook", datetime(2000, 1, 1)
    book.save(saved)
    return without_times(saved)


def without_times(saved: io.BytesIO) -> bytes:
    """An Office file, packed again so that the same content gives the same bytes."""
    out = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            content = re.sub(rb"<dcterms:modified.*?</dcterms:modified>", b"", source.read(name))
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def workbook(
    cases: Sequence[Draft], lang: str, project: Mapping[str, str], tables: Mapping[str, list[Row]] | None = None
) -> bytes:
    return _Writer(lang, tables or {}).write(cases, project)


class _Writer:
    def __init__(self, lang: str, shared: Mapping[str, list[Row]]) -> None:
        self.lang, self.shared = lang, shared
        self.book = openpyxl.Workbook()
        # Tables with the same key go on one sheet, which has the columns of every method that reads them.
        self.tables: dict[str, dict[str, list[Row]]] = {}
        self.columns: dict[str, dict[str, tuple[Method, Field[Any], str]]] = {}
        self.homes: dict[str, str] = {}
        self.lists: list[list[str]] = []

    def say(self, key: str, **values: object) -> str:
        return message(key, **values).of(self.lang)

    def word(self, role: str) -> str:
        return WORDS[role][self.lang == "ru"]

    def write(self, cases: Sequence[Draft], project: Mapping[str, str]) -> bytes:
        self._project(project)
        for id in dict.fromkeys(case.method.id for case in cases):
            self._cases([case for case in cases if case.method.id == id])
        for name in self.tables:
            self._tables(name)
        if self.lists:
            sheet = self.book.create_sheet(LISTS_SHEET)
            for column, options in enumerate(self.lists, 1):
                for row, option in enumerate(options, 1):
                    write_text(sheet, row, column, option)
            sheet.sheet_state = "hidden"
        self.book.active = 1
        self.book.worksheets[0].sheet_view.tabSelected = False
        return reproducible(self.book)

    def _line(self, sheet: Any, row: int, values: Sequence[object], fill: Any = None) -> None:
        for column, value in enumerate(values, 1):
            cell = write_text(sheet, row, column, value)
            cell.alignment, cell.border = _WRAPPED, _RULE
            if fill:
                cell.fill, cell.font = fill, font(bold=True, color="FFFFFF" if fill is _HEAD else "000000")

    def _widths(self, sheet: Any, widths: Sequence[float]) -> None:
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr = openpyxl.worksheet.properties.PageSetupProperties(fitToPage=True)

    def _entry(self, sheet: Any, row: int, column: int, value: object) -> Any:
        cell = write_text(sheet, row, column, value)
        cell.fill, cell.border, cell.alignment = (
            _ENTRY,
            _RULE,
            Alignment(horizontal="center", vertical="center", wrap_text=True),
        )
        return cell

    def _drop_down(self, sheet: Any, cells: str, options: list[str]) -> None:
        if not options:
            return
        source = '"' + ",".join(options) + '"'
        if len(source) > 255 or any(char in option for option in options for char in ',;"'):
            self.lists += [options] * (options not in self.lists)
            letter = get_column_letter(self.lists.index(options) + 1)
            source = f"{quote_sheetname(LISTS_SHEET)}!${letter}$1:${letter}${len(options)}"
        # No error alert: a key or a link to another case is as good as a name from the list.
        sheet.add_data_validation(DataValidation("list", source, allow_blank=True, sqref=cells))

    def _project(self, project: Mapping[str, str]) -> None:
        sheet = self.book.active
        sheet.title = SHEET_NAMES[self.lang == "ru"]
        self._line(sheet, 1, [self.word("key"), self.say("value"), self.word("note")], _HEAD)
        for row, (key, spellings) in enumerate(KEYS.items(), 2):
            self._line(sheet, row, [spellings[self.lang == "ru"], None, self.say(f"project_{key}")])
            cell = self._entry(sheet, row, 2, {"language": self.lang, **project}.get(key))
            cell.number_format, cell.alignment = "@", _WRAPPED
            self._drop_down(sheet, cell.coordinate, list(OPTIONS.get(key, ())))
        self._widths(sheet, [18, 55, 70])

    def _typed(self, method: Method, declared: Field[Any], table: str, value: Any, unit: str) -> object:
        """A value as an engineer would type it under a header that gives `unit`."""
        if not isinstance(declared, Number):
            return describe.options_of(method, declared, table, self.lang).get(value, value)
        number, _, own = str(value).partition(" ")
        if value is None or number.startswith("{"):
            return value
        return float(number) if own == unit else f"{number} {describe.unit_of(Number(own), self.lang)}"

    def _unit(self, declared: Field[Any], values: Sequence[Any]) -> str:
        """That in which the values are given, if there are any."""
        units = (str(value).partition(" ")[2] for value in values if value is not None and str(value)[0] != "{")
        return next(units, declared.unit) if isinstance(declared, Number) else ""

    def _cases(self, cases: list[Draft]) -> None:
        method, lang = cases[0].method, self.lang
        sheet = self.book.create_sheet(method.id[:31])
        count = len(cases) + _SPARE_CASES
        write_text(sheet, 1, 1, method.title.of(lang)).font = font(bold=True, size=13)
        write_text(sheet, 2, 1, f"{method.source.code.of(lang)}. {method.glossary.scope.of(lang)}").alignment = _WRAPPED
        write_text(sheet, 3, 1, self.say("how_to_fill")).alignment = _WRAPPED
        for row in (2, 3):
            sheet.merge_cells(start_row=row, start_column=1, end_row=row, end_column=_FIRST_CASE + 1)
            sheet.row_dimensions[row].height = 32
        heads = [self.word(role) for role in ("key", "name", "symbol", "unit", "note")]
        self._line(sheet, 4, [*heads, *(case.name for case in cases), *[None] * _SPARE_CASES], _HEAD)
        row, group = 4, ""
        if len(method.id) > 31:
            row += 1
            self._line(sheet, row, [self.word("method"), None, None, None, None, *[method.id] * len(cases)])
        for declared in describe.ordered(method.fields):
            if describe.group_of(declared) != group:
                row, group = row + 1, describe.group_of(declared)
                self._line(sheet, row, [None, self.say(f"group_{group}"), *[None] * (3 + count)], _GROUP)
            row += 1
            values = [case.inputs.get(declared.key) for case in cases]
            term, unit = method.glossary.term(declared.key), self._unit(declared, values)
            facts = [describe.unit_of(Number(unit), lang), describe.remark(method, declared, "", lang)]
            self._line(sheet, row, [declared.key, term.name.of(lang), term.symbol.of(lang), *facts])
            if isinstance(declared, Rows):
                values = [self._table(case, declared) for case in cases]
                sheet.cell(row, 5).hyperlink = Hyperlink(
                    "", location=f"{quote_sheetname(self._home(cases[0], declared))}!A1"
                )
                sheet.cell(row, 5).font = font(color="1D4F7C", underline="single")
            for offset, value in enumerate([*values, *[None] * _SPARE_CASES]):
                self._entry(sheet, row, _FIRST_CASE + offset, self._typed(method, declared, "", value, unit))
            cells = f"{get_column_letter(_FIRST_CASE)}{row}:{get_column_letter(_FIRST_CASE + count + 20)}{row}"
            self._drop_down(sheet, cells, list(describe.options_of(method, declared, "", lang).values()))
            if group == "override":
                sheet.row_dimensions[row].outlineLevel = 1
                sheet.row_dimensions[row].hidden = all(value is None for value in values)
        self._widths(sheet, [18, 48, 13, 10, 42, *[20] * count])
        sheet.sheet_properties.outlinePr = openpyxl.worksheet.properties.Outline(summaryBelow=False)
        sheet.freeze_panes = "C5"

    def _home(self, case: Draft, declared: Rows[Any]) -> str:
        """The sheet of this input's table."""
        given = case.inputs.get(declared.key)
        own = f"{case.method.id.partition('.')[2][: 30 - len(declared.key)]}.{declared.key}"
        return self.homes.setdefault(given, own) if isinstance(given, str) else own

    def _table(self, case: Draft, declared: Rows[Any]) -> str | None:
        given, home = case.inputs.get(declared.key), self._home(case, declared)
        name = given if isinstance(given, str) else f"{case.name} {declared.key}"
        wanted = given is not None or (not case.inputs and declared.required)
        tables = self.tables.setdefault(home, {})
        if wanted:
            tables[name] = self.shared[given] if isinstance(given, str) else given or []
        for column in describe.columns_of(declared):
            self.columns.setdefault(home, {}).setdefault(column.key, (case.method, column, declared.key))
        return name if wanted else None

    def _tables(self, home: str) -> None:
        sheet, lang = self.book.create_sheet(home), self.lang
        lines = [
            (name if not n else None, row)
            for name, rows in self.tables[home].items()
            for n, row in enumerate(rows or [{}])
        ]
        lines += [(None, {})] * _SPARE_ROWS
        names, remarks, heads = [""], [self.say("how_to_table")], [self.word("table")]
        for column, (key, (method, declared, table)) in enumerate(self.columns[home].items(), 2):
            unit = self._unit(declared, [row.get(key) for _, row in lines])
            term = method.glossary.term(key, table)
            names.append(" ".join(filter(None, [term.name.of(lang), term.symbol.of(lang)])))
            remarks.append(describe.remark(method, declared, table, lang, full=True))
            heads.append(f"{key} [{describe.unit_of(Number(unit), lang)}]" if unit else key)
            for number, (_, row) in enumerate(lines, 4):
                self._entry(sheet, number, column, self._typed(method, declared, table, row.get(key), unit))
            letter = get_column_letter(column)
            self._drop_down(
                sheet, f"{letter}4:{letter}1003", list(describe.options_of(method, declared, table, lang).values())
            )
        self._line(sheet, 1, names, _GROUP)
        self._line(sheet, 2, remarks)
        self._line(sheet, 3, heads, _HEAD)
        for number, texts in ((1, names), (2, remarks)):
            sheet.row_dimensions[number].height = 15 * min(max(map(len, texts)) // 18 + 1, 9)
        for number, (name, _) in enumerate(lines, 4):
            self._entry(sheet, number, 1, name)
        self._widths(sheet, [28, *[20] * len(heads)])
        sheet.freeze_panes = "B4"
