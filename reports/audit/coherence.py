"""What a schema cannot say about a trail: that its parts refer to each other, and its formulas are well formed."""

from calc.core import units
from calc.core.text import Json
from calc.core.tree import OPPOSITE, Tree, operands

_ARITY = {
    "pi": 0,
    **dict.fromkeys(("add", "sub", "mul", "div", "pow", "root", *OPPOSITE), 2),
    **dict.fromkeys(("series", "integral"), 3),
}
_ANY_ARITY = ("sum", "min", "max", "and", "or")
_CONDITIONS = ("and", "or", "is", *OPPOSITE)
_DEEPEST = 150


def _check_tree(tree: Tree, records: dict[str, Json], condition: bool, bound: str = "", depth: int = 0) -> None:
    op, args = tree.get("op"), tree.get("args", [])
    units.unit(tree.get("unit", "")), units.unit(tree.get("in", ""))
    if depth > _DEEPEST or (op in _CONDITIONS) != condition:
        raise ValueError("a formula is malformed")
    if op is None:
        if ("ref" in tree and "unit" not in records[tree["ref"]]) or tree.get("var", bound) != bound:
            raise ValueError("a formula uses something that is not a number")
        return
    # One level of Σ or ∫ keeps the cost of evaluating a stranger's file in proportion to its size.
    ranged = op in ("series", "integral")
    counted = bool(args) if op in _ANY_ARITY else len(args) == _ARITY.get(op, 1)
    if not counted or ranged != ("var" in tree) or (ranged and bound) or (op in OPPOSITE and "unit" not in tree):
        raise ValueError(f"the operation {op} is malformed")
    if op == "is":
        records[args[0]["ref"]]["value"], tree["value"]
        return
    for index, argument in enumerate(args):
        _check_tree(argument, records, op in ("and", "or"), tree["var"] if ranged and not index else bound, depth + 1)


def _check_record(record: Json, case: Json, records: dict[str, Json]) -> None:
    units.unit(record.get("unit", ""))
    if "unit" in record and (isinstance(record["value"], str | bool) or not abs(record["value"]) < 1e308):
        raise ValueError("a quantity is not a number")
    if "typed" in record:
        units.convert(1, record["typed"]["unit"], record["unit"])
    if "value" in record or "rows" in record:
        case["terms"][record["term"]]
    if any(operand not in records for operand in operands(record)):
        raise ValueError("it uses a quantity that the trail does not hold")
    for field in ("because", "within", "expr"):
        if field in record:
            _check_tree(record[field], records, field != "expr" or "unit" not in record)
    if record.get("kind") == "balance" and record["expr"]["op"] != "eq":
        raise ValueError("an equation is malformed")


def incoherence(trail: Json) -> str:
    """What is wrong, or nothing."""
    for case in trail["cases"]:
        records = {record["id"]: record for record in case["inputs"] + case["steps"]}
        if len(records) < len(case["inputs"]) + len(case["steps"]):
            return f"{case['name']}: an id is used twice"
        for record in records.values():
            try:
                _check_record(record, case, records)
            except (KeyError, ValueError) as error:
                return f"{case['name']}, {record['id']}: {f'no {error}' if isinstance(error, KeyError) else error}"
    return ""
