"""Running a workbook's cases, and the trail of the whole."""

import hashlib
import json
from collections.abc import Iterable, Mapping, MutableMapping
from dataclasses import replace

import calc
from calc import Entry, Fault, Refused, Result
from calc.core.spelling import suggestion
from calc.core.text import Json, join
from inputs import Book
from reports.links import Links
from reports.messages import message

TRAIL_FORMAT, TRAIL_VERSION = "calcbook-trail", 1


def chosen(links: Links, names: Iterable[str]) -> list[str]:
    """The cases of these names, however they were typed."""
    unknown = [name for name in names if not links.named(name)]
    if unknown:
        hints = (join(" ", [message("unknown_case", found=name), suggestion(name, links.cases)]) for name in unknown)
        raise Refused([Fault("case", hint) for hint in hints])
    return [found for name in names if (found := links.named(name))]


def run_case(
    links: Links, name: str, results: MutableMapping[str, Result], entries: Mapping[str, Entry] | None = None
) -> list[Fault]:
    """Add one case's result to `results`, or return its faults."""
    case = links.cases[name]
    if case.method is None:
        return []
    try:
        results[name] = case.method.run(links.filled(name, entries or case.entries, results))
    except Refused as refusal:
        faults = [replace(fault, cell=fault.cell or case.at, case=name) for fault in refusal.faults]
        # A refused source is named once, not at every cell that draws on it.
        for source in links.sources[name].keys() - results.keys():
            echo = message("source_refused", chain=f"{name} → {source}").en
            repeated = [fault for fault in faults if fault.message.en.endswith(echo)][1:]
            faults = [fault for fault in faults if fault not in repeated]
        return faults
    return []


def calculate(book: Book, cases: Iterable[str] = ()) -> dict[str, Result]:
    """The results of the named cases and their sources, or of all, in the workbook's order but with sources first.

    Raises Refused with every fault of the workbook at once.
    """
    links, faults = Links(book.cases), list(book.faults)
    wanted = set(chosen(links, list(cases)) or links.cases)
    results: dict[str, Result] = {}
    for name in links.in_order((name for name in links.cases if name in wanted), faults):
        faults += run_case(links, name, results)
    if faults:
        raise Refused(faults)
    return results


def digest(trail: Json) -> str:
    content = {key: value for key, value in trail.items() if key != "digest"}
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def make_trail(book: Book, results: Mapping[str, Result]) -> Json:
    trail = {
        "format": TRAIL_FORMAT,
        "version": TRAIL_VERSION,
        "program": {"name": "calcbook", "version": calc.__version__},
        "input": {"name": book.file_name, "sha256": book.sha256},
        "project": {"title": book.stem, **book.project},
        "cases": [{"name": name, **result.trail} for name, result in results.items()],
    }
    return {**trail, "digest": digest(trail)}


def trail_bytes(trail: Json) -> bytes:
    """JSON with one record a line, so that it reads and compares well as text."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode

    def written(value: object, depth: int) -> str:
        if depth == 4 or not value or not isinstance(value, dict | list):
            return encode(value)
        named = value.items() if isinstance(value, dict) else ((None, item) for item in value)
        lines = (("" if key is None else written(key, 4) + ": ") + written(item, depth + 1) for key, item in named)
        opening, closing = "{}" if isinstance(value, dict) else "[]"
        return opening + ",".join(f"\n{' ' * (depth + 1)}{line}" for line in lines) + f"\n{' ' * depth}{closing}"

    return (written(trail, 0) + "\n").encode()


def verdicts(results: Mapping[str, Result]) -> Json:
    """What `calcbook check --json` prints."""
    return {
        "cases": [
            {
                "name": name,
                "method": result.method.id,
                "results": {
                    key: {"value": step["value"], "unit": step.get("unit", "")} for key, step in result.results.items()
                },
                "checks": {
                    key: {"verdict": check["verdict"], "utilisation": check.get("utilisation")}
                    for key, check in result.checks.items()
                },
            }
            for name, result in results.items()
        ]
    }
