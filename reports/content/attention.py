"""The list for the checker: everything in the package that is not simply the document's or the engineer's."""

from collections import defaultdict
from collections.abc import Iterator

from reports.content.blocks import Block, Cell, Heading, Remark, Table, text
from reports.content.context import CaseJob, Context
from reports.content.givens import link_remark
from reports.maths.nodes import Atom, Run, joined, plain, prose
from reports.style import Style

KINDS = ("restored", "fitted", "erratum", "added", "override", "reading", "inherited", "warning", "default", "unused")
_SEPARATOR = Atom("; ", "words")
_MOST_SUBJECTS = 12

# The case, what it is about and what is said of it, and the anchor to go to.
Item = tuple[str, Run, str]


def case_items(job: CaseJob) -> dict[str, list[Item]]:
    context = Context(job)
    working, name = context.working, f"{job.number}. {job.case['name']}"
    full = job.style.detail == "full"
    items: dict[str, list[Item]] = defaultdict(list)

    def target(id: str) -> str:
        printed = id in context.outline.step_numbers or id in context.outline.table_numbers
        return context.anchor(id if full and printed else "")

    def subject(id: str) -> Run:
        record = context.records[id]
        if "term" not in record:
            return prose(record["name"][context.lang]) if "name" in record else text(context.place(id))
        return working.symbol(id, "") or prose(working.name(id))

    def listed(runs: list[Run]) -> Run:
        distinct = list({plain(run): run for run in runs}.values())
        return joined(distinct, _SEPARATOR)

    marked: dict[tuple[str, str], list[str]] = defaultdict(list)
    for step in job.case["steps"]:
        for mark in step.get("marks", []):
            marked[mark["kind"], mark["text"][context.lang]].append(step["id"])
        if step["kind"] in ("override", "reading"):
            marked[step["kind"], context.clause(step)].append(step["id"])
    for (kind, said), ids in marked.items():
        if kind in ("override", "reading"):
            run = [*listed([working.stated(id) for id in ids]), *text(f" [{said}]" if said else "")]
        else:
            run = [*listed([subject(id) for id in ids[:_MOST_SUBJECTS]]), *text(". "), *prose(said)]
        items[kind].append((name, run, target(ids[0])))
    for step in context.outline.items:
        if isinstance(step, dict) and step["kind"] == "warning":
            items["warning"].append((name, context.sentence(step), context.anchor(step["id"])))

    inputs = job.case["inputs"]
    for record in (record for record in inputs if record.get("link", {}).get("flags") and record["used"]):
        remark = link_remark(context, record, working.stated(record["id"]))
        items["inherited"].append((name, remark.text, context.anchor()))
    defaults = [record["id"] for record in inputs if record["origin"] == "default" and record["used"]]
    stated = [[*subject(id), *text(" = " if working.symbol(id) else ": "), *working.value(id)] for id in defaults]
    unused = [record["id"] for record in inputs if not record["used"] and record["origin"] == "given"]
    whole = [id for id in unused if "table" not in context.records[id]]
    for kind, runs in (("default", stated), ("unused", [subject(id) for id in whole])):
        if runs:
            items[kind].append((name, listed(runs), context.anchor()))
    return items


def attention_blocks(by_case: list[dict[str, list[Item]]], style: Style) -> Iterator[Block]:
    yield Heading(style.say("attention"), 1, "attention")
    yield Remark(text(style.say("attention_text" if any(by_case) else "attention_none")))
    for kind in KINDS:
        rows = [
            [Cell(text(name), link=target), Cell(run), Cell([], "centre", page=target)]
            for items in by_case
            for name, run, target in items.get(kind, [])
        ]
        if rows:
            yield Heading(style.say(f"attention_{kind}"))
            yield Table(
                "", [Cell(text(style.say(key)), "centre") for key in ("case", "item", "page")], rows, [20, 72, 8]
            )
