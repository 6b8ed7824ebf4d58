"""Which units a sheet shows, and which a line of arithmetic is worked in."""

import math
from collections.abc import Callable
from functools import cache

from calc.core import units
from calc.core.tree import Tree, evaluate

_SAME_KIND = ("add", "sub", "sum", "neg", "abs", "min", "max")
_SI_OF = {"tf": "kN", "kgf": "N"}
_TF_OF = {
    "kN": [("tf", 1)],
    "MN": [("tf", 1)],
    "N": [("kgf", 1)],
    "kPa": [("tf", 1), ("m", -2)],
    "MPa": [("kgf", 1), ("cm", -2)],
    "GPa": [("kgf", 1), ("cm", -2)],
    "Pa": [("kgf", 1), ("m", -2)],
}
_SI_NAMES = {"tf/m2": "kPa", "kgf/cm2": "MPa", "kgf/m2": "Pa", "tf*s2/m": "t", "tf*h/m2": "kPa*h", "tf*s/m2": "kPa*s"}

# Maps the unit in which a quantity is shown to the one in which a line substitutes it.
Scheme = Callable[[str], str]


@cache
def shown_unit(declared: str, system: str) -> str:
    factors = units.unit(declared).factors
    if system == "si":
        return _SI_NAMES.get(declared) or units.spell((_SI_OF.get(atom, atom), power) for atom, power in factors)
    return units.spell((new, power * by) for atom, power in factors for new, by in _TF_OF.get(atom, [(atom, 1)]))


def _coherent(force: str, time: str) -> Scheme:
    @cache
    def scheme(shown: str) -> str:
        if shown == "deg":
            return shown
        name = units.coherent(units.unit(shown).dimension, force, time)
        return shown if math.isclose(units.unit(name).size, units.unit(shown).size) else name

    return scheme


SCHEMES: dict[str, list[Scheme]] = {
    system: [str, _coherent(large, "s"), _coherent(large, "h"), _coherent(small, "s")]
    for system, large, small in (("si", "kN", "N"), ("tf", "tf", "kgf"))
}


def size(unit: str) -> float:
    """What a printed 1 stands for. A degree sign stays on its number and carries its own factor."""
    return 1 if unit == "deg" else units.unit(unit).size


def scale(tree: Tree, unit_of: Callable[[Tree], str], bound: float = 1) -> float | None:
    """The size of the unit that the arithmetic comes out in; NaN if its operands' units disagree, None for a zero."""
    if tree == {"num": 0}:
        return None
    if "op" not in tree:
        return bound if "var" in tree else 1 if "in" in tree else size(unit_of(tree))
    op, args = tree["op"], tree["args"]
    if "var" in tree:
        variable = scale({"op": "sub", "args": args[1:]}, unit_of, bound) or 1
        return (scale(args[0], unit_of, variable) or 1) * (variable if op == "integral" else 1)
    found = [scale(argument, unit_of, bound) for argument in args]
    if op in _SAME_KIND:
        sizes = [part for part in found if part is not None]
        return None if not sizes else sizes[0] if all(math.isclose(part, sizes[0]) for part in sizes) else math.nan
    first, *rest = [part or 1 for part in found] or [1]
    if op in ("mul", "div"):
        return first * rest[0] if op == "mul" else first / rest[0]
    if all(math.isclose(part, 1) for part in (first, *rest)):
        return 1
    if op == "sqrt":
        return math.sqrt(first)
    if op in ("pow", "root") and math.isclose(rest[0], 1):
        try:
            exponent = evaluate(args[1], {})
        except KeyError:
            return math.nan
        return float(first ** (exponent if op == "pow" else 1 / exponent))
    return math.nan
