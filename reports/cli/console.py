"""Talking to the engineer: results on standard output, messages on standard error, and never a traceback."""

import contextlib
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer

from calc import Refused
from calc.core.text import LANGUAGES, Text
from inputs import Book, read_book
from reports.messages import message, refusal

Input = Annotated[Path, typer.Argument(metavar="INPUT", help="xlsx, xlsm, xls, ods, a CSV file or a folder of them")]
Lang = Annotated[str | None, typer.Option(metavar="ru|en", help="By default, that of the workbook")]
Units = Annotated[str | None, typer.Option(metavar="si|tf", help="By default, those of the Project sheet, or si")]
Cases = Annotated[list[str] | None, typer.Option("--case", metavar="NAME", help="Only this case and its sources")]


def printable(text: object) -> str:
    """Users' text must not steer the terminal."""
    return "".join(char if char.isprintable() else " " for char in str(text))


class Console:
    def __init__(self, lang: str | None) -> None:
        self.asked = lang
        locale = os.environ.get("LC_ALL") or os.environ.get("LANG", "")
        self.lang = lang if lang in LANGUAGES else "ru" if locale.startswith("ru") else "en"

    def open(self, path: Path) -> Book:
        book = read_book(path)
        self.lang = self.asked or book.language
        for notice in book.notices:
            self.tell(notice)
        return book

    def tell(self, text: Text) -> None:
        print(printable(text.of(self.lang)), file=sys.stderr, flush=True)

    def result(self, text: Text) -> None:
        print(printable(text.of(self.lang)))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        from rich import box
        from rich.console import Console as Terminal
        from rich.table import Table
        from rich.text import Text as Plain

        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for heading in header:
            table.add_column(Plain(printable(heading)), overflow="fold")
        for row in rows:
            table.add_row(*(Plain(printable(cell)) for cell in row))
        # In a pipe each row stays on one line, for grep.
        terminal = Terminal(width=None if sys.stdout.isatty() else 10_000)
        with terminal.capture() as captured:
            terminal.print(table)
        print("\n".join(line.rstrip() for line in captured.get().splitlines()))

    def explain(self, error: Exception) -> None:
        if isinstance(error, Refused):
            for fault in error.faults:
                print(printable(fault.describe(self.lang)), file=sys.stderr)
            if len(error.faults) > 1:
                self.tell(message("fault_count", count=len(error.faults)))
        elif os.environ.get("CALCBOOK_DEBUG"):
            raise error
        else:
            self.tell(message("internal", detail=f"{type(error).__name__}: {error}"))


@contextlib.contextmanager
def conversation(lang: str | None) -> Iterator[Console]:
    console = Console(lang)
    try:
        if lang not in (None, *LANGUAGES):
            raise refusal("lang", "bad_option", option="lang", found=lang, options=", ".join(LANGUAGES))
        yield console
    except (typer.Exit, BrokenPipeError):
        raise
    except Exception as error:
        console.explain(error)
        raise typer.Exit(2) from None
