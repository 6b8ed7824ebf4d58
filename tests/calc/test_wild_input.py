"""Whatever is typed, a run ends in finite results or in a refusal that names an input."""

import json
import random

import pytest
from worked import METHODS, SHEETS, case_of

import calc
from calc.core.fields import Choice, Flag, Number, Rows, fields_of
from calc.core.registry import find_method

EXTREMES = (0, -1, 1e-12, 1e12, 1e300)
FACTORS = (-1, 1e-4, 0.1, 0.5, 2, 10, 1e4)


def wild_values(field, value, scaled):
    """What to try in place of one value. None leaves it out."""
    if isinstance(field, Choice):
        return [None, *field.options]
    if isinstance(field, Flag):
        return [None, True, False]
    if not isinstance(field, Number):
        return [None]
    number, _, unit = str(value or f"1 {field.unit}").partition(" ")
    return [None, *(f"{x!r} {unit}" for x in ([float(number) * k for k in FACTORS] if scaled else EXTREMES))]


def spoiled(inputs, fields, chance, scaled=False):
    """The inputs with one changed, in every way; of a table, one row."""
    for key, field in fields.items():
        value = inputs.get(key)
        yield from ({**inputs, key: wild} for wild in wild_values(field, value, scaled) if wild != value)
        if isinstance(field, Rows) and value:
            at = chance.randrange(len(value))
            for row in spoiled(value[at], fields_of(field.row), chance, scaled):
                yield {**inputs, key: [*value[:at], row, *value[at + 1 :]]}


def assert_sound(method, inputs):
    fields = find_method(method).fields
    columns = {key for field in fields.values() if isinstance(field, Rows) for key in fields_of(field.row)}
    try:
        json.dumps(calc.run(method, inputs).trail, allow_nan=False)
    except calc.Refused as refusal:
        assert refusal.key in {*fields, *columns}, inputs


@pytest.mark.parametrize("id", METHODS)
def test_every_input_as_zero_negative_tiny_huge_and_missing(id):
    method, inputs = case_of(id)
    for wild in spoiled(inputs, find_method(method).fields, random.Random(id)):
        assert_sound(method, wild)


@pytest.mark.parametrize("id", SHEETS)
def test_inputs_scaled_at_random(id):
    (method, inputs), chance = case_of(id), random.Random(id)
    choices = list(spoiled(inputs, find_method(method).fields, chance, scaled=True))
    for wild in chance.sample(choices, min(len(choices), 10 if id in METHODS else 3)):
        assert_sound(method, wild)
