"""What the generated pages share."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

import calc

ROOT = Path(__file__).parents[2]
GENERATED = "<!-- From here on, written by `python -m tools.docs`. -->"


def families() -> dict[str, list[calc.Method]]:
    own = (method for method in calc.methods().values() if method.function.__module__.startswith("calc."))
    ordered = sorted(own, key=lambda method: method.id)
    return {family: list(methods) for family, methods in groupby(ordered, lambda method: method.id.split(".")[0])}


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Empty if there are no rows."""
    body = [[str(cell).replace("|", "\\|") for cell in row] for row in rows]
    lines = [list(header), ["---"] * len(header), *body] if body else []
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def page(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"
