"""The command line. Exit 0: no check fails. 1: a check fails, or something differs. 2: bad input or usage."""

import contextlib
import sys
from typing import Annotated

import typer

import calc
from reports.cli import audit, documents, methods, studies
from reports.collector import collect_rarely

app = typer.Typer(
    help="From a spreadsheet to a calculation package. Exit 0: no check fails; 1: a check fails; 2: bad input.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    documents.build,
    documents.check,
    methods.new,
    methods.methods,
    audit.verify,
    audit.diff,
    studies.size,
    studies.sweep,
):
    app.command()(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcbook {calc.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version")] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console that lacks Greek or Cyrillic should show question marks, not stop the build.
        with contextlib.suppress(AttributeError):
            stream.reconfigure(errors="replace")  # type: ignore[union-attr]
    collect_rarely()
    app()
