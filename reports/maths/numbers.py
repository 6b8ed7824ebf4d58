"""How numbers are rounded and written."""

import math

from calc.core.units import pretty
from reports.maths.nodes import NO_BREAK, Atom, Power, Run

DIGITS = 4
MOST_DIGITS = 15
_PLAIN_FROM, _PLAIN_BELOW = 1e-4, 1e6
_WHOLE_BELOW = 1e5


def rounded(value: float, digits: int = DIGITS) -> float:
    """To significant digits, but a whole part of five digits is kept."""
    if 10.0**digits <= abs(value) < _WHOLE_BELOW:
        return float(round(value))
    return float(f"{value:.{digits}g}") + 0.0


def is_short(value: float) -> bool:
    """Whether it looks typed, and so should be printed whole."""
    return math.isclose(float(f"{value:.7g}"), value, rel_tol=1e-13)


def decimal(text: str, lang: str) -> str:
    return text.replace("-", "−").replace(".", "," if lang == "ru" else ".")


def places(value: float) -> int | None:
    """How many decimals a rounded number is written with; None if it takes a power of ten."""
    if value and not _PLAIN_FROM <= abs(value) < _PLAIN_BELOW:
        return None
    mantissa, exponent = f"{value:.{MOST_DIGITS - 1}e}".split("e")
    return max(0, len(mantissa.rstrip("0").partition(".")[2]) - int(exponent))


def number(value: float, lang: str) -> Run:
    """A number that has been rounded already."""
    if (decimals := places(value)) is not None:
        return [Atom(decimal(f"{value + 0.0:.{decimals}f}", lang))]
    mantissa, exponent = f"{value:.{MOST_DIGITS - 1}e}".split("e")
    written = decimal(mantissa.rstrip("0").rstrip("."), lang)
    return [Power(Atom(f"{written}·10"), [Atom(decimal(str(int(exponent)), lang))])]


def unit_after(unit: str, lang: str) -> Run:
    return [Atom(("" if unit == "deg" else NO_BREAK) + pretty(unit, lang), "unit")] if unit else []


def quantity(value: float, unit: str, lang: str) -> Run:
    return number(value, lang) + unit_after(unit, lang)


def utilisation(ratio: float, failed: bool, lang: str) -> str:
    """Three decimals, and never on the wrong side of 1."""
    shown = max(round(ratio, 3), 1.001) if failed and ratio > 1 else round(ratio, 3)
    return decimal(f"{shown:.3f}", lang) if shown < 1000 else "> 999"
