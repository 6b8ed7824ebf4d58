"""Set formulas with handcalcs and pdflatex: with_handcalcs.py STEPS.json FOLDER

It runs in an environment of its own, and gets each formula with its caption but no table, figure or frame.
"""

import json
import math
import subprocess
import sys
from pathlib import Path

from handcalcs import global_config
from handcalcs.handcalcs import latex

INFIX = {"add": "+", "sub": "-", "mul": "*", "div": "/", "pow": "**", "sum": "+"}
NAMES = {"ln": "log", "lg": "log10"}


def source(tree: dict, names: dict[str, str], inside: int = 0) -> str:
    if "ref" in tree:
        return names.setdefault(tree["ref"], f"x_{len(names)}")
    if "num" in tree:
        return repr(abs(tree["num"]))
    op = tree["op"]
    if op not in INFIX:
        arguments = ", ".join(source(argument, names) for argument in tree["args"])
        return "pi" if op == "pi" else f"(0 - {arguments})" if op == "neg" else f"{NAMES.get(op, op)}({arguments})"
    binding = 1 if INFIX[op] in "+-" else 3 if op == "pow" else 2
    parts = (source(argument, names, binding + (n > 0 or op == "pow")) for n, argument in enumerate(tree["args"]))
    written = f" {INFIX[op]} ".join(parts)
    return f"({written})" if binding < inside else written


def main(steps: list[dict], folder: Path) -> None:
    lines = [r"\documentclass{article}\usepackage{amsmath}\DeclareMathOperator{\arcsinh}{arsinh}\begin{document}"]
    for step in steps:
        names: dict[str, str] = {}
        formula = source(step["expr"], names)
        values = {"y": step["value"], "pi": math.pi, **{name: step["operands"][id] for id, name in names.items()}}
        caption = "".join(char for char in step["caption"] if char.isascii() and (char.isalnum() or char == " "))
        lines += [caption, latex(f"y = {formula}", values, "", global_config._config)]
    (folder / "sheet.tex").write_text("\n".join([*lines, r"\end{document}"]))
    subprocess.run(["pdflatex", "-interaction=batchmode", "sheet.tex"], cwd=folder, capture_output=True, check=True)


if __name__ == "__main__":
    main(json.loads(Path(sys.argv[1]).read_text()), Path(sys.argv[2]))
