"""One input of a case varied over a grid: to find a size, or to see how the results move."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from calc import Entry, Fault, Refused, Result
from calc.core import units
from calc.core.entries import BadEntry, read_quantity
from calc.core.fields import Number, Rows, fields_of
from calc.core.result import governing_check, overall_verdict
from calc.core.spelling import suggestion
from calc.core.text import join
from inputs.headers import Names
from inputs.numbers import parse_number
from reports.calculate import chosen, run_case
from reports.links import Links
from reports.maths.systems import shown_unit
from reports.messages import message, refusal
from reports.pipeline import Source, opened, style_of

if TYPE_CHECKING:
    import pandas

MAX_POINTS = 10_000
Quantity = str | float


class _Study:
    def __init__(self, source: Source, case: str, vary: str, lang: str | None, system: str | None) -> None:
        book = opened(source)
        self.style = style_of(book, lang=lang, units=system)
        self.links, faults = Links(book.cases), list(book.faults)
        (self.name,) = chosen(self.links, [case])
        self.moving = self.links.dependents(self.name)
        self.order = self.links.in_order(self.moving, faults)
        self.fixed: dict[str, Result] = {}
        for name in (name for name in self.order if name not in self.moving):
            faults += run_case(self.links, name, self.fixed)
        method = self.links.cases[self.name].method
        if faults or method is None:
            raise Refused(faults)
        self.entries = self.links.cases[self.name].entries
        cell = re.fullmatch(r"(.+)\[(\d{1,4})\]\.(.+)", vary)
        self.table, self.row = (cell[1], int(cell[2]) - 1) if cell else ("", 0)
        rows, given = method.fields.get(self.table), self.entries.get(self.table, Entry(None)).value
        fields = method.fields
        if cell:
            fields = fields_of(rows.row) if isinstance(rows, Rows) and 0 <= self.row < len(given or ()) else {}
        found = Names(fields, method.glossary, method.id, self.table).find(cell[3] if cell else vary)
        field = fields[found[0]] if found else None
        if not isinstance(field, Number):
            unknown = message("unknown_vary", found=vary, method=method.id)
            raise Refused([Fault("vary", join(" ", [unknown, suggestion(vary, fields)]))])
        self.field, self.label = field, f"{self.table}[{self.row + 1}].{field.key}" if cell else field.key

    def _quantity(self, option: str, typed: Quantity) -> tuple[float, str]:
        try:
            parsed = parse_number(typed) if isinstance(typed, str) else None
            return read_quantity(self.field, Entry(*parsed) if parsed else Entry(typed))
        except BadEntry as bad:
            raise refusal(option, "bad_range", option=option, problem=bad.text) from None

    def points(self, start: Quantity, stop: Quantity, step: Quantity) -> Iterator[dict[str, Any]]:
        """A row for each value, from `start` towards `stop`, in the unit of `start`."""
        first, self.unit = self._quantity("from", start)
        last, stride = (units.convert(*self._quantity(*given), self.unit) for given in (("to", stop), ("step", step)))
        if not stride or abs((last - first) / stride) >= MAX_POINTS:
            raise refusal("step", "bad_step", limit=MAX_POINTS)
        for index in range(math.floor(abs((last - first) / stride) + 1e-9) + 1):
            yield self._point(float(f"{first + index * math.copysign(stride, last - first):.12g}"))

    def _point(self, value: float) -> dict[str, Any]:
        entries = dict(self.entries)
        place = entries
        if self.table:
            entries[self.table] = replace(entries[self.table], value=[dict(row) for row in entries[self.table].value])
            place = entries[self.table].value[self.row]
        place[self.field.key] = Entry(value, self.unit, place.get(self.field.key, Entry(None)).cell)
        results = dict(self.fixed)
        row: dict[str, Any] = {_heading(self.label, self.unit): value}
        for name in (name for name in self.order if name in self.moving):
            if faults := run_case(self.links, name, results, entries if name == self.name else None):
                return {**row, "verdict": "refused", "reason": faults[0].describe(self.style.lang)}
        checks = []
        for name in self.order:
            result, prefix = results[name], "" if name == self.name else f"{name}."
            for key in (key for key in result.method.results if key in result.results and name in self.moving):
                step = result.results[key]
                unit = shown_unit(step.get("unit", ""), self.style.units)
                row.setdefault(_heading(prefix + key, unit), result.value(key, unit))
            checks += [{**check, "id": prefix + key} for key, check in result.checks.items()]
        row |= {f"check {check['id']}": check.get("utilisation") for check in checks if check["verdict"] != "n/a"}
        governing = governing_check(checks) or {}
        verdict = overall_verdict(checks)
        return {
            **row,
            "verdict": verdict,
            "governing": governing.get("id"),
            "utilisation": governing.get("utilisation"),
        }

    def frame(self, rows: list[dict[str, Any]]) -> pandas.DataFrame:
        import pandas

        last = ["verdict", "governing", "utilisation", "reason"]
        seen = dict.fromkeys(column for row in rows for column in row if column not in last)
        frame = pandas.DataFrame(rows, columns=[*sorted(seen, key=lambda column: column.startswith("check ")), *last])
        passing = [row for row in rows if row["verdict"] == "pass"]
        found = next(iter(passing[0].values())) if passing else None
        frame.attrs = {"key": self.label, "unit": self.unit, "first_passing": found}
        return frame


def _heading(key: str, unit: str) -> str:
    return f"{key} [{unit}]" if unit else key


def sweep(
    source: Source,
    case: str,
    vary: str,
    start: Quantity,
    stop: Quantity,
    step: Quantity,
    *,
    lang: str | None = None,
    units: str | None = None,
) -> pandas.DataFrame:
    """A row for each value: the main results, each check's utilisation, the verdict, and the reason of a refusal."""
    study = _Study(source, case, vary, lang, units)
    return study.frame(list(study.points(start, stop, step)))


def size(
    source: Source,
    case: str,
    vary: str,
    start: Quantity,
    stop: Quantity,
    step: Quantity,
    *,
    lang: str | None = None,
    units: str | None = None,
) -> pandas.DataFrame:
    """The rows of `sweep` up to the first at which every check of the case, and of those linked to it, passes.

    Every value is tried in turn, so nothing need be monotonic. `attrs["first_passing"]` is that value, or None.
    """
    study, rows = _Study(source, case, vary, lang, units), []
    for row in study.points(start, stop, step):
        rows.append(row)
        if row["verdict"] == "pass":
            break
    if not any(row["verdict"] in ("pass", "fail", "refused") for row in rows):
        raise refusal("case", "nothing_to_size", case=study.name)
    return study.frame(rows)
