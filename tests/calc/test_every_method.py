"""Rules that every method keeps."""

import ast
import inspect
import json
import re
from collections import defaultdict
from pathlib import Path

import pytest
from worked import FAMILIES, METHODS, ROOT, SHEETS, case_of, run, trail_of

import calc
from calc.core import units
from calc.core.fields import Number, Rows, fields_of
from calc.core.registry import find_method
from calc.core.text import clause
from calc.core.tree import walk

CYRILLIC = re.compile("[А-яЁё]")


def all_fields(method):
    for key, field in method.fields.items():
        yield "", key, field
        if isinstance(field, Rows):
            yield from ((key, column, inner) for column, inner in fields_of(field.row).items())


@pytest.mark.parametrize("id", METHODS)
def test_glossary_is_whole_in_both_languages(id):
    method = find_method(id)
    glossary = method.glossary
    for table, key, field in all_fields(method):
        assert glossary.term(key, table).symbol.en or not isinstance(field, Number), f"{key} needs a symbol"
        assert all(glossary.choice(key, option, table) for option in getattr(field, "options", ()))
        clause(field.clause)
    assert len({key.lower() for key in method.fields}) == len(method.fields)
    assert all(glossary.check(key) for key in method.checks)
    assert all(glossary.term(key.partition("[")[0]) for key in method.results)
    assert method.results or method.checks
    prose = [glossary.title, glossary.scope, *glossary.checks.values(), *glossary.texts.values()]
    prose += [term.name for term in glossary.terms.values()]
    labels = [label for options in glossary.choices.values() for label in options.values()]
    for text in [*prose, *labels, *(term.symbol for term in glossary.terms.values())]:
        assert not CYRILLIC.search(text.en), text
    for text in prose:
        assert text.en and (CYRILLIC.search(text.ru) or not re.search("[a-z]{4}", text.en)), text
        assert set(re.findall(r"\{\w+\}", text.en)) == set(re.findall(r"\{\w+\}", text.ru)), text
        assert not re.search(r"\b(doubt|erratum) \d|\.md\b|\.txt\b", text.en), text


# Sheet call: the argument that is a key of [terms], that of [texts], and that of the clause.
WORDED_CALLS = {
    "step": (0, None, 3),
    "lookup": (0, None, None),
    "reading": (0, None, 1),
    "found": (0, 4, 3),
    "solve": (0, None, 5),
    "decide": (0, None, 2),
    "answer": (0, None, 2),
    "check": (None, None, 2),
    "when": (None, None, 1),
    "require": (None, 2, 3),
    **dict.fromkeys(("note", "warn"), (None, 0, 1)),
    **dict.fromkeys(("refuse", "skip"), (None, 1, 2)),
    **dict.fromkeys(("rows", "section", "figure", "restored", "fitted", "erratum", "added"), (None, 0, None)),
}


@pytest.mark.parametrize("family", FAMILIES)
def test_branches_that_no_example_reaches_have_their_words(family):
    methods = [find_method(id) for id in METHODS if id.startswith(family + ".")]
    for path in (ROOT / "calc/methods" / family).glob("*.py"):
        owners = [method for method in methods if Path(inspect.getfile(method.function)) == path] or methods
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(call, ast.Call) and getattr(call.func, "attr", getattr(call.func, "id", ""))
            if name not in WORDED_CALLS or any(keyword.arg == "term" for keyword in call.keywords):
                continue
            literals = {n: arg.value for n, arg in enumerate(call.args) if isinstance(arg, ast.Constant)}
            term, text, reference = (literals.get(position) for position in WORDED_CALLS[name])
            where = f"{path.name}:{call.lineno}"
            assert not isinstance(term, str) or any(term in owner.glossary.terms for owner in owners), where
            assert not isinstance(text, str) or any(text in owner.glossary.texts for owner in owners), where
            if isinstance(reference, str):
                clause(reference)


@pytest.mark.parametrize("id", SHEETS)
def test_trail_is_sound(id):
    trail = trail_of(id)
    json.dumps(trail, allow_nan=False)
    assert not any(step.get("undrawn") for step in trail["steps"])
    meanings = defaultdict(set)
    for record in trail["inputs"] + trail["steps"]:
        for node in walk(record.get("expr", {})):
            if "num" in node:
                assert float(f"{node['num']:.7g}") == node["num"], f"{record['id']} holds a float computed in Python"
        if "unit" in record and record.get("used", True) and "." not in record["id"].partition("[")[0]:
            for lang, symbol in trail["terms"][record["term"]]["symbol"].items():
                assert symbol, f"{record['id']} needs a symbol"
                meanings[lang, symbol, "row" in record].add(record["term"])
        if "text" in record:
            assert set(re.findall(r"\{(\w+)\}", record["text"]["en"])) <= set(record.get("slots", {})), record["id"]
    assert not {symbol: terms for symbol, terms in meanings.items() if len(terms) > 1}, "one symbol, two meanings"


@pytest.mark.parametrize("id", SHEETS)
def test_an_input_declared_as_always_needed_is_in_every_example(id):
    method, inputs = case_of(id)
    for table, key, field in all_fields(find_method(method)):
        for row in inputs.get(table, []) if table else [inputs]:
            assert key in row or not field.required, f"{key} is needed only sometimes"


def in_other_units(value):
    if isinstance(value, dict):
        return {key: in_other_units(item) for key, item in value.items()}
    if isinstance(value, list):
        return [in_other_units(item) for item in value]
    match = isinstance(value, str) and re.fullmatch(r"(-?[\d.e+-]+) (\S+)", value)
    if not match:
        return value
    swaps = {"tf": "kN", "kN": "tf", "kgf": "N", "m": "cm"}
    unit = {"kPa": "tf/m2", "MPa": "kgf/cm2"}.get(match[2]) or units.spell(
        (swaps.get(atom, atom), power) for atom, power in units.unit(match[2]).factors
    )
    return f"{units.convert(float(match[1]), match[2], unit)!r} {unit}"


@pytest.mark.parametrize("id", METHODS)
def test_the_units_of_the_input_do_not_change_the_answer(id):
    method, inputs = case_of(id)
    expected, result = run(id), calc.run(method, in_other_units(inputs))
    assert {key: step["value"] for key, step in result.results.items()} == {
        key: pytest.approx(step["value"], rel=1e-5, abs=1e-7) if "unit" in step else step["value"]
        for key, step in expected.results.items()
    }
