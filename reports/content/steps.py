"""One record as a numbered step."""

from calc.core import units
from calc.core.text import Json
from calc.core.tree import operands, references
from reports.content.blocks import Line, Remark, Step, capital, text
from reports.content.context import Context
from reports.maths import numbers
from reports.maths.nodes import SEMICOLON, SPACE, Atom, Run, joined, plain, prose, words
from reports.maths.systems import shown_unit

_MOST_ARGUMENTS = 12


class Steps:
    def __init__(self, context: Context) -> None:
        self.context, self.working, self.say = context, context.working, context.say
        self._explained: dict[str, str] = {}

    def step(self, record: Json) -> Step:
        context, id = self.context, record["id"]
        step = Step(
            context.anchor(id),
            f"{context.job.number}.{context.outline.step_numbers[id]}",
            prose(capital(self._caption(record))),
            context.clause(record),
            uses=[context.anchor(operand) for operand in operands(record)],
            changed=id in context.job.changed,
        )
        if "because" in record:
            reason = record["because"]
            chosen = (reason["args"][0] if reason["op"] in ("and", "or") else reason)["op"] == "is"
            self._condition(step, reason, "" if chosen else "since")
        getattr(self, "_" + record["kind"].replace("condition", "branch"))(step, record)
        step.remarks += self._marks(record)
        return step

    def limit(self, record: Json) -> Step:
        """A limit of scope that holds: one small, unnumbered line."""
        step = Step(self.context.anchor(record["id"]), "", [], "", changed=record["id"] in self.context.job.changed)
        clause = self.context.clause(record)
        found, converted = self.working.condition(record["expr"])
        self._aside(step, "", [*words(self.say("limit_holds") + (f" [{clause}]:" if clause else ":")), SPACE, *found])
        self._aside(step, "where", converted)
        return step

    def _caption(self, record: Json) -> str:
        if record["kind"] == "check":
            row = self.say("of_row", row=record["row"]) if "row" in record else ""
            return self.say("check_caption", name=record["name"][self.context.lang]) + row
        return self.working.name(record["id"]) if "term" in record else self.say(record["kind"] + "_caption")

    def _aside(self, step: Step, opening: str, run: Run) -> None:
        if run:
            step.lines.append(Line([*words(self.say(opening)), SPACE, *run] if opening else run, "aside"))

    def _condition(self, step: Step, tree: Json, opening: str) -> None:
        found, converted = self.working.condition(tree)
        self._aside(step, opening, found)
        self._aside(step, "where", converted)

    def _arguments(self, step: Step, record: Json) -> None:
        arguments = record.get("at", [])
        if len(arguments) <= _MOST_ARGUMENTS:
            self._aside(step, "at", joined([self.working.argument(tree) for tree in arguments], SEMICOLON))

    def _formula(self, step: Step, record: Json) -> None:
        equation, converted = self.working.equation(record)
        step.lines.append(Line(equation))
        self._aside(step, "where", converted)
        self._aside(step, "empirical", self.working.assumed_units(record))

    def _lookup(self, step: Step, record: Json) -> None:
        equation, converted = self.working.equation(record, symbolic=False)
        self._condition(step, record["within"], "at")
        step.lines.append(Line(equation))
        self._aside(step, "where", converted)

    def _override(self, step: Step, record: Json) -> None:
        self._arguments(step, record)
        step.lines.append(Line(self.working.stated(record["id"])))
        cell = self.context.records[references(record["expr"])[0]].get("cell")
        source = f" ({cell})" if cell else ""
        kind = record["kind"]
        step.remarks.append(Remark(text(self.say(f"{kind}_text", source=source)), self.say(f"mark_{kind}")))

    _reading = _override

    def _found(self, step: Step, record: Json) -> None:
        if not record.get("solved"):
            self._arguments(step, record)
        step.lines.append(Line(self.working.stated(record["id"])))
        step.remarks.append(Remark([*text(self.say("found_by") + " "), *self.context.sentence(record)]))

    def _balance(self, step: Step, record: Json) -> None:
        sides, converted = self.working.balance(record)
        step.caption += [Atom(" ", "words"), *self.working.symbol(record["solves"])]
        step.lines += [Line(self.working.requirement(record["expr"])), *map(Line, sides)]
        self._aside(step, "where", converted)
        declared = record["expr"]["unit"]
        unit = shown_unit(declared, self.context.style.units)
        residual = numbers.rounded(abs(units.convert(record["residual"], declared, unit)), 1)
        self._aside(step, "residual", numbers.quantity(residual, unit, self.context.lang))

    def _decision(self, step: Step, record: Json) -> None:
        step.caption += [*text(": "), Atom(plain(self.working.value(record["id"])), "code")]

    def _branch(self, step: Step, record: Json) -> None:
        found, converted = self.working.condition(record["expr"])
        step.lines.append(Line(found))
        self._aside(step, "where", converted)

    def _check(self, step: Step, record: Json) -> None:
        step.verdict = record["verdict"]
        step.verdict_text = self.say(f"condition_{step.verdict}")
        if "expr" not in record:
            step.remarks.append(Remark(self.context.sentence(record)))
            return
        self._aside(step, "required", self.working.requirement(record["expr"]))
        self._branch(step, record)
        if "utilisation" in record:
            ratio = numbers.utilisation(record["utilisation"], step.verdict == "fail", self.context.lang)
            step.verdict_text += self.say("with_utilisation", ratio=ratio)

    def _marks(self, record: Json) -> list[Remark]:
        """A mark is explained where it first stands, and cited after that."""
        remarks = []
        for mark in record.get("marks", []):
            sentence = mark["text"][self.context.lang]
            earlier = self._explained.get(sentence)
            said = text(self.say("see", place=earlier)) if earlier else prose(sentence)
            self._explained.setdefault(sentence, self.context.place(record["id"]))
            remarks.append(Remark(said, self.say(f"mark_{mark['kind']}")))
        return remarks
