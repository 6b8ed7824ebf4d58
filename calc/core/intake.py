"""The inputs of one case or table row: parsed at once, checked and recorded as the method reads them.

A faulty number reads as NaN and the run goes on until something hangs on it, so one run finds many faults.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calc.core import units
from calc.core.entries import BadEntry, Entry, quoted, read_choice, read_flag, read_quantity
from calc.core.errors import DimensionError, Fault, MethodError, Undefined
from calc.core.expr import Condition, Expr, Var, Word, flag
from calc.core.fields import Choice, Field, Flag, Given, Number, Rows, fields_of
from calc.core.glossary import Glossary
from calc.core.ledger import Ledger
from calc.core.spelling import suggestion
from calc.core.text import Json, Text, amount, clause, join, message

MAX_ROWS = 1000


class Intake:
    def __init__(
        self,
        inputs: type[Given],
        values: Mapping[str, Any],
        glossary: Glossary,
        ledger: Ledger,
        prefix: str = "",
        table: str = "",
        row: int = 0,
        column_keys: bool = False,
    ) -> None:
        self.fields, self.glossary, self.ledger = fields_of(inputs), glossary, ledger
        self.prefix, self.table, self.row, self.column_keys = prefix, table, row, column_keys
        self.entries = {key: value if isinstance(value, Entry) else Entry(value) for key, value in values.items()}
        self.records: dict[str, Json] = {}
        self.children: dict[str, list[Intake]] = {}
        self.values: dict[str, Any] = {}
        self.given = inputs(self)
        for key, entry in self.entries.items():
            if key not in self.fields:
                unknown = join(" ", [message("unknown_key", key=quoted(key)), suggestion(str(key), self.fields)])
                ledger.faults.append(Fault(table or key, unknown, entry.cell))
            elif self.has(key):
                try:
                    self._parse(self.fields[key], entry)
                except BadEntry as bad:
                    ledger.faults.append(self.fault(key, bad.text))

    def has(self, key: str) -> bool:
        if key not in self.fields:
            raise MethodError(f"{self.glossary.where}: no input {key!r} is declared")
        entry = self.entries.get(key, Entry(None))
        empty = entry.value is None or (isinstance(entry.value, list | tuple) and not entry.value)
        return not empty or entry.fault is not None

    def fault(self, key: str, problem: Text) -> Fault:
        """A fault in one input (or, with no key, in the row), told with its name and cell."""
        subject = [message("in_row", table=self.table, row=self.row)] if self.table else []
        if key:
            subject.append(message("input", key=key, name=self.glossary.term(key, self.table).name))
        cells = [self.entries[key].cell] if key in self.entries else [entry.cell for entry in self.entries.values()]
        cell = cells[0] if cells and (key in self.entries or self.table) else ""
        blamed = key if key and self.column_keys else self.table or key
        return Fault(blamed, join(": ", [join(", ", subject), problem]), cell)

    def read(self, key: str) -> Any:
        if key not in self.values:
            self.values[key] = self._first_read(self.fields[key])
        return self.values[key]

    def poison(self, key: str, problem: Text | None) -> Var:
        """Note a fault, and give a number that lets the run go on in search of others."""
        if problem:
            self.ledger.faults.append(self.fault(key, problem))
        field = self.fields[key]
        if not isinstance(field, Number):
            raise Undefined
        self.ledger.values[self._id(key)] = math.nan
        return Var(self._id(key), math.nan, field.unit)

    def family(self) -> Iterator[Intake]:
        yield self
        for rows in self.children.values():
            yield from rows

    def unread_faults(self, missing: bool) -> list[Fault]:
        """Inputs not read so far that are out of range and, if asked, those that every case must give."""
        faults = []
        for intake in self.family():
            for key, field in intake.fields.items():
                if key in intake.values:
                    continue
                if problem := intake._range_problem(field):
                    faults.append(intake.fault(key, problem))
                elif missing and field.required and not intake.has(key):
                    faults.append(intake.fault(key, intake._missing(field)))
        return faults

    def trail(self) -> list[Json]:
        return [intake.records[key] for intake in self.family() for key in intake.fields if key in intake.records]

    def _id(self, key: str) -> str:
        return f"@{self.prefix}{self.table}[{self.row}].{key}" if self.table else f"@{self.prefix}{key}"

    def _record(self, field: Field[Any], origin: str, **content: Any) -> Json:
        record = {"id": self._id(field.key), "key": field.key, "origin": origin, "used": False, **content}
        record["term"] = self.ledger.term(self.glossary, self.prefix, field.key, self.table)
        if self.table:
            record |= {"table": self.table, "row": self.row}
        if self.prefix:
            record["part"] = self.prefix
        self.records[field.key] = record
        self.ledger.register(record, self)
        return record

    def _parse(self, field: Field[Any], entry: Entry) -> None:
        if entry.fault:
            raise BadEntry(entry.fault)
        content: Json = {name: item for name, item in (("cell", entry.cell), ("link", entry.link)) if item}
        if isinstance(entry.value, Expr):
            self._record(field, "passed", **self._formula(field, entry.value))
            return
        if isinstance(field, Rows):
            content |= {"rows": self._parse_rows(field, entry), "name": entry.name}
        elif isinstance(field, Number):
            number, unit = read_quantity(field, entry)
            content |= {"value": units.convert(number, unit, field.unit), "unit": field.unit}
            if unit != field.unit:
                content["typed"] = {"value": number, "unit": unit}
        elif isinstance(field, Choice):
            labels = {option: self.glossary.choice(field.key, option, self.table) for option in field.options}
            content |= self._word(field, read_choice(field, entry, labels))
        elif isinstance(field, Flag):
            value = entry.value
            content["value"] = bool(value) if isinstance(value, Condition) else read_flag(entry)
        else:
            content["value"] = quoted(entry.value).strip()
        self._record(field, "passed" if self.prefix else "given", **content)

    def _parse_rows(self, field: Rows[Any], entry: Entry) -> int:
        rows = entry.value
        if not isinstance(rows, Sequence) or not all(isinstance(row, Mapping) for row in rows):
            raise BadEntry(message("not_rows", found=quoted(rows)))
        if len(rows) > MAX_ROWS:
            raise BadEntry(message("too_many_rows", found=len(rows), limit=MAX_ROWS))
        self.children[field.key] = [
            Intake(field.row, row, self.glossary, self.ledger, self.prefix, field.key, number, field.column_keys)
            for number, row in enumerate(rows, 1)
        ]
        return len(rows)

    def _word(self, field: Choice, value: str) -> Json:
        return {"value": value, "label": self.glossary.choice(field.key, value, self.table).json()}

    def _formula(self, field: Field[Any], expr: Expr) -> Json:
        if not isinstance(field, Number) or expr.dimension != units.unit(field.unit).dimension:
            raise DimensionError(f"{self.glossary.where}: the formula for {field.key!r} has the wrong dimension")
        return {"value": expr.si / units.unit(field.unit).size, "unit": field.unit, "expr": expr.tree}

    def _default(self, field: Field[Any]) -> None:
        if callable(field.default):
            content = self._formula(field, field.default(self.given))
        elif isinstance(field, Number):
            content = {"value": float(field.default), "unit": field.unit}
        else:
            content = self._word(field, field.default) if isinstance(field, Choice) else {"value": field.default}
        self._record(field, "default", **content, **({"clause": clause(field.clause).json()} if field.clause else {}))

    def _missing(self, field: Field[Any]) -> Text:
        if isinstance(field, Choice):
            return message("missing_choice", options=", ".join(field.options[:20]))
        if isinstance(field, Number) and field.unit:
            return message("missing_quantity", unit=Text(units.pretty(field.unit), units.pretty(field.unit, "ru")))
        return message("missing_rows" if isinstance(field, Rows) else "missing")

    def _range_problem(self, field: Field[Any]) -> Text | None:
        record = self.records.get(field.key)
        if not record or not isinstance(field, Number) or math.isnan(record["value"]):
            return None
        if field.admits(record["value"]):
            return None
        return message("out_of_range", found=amount(record["value"], field.unit, 12), range=field.range)

    def _first_read(self, field: Field[Any]) -> Any:
        key = field.key
        if not self.has(key):
            if isinstance(field, Rows) and field.need == "optional":
                return []
            if field.default is None:
                return self.poison(key, self._missing(field))
            self._default(field)
        if key not in self.records:
            return self.poison(key, None)
        if problem := self._range_problem(field):
            return self.poison(key, problem)
        record = self.records[key]
        record["used"] = True
        if isinstance(field, Rows):
            return [row.given for row in self.children[key]]
        if isinstance(field, Number):
            return Var(record["id"], record["value"], field.unit)
        if isinstance(field, Flag):
            return flag(record["id"], record["value"])
        return Word(record["value"], record["id"], Text(**record["label"]) if "label" in record else None)
