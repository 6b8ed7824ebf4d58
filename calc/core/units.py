"""Units: dimensions, the canonical spelling (`tf*m/m`, read from left to right) and conversion."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

# Powers of length, mass, time and temperature. Angles and per cents are pure numbers.
Dimension = tuple[float, ...]
PURE: Dimension = (0, 0, 0, 0)
GRAVITY = 9.80665

_LENGTH, _MASS, _TIME = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0)
_FORCE, _PRESSURE = (1, 1, -2, 0), (-1, 1, -2, 0)

# name: (size in SI, dimension, Russian symbol)
ATOMS: dict[str, tuple[float, Dimension, str]] = {
    "m": (1, _LENGTH, "м"),
    "mm": (1e-3, _LENGTH, "мм"),
    "cm": (1e-2, _LENGTH, "см"),
    "km": (1e3, _LENGTH, "км"),
    "s": (1, _TIME, "с"),
    "min": (60, _TIME, "мин"),
    "h": (3600, _TIME, "ч"),
    "g": (1e-3, _MASS, "г"),
    "kg": (1, _MASS, "кг"),
    "t": (1e3, _MASS, "т"),
    "N": (1, _FORCE, "Н"),
    "kN": (1e3, _FORCE, "кН"),
    "MN": (1e6, _FORCE, "МН"),
    "tf": (1e3 * GRAVITY, _FORCE, "тс"),
    "kgf": (GRAVITY, _FORCE, "кгс"),
    "Pa": (1, _PRESSURE, "Па"),
    "kPa": (1e3, _PRESSURE, "кПа"),
    "MPa": (1e6, _PRESSURE, "МПа"),
    "GPa": (1e9, _PRESSURE, "ГПа"),
    "deg": (math.pi / 180, PURE, "°"),
    "rad": (1, PURE, "рад"),
    "%": (0.01, PURE, "%"),
    # No method converts between the scales, so each is a dimension of its own and has no offset.
    "degC": (1, (0, 0, 0, 1), "°C"),
    "K": (1, (0, 0, 0, 100), "К"),
}
_ENGLISH = {"deg": "°", "degC": "°C"}
_FACTOR = re.compile(r"([*/]?)(1|[A-Za-z%]+)(\d?)")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class UnitError(ValueError):
    """A unit is unknown, or does not fit the quantity."""


@dataclass(frozen=True)
class Unit:
    size: float
    dimension: Dimension
    factors: tuple[tuple[str, int], ...]


@cache
def unit(name: str) -> Unit:
    """Parse a canonical spelling; the empty string is a pure number."""
    matches = list(_FACTOR.finditer(name))
    joined = all(bool(match[1]) == (index > 0) for index, match in enumerate(matches))
    if not joined or "".join(match[0] for match in matches) != name:
        raise UnitError(f"unknown unit {name!r}")
    size, dimension, factors = 1.0, PURE, []
    for sign, atom, digit in (match.groups() for match in matches):
        if atom == "1" and not digit:
            continue
        if atom not in ATOMS or digit == "0":
            raise UnitError(f"unknown unit {name!r}")
        power = int(digit or 1) * (-1 if sign == "/" else 1)
        size *= ATOMS[atom][0] ** power
        dimension = times(dimension, ATOMS[atom][1], power)
        factors.append((atom, power))
    return Unit(size, dimension, tuple(factors))


def times(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """The dimension of `left * right ** power`."""
    if right == PURE:
        return left
    product = (a + b * power for a, b in zip(left, right, strict=True))
    return tuple(round(x) if abs(x - round(x)) < 1e-9 else round(x, 12) for x in product)


def convert(value: float, source: str, target: str) -> float:
    if source == target:
        return value
    if unit(source).dimension != unit(target).dimension:
        raise UnitError(f"cannot convert {source or 'a pure number'} to {target or 'a pure number'}")
    return value * unit(source).size / unit(target).size


def spell(factors: Iterable[tuple[str, float]]) -> str:
    above: list[str] = []
    below: list[str] = []
    for atom, power in factors:
        if power:
            (above if power > 0 else below).append(atom + (f"{abs(power):g}" if abs(power) != 1 else ""))
    return "/".join(["*".join(above) or "1", *below]) if above or below else ""


def coherent(dimension: Dimension, force: str = "kN", time: str = "s") -> str:
    """The unit of a dimension in the system of the metre and the given units of force and time."""
    length, mass, duration, temperature = dimension
    if time == "s" and force in ("kN", "N") and mass == 1:
        if duration == 0:
            return spell([("t" if force == "kN" else "kg", 1), ("m", length), ("degC", temperature)])
        if length == -1 and not temperature:
            return spell([("kPa" if force == "kN" else "Pa", 1), ("s", duration + 2)])
    return spell([(force, mass), ("m", length - mass), ("degC", temperature), (time, duration + 2 * mass)])


def pretty(name: str, lang: str = "en") -> str:
    """A unit as it is printed: `tf*m/m2` is tf·m/m² or тс·м/м²."""

    def written(atom: str, power: int) -> str:
        symbol = ATOMS[atom][2] if lang == "ru" else _ENGLISH.get(atom, atom)
        return symbol + (str(power).translate(_SUPERSCRIPTS) if power != 1 else "")

    factors = unit(name).factors
    above = "·".join(written(atom, power) for atom, power in factors if power > 0)
    below = [written(atom, -power) for atom, power in factors if power < 0]
    if not below:
        return above
    return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")
