"""Testing a trail: by its own formulas, without the methods' code, and then against today's methods."""

import hashlib
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calc import Entry, Refused, __version__
from calc.core import units
from calc.core.registry import find_method
from calc.core.result import overall_verdict
from calc.core.text import Json, Text, amount
from calc.core.tree import balanced, evaluate, holds, largest_term, operands, utilisation
from reports.audit.changes import Change, same_value, trail_changes
from reports.audit.reading import load_trail, read_trail
from reports.calculate import digest
from reports.links import flags_behind
from reports.messages import message

_AGREEMENT = 1e-9
# Roots and searches may end a little differently on another machine or SciPy.
_RERUN_AGREEMENT = 1e-7
# A later release may reword a sheet or rearrange a formula without any result changing, so only the release that
# wrote a trail is held to its working as well. The checksum covers the rest.
_RESULTS = ("value", "rows", "verdict", "utilisation")
_WORKING = ("expr", "because", "within", "table", "at", "slots")

Difference = tuple[str, Text]


@dataclass(frozen=True)
class Finding:
    """The first step of a case that differs, and what rests on it. With no case, it is about the file as a whole."""

    what: Text
    case: str = ""
    step: str = ""
    dependents: tuple[str, ...] = ()


def _records(case: Json) -> dict[str, Json]:
    return {record["id"]: record for record in case["inputs"] + case["steps"]}


def _key(id: str) -> str:
    return id.removeprefix("@")


def _reevaluated(case: Json, cases: dict[str, Json]) -> Iterator[Difference]:
    records = _records(case)
    words = {id: record.get("value") for id, record in records.items()}
    values = {id: item["value"] * units.unit(item["unit"]).size for id, item in records.items() if "unit" in item}
    for id, record in records.items():
        tree, kind = record.get("expr"), record.get("kind")
        if "typed" in record and not same_value(record["typed"], record):
            yield id, message("typed_differs")
        if link := record.get("link"):
            source = _records(cases[link["case"]]) if link["case"] in cases else {}
            taken = link["id"] in source and same_value(source[link["id"]], record)
            if not taken or flags_behind(source.values(), link["id"]) != link["flags"]:
                yield id, message("link_differs", source=f"{{{link['case']}.{link['key']}}}")
        if tree and "unit" in record:
            size = 1 if record.get("empirical") else units.unit(record["unit"]).size
            found = evaluate(tree, values) / size
            noise = 1e-12 * largest_term(tree, values) / size
            if not math.isclose(found, record["value"], rel_tol=_AGREEMENT, abs_tol=noise if noise >= 0 else 0):
                stored, redone = (amount(number, record["unit"], 10) for number in (record["value"], found))
                yield id, message("value_differs", stored=stored, found=redone)
        conditions = [record[field] for field in ("because", "within") if field in record]
        conditions += [tree] if tree and kind in ("condition", "limit") else []
        if not all(holds(condition, values, words) for condition in conditions):
            yield id, message("condition_differs")
        if tree and kind == "balance":
            left, right = (evaluate(side, values) for side in tree["args"])
            gap = abs(left - right - record["residual"] * units.unit(tree["unit"]).size)
            if not balanced(tree, values) or gap > _AGREEMENT * largest_term(tree, values) + 1e-12:
                yield record["solves"], message("residual_differs")
        if tree and kind == "check":
            passes = holds(tree, values, words) == (record["verdict"] == "pass")
            if not passes or _unlike(record.get("utilisation"), utilisation(tree, values), _AGREEMENT):
                yield id, message("verdict_differs")
    if overall_verdict(case["steps"]) != case["verdict"]:
        yield "verdict", message("verdict_differs")


