"""The lines of one case: symbols = numbers = result, in units that agree and with digits enough to redo them."""

import math
from dataclasses import dataclass
from itertools import pairwise

from calc.core import units
from calc.core.linear import CONJUNCTIONS, RELATIONS
from calc.core.text import Json
from calc.core.tree import OPPOSITE, Tree, compare, evaluate, largest_term, references, walk
from reports.maths import numbers
from reports.maths.nodes import (
    CLAUSE,
    EQUALS,
    RELATION,
    SEMICOLON,
    SPACE,
    Atom,
    Bracket,
    Run,
    Sign,
    joined,
    symbol,
    words,
)
from reports.maths.noise import clean_values
from reports.maths.notation import APPLIED, ATOM, PRODUCT, Notation, Piece
from reports.maths.numbers import DIGITS, MOST_DIGITS, is_short, rounded
from reports.maths.systems import SCHEMES, Scheme, scale, shown_unit, size
from reports.style import Style

# The promise is 0.1 %; the margin covers the checker's own rounding.
_AGREEMENT = 9e-4
_BOUND_EQUALS = Sign("\u00a0=\u00a0", RELATION)  # running text does not break here


@dataclass(frozen=True)
class Plan:
    """How one formula is substituted."""

    tree: Tree
    scheme: Scheme
    unit: str  # that the arithmetic comes out in
    value: float  # in that unit
    digits: int  # of the operands


