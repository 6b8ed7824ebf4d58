"""Revision bars, and the list of changes since an earlier issue."""

from collections.abc import Iterator
from itertools import groupby

from calc.core.text import Json
from calc.core.tree import operands
from reports.audit.changes import Change, same_value, trail_changes
from reports.content.blocks import Block, Cell, Heading, Remark, Table, anchor, text
from reports.maths import numbers
from reports.maths.nodes import Run, prose
from reports.maths.working import Working
from reports.style import Style

_PRINTED = ("kind", "expr", "because", "text", "slots", "marks", "clause")


def changed_records(old: Json | None, new: Json) -> frozenset[str]:
    """The records of a case whose printed line is not what it was: its formula, its numbers or its result."""
    records = new["inputs"] + new["steps"]
    if old is None or old["method"] != new["method"]:
        return frozenset(record["id"] for record in records)
    before = {record["id"]: record for record in old["inputs"] + old["steps"]}

    def printed(record: Json) -> str:
        return repr([record.get(field) for field in _PRINTED])

    # Remarks and conditions have no key, and their numbers shift: they are known by what they say.
    unkeyed = {printed(record) for record in old["steps"] if "key" not in record}
    keyed = [record for record in records if "key" in record]
    moved = {item["id"] for item in keyed if item["id"] not in before or not same_value(before[item["id"]], item)}

    def differs(record: Json) -> bool:
        if record["id"] in moved or moved.intersection(operands(record)):
            return True
        return printed(record) != printed(before[record["id"]]) if "key" in record else printed(record) not in unkeyed

    return frozenset(record["id"] for record in records if differs(record))


def change_rows(old: Json, new: Json, style: Style, every_result: bool) -> Iterator[tuple[Change, Run, Run, Run]]:
    """Each change with what it is about, and how that stood before and stands now."""
    cases = [{case["name"]: case for case in trail["cases"]} for trail in (old, new)]
    for name, changes in groupby(trail_changes(old, new), lambda change: change.case):
        both = [side.get(name) for side in cases]
        workings = [Working(case, style) if case else None for case in both]
        headline = {key for case in both if case for key in case["results"]}
        for change in changes:
            if change.kind != "result" or every_result or change.key in headline:
                yield change, _subject(change, workings, style), *_sides(change, workings, style)


def _subject(change: Change, workings: list[Working | None], style: Style) -> Run:
    record, working = (change.new, workings[1]) if change.new else (change.old, workings[0])
    kind = style.say(f"change_{change.kind}")
    if not change.key or not record or not working:
        return text(kind)
    name = record["name"][style.lang] if change.kind == "check" else working.name(record["id"])
    return [*prose(f"{kind}: {name} "), *text(f"({change.key})")]


def _sides(change: Change, workings: list[Working | None], style: Style) -> tuple[Run, Run]:
    def side(record: Json | None, working: Working | None, digits: int) -> Run:
        if record is None or working is None:
            return text("—")
        if not change.key:
            return text(record["method"])
        if change.kind == "check":
            verdict, ratio = record["verdict"], record.get("utilisation")
            used = f", {numbers.utilisation(ratio, verdict == 'fail', style.lang)}" if ratio is not None else ""
            return text(style.say(f"verdict_{verdict}") + used)
        return text(str(record["rows"])) if "rows" in record else working.value(record["id"], digits)

    # A small move gains digits until it shows.
    for digits in range(numbers.DIGITS, 11):
        before, after = side(change.old, workings[0], digits), side(change.new, workings[1], digits)
        if before != after:
            break
    return before, after


def change_blocks(old: Json, new: Json, style: Style) -> Iterator[Block]:
    places = {case["name"]: number for number, case in enumerate(new["cases"], 1)}
    rows = []
    for change, subject, before, after in change_rows(old, new, style, every_result=False):
        id = change.new["id"] if change.new and change.key else ""
        target = anchor(places[change.case], id) if change.case in places else ""
        rows.append(
            [Cell(text(change.case)), Cell(subject), Cell(before), Cell(after), Cell([], "centre", page=target)]
        )
    yield Heading(style.say("changes"), 1, "changes")
    yield Remark(text(style.say("changes_text", file=old["input"]["name"], sha256=old["input"]["sha256"][:12])))
    header = [Cell(text(style.say(key)), "centre") for key in ("case", "item", "before", "after", "page")]
    if rows:
        yield Table("", header, rows, [16, 40, 18, 18, 8])
    elif not trail_changes(old, new):
        yield Remark(text(style.say("changes_none")))
