"""The outcome of one case."""

from __future__ import annotations

from functools import cached_property
from importlib.metadata import entry_points
from typing import TYPE_CHECKING, Any

from calc.core import units
from calc.core.errors import Refused
from calc.core.ledger import Ledger
from calc.core.spelling import canonical_unit, suggestion
from calc.core.text import Json, clause, message

if TYPE_CHECKING:
    import pandas

    from calc.core.method import Method


def overall_verdict(steps: list[Json]) -> str:
    """ "fail", "pass", "n/a" if no check applies, or "loads" for a method that has no checks."""
    verdicts = {step["verdict"] for step in steps if step["kind"] == "check"}
    return next((verdict for verdict in ("fail", "pass", "n/a") if verdict in verdicts), "loads")


def governing_check(steps: list[Json]) -> Json | None:
    """The worst of the checks that apply; a failure with no utilisation comes before all others."""
    checks = [step for step in steps if step["kind"] == "check" and step["verdict"] != "n/a"]

    def severity(check: Json) -> tuple[bool, float]:
        failed = check["verdict"] == "fail"
        return failed, check.get("utilisation", float("inf") if failed else -1)

    return max(checks, key=severity, default=None)


class Result:
    def __init__(self, method: Method, ledger: Ledger) -> None:
        self.method, self._ledger = method, ledger
        self.steps = ledger.steps
        self.inputs = [dict(record) for intake in ledger.intakes for record in intake.trail()]
        self.results = {step["id"]: step for step in self.steps if "value" in step}
        self.checks = {step["id"].removeprefix("check:"): step for step in self.steps if step["kind"] == "check"}

    def record(self, key: str) -> Json:
        """The trail's record of a step or, failing that, of an input that the case used."""
        used = {item["id"][1:]: item for item in self.inputs if item["used"] and "value" in item}
        found = self.results.get(key) or used.get(key)
        if found is None:
            raise KeyError(f"{self.method.id} has no result {key!r} in this case. {suggestion(key, self.results)}")
        return found

    def value(self, key: str, unit: str | None = None) -> Any:
        """A result in the given unit, or a regime's word or flag. Row 2 of a repeated step is `"sigma[2]"`."""
        record = self.record(key)
        if "unit" not in record:
            return record["value"]
        if unit is None and record["unit"]:
            raise units.UnitError(f"{key} has a unit: ask for value({key!r}, {record['unit']!r})")
        return units.convert(record["value"], record["unit"], canonical_unit(unit or ""))

    def verdict(self, key: str) -> str:
        """ "pass", "fail" or "n/a"."""
        return str(self._check(key)["verdict"])

    def utilisation(self, key: str) -> float | None:
        return self._check(key).get("utilisation")

    def _check(self, key: str) -> Json:
        if key not in self.checks:
            raise KeyError(f"{self.method.id} has no check {key!r}. {suggestion(key, self.checks)}")
        return self.checks[key]

    @property
    def records(self) -> Json:
        """The part of the trail that needs no figure to be drawn."""
        return {"terms": self._ledger.terms, "inputs": self.inputs, "steps": self.steps}

    @cached_property
    def trail(self) -> Json:
        """This case as plain data: all that a renderer or a checker needs."""
        for record, panels in self._ledger.figures:
            try:
                record["panels"] = panels()
            except (ArithmeticError, Refused):
                # A degenerate drawing must not cost the engineer a sound calculation.
                record |= {"kind": "note", "text": message("no_figure").json(), "undrawn": True}
        method = self.method
        recorded = {item["id"] for item in self.inputs}
        late = [item for intake in self._ledger.intakes for item in intake.trail() if item["id"] not in recorded]
        return {
            "method": method.id,
            "title": method.title.json(),
            "scope": method.glossary.scope.json(),
            "source": method.source.json(),
            "clause": clause(method.clause).json(),
            "verdict": overall_verdict(self.steps),
            "results": [key for key in method.results if key in self.results],
            "terms": dict(sorted(self._ledger.terms.items())),
            "inputs": self.inputs + late,
            "steps": self.steps,
        }

    def to_frame(self, lang: str = "en") -> pandas.DataFrame:
        """The steps as a table, indexed by key."""
        import pandas

        ledger = self._ledger
        rows = [
            {
                "key": key,
                "symbol": ledger.symbol(key, lang),
                "name": ledger.terms[step["term"]]["name"][lang],
                "formula": ledger.written(step["expr"]).of(lang) if "expr" in step else "",
                "value": step["value"],
                "unit": step.get("unit", ""),
                "clause": step.get("clause", {}).get(lang, ""),
                "kind": step["kind"],
            }
            for key, step in self.results.items()
        ]
        columns = ["key", "symbol", "name", "formula", "value", "unit", "clause", "kind"]
        return pandas.DataFrame(rows, columns=columns).set_index("key")

    def _repr_html_(self) -> str:
        # The renderer is found by its entry point, since calc may not import reports.
        for view in entry_points(group="calcbook.views", name="notebook"):
            return str(view.load()(self.trail))
        return str(self.to_frame().to_html())

    def __repr__(self) -> str:
        return f"<Result of {self.method.id}: {len(self.results)} steps, {overall_verdict(self.steps)}>"
