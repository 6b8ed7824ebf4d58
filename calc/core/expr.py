"""Formulas as Python writes them: each operation builds the tree, takes the value and checks the dimension."""

from __future__ import annotations

import math
from typing import TypeAlias

from calc.core import units
from calc.core.errors import DimensionError, MethodError, Undefined
from calc.core.text import Text
from calc.core.tree import OPPOSITE, Tree, apply, compare, references
from calc.core.units import PURE, Dimension

_UNIT_PRESERVING = ("add", "sub", "neg", "abs", "min", "max", "sum")


class Expr:
    """A quantity together with the formula that gives it."""

    __slots__ = ("dimension", "parts", "si", "tree", "unit")
    __array_ufunc__ = None  # NumPy scalars must defer to the reflected operators

    def __init__(
        self, tree: Tree, si: float, dimension: Dimension, unit: str | None = None, parts: tuple[Expr, ...] = ()
    ) -> None:
        self.tree, self.si, self.dimension, self.parts = tree, si, dimension, parts
        self.unit = unit  # the natural unit to show it in, where the operands suggest one

    @property
    def value(self) -> float:
        """The number in SI (m, kg, s, N, Pa, rad): for searches and figures, never for a result."""
        if math.isnan(self.si):
            raise Undefined(references(self.tree))
        return self.si

    @property
    def shown_unit(self) -> str:
        if self.unit is not None:
            return self.unit
        if any(power != int(power) for power in self.dimension):
            raise DimensionError("a quantity with a fractional dimension cannot be shown; use .at(unit)")
        return units.coherent(self.dimension)

    def at(self, unit: str) -> Expr:
        """The pure number of `unit`s in this quantity, for an empirical formula or a table."""
        target = units.unit(unit)
        if self.dimension != target.dimension and not self.is_zero:
            raise DimensionError(f"{describe(self.dimension)} cannot be taken in {unit!r}")
        if "ref" in self.tree and "in" not in self.tree and (unit or self.unit):
            return Expr({**self.tree, "in": unit}, self.si / target.size, PURE, "")
        if "num" in self.tree:
            return lift(float(f"{self.si / target.size:.12g}"))
        if self.dimension == PURE:
            return self if target.size == 1 else self * 100 if unit == "%" else self * 180 / PI
        op = self.tree["op"]
        if op in _UNIT_PRESERVING:
            return operation(op, *(part.at(unit) for part in self.parts))
        if op in ("mul", "div") and self.parts[1].dimension == PURE:
            return operation(op, self.parts[0].at(unit), self.parts[1])
        if op == "mul" and self.parts[0].dimension == PURE:
            return self.parts[0] * self.parts[1].at(unit)
        raise MethodError(f"record this formula as a step before taking it in {unit!r}")

    @property
    def is_zero(self) -> bool:
        """A literal zero, which fits any dimension."""
        return self.tree == {"num": 0}

    def __add__(self, other: Operand) -> Expr:
        return operation("add", self, other)

    def __radd__(self, other: float) -> Expr:
        return operation("add", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return operation("sub", self, other)

    def __rsub__(self, other: float) -> Expr:
        return operation("sub", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return operation("mul", self, other)

    def __rmul__(self, other: float) -> Expr:
        return operation("mul", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return operation("div", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return operation("div", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return operation("pow", self, other)

    def __rpow__(self, other: float) -> Expr:
        return operation("pow", other, self)

    def __neg__(self) -> Expr:
        return operation("neg", self)

    def __abs__(self) -> Expr:
        return operation("abs", self)

    def __lt__(self, other: Operand) -> Condition:
        return comparison("lt", self, other)

    def __le__(self, other: Operand) -> Condition:
        return comparison("le", self, other)

    def __gt__(self, other: Operand) -> Condition:
        return comparison("gt", self, other)

    def __ge__(self, other: Operand) -> Condition:
        return comparison("ge", self, other)

    def __eq__(self, other: Operand) -> Condition:  # type: ignore[override]
        return comparison("eq", self, other) if isinstance(other, Expr | int | float) else NotImplemented

    def __ne__(self, other: Operand) -> Condition:  # type: ignore[override]
        return comparison("ne", self, other) if isinstance(other, Expr | int | float) else NotImplemented

    __hash__ = object.__hash__

    def __repr__(self) -> str:
        return f"<{self.tree.get('ref', 'formula')} = {self.si:g} {describe(self.dimension)}>"


Operand: TypeAlias = Expr | float


class Var(Expr):
    """A recorded quantity: an input or a step. Formulas refer to it by its symbol."""

    __slots__ = ("id",)

    def __init__(self, id: str, value: float, unit: str) -> None:
        parsed = units.unit(unit)
        super().__init__({"ref": id}, value * parsed.size, parsed.dimension, unit)
        self.id = id


class Condition:
    """A comparison, or several joined by `&` and `|`. Equal means within 1e-9."""

    def __init__(self, tree: Tree, truth: bool | None, parts: tuple[Condition, ...] = ()) -> None:
        self.tree, self.truth, self.parts = tree, truth, parts

    def __bool__(self) -> bool:
        if self.truth is None:
            raise Undefined(references(self.tree))
        return self.truth

    def __and__(self, other: Condition) -> Condition:
        return _joined("and", (self, other))

    def __or__(self, other: Condition) -> Condition:
        return _joined("or", (self, other))

    def __invert__(self) -> Condition:
        op = self.tree["op"]
        if self.parts:
            return _joined("or" if op == "and" else "and", tuple(~part for part in self.parts))
        flipped = {"value": not self.tree["value"]} if op == "is" else {"op": OPPOSITE[op]}
        return Condition({**self.tree, **flipped}, None if self.truth is None else not self.truth)

    def as_found(self) -> Condition:
        """The true statement that settles this condition: itself, or its opposite, less what does not hold."""
        true = self if self else ~self
        if not true.parts:
            return true
        return _joined(true.tree["op"], tuple(part.as_found() for part in true.parts if part))


class Word(str):
    """A recorded choice or regime. It is the plain string, and remembers where it came from."""

    id: str
    label: Text

    def __new__(cls, value: str, id: str = "", label: Text | None = None) -> Word:
        word = super().__new__(cls, value)
        word.id, word.label = id, label or Text(value, value)
        return word

    @property
    def fact(self) -> Condition:
        return Condition({"op": "is", "args": [{"ref": self.id}], "value": str(self)}, True)


def flag(id: str, value: bool) -> Condition:
    """A recorded yes or no, as the condition that it is yes."""
    return Condition({"op": "is", "args": [{"ref": id}], "value": True}, value)


def _joined(op: str, parts: tuple[Condition, ...]) -> Condition:
    flat = tuple(inner for part in parts for inner in (part.parts if part.tree["op"] == op else (part,)))
    if len(flat) == 1:
        return flat[0]
    truths = [part.truth for part in flat]
    truth = None if None in truths else (all if op == "and" else any)(truths)
    return Condition({"op": op, "args": [part.tree for part in flat]}, truth, flat)


def describe(dimension: Dimension) -> str:
    return units.coherent(dimension) or "a pure number"


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Q(operand, "")


def Q(value: float, unit: str) -> Expr:
    """A constant of the document, with its unit."""
    if isinstance(value, bool | str | Expr | Condition):
        raise MethodError(f"{value!r} is not a number")
    number = int(value) if float(value).is_integer() and abs(value) < 1e15 else float(value)
    parsed = units.unit(unit)
    tree = {"num": number, "unit": unit} if unit else {"num": number}
    return Expr(tree, apply("mul", [number, parsed.size]), parsed.dimension, unit)


def _common(op: str, parts: tuple[Expr, ...]) -> tuple[Dimension, str | None]:
    sized = [part for part in parts if not part.is_zero] or [lift(0)]
    if any(part.dimension != sized[0].dimension for part in sized):
        raise DimensionError(f"{op} of {' and '.join(describe(part.dimension) for part in sized)}")
    return sized[0].dimension, next((part.unit for part in sized if part.unit), sized[0].unit)


def _dimension_of(op: str, parts: tuple[Expr, ...]) -> tuple[Dimension, str | None]:
    if op in _UNIT_PRESERVING:
        return _common(op, parts)
    first, last = parts[0], parts[-1]
    if op in ("mul", "div"):
        dimension = units.times(first.dimension, last.dimension, 1 if op == "mul" else -1)
        if last.dimension == PURE and not last.unit:
            return dimension, first.unit
        return dimension, last.unit if op == "mul" and first.dimension == PURE and not first.unit else None
    if op == "sqrt":
        return units.times(PURE, first.dimension, 0.5), None
    if op in ("pow", "root") and last.dimension == PURE and first.dimension != PURE:
        if references(last.tree):
            raise DimensionError("a quantity with a dimension is raised to a variable power; use .at(unit)")
        return units.times(PURE, first.dimension, last.si if op == "pow" else 1 / last.si), None
    if any(part.dimension != PURE for part in parts):
        raise DimensionError(f"{op} needs a pure number, not {describe(last.dimension)}; use .at(unit)")
    return PURE, "deg" if op in ("asin", "acos", "atan", "acot") else ""


def operation(op: str, *operands: Operand) -> Expr:
    parts = tuple(lift(operand) for operand in operands)
    dimension, unit = _dimension_of(op, parts)
    tree = {"op": op, "args": [part.tree for part in parts]}
    return Expr(tree, apply(op, [part.si for part in parts]), dimension, unit, parts)


def comparison(op: str, left: Operand, right: Operand) -> Condition:
    a, b = lift(left), lift(right)
    dimension, unit = _common("comparison", (a, b))
    tree = {"op": op, "args": [a.tree, b.tree], "unit": Expr({}, 0, dimension, unit).shown_unit}
    return Condition(tree, None if math.isnan(a.si + b.si) else compare(op, a.si, b.si))


PI = Expr({"op": "pi", "args": []}, math.pi, PURE, "")
