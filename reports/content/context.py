"""What the builders of one case's blocks share."""

import re
from dataclasses import dataclass, field

from calc.core.text import Json
from reports.content.blocks import anchor
from reports.content.outline import Outline
from reports.maths.nodes import Run, prose
from reports.maths.working import Working
from reports.style import Style


@dataclass(frozen=True)
class Citation:
    """Where a linked value comes from."""

    case_number: int
    place: str
    anchor: str


@dataclass(frozen=True)
class CaseJob:
    """All that is needed to set one case, apart from every other."""

    case: Json
    number: int
    style: Style
    citations: dict[str, Citation] = field(default_factory=dict)  # by the id of the linked input
    changed: frozenset[str] = frozenset()


class Context:
    def __init__(self, job: CaseJob) -> None:
        self.job, self.case, self.style, self.lang = job, job.case, job.style, job.style.lang
        self.say = job.style.say
        self.working = Working(job.case, job.style)
        self.outline = Outline(job.case)
        self.records = self.working.records

    def anchor(self, id: str = "") -> str:
        return anchor(self.job.number, id)

    def place(self, id: str) -> str:
        return self.outline.place(id, self.job.number, self.style)

    def clause(self, record: Json) -> str:
        return str(record["clause"][self.lang]) if "clause" in record else ""

    def table_caption(self, number: int, name: str) -> str:
        return self.say("table_caption", number=f"{self.job.number}.{number}", name=name)

    def sentence(self, record: Json) -> Run:
        """A record's text, with its quantities in this sheet's units."""
        run: Run = []
        for index, part in enumerate(re.split(r"\{(\w+)\}", record["text"][self.lang])):
            slot = record.get("slots", {}).get(part) if index % 2 else None
            run += self.working.amount(slot["value"], slot["unit"]) if slot else prose(part)
        return run
