"""One typed value to a number, a choice or a flag."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any, cast

from calc.core import units
from calc.core.fields import Choice, Number
from calc.core.spelling import boolean, canonical_unit, fold, suggestion
from calc.core.text import Json, Text, amount, join, message

LARGEST = 1e30
_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*?)\s*", re.DOTALL | re.ASCII)


@dataclass(frozen=True)
class Entry:
    """A value with its origin. `calc.run` takes one wherever it takes a plain value."""

    value: Any
    unit: str | None = None
    cell: str = ""
    link: Json | None = None  # the result of another case that it was taken from
    name: str = ""  # of a table
    fault: Text | None = None  # the cell could not be read


class BadEntry(ValueError):
    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


def quoted(value: object) -> str:
    text = f"{value:.12g}" if isinstance(value, float) else str(value)
    return text if len(text) <= 60 else text[:57] + "…"


def _kind(unit: str) -> str:
    """Angles and fractions are all pure numbers, yet one is never typed for the other."""
    return "angle" if unit in ("deg", "rad") else ""


def read_quantity(field: Number, entry: Entry) -> tuple[float, str]:
    """The number and the canonical unit as typed, known to fit the field."""
    value, written = entry.value, entry.unit
    if isinstance(value, str) and (match := _QUANTITY.fullmatch(value)) and not re.match(r"[,.\d](?!/)", match[2]):
        value, written = float(match[1]), match[2] or written
    if isinstance(value, bool) or not isinstance(value, Real) or not -LARGEST < cast(float, value) < LARGEST:
        raise BadEntry(message("not_a_number", found=quoted(entry.value), example=amount(1.5, field.unit)))
    wanted = Text(units.pretty(field.unit), units.pretty(field.unit, "ru"))
    try:
        unit = canonical_unit(written or "")
    except units.UnitError:
        problem = "unknown_unit" if field.unit else "no_unit_wanted"
        raise BadEntry(message(problem, found=quoted(written), wanted=wanted)) from None
    if field.unit and not unit and not (entry.link and field.unit == "%"):
        raise BadEntry(message("no_unit", found=amount(float(value)), example=amount(float(value), field.unit)))
    fits = units.unit(unit).dimension == units.unit(field.unit).dimension and _kind(unit) == _kind(field.unit)
    if not fits or (unit == "%" and not field.percent):
        problem = "wrong_unit" if field.unit else "no_unit_wanted"
        raise BadEntry(message(problem, found=quoted(written), wanted=wanted))
    return float(value), unit


def read_choice(field: Choice, entry: Entry, labels: Mapping[str, Text]) -> str:
    typed = quoted(entry.value) if isinstance(entry.value, float) else str(entry.value)
    if typed in field.options:
        return typed
    by_key = [option for option in field.options if fold(option) == fold(typed)]
    matches = by_key or [option for option in field.options if fold(typed) in map(fold, labels[option])]
    if len(matches) == 1:
        return matches[0]
    hint = suggestion(typed, [*field.options, *(word for label in labels.values() for word in label)])
    listed = join(", ", [Text(option, f"{option} ({labels[option].ru})") for option in field.options[:20]])
    raise BadEntry(join(" ", [message("unknown_choice", found=quoted(typed), options=listed), hint]))


def read_flag(entry: Entry) -> bool:
    value = boolean(quoted(entry.value))
    if value is None:
        raise BadEntry(message("not_a_flag", found=quoted(entry.value)))
    return value
