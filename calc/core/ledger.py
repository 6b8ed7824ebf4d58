"""Everything recorded while one case runs."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from calc.core import units
from calc.core.errors import Fault, MethodError
from calc.core.glossary import Glossary
from calc.core.linear import linear
from calc.core.text import LANGUAGES, Json, Text, amount
from calc.core.tree import Tree, operands

if TYPE_CHECKING:
    from calc.core.intake import Intake

# Far above any real case; it stops an input such as a 0.001 mm slice within seconds.
MAX_RECORDS = 30_000


class Ledger:
    def __init__(self) -> None:
        self.steps: list[Json] = []
        self.by_id: dict[str, Json] = {}
        self.values: dict[str, float] = {}  # in SI
        self.terms: dict[str, Json] = {}
        self.faults: list[Fault] = []
        self.intakes: list[Intake] = []
        self.owners: dict[str, Intake] = {}
        self.figures: list[tuple[Json, Callable[[], list[Json]]]] = []

    def term(self, glossary: Glossary, prefix: str, key: str, table: str = "") -> str:
        found = glossary.term_key(key, table)
        if prefix + found not in self.terms:
            self.terms[prefix + found] = glossary.terms[found].json()
        return prefix + found

    def register(self, record: Json, owner: Intake | None = None) -> None:
        if record["id"] in self.by_id and not record["id"].startswith("~"):
            raise MethodError(f"{record['id']!r} is recorded twice")
        self.by_id[record["id"]] = record
        if "unit" in record and "value" in record:
            self.values[record["id"]] = record["value"] * units.unit(record["unit"]).size
        if owner:
            self.owners[record["id"]] = owner

    def fault_behind(self, ids: Iterable[str], problem: Text) -> Fault:
        """Blame the nearest input that the engineer gave among those that `ids` rest on."""
        pending = list(ids)
        seen = set(pending)
        for id in pending:
            record = self.by_id.get(id, {})
            if record.get("origin") == "given":
                return self.owners[id].fault(record["key"], problem)
            fresh = [operand for operand in operands(record) if operand not in seen]
            seen.update(fresh)
            pending.extend(fresh)
        first = self.intakes[0]
        return first.fault(next((key for key in first.fields if first.has(key)), next(iter(first.fields))), problem)

    def symbol(self, id: str, lang: str) -> str:
        record = self.by_id[id]
        symbol = self.terms[record["term"]]["symbol"][lang] or record["key"]
        return f"{symbol}[{record['row']}]" if "row" in record else str(symbol)

    def written(self, tree: Tree, numbers: bool = False) -> Text:
        """A formula on one line, in symbols or in numbers with their units."""

        def leaf(node: Tree, lang: str) -> str:
            record = self.by_id[node["ref"]]
            if not numbers or "unit" not in record:
                return self.symbol(node["ref"], lang)
            if "in" in node:
                return amount(units.convert(record["value"], record["unit"], node["in"])).of(lang)
            return amount(record["value"], record["unit"]).of(lang)

        return Text(*(linear(tree, lambda node, lang=lang: leaf(node, lang), lang) for lang in LANGUAGES))  # type: ignore[misc]
