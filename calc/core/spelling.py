"""Words and units as people type them, in either alphabet."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

from calc.core import units
from calc.core.text import Text, message

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХУІаеорсухкі", "ABEKMHOPCTXYIaeopcyxki")
_BOOLEANS = {
    **dict.fromkeys(("true", "yes", "1", "да", "истина"), True),
    **dict.fromkeys(("false", "no", "0", "нет", "ложь"), False),
}


def fold(word: str) -> str:
    """The form in which keys, names and choices are compared: case, spacing and lookalike letters do not count."""
    plain = unicodedata.normalize("NFKC", word).upper().replace("Ё", "Е").translate(_LOOKALIKES)
    return re.sub(r"[\s_\u200b\ufeff]+", "_", plain).strip("_")


def boolean(word: str) -> bool | None:
    return next((value for spelling, value in _BOOLEANS.items() if fold(spelling) == fold(word)), None)


def suggestion(word: str, known: Iterable[str]) -> Text:
    """ "Did you mean …?" for the nearest known word, or nothing."""
    folded = {fold(candidate): candidate for candidate in known}
    nearest = difflib.get_close_matches(fold(word[:100]), folded, n=1, cutoff=0.55)
    return message("did_you_mean", word=folded[nearest[0]]) if nearest else Text("", "")


_ALIASES = {
    **{name: name for name in units.ATOMS},
    **{russian: name for name, (_, _, russian) in units.ATOMS.items()},
    **dict.fromkeys(("град", "градус", "градуса", "градусов", "градусы", "гр", "degree", "degrees"), "deg"),
    **dict.fromkeys(("°С", "градС", "градC", "degС"), "degC"),
    **dict.fromkeys(("сек", "sec"), "s"),
    **dict.fromkeys(("час", "часа", "часов", "hr", "hour", "hours"), "h"),
}
# Milli and mega differ by case alone, so these are accepted only as spelled, or in capitals throughout.
_CASE_MATTERS = ("MPa", "MN")
_PURE_NUMBER = {
    fold(word) for word in ("", "-", "–", "—", "1", "д.е.", "д. е.", "д.ед.", "доли ед.", "б/р", "шт", "шт.")
}


def _atom(word: str) -> str:
    if word in _ALIASES:
        return _ALIASES[word]
    same_look = {
        name for alias, name in _ALIASES.items() if alias.translate(_LOOKALIKES) == word.translate(_LOOKALIKES)
    }
    any_case = {name for alias, name in _ALIASES.items() if alias.casefold() == word.casefold()}
    found = same_look or any_case or {name for alias, name in _ALIASES.items() if fold(alias) == fold(word)}
    if len(found) != 1 or word == "Mm" or (found & set(_CASE_MATTERS) and word[0].islower()):
        raise units.UnitError(word)
    return found.pop()


def canonical_unit(written: str) -> str:
    """`тс/м²`, `kN·m` or `кН/(м·с)` in the canonical spelling. Raises UnitError if it is unknown or doubtful."""
    if fold(written) in _PURE_NUMBER:
        return ""
    text = unicodedata.normalize("NFKC", written.replace("º", "°").replace("˚", "°")).replace("−", "-").strip()
    text = re.sub(r"(°|[Dd]eg|град)\.?\s+(?=[CС]\b)", r"\1", text).replace("**", "").replace("^", "")
    text = re.sub(r"(?:пог\.?\s*|п\.\s*)м|м\.\s*п\.?", "м", text)
    text = re.sub(r"(кв|куб)\.?\s*([а-я]+)", lambda match: match[2] + ("2" if match[1] == "кв" else "3"), text)
    text = re.sub(r"\s*([*/])\s*", r"\1", re.sub(r"[·⋅∙•×]", "*", text.rstrip(".")))
    text = re.sub(r"\s+", "*", text)
    text = re.sub(r"/\(([^()/]+)\)", lambda match: "/" + match[1].replace("*", "/"), text)
    text = re.sub(r"^\(([^()/]+)\)(?=/)", r"\1", text)
    factors = []
    for index, (sign, part) in enumerate(re.findall(r"(^|[*/])([^*/]*)", text)):
        match = re.fullmatch(r"([^\d-]+)(-?[1-9])?", part)
        if match and text[0] not in "*/":
            factors.append((_atom(match[1]), int(match[2] or 1) * (-1 if sign == "/" else 1)))
        elif part != "1" or index:
            raise units.UnitError(written)
    return units.spell(factors)
