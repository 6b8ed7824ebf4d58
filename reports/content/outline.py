"""Which records of a case are worked in full, which go into tables, and the numbers that they get."""

from dataclasses import dataclass, field

from calc.core.text import Json
from reports.maths.notation import shape
from reports.style import Style

_NUMBERED = ("formula", "lookup", "override", "reading", "found", "balance", "decision", "condition", "check")
_FEW = 3  # values; so small a group is simply worked


@dataclass
class RowTable:
    name: Json
    members: list[Json] = field(default_factory=list)
    number: int = 0


class Outline:
    """`items` are the records to print and the tables of rows, in order."""

    def __init__(self, case: Json) -> None:
        self.records: dict[str, Json] = {record["id"]: record for record in case["inputs"] + case["steps"]}
        self.items: list[Json | RowTable] = []
        self.step_numbers: dict[str, int] = {}
        self.table_numbers: dict[str, int] = {}
        self.input_tables = [record for record in case["inputs"] if "rows" in record and "part" not in record]
        self.tables = 1 + len(self.input_tables)
        group: list[Json] = []
        for record in case["steps"]:
            if "group" in record:
                group.append(record)
                continue
            self._close(group)
            group = [record] if record["kind"] == "rows" else []
            if not group:
                self._print(record)
        self._close(group)

    def place(self, id: str, case_number: int, style: Style) -> str:
        """Where a record stands: "step 2.7" or "table 2.3"."""
        if id in self.step_numbers:
            return style.say("step_ref", number=f"{case_number}.{self.step_numbers[id]}")
        record = self.records[id]
        if "origin" in record:
            keys = [table["key"] for table in self.input_tables]
            table = record["key"] if "rows" in record else record.get("table")
            number = 2 + keys.index(table) if table in keys else 1
            return style.say("table_ref", number=f"{case_number}.{number}")
        return (
            style.say("table_ref", number=f"{case_number}.{self.table_numbers[id]}") if id in self.table_numbers else ""
        )

    def _print(self, record: Json) -> None:
        self.items.append(record)
        if record["kind"] in _NUMBERED and record.get("verdict") != "n/a":
            self.step_numbers[record["id"]] = len(self.step_numbers) + 1

    def _close(self, group: list[Json]) -> None:
        if len(group) < 2:
            return
        few = sum("value" in record for record in group) <= _FEW
        seen: set[object] = set()
        tables: dict[str, RowTable] = {}
        for record in group:
            form = self._form(record)
            if record is group[0] or (record["kind"] != "rows" and (few or form not in seen)):
                self._print(record)
            seen.add(form)
            if "value" in record:
                name = self.records[record["group"]]["name"]
                tables.setdefault(name["en"], RowTable(name)).members.append(record)
        for table in tables.values():
            if any(member["id"] not in self.step_numbers for member in table.members):
                self.tables += 1
                table.number = self.tables
                self.table_numbers |= {member["id"]: table.number for member in table.members}
                self.items.append(table)

    def _form(self, record: Json) -> object:
        """Rows of one form follow from the first of them and the table."""
        kind = record["kind"]
        if kind in ("check", "figure", "section"):
            return record["id"]
        if kind in ("note", "warning"):
            return repr((record["text"], record.get("slots")))
        tree = record.get("expr", {"num": 0})
        formula = shape(tree, self.records, constants=kind != "lookup" and "op" in tree)
        reason = shape(record["because"], self.records) if "because" in record else None
        words = record["value"] if kind == "decision" else record.get("text")
        return kind, record.get("term"), formula, reason, repr((words, record.get("clause"), record.get("marks")))