class Working:
    def __init__(self, case: Json, style: Style) -> None:
        self.style, self.lang, self.terms = style, style.lang, case["terms"]
        self.records: dict[str, Json] = {record["id"]: record for record in case["inputs"] + case["steps"]}
        self.values = clean_values(case)

    def name(self, id: str) -> str:
        return str(self.terms[self.records[id]["term"]]["name"][self.lang])

    def symbol(self, id: str, index: str | None = None) -> Run:
        record = self.records[id]
        written = self.terms[record["term"]]["symbol"][self.lang]
        return [symbol(written, str(record.get("row", "")) if index is None else index, id)] if written else []

    def unit(self, id: str) -> str:
        return shown_unit(self.records[id].get("unit", ""), self.style.units)

    def shown(self, id: str, digits: int = DIGITS, unit: str | None = None) -> float:
        """A quantity's printed number. What the engineer typed is printed whole."""
        value = self.values[id] / units.unit(self.unit(id) if unit is None else unit).size
        record = self.records[id]
        typed = "origin" in record or record["kind"] in ("override", "reading") or "num" in record.get("expr", ())
        return rounded(value, 7 if typed and is_short(value) else digits)

    def value(self, id: str, digits: int = DIGITS) -> Run:
        """A quantity with its unit, or a choice or flag in words."""
        record = self.records[id]
        if "unit" in record:
            return numbers.quantity(self.shown(id, digits), self.unit(id), self.lang)
        if isinstance(record["value"], bool):
            return words(self.style.say("yes" if record["value"] else "no"))
        return words(record["label"][self.lang] if "label" in record else record["value"])

    def stated(self, id: str, digits: int = DIGITS) -> Run:
        """`h = 1.8 m`, or `kind of water body: sea`."""
        if "unit" in self.records[id]:
            return [*self.symbol(id), _BOUND_EQUALS, *self.value(id, digits)]
        return [*words(self.name(id) + ":"), SPACE, *self.value(id)]

    def argument(self, tree: Tree) -> Run:
        """What a chart or a search was entered with."""
        if "ref" in tree and "in" not in tree:
            return self.stated(tree["ref"])
        unit = shown_unit(tree.get("unit", ""), self.style.units)
        return self._side(self.plan_for(tree, evaluate(tree, self.values), unit), unit, DIGITS)

    def amount(self, value: float, declared: str) -> Run:
        unit = shown_unit(declared, self.style.units)
        return numbers.quantity(rounded(units.convert(value, declared, unit)), unit, self.lang)

    def plan(self, record: Json) -> Plan:
        tree, si = record["expr"], self.values[record["id"]]
        if record.get("empirical"):
            return self.plan_for(tree, si / units.unit(record["unit"]).size, "")
        return self.plan_for(tree, si, self.unit(record["id"]))

    def equation(self, record: Json, symbolic: bool = True) -> tuple[Run, Run]:
        """The line of a step, and the conversions of units that it relies on."""
        plan, id = self.plan(record), record["id"]
        unit: str = record["unit"] if record.get("empirical") else plan.unit
        parts = [self.symbol(id), *self._sides(plan, symbolic)]
        if "num" in plan.tree:
            parts.append(numbers.quantity(plan.tree["num"], plan.tree.get("unit", unit), self.lang))
        elif unit != self.unit(id):
            parts.append(numbers.quantity(rounded(plan.value), unit, self.lang))
        result = self.value(id)
        return joined(parts if parts[-1] == result else [*parts, result], EQUALS), self._conversions([plan])

    def condition(self, tree: Tree, digits: int = DIGITS) -> tuple[Run, Run]:
        """A condition with its numbers, each relation as it turned out; and the conversions that it relies on."""
        plans: list[Plan] = []
        return self._condition(tree, plans, digits), self._conversions(plans)

    def requirement(self, tree: Tree) -> Run:
        """A condition in symbols alone."""
        if tree["op"] in CONJUNCTIONS:
            return self._conjoined(tree, [self.requirement(part) for part in tree["args"]])
        if tree["op"] == "is":
            return self.stated(tree["args"][0]["ref"])
        return joined([self.symbolic(side) for side in tree["args"]], _relation(tree["op"]))

    def balance(self, record: Json) -> tuple[list[Run], Run]:
        """Each side of a solved equation with the answer substituted, and the conversions."""
        tree = record["expr"]
        unit = shown_unit(tree["unit"], self.style.units)
        sides = [evaluate(side, self.values) for side in tree["args"]]
        if min(map(abs, sides)) <= 1e-6 * largest_term(tree, self.values):
            sides = [min(sides, key=abs)] * 2
        plans = [self.plan_for(side, si, unit) for side, si in zip(tree["args"], sides, strict=True)]
        return [self._side(plan, unit, DIGITS) for plan in plans if references(plan.tree)], self._conversions(plans)

    def symbolic(self, tree: Tree) -> Run:
        def leaf(node: Tree) -> Piece:
            if "ref" in node:
                return Piece(self.symbol(node["ref"], node.get("index")), ATOM)
            return _numeral(node["num"], node.get("unit", ""), self.lang)

        return Notation(leaf, self.lang, self.records).write(tree).run

    def _conjoined(self, tree: Tree, parts: list[Run]) -> Run:
        nested = [part["op"] in CONJUNCTIONS for part in tree["args"]]
        runs: list[Run] = [[Bracket(run)] if inner else run for run, inner in zip(parts, nested, strict=True)]
        word = Sign(f"\u2002{CONJUNCTIONS['or'].of(self.lang)}\u2002", CLAUSE, repeated=False)
        return joined(runs, SEMICOLON if tree["op"] == "and" else word)

    def _condition(self, tree: Tree, plans: list[Plan], digits: int) -> Run:
        if tree["op"] == "is":
            return self.stated(tree["args"][0]["ref"])
        if tree["op"] not in CONJUNCTIONS:
            return self._chain(tree["args"], [tree["op"]], tree["unit"], plans, digits)
        parts, runs, shown = list(tree["args"]), [], []
        while parts:
            low, high = parts.pop(0), parts[0] if parts else {}
            shown.append(low)
            ranged = tree["op"] == "and" and low["op"] in ("ge", "gt") and high.get("op") in ("le", "lt")
            if ranged and low["args"][0] == high["args"][0]:
                ops = [low["op"].replace("g", "l"), parts.pop(0)["op"]]
                runs.append(self._chain([low["args"][1], *high["args"]], ops, low["unit"], plans, digits))
            else:
                runs.append(self._condition(low, plans, digits))
        return self._conjoined({**tree, "args": shown}, runs)

    def _chain(self, sides: list[Tree], ops: list[str], declared: str, plans: list[Plan], digits: int) -> Run:
        unit = shown_unit(declared, self.style.units)
        values = [evaluate(side, self.values) for side in sides]
        pairs = list(pairwise(values))
        found = [op if compare(op, *pair) else OPPOSITE[op] for op, pair in zip(ops, pairs, strict=True)]

        def evident(digits: int) -> bool:
            printed = pairwise(rounded(value / units.unit(unit).size, digits) for value in values)
            return all(compare(op, *pair) for op, pair in zip(found, printed, strict=True))

        digits = next((count for count in range(digits, MOST_DIGITS) if evident(count)), MOST_DIGITS)
        own = [self.plan_for(side, si, unit, digits) for side, si in zip(sides, values, strict=True)]
        plans += [plan for plan in own if "op" in plan.tree]
        run = self._side(own[0], unit, digits)
        for op, plan in zip(found, own[1:], strict=True):
            if op != "eq" or "num" not in plan.tree:
                run += [_relation(op), *self._side(plan, unit, digits)]
        return run

    def _side(self, plan: Plan, unit: str, digits: int) -> Run:
        value = units.convert(plan.value, plan.unit, unit)
        leaf = "op" not in plan.tree
        typed = leaf and is_short(value) and ("num" in plan.tree or "origin" in self.records[plan.tree["ref"]])
        parts = self._sides(plan, True)
        if plan.unit != unit and not leaf:
            parts.append(numbers.quantity(rounded(plan.value, digits), plan.unit, self.lang))
        if "num" in plan.tree and plan.tree.get("unit", unit) != unit:
            parts.append(numbers.quantity(plan.tree["num"], plan.tree["unit"], self.lang))
        shown = numbers.quantity(rounded(value, max(7, digits) if typed else digits), unit, self.lang)
        return joined([*parts, shown], EQUALS)

    def _sides(self, plan: Plan, symbolic: bool) -> list[Run]:
        """The formula in symbols and in numbers, leaving out whichever would say nothing."""

        def leaf(node: Tree) -> Piece:
            value, unit = self._operand(node, plan.scheme, plan.digits)
            return _numeral(value, unit if unit == "deg" and "in" not in node else "", self.lang)

        sides = [self.symbolic(plan.tree)] if symbolic and references(plan.tree) else []
        return [*sides, Notation(leaf, self.lang).write(plan.tree).run] if "op" in plan.tree else sides

    def home_unit(self, leaf: Tree) -> str:
        """The unit in which the reader has seen this operand."""
        return self.unit(leaf["ref"]) if "ref" in leaf else str(leaf.get("unit", ""))

    def worked_unit(self, leaf: Tree, scheme: Scheme) -> str:
        return str(leaf["in"]) if "in" in leaf else scheme(self.home_unit(leaf))

    def _operand(self, leaf: Tree, scheme: Scheme, digits: int) -> tuple[float, str]:
        unit = self.worked_unit(leaf, scheme)
        if "ref" in leaf:
            return self.shown(leaf["ref"], digits, unit), unit
        value = units.convert(leaf["num"], self.home_unit(leaf), unit)
        return rounded(value, MOST_DIGITS - 2 if unit == self.home_unit(leaf) or is_short(value) else digits), unit

    def plan_for(self, tree: Tree, si: float, target: str, result_digits: int = DIGITS) -> Plan:
        leaves = [node for node in walk(tree) if "ref" in node or "num" in node]
        options: list[tuple[int, int, Scheme, str]] = []
        for scheme in SCHEMES[self.style.units]:
            found = scale(tree, lambda leaf, scheme=scheme: self.worked_unit(leaf, scheme))  # type: ignore[misc]
            outcomes = [target, scheme(target), SCHEMES[self.style.units][1](target)]
            unit = next((name for name in outcomes if found is None or math.isclose(found, size(name))), None)
            if unit is not None:
                converted = {
                    self.home_unit(leaf) for leaf in leaves if self.worked_unit(leaf, scheme) != self.home_unit(leaf)
                }
                options.append((len(converted) + (unit != target), len(options), scheme, unit))
                if not options[-1][0]:
                    break
        *_, scheme, unit = min(options)
        value = si / units.unit(unit).size
        printed = rounded(value, result_digits) * units.unit(unit).size / size(unit)
        tolerance = _AGREEMENT * abs(printed) / 10 ** (result_digits - DIGITS) * (1 if result_digits == DIGITS else 2)
        for digits in range(result_digits, MOST_DIGITS + 1):
            redone = evaluate(self._as_printed(tree, scheme, digits), {})
            if abs(redone - printed) <= (tolerance or 5e-4):
                break
        return Plan(tree, scheme, unit, value, digits)

    def _as_printed(self, tree: Tree, scheme: Scheme, digits: int) -> Tree:
        if "op" in tree:
            return {**tree, "args": [self._as_printed(argument, scheme, digits) for argument in tree["args"]]}
        if "var" in tree:
            return tree
        value, unit = self._operand(tree, scheme, digits)
        return {"num": value, "unit": unit if unit == "deg" and "in" not in tree else ""}

    def _conversions(self, plans: list[Plan]) -> Run:
        """Each operand that is substituted in another unit than it was shown in, or in one that a formula assumes."""
        items: dict[tuple[object, str], Run] = {}
        for plan in plans:
            for leaf in (node for node in walk(plan.tree) if "op" in plan.tree and ("ref" in node or "num" in node)):
                value, unit = self._operand(leaf, plan.scheme, plan.digits)
                if unit == self.home_unit(leaf):
                    continue
                record = self.records.get(leaf.get("ref", ""))
                before = self.stated(record["id"], plan.digits) if record else self.symbolic(leaf)
                # One row of a long sum shows the factor for all.
                items.setdefault(
                    (record["term"] if record else leaf["num"], unit),
                    [*before, EQUALS, *numbers.quantity(value, unit, self.lang)],
                )
        return joined(list(items.values()), SEMICOLON)

    def assumed_units(self, record: Json) -> Run:
        """`v, m/s; h, m`: the units that the constants of an empirical formula assume."""
        leaves = [node for node in walk(record["expr"]) if node.get("in")]
        stated = {self.records[leaf["ref"]]["term"]: (leaf["ref"], leaf["in"]) for leaf in leaves}
        pairs = [*stated.values(), *([(record["id"], record["unit"])] if record.get("empirical") else [])]
        items: list[Run] = [
            [*self.symbol(id, ""), Atom(" — ", "words"), Atom(self.style.unit_name(unit), "unit")]
            for id, unit in pairs
            if unit
        ]
        return joined(items, SEMICOLON) if leaves else []


def _relation(op: str) -> Sign:
    return Sign(f" {RELATIONS[op]} ", RELATION if op == "eq" else CLAUSE)


def _numeral(value: float, unit: str, lang: str) -> Piece:
    power_of_ten = numbers.places(value) is None
    binding = PRODUCT if power_of_ten or (unit and unit != "deg") else APPLIED + 1 if unit else ATOM
    return Piece(numbers.quantity(value, unit, lang), binding, value < 0)
