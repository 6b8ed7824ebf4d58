"""A method's words: symbols, names, choices, checks and remarks, read from TOML files beside its code."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from calc.core.errors import MethodError
from calc.core.text import Json, Text


@dataclass(frozen=True)
class Term:
    symbol: Text
    name: Text

    def json(self) -> Json:
        return {"symbol": self.symbol.json(), "name": self.name.json()}


@dataclass
class Glossary:
    """Later files win: those that the family includes, the family's `glossary.toml`, then the method's own."""

    where: str
    title: Text = field(default=Text("", ""))
    scope: Text = field(default=Text("", ""))
    example: Json = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)
    choices: dict[str, dict[str, Text]] = field(default_factory=dict)
    checks: dict[str, Text] = field(default_factory=dict)
    texts: dict[str, Text] = field(default_factory=dict)

    def term_key(self, key: str, table: str = "") -> str:
        """A column is looked up as `table.key` first, since it may share its key with another quantity."""
        for candidate in (f"{table}.{key}", key):
            if candidate in self.terms:
                return candidate
        raise MethodError(f"{self.where}: [terms] has no {key!r}")

    def term(self, key: str, table: str = "") -> Term:
        return self.terms[self.term_key(key, table)]

    def choice(self, key: str, value: str, table: str = "") -> Text:
        for candidate in (f"{table}.{key}", key):
            if value in self.choices.get(candidate, {}):
                return self.choices[candidate][value]
        raise MethodError(f"{self.where}: [choices.{key}] has no {value!r}")

    def check(self, key: str) -> Text:
        return self._entry("checks", self.checks, key)

    def text(self, key: str) -> Text:
        return self._entry("texts", self.texts, key)

    def _entry(self, section: str, entries: dict[str, Text], key: str) -> Text:
        if key not in entries:
            raise MethodError(f"{self.where}: [{section}] has no {key!r}")
        return entries[key]


@cache
def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def _with_includes(path: Path) -> Iterator[dict[str, Any]]:
    if path.exists():
        for included in _read(path).get("include", []):
            yield from _with_includes((path.parent / included).resolve(strict=True))
        yield _read(path)


def load_glossary(folder: Path, name: str) -> Glossary:
    glossary = Glossary(f"{folder.name}/{name}.toml")
    for path in (folder / "glossary.toml", folder / f"{name}.toml"):
        for data in _with_includes(path):
            for key, (symbol, english, russian, *russian_symbol) in data.get("terms", {}).items():
                glossary.terms[key] = Term(Text(symbol, next(iter(russian_symbol), symbol)), Text(english, russian))
            for key, options in data.get("choices", {}).items():
                glossary.choices.setdefault(key, {}).update({value: Text(*pair) for value, pair in options.items()})
            glossary.checks.update({key: Text(*pair) for key, pair in data.get("checks", {}).items()})
            glossary.texts.update({key: Text(*pair) for key, pair in data.get("texts", {}).items()})
    own = _read(folder / f"{name}.toml")
    glossary.title, glossary.scope = Text(*own["title"]), Text(*own.get("scope", ("", "")))
    glossary.example = own.get("example", {})
    return glossary
