"""Cases that take values from each other: the order to run them in, and what a value carries with it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from calc import Entry, Fault, Result
from calc.core.spelling import fold, suggestion
from calc.core.text import Json, Text, join
from calc.core.tree import operands
from inputs import Case, Link
from reports.messages import message


def _linked(entries: Mapping[str, Entry]) -> Iterator[tuple[str, Entry]]:
    for key, entry in entries.items():
        if isinstance(entry.value, Link):
            yield key, entry
        elif isinstance(entry.value, list):
            yield from ((key, inner) for row in entry.value for _, inner in _linked(row))


def flags_behind(steps: Iterable[Json], id: str) -> list[str]:
    """The marks and overrides among all that a value rests on, in this case and in those before it."""
    records = {record["id"]: record for record in steps}
    flags: set[str] = set()
    queue, seen = [id], {id}
    for name in queue:
        record = records[name]
        flags |= {mark["kind"] for mark in record.get("marks", [])} | set(record.get("link", {}).get("flags", []))
        flags |= {record.get("kind", "")} & {"override", "reading"}
        queue += [operand for operand in operands(record) if operand not in seen]
        seen.update(operands(record))
    return sorted(flags)


class Links:
    def __init__(self, cases: list[Case]) -> None:
        self.cases = {case.name: case for case in cases}
        self._folded = {fold(name): name for name in self.cases}
        self.sources: dict[str, dict[str, tuple[str, Entry]]] = {case.name: {} for case in cases}
        for case in cases:
            for key, entry in _linked(case.entries):
                if split := self._split(entry.value):
                    self.sources[case.name].setdefault(split[0], (key, entry))

    def named(self, name: str) -> str | None:
        return self._folded.get(fold(name))

    def _split(self, link: Link) -> tuple[str, str] | None:
        """Both a case's name and a key may hold dots, so the longest name that fits is taken."""
        text = link.target
        cuts = (at for at in range(len(text) - 1, 0, -1) if text[at] == ".")
        return next(((name, text[at + 1 :].strip()) for at in cuts if (name := self.named(text[:at]))), None)

    def in_order(self, wanted: Iterable[str], faults: list[Fault]) -> list[str]:
        """The wanted cases and all that they draw on, sources first."""
        done: dict[str, None] = {}
        for start in wanted:
            path = {start: iter(self.sources[start])}
            while path and start not in done:
                name = next(reversed(path))
                source = next(path[name], None)
                if source is None:
                    done[path.popitem()[0]] = None
                elif source in path:
                    chain = " → ".join([*list(path)[list(path).index(source) :], source])
                    key, entry = self.sources[name][source]
                    faults.append(Fault(key, message("cycle", chain=chain), entry.cell, name))
                elif source not in done:
                    path[source] = iter(self.sources[source])
        return list(done)

    def dependents(self, name: str) -> list[str]:
        """The case itself, and every case that draws on it however indirectly."""
        found = {name: None}
        for other in self.in_order(self.cases, []):
            if not found.keys().isdisjoint(self.sources[other]):
                found[other] = None
        return list(found)

    def filled(self, name: str, entries: Mapping[str, Entry], results: Mapping[str, Result]) -> dict[str, Entry]:
        def value(entry: Entry) -> Entry:
            if isinstance(entry.value, list):
                return replace(entry, value=[self.filled(name, row, results) for row in entry.value])
            return self._taken(name, entry, results) if isinstance(entry.value, Link) else entry

        return {key: value(entry) for key, entry in entries.items()}

    def _taken(self, name: str, entry: Entry, results: Mapping[str, Result]) -> Entry:
        def broken(problem: Text, hint: Text) -> Entry:
            return Entry(None, cell=entry.cell, fault=join(" ", [problem, hint]))

        target = entry.value.target
        split = self._split(entry.value)
        if split is None:
            missing = target.rpartition(".")[0] or target
            return broken(
                message("unknown_link_case", chain=f"{name} → {target}", found=missing), suggestion(missing, self.cases)
            )
        source, typed = split
        if source not in results:
            return broken(message("source_refused", chain=f"{name} → {source}"), Text("", ""))
        result = results[source]
        given = [record["id"][1:] for record in result.inputs if record["used"] and "value" in record]
        known = [*result.results, *given]
        key = typed if typed in known else next((key for key in known if fold(key) == fold(typed)), None)
        if key is None:
            return broken(
                message("unknown_link_key", chain=f"{name} → {target}", case=source, found=typed),
                suggestion(typed, known),
            )
        record = result.record(key)
        flags = flags_behind(result.inputs + result.steps, record["id"])
        link = {"case": source, "key": key, "id": record["id"], "flags": flags}
        return Entry(record["value"], record.get("unit"), entry.cell, link)
