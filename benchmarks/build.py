"""Times the stages of a build: python benchmarks/build.py [WORKBOOK]"""

import os
import sys
import tempfile
import time
from pathlib import Path

import pikepdf

import reports


def timed(label: str, action) -> None:
    start = time.perf_counter()
    action()
    print(f"{label:<44}{time.perf_counter() - start:6.1f} s")


def main(workbook: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch)
        os.environ["XDG_CACHE_HOME"] = scratch
        timed("check", lambda: reports.check(workbook))
        timed("PDF, HTML and trail, one process", lambda: reports.build(workbook, out, cache=False))
        timed("the same, two processes", lambda: reports.build(workbook, out, jobs=2))
        timed("the same, every case from the cache", lambda: reports.build(workbook, out))
        timed("verify", lambda: reports.verify(out / f"{workbook.stem}.pdf"))
        timed("checking workbook", lambda: reports.build(workbook, out, formats="xlsx"))
        timed("Word", lambda: reports.build(workbook, out, formats="docx"))
        with pikepdf.open(out / f"{workbook.stem}.pdf") as pdf:
            print(f"{len(reports.check(workbook))} cases, {len(pdf.pages)} pages")

        header = "case,method,water,h_max [m],t_air [degC],structure,b [m],nose,v_water [m/s],area [m2]\n"
        rows = (f"P{n},ice.vertical,river,1,-3,pier,{1 + n / 1e4},polygon,1,20000\n" for n in range(10_000))
        (out / "many.csv").write_text(header + "".join(rows))
        timed("check of 10 000 ice cases", lambda: reports.check(out / "many.csv"))


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parent.parent / "inputs/examples/harbour.xlsx"))
