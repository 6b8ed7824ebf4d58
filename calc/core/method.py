"""A method: its function, its declared inputs and checks, its words and its source document."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from calc.core.errors import MethodError, Refused, Undefined
from calc.core.fields import Field, Given, fields_of
from calc.core.glossary import Glossary, load_glossary
from calc.core.intake import Intake
from calc.core.ledger import Ledger
from calc.core.result import Result
from calc.core.sheet import Sheet
from calc.core.text import Json, Text, message

REGISTRY: dict[str, Method] = {}


@dataclass(frozen=True)
class Source:
    """A design document. `status` says plainly whether this edition has been superseded."""

    code: Text
    title: Text
    status: Text

    def json(self) -> Json:
        return {"code": self.code.json(), "title": self.title.json(), "status": self.status.json()}


@dataclass(frozen=True)
class Method:
    id: str
    function: Callable[[Sheet, Any], None]
    source: Source
    clause: str
    results: Sequence[str]
    checks: Sequence[str]
    refuse_unused: bool

    @cached_property
    def inputs(self) -> type[Given]:
        declared: type[Given] = list(inspect.signature(self.function, eval_str=True).parameters.values())[1].annotation
        return declared

    @property
    def fields(self) -> dict[str, Field[Any]]:
        return fields_of(self.inputs)

    @cached_property
    def glossary(self) -> Glossary:
        return load_glossary(Path(inspect.getfile(self.function)).parent, self.id.rpartition(".")[2])

    @property
    def title(self) -> Text:
        return self.glossary.title

    def run(self, inputs: Mapping[str, Any]) -> Result:
        ledger = Ledger()
        self.record(inputs, ledger, "")
        return Result(self, ledger)

    def record(self, inputs: Mapping[str, Any], ledger: Ledger, prefix: str) -> None:
        """Run on the given ledger. Raises Refused with every fault that this run can tell."""
        intake = Intake(self.inputs, inputs, self.glossary, ledger, prefix)
        ledger.intakes.append(intake)
        faults = ledger.faults
        try:
            self.function(Sheet(intake), intake.given)
        except Refused as refusal:
            # After an earlier fault, a refusal may be no more than its echo.
            faults[:] = faults or refusal.faults
        except Undefined as undefined:
            faults[:] = faults or [ledger.fault_behind(undefined.references, message("undefined"))]
        except ArithmeticError:
            faults[:] = faults or [ledger.fault_behind([], message("undefined"))]
        except Exception:
            if not faults:
                raise
        if faults or self.refuse_unused:
            faults.extend(intake.unread_faults(missing=bool(faults)))
        if faults:
            raise Refused(faults)
        checks = [step for step in ledger.steps if step["kind"] == "check"]
        recorded = {step["key"] for step in checks if step["id"].startswith(f"check:{prefix}{step['key']}")}
        if recorded != set(self.checks):
            raise MethodError(f"{self.id} declares the checks {sorted(self.checks)} but recorded {sorted(recorded)}")


def method(
    id: str,
    source: Source,
    clause: str,
    *,
    results: Sequence[str] = (),
    checks: Sequence[str] = (),
    refuse_unused: bool = False,
) -> Callable[[Callable[[Sheet, Any], None]], Method]:
    """Register `def name(s: Sheet, given: Inputs)`. Its words are in `NAME.toml` beside it, for the id `family.NAME`.

    `results` are the keys to quote in summaries, where a case has them. Every run must account for all the `checks`.
    With `refuse_unused`, an input out of its range is refused even if the regime does not read it.
    """

    def register(function: Callable[[Sheet, Any], None]) -> Method:
        if id in REGISTRY:
            raise MethodError(f"the method {id!r} is registered twice")
        REGISTRY[id] = Method(id, function, source, clause, results, checks, refuse_unused)
        return REGISTRY[id]

    return register
