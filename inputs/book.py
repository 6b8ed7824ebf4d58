"""A workbook as named cases, each value with the address of its cell."""

import datetime
import hashlib
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from calc import Entry, Fault, Method, Refused
from calc.core.entries import BadEntry, quoted
from calc.core.fields import Field, Number, Rows, fields_of
from calc.core.intake import MAX_ROWS
from calc.core.registry import all_methods, lookup_method
from calc.core.spelling import fold, suggestion
from calc.core.text import Text, join
from inputs.formats import read_grids
from inputs.grid import MAX_CASES, Grid, column_letters, message, unreadable
from inputs.headers import LISTS_SHEET, Names, role
from inputs.numbers import decimal_marks, parse_number
from inputs.project import is_project_sheet, read_project
from inputs.sheets import Record, Sheet, Slot, mistyped_header, read_sheet


@dataclass(frozen=True)
class Link:
    """`{CASE.key}`: a value to be taken from another case's results."""

    target: str


@dataclass
class Case:
    name: str
    at: str
    method: Method | None  # None if it is unknown, which is one of the book's faults
    entries: dict[str, Entry]


@dataclass
class Book:
    """`faults` are those of the layout; faults in values come to light when the cases run, and are listed with them."""

    path: Path
    content: bytes
    language: str = "ru"
    project: dict[str, str] = field(default_factory=dict)
    project_cells: dict[str, str] = field(default_factory=dict)
    cases: list[Case] = field(default_factory=list)
    notices: list[Text] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def stem(self) -> str:
        return self.path.resolve().name if self.path.is_dir() else self.path.stem

    @property
    def file_name(self) -> str:
        return f"{self.stem}.zip" if self.path.is_dir() else self.path.name

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def read_book(path: str | Path) -> Book:
    """Raises Refused only if the file as a whole cannot be read."""
    grids, content = read_grids(Path(path))
    book = Book(Path(path), content)
    sheets = [sheet for grid in grids if grid.rows and grid.name != LISTS_SHEET and (sheet := _sheet(book, grid))]
    count = sum(len(sheet.records) for sheet in sheets if sheet.kind != "table")
    if count > MAX_CASES:
        raise unreadable(book.path.name, "too_many_cases", found=count, limit=MAX_CASES)
    tops = (cell.text for grid in grids if grid.rows for cell in grid.rows[min(grid.rows)].values())
    russian = any(sheet.russian for sheet in sheets) if sheets else re.search("[А-я]", " ".join(tops))
    book.language = book.project.get("language") or ("ru" if russian else "en")
    _Reader(book, sheets).read()
    if not book.cases and not book.faults:
        raise Refused([Fault("file", message("no_cases"), book.path.name)])
    return book


def _sheet(book: Book, grid: Grid) -> Sheet | None:
    sheet = None
    book.notices += [message("legacy_encoding", sheet=grid.name)] * grid.legacy_encoding
    if is_project_sheet(grid.name):
        if book.project_cells:
            book.faults.append(Fault("project", message("two_project_sheets"), grid.name))
        book.project, book.project_cells = read_project(grid, book.faults)
    elif (sheet := read_sheet(grid, book.faults)) is None:
        if suspect := mistyped_header(grid):
            book.faults.append(Fault("file", message("mistyped_sheet"), suspect))
        else:
            book.notices.append(message("notes_skipped", sheet=grid.name))
        return None
    # Rows that hold no value of a case, such as the folded overrides of a blank workbook, are not worth a word.
    filled = {slot.cell for record in sheet.records for slot in record.slots if slot.cell} if sheet else None
    cells = filled if filled is not None else {cell for row in grid.rows.values() for cell in row.values()}
    rows = sorted(grid.hidden_rows & {cell.row for cell in cells})
    columns = [column_letters(column) for column in sorted(grid.hidden_columns & {cell.column for cell in cells})]
    book.notices += [message("hidden_sheet", sheet=grid.name)] * grid.hidden
    for kind, places in (("hidden_rows", rows), ("hidden_columns", columns)):
        listed = ", ".join(map(str, places[:20])) + "…" * (len(places) > 20)
        book.notices += [message(kind, sheet=grid.name, places=listed)] * bool(places)
    return sheet


