"""Numbers typed as text: decimal commas, spaces in thousands, a Unicode minus, a unit after them."""

import re
from collections.abc import Iterable

from calc.core.entries import BadEntry, quoted
from inputs.grid import message

_MINUS = str.maketrans(dict.fromkeys("−–—‐‑‒﹣－", "-"))
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>\d{1,3}(?:[ '’]\d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?:[eEеЕ](?P<power>[-+]?\d{1,4}))? ?(?P<unit>(?:1 ?/|[^\d.,+\-/*:^ ]).*)?",
    re.ASCII,
)
MONTHS = (
    *("jan|янв", "feb|фев", "mar|мар", "apr|апр", "may|ма[йя]", "jun|июн"),
    *("jul|июл", "aug|авг", "sep|сен", "oct|окт", "nov|ноя", "dec|дек"),
)
_MONTHS = "|".join(MONTHS)
_DATE = re.compile(
    rf"\d\d?([./-])\d\d?\1\d\d(\d\d)?|\d{{4}}-\d\d-\d\d.*|0\d\.\d\d|\d+[-. ]({_MONTHS}).*|({_MONTHS})\w*[-. ]+\d+", re.I
)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def _match(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(" ".join(text[:100].translate(_MINUS).split())) if len(text) <= 100 else None


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """The decimal marks that a file's numbers show beyond doubt; they settle what 1,250 means there."""
    marks = set()
    for match in filter(None, map(_match, texts)):
        found = re.findall("[.,]", match["digits"])
        if len(found) == 1 and not _THOUSANDS_OR_DECIMAL.fullmatch(match["digits"]) and match["digits"][-1].isdigit():
            marks.add(found[0])
    return frozenset(marks)


def parse_number(text: str, marks: frozenset[str] = frozenset()) -> tuple[float, str] | None:
    """The number and whatever follows it; None if it is no number. Raises BadEntry if it can be read two ways."""
    if _DATE.fullmatch(text[:100].strip()):
        raise BadEntry(message("date_for_number", found=quoted(text)))
    match = _match(text)
    if not match:
        return None
    digits = re.sub("[ '’]", "", match["digits"])
    if _THOUSANDS_OR_DECIMAL.fullmatch(match["digits"]) and match["power"] is None:
        settled = marks == {","} if "," in digits else marks != {","}
        if not settled:
            fraction, whole = digits + "0", re.sub("[.,]", "", digits)
            raise BadEntry(message("two_ways", found=quoted(text), fraction=fraction, whole=whole))
    if len(re.findall("[.,]", digits)) > 1:
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
        if not grouped:
            return None
        digits = digits.replace(grouped[1], "")
    return float(f"{match['sign']}{digits.replace(',', '.')}e{match['power'] or 0}"), match["unit"] or ""
