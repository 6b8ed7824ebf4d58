"""The documents' tables, kept in TOML files, and their interpolation as a formula."""

from __future__ import annotations

import math
import tomllib
from bisect import bisect_right
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

from calc.core.errors import MethodError
from calc.core.expr import Condition, Expr, Q, lift
from calc.core.functions import between
from calc.core.text import Json


class OffTable(Exception):
    def __init__(self, axis: int, limit: Condition | None) -> None:
        super().__init__(axis)
        self.axis, self.limit = axis, limit


@dataclass(frozen=True)
class Axis:
    """`below` and `above` say what happens beyond the ends: "hold" the end value, or "refuse"."""

    at: list[float]
    unit: str = ""
    below: str = "refuse"
    above: str = "refuse"

    def locate(self, x: Expr, index: int) -> tuple[list[int], Condition]:
        """The one or two lines of the table that x needs, and the condition under which they are the right ones."""
        first, last = Q(self.at[0], self.unit), Q(self.at[-1], self.unit)
        for beyond, rule, line, held in ((x < first, self.below, 0, x <= first), (x > last, self.above, -1, x >= last)):
            if beyond:
                if rule != "hold":
                    raise OffTable(index, ~beyond)
                return [line % len(self.at)], held
        number = x.at(self.unit)
        for line, mark in enumerate(self.at):
            if number == mark:
                return [line], x == Q(mark, self.unit)
        line = bisect_right(self.at, number.value) - 1
        return [line, line + 1], between(Q(self.at[line], self.unit), x, Q(self.at[line + 1], self.unit))


@dataclass(frozen=True)
class Table:
    """One value against `axes[0]`, or a grid with a row for each of its marks. `nan` is an empty cell.

    A table with named `columns` (or grids) gives one of them by `table["name"]`.
    """

    clause: str
    unit: str
    axes: tuple[Axis, ...]
    values: list[Any]
    columns: dict[str, list[Any]]

    def __getitem__(self, column: str) -> Table:
        return replace(self, values=self.columns[column], columns={})

    def column_at(self, mark: float) -> Table:
        """One printed column of a grid, as a table of its own."""
        line = self.axes[1].at.index(mark)
        return replace(self, axes=self.axes[:1], values=[row[line] for row in self.values])

    def held(self) -> Table:
        """The same table with its end values held beyond the first axis."""
        return replace(self, axes=(replace(self.axes[0], below="hold", above="hold"), *self.axes[1:]))

    def read(self, *arguments: Expr) -> tuple[Expr, Condition, Json]:
        """The interpolation as a pure number of `unit`s, the range in which it holds, and the cells that it uses."""
        if len(arguments) != len(self.axes) or not self.values:
            raise MethodError(f"{self.clause} needs {len(self.axes)} argument(s) and a chosen column")
        located = [axis.locate(x, index) for index, (axis, x) in enumerate(zip(self.axes, arguments, strict=True))]
        marks = [[axis.at[line] for line in lines] for axis, (lines, _) in zip(self.axes, located, strict=True)]
        rows = [self.values[line] for line in located[0][0]]
        cells = [[row[line] for row in rows] for line in located[1][0]] if len(located) > 1 else [rows]
        if any(math.isnan(cell) for column in cells for cell in column):
            raise OffTable(len(located) - 1, None)
        numbers = [x.at(axis.unit) for axis, x in zip(self.axes, arguments, strict=True)]
        along = [_blend(numbers[0], marks[0], column) for column in cells]
        formula, within = along[0], located[0][1]
        if len(located) > 1:
            within &= located[1][1]
        if len(along) > 1:
            y, (y1, y2) = numbers[1], marks[1]
            if len(rows) == 1:
                formula = _blend(y, marks[1], [column[0] for column in cells])
            else:
                formula = (y2 - y) / (lift(y2) - y1) * along[0] + (y - y1) / (lift(y2) - y1) * along[1]
        axes = [{"unit": axis.unit, "at": used} for axis, used in zip(self.axes, marks, strict=True)]
        return formula, within, {"axes": axes, "cells": cells}


def _blend(x: Expr, marks: list[float], cells: list[float]) -> Expr:
    if len(cells) == 1:
        return lift(cells[0])
    return cells[0] + (lift(cells[1]) - cells[0]) * ((x - marks[0]) / (lift(marks[1]) - marks[0]))


def load_tables(beside: str, name: str = "tables.toml") -> dict[str, Table]:
    """The tables in a file next to the module whose `__file__` is given."""
    tables = {}
    for key, data in tomllib.loads(Path(beside).with_name(name).read_text(encoding="utf-8")).items():
        axes = tuple(Axis(**data[axis]) for axis in ("x", "y") if axis in data)
        table = Table(data["clause"], data.get("unit", ""), axes, data.get("values", []), data.get("columns", {}))
        for grid in table.columns.values() or [table.values]:
            ragged = len(axes) > 1 and any(len(row) != len(axes[1].at) for row in grid)
            if len(grid) != len(axes[0].at) or ragged or any(a >= b for axis in axes for a, b in pairwise(axis.at)):
                raise MethodError(f"{name}, [{key}]: the axes must rise, and match the values in length")
        tables[key] = table
    return tables
