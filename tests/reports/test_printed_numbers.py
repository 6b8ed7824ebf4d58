"""What is printed is what was computed, and the printed numbers work: every line is read back and redone."""

import math
import operator
import random
from itertools import pairwise

import pytest
from calculator import RELATIONS, quantity, split, tokens_of, work
from worked import SHEETS, trail_of

from calc.core import functions, units
from calc.core.expr import Q, Var, lift
from calc.core.tree import walk
from calc.kit import PI, cos, deg, integral, series, sin, sqrt, tan
from reports.maths import numbers
from reports.maths.breaking import break_lines
from reports.maths.html import HtmlMaths
from reports.maths.measure import measure
from reports.maths.nodes import plain
from reports.maths.working import Working
from reports.style import Style

STYLES = [Style("ru", "si"), Style("en", "tf")]
WIDTH = 34
HOLDS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "≠": operator.ne}


def printed(run, style, width=WIDTH):
    return tokens_of(HtmlMaths(link=str).lines(run, width), style.lang)


def agrees(redone, shown):
    return abs(redone - shown) <= (1e-3 * abs(shown) or 1e-3)


def has_symbols(tokens):
    return any(token[0] == "symbol" for token in tokens if isinstance(token, tuple))


def redo(sides, empirical=False):
    """Work `symbols = numbers = result = result in other units`, and return that result in SI."""
    numeric = [side for side in sides if not has_symbols(side)]
    for side, following in pairwise(numeric):
        if quantity(following) is None:
            continue
        number, size, unit = quantity(following)
        known = quantity(side)
        if known and (known[2] or unit == "%"):
            assert abs(known[0] * known[1] - number * size) <= 1.1e-3 * abs(number * size), sides
        else:
            assert agrees(work(side) / (size if unit == "°" and not empirical else 1), number), sides
    number, size, _ = quantity(numeric[-1])
    return number * size


def check_step(working, record, exact, width=WIDTH):
    sides, _ = split(printed(working.equation(record)[0], working.style, width), "=")
    value = exact[record["id"]]
    result = redo(sides, record.get("empirical"))
    largest = max((abs(exact[node["ref"]]) for node in walk(record["expr"]) if "ref" in node), default=0)
    assert result == pytest.approx(value, rel=5.1e-4, abs=0 if result else 1e-6 * max(largest, 1)), sides

    # The symbols, with the unrounded values, give the unrounded result. A Σ over rows is redone in numbers alone.
    taken_in = {}
    for node in (node for node in walk(record["expr"]) if "ref" in node):
        taken_in.setdefault(node["ref"], set()).add(node.get("in", ""))
    folded = set(taken_in) - {token[1] for token in sides[1] if isinstance(token, tuple)}
    if has_symbols(sides[1]) and not folded and result and all(len(names) == 1 for names in taken_in.values()):
        symbols = {id: exact[id] / units.unit(*names).size for id, names in taken_in.items()}
        scale = units.unit(record["unit"]).size if record.get("empirical") else 1
        assert work(sides[1], symbols) * scale == pytest.approx(value, rel=1e-5), sides


def check_condition(working, tree):
    if tree["op"] in ("and", "or"):
        for part in tree["args"]:
            check_condition(working, part)
    elif tree["op"] not in ("is", "eq"):
        sides, signs = split(printed(working.condition(tree)[0], working.style), RELATIONS[1:])
        left, right = (redo(split(side, "=")[0]) for side in sides)
        assert HOLDS[signs[0]](left, right), sides


def exact_values(case):
    records = (record for record in case["inputs"] + case["steps"] if "unit" in record)
    return {record["id"]: record["value"] * units.unit(record["unit"]).size for record in records}


