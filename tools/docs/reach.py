"""The code that a method can reach, read without running it: no set of examples meets every limit."""

import ast
import inspect
import sys
from collections.abc import Iterator
from functools import cache
from types import ModuleType

import calc
from calc.core.tables import Table


@cache
def _definitions(module: ModuleType) -> dict[str, ast.AST]:
    body = ast.parse(inspect.getsource(module)).body
    return {node.name: node for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)}


def _named(node: ast.AST, scope: ModuleType) -> object:
    if isinstance(node, ast.Name):
        return vars(scope).get(node.id)
    if isinstance(node, ast.Attribute) and isinstance(owner := _named(node.value, scope), ModuleType):
        return vars(owner).get(node.attr)
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant):
        holder = _named(node.value, scope)
        return holder.get(node.slice.value) if isinstance(holder, dict) else None
    return None


def reach(method: calc.Method) -> Iterator[ast.Call | Table]:
    """Every call that the method or its helpers make, and every table that they name."""
    seen: list[object] = []

    def visit(thing: object) -> Iterator[ast.Call | Table]:
        if any(thing is earlier for earlier in seen):
            return
        seen.append(thing)
        if isinstance(thing, Table):
            yield thing
        elif isinstance(thing, dict):
            for item in thing.values():
                if not isinstance(item, Table):
                    yield from visit(item)
        elif (inspect.isfunction(thing) or inspect.isclass(thing)) and thing.__module__.startswith("calc.methods."):
            module = sys.modules[thing.__module__]
            for node in ast.walk(_definitions(module).get(thing.__name__, ast.Pass())):
                if isinstance(node, ast.Call):
                    yield node
                yield from visit(_named(node, module))

    return visit(method.function)