class _Reader:
    def __init__(self, book: Book, sheets: list[Sheet]) -> None:
        self.book, self.sheets = book, sheets
        slots = (slot for sheet in sheets for record in sheet.records for slot in record.slots)
        self.marks = decimal_marks(slot.cell.value for slot in slots if slot.cell and isinstance(slot.cell.value, str))
        self.tables: dict[str, list[Record]] = {}
        self.readers: dict[str, list[Names]] = defaultdict(list)  # of each table
        self.names: dict[tuple[str, str], Names] = {}
        self.rows: dict[tuple[str, str, str], list[dict[str, Entry]]] = {}
        self.methods: dict[str, Method | None] = {}
        self.reported: set[tuple[str, str]] = set()

    def read(self) -> None:
        for sheet in (sheet for sheet in self.sheets if sheet.kind == "table"):
            self._collect_tables(sheet)
        seen: dict[str, str] = {}
        for sheet in (sheet for sheet in self.sheets if sheet.kind != "table"):
            for record in sheet.records:
                if fold(record.name) in seen:
                    self._fault(
                        "case", message("repeated_case", found=record.name, other=seen[fold(record.name)]), record.at
                    )
                    continue
                seen[fold(record.name)] = record.at
                method = self._method(sheet, record)
                slots = [slot for slot in record.slots if role(slot.header) != "method"]
                entries = self._entries(method, "", slots) if method else {}
                self.book.cases.append(Case(record.name, record.at, method, entries))
        self._account_for_tables()

    def _fault(self, key: str, problem: Text, at: str) -> None:
        self.book.faults.append(Fault(key, problem, at))

    def _collect_tables(self, sheet: Sheet) -> None:
        previous = None
        for record in sheet.records:
            name = fold(record.name)
            if name != previous and name in self.tables:
                self._fault(
                    "table", message("repeated_table", found=record.name, other=self.tables[name][0].at), record.at
                )
            self.tables.setdefault(name, []).append(record)
            previous = name

    def _account_for_tables(self) -> None:
        """Methods that share a table each take their own columns, but a column that none of them knows is a slip."""
        for name, records in self.tables.items():
            readers = self.readers[name]
            if not readers and not self.book.faults and any(slot.cell for row in records for slot in row.slots):
                self.book.notices.append(message("unused_table", name=records[0].name))
            filled = {(slot.header, slot.header_at) for row in records for slot in row.slots if slot.cell}
            for header, at in sorted(filled):
                if readers and not any(names.find(header) for names in readers):
                    self._fault(header, readers[0].unknown(header).text, at)

    def _method(self, sheet: Sheet, record: Record) -> Method | None:
        slots = [slot for slot in record.slots if role(slot.header) == "method" and slot.cell]
        if len(slots) > 1:
            self._fault("method", message("repeated_key", found="method", other=slots[0].at), slots[1].at)
        cell = slots[0].cell if slots else None
        typed, at = (cell.text, slots[0].at) if cell else (sheet.name, record.at)
        if typed not in self.methods:
            self.methods[typed] = lookup_method(typed) or next(
                (method for id, method in all_methods().items() if fold(typed) in map(fold, (id, *method.title))), None
            )
        if self.methods[typed] is None and self._first_time("method", typed):
            unknown = (
                cell.fault
                if cell and cell.fault
                else message("unknown_method" if cell else "no_method", found=quoted(typed))
            )
            self._fault("method", join(" ", [unknown, suggestion(typed, all_methods())]), at)
        return self.methods[typed]

    def _first_time(self, *what: str) -> bool:
        """One slip in a header or a method's name would otherwise be reported for every case under it."""
        first = (what[0], what[1]) not in self.reported
        self.reported.add((what[0], what[1]))
        return first

    def _fields(self, method: Method, table: str) -> tuple[dict[str, Field[object]], Names]:
        rows = method.fields.get(table)
        fields = fields_of(rows.row) if isinstance(rows, Rows) else method.fields
        if (method.id, table) not in self.names:
            owner = f"{method.id}, {table}" if table else method.id
            self.names[method.id, table] = Names(fields, method.glossary, owner, table)
        return fields, self.names[method.id, table]

    def _entries(self, method: Method, table: str, slots: list[Slot]) -> dict[str, Entry]:
        fields, names = self._fields(method, table)
        entries: dict[str, Entry] = {}
        taken: dict[str, Slot] = {}
        for slot in slots:
            found = names.find(slot.header)
            if found is None:
                if slot.cell and not table and self._first_time(method.id, slot.header_at):
                    self._fault(slot.header, names.unknown(slot.header).text, slot.header_at)
                continue
            key, unit = found
            earlier = taken.get(key)
            if earlier and ((earlier.cell and slot.cell) or (earlier.header, earlier.unit) == (slot.header, slot.unit)):
                self._fault(key, message("repeated_key", found=key, other=earlier.header_at), slot.header_at)
            if not (earlier and earlier.cell):
                taken[key] = slot
                entries[key] = self._entry(method, fields[key], slot, unit)
        return entries

    def _entry(self, method: Method, declared: Field[object], slot: Slot, header_unit: str | None) -> Entry:
        cell, unit = slot.cell, header_unit or slot.unit
        if cell is None or cell.fault:
            return Entry(None, cell=slot.at, fault=cell.fault if cell else None)
        value = cell.value
        try:
            if isinstance(declared, Rows):
                return self._table(method, declared.key, cell.text, slot.at)
            if isinstance(value, str) and (link := re.fullmatch(r"=?\{(.+)\}", value)):
                return Entry(Link(link[1].strip()), cell=slot.at)
            if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
                raise BadEntry(message("date_for_number", found=cell.text.removesuffix(" 00:00:00")))
            if not isinstance(declared, Number):
                return Entry(value, cell=slot.at)
            if header_unit and slot.unit not in (None, header_unit, *"-–—"):
                raise BadEntry(message("two_units", first=quoted(header_unit), second=quoted(slot.unit)))
            if cell.percent and isinstance(value, float):
                return Entry(float(f"{value * 100:.14g}"), "%", slot.at)
            if isinstance(value, str):
                if (parsed := parse_number(value, self.marks)) is None:
                    raise BadEntry(message("not_a_number", found=quoted(value)))
                return Entry(parsed[0], parsed[1] or unit, slot.at)
            return Entry(value, unit, slot.at)
        except BadEntry as bad:
            return Entry(None, cell=slot.at, fault=bad.text)

    def _table(self, method: Method, key: str, typed: str, at: str) -> Entry:
        name = fold(typed)
        if name not in self.tables:
            hint = suggestion(typed, (records[0].name for records in self.tables.values()))
            raise BadEntry(join(" ", [message("unknown_table", found=quoted(typed)), hint]))
        records = [record for record in self.tables[name] if any(slot.cell for slot in record.slots)]
        if len(records) > MAX_ROWS:
            raise BadEntry(message("too_many_rows", found=len(records), limit=MAX_ROWS))
        if (method.id, key, name) not in self.rows:
            self.readers[name].append(self._fields(method, key)[1])
            self.rows[method.id, key, name] = [self._entries(method, key, record.slots) for record in records]
        return Entry(self.rows[method.id, key, name], cell=at, name=self.tables[name][0].name)
