"""The three kinds of sheet, each turned into lists of headed cells."""

import difflib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from calc.core.entries import quoted
from calc.core.errors import Fault
from calc.core.registry import all_methods
from calc.core.spelling import canonical_unit, fold
from calc.core.units import UnitError
from inputs.grid import Cell, Grid, message
from inputs.headers import HEADER_SEARCH_ROWS, WORDS, readings, role

_KINDS = ("case", "key", "table")
Row = dict[int, Cell]


@dataclass(frozen=True)
class Slot:
    """One place for a value: its header, the unit given beside that, and the cell, unless it is blank."""

    header: str
    header_at: str
    unit: str | None
    at: str
    cell: Cell | None


@dataclass
class Record:
    """A case, or a row of a table."""

    name: str
    at: str
    slots: list[Slot] = field(default_factory=list)


@dataclass
class Sheet:
    name: str
    kind: str
    russian: bool
    records: list[Record]


def _distinct(row: Row) -> list[Cell]:
    return list(dict.fromkeys(cell for _, cell in sorted(row.items())))


def _marker(row: Row) -> Cell | None:
    cells = _distinct(row)
    return next((cell for cell in cells if role(cell.text) in _KINDS), None) if len(cells) > 1 else None


def _is_unit(text: str) -> bool:
    try:
        return bool(canonical_unit(text.strip("[]()"))) or text in "-–—"
    except UnitError:
        return False


def _body(grid: Grid, top: int) -> Iterator[tuple[int, Row]]:
    """The rows under the header, less captions merged across the sheet and the lower halves of merged rows."""
    for number, row in sorted(grid.rows.items()):
        caption = len(row) > 1 and len(_distinct(row)) == 1
        if number > top and not caption and any(cell.row == number for cell in row.values()):
            yield number, row


def read_sheet(grid: Grid, faults: list[Fault]) -> Sheet | None:
    """None for a sheet with no header row."""
    candidates = [number for number in islice(sorted(grid.rows), HEADER_SEARCH_ROWS) if _marker(grid.rows[number])]
    if not candidates:
        return None
    # A title may hold a header word by chance, but it has fewer cells than the header under it.
    top, *later = candidates
    for number in later:
        if len(_distinct(grid.rows[top])) > 2 or any(top < row < number for row in grid.rows):
            break
        top = number if len(_distinct(grid.rows[number])) > 2 else top
    marker = _marker(grid.rows[top])
    assert marker is not None
    kind = role(marker.text)
    for number, count in grid.field_counts.items():
        if number > top and number in grid.rows and count > grid.field_counts[top] and kind != "table":
            faults.append(Fault("file", message("too_many_fields"), grid.address(number, count)))
    read = _in_columns if kind == "key" else _in_rows
    return Sheet(grid.name, kind, not marker.text.isascii(), read(grid, top, marker, faults))


def _strays(grid: Grid, row: Row, header: Row, faults: list[Fault]) -> None:
    for column, cell in row.items():
        if column not in header and column == cell.column:
            faults.append(Fault("file", message("no_header", found=quoted(cell.text)), grid.at(cell)))


def _name(grid: Grid, cell: Cell, faults: list[Fault]) -> str:
    if cell.fault:
        faults.append(Fault("file", cell.fault, grid.at(cell)))
    elif len(cell.text) > 200:
        faults.append(Fault("file", message("too_long", limit=200), grid.at(cell)))
    return cell.text.removesuffix(" 00:00:00")


