"""What differs between two trails: inputs changed, results moved, verdicts flipped."""

import math
from dataclasses import dataclass
from typing import Literal

from calc.core import units
from calc.core.text import Json


@dataclass(frozen=True)
class Change:
    """`old` and `new` are the records, where there are any; for a whole case or its method, the cases."""

    case: str
    kind: Literal["added", "removed", "method", "input", "result", "check"]
    key: str
    old: Json | None
    new: Json | None


def same_value(old: Json, new: Json) -> bool:
    """The same quantity, whatever cell or unit it was typed in."""
    if "unit" in old and "unit" in new:
        before, after = units.unit(old["unit"]), units.unit(new["unit"])
        close = math.isclose(old["value"] * before.size, new["value"] * after.size, rel_tol=1e-9, abs_tol=1e-12)
        return close and before.dimension == after.dimension
    return all(old.get(field) == new.get(field) for field in ("value", "rows", "verdict"))


def case_changes(old: Json, new: Json) -> list[Change]:
    name = new["name"]
    if old["method"] != new["method"]:
        return [Change(name, "method", "", old, new)]
    changes = []
    kinds: dict[Literal["input", "result", "check"], list[dict[str, Json]]] = {
        "input": [{item["id"]: item for item in case["inputs"] if "part" not in item} for case in (old, new)],
        "result": [{item["id"]: item for item in case["steps"] if "value" in item} for case in (old, new)],
        "check": [{item["id"]: item for item in case["steps"] if item["kind"] == "check"} for case in (old, new)],
    }
    for kind, (before, after) in kinds.items():
        for id in {**after, **before}:
            pair = before.get(id), after.get(id)
            # A default that one regime reads and the other does not is nobody's change.
            if kind == "input" and None in pair and (pair[0] or pair[1] or {})["origin"] == "default":
                continue
            if pair[0] is None or pair[1] is None or not same_value(pair[0], pair[1]) or _moved(pair[0], pair[1]):
                changes.append(Change(name, kind, id.removeprefix("@").removeprefix("check:"), *pair))
    return changes


def _moved(old: Json, new: Json) -> bool:
    return not math.isclose(old.get("utilisation", -1), new.get("utilisation", -1), rel_tol=1e-9)


def trail_changes(old: Json, new: Json) -> list[Change]:
    before = {case["name"]: case for case in old["cases"]}
    changes = []
    for case in new["cases"]:
        earlier = before.pop(case["name"], None)
        changes += case_changes(earlier, case) if earlier else [Change(case["name"], "added", "", None, case)]
    return changes + [Change(name, "removed", "", case, None) for name, case in before.items()]
