"""Workbooks of any size, from the examples of ten methods."""

from pathlib import Path

import calc
from inputs.blank import Draft, workbook

# Each method, and the input that is nudged so that no two cases are the same.
MIX = {
    "ice.vertical": "h_max",
    "piles.driven": "z_tip",
    "piles.grillage": "q_0",
    "quay.base": "g",
    "sea.growth": "W",
    "ships.forces": "W_x",
    "shore.groyne": "h",
    "strip.settlement": "p",
    "strip.width": "P_wall",
    "waves.slope": "h",
}


def write_package(path: Path, cases: int, changed: bool = False) -> Path:
    """With `changed`, one cell of the middle case differs."""
    drafts = []
    for n in range(cases):
        id, key = list(MIX.items())[n % len(MIX)]
        inputs = dict(calc.methods()[id].glossary.example)
        number, _, unit = inputs[key].partition(" ")
        inputs[key] = f"{float(number) * (1 - n / 20_000 - 0.01 * (changed and n == cases // 2)):.5g} {unit}"
        drafts.append(Draft(f"Case {n + 1}", calc.methods()[id], inputs))
    path.write_bytes(workbook(drafts, "ru", {"title": "Benchmark", "language": "ru"}))
    return path
