"""The recording sheet that a method writes on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from calc.core import units
from calc.core.errors import DimensionError, MethodError, Refused, Undefined
from calc.core.expr import Condition, Expr, Operand, Q, Var, Word, describe, flag, lift
from calc.core.fields import Given
from calc.core.figures import Panel
from calc.core.intake import Intake
from calc.core.recorder import Culprit, Marks, Reason, Recorder, Value
from calc.core.roots import root_between
from calc.core.tables import OffTable, Table
from calc.core.text import Json, Text, amount, join, message
from calc.core.text import clause as cited
from calc.core.tree import balanced, evaluate, operands, references, utilisation

if TYPE_CHECKING:
    from calc.core.method import Method


def _with_unit(argument: Expr) -> Json:
    """A formula that stands alone needs to say which unit it is shown in."""
    return {**argument.tree, "unit": argument.shown_unit} if "op" in argument.tree else argument.tree


class Sheet(Recorder):
    """Each call records one line of the calculation. `key`s and texts are looked up in the glossary."""

    def step(
        self,
        key: str,
        formula: Operand | Callable[[], Operand],
        unit: str = "",
        clause: str = "",
        *,
        empirical: bool = False,
        because: Reason = None,
        mark: Marks = None,
        term: str = "",
    ) -> Var:
        """Record a formula, or a constant in `unit`. An override of the same key replaces it.

        Give the formula as a lambda if it reads inputs that an override makes needless. An `empirical` formula is a
        pure number, built with `.at(unit)`, that counts `unit`s. `term` names another glossary entry to print.
        """
        if typed := self.override(key, clause, term=term):
            return typed
        found = formula() if callable(formula) else formula
        expr = found if isinstance(found, Expr) else Q(found, "" if empirical else unit)
        if expr.dimension != units.unit("" if empirical else unit).dimension and not expr.is_zero:
            raise DimensionError(f"{key} is declared in {unit!r}, but its formula gives {describe(expr.dimension)}")
        value = expr.si if empirical else expr.si / units.unit(unit).size
        if expr.tree.get("unit") == unit and "num" in expr.tree:
            value = float(expr.tree["num"])
        content = {"expr": expr.tree, "empirical": empirical or None, "because": self._because(because)}
        return self._quantity("formula", key, value, unit, term, clause=clause, mark=mark, **content)

    def override(self, key: str, clause: str = "", *, term: str = "") -> Var | None:
        """Record and return the engineer's own value of a step, if there is one: `s.override("R") or tip(s)`."""
        intake = self._typed_in(key)
        if intake is None or not intake.has(key) or not self._overrides:
            return None
        return self._typed(intake, key, "override", clause, term, ())

    def reading(
        self,
        key: str,
        figure: str,
        at: Sequence[Expr | Word] = (),
        *,
        row: Given | None = None,
        table: str = "",
        term: str = "",
    ) -> Var:
        """A value that the engineer reads from a printed chart. If it is missing, ask for it with its arguments.

        The run goes on without it as far as it can, so that all the readings are asked for together. `table`
        names the input in which the reading belongs, for a case that has no such rows.
        """
        intake = row._intake if row else self._typed_in(key)
        if intake is None and table:
            wanted = message("reading_rows", key=key, figure=cited(figure))
            self._ledger.faults.append(replace(self._intake.fault(table, wanted), key=key))
            return self._quantity("reading", key, math.nan, "", term)
        if intake is None:
            raise MethodError(f"{key!r} is not declared as a reading or an override")
        if intake.has(key):
            return self._typed(intake, key, "reading", figure, term, at)
        if any(isinstance(x, Expr) and math.isnan(x.si) for x in at):
            return intake.poison(key, None)
        arguments = join("; ", [self._argument(x) for x in at])
        return intake.poison(key, message("reading_at" if at else "reading", figure=cited(figure), at=arguments))

    def lookup(
        self,
        key: str,
        table: Table,
        *arguments: Expr,
        blame: Culprit | tuple[Culprit, Culprit] | None = None,
        because: Reason = None,
        mark: Marks = None,
        term: str = "",
    ) -> Var:
        """Read a table, by interpolation. Off the table it refuses `blame` (one for each axis, or one for both)."""
        if typed := self.override(key, table.clause, term=term):
            return typed
        if self._ledger.faults and any(math.isnan(x.si) for x in arguments):
            return self._quantity("lookup", key, math.nan, table.unit, term)
        try:
            formula, within, cells = table.read(*arguments)
        except OffTable as off:
            culprit = blame[off.axis] if isinstance(blame, tuple) else blame or arguments[off.axis]
            place = join("; ", [self._argument(x) for x in arguments])
            detail = self._broken(off.limit) if off.limit is not None else message("empty_cell", at=place)
            problem = message("off_table", table=cited(table.clause), detail=detail)
            raise Refused([self._fault(culprit, problem)]) from None
        content = {"expr": formula.tree, "empirical": True, "within": within.tree, "table": cells}
        content |= {"at": [x.tree for x in arguments], "because": self._because(because)}
        return self._quantity("lookup", key, formula.si, table.unit, term, clause=table.clause, mark=mark, **content)

    def found(
        self,
        key: str,
        si: float,
        unit: str,
        clause: str,
        how: str,
        *,
        at: Sequence[Expr] = (),
        mark: Marks = None,
        term: str = "",
        **values: Value,
    ) -> Var:
        """A value in SI from a search or other numerical work. The text `how` says enough to repeat that work.

        `at` lists the quantities that it rests on. Follow a root with `balance`, and a search with the formulas
        worked at the point found.
        """
        if typed := self.override(key, clause, term=term):
            return typed
        content = {"at": [_with_unit(x) for x in at] or None, **self._wording(how, values)}
        value = float(si) / units.unit(unit).size
        return self._quantity("found", key, value, unit, term, clause=clause, mark=mark, **content)

    def balance(self, unknown: Var, equation: Condition, clause: str = "", *, mark: Marks = None) -> None:
        """Show that a `found` value solves `left == right`, with the residual."""
        if not self._settled(equation) or self._ledger.by_id[unknown.id]["kind"] == "override":
            return
        values = self._ledger.values
        if not balanced(equation.tree, values):
            problem = message("no_root", equation=self._ledger.written(equation.tree))
            raise Refused([self._ledger.fault_behind(references(equation.tree), problem)])
        left, right = (evaluate(side, values) for side in equation.tree["args"])
        residual = (left - right) / units.unit(equation.tree["unit"]).size
        self._add("balance", clause=clause, mark=mark, expr=equation.tree, solves=unknown.id, residual=residual)

    def solve(
        self,
        key: str,
        equation: Callable[[Var], Condition],
        low: Operand,
        high: Operand,
        unit: str = "",
        clause: str = "",
        *,
        blame: Culprit | None = None,
        mark: Marks = None,
        term: str = "",
    ) -> Var:
        """The root of `lambda x: left == right` between `low` and `high` (plain numbers are in `unit`)."""
        if typed := self.override(key, clause, term=term):
            return typed
        size = units.unit(unit).size
        ends = [end.value / size if isinstance(end, Expr) else end for end in (low, high)]
        trial = self.draft()._quantity("found", key, ends[0], unit, term)
        tree = equation(trial).tree
        values = {id: self._ledger.values[id] for id in references(tree)}
        known = [id for id in values if id != trial.id]

        def residual(x: float) -> float:
            values[trial.id] = x * size
            return evaluate(tree["args"][0], values) - evaluate(tree["args"][1], values)

        root = root_between(residual, *ends)
        if math.isnan(root):
            problem = message("no_root", equation=self._ledger.written(tree))
            raise Refused([self._fault(blame, problem, clause) if blame else self._ledger.fault_behind(known, problem)])
        content = {"text": message("root").json(), "at": [{"ref": id} for id in known], "solved": True}
        unknown = self._quantity("found", key, root, unit, term, clause=clause, mark=mark, **content)
        self.balance(unknown, equation(unknown))
        return unknown

    def when(self, condition: Condition, clause: str = "") -> bool:
        """Branch, and show the condition as it turned out. To tie it to one step, use that step's `because`."""
        self._add("condition", clause=clause, expr=condition.as_found().tree)
        return bool(condition)

    def decide(self, key: str, value: str, clause: str = "", *, because: Reason = None, mark: Marks = None) -> Word:
        """Record a regime or another result that is a word; [choices.KEY] names it."""
        label = self._glossary.choice(key, value)
        record = self._decision(key, str(value), clause, because, mark, label=label.json())
        return Word(value, record["id"], label)

    def answer(self, key: str, truth: Condition | bool, clause: str = "", *, mark: Marks = None) -> Condition:
        """Record a result that is yes or no."""
        because = truth if isinstance(truth, Condition) else None
        return flag(self._decision(key, bool(truth), clause, because, mark)["id"], bool(truth))

    def check(
        self,
        key: str,
        condition: Condition | Callable[[], Condition],
        clause: str = "",
        *,
        needs: str | Sequence[str] = (),
        because: Reason = None,
        mark: Marks = None,
    ) -> bool | None:
        """Record `demand <= capacity` (or the mirror image). Without the inputs in `needs` it does not apply."""
        absent = [name for name in ([needs] if isinstance(needs, str) else needs) if not self._intake.has(name)]
        if absent:
            names = join("; ", [self._glossary.term(name).name for name in absent])
            self._verdict(key, "n/a", clause, text=message("not_given", names=names).json())
            return None
        inequality = condition() if callable(condition) else condition
        if not self._settled(inequality):
            self._verdict(key, "n/a", clause)
            return None
        content = {"expr": inequality.tree, "utilisation": utilisation(inequality.tree, self._ledger.values)}
        self._verdict(
            key, "pass" if inequality else "fail", clause, mark=mark, because=self._because(because), **content
        )
        return bool(inequality)

    def skip(self, key: str, text: str, clause: str = "", **values: Value) -> None:
        """A check that does not apply, with the reason."""
        self._verdict(key, "n/a", clause, **self._wording(text, values))

    def judge(
        self, key: str, passed: bool, text: str, clause: str = "", *, because: Reason = None, **values: Value
    ) -> None:
        """A check that is settled by words and has no inequality."""
        verdict = "pass" if passed else "fail"
        self._verdict(key, verdict, clause, because=self._because(because), **self._wording(text, values))

    def figure(self, caption: str, draw: Callable[[], Panel | Sequence[Panel]]) -> None:
        """A figure of one panel, or of several side by side. `draw` runs only when a document is made."""

        def panels() -> list[Json]:
            drawn = draw()
            return [panel.json(self._glossary) for panel in ([drawn] if isinstance(drawn, Panel) else drawn)]

        if not self._drafting:
            self._ledger.figures.append((self._add("figure", name=self._glossary.text(caption).json()), panels))

    def run(self, method: Method, name: str, inputs: Mapping[str, Any], *, blame: Culprit) -> Mapping[str, Var]:
        """Run another method inside this one and return its quantities, which are recorded as `name.key`."""
        if self._drafting or self._loops:
            raise MethodError("a method cannot be run on a draft sheet or inside rows")
        ledger, prefix = self._ledger, f"{self._prefix}{name}."
        if ledger.faults:
            raise Undefined
        self._add("part", name=method.title.json(), part=prefix, source=method.source.json())
        try:
            method.record(inputs, ledger, prefix)
        except Refused as refusal:
            ledger.faults[:] = [self._fault(blame, fault.message) for fault in refusal.faults]
            raise Refused(ledger.faults) from None
        self._add("part_end", part=prefix)
        inner = (step for step in ledger.steps if step["id"].startswith(prefix) and "unit" in step)
        return {step["id"].removeprefix(prefix): Var(step["id"], step["value"], step["unit"]) for step in inner}

    def _typed_in(self, key: str) -> Intake | None:
        """Where the engineer may type this step's value: in the row being worked, or else in the case."""
        rows = [item._intake for _, _, item in reversed(self._loops) if isinstance(item, Given)]
        places = [*rows, self._intake]
        open_to = [at for at in places if key in at.fields and at.fields[key].need in ("override", "reading")]
        return next((at for at in open_to if at.has(key)), next(iter(open_to), None))

    def _typed(self, intake: Intake, key: str, kind: str, clause: str, term: str, at: Sequence[Expr | Word]) -> Var:
        typed: Var = intake.read(key)
        arguments = [_with_unit(x) if isinstance(x, Expr) else {"ref": x.id} for x in at]
        value = math.nan if math.isnan(typed.si) else self._ledger.by_id[typed.id]["value"]
        term = term or self._glossary.term_key(key, intake.table)
        return self._quantity(
            kind, key, value, typed.shown_unit, term, clause=clause, expr=typed.tree, at=arguments or None
        )

    def _argument(self, x: Expr | Word) -> Text:
        if isinstance(x, Word):
            return x.label
        value = amount(lift(x).value / units.unit(x.shown_unit).size, x.shown_unit, 4)
        return value if "num" in x.tree else join(" = ", [self._ledger.written(x.tree), value])

    def _quantity(self, kind: str, key: str, value: float, unit: str, term: str, **content: Any) -> Var:
        term_id = self._ledger.term(self._glossary, self._prefix, term or key)
        if not math.isfinite(value) and not self._ledger.faults:
            known = {name: item for name, item in content.items() if item is not None}
            problem = message("undefined_step", key=key, name=self._glossary.term(term or key).name)
            raise Refused([self._ledger.fault_behind(operands(known), problem)])
        record = self._add(kind, key, term=term_id, value=value + 0.0, unit=unit, **content)
        return Var(record["id"], record["value"], unit)

    def _decision(self, key: str, value: str | bool, clause: str, because: Reason, mark: Marks, **content: Any) -> Json:
        term = self._ledger.term(self._glossary, self._prefix, key)
        content["because"] = self._because(because)
        return self._add("decision", key, clause=clause, mark=mark, term=term, value=value, **content)

    def _verdict(self, key: str, verdict: str, clause: str, **content: Any) -> None:
        self._add("check", key, clause=clause, name=self._glossary.check(key).json(), verdict=verdict, **content)
