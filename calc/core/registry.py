"""Finding methods: the families in `calc.methods`, and those of other packages by their entry points."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from types import MappingProxyType

from calc.core.errors import Fault, Refused
from calc.core.method import REGISTRY, Method
from calc.core.spelling import suggestion
from calc.core.text import join, message

_FOLDER = Path(__file__).parent.parent / "methods"


@cache
def _families() -> list[str]:
    return [module.name for module in pkgutil.iter_modules([str(_FOLDER)]) if module.ispkg]


@cache
def _load_family(family: str) -> None:
    for module in pkgutil.iter_modules([str(_FOLDER / family)]):
        importlib.import_module(f"calc.methods.{family}.{module.name}")


@cache
def _load_all() -> None:
    for family in _families():
        _load_family(family)
    for plugin in entry_points(group="calcbook.methods"):
        plugin.load()


def all_methods() -> Mapping[str, Method]:
    _load_all()
    return MappingProxyType(dict(sorted(REGISTRY.items())))


def lookup_method(id: str) -> Method | None:
    """The method with exactly this id, loading no more than its own family where that is enough."""
    family = id.partition(".")[0]
    if family in _families():
        _load_family(family)
    return REGISTRY.get(id) or all_methods().get(id)


def find_method(id: str) -> Method:
    found = lookup_method(id)
    if found is None:
        raise Refused(
            [Fault("method", join(" ", [message("unknown_method", found=id), suggestion(id, all_methods())]))]
        )
    return found
