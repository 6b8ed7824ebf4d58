"""Expression trees as plain data, and their value.

A leaf is `{"num": 5, "unit": "cm"}`, `{"ref": "h_d", "in": "m"}` or a bound `{"var": "n"}`; `unit` and `in` are
optional. Every other node is `{"op": name, "args": [...]}`. Values are in SI, but `in` makes a pure number.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from statistics import NormalDist

from calc.core.text import Json
from calc.core.units import unit

Tree = Json
TOLERANCE = 1e-9
# How closely the two sides of a solved equation must agree, against its largest term.
RESIDUAL_LIMIT = 1e-6
MAX_SERIES_TERMS = 1000

OPERATIONS: dict[str, Callable[..., float]] = {
    "add": lambda a, b: a + b,
    "sub": lambda a, b: a - b,
    "mul": lambda a, b: a * b,
    "div": lambda a, b: a / b,
    "pow": math.pow,
    "neg": lambda a: -a,
    "sum": lambda *terms: math.fsum(terms),
    "min": lambda *terms: min(terms),
    "max": lambda *terms: max(terms),
    "abs": abs,
    "sqrt": math.sqrt,
    "root": lambda a, degree: math.pow(a, 1 / degree),
    "floor": lambda a: math.floor(a + TOLERANCE),
    "ceil": lambda a: math.ceil(a - TOLERANCE),
    "pi": lambda: math.pi,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda a: math.cos(a) / math.sin(a),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "acot": lambda a: math.pi / 2 - math.atan(a),
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "coth": lambda a: 1 / math.tanh(a),
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "probit": NormalDist().inv_cdf,
}
OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}


def apply(op: str, values: list[float]) -> float:
    """One operation; NaN stands for "no real, finite result" and spreads through all later ones."""
    if any(value != value for value in values):
        return math.nan
    try:
        result = float(OPERATIONS[op](*values))
    except (ValueError, ArithmeticError):
        return math.nan
    return result if math.isfinite(result) else math.nan


def compare(op: str, left: float, right: float) -> bool:
    if math.isclose(left, right, rel_tol=TOLERANCE, abs_tol=1e-14):
        return op in ("le", "ge", "eq")
    return op in (("lt", "le", "ne") if left < right else ("gt", "ge", "ne"))


def evaluate(tree: Tree, values: Mapping[str, float], bound: Mapping[str, float] | None = None) -> float:
    if "num" in tree:
        return float(tree["num"] * unit(tree.get("unit", "")).size)
    if "ref" in tree:
        return values[tree["ref"]] / unit(tree.get("in", "")).size
    if "op" not in tree:
        return (bound or {})[tree["var"]]
    if "var" in tree:
        body, *ends = tree["args"]
        low, high = (evaluate(end, values, bound) for end in ends)
        return over_range(tree["op"], lambda x: evaluate(body, values, {**(bound or {}), tree["var"]: x}), low, high)
    return apply(tree["op"], [evaluate(argument, values, bound) for argument in tree["args"]])


def over_range(op: str, body: Callable[[float], float], low: float, high: float) -> float:
    """A series or an integral of `body`."""
    if math.isnan(low + high):
        return math.nan
    if op == "series":
        counts = range(round(low), round(high) + 1)
        return apply("sum", [body(n) for n in counts]) if len(counts) <= MAX_SERIES_TERMS else math.nan
    from scipy.integrate import quad

    return float(quad(body, low, high, epsabs=0, epsrel=1e-10, full_output=True)[0])


def holds(tree: Tree, values: Mapping[str, float], words: Mapping[str, object]) -> bool:
    """The truth of a condition; `words` holds the choices and flags."""
    if tree["op"] == "is":
        return bool(words[tree["args"][0]["ref"]] == tree["value"])
    if tree["op"] in ("and", "or"):
        return (all if tree["op"] == "and" else any)(holds(part, values, words) for part in tree["args"])
    return compare(tree["op"], *(evaluate(side, values) for side in tree["args"]))


def utilisation(tree: Tree, values: Mapping[str, float]) -> float | None:
    """Demand over capacity. None where the ratio says nothing: an equality, or a capacity that is not positive."""
    if tree["op"] in ("and", "or"):
        parts = [utilisation(part, values) for part in tree["args"]]
        known = [part for part in parts if part is not None]
        return (max if tree["op"] == "and" else min)(known) if len(known) == len(parts) else None
    if tree["op"] not in ("lt", "le", "gt", "ge"):
        return None
    demand, capacity = (evaluate(side, values) for side in tree["args"][:: 1 if tree["op"][0] == "l" else -1])
    ratio = max(demand, 0) / capacity if capacity > 0 else math.inf
    return ratio if math.isfinite(ratio) else None


def largest_term(tree: Tree, values: Mapping[str, float]) -> float:
    if tree.get("op") in ("eq", "add", "sub", "sum", "neg"):
        return max((largest_term(term, values) for term in tree["args"]), default=0)
    return abs(evaluate(tree, values))


def balanced(equation: Tree, values: Mapping[str, float]) -> bool:
    left, right = (evaluate(side, values) for side in equation["args"])
    return abs(left - right) <= RESIDUAL_LIMIT * largest_term(equation, values) + 1e-12


def walk(tree: Tree) -> Iterator[Tree]:
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(node.get("args", ())))


def references(tree: Tree) -> list[str]:
    return list(_gather([tree], {}))


def _gather(trees: Iterable[Tree], found: dict[str, None]) -> dict[str, None]:
    for tree in trees:
        if "ref" in tree:
            found[tree["ref"]] = None
        elif "args" in tree:
            _gather(tree["args"], found)
    return found


def operands(record: Json) -> list[str]:
    """The ids of everything that a record of the trail rests on."""
    trees = [record[field] for field in ("expr", "because", "within") if field in record] + record.get("at", [])
    return list(_gather(trees, {}))
