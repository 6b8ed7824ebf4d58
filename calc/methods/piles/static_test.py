"""Capacity from static load tests (4.16)."""

from itertools import pairwise

from calc.kit import (
    Choice,
    Condition,
    Expr,
    Flag,
    Given,
    Label,
    Number,
    Point,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    interpolate,
    method,
    minimum,
)
from calc.methods.piles.capacity import BY_TEST, RESULTS, Tested, allowable_load, normative_resistance
from calc.methods.piles.figures import load_curves
from calc.methods.sources import HOUSING_GUIDE


class Reading(Given):
    pile = Label(default="1")
    load = Number("kN")
    s = Number("mm")
    failed = Flag(default=False)


class Inputs(Tested):
    direction = Choice("compression", "uplift", "horizontal", default="compression")
    readings = Rows(Reading)
    s_lim = Number("mm", need="sometimes")
    zeta = Number(default=0.2, clause="(63)")
    F_calc = Number("kN", need="optional")
    F_expected = Number("kN", need="optional")
    h = Number("m", need="sometimes")
    y_lim = Number("mm", need="optional")
    H_service = Number("kN", ge=0, need="optional")


Test = list[Reading]


@method("piles.static_test", HOUSING_GUIDE, "4.16", results=RESULTS, checks=("capacity", "sway", "load_step"))
def static_test(s: Sheet, given: Inputs) -> None:
    tests = tests_of(s, given)
    Delta = None
    if given.direction == "compression":
        Delta = s.step("Delta", minimum(given.zeta * given.s_lim, Q(40, "mm")), "mm", "(63)")
    values = [ultimate_load(s, given, test, Delta) for test in s.rows("pile_rows", tests)]
    F_n, K_g = normative_resistance(s, values, "readings")
    if given.direction == "uplift":
        short = given.h < Q(4, "m")
        m = s.step("m", 0.6 if short else 0.8, "", "(62)", because=short)
    else:
        m = s.step("m", 1, "", "(62)", because=given.direction)
    allowable_load(s, given, s.step("F_d", m * F_n / K_g, "kN", "(62)"), BY_TEST)
    check_sway(s, given, tests)
    check_load_step(s, given, tests)
    s.figure("curves_figure", lambda: load_curves([curve(test) for test in tests], values, Delta))


def tests_of(s: Sheet, given: Inputs) -> list[Test]:
    tests: dict[str, Test] = {}
    for reading in given.readings:
        tests.setdefault(str(reading.pile), []).append(reading)
    for before, after in (pair for test in tests.values() for pair in pairwise(test)):
        if not (after.load > before.load) & (after.s > before.s):
            s.refuse(after, "not_rising")
    return list(tests.values())


def curve(test: Test) -> list[Point]:
    return [(Q(0, "mm"), Q(0, "kN")), *((reading.s, reading.load) for reading in test)]


def ultimate_load(s: Sheet, given: Inputs, test: Test, Delta: Var | None) -> Var:
    last = test[-1]
    failure = last.failed if Delta is None else last.failed & ((last.s <= Q(20, "mm")) | (last.s < Delta))
    if failure:
        s.decide("rule", "failure", "4.16", because=failure)
    elif Delta is not None and last.s >= Delta:
        s.decide("rule", "settlement", "4.16", because=last.s >= Delta)
        return s.step("F_u", interpolate(Delta, curve(test)), "kN", "4.16")
    elif Delta is not None and given.has("F_calc") and last.load >= 1.5 * given.F_calc:
        s.decide("rule", "maximum", "4.16", because=last.load >= 1.5 * given.F_calc)
    elif given.direction == "horizontal" and given.has("y_lim"):
        s.decide("rule", "maximum", "4.16", because=given.direction, mark=added("lower_bound"))
    else:
        s.refuse(last, "unfinished", "4.16")
    return s.step("F_u", last.load, "kN", "4.16")


def check_sway(s: Sheet, given: Inputs, tests: list[Test]) -> None:
    if given.direction != "horizontal" or not given.has("y_lim"):
        s.skip("sway", "no_sway", "4.16")
        return
    y = s.step("y_allow", minimum(given.y_lim, Q(10, "mm")), "mm", "4.16")
    loads = [s.step("H_y", interpolate(y, curve(test)), "kN") for test in s.rows("sway_rows", tests)]
    H_allow = s.step("H_allow", minimum(loads), "kN", "4.16")
    s.check("sway", lambda: given.H_service <= H_allow, "4.16", needs="H_service")


def check_load_step(s: Sheet, given: Inputs, tests: list[Test]) -> None:
    def fine_enough() -> Condition:
        rises: list[Expr] = [test[0].load for test in tests]
        rises += [after.load - before.load for test in tests for before, after in pairwise(test)]
        return s.step("load_step", max(rises, key=lambda rise: rise.value), "kN") <= given.F_expected / 10

    if given.direction == "compression":
        s.check("load_step", fine_enough, "4.16", needs="F_expected")
    else:
        s.skip("load_step", "not_compression", "4.16")
