"""`calcbook methods` and `calcbook new`."""

from pathlib import Path
from typing import Annotated, Any

import typer

import calc
from calc import Fault, Method, Refused
from calc.core.fields import Field, Rows
from calc.core.registry import find_method
from calc.core.spelling import fold, suggestion
from calc.core.text import Text, clause, join
from inputs import describe
from inputs.grid import message as input_message
from inputs.headers import WORDS
from reports.cli.console import Console, conversation
from reports.files import write_together
from reports.messages import message, refusal

Lang = Annotated[str | None, typer.Option(metavar="ru|en", help="By default, that of the system")]


def new(
    ids: Annotated[list[str], typer.Argument(metavar="METHOD...")],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="FILE", help="The workbook to write, FILE.xlsx")],
    lang: Lang = None,
    example: Annotated[bool, typer.Option("--example", help="Fill it in with an example")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists")] = False,
) -> None:
    """Write a workbook to start from."""
    from inputs.blank import Draft, workbook

    with conversation(lang) as console:
        chosen = [find_method(id) for id in dict.fromkeys(ids)]
        if out.suffix.lower() != ".xlsx":
            raise refusal("output", "bad_suffix", file=out, suffixes=".xlsx")
        if out.exists() and not force:
            raise refusal("output", "exists", file=out)
        drafts = [
            Draft(
                input_message("case_name", number=number).of(console.lang),
                method,
                method.glossary.example if example else {},
            )
            for number, method in enumerate(chosen, 1)
        ]
        write_together({out: workbook(drafts, console.lang, {})})
        console.tell(message("wrote", file=out))


def methods(
    words: Annotated[list[str] | None, typer.Argument(metavar="[ID | WORD...]", help="Russian or English")] = None,
    lang: Lang = None,
) -> None:
    """List the methods, find them by a word, or show the inputs of one."""
    query = " ".join(words or ())
    with conversation(lang or (None if query.isascii() else "ru")) as console:
        known = calc.methods()
        if query.lower() in known:
            return _show(known[query.lower()], console)
        found = _search(query) if query else list(known.values())
        if not found:
            raise Refused(
                [Fault("method", join(" ", [message("no_methods_found", found=query), suggestion(query, known)]))]
            )
        rows = [(method.id, method.title.of(console.lang), method.source.code.of(console.lang)) for method in found]
        console.table([WORDS[role][console.lang == "ru"] for role in ("method", "name")] + [""], rows)


def _search(query: str) -> list[Method]:
    """By title first, then by scope and inputs. The endings of words are dropped, since Russian ones vary."""
    stems = [
        fold(word[: max(3, len(word) - 2)] if not word.isascii() else word.removesuffix("s")) for word in query.split()
    ]
    stems = [stem.replace("Ь", "") for stem in stems]

    def matches(texts: list[Text]) -> bool:
        found = "_" + fold(
            " ".join(word for text in texts for word in text).replace(".", " ").replace("(", " ")
        ).replace("Ь", "")
        return all("_" + stem.replace(".", "_") in found for stem in stems)

    def headline(method: Method) -> list[Text]:
        return [Text(method.id, ""), method.title]

    every = calc.methods().values()
    first = [method for method in every if matches(headline(method))]
    return first + [
        method
        for method in every
        if method not in first
        and matches(
            [*headline(method), method.glossary.scope, *(method.glossary.term(key).name for key in method.fields)]
        )
    ]


def _show(method: Method, console: Console) -> None:
    lang, glossary = console.lang, method.glossary

    def facts(fields: list[Field[Any]], table: str) -> None:
        rows = [
            (
                field.key,
                glossary.term(field.key, table).name.of(lang),
                glossary.term(field.key, table).symbol.of(lang),
                describe.unit_of(field, lang),
                describe.remark(method, field, table, lang, full=True),
            )
            for field in fields
        ]
        print()
        console.table([WORDS[role][lang == "ru"] for role in ("key", "name", "symbol", "unit", "note")], rows)

    print(f"{method.id}: {method.title.of(lang)}")
    console.result(join(" ", [join(", ", [method.source.code, clause(method.clause)]), Text("—", "—"), glossary.scope]))
    facts(describe.ordered(method.fields), "")
    for field in (field for field in method.fields.values() if isinstance(field, Rows)):
        print(f"\n{message('columns_heading', key=field.key).of(lang)}:", end="")
        facts(describe.columns_of(field), field.key)
    results = {key: glossary.term(key.partition("[")[0]).name for key in method.results}
    for heading, names in (
        ("results_heading", results),
        ("checks_heading", {key: glossary.check(key) for key in method.checks}),
    ):
        if names:
            print(
                f"\n{message(heading).of(lang)}:",
                *(f"  {key}: {name.of(lang)}" for key, name in names.items()),
                sep="\n",
            )
