"""What a blank workbook and `calcbook methods` say about an input."""

from typing import Any

from calc import Method
from calc.core.fields import Choice, Field, Flag, Number, Rows, fields_of
from calc.core.spelling import fold
from calc.core.text import Text, amount, clause, join
from calc.core.units import pretty
from inputs.grid import message

GROUPS = ("always", "sometimes", "reading", "default", "optional", "override")


def group_of(field: Field[Any]) -> str:
    return "default" if field.default is not None else field.need


def ordered(fields: dict[str, Field[Any]]) -> list[Field[Any]]:
    """Required inputs first, rare overrides last."""
    return sorted(fields.values(), key=lambda field: GROUPS.index(group_of(field)))


def columns_of(field: Rows[Any]) -> list[Field[Any]]:
    return ordered(fields_of(field.row))


def unit_of(field: Field[Any], lang: str) -> str:
    if not isinstance(field, Number):
        return ""
    return {"ru": "град", "en": "deg"}[lang] if field.unit == "deg" else pretty(field.unit, lang)


def options_of(method: Method, field: Field[Any], table: str, lang: str) -> dict[object, str]:
    """Each allowed value as it is typed: by its name, unless two names or a name and a key could be confused."""
    if isinstance(field, Flag):
        return {True: message("yes").of(lang), False: message("no").of(lang)}
    if not isinstance(field, Choice):
        return {}
    labels = {option: method.glossary.choice(field.key, option, table) for option in field.options}

    def clear(option: str) -> bool:
        others = {fold(word) for other, label in labels.items() if other != option for word in (other, *label)}
        return fold(labels[option].of(lang)) not in others

    return {option: labels[option].of(lang) if clear(option) else option for option in field.options}


def remark(method: Method, field: Field[Any], table: str, lang: str, full: bool = False) -> str:
    """The default, and the range or the choices; in `full`, also when it is needed, and the keys of the choices."""
    options, facts = options_of(method, field, table, lang), []
    if full and field.default is None:
        facts.append(message(f"group_{field.need}").of(lang))
    if field.default is not None:
        default: Text | str = message("computed")
        if not callable(field.default):
            default = (
                amount(field.default, field.unit)
                if isinstance(field, Number)
                else options.get(field.default, field.default)
            )
        facts.append(join(", ", [message("default", value=default), clause(field.clause)]).of(lang))
    if isinstance(field, Number):
        facts.append(field.range.of(lang))
    if isinstance(field, Rows):
        facts.append(message("table_name").of(lang))
    keyed = full and isinstance(field, Choice)
    listed = (f"{key} ({name})" if keyed and key != name else name for key, name in options.items())
    return ". ".join(filter(None, [*facts, " | ".join(listed)]))
