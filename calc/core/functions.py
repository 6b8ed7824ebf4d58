"""The functions that a formula may use."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from calc.core import units
from calc.core.expr import Condition, Expr, Operand, Q, lift, operation
from calc.core.tree import evaluate, over_range
from calc.core.units import PURE


def _unary(op: str) -> Callable[[Operand], Expr]:
    return lambda argument: operation(op, argument)


sqrt, exp, ln, lg, floor, ceil = map(_unary, ("sqrt", "exp", "ln", "lg", "floor", "ceil"))
sin, cos, tan, cot = map(_unary, ("sin", "cos", "tan", "cot"))
asin, acos, atan, acot = map(_unary, ("asin", "acos", "atan", "acot"))
sinh, cosh, tanh, coth = map(_unary, ("sinh", "cosh", "tanh", "coth"))
asinh, acosh, atanh = map(_unary, ("asinh", "acosh", "atanh"))
probit = _unary("probit")  # the inverse of the normal distribution function


def deg(angle: float) -> Expr:
    return Q(angle, "deg")


def frac(numerator: float, denominator: float) -> Expr:
    """A fraction such as 2/3, which Python alone would turn into 0.666…"""
    return lift(numerator) / denominator


def root(radicand: Operand, degree: int) -> Expr:
    return operation("root", radicand, degree)


def _gathered(op: str, operands: Sequence[Operand | Iterable[Operand]]) -> Expr:
    terms = [term for item in operands for term in (item if isinstance(item, Iterable) else [item])]
    return lift(terms[0]) if len(terms) == 1 else operation(op, *terms)


def minimum(*operands: Operand | Iterable[Operand]) -> Expr:
    return _gathered("min", operands)


def maximum(*operands: Operand | Iterable[Operand]) -> Expr:
    return _gathered("max", operands)


def total(terms: Iterable[Operand], unit: str = "") -> Expr:
    """A sum, printed with Σ where its terms are alike. `unit` is that of the zero when there are no terms."""
    listed = list(terms)
    return _gathered("sum", listed) if listed else Q(0, unit)


def between(low: Operand, x: Expr, high: Operand) -> Condition:
    """low ≤ x ≤ high. Python's own chained comparison would record only one half."""
    return (x >= low) & (x <= high)


def interpolate(x: Operand, points: Sequence[tuple[Operand, Operand]]) -> Expr:
    """Linear interpolation between points in rising order of x; beyond the ends their values are held."""
    at = lift(x)
    if at <= points[0][0]:
        return lift(points[0][1])
    for (x1, y1), (x2, y2) in pairwise(points):
        if at < x2:
            return lift(y1) + (lift(y2) - y1) * ((at - x1) / (lift(x2) - x1))
        if at == x2:
            return lift(y2)
    return lift(points[-1][1])


def _bound(op: str, name: str, body: Callable[[Expr], Expr], low: Operand, high: Operand) -> Expr:
    start, end = lift(low), lift(high)
    variable = operation("sub", end, start)
    term = body(Expr({"var": name}, end.si, variable.dimension, variable.unit))
    values = values_in(term)
    si = over_range(op, lambda x: evaluate(term.tree, values, {name: x}), start.si, end.si)
    tree = {"op": op, "var": name, "args": [term.tree, start.tree, end.tree]}
    dimension = units.times(term.dimension, variable.dimension if op == "integral" else PURE)
    return Expr(tree, si, dimension, None, (term, start, end))


def values_in(expr: Expr) -> dict[str, float]:
    if "ref" in expr.tree:
        return {expr.tree["ref"]: expr.si * units.unit(expr.tree.get("in", "")).size}
    return {name: value for part in expr.parts for name, value in values_in(part).items()}


def series(name: str, term: Callable[[Expr], Expr], first: int, last: int) -> Expr:
    """Σ term(n) for n from `first` to `last`; `name` is the letter that n is printed as."""
    return _bound("series", name, term, first, last)


def integral(name: str, integrand: Callable[[Expr], Expr], low: Operand, high: Operand) -> Expr:
    """∫ integrand(x) dx between finite limits; `name` is the letter that x is printed as."""
    return _bound("integral", name, integrand, low, high)
