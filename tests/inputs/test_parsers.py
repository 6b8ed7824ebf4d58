import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.core import units
from calc.core.entries import BadEntry
from calc.core.registry import find_method
from calc.core.spelling import canonical_unit
from inputs.headers import Names
from inputs.numbers import decimal_marks, parse_number
from inputs.project import parse_date

many = settings(max_examples=300)
NOISE = st.text(max_size=20) | st.text("0123456789 ,.eE+-−/*()[]^мПаkN%°C²", max_size=14)


@many
@given(
    st.integers(-(10**9), 10**9),
    st.integers(0, 6),
    st.sampled_from(",."),
    st.sampled_from(["", " ", "\u00a0", "\u202f"]),
    st.sampled_from("-−–"),
    st.sampled_from(["", "m", " кПа", " 1/m", "%", " тс/м2"]),
)
def test_a_number_is_read_right_or_refused(digits, places, mark, gap, minus, unit):
    value = digits / 10**places
    typed = f"{value:_.{places}f}".replace(".", mark).replace("_", gap).replace("-", minus) + unit
    assert parse_number(typed, frozenset(mark)) == (value, unit.strip())
    with contextlib.suppress(BadEntry):
        assert parse_number(typed) == (value, unit.strip())


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1,2e4", 12000),
        ("1,2E−2", 0.012),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("0,125", 0.125),
        (",5", 0.5),
    ],
)
def test_spellings_of_numbers(typed, value):
    assert parse_number(typed) == (value, "")


@pytest.mark.parametrize("typed", ["1 2", "12 34", "1,2,3", "1-2", "1/2", "5*3", "1..2", "--1", "nan", "inf", "٣"])
def test_what_is_not_one_number(typed):
    assert parse_number(typed) is None


@pytest.mark.parametrize(
    ("typed", "others"), [("1,250", []), ("1,250", ["0.5"]), ("1,250", ["0.5", "0,5"]), ("1.250", ["0,5"])]
)
def test_thousands_or_decimals_is_never_guessed(typed, others):
    with pytest.raises(BadEntry):
        parse_number(typed, decimal_marks(others))


@many
@given(NOISE)
def test_no_text_breaks_a_parser(text):
    method = find_method("loess.table_method")
    for parse in (parse_number, parse_date, canonical_unit, Names(method.fields, method.glossary, "").find):
        with contextlib.suppress(BadEntry, units.UnitError):
            found = parse(text)
            assert parse is not canonical_unit or units.unit(found)


@many
@given(
    st.lists(
        st.tuples(st.sampled_from(sorted(units.ATOMS)), st.sampled_from([1, 2, 3, -1, -2])), min_size=1, max_size=3
    )
)
def test_a_printed_unit_reads_back(factors):
    name = units.spell(factors)
    for written in (name, units.pretty(name, "en"), units.pretty(name, "ru")):
        assert canonical_unit(written) == name


@pytest.mark.parametrize(
    ("typed", "unit"),
    [
        *[("тс/м²", "tf/m2"), ("кгс/см2", "kgf/cm2"), ("КПА", "kPa"), ("кПa", "kPa"), ("град.", "deg"), ("°С", "degC")],
        *[
            ("МПа", "MPa"),
            ("Мпа", "MPa"),
            ("кН·м", "kN*m"),
            ("kN m", "kN*m"),
            ("м/c", "m/s"),
            ("cм", "cm"),
            ("m^3", "m3"),
        ],
        *[("кв.м", "m2"), ("тс/п.м", "tf/m"), ("с⁻¹", "1/s"), ("Н", "N"), ("ч", "h"), ("М", "m")],
    ],
)
def test_spellings_of_units(typed, unit):
    assert canonical_unit(typed) == unit


@pytest.mark.parametrize("typed", ["мПа", "mPa", "mpa", "мпа", "mN", "Mm", "ft", "m/", "/m", "kN//m", "m22"])
def test_doubtful_units_are_refused(typed):
    with pytest.raises(units.UnitError):
        canonical_unit(typed)


@many
@given(st.data())
def test_a_header_finds_its_own_key(data):
    method = find_method("loess.table_method")
    key = data.draw(st.sampled_from(sorted(method.fields)))
    name = data.draw(st.sampled_from([key, *method.glossary.term(key).name]))
    name = data.draw(st.sampled_from([name, name.upper(), name.translate(str.maketrans("aceop", "асеор"))]))
    form = data.draw(st.sampled_from(["{} [кН/м]", "{}[кН/м]", "{} (кН/м)", "{}, кН/м", "{},  [ кН/м ]"]))
    assert Names(method.fields, method.glossary, "").find(form.format(name)) == (key, "кН/м")
