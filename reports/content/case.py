"""The sheet of one case: inputs, working, checks and conclusion."""

from collections.abc import Iterator

from calc.core.result import governing_check
from calc.core.text import Json
from reports.content.blocks import Block, Cell, Figure, Heading, Remark, Table, capital, text
from reports.content.context import CaseJob, Context
from reports.content.givens import input_tables, part_tables
from reports.content.outline import RowTable
from reports.content.rows import row_tables
from reports.content.steps import Steps
from reports.figures.labels import with_set_labels
from reports.maths import numbers
from reports.maths.nodes import Run, prose
from reports.style import Style


def case_title(case: Json, lang: str) -> str:
    return ". ".join(filter(None, [case["name"].rstrip("."), case["title"][lang]]))


def case_blocks(job: CaseJob) -> list[Block]:
    context = Context(job)
    case, lang, say = job.case, context.lang, context.say
    basis = say("case_basis", source=case["source"]["code"][lang], clause=case["clause"][lang], method=case["method"])
    return [
        Heading(case_title(case, lang), 1, context.anchor(), str(job.number)),
        Remark(prose(f"{basis} {case['scope'][lang]}".strip())),
        Heading(say("inputs")),
        *input_tables(context),
        *(_working(context) if job.style.detail == "full" else _essentials(context)),
        Heading(say("conclusion"), anchor=context.anchor("conclusion.")),
        *_conclusion(context),
    ]


def _remark(context: Context, record: Json) -> Remark:
    clause = context.clause(record)
    row = context.say("in_row", row=record["row"]) if "row" in record else ""
    said = [*text(row), *context.sentence(record), *text(f" [{clause}]" if clause else "")]
    tag = context.say("mark_warning") if record["kind"] == "warning" else ""
    return Remark(said, tag, context.anchor(record["id"]), changed=record["id"] in context.job.changed)


def _working(context: Context) -> Iterator[Block]:
    steps, lang, figures = Steps(context), context.lang, 0
    items = context.outline.items
    if not items or isinstance(items[0], RowTable) or items[0]["kind"] != "section":
        yield Heading(context.say("working"))
    for item in items:
        if isinstance(item, RowTable):
            yield from row_tables(context, item)
        elif item["id"] in context.outline.step_numbers:
            yield steps.step(item)
        elif item["kind"] in ("section", "rows"):
            yield Heading(capital(item["name"][lang]), 2 if item["kind"] == "section" else 3)
        elif item["kind"] == "limit":
            yield steps.limit(item)
        elif item["kind"] in ("note", "warning"):
            yield _remark(context, item)
        elif item["kind"] == "part":
            yield Heading(f"{item['name'][lang]} ({item['source']['code'][lang]})")
            yield from part_tables(context, item["part"])
        elif item["kind"] == "part_end":
            yield Heading(context.say("working_continued"))
        elif item["kind"] == "figure":
            figures += 1
            caption = context.say("figure_caption", number=f"{context.job.number}.{figures}", name=item["name"][lang])
            panels = [with_set_labels(panel, context.working) for panel in item["panels"]]
            yield Figure(context.anchor(item["id"]), prose(caption), panels)


def _essentials(context: Context) -> Iterator[Block]:
    """With the working left out, the warnings still stand."""
    warnings = [item for item in context.outline.items if isinstance(item, dict) and item["kind"] == "warning"]
    return (_remark(context, record) for record in warnings)


def utilisation_cell(check: Json, lang: str) -> Cell:
    if "utilisation" not in check:
        return Cell(text("—"), "centre")
    ratio = numbers.utilisation(check["utilisation"], check["verdict"] == "fail", lang)
    return Cell(text(ratio), "right", bar=min(check["utilisation"], 1), verdict=check["verdict"])


def verdict_cell(verdict: str, style: Style) -> Cell:
    return Cell(text(style.say(f"verdict_{verdict}")), "centre", verdict=verdict)


def check_name(check: Json, style: Style) -> Run:
    return prose(capital(check["name"][style.lang]) + (style.say("of_row", row=check["row"]) if "row" in check else ""))


def _conclusion(context: Context) -> Iterator[Block]:
    case, working, say, style = context.case, context.working, context.say, context.style
    full = style.detail == "full"

    def place(id: str) -> list[Cell]:
        return [Cell(text(context.place(id) or "—"), "centre", link=context.anchor(id))] if full else []

    def header(*keys: str) -> list[Cell]:
        return [Cell(text(say(key)), "centre") for key in (*keys, *["place"] * full)]

    if case["results"]:
        rows = [
            [
                Cell(prose(capital(working.name(id)))),
                Cell(working.symbol(id), "centre"),
                Cell(working.value(id)),
                *place(id),
            ]
            for id in case["results"]
        ]
        yield Table("", header("result", "symbol", "value"), rows, [50, 12, 24, 14][: 3 + full])
    checks = [step for step in case["steps"] if step["kind"] == "check"]
    rows = []
    for check in checks:
        name = Cell(check_name(check, style), changed=check["id"] in context.job.changed)
        if check["verdict"] == "n/a":
            name.run += [*text(". "), *context.sentence(check)]
            name.anchor = context.anchor(check["id"])
        rows.append(
            [name, utilisation_cell(check, style.lang), verdict_cell(check["verdict"], style), *place(check["id"])]
        )
    if rows:
        yield Table("", header("check", "utilisation", "verdict"), rows, [44, 22, 20, 14][: 3 + full])
    said = say(f"conclusion_{case['verdict']}", failed=sum(check["verdict"] == "fail" for check in checks))
    if governing := governing_check(case["steps"]):
        said += " " + say("governs", name=governing["name"][style.lang])
    yield Remark(prose(said), strong=True)
