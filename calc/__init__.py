"""The calculations: `run` a method on a set of inputs."""

import importlib
from collections.abc import Mapping
from typing import Any

from calc.core.entries import Entry
from calc.core.errors import Fault, Refused
from calc.core.method import Method
from calc.core.registry import all_methods, find_method
from calc.core.result import Result

__all__ = ["Entry", "Fault", "Method", "Refused", "Result", "methods", "run"]
__version__ = "0.1.0"

# The first import of the folder `methods` binds that name here, so it must come before the function of that name.
importlib.import_module("calc.methods")


def methods() -> Mapping[str, Method]:
    """Every method, by its id."""
    return all_methods()


def run(method: str, inputs: Mapping[str, Any]) -> Result:
    """Run one case. Values are "number unit", bare numbers, choices, booleans or lists of rows."""
    return find_method(method).run(inputs)
