"""`calcbook build` and `calcbook check`."""

import contextlib
import json
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calc.core.result import overall_verdict
from inputs.formats import csv_files
from reports import pipeline
from reports.calculate import verdicts
from reports.cli.console import Cases, Input, Lang, Units, conversation
from reports.maths import numbers
from reports.maths.nodes import plain
from reports.maths.working import Working
from reports.messages import message

_BAR_WIDTH = 30
_POLL_SECONDS = 0.3


def build(
    source: Input,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR")] = Path("out"),
    format: Annotated[
        str | None, typer.Option(metavar="pdf,html,json,xlsx,docx", help="[default: pdf,html,json]")
    ] = None,
    lang: Lang = None,
    units: Units = None,
    frame: Annotated[str | None, typer.Option(metavar="gost|plain", help="By default, gost in Russian")] = None,
    detail: Annotated[str, typer.Option(metavar="full|summary")] = "full",
    cases: Cases = None,
    templates: Annotated[Path | None, typer.Option(metavar="DIR", help="Templates and CSS that replace ours")] = None,
    since: Annotated[
        Path | None, typer.Option(metavar="OLD", help="Mark changes from this trail, PDF or workbook")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Processes; by default one for each core")
    ] = None,
    no_cache: Annotated[bool, typer.Option("--no-cache", help="Lay out every case anew")] = False,
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever the input is saved")] = False,
) -> None:
    """Calculate a workbook and write its package."""
    with conversation(lang) as console:

        def progress(done: int, total: int) -> None:
            bar = ("#" * (_BAR_WIDTH * done // total)).ljust(_BAR_WIDTH, ".")
            line = f"[{bar}] {message('progress', done=done, total=total).of(console.lang)}"
            print(line if done < total else " " * len(line), end="\r", file=sys.stderr, flush=True)

        def once() -> int:
            book = console.open(source)
            built = pipeline.build(
                book,
                out,
                formats=format,
                lang=lang,
                units=units,
                frame=frame,
                detail=detail,
                cases=cases or (),
                templates=templates,
                since=since,
                jobs=jobs or min(os.cpu_count() or 1, 8),
                cache=not no_cache,
                progress=progress if sys.stderr.isatty() else None,
            )
            for notice in built.notices[len(book.notices) :]:
                console.tell(notice)
            for file in built.files.values():
                console.tell(message("wrote", file=file))
            if failing := [case["name"] for case in built.trail["cases"] if case["verdict"] == "fail"]:
                console.tell(message("failing", cases=", ".join(failing)))
            return int(built.failed)

        if not watch:
            raise typer.Exit(once())

        def survive() -> None:
            try:
                once()
            except Exception as error:
                console.explain(error)
            console.tell(message("watching", file=source))

        with contextlib.suppress(KeyboardInterrupt):
            _on_every_save(source, survive)


def _on_every_save(source: Path, action: Callable[[], None]) -> None:
    def state() -> object:
        try:
            files = csv_files(source) if source.is_dir() else [source]
            return [(file.name, facts.st_mtime_ns, facts.st_size) for file in files for facts in [file.stat()]]
        except OSError:
            return None

    built = seen = state()
    action()
    while True:
        time.sleep(_POLL_SECONDS)
        # Excel saves in several moves, so wait until the file has stood still.
        earlier, seen = seen, state()
        if seen == earlier and seen != built:
            built = seen
            action()


def check(
    source: Input,
    as_json: Annotated[bool, typer.Option("--json", help="Every result and verdict, unrounded")] = False,
    lang: Lang = None,
    units: Units = None,
    cases: Cases = None,
) -> None:
    """Calculate a workbook and print the verdicts, with no documents."""
    with conversation(lang) as console:
        book = console.open(source)
        style = pipeline.style_of(book, lang=lang, units=units)
        results = pipeline.check(book, cases=cases or ())
        if as_json:
            print(json.dumps(verdicts(results), indent=1, allow_nan=False))
        else:
            rows = []
            for name, result in results.items():
                working = Working(result.records, style)
                stated = (
                    f"{key} = {plain(working.value(key))}" for key in result.method.results if key in result.results
                )
                rows.append([name, "; ".join(stated), "", style.say(f"verdict_{overall_verdict(result.steps)}")])
                for key, item in result.checks.items():
                    ratio = (
                        numbers.utilisation(item["utilisation"], item["verdict"] == "fail", style.lang)
                        if "utilisation" in item
                        else ""
                    )
                    rows.append(
                        ["", f"{key}: {item['name'][style.lang]}", ratio, style.say(f"verdict_{item['verdict']}")]
                    )
            console.table([style.say(key) for key in ("case", "item", "utilisation", "verdict")], rows)
        raise typer.Exit(int(any(overall_verdict(result.steps) == "fail" for result in results.values())))
