"""The grammar of written formulas, shared by every format, and the one-line form used in messages and tables."""

from collections.abc import Callable

from calc.core.text import Text, amount
from calc.core.tree import Tree

SIGNS = {"add": "+", "sub": "−", "mul": "·", "div": "/"}
RELATIONS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥", "eq": "=", "ne": "≠"}
CONJUNCTIONS = {"and": Text("and", "и"), "or": Text("or", "или")}
_FUNCTION_NAMES = {
    "tan": Text("tan", "tg"),
    "cot": Text("cot", "ctg"),
    "asin": Text("arcsin", "arcsin"),
    "acos": Text("arccos", "arccos"),
    "atan": Text("arctan", "arctg"),
    "acot": Text("arccot", "arcctg"),
    "sinh": Text("sinh", "sh"),
    "cosh": Text("cosh", "ch"),
    "tanh": Text("tanh", "th"),
    "coth": Text("coth", "cth"),
    "asinh": Text("arsinh", "arsh"),
    "acosh": Text("arcosh", "arch"),
    "atanh": Text("artanh", "arth"),
    "probit": Text("Φ⁻¹", "Φ⁻¹"),
}
_BINDING = {"add": 1, "sub": 1, "sum": 1, "neg": 1, "mul": 2, "div": 2, "pow": 3}


def function_name(op: str, lang: str) -> str:
    return _FUNCTION_NAMES[op].of(lang) if op in _FUNCTION_NAMES else op


def linear(tree: Tree, leaf: Callable[[Tree], str], lang: str = "en") -> str:
    """A formula on one line; `leaf` writes each reference, as a symbol or as a number."""

    def bracketed(node: Tree, binding: int) -> str:
        text = linear(node, leaf, lang)
        loose = _BINDING.get(node.get("op", ""), 4) < binding or (binding > 1 and text.startswith("-"))
        return f"({text})" if loose else text

    if "num" in tree:
        return amount(tree["num"], tree.get("unit", ""), 12).of(lang)
    if "op" not in tree:
        return leaf(tree) if "ref" in tree else str(tree["var"])
    op, args = tree["op"], tree["args"]
    if op in SIGNS:
        sign = f" {SIGNS[op]} " if op in ("add", "sub") else SIGNS[op]
        return bracketed(args[0], _BINDING[op]) + sign + bracketed(args[1], _BINDING[op] + (op != "mul"))
    if op == "pow":
        return f"{bracketed(args[0], 4)}^{bracketed(args[1], 4)}"
    if op == "neg":
        return "−" + bracketed(args[0], 2)
    if op == "pi":
        return "π"
    parts = [linear(argument, leaf, lang) for argument in args]
    if op == "is":
        return f"{parts[0]} = {tree['value']}"
    if op in CONJUNCTIONS:
        parts = [f"({part})" if arg["op"] in CONJUNCTIONS else part for part, arg in zip(parts, args, strict=True)]
        return f" {CONJUNCTIONS[op].of(lang)} ".join(parts)
    if op in RELATIONS or op == "sum":
        return f" {RELATIONS.get(op, '+')} ".join(parts)
    return f"{function_name(op, lang)}({('; ' if lang == 'ru' else ', ').join(parts)})"
