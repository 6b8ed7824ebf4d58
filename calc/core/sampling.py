"""A formula at many points at once, for searches and the curves of figures. The formula is still written only once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import reduce
from typing import TYPE_CHECKING, Any

from calc.core import units
from calc.core.expr import Expr, Operand, lift
from calc.core.functions import values_in
from calc.core.tree import OPERATIONS, Tree, evaluate

if TYPE_CHECKING:
    from numpy.typing import NDArray

_ARITHMETIC = ("add", "sub", "mul", "div", "neg", "abs")
_NUMPY_NAMES = {"pow": "float_power", "ln": "log", "lg": "log10", "min": "minimum", "max": "maximum", "sum": "add"}


def _evaluate(tree: Tree, values: Mapping[str, float], arrays: Mapping[str, Any]) -> Any:
    import numpy as np

    if "op" not in tree:
        return np.asarray(evaluate(tree, values, arrays), dtype=float)
    op, operands = tree["op"], [_evaluate(argument, values, arrays) for argument in tree["args"]]
    if op in _ARITHMETIC:
        return OPERATIONS[op](*operands)
    function = getattr(np, _NUMPY_NAMES.get(op, str(op)), None)
    if not isinstance(function, np.ufunc):
        return np.vectorize(OPERATIONS[op], otypes=[float])(*operands) if operands else OPERATIONS[op]()
    return function(*operands) if function.nin == 1 else reduce(function, operands)


def vectorised(formula: Callable[..., Expr], *argument_units: str) -> Callable[..., NDArray[Any]]:
    """`formula` as a function of arrays in SI. It may not branch on its arguments; the units give their dimensions."""
    import numpy as np

    names = [f"x{n}" for n in range(len(argument_units))]
    expr = formula(
        *(Expr({"var": x}, 1, units.unit(u).dimension, u) for x, u in zip(names, argument_units, strict=True))
    )
    values = values_in(expr)

    def function(*arrays: Any) -> NDArray[Any]:
        with np.errstate(all="ignore"):
            return np.asarray(_evaluate(expr.tree, values, dict(zip(names, arrays, strict=True))))

    return function


def trace(
    formula: Callable[[Expr], Expr], low: Operand, high: Operand, *, points: int = 81, log: bool = False
) -> list[tuple[float, float]]:
    """The points of a curve, in SI. The argument has the dimension of the ends."""
    import numpy as np

    start, end = lift(low), lift(high)
    xs = (np.geomspace if log else np.linspace)(start.value, end.value, points)
    ys = np.broadcast_to(vectorised(formula, (end - start).shown_unit)(xs), xs.shape)
    return list(zip(xs.tolist(), ys.tolist(), strict=True))


def peak(formula: Callable[[Expr], Expr], low: Operand, high: Operand, points: int) -> float:
    """The argument, in SI, at which the formula is greatest among equally spaced points; of equals, the first."""
    return max(trace(formula, low, high, points=points), key=lambda point: point[1])[0]
