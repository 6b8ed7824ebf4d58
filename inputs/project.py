"""The Project sheet: key and value pairs for the title page, the title block and the documents' defaults."""

import datetime
import re

from calc.core.entries import BadEntry, quoted
from calc.core.errors import Fault
from calc.core.spelling import fold, suggestion
from calc.core.text import join
from inputs.grid import Cell, Grid, message
from inputs.headers import role
from inputs.numbers import MONTHS

SHEET_NAMES = ("Project", "Проект")
# The first two spellings are the ones that calcbook writes.
KEYS = {
    "title": ("title", "название", "project", "name", "наименование", "объект", "проект", "заголовок"),
    "code": ("code", "шифр", "обозначение", "код", "document code"),
    "stage": ("stage", "стадия"),
    "organisation": ("organisation", "организация", "organization", "company"),
    "designer": (
        "designer",
        "разработал",
        "author",
        "people",
        "designed by",
        "разраб.",
        "разработчик",
        "исполнитель",
        "автор",
    ),
    "checker": ("checker", "проверил", "checked by", "пров.", "проверяющий"),
    "inspector": (
        "inspector",
        "нормоконтроль",
        "norm control",
        "standards inspector",
        "н. контр.",
        "н.контр.",
        "нормоконтролёр",
    ),
    "approver": (
        "approver",
        "ГИП",
        "approved by",
        "chief engineer",
        "chief project engineer",
        "утвердил",
        "главный инженер проекта",
    ),
    "date": ("date", "дата"),
    "revision": ("revision", "редакция", "rev", "ревизия", "изм.", "изменение"),
    "logo": ("logo", "логотип"),
    "language": ("language", "язык", "lang"),
    "units": ("units", "единицы", "система единиц", "единицы измерения"),
    "frame": ("frame", "рамка"),
}
OPTIONS: dict[str, dict[str, tuple[str, ...]]] = {
    "language": {"ru": ("русский", "рус", "russian"), "en": ("english", "английский", "англ")},
    "units": {"si": ("СИ", "kN", "кН"), "tf": ("тс", "МКГСС")},
    "frame": {"gost": ("ГОСТ",), "plain": ("простая", "без рамки")},
}
# What the title block can hold in type that is still legible.
_LONGEST = {"title": 500, "organisation": 200, "code": 100, "logo": 500, "stage": 30, "revision": 30}
_LONGEST_NAME = 60


def is_project_sheet(name: str) -> bool:
    return fold(name) in map(fold, SHEET_NAMES)


def read_project(grid: Grid, faults: list[Fault]) -> tuple[dict[str, str], dict[str, str]]:
    """The values, and the cell of each."""
    spellings = {word: key for key, words in KEYS.items() for word in words}
    known = {fold(word): key for word, key in spellings.items()}
    values: dict[str, str] = {}
    cells: dict[str, str] = {}
    for _, row in sorted(grid.rows.items()):
        label, *rest = dict.fromkeys(cell for _, cell in sorted(row.items()))
        beside = max(column for column, cell in row.items() if cell == label) + 1
        # A third column is for remarks, unless the sheet has no second one at all.
        value = row.get(beside) or next(
            (cell for cell in rest if not any(beside in other for other in grid.rows.values())), None
        )
        if value is None or role(label.text) == "key":
            continue
        key = known.get(fold(label.text.rstrip(":")))
        if key is None:
            unknown = message("unknown_project_key", found=quoted(label.text), keys=", ".join(KEYS))
            faults.append(Fault("project", join(" ", [unknown, suggestion(label.text, spellings)]), grid.at(label)))
        elif key in cells:
            faults.append(Fault(key, message("repeated_key", found=key, other=cells[key]), grid.at(label)))
        else:
            cells[key] = grid.at(value)
            try:
                values[key] = _value(key, value)
            except BadEntry as bad:
                faults.append(Fault(key, bad.text, cells[key]))
    return values, cells


def _value(key: str, cell: Cell) -> str:
    if cell.fault:
        raise BadEntry(cell.fault)
    if key == "date":
        return parse_date(cell.value)
    if isinstance(cell.value, datetime.date):
        raise BadEntry(message("date_for_text"))
    if key in OPTIONS:
        for option, words in OPTIONS[key].items():
            if fold(cell.text) in map(fold, (option, *words)):
                return option
        raise BadEntry(message("unknown_option", found=quoted(cell.text), options=", ".join(OPTIONS[key])))
    if len(cell.text) > _LONGEST.get(key, _LONGEST_NAME):
        raise BadEntry(message("too_long", limit=_LONGEST.get(key, _LONGEST_NAME)))
    return cell.text


def parse_date(value: object) -> str:
    """ISO form: a day, or only a month or a year if that is what was written."""
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    text = f"{value:.10g}" if isinstance(value, float) else str(value).lower()
    if re.fullmatch(r"[3-6]\d{4}", text):
        return (datetime.date(1899, 12, 30) + datetime.timedelta(int(text))).isoformat()
    text = re.sub(r"[ t]\d\d?:\d\d.*", "", text)
    parts = re.findall(r"\d+", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text))
    named = [month for month, names in enumerate(MONTHS, 1) if re.search(rf"(?<![^\W\d])(?:{names})", text)]
    if parts and len(parts[0]) == 4:
        parts.reverse()
    elif len(parts) == 3 and "/" in text and not named:
        first, second = int(parts[0]), int(parts[1])
        if first != second and max(first, second) <= 12:
            raise BadEntry(message("ambiguous_date", found=quoted(value)))
        parts[:2] = parts[:2] if first > 12 else parts[1::-1]
    numbers = [int(part[:5]) for part in parts[:-1]] + named
    try:
        year = int(parts[-1]) + 2000 * (len(parts[-1]) == 2)
        day, month = [1, 1, *numbers][-2:]
        if len(numbers) > 2 or not 1900 < year < 2200 or (len(numbers) < 2 and len(parts[-1]) < 4):
            raise ValueError(text)
        return datetime.date(year, month, day).isoformat()[: 4 + 3 * len(numbers)]
    except (ValueError, IndexError):
        raise BadEntry(message("bad_date", found=quoted(value))) from None
