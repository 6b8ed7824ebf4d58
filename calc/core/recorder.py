"""The plumbing under the sheet: ids, rows, wording, and whom to blame."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NoReturn, Self, TypeAlias, TypeVar

from calc.core import units
from calc.core.errors import Fault, MethodError, Refused, Undefined
from calc.core.expr import Condition, Expr, Word
from calc.core.fields import Given
from calc.core.intake import Intake
from calc.core.ledger import MAX_RECORDS
from calc.core.marks import Mark
from calc.core.text import Json, Text, amount, clause, join, message
from calc.core.tree import Tree, operands, references

T = TypeVar("T")
Reason: TypeAlias = Condition | Word | Sequence[Condition | Word] | None
Marks: TypeAlias = Mark | Sequence[Mark] | None
# An input's key, a table row, or a quantity (then the nearest input behind it).
Culprit: TypeAlias = str | Given | Expr
Value: TypeAlias = Expr | Word | Text | str | float


class Recorder:
    def __init__(self, intake: Intake) -> None:
        self._intake, self._ledger, self._glossary = intake, intake.ledger, intake.glossary
        self._prefix = intake.prefix
        self._loops: list[tuple[str, int, object]] = []
        self._drafting, self._overrides = False, True

    def rows(self, caption: str, items: Iterable[T], numbers: Iterable[int] | None = None) -> Iterator[T]:
        """Repeat steps: inside the loop, step `f` is recorded as `f[n]`. `caption` is a key of [texts].

        n is the item's `.number` if it has one (a row of an input table does), else the count from 1. With no items,
        nothing is recorded.
        """
        group = ""
        chosen = iter(numbers) if numbers is not None else None
        depth = len(self._loops)
        try:
            for count, item in enumerate(items, 1):
                group = group or self._add("rows", name=self._glossary.text(caption).json())["id"]
                number = next(chosen) if chosen else getattr(item, "number", count)
                self._loops[depth:] = [(group, number, item)]
                yield item
        finally:
            if len(self._loops) > depth and self._loops[depth][0] == group:
                del self._loops[depth:]

    def draft(self) -> Self:
        """A sheet whose records are thrown away: for trials, searches and the curves of figures."""
        sheet = copy.copy(self)
        sheet._drafting, sheet._loops = True, list(self._loops)
        return sheet

    def without_overrides(self) -> Self:
        """This sheet, with the engineer's own values of steps ignored."""
        sheet = copy.copy(self)
        sheet._overrides = False
        return sheet

    def section(self, title: str) -> None:
        self._add("section", name=self._glossary.text(title).json())

    def note(self, text: str, clause: str = "", **values: Value) -> None:
        """A remark on the sheet. `values` fill the `{name}` slots of the text."""
        self._add("note", clause=clause, **self._wording(text, values))

    def warn(self, text: str, clause: str = "", **values: Value) -> None:
        """A remark that is also listed for the checker."""
        self._add("warning", clause=clause, **self._wording(text, values))

    def refuse(self, culprit: Culprit, text: str, clause: str = "", **values: Value) -> NoReturn:
        raise Refused([self._fault(culprit, self._sentence(text, values), clause)])

    def require(self, limit: Condition, culprit: Culprit, text: str, clause: str = "", **values: Value) -> None:
        """A limit of the method's scope: shown on the sheet if it holds, a refusal if not."""
        reason = self._sentence(text, values) if limit.truth is not None else Text("", "")
        if limit.truth is False:
            raise Refused([self._fault(culprit, join(" ", [reason, self._broken(limit)]), clause)])
        if self._settled(limit):
            self._add("limit", clause=clause, expr=limit.as_found().tree)

    def _settled(self, condition: Condition) -> bool:
        """False if the condition hangs on a faulty input, so that the run can go on and find other faults."""
        if condition.truth is None and not self._ledger.faults:
            raise Undefined(references(condition.tree))
        return condition.truth is not None

    def _broken(self, limit: Condition) -> Text:
        written = self._ledger.written
        return message("limit_broken", limit=written(limit.tree), found=written(limit.as_found().tree, numbers=True))

    def _fault(self, culprit: Culprit, problem: Text, reference: str = "") -> Fault:
        if reference:
            problem = message("see_clause", problem=problem, clause=clause(reference))
        if isinstance(culprit, Given):
            return culprit._intake.fault("", problem)
        if isinstance(culprit, Expr):
            return self._ledger.fault_behind(references(culprit.tree), problem)
        return self._intake.fault(culprit, problem)

    def _sentence(self, text: str, values: dict[str, Value]) -> Text:
        def written(value: Value) -> object:
            if isinstance(value, Expr):
                return amount(value.value / units.unit(value.shown_unit).size, value.shown_unit, 4)
            return value.label if isinstance(value, Word) else amount(value) if isinstance(value, float) else value

        return self._glossary.text(text).fill(**{name: written(value) for name, value in values.items()})

    def _wording(self, text: str, values: dict[str, Value]) -> Json:
        """A text whose quantities stay numbers, since the renderer chooses their units."""
        quantities = {name: value for name, value in values.items() if isinstance(value, Expr)}
        others = {name: value for name, value in values.items() if name not in quantities}
        slots = {
            name: {"value": value.value / units.unit(value.shown_unit).size, "unit": value.shown_unit}
            for name, value in quantities.items()
        }
        return {"text": self._sentence(text, others).json(), **({"slots": slots} if slots else {})}

    def _because(self, reason: Reason) -> Tree | None:
        reasons = [] if reason is None else [reason] if isinstance(reason, Condition | Word) else list(reason)
        facts = [item.fact if isinstance(item, Word) else item.as_found() for item in reasons]
        for fact in facts[1:]:
            facts[0] &= fact
        return facts[0].tree if facts else None

    def _add(self, kind: str, key: str = "", *, clause: str = "", mark: Marks = None, **content: Any) -> Json:
        ledger = self._ledger
        record: Json = {"kind": kind, "id": f"#{len(ledger.steps) + 1}"}
        if self._loops:
            record |= {"group": self._loops[-1][0], "row": ",".join(str(number) for _, number, _ in self._loops)}
        if key:
            index = f"[{record['row']}]" if self._loops else ""
            record |= {"id": ("check:" if kind == "check" else "") + self._prefix + key + index, "key": key}
        record |= {name: item for name, item in content.items() if item is not None}
        if clause:
            record["clause"] = _clause(clause)
        if mark:
            marks = [mark] if isinstance(mark, Mark) else mark
            record["marks"] = [{"kind": item.kind, "text": self._glossary.text(item.text).json()} for item in marks]
        if self._drafting:
            record["id"] = "~" + record["id"]
        else:
            if any(operand.startswith("~") for operand in operands(record)):
                raise MethodError(f"{record['id']} uses a quantity from a draft sheet")
            if len(ledger.steps) >= MAX_RECORDS:
                raise Refused([ledger.fault_behind(operands(record), message("too_many_steps", limit=MAX_RECORDS))])
            ledger.steps.append(record)
        ledger.register(record)
        return record


def _clause(reference: str) -> Json:
    return clause(reference).json()
