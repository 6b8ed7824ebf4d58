"""The pages before the cases: the basis and the summary."""

from collections.abc import Iterator

from calc.core.result import governing_check
from calc.core.text import Json
from reports.content.blocks import Block, Cell, Heading, Remark, Table, anchor, text
from reports.content.case import check_name, utilisation_cell, verdict_cell
from reports.maths.nodes import Atom, joined, prose
from reports.maths.working import Working
from reports.style import Style

_HEADLINE_RESULTS = 3


def _header(style: Style, *keys: str) -> list[Cell]:
    return [Cell(text(style.say(key)), "centre") for key in keys]


def basis_blocks(trail: Json, style: Style) -> Iterator[Block]:
    lang, say = style.lang, style.say
    sources: dict[str, tuple[Json, list[int]]] = {}
    for number, case in enumerate(trail["cases"], 1):
        for source in [case["source"], *(step["source"] for step in case["steps"] if step["kind"] == "part")]:
            sources.setdefault(source["code"]["en"], (source, []))[1].append(number)
    rows = [
        [
            Cell(text(f"{source['code'][lang]}. {source['title'][lang]}")),
            Cell(text(source["status"][lang])),
            Cell(text(_ranges(numbers)), "centre"),
        ]
        for source, numbers in sources.values()
    ]
    yield Heading(say("basis"), 1, "basis")
    yield Table("", _header(style, "document", "edition", "cases"), rows, [48, 40, 12])
    given = trail["input"]
    digest = " ".join(given["sha256"][start : start + 16] for start in range(0, 64, 16))
    yield Remark(text(say("provenance", file=given["name"], sha256=digest, version=trail["program"]["version"])))
    yield Remark(text(say(f"reading_{style.units}") + " " + say(f"reading_{style.detail}")))


def _ranges(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("–".join(map(str, run)) for run in runs)


def summary_blocks(trail: Json, style: Style) -> Iterator[Block]:
    rows = []
    for number, case in enumerate(trail["cases"], 1):
        governing = governing_check(case["steps"])
        if governing:
            outcome, ratio = check_name(governing, style), utilisation_cell(governing, style.lang)
        else:
            working = Working(case, style)
            results = [working.stated(id) for id in case["results"][:_HEADLINE_RESULTS]]
            outcome, ratio = joined(results, Atom("; ", "words")), Cell(text("—"), "centre")
        name = Cell([*text(case["name"].rstrip(".") + ". "), *prose(case["title"][style.lang])], link=anchor(number))
        page = Cell([], "centre", page=anchor(number))
        rows.append(
            [Cell(text(str(number)), "centre"), name, Cell(outcome), ratio, verdict_cell(case["verdict"], style), page]
        )
    yield Heading(style.say("summary"), 1, "summary")
    header = _header(style, "row_number", "case", "governing", "utilisation", "verdict", "page")
    yield Table("", header, rows, [5, 28, 27, 17, 16, 7])
    verdicts = [case["verdict"] for case in trail["cases"]]
    counts = {verdict: verdicts.count(verdict) for verdict in ("pass", "fail")}
    other = len(verdicts) - sum(counts.values())
    yield Remark(text(style.say("summary_counts", total=len(verdicts), other=other, **counts)), strong=True)