@pytest.mark.parametrize("id", SHEETS)
def test_every_line_of_every_example_can_be_redone(id):
    case = trail_of(id)
    exact = exact_values(case)
    for style in STYLES:
        working = Working(case, style)
        for record in case["inputs"] + case["steps"]:
            if "expr" in record and "unit" in record:
                check_step(working, record, exact)
            elif record.get("kind") == "balance":
                sides = [redo(split(printed(run, style), "=")[0]) for run in working.balance(record)[0]]
                assert sides[0] == pytest.approx(sides[-1], rel=1.1e-3)
            elif "expr" in record:
                check_condition(working, record["expr"])
            for field in ("because", "within"):
                if field in record:
                    check_condition(working, record[field])


def sheet_of(formula, unit, given):
    """A case of one step. `given` is {key: (value, unit)}; the values count as computed, so they are rounded."""
    expr = formula(**{key: Var(key, *amount) for key, amount in given.items()})
    amounts = {**given, "y": (expr.si / units.unit(unit).size, unit)}
    steps = [
        {"kind": "found", "id": key, "term": key, "value": value, "unit": name}
        for key, (value, name) in amounts.items()
    ]
    steps[-1] |= {"kind": "formula", "expr": expr.tree}
    terms = {key: {"symbol": {"en": key, "ru": key}} for key in amounts}
    return {"inputs": [], "steps": steps, "terms": terms}


def line_of(formula, unit="", style=Style("en"), **given):  # noqa: B008
    case = sheet_of(
        formula, unit, {key: item if isinstance(item, tuple) else (item, "") for key, item in given.items()}
    )
    working = Working(case, style)
    check_step(working, case["steps"][-1], exact_values(case))
    return " | ".join(
        plain(run).replace("\u2009", "").replace("\u00a0", " ") for run in working.equation(case["steps"][-1]) if run
    )


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (lambda a, b, c: a * (b + c), "y = a·(b + c) = 5·(3 + 2) = 25"),
        (lambda a, b, c: a - (b - c), "y = a − (b − c) = 5 − (3 − 2) = 4"),
        (lambda a, b, c: a / (b * c), "y = (a)/(b·c) = (5)/(3·2) = 0.8333"),
        (lambda a, b, c: (-b) ** 2, "y = (−b)^2 = (−3)^2 = 9"),
        (lambda a, b, c: -(b**2), "y = −b^2 = −3^2 = −9"),
        (lambda a, b, c: a - lift(-2), "y = a − (−2) = 5 − (−2) = 7"),
        (lambda a, b, c: (c**b) ** c, "y = (c^b)^c = (2^3)^2 = 64"),
        (lambda a, b, c: c ** (b**c), "y = c^b^c = 2^3^2 = 512"),
        (lambda a, b, c: c ** (a / (b * c)), "y = c^a/(b·c) = 2^5/(3·2) = 1.782"),
        (lambda a, b, c: a * cos(deg(90)), "y = a·cos90° = 5·cos90° = 0"),
        (lambda a, b, c: series("n", lambda n: a / n**2, 1, 3), "y = ∑[n=1…3] (a)/(n^2) = ∑[n=1…3] (5)/(n^2) = 6.806"),
        (lambda a, b, c: integral("t", lambda t: a * t, 0, c), "y = ∫[0…c] a·tdt = ∫[0…2] 5·tdt = 10"),
    ],
)
def test_brackets_stand_where_they_are_needed(formula, expected):
    assert line_of(formula, a=5, b=3, c=2) == expected


def test_a_negative_operand_is_bracketed():
    assert line_of(lambda a, b: a**2 - b, a=-3, b=-2) == "y = a^2 − b = (−3)^2 − (−2) = 11"


def test_angles_are_in_degrees_and_russian_has_its_own_notation():
    line = line_of(lambda a: functions.maximum(tan(deg(45) - a / 2) ** 2, 0.1), style=Style("ru"), a=(30.5, "deg"))
    assert line == "y = max(tg^2(45° − (a)/(2)); 0,1) = max(tg^2(45° − (30,5°)/(2)); 0,1) = 0,3267"


