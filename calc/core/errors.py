"""Refusals: what is wrong with the input, and where."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.core.text import Text


@dataclass(frozen=True)
class Fault:
    key: str
    message: Text
    cell: str = ""
    case: str = ""

    def describe(self, lang: str = "en") -> str:
        case = f"«{self.case}»" if lang == "ru" else f"“{self.case}”"
        place = ", ".join(part for part in (self.cell, self.case and case) if part)
        return f"{place}: {self.message.of(lang)}" if place else self.message.of(lang)


class Refused(Exception):
    """The input cannot be calculated. `key` is the first input at fault; `faults` lists them all."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(faults)
        self.faults = list(dict.fromkeys(faults))
        self.key = self.faults[0].key

    def __str__(self) -> str:
        return "\n".join(fault.describe() for fault in self.faults)


class Undefined(ArithmeticError):
    """A decision hangs on a value that is missing or has no finite result."""

    def __init__(self, references: Sequence[str] = ()) -> None:
        super().__init__(references)
        self.references = references


class MethodError(Exception):
    """A mistake in a method's code or glossary, as opposed to its input."""


class DimensionError(MethodError):
    """A formula combines quantities whose dimensions do not agree."""
