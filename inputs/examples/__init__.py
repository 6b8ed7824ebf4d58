"""Example workbooks. Each NAME.xlsx is written from NAME.toml by `python -m inputs.examples [NAME...]`."""

import tomllib
from pathlib import Path

from calc.core.registry import find_method
from inputs.blank import Draft, workbook

FOLDER = Path(__file__).parent


def example_workbook(name: str) -> bytes:
    source = tomllib.loads((FOLDER / f"{name}.toml").read_text(encoding="utf-8"))
    cases = [Draft(case["name"], find_method(case["method"]), case["inputs"]) for case in source["case"]]
    return workbook(cases, source["project"].get("language", "ru"), source["project"], source.get("tables"))
