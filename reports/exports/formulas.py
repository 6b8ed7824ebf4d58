"""A tree as a spreadsheet formula, worked in the same units as its printed line."""

import math
from collections.abc import Callable

import numpy as np

from calc.core import units
from calc.core.text import Json
from calc.core.tree import RESIDUAL_LIMIT, Tree, evaluate, largest_term, walk
from reports.maths.nodes import plain
from reports.maths.systems import Scheme, shown_unit
from reports.maths.working import Plan, Working

_INFIX = {"add": ("+", 1), "sub": ("-", 1), "mul": ("*", 2), "div": ("/", 2), "pow": ("^", 3)}
_RELATIONS = {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "=", "ne": "<>"}
# Functions that a spreadsheet of any age has; the rest are spelled the same in capitals.
_SPELLED = {
    "cot": "(1/TAN({0}))",
    "coth": "(1/TANH({0}))",
    "acot": "(PI()/2-ATAN({0}))",
    "lg": "LOG10({0})",
    "probit": "NORMSINV({0})",
    "floor": "INT({0}+1E-9)",
    "ceil": "(-INT(1E-9-({0})))",
    "root": "POWER({0},1/{1})",
    "neg": "(-({0}))",
}
_LONGEST = 2000  # characters; Excel stops at 8192, and at 255 arguments
_GAUSS_POINTS = 48


def literal(value: float) -> str:
    text = f"{value:.15g}".upper()
    return f"({text})" if value < 0 else text


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def converted(formula: str, source: str, target: str) -> str:
    """`formula` must hold together as a factor."""
    factor = units.unit(source).size / units.unit(target).size
    if math.isclose(factor, 1):
        return formula
    if "deg" in (source, target) and {source, target} & {"", "rad"}:
        return f"RADIANS({formula})" if source == "deg" else f"DEGREES({formula})"
    short = factor if len(literal(factor)) <= len(literal(1 / factor)) else None
    return f"({formula}*{literal(short)})" if short else f"({formula}/{literal(1 / factor)})"