def test_operands_gain_digits_where_a_difference_cancels():
    assert line_of(lambda a, b: a - b, a=1000.123456, b=1000.111111) == "y = a − b = 1000.12346 − 1000.11111 = 0.01234"


def test_a_conversion_is_in_sight():
    line = line_of(lambda a, b: a * b, "kN", a=(2, "MPa"), b=(3, "m2"))
    assert line == "y = a·b = 2000·3 = 6000 kN | a = 2 MPa = 2000 kPa"
    assert line_of(lambda a: sqrt(a), "mm", a=(4, "m2")) == "y = √(a) = √(4) = 2 m = 2000 mm"
    assert line_of(lambda a: a - Q(5, "cm"), "cm", a=(14, "cm")) == "y = a − 5 cm = 14 − 5 = 9 cm"


@pytest.mark.parametrize(
    ("ratio", "failed", "shown"), [(1.0004, True, "1.001"), (0.9996, False, "1.000"), (1 + 1e-10, False, "1.000")]
)
def test_rounding_never_hides_a_failure(ratio, failed, shown):
    assert numbers.utilisation(ratio, failed, "en") == shown


def test_a_narrow_failure_shows_in_its_numbers():
    case = sheet_of(lambda a, b: a, "kN", {"a": (100.004, "kN"), "b": (100.001, "kN")})
    condition = Var("a", 100.004, "kN") <= Var("b", 100.001, "kN")
    assert (
        plain(Working(case, Style("en")).condition(condition.tree)[0]).replace("\u00a0", " ")
        == "a = 100.004 kN > b = 100.001 kN"
    )


def random_formula(chance, given, depth):
    if depth == 0 or chance.random() < 0.1:
        kind = chance.random()
        if kind < 0.2:
            return lift(chance.choice([2, 3, 0.5, -2, 1.5e-5, 12]))
        if kind < 0.3:
            return chance.choice([sin, cos, tan])(given["g"] / chance.choice([1, 2]))
        return given["p"] / given["q"] if kind < 0.4 else PI if kind < 0.43 else given[chance.choice("abcd")]
    left, right = (random_formula(chance, given, depth - 1) for _ in range(2))
    binary = [operator.add, operator.sub, operator.mul, operator.truediv] * 3 + [functions.maximum, functions.minimum]
    unary = [operator.neg, abs, sqrt, functions.ln, functions.atan, functions.tanh, lambda x: functions.root(x, 3)]
    unary += [
        lambda x: x**2,
        lambda x: x**-0.5,
        lambda x: abs(x) ** functions.tanh(right),
        lambda x: sin(functions.atan(x)) ** 2,
    ]
    return chance.choice(binary)(left, right) if chance.random() < 0.7 else chance.choice(unary)(left)


@pytest.mark.parametrize("seed", range(12))
def test_random_formulas_can_be_redone_and_fit_their_lines(seed):
    chance, tried = random.Random(seed), 0
    while tried < 50:
        given = {key: (chance.uniform(-1, 1) * 10 ** chance.uniform(-5, 8), "") for key in "ab"}
        given["c"] = (chance.uniform(-9, 9), "")
        given["d"] = (given["c"][0] * (1 + 10 ** chance.uniform(-6, -2)), "")
        given |= {
            "g": (chance.uniform(-80, 80), "deg"),
            "p": (chance.uniform(1, 99), "MPa"),
            "q": (chance.uniform(1, 99), "tf/m2"),
        }
        case = sheet_of(lambda **known: random_formula(chance, known, chance.randint(1, 5)), "", given)
        record = case["steps"][-1]
        if math.isfinite(record["value"]) and 1e-9 < abs(record["value"]) < 1e30:
            tried += 1
            working = Working(case, chance.choice(STYLES))
            check_step(working, record, exact_values(case))
            lines = break_lines(working.equation(record)[0], WIDTH)
            assert [plain(line) for line in lines if measure(line).width > WIDTH] == []
