"""Telling a true small number from what is left when equal terms cancel (cos 90° is 6e-17 in floating point)."""

import math
from collections.abc import Mapping

from calc.core import units
from calc.core.text import Json
from calc.core.tree import Tree, evaluate, references

_NOISE = 1e-11


def magnitude(tree: Tree, values: Mapping[str, float]) -> float:
    """How large the result would be if nothing in it cancelled."""
    op, args = tree.get("op"), tree.get("args", [])
    if op in ("add", "sub", "sum", "neg", "abs"):
        return sum(magnitude(argument, values) for argument in args)
    if op == "mul":
        return magnitude(args[0], values) * magnitude(args[1], values)
    if op == "div":
        return magnitude(args[0], values) / (abs(evaluate(args[1], values)) or math.inf)
    value = abs(evaluate(tree, values))
    if op in ("min", "max"):
        return max((magnitude(arg, values) for arg in args if abs(evaluate(arg, values)) == value), default=value)
    return max(value, magnitude(args[0], values)) if op in ("sin", "cos", "tan", "cot", "ln", "lg") else value


def clean_values(case: Json) -> dict[str, float]:
    """Every quantity of a case in SI, with rounding noise printed as the zero that it stands for."""
    records = [record for record in case["inputs"] + case["steps"] if "unit" in record and "value" in record]
    values = {record["id"]: record["value"] * units.unit(record["unit"]).size for record in records}
    cleaned: set[str] = set()
    for record in case["steps"]:
        if record["kind"] != "formula" or not values[record["id"]]:
            continue
        tree, id = record["expr"], record["id"]
        factor = units.unit(record["unit"]).size if record.get("empirical") else 1
        value = evaluate(tree, values) * factor if cleaned.intersection(references(tree)) else values[id]
        if abs(value) < _NOISE * magnitude(tree, values) * factor:
            value = 0.0
        if not math.isnan(value) and not math.isclose(value, values[id], rel_tol=1e-9):
            values[id] = value
            cleaned.add(id)
    return values