class Formulas:
    """`cell` gives the address of a record's live value; `spill` parks part of a long formula in a cell of its own."""

    def __init__(self, working: Working, cell: Callable[[str], str], spill: Callable[[str], str]) -> None:
        self.working, self.cell, self.spill = working, cell, spill

    def step(self, record: Json) -> str | None:
        """None if it holds an integral that a fixed quadrature does not reproduce."""
        plan = self.working.plan(record)
        if any(node.get("op") == "integral" for node in walk(plan.tree)):
            exact, summed = (evaluate(tree, self.working.values) for tree in (plan.tree, _expanded(plan.tree)))
            if not math.isclose(exact, summed, rel_tol=1e-8):
                return None
        if record.get("empirical"):
            return self._in_unit(plan, record["unit"], self.working.unit(record["id"]))
        return self._planned(plan, self.working.unit(record["id"]))

    def condition(self, tree: Tree) -> str:
        if tree["op"] in ("and", "or"):
            return self.call(tree["op"].upper(), [self.condition(part) for part in tree["args"]])
        if tree["op"] == "is":
            id = tree["args"][0]["ref"]
            same = self.working.records[id]["value"] == tree["value"]
            return f"{self.cell(id)}{'=' if same else '<>'}{quoted(plain(self.working.value(id)))}"
        (left, right), size = self._sides(tree)
        # Equal means within about 1e-9, as in the calculation.
        return f"ROUND({left}-({right}),{min(8 - math.floor(math.log10(size or 1e-4)), 20)}){_RELATIONS[tree['op']]}0"

    def balanced(self, equation: Tree) -> str:
        (left, right), size = self._sides(equation)
        return f"ABS({left}-({right}))<={literal(float(f'{2 * RESIDUAL_LIMIT * size + 1e-12:.1g}'))}"

    def utilisation(self, tree: Tree) -> str:
        if tree["op"] in ("and", "or"):
            return self.call("MAX" if tree["op"] == "and" else "MIN", [self.utilisation(part) for part in tree["args"]])
        demand, capacity = self._sides(tree)[0][:: 1 if tree["op"][0] == "l" else -1]
        return f"MAX({demand},0)/({capacity})"

    def _sides(self, tree: Tree) -> tuple[list[str], float]:
        working = self.working
        unit = shown_unit(tree["unit"], working.style.units)
        values = [evaluate(side, working.values) for side in tree["args"]]
        sides = [
            self._planned(working.plan_for(side, si, unit), unit) for side, si in zip(tree["args"], values, strict=True)
        ]
        return sides, largest_term({**tree, "op": "eq"}, working.values) / units.unit(unit).size

    def _planned(self, plan: Plan, target: str) -> str:
        if "ref" in plan.tree and "in" not in plan.tree:
            return converted(self.cell(plan.tree["ref"]), self.working.unit(plan.tree["ref"]), target)
        if "num" in plan.tree:
            return literal(evaluate(plan.tree, {}) / units.unit(target).size)
        return self._in_unit(plan, "" if plan.unit == "deg" else plan.unit, target)

    def _in_unit(self, plan: Plan, source: str, target: str) -> str:
        formula = self._write(_expanded(plan.tree), plan.scheme)[0]
        return formula if converted("", source, target) == "" else converted(f"({formula})", source, target)

    def _write(self, tree: Tree, scheme: Scheme) -> tuple[str, int]:
        if "op" not in tree:
            home, worked = self.working.home_unit(tree), self.working.worked_unit(tree, scheme)
            written = self.cell(tree["ref"]) if "ref" in tree else literal(tree["num"])
            return converted(written, home, "" if worked == "deg" and "in" not in tree else worked), 4
        op, parts = tree["op"], [self._write(argument, scheme) for argument in tree["args"]]
        parts = [(self.spill(text), 4) if len(text) > _LONGEST else (text, binding) for text, binding in parts]
        if op in _INFIX:
            sign, binding = _INFIX[op]
            least = (binding + (op == "pow"), binding + 1)
            return sign.join(
                text if own >= need else f"({text})" for (text, own), need in zip(parts, least, strict=True)
            ), binding
        texts = [text for text, _ in parts]
        return _SPELLED[op].format(*texts) if op in _SPELLED else self.call(op.upper(), texts), 4

    def call(self, name: str, arguments: list[str]) -> str:
        if len(arguments) > 2 and (len(arguments) > 200 or sum(map(len, arguments)) > _LONGEST):
            half = len(arguments) // 2
            arguments = [self.spill(self.call(name, part)) for part in (arguments[:half], arguments[half:])]
        return f"{name}({','.join(arguments)})"


def _expanded(tree: Tree) -> Tree:
    """With each series written out term by term, and each integral as a Gauss sum."""
    if "op" not in tree:
        return tree
    args = [_expanded(argument) for argument in tree["args"]]
    if "var" not in tree:
        return {**tree, "args": args}
    body, low, high = args

    def at(node: Tree, point: Tree) -> Tree:
        return (
            {**node, "args": [at(argument, point) for argument in node["args"]]}
            if "op" in node
            else point
            if "var" in node
            else node
        )

    def product(*factors: Tree) -> Tree:
        return {"op": "mul", "args": list(factors)}

    if tree["op"] == "series":
        counts = range(round(evaluate(low, {})), round(evaluate(high, {})) + 1)
        return {"op": "sum", "args": [at(body, {"num": n}) for n in counts]}
    span = {"op": "sub", "args": [high, low]}
    terms = [
        product({"num": weight / 2}, at(body, {"op": "add", "args": [low, product({"num": (node + 1) / 2}, span)]}))
        for node, weight in zip(
            *(side.tolist() for side in np.polynomial.legendre.leggauss(_GAUSS_POINTS)), strict=True
        )
    ]
    return product(span, {"op": "sum", "args": terms})
