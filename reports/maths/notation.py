"""A tree as written mathematics: brackets only where needed, fractions stacked, like terms under Σ."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from calc.core.linear import SIGNS, function_name
from calc.core.text import Json
from calc.core.tree import Tree, walk
from reports.maths.nodes import (
    SLASH,
    TERM,
    THIN,
    TIMES,
    Atom,
    BigSign,
    Bracket,
    Fraction,
    Power,
    Radical,
    Run,
    Sign,
    Symbol,
    joined,
)

# How tightly a piece holds together. OPEN (Σ, ∫) swallows all the factors after it; APPLIED is `sin α`.
SUM, OPEN, PRODUCT, APPLIED, TIGHT, ATOM = range(6)
_PAIRS = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_DEEPEST_STACK = 2


class Piece(NamedTuple):
    run: Run
    binding: int
    negative: bool = False  # starts with a minus

    def at_least(self, binding: int, first: bool = False) -> Run:
        return [Bracket(self.run)] if self.binding < binding or (self.negative and not first) else self.run


def shape(tree: Tree, records: Mapping[str, Json], constants: bool = True) -> object:
    """What two formulas have in common if they differ in their rows alone."""
    if "ref" in tree:
        record = records[tree["ref"]]
        return record["term"], "row" in record, tree.get("in")
    if "num" in tree:
        return (tree["num"], tree.get("unit")) if constants else "constant"
    parts = tuple(shape(argument, records, constants) for argument in tree.get("args", ()))
    if tree.get("op") in ("sum", "min", "max"):
        parts = tuple(dict.fromkeys(parts))
    return tree.get("op"), tree.get("var"), tree.get("value"), parts


class Notation:
    """`leaf` writes references and constants. With `records`, like terms are folded and their rows become i."""

    def __init__(self, leaf: Callable[[Tree], Piece], lang: str, records: Mapping[str, Json] | None = None) -> None:
        self.leaf, self.lang, self.records = leaf, lang, records

    def write(self, tree: Tree, stack: int = 0) -> Piece:
        if "op" not in tree:
            return Piece([Symbol(tree["var"])], ATOM) if "var" in tree else self.leaf(tree)
        op, args = tree["op"], tree["args"]
        if op == "pi":
            return Piece([Atom("π")], ATOM)
        if op == "div":
            return self._quotient(args, stack)
        if op == "pow":
            return self._power(args, stack)
        if "var" in tree:
            return self._over_range(tree, stack)
        if general := self._general_term(tree):
            term = self.write(general, stack)
            if op == "sum":
                return Piece([BigSign("∑", [], [], term.at_least(OPEN))], OPEN)
            return Piece([Atom(op), Bracket(term.run)], TIGHT)
        parts = [self.write(argument, stack) for argument in args]
        first = parts[0]
        if op in ("add", "sub", "sum"):
            sign = Sign(f" {SIGNS.get(op, '+')} ", TERM)
            rest = [part.at_least(OPEN if op == "sub" else SUM) for part in parts[1:]]
            return Piece(joined([first.run, *rest], sign), SUM, first.negative)
        if op == "mul":
            run = [*first.at_least(PRODUCT, first=True), TIMES, *parts[1].at_least(OPEN)]
            binding = OPEN if parts[1].binding == OPEN and not parts[1].negative else PRODUCT
            return Piece(run, binding, first.negative and first.binding >= PRODUCT)
        if op == "neg":
            return Piece([Atom("−"), *first.at_least(OPEN)], OPEN if first.binding == OPEN else PRODUCT, True)
        if op in _PAIRS:
            return Piece([Bracket(first.run, _PAIRS[op])], ATOM)
        if op in ("sqrt", "root"):
            return Piece([Radical(first.run, f"{args[1]['num']:g}" if op == "root" else "")], TIGHT)
        return self._function(Atom(function_name(op, self.lang)), tree, parts)

    def _function(self, name: Atom | Power, tree: Tree, parts: list[Piece]) -> Piece:
        only = parts[0].run
        angle = isinstance(only[0], Symbol) or only[-1] == Atom("°", "unit")
        if tree["op"] in _TRIGONOMETRIC and "op" not in tree["args"][0] and angle and not parts[0].negative:
            return Piece([name, Atom(THIN), *only], APPLIED)
        comma = Sign("; " if self.lang == "ru" else ", ", TERM, repeated=False)
        return Piece([name, Bracket(joined([part.run for part in parts], comma))], TIGHT)

    def _quotient(self, args: list[Tree], stack: int) -> Piece:
        above, below = (self.write(argument, stack + 1) for argument in args)
        if stack < _DEEPEST_STACK:
            return Piece([Fraction(above.run, below.run)], TIGHT)
        run = [*above.at_least(TIGHT if above.binding == APPLIED else PRODUCT), SLASH, *below.at_least(TIGHT)]
        # Bracketed before a further factor, so that a/b·c is never left to the reader.
        return Piece(run, OPEN)

    def _power(self, args: list[Tree], stack: int) -> Piece:
        exponent = self.write(args[1], _DEEPEST_STACK).run
        if args[0].get("op") in _TRIGONOMETRIC and args[1] in ({"num": 2}, {"num": 3}):
            name = Power(Atom(function_name(args[0]["op"], self.lang)), exponent)
            return self._function(name, args[0], [self.write(args[0]["args"][0], stack)])
        base = self.write(args[0], stack)
        run = base.at_least(ATOM)
        crowded = len(run) > 1 or (isinstance(run[0], Symbol) and run[0].sup)
        return Piece([Power(Bracket(run) if crowded else run[0], exponent)], TIGHT)

    def _over_range(self, tree: Tree, stack: int) -> Piece:
        body = self.write(tree["args"][0], stack).at_least(PRODUCT)
        low, high = (self.write(end, _DEEPEST_STACK).run for end in tree["args"][1:])
        variable = Symbol(tree["var"])
        if tree["op"] == "series":
            return Piece([BigSign("∑", [variable, Atom("="), *low], high, body)], OPEN)
        return Piece([BigSign("∫", low, high, [*body, Atom(THIN + "d"), variable])], OPEN)

    def _general_term(self, tree: Tree) -> Tree | None:
        """One term standing for all, if they are the same formula over different rows."""
        terms, records = tree["args"], self.records
        if records is None or tree["op"] not in ("sum", "min", "max") or len(terms) < (2 if tree["op"] == "sum" else 3):
            return None
        leaves = [[node["ref"] for node in walk(term) if "ref" in node] for term in terms]
        if len({(shape(term, records), len(refs)) for term, refs in zip(terms, leaves, strict=True)}) > 1:
            return None
        varying = [len(set(column)) > 1 for column in zip(*leaves, strict=True)]
        # Neighbouring rows in one term (z_i − z_i+1) cannot share a single index.
        changing = {ref for ref, varies in zip(leaves[0], varying, strict=True) if varies}
        if not changing or len({records[ref]["term"] for ref in changing}) < len(changing):
            return None
        flags = iter(varying)

        def generalised(node: Tree) -> Tree:
            if "ref" in node:
                return {**node, "index": "i"} if next(flags) else node
            return {**node, "args": [generalised(argument) for argument in node["args"]]} if "args" in node else node

        return generalised(terms[0])
