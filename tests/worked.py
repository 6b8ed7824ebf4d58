"""The worked examples and each method's own example. A new family comes under every test that uses these."""

import os
import tomllib
from functools import cache
from pathlib import Path

import calc

ROOT = Path(__file__).parent.parent
# FAMILIES=ice,loess narrows the run.
ONLY = set(filter(None, os.environ.get("FAMILIES", "").split(",")))
FILES = {
    path.stem: tomllib.loads(path.read_text(encoding="utf-8"))["case"]
    for path in sorted((ROOT / "tests/examples").glob("*.toml"))
}
FAMILIES = [family for family in FILES if not ONLY or family in ONLY]
METHODS = [
    f"{family}.{path.stem}"
    for family in FAMILIES
    for path in sorted((ROOT / "calc/methods" / family).glob("*.toml"))
    if "title" in tomllib.loads(path.read_text(encoding="utf-8"))
]
EVERY_CASE = {case["id"]: case for cases in FILES.values() for case in cases}
WORKED = {case["id"]: case for family in FAMILIES for case in FILES[family]}
# Everything that gives a sheet: a worked example's id, or a method's id for its own example.
SHEETS = [*(id for id, case in WORKED.items() if "refuse" not in case), *METHODS]


def case_of(id):
    """The method and the inputs."""
    if id in EVERY_CASE:
        return EVERY_CASE[id]["method"], EVERY_CASE[id]["inputs"]
    return id, calc.core.registry.find_method(id).glossary.example


def run(id, **changes):
    """Run an example with some inputs changed; None leaves one out."""
    method, inputs = case_of(id)
    return calc.run(method, {**inputs, **changes})


@cache
def trail_of(id):
    return {"name": id, **run(id).trail}
