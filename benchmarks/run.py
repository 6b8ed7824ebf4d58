"""Every figure of docs/performance.md, in one run: python benchmarks/run.py [--quick]

Needs Linux or macOS. handcalcs is installed into a scratch environment, and needs pdflatex. --quick leaves out
handcalcs and the package of 1000 cases.
"""

import compileall
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
import venv
from pathlib import Path

import pikepdf
import slip_circle
from packages import MIX, write_package

import calc
from calc.core.tree import references
from reports.content.outline import Outline

CALCBOOK = [sys.executable, "-m", "reports"]
HANDCALCS = "handcalcs==1.11.0"


def timed(command: list, repeats: int = 1) -> tuple[float, float]:
    """The least wall time in seconds, and the peak memory of the largest process in MB."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if (code := os.waitstatus_to_exitcode(status)) not in (0, 1) or (code and "reports" not in command):
            sys.exit(f"failed: {command}")
        runs.append((time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)))
    return min(runs)


def printed_steps(trail: Path) -> tuple[int, list[dict]]:
    """How many numbered steps the package prints, and those of them that are formulas."""
    count, formulas = 0, []
    for case in json.loads(trail.read_text(encoding="utf-8"))["cases"]:
        outline = Outline(case)
        count += len(outline.step_numbers)
        for step in (outline.records[id] for id in outline.step_numbers):
            if step["kind"] in ("formula", "lookup"):
                operands = {id: outline.records[id]["value"] for id in references(step["expr"])}
                formulas.append({**step, "operands": operands, "caption": case["terms"][step["term"]]["name"]["en"]})
    return count, formulas


def start_up(scratch: Path) -> None:
    base, _ = timed([sys.executable, "-c", "import weasyprint"], 7)
    print(f"import weasyprint: {base:.2f} s")
    for name, arguments in (
        ("--help", ["--help"]),
        ("check, 10 cases", ["check", write_package(scratch / "10.xlsx", 10)]),
    ):
        seconds, _ = timed([*CALCBOOK, *arguments], 7)
        print(f"{name}: {seconds:.2f} s, {seconds / base:.2f} of that")


def single_runs() -> None:
    times = {}
    for id in MIX:
        example = calc.methods()[id].glossary.example
        times[id] = 1000 * min(timeit.repeat(lambda id=id, example=example: calc.run(id, example), number=1, repeat=30))
    print(
        f"calc.run: median {statistics.median(times.values()):.1f} ms;", *(f"{id} {ms:.1f}" for id, ms in times.items())
    )


def packages(scratch: Path, sizes: list[int]) -> dict[int, float]:
    """Cold builds of PDF, HTML and trail, into an empty cache."""
    cold = {}
    for size in sizes:
        os.environ["XDG_CACHE_HOME"] = os.environ["HOME"] = str(scratch / f"cache-{size}")
        build = [*CALCBOOK, "build", write_package(scratch / f"{size}.xlsx", size), "-o", scratch, "--jobs", 2]
        cold[size], memory = timed(build)
        with pikepdf.open(scratch / f"{size}.pdf") as pdf:
            print(f"{size} cases, {len(pdf.pages)} pages: {cold[size]:.1f} s, {memory:.0f} MB")
        if size == 100:
            write_package(scratch / "100.xlsx", 100, changed=True)
            seconds, _ = timed(build)
            print(f"  after one changed cell: {seconds:.1f} s, {cold[size] / seconds:.1f} times faster")
    return cold


def against_handcalcs(scratch: Path, with_handcalcs: bool) -> None:
    count, formulas = printed_steps(scratch / "100.trail.json")
    ours, _ = timed(
        [*CALCBOOK, "build", scratch / "100.xlsx", "-o", scratch, "--jobs", 2, "--no-cache", "--format", "pdf"]
    )
    print(f"calcbook, cold PDF: {count} steps in {ours:.1f} s, {1000 * ours / count:.1f} ms a step")
    if not with_handcalcs or not shutil.which("pdflatex"):
        print("handcalcs was not timed")
        return
    (scratch / "steps.json").write_text(json.dumps(formulas))
    theirs, _ = timed(
        [scratch / "env/bin/python", Path(__file__).with_name("with_handcalcs.py"), scratch / "steps.json", scratch]
    )
    each = theirs / len(formulas)
    print(f"handcalcs: {len(formulas)} steps in {theirs:.1f} s, {1000 * each:.1f} ms a step")
    print(f"calcbook is {each / (ours / count):.1f} times faster")


def main(quick: bool) -> None:
    for package in ("calc", "inputs", "reports", "templates"):  # as pip does on installing
        compileall.compile_dir(Path(calc.__file__).parents[1] / package, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        if not quick:
            venv.create(scratch / "env", with_pip=True)
            subprocess.run([scratch / "env/bin/pip", "install", "--quiet", HANDCALCS], check=True)
        start_up(scratch)
        single_runs()
        cold = packages(scratch, [10, 100] if quick else [10, 100, 1000])
        if not quick:
            print(f"1000 cases take {cold[1000] / cold[100]:.1f} times as long as 100")
        against_handcalcs(scratch, not quick)
    slip_circle.main()


if __name__ == "__main__":
    main("--quick" in sys.argv)
