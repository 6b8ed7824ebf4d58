"""The inputs of a case, each with its origin."""

from calc.core import units
from calc.core.text import Json
from calc.core.tree import operands
from reports.content import grids
from reports.content.blocks import Cell, Remark, Table, capital, text
from reports.content.context import Context
from reports.maths import numbers
from reports.maths.measure import text_width
from reports.maths.nodes import EQUALS, NO_BREAK, Run, plain, prose


def input_tables(context: Context) -> list[Table]:
    given = [record for record in context.case["inputs"] if "part" not in record]
    tables = [single_values(context, given, context.table_caption(1, context.say("single_inputs")))]
    for number, record in enumerate(context.outline.input_tables, 2):
        name = capital(context.working.name(record["id"])) + (
            " " + context.say("quoted", text=record["name"]) if record["name"] else ""
        )
        tables += table_of_rows(context, given, record, context.table_caption(number, name))
    return tables


def part_tables(context: Context, part: str) -> list[Table]:
    """What is passed to a method that runs inside this one."""
    given = [record for record in context.case["inputs"] if record.get("part") == part and record["used"]]
    tables = [single_values(context, given, "")]
    for record in (record for record in given if "rows" in record):
        tables += table_of_rows(context, given, record, capital(context.working.name(record["id"])))
    return tables


def link_remark(context: Context, record: Json, subject: Run) -> Remark:
    """Cites the case and step that a value was taken from, and passes on that step's flags."""
    link, citation = record["link"], context.job.citations.get(record["id"])
    where = ", ".join(
        filter(None, [context.say("quoted", text=link["case"]), citation.place if citation else link["key"]])
    )
    flags = ", ".join(context.say(f"mark_{kind}").lower() for kind in link["flags"])
    said = [*subject, *text(flags and f" ({flags})"), *text(" — " + context.say("linked_from", where=where))]
    return Remark(said, flags and context.say("inherited"), page=citation.anchor if citation else "")


def _origin(context: Context, record: Json) -> str:
    if record["origin"] == "default":
        origin = ", ".join(
            filter(None, [context.say("by_default"), context.clause(record).replace(". ", "." + NO_BREAK)])
        )
    else:
        origin = record.get("cell") or context.say(record["origin"])
    return origin if record["used"] else f"{origin}; {context.say('unused')}"


def _value(context: Context, record: Json) -> Run:
    working, id = context.working, record["id"]
    if "rows" in record:
        return text(context.say("below") if "part" in record else context.place(id))
    if "unit" not in record:
        return text(plain(working.value(id)))
    if "op" in record.get("expr", ()):
        return working.equation(record)[0][2:]
    typed = record.get("typed", record)
    shown = working.value(id)
    if "expr" in record:
        return [*working.symbolic(record["expr"]), EQUALS, *shown] if "ref" in record["expr"] else shown
    if typed["unit"] == working.unit(id) or "link" in record or not (typed["value"] or record["value"]):
        return shown
    return [*numbers.quantity(numbers.rounded(typed["value"], 7), typed["unit"], context.lang), EQUALS, *shown]


def single_values(context: Context, given: list[Json], caption: str) -> Table:
    rows, legend = [], []
    for record in (record for record in given if "table" not in record):
        id = record["id"]
        name = prose(capital(context.working.name(id)))
        citation = context.job.citations.get(id)
        uses = [citation.anchor] if citation else [context.anchor(operand) for operand in operands(record)]
        rows.append(
            [
                Cell(name, anchor=context.anchor(id), uses=uses, changed=id in context.job.changed),
                Cell(context.working.symbol(id), "centre"),
                Cell(_value(context, record)),
                Cell(text(_origin(context, record))),
            ]
        )
        if "link" in record:
            legend.append(link_remark(context, record, context.working.symbol(id) or name))
    header = [Cell(text(context.say(key)), "centre") for key in ("quantity", "symbol", "value", "origin")]
    longest = max((text_width(record.get("cell", "")) for record in given), default=0)
    origins = min(max(20, (longest + 1.2) * 100 / grids.PAGE_WIDTH[context.style.frame]), 34)
    return Table(caption, header, rows, [69 - origins, 9, 22, origins], legend)


def _span(cells: list[str]) -> str:
    """`Soil!B3:L3` for the cells of one row."""
    ordered = sorted(set(cells), key=lambda cell: (len(cell), cell))
    return "" if not ordered else ordered[0] + (":" + ordered[-1].rpartition("!")[2] if len(ordered) > 1 else "")


def table_of_rows(context: Context, given: list[Json], table: Json, caption: str) -> list[Table]:
    members = [record for record in given if record.get("table") == table["key"]]
    numbered = range(1, table["rows"] + 1)
    by_key: dict[str, dict[int, Json]] = {}
    for record in members:
        by_key.setdefault(record["key"], {})[record["row"]] = record
    columns = [[Cell(text(str(row)), "centre") for row in numbered]]
    for by_row in by_key.values():
        cells = grids.column(context, [by_row[row]["id"] if row in by_row else None for row in numbered])
        for row, record in by_row.items():
            cell = cells[row - 1]
            cell.anchor, cell.changed = context.anchor(record["id"]), record["id"] in context.job.changed
            if record["origin"] == "default":
                cell.run = [*cell.run, *text("*")]
            elif not record["used"]:
                cell.run = [*text("("), *cell.run, *text(")")]
        columns.append(cells)
    samples = [next(iter(by_row.values()))["id"] for by_row in by_key.values()]
    if not samples:
        return []
    header = [Cell(text(context.say("row_number")), "centre"), *(grids.heading(context, id) for id in samples)]
    cells_by_row: dict[int, list[str]] = {row: [] for row in numbered}
    for record in (record for record in members if "cell" in record):
        cells_by_row[record["row"]].append(record["cell"])
    spans = [_span(cells) for cells in cells_by_row.values()]
    notes = grids.legend(context, samples)
    if any(spans):
        sheet = next(filter(None, spans)).rpartition("!")[0]
        header.append(Cell(text(context.say("cells")), "centre"))
        columns.append([Cell(text(span.removeprefix(sheet + "!")), "centre") for span in spans])
        caption += context.say("on_sheet", sheet=sheet)
    keys = ["default_legend"] * any(record["origin"] == "default" for record in members)
    keys += ["unused_legend"] * any(not record["used"] for record in members)
    converted = {
        (record.get("typed", record)["unit"], context.working.unit(record["id"]))
        for record in members
        if "unit" in record and record["origin"] == "given"
    }
    said = [context.say(key) for key in keys] + [
        context.say(
            "converted_legend", typed=units.pretty(typed, context.lang), shown=units.pretty(shown, context.lang) or 1
        )
        for typed, shown in sorted(converted)
        if typed != shown
    ]
    notes += [Remark(text(" ".join(said)))] if said else []
    notes += [link_remark(context, item, context.working.symbol(item["id"])) for item in members if "link" in item]
    return grids.fitted(
        context, Table(caption, header, [list(row) for row in zip(*columns, strict=True)], legend=notes)
    )
