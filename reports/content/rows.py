"""Repeated steps as a table, with the operands that a checker needs to redo each row."""

from collections import defaultdict

from calc.core.tree import operands, references
from reports.content import grids
from reports.content.blocks import Cell, Table, capital, text
from reports.content.context import Context
from reports.content.outline import RowTable
from reports.maths.numbers import DIGITS

_MOST_DIGITS = 7


def row_tables(context: Context, table: RowTable) -> list[Table]:
    records = context.records
    rows = list(dict.fromkeys(member["row"] for member in table.members))
    own: dict[str, dict[str, str]] = defaultdict(dict)
    borrowed: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    digits: dict[str, int] = defaultdict(lambda: DIGITS)
    for member in table.members:
        own[member["term"]][member["row"]] = member["id"]
    users: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for member in table.members:
        if member["kind"] in ("override", "reading"):
            continue
        for id in operands(member):
            if "row" in records[id] and records[id]["term"] not in own:
                borrowed[records[id]["term"]][member["row"]].add(id)
                users[records[id]["term"]][member["row"]].add(member["key"])
        if "op" in member.get("expr", ()):
            needed = min(context.working.plan(member).digits, _MOST_DIGITS)
            for id in references(member["expr"]):
                digits[records[id]["term"]] = max(digits[records[id]["term"]], needed)

    # A column is borrowed from another table where most rows take one value from it, and for the same purpose.
    extra = {
        term: {row: next(iter(ids)) for row, ids in by_row.items()}
        for term, by_row in borrowed.items()
        if all(len(ids) == 1 for ids in by_row.values())
        and 2 * len(by_row) > len(rows)
        and set.intersection(*users[term].values())
    }
    columns = [[Cell(text(row), "centre") for row in rows]]
    samples = []
    for term, by_row in (extra | own).items():
        ids = [by_row.get(row) for row in rows]
        cells = grids.column(context, ids, digits[term])
        for id, cell in ((id, cell) for id, cell in zip(ids, cells, strict=True) if id):
            if term in own and id not in context.outline.step_numbers:
                cell.anchor, cell.changed = context.anchor(id), id in context.job.changed
                cell.uses = [context.anchor(operand) for operand in operands(records[id])]
            if records[id].get("kind") in ("override", "reading"):
                cell.run = [*cell.run, *text("*")]
        columns.append(cells)
        samples.append(next(iter(by_row.values())))
    header = [Cell(text(context.say("row_number")), "centre"), *(grids.heading(context, id) for id in samples)]
    legend = grids.legend(context, samples)
    if any(member["kind"] in ("override", "reading") for member in table.members):
        legend[-1].text += text(" " + context.say("typed_legend"))
    caption = context.table_caption(table.number, capital(table.name[context.lang]))
    whole = Table(caption, header, [list(row) for row in zip(*columns, strict=True)], legend=legend)
    return grids.fitted(context, whole)
