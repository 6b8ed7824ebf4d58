"""Text in both languages, and references to the clauses of a document."""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from calc.core.units import pretty

Json = dict[str, Any]
LANGUAGES = ("en", "ru")


class Text(NamedTuple):
    en: str
    ru: str

    def __str__(self) -> str:
        return self.en

    def of(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en

    def fill(self, **values: object) -> "Text":
        """Put values in the `{name}` slots; a value that is itself a Text follows the language."""

        def filled(lang: str) -> str:
            words = {key: item.of(lang) if isinstance(item, Text) else str(item) for key, item in values.items()}
            return re.sub(r"\{(\w+)\}", lambda slot: words.get(slot[1], slot[0]), self.of(lang))

        return Text(filled("en"), filled("ru"))

    def json(self) -> Json:
        return {"en": self.en, "ru": self.ru}


def join(separator: str, texts: list[Text]) -> Text:
    return Text(*(separator.join(text.of(lang) for text in texts if text.of(lang)) for lang in LANGUAGES))


def amount(value: float, unit: str = "", digits: int = 6) -> Text:
    """A number with its unit, for messages."""
    number = f"{value:.{digits}g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")
    gap = "" if unit in ("", "deg") else " "
    return Text(number + gap + pretty(unit), number.replace(".", ",") + gap + pretty(unit, "ru"))


@cache
def catalogue(path: Path) -> dict[str, Text]:
    """A TOML file of `key = ["English", "Russian"]` lines."""
    return {key: Text(*pair) for key, pair in tomllib.loads(path.read_text(encoding="utf-8")).items()}


def message(name: str, /, **values: object) -> Text:
    return catalogue(Path(__file__).with_name("messages.toml"))[name].fill(**values)


_CLAUSE_WORDS = {
    "table": "табл.",
    "tables": "табл.",
    "fig.": "рис.",
    "app.": "прил.",
    "suppl.": "доп.",
    "sect.": "разд.",
    "ch.": "гл.",
    "cl.": "п.",
    "item": "п.",
    "note": "прим.",
    "comment": "коммент.",
    "example": "пример",
    "curve": "кривая",
    "statics": "статика",
    "geometry": "геометрия",
    "theory": "теория",
    "SNiP": "СНиП",
    "SP": "СП",
    "GOST": "ГОСТ",
    "VSN": "ВСН",
}
_SUFFIX_LETTERS = str.maketrans("abcdeABCDE", "абвгдАБВГД")


@cache
def clause(reference: str) -> Text:
    """Both forms of a reference such as `6.3, (151)`, `table 81, note 2` or `app. 1, fig. 125(42)`."""

    def russian(match: re.Match[str]) -> str:
        word = match[0]
        if word in _CLAUSE_WORDS:
            return _CLAUSE_WORDS[word]
        if len(word.rstrip(".")) == 1 or re.fullmatch("[IVX]+", word):
            return word.translate(_SUFFIX_LETTERS)
        raise ValueError(f"no Russian for {word!r} in the reference {reference!r}; use {', '.join(_CLAUSE_WORDS)}")

    english = f"cl. {reference}" if reference[:1].isdigit() else reference
    return Text(english, re.sub(r"[A-Za-z]+\.?", russian, english))
