"""Each family's reference, below the errata and doubts that its page already holds."""

import ast
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from calc import Method
from calc.core.fields import Field, Rows
from calc.core.tables import Table
from calc.core.text import amount, clause
from inputs import describe
from tools.docs.markdown import GENERATED, ROOT, families, page, table
from tools.docs.reach import reach


def _inputs(method: Method, fields: Iterable[Field[Any]], rows_of: str = "") -> str:
    return table(
        [f"column of `{rows_of}`" if rows_of else "input", "name", "unit", "when, default, range"],
        (
            (
                f"`{field.key}`",
                method.glossary.term(field.key, rows_of).name.en,
                describe.unit_of(field, "en"),
                describe.remark(method, field, rows_of, "en", full=True).replace(
                    "Overrides of computed values", "Override"
                ),
            )
            for field in fields
        ),
    )


def _calls(method: Method, *names: str) -> Iterator[ast.Call]:
    for call in reach(method):
        if isinstance(call, ast.Call) and getattr(call.func, "attr", getattr(call.func, "id", "")) in names:
            yield call


def _word(call: ast.Call, position: int) -> str:
    argument = call.args[position] if position < len(call.args) else None
    return argument.value if isinstance(argument, ast.Constant) and isinstance(argument.value, str) else ""


def _sentence(method: Method, key: str) -> str:
    """A text of the glossary, with the name of each value that a sheet would fill in."""
    text = method.glossary.texts.get(key)
    return re.sub(r"\{(\w+)\}", r"‹\1›", text.en) if text else ""


def _condition(node: ast.expr) -> str:
    text = re.sub(r"Q\(([\d.e-]+), '([^']*)'\)", r"\1 \2", ast.unparse(node))
    return re.sub(r"deg\(([\d.]+)\)", r"\1°", re.sub(r"\b(given|self)\.", "", text))


def _limits(method: Method) -> Iterator[str]:
    for call in _calls(method, "require", "refuse"):
        required = getattr(call.func, "attr", "") == "require"
        if sentence := _sentence(method, _word(call, 1 + required)):
            where = _word(call, 2 + required)
            needs = f" Needs `{_condition(call.args[0])}`." if required else ""
            yield f"{sentence}{needs}" + (f" See {clause(where).en}." if where else "")
    for found in reach(method):
        if isinstance(found, Table) and (ends := " and ".join(_ends(found))):
            yield f"An argument off {clause(found.clause).en}: {ends}."


def _ends(found: Table) -> Iterator[str]:
    for axis in found.axes:
        ends = (("under", axis.at[0], axis.below), ("over", axis.at[-1], axis.above))
        if refused := [f"{side} {amount(end, axis.unit).en}" for side, end, rule in ends if rule == "refuse"]:
            yield " or ".join(refused)


def _charts(method: Method) -> Iterator[str]:
    figures: dict[str, list[str]] = {}
    for call in _calls(method, "reading"):
        if _word(call, 0) and _word(call, 1):
            figures.setdefault(_word(call, 0), []).append(clause(_word(call, 1)).en)
    tables = [field for field in method.fields.values() if isinstance(field, Rows)]
    for field in [*method.fields.values(), *(column for rows in tables for column in describe.columns_of(rows))]:
        if field.need == "reading":
            yield f"`{field.key}`" + (
                f" ({'; '.join(sorted(set(figures[field.key])))})" if field.key in figures else ""
            )


def _list(heading: str, items: Iterable[str]) -> str:
    lines = [f"- {item}" for item in dict.fromkeys(items) if item]
    return "\n".join([f"**{heading}**\n", *lines]) if lines else ""


def _line(heading: str, items: Iterable[str]) -> str:
    listed = "; ".join(dict.fromkeys(items))
    return f"**{heading}:** {listed}." if listed else ""


def _method(method: Method) -> Iterator[str]:
    glossary, fields = method.glossary, describe.ordered(method.fields)
    yield f"### `{method.id}`"
    yield f"{method.title.en} ({clause(method.clause).en}). {glossary.scope.en}"
    yield _inputs(method, fields)
    yield from (_inputs(method, describe.columns_of(rows), rows.key) for rows in fields if isinstance(rows, Rows))
    yield _line("Main results", (f"`{key}`, {glossary.term(key.partition('[')[0]).name.en}" for key in method.results))
    yield _line("Checks", (f"`{key}`, {glossary.check(key).en}" for key in method.checks))
    yield _line("Readings to type", _charts(method))
    yield _list("Refuses", _limits(method))
    for mark, heading in (("fitted", "Fitted charts"), ("restored", "Restored")):
        yield _list(heading, (_sentence(method, _word(call, 0)) for call in _calls(method, mark)))


def pages() -> dict[Path, str]:
    written = {}
    for family, methods in families().items():
        path = ROOT / "docs/methods" / f"{family}.md"
        own_words = path.read_text(encoding="utf-8").partition(GENERATED)[0].strip()
        index = ((f"[`{method.id}`](#{method.id.replace('.', '')})", method.title.en) for method in methods)
        details = (block for method in methods for block in _method(method))
        written[path] = page(own_words, GENERATED, "## Methods", table(["method", "title"], index), *details)
    return written
