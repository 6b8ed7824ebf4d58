"""Inputs, declared once. Validation, blank workbooks, help and docs all come from these declarations."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, TypeVar, cast

from calc.core.expr import Condition, Expr, Var, Word
from calc.core.text import Text, amount, join, message
from calc.core.tree import compare

if TYPE_CHECKING:
    from calc.core.intake import Intake

# always: every case gives it. sometimes: required by some regimes. optional: steps or checks are skipped without it.
# reading: taken by the engineer from a printed chart. override: replaces the step of the same key.
Need = Literal["always", "sometimes", "optional", "reading", "override"]
T = TypeVar("T")
R = TypeVar("R", bound="Given")


class Field(Generic[T]):
    def __init__(self, default: Any, need: Need, clause: str) -> None:
        self.default, self.need, self.clause = default, need, clause
        self.key = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = name

    def __get__(self, given: Given, owner: type) -> T:
        return cast(T, self if given is None else given._intake.read(self.key))

    @property
    def required(self) -> bool:
        return self.need == "always" and self.default is None


class Number(Field[Var]):
    """A quantity. It must be > 0 unless a lower limit is given, it is `signed`, or its default is 0.

    Limits and a numeric default are in `unit`. A default may also be a formula: `lambda given: given.phi / 2`.
    `clause` is where the default comes from. `percent=False` is for a bare number that is no fraction (‰, months).
    """

    def __init__(
        self,
        unit: str = "",
        *,
        default: float | Callable[[Any], Expr] | None = None,
        need: Need = "always",
        clause: str = "",
        gt: float | None = None,
        ge: float | None = None,
        lt: float | None = None,
        le: float | None = None,
        signed: bool = False,
        whole: bool = False,
        percent: bool = True,
    ) -> None:
        super().__init__(default, need, clause)
        if gt is None and ge is None and not signed:
            gt, ge = (None, 0) if default == 0 else (0, None)
        self.unit, self.whole, self.percent = unit, whole, percent and not whole
        self.limits = {op: x for op, x in (("gt", gt), ("ge", ge), ("lt", lt), ("le", le)) if x is not None}

    def admits(self, value: float) -> bool:
        in_range = all(compare(op, value, limit) for op, limit in self.limits.items())
        return in_range and (not self.whole or float(value).is_integer())

    @property
    def range(self) -> Text:
        signs = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
        limits = [join(" ", [Text(signs[op], signs[op]), amount(x, self.unit)]) for op, x in self.limits.items()]
        return join("; ", [message("whole")] * self.whole + limits)


class Choice(Field[Word]):
    def __init__(self, *options: str, default: str | None = None, need: Need = "always", clause: str = "") -> None:
        super().__init__(default, need, clause)
        self.options = options


class Flag(Field[Condition]):
    """Yes or no. It reads as a condition, so `if given.dense:` and `because=given.dense` both work."""

    def __init__(self, *, default: bool | None = None, need: Need = "always", clause: str = "") -> None:
        super().__init__(default, need, clause)


class Label(Field[Word]):
    """Free text, such as the name of a test pile."""

    def __init__(self, *, default: str | None = None, need: Need = "always") -> None:
        super().__init__(default, need, "")


class Rows(Field[list[R]]):
    """A table. An `optional` one reads as an empty list when it is absent.

    A fault in a cell is refused under the table's key or, with `column_keys`, under its column's.
    """

    def __init__(self, row: type[R], *, need: Need = "always", column_keys: bool = False) -> None:
        super().__init__(None, need, "")
        self.row, self.column_keys = row, column_keys


class Given:
    """The inputs of a case, or one row of a table. Subclass it with fields; inherit to share a block of them.

    Reading a field marks it as used. Reading one that is missing or out of range refuses the case.
    """

    _fields: ClassVar[dict[str, Field[Any]]] = {}

    def __init_subclass__(cls) -> None:
        inherited = [key for parent in cls.__bases__ for key in getattr(parent, "_fields", ())]
        own = [key for key, item in vars(cls).items() if isinstance(item, Field)]
        cls._fields = {key: getattr(cls, key) for key in inherited + own}

    def __init__(self, intake: Intake) -> None:
        self._intake = intake

    @property
    def number(self) -> int:
        """The row's number in its table, from 1."""
        return self._intake.row

    def has(self, *keys: str) -> bool:
        """Whether the engineer gave all of these."""
        return all(self._intake.has(key) for key in keys)


def fields_of(inputs: type[Given]) -> dict[str, Field[Any]]:
    return inputs._fields