def _in_rows(grid: Grid, top: int, marker: Cell, faults: list[Fault]) -> list[Record]:
    header, kind = grid.rows[top], role(marker.text)
    units: dict[int, str] = {}
    records: list[Record] = []
    fresh = True
    for number, row in _body(grid, top):
        own = {column: cell for column, cell in row.items() if cell.row > top}
        name = own.get(marker.column)
        if name and role(name.text) == kind and _is_header(row):
            header, top, units, fresh = row, number, {}, True
            continue
        if fresh and not name and all(isinstance(cell.value, str) and _is_unit(cell.text) for cell in own.values()):
            units = {column: cell.text.strip("[]()") for column, cell in own.items()}
            continue
        _strays(grid, row, header, faults)
        slots = [
            Slot(
                head.text,
                grid.at(head),
                units.get(column),
                grid.at(row[column]) if column in row else grid.address(number, column),
                row.get(column),
            )
            for column, head in sorted(header.items())
            if head != marker
            and role(head.text) != "note"
            # Under a header merged across columns, only a second value counts as a second column.
            and (column == head.column or row.get(column) not in (None, row.get(head.column)))
        ]
        if name:
            records.append(Record(_name(grid, name, faults), grid.at(name), slots))
        elif any(slot.cell for slot in slots):
            if kind == "table" and not fresh:
                records.append(Record(records[-1].name, records[-1].at, slots))
            else:
                faults.append(Fault("file", message(f"unnamed_{kind}"), grid.address(number, marker.column)))
        fresh = fresh and not name
    return records


def _is_header(row: Row) -> bool:
    return len(row) > 1 and all(isinstance(cell.value, str) and not cell.text[:1].isdigit() for cell in row.values())


def _in_columns(grid: Grid, top: int, marker: Cell, faults: list[Fault]) -> list[Record]:
    header = grid.rows[top]
    heads = [cell for cell in _distinct(header) if cell != marker]
    unit_column = next((cell.column for cell in heads if role(cell.text) == "unit"), 0)
    cases = {
        cell.column: Record(_name(grid, cell, faults), grid.at(cell))
        for cell in heads
        if role(cell.text) not in ("name", "symbol", "unit", "note")
    }
    for number, row in _body(grid, top):
        _strays(grid, row, header, faults)
        for column, head in header.items():
            if column != head.column and head.column in cases and row.get(column) not in (None, row.get(head.column)):
                faults.append(
                    Fault(
                        "case",
                        message("repeated_case", found=head.text, other=grid.at(head)),
                        grid.address(number, column),
                    )
                )
        key, unit = row.get(marker.column), row.get(unit_column)
        if key is None:
            if any(column in row for column in cases):
                faults.append(Fault("file", message("no_key"), grid.address(number, marker.column)))
            continue
        if unit and unit.fault:
            faults.append(Fault("file", unit.fault, grid.at(unit)))
        for column, case in cases.items():
            at = grid.at(row[column]) if column in row else grid.address(number, column)
            case.slots.append(
                Slot(key.text, grid.at(key), unit.text.strip("[]") if unit else None, at, row.get(column))
            )
    return list(cases.values())


def mistyped_header(grid: Grid) -> str | None:
    """For a sheet with no header: the cell that makes it look like input rather than notes."""
    rows = [_distinct(grid.rows[number]) for number in islice(sorted(grid.rows), HEADER_SEARCH_ROWS)]
    methods = {fold(id) for id in all_methods()}
    if rows and fold(grid.name) in methods:
        return grid.at(rows[0][0])
    if not any(isinstance(cell.value, float) or cell.text[:1].isdigit() for row in rows for cell in row[1:]):
        return None
    markers = [fold(word) for kind in _KINDS for word in WORDS[kind][:2]]
    for row in (row for row in rows if len(row) > 1):
        near = [cell for cell in row if difflib.get_close_matches(fold(cell.text[:40]), markers, 1, 0.74)]
        named = [cell for cell in row if role(cell.text) == "method" or fold(cell.text[:60]) in methods]
        with_units = [
            cell
            for cell in row
            if any(
                name.isidentifier() and name.isascii() and unit and _is_unit(unit) for name, unit in readings(cell.text)
            )
        ]
        if (near and not any(map(str.isdigit, near[0].text))) or named or len(with_units) > 1:
            return grid.at((near or row)[0])
    return None