def _unlike(stored: Any, found: Any, tolerance: float) -> tuple[Any, Any] | None:
    """The first pair of leaves that differ."""
    if isinstance(stored, dict) and isinstance(found, dict) and stored.keys() == found.keys():
        return _unlike(list(stored.values()), [found[key] for key in stored], tolerance)
    if isinstance(stored, list) and isinstance(found, list) and len(stored) == len(found):
        return next(filter(None, (_unlike(a, b, tolerance) for a, b in zip(stored, found, strict=True))), None)
    if {type(stored), type(found)} <= {int, float} and abs(stored) < 1e308:
        return None if math.isclose(stored, found, rel_tol=tolerance, abs_tol=1e-12) else (stored, found)
    return None if stored == found else (stored, found)


def stored_inputs(case: Json) -> dict[str, Any]:
    """A case's inputs as `calc.run` takes them."""
    given = [record for record in case["inputs"] if record["origin"] == "given"]
    inputs: dict[str, Any] = {item["key"]: [{} for _ in range(item["rows"])] for item in given if "rows" in item}
    for record in (record for record in given if "rows" not in record):
        typed = record.get("typed", record)
        rows, row = inputs.get(record.get("table", ""), []), record.get("row", 0)
        place = rows[row - 1] if isinstance(rows, list) and 0 < row <= len(rows) else inputs
        place[record["key"]] = Entry(typed.get("value"), typed.get("unit"), link=record.get("link"))
    return inputs


def _rerun(case: Json, same_release: bool) -> Iterator[Difference]:
    try:
        today = find_method(case["method"]).run(stored_inputs(case)).trail
    except Refused as refusal:
        yield refusal.key, message("rerun_refused", reason=refusal.faults[0].message)
        return
    old, new = (
        {id: item for id, item in _records(side).items() if "key" in item or same_release} for side in (case, today)
    )
    for id in {**old, **new}:
        stored, found = old.get(id, {}), new.get(id, {})
        for field in _RESULTS + _WORKING * same_release:
            if pair := _unlike(stored.get(field), found.get(field), _RERUN_AGREEMENT):
                before, after = ("—" if item is None else str(item)[:60] for item in pair)
                yield id, message("rerun_differs", stored=before, found=after, field=field)


def _dependents(trail: Json, name: str, id: str) -> tuple[str, ...]:
    users: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    for case in trail["cases"]:
        for record in _records(case).values():
            sources = [(case["name"], operand) for operand in operands(record)]
            sources += [(record["link"]["case"], record["link"]["id"])] if "link" in record else []
            for source in sources:
                users[source].append((case["name"], record["id"]))
    reached = [(name, id)]
    for place in reached:
        reached += [user for user in users.pop(place, []) if user not in reached]
    return tuple(_key(key) if case == name else f"{case}.{_key(key)}" for case, key in reached[1:] if key[0] != "#")


def examine(trail: Json) -> list[Finding]:
    findings, same_release = [], trail["program"]["version"] == __version__
    cases = {case["name"]: case for case in trail["cases"]}
    for case in trail["cases"]:
        if first := next(_reevaluated(case, cases), None) or next(_rerun(case, same_release), None):
            findings.append(Finding(first[1], case["name"], _key(first[0]), _dependents(trail, case["name"], first[0])))
    return findings + [Finding(message("digest_differs"))] * (digest(trail) != trail["digest"])


def audit(path: str | Path) -> tuple[Json, list[Finding]]:
    trail, attached = read_trail(path)
    findings = examine(trail)
    workbook = hashlib.sha256(attached.get(trail["input"]["name"], b"")).hexdigest() if attached is not None else None
    return trail, findings + [Finding(message("input_differs"))] * (workbook not in (None, trail["input"]["sha256"]))


def verify(path: str | Path) -> list[Finding]:
    """What differs in a trail, or in a PDF that carries one; an empty list if nothing does."""
    return audit(path)[1]


def diff(old: str | Path, new: str | Path) -> list[Change]:
    """The changes between two trails, PDFs or workbooks."""
    return trail_changes(load_trail(old), load_trail(new))
