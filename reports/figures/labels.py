"""A figure's labels in the language and units of the sheet."""

from calc.core import units
from calc.core.text import Json
from reports.content.blocks import capital, text
from reports.maths.nodes import Atom, Run, joined, prose, symbol
from reports.maths.systems import shown_unit
from reports.maths.working import Working


def with_set_labels(panel: Json, working: Working) -> Json:
    lang = working.lang

    def piece(item: Json) -> Run:
        if "ref" in item:
            return working.stated(item["ref"])
        return prose(item["text"][lang]) if "text" in item else working.amount(item["value"], item["unit"])

    def label(items: list[Json]) -> Run:
        run: Run = []
        for index, item in enumerate(items):
            numbered = index == 1 and items[0].get("unit") == "" and "text" in item
            run += [*text("" if not index else " – " if numbered else "; " if lang == "ru" else ", "), *piece(item)]
        return run

    def axis(data: Json) -> Json:
        unit = shown_unit(data["unit"], working.style.units)
        name = prose(capital(data["name"][lang]))
        letter: Run = [symbol(data["symbol"][lang])] if data["symbol"][lang] else []
        ending = text(f", {working.style.unit_name(unit)}" if unit else "")
        long = [*joined([name, letter], Atom(" ", "words")), *ending]
        return {**data, "size": units.unit(unit).size, "long": long, "short": [*(letter or name), *ending]}

    parts = [{**part, "labels": [label(items) for items in part["labels"]]} for part in panel["parts"]]
    axes: Json = {name: axis(panel[name]) for name in ("x", "y") if name in panel}
    stretch = panel.get("stretch", 1)
    footnote = text(working.style.say("stretched", times=f"{stretch:.3g}".replace(".", "," if lang == "ru" else ".")))
    return {
        **panel,
        **axes,
        "parts": parts,
        "title": label(panel["title"]),
        "lang": lang,
        "footnote": footnote * (stretch != 1),
    }
