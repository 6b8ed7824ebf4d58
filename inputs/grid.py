"""A sheet's cells, whatever file they came from."""

import datetime
from dataclasses import dataclass, field
from pathlib import Path

from calc.core.errors import Fault, Refused
from calc.core.text import Text, catalogue

# Far above real use; they keep a runaway file from taking minutes to be refused.
MAX_UNPACKED = 200 * 2**20
MAX_CELLS = 1_000_000
MAX_CASES = 10_000


def message(name: str, /, **values: object) -> Text:
    return catalogue(Path(__file__).with_name("messages.toml"))[name].fill(**values)


def unreadable(file: str, name: str, /, **values: object) -> Refused:
    return Refused([Fault("file", message(name, **values), file)])


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(65 + remainder) + letters
    return letters


@dataclass(frozen=True)
class Cell:
    """Every place under a merged cell holds the same Cell."""

    value: str | float | bool | datetime.date | datetime.time | datetime.timedelta
    row: int
    column: int
    percent: bool = False
    fault: Text | None = None

    @property
    def text(self) -> str:
        return f"{self.value:.15g}" if isinstance(self.value, float) else str(self.value)


@dataclass
class Grid:
    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)  # counted from 1, with no blank cells
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    field_counts: dict[int, int] = field(default_factory=dict)  # of each line of a comma-separated file
    legacy_encoding: bool = False  # not Unicode, and so taken for Windows-1251
    size: int = 0

    def address(self, row: int, column: int) -> str:
        return f"{self.name}!{column_letters(column)}{row}"

    def at(self, cell: Cell) -> str:
        return self.address(cell.row, cell.column)

    def put(self, row: int, column: int, value: object, *, percent: bool = False, fault: Text | None = None) -> None:
        if isinstance(value, str):
            visible = "".join(char for char in value if char.isprintable() or char.isspace())
            value = " ".join(visible.split())
        elif isinstance(value, int) and not isinstance(value, bool):
            value = float(value) if abs(value) < 10**300 else "∞"
        if value not in (None, "") or fault:
            self._set(row, column, Cell("" if value is None else value, row, column, percent, fault))  # type: ignore[arg-type]

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Spread a merged cell over its range, as far as the sheet has data."""
        if (cell := self.rows.get(top, {}).get(left)) is None:
            return
        rows = range(top, bottom + 1) if bottom - top < len(self.rows) else [n for n in self.rows if top <= n <= bottom]
        for row in (row for row in rows if row in self.rows):
            for column in range(left, min(right, left + 1000) + 1):
                self._set(row, column, cell)

    def _set(self, row: int, column: int, cell: Cell) -> None:
        self.size += 1
        if self.size > MAX_CELLS:
            raise unreadable(self.name, "too_many_cells", limit=MAX_CELLS)
        self.rows.setdefault(row, {})[column] = cell
