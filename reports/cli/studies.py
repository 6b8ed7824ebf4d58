"""`calcbook size` and `calcbook sweep`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from calc.core.text import Text, amount
from reports import study
from reports.cli.console import Console, Input, Lang, Units, conversation
from reports.exports.sweep import cells, sweep_files
from reports.files import write_together
from reports.maths import numbers
from reports.messages import message, refusal
from reports.style import Style

Case = Annotated[str, typer.Option("--case", metavar="NAME")]
Vary = Annotated[str, typer.Option(metavar="KEY", help="An input, or a table's cell: layers[2].thickness")]
From = Annotated[str, typer.Option("--from", metavar="Q", help='With its unit: "1.2 m"')]
To = Annotated[str, typer.Option("--to", metavar="Q")]
Step = Annotated[str, typer.Option(metavar="Q")]


def _print_table(frame: Any, console: Console) -> None:
    lang = console.lang

    def written(column: str, value: Any) -> str:
        if column == "verdict":
            return message("refused").of(lang) if value == "refused" else Style(lang).say(f"verdict_{value}")
        if not isinstance(value, float):
            return "" if value is None else str(value)
        if column == "utilisation" or column.startswith("check "):
            return numbers.utilisation(value, value > 1 + 1e-9, lang)
        return amount(value, digits=12 if column == frame.columns[0] else 5).of(lang)

    shown = frame.dropna(axis="columns", how="all")
    console.table(list(shown.columns), [list(map(written, shown.columns, row)) for row in cells(shown)])


def size(
    source: Input, case: Case, vary: Vary, start: From, stop: To, step: Step, lang: Lang = None, units: Units = None
) -> None:
    """Find the first value at which every check of a case, and of those linked to it, passes. Exit 1 if none does."""
    with conversation(lang) as console:
        frame = study.size(console.open(source), case, vary, start, stop, step, lang=lang, units=units)
        _print_table(frame, console)
        key, passed = frame.attrs["key"], frame.attrs["first_passing"] is not None

        def outcome(name: str, row: Any) -> Text:
            ratio = row["utilisation"]
            used = (
                f" ({numbers.utilisation(ratio, not passed, console.lang)})"
                if ratio is not None and ratio == ratio
                else ""
            )
            return message(
                name, key=key, value=amount(row.iloc[0], frame.attrs["unit"], 12), check=f"{row['governing']}{used}"
            )

        failing = frame[frame["verdict"] == "fail"].sort_values("utilisation", kind="stable")
        console.result(outcome("sized", frame.iloc[-1]) if passed else message("nothing_passes", key=key))
        if not passed and len(failing):
            console.result(outcome("nearest", failing.iloc[0]))
        raise typer.Exit(0 if passed else 1 if len(failing) else 2)


def sweep(
    source: Input,
    case: Case,
    vary: Vary,
    start: From,
    stop: To,
    step: Step,
    out: Annotated[
        Path | None, typer.Option("-o", "--out", metavar="FILE", help="FILE.csv (and FILE.png) or FILE.xlsx")
    ] = None,
    lang: Lang = None,
    units: Units = None,
) -> None:
    """Print results and utilisations over a range of one input. Exit 1 if a check fails anywhere in it."""
    with conversation(lang) as console:
        frame = study.sweep(console.open(source), case, vary, start, stop, step, lang=lang, units=units)
        files = sweep_files(frame, out, console.lang) if out else {}
        if source.resolve() in (file.resolve() for file in files):
            raise refusal("output", "over_input", file=source)
        write_together(files)
        _print_table(frame, console)
        for file in files:
            console.tell(message("wrote", file=file))
        raise typer.Exit(2 if (frame["verdict"] == "refused").all() else int((frame["verdict"] == "fail").any()))
