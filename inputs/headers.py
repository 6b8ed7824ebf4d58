"""The words of a header row, and the inputs that its other cells name."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from calc.core.entries import BadEntry, quoted
from calc.core.fields import Field
from calc.core.glossary import Glossary
from calc.core.spelling import fold, suggestion
from calc.core.text import Text, join
from inputs.grid import message

HEADER_SEARCH_ROWS = 50
LISTS_SHEET = "_lists"  # the choices behind the drop-downs of a blank workbook
# The first two of each are the ones that calcbook writes.
WORDS = {
    "case": ("case", "расчёт", "случай", "расчётный случай", "вариант"),
    "key": ("key", "ключ", "параметр"),
    "table": ("table", "таблица"),
    "method": ("method", "метод"),
    "name": ("name", "наименование", "название", "имя", "величина", "description", "описание"),
    "symbol": ("symbol", "обозначение", "символ", "обозн."),
    "unit": ("unit", "единица", "units", "единицы", "ед.", "ед. изм.", "ед.изм.", "единица измерения", "размерность"),
    "note": (
        "note",
        "примечание",
        "notes",
        "примечания",
        "прим.",
        "comment",
        "comments",
        "remark",
        "remarks",
        "комментарий",
    ),
}
_ROLES = {fold(word): name for name, words in WORDS.items() for word in words}
_WITH_UNIT = (r"(.*?),?\s*\[([^\[\]]*)\]", r"(.*?),?\s*\(((?:[^()]|\([^()]*\))*)\)", r"(.*),\s*([^,]*)")


@lru_cache(maxsize=4096)
def role(text: str) -> str:
    """Which of WORDS a header cell is, if any."""
    return _ROLES.get(fold(text[:40]), "")


def readings(header: str) -> list[tuple[str, str | None]]:
    """The ways to split a header into a name and a unit: `h`, `h [m]`, `h (m)`, `h, м`."""
    matches = (re.fullmatch(pattern, header[:300]) for pattern in _WITH_UNIT)
    return [(header, None), *((match[1], match[2].strip()) for match in matches if match)]


class Names:
    """Finds a method's input, or a table's column, by its key or by its name in either language."""

    def __init__(self, fields: Mapping[str, Field[Any]], glossary: Glossary, owner: str, table: str = "") -> None:
        self.owner = owner
        self._spellings = {word: key for key in fields for word in (*glossary.term(key, table).name, key)}
        self._by_symbol = {symbol: key for key in fields for symbol in glossary.term(key, table).symbol if symbol}
        self._keys: dict[str, set[str]] = {}
        for key in fields:
            for name in glossary.term(key, table).name:
                self._keys.setdefault(fold(name), set()).add(key)
        self._keys |= {fold(key): {key} for key in fields}
        self._found: dict[str, tuple[str, str | None] | None] = {}

    def find(self, header: str) -> tuple[str, str | None] | None:
        """The key and the unit as written."""
        if header not in self._found:
            matches = ((self._keys.get(fold(name), set()), unit) for name, unit in readings(header))
            self._found[header] = next(((min(keys), unit) for keys, unit in matches if len(keys) == 1), None)
        return self._found[header]

    def unknown(self, header: str) -> BadEntry:
        name = readings(header)[:2][-1][0]
        if len(keys := self._keys.get(fold(name), set())) > 1:
            return BadEntry(message("ambiguous_key", found=quoted(name), keys=", ".join(sorted(keys))))
        hint: Text = suggestion(self._by_symbol.get(name, name), self._spellings)
        return BadEntry(join(" ", [message("unknown_key", found=quoted(name), owner=self.owner), hint]))
