"""All that a method needs; see docs/writing-methods.md."""

from calc.core.expr import PI, Condition, Expr, Operand, Q, Var, Word, lift
from calc.core.fields import Choice, Flag, Given, Label, Number, Rows
from calc.core.figures import Caption, Drawing, Fill, Plot, Point
from calc.core.functions import (
    acos,
    acosh,
    acot,
    asin,
    asinh,
    atan,
    atanh,
    between,
    ceil,
    cos,
    cosh,
    cot,
    coth,
    deg,
    exp,
    floor,
    frac,
    integral,
    interpolate,
    lg,
    ln,
    maximum,
    minimum,
    probit,
    root,
    series,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
    total,
)
from calc.core.marks import Mark, added, erratum, fitted, restored
from calc.core.method import Method, Source, method
from calc.core.roots import root_between
from calc.core.sampling import peak, trace, vectorised
from calc.core.sheet import Sheet
from calc.core.tables import Table, load_tables
from calc.core.text import Text

__all__ = [
    "Caption", "Choice", "Condition", "Drawing", "Expr", "Fill", "Flag", "Given", "Label", "Mark", "Method", "Number",
    "Operand", "PI", "Plot", "Point", "Q", "Rows", "Sheet", "Source", "Table", "Text", "Var", "Word", "acos",
    "acosh", "acot", "added", "asin", "asinh", "atan", "atanh", "between", "ceil", "cos", "cosh", "cot", "coth",
    "deg", "erratum", "exp", "fitted", "floor", "frac", "integral", "interpolate", "lg", "lift", "ln",
    "load_tables", "maximum", "method", "minimum", "peak", "probit", "restored", "root", "root_between",
    "series", "sin", "sinh", "sqrt", "tan", "tanh", "total", "trace", "vectorised",
]  # fmt: skip
