"""Each kind of step that the sheet records, on a small method of the tests' own."""

import math

import pytest
from sampler.beam import EXAMPLE, beam, twin

import calc
from calc.core import units
from calc.core.errors import DimensionError
from calc.core.expr import Var
from calc.kit import Q, between, interpolate, maximum, root_between, sin, sqrt


def run(**changes):
    return beam.run({**EXAMPLE, **changes})


def refusal(**changes):
    with pytest.raises(calc.Refused) as refused:
        run(**changes)
    return refused.value


def test_values_come_in_any_unit():
    result = run()
    assert result.value("M", "kN*m") == pytest.approx(10 * 6**2 / 8 + 3 * 2 + 4 * 1)
    assert result.value("M", "тс·м") == pytest.approx(55 / 9.80665)
    assert (result.value("moment[2]", "kN*m"), result.value("size"), result.value("long")) == (4, "large", True)
    with pytest.raises(units.UnitError):
        result.value("M", "kN")
    with pytest.raises(KeyError, match="Did you mean"):
        result.value("momet[2]", "kN*m")


@pytest.mark.parametrize(
    "mistake",
    [
        lambda a, t: a + t,
        lambda a, t: a + 1,
        lambda a, t: sin(a),
        lambda a, t: a <= t,
        lambda a, t: maximum(a, t),
        lambda a, t: a.at("s"),
        lambda a, t: sqrt(a) + a,
    ],
)
def test_dimensions_are_checked_as_the_tree_is_built(mistake):
    with pytest.raises(DimensionError):
        mistake(Var("a", 1, "m"), Var("t", 1, "s"))


def test_equal_means_within_a_billionth():
    x = Var("x", 0.1 + 0.2, "m")
    assert x <= Q(30, "cm") and not x > Q(30, "cm") and between(Q(0.3, "m"), x, Q(0.3, "m"))


def test_interpolation_holds_its_ends():
    assert [interpolate(Var("x", x, ""), [(0, 10), (2, 20)]).value for x in (-1, 0.5, 2, 3)] == [10, 12.5, 20, 20]


def test_a_look_up_names_its_cells_and_refuses_outside_them():
    assert run().record("k")["table"] == {
        "axes": [{"unit": "m", "at": [4, 8]}, {"unit": "kN/m", "at": [5, 20]}],
        "cells": [[1, 2], [3, 5]],
    }
    assert run().value("k") == pytest.approx(1.5 + (4 - 1.5) / 3)
    outside = refusal(L="9 m")
    assert outside.key == "L" and "table 1" in str(outside) and "L ≤ 8 m" in str(outside)


def test_a_root_is_substituted_back():
    result = run()
    x = result.value("x", "m")
    assert x**3 + 36 * x == pytest.approx(108, rel=1e-12)
    assert abs(next(step for step in result.steps if step["kind"] == "balance")["residual"]) < 1e-9


def test_a_series_and_an_integral_are_formulas():
    assert run().value("spread") == pytest.approx(sum(2 * math.exp(-n) for n in range(1, 21)))
    assert run().value("area", "kN") == pytest.approx(10 * 6 * 2 / math.pi)


def test_an_override_replaces_its_step_and_is_marked():
    assert run(k=1.1, L="9 m").record("k")["kind"] == "override"


def test_missing_readings_are_asked_for_together_with_their_arguments():
    said = str(refusal(mu=None, nu=None)).splitlines()
    assert "fig. 2 at k = 2.333" in said[0] and "fig. 3 at L = 6 m" in said[1]


def test_every_fault_of_a_case_is_found_in_one_run():
    refused = refusal(L="6", q="-1 kN/m", R=None, lenght="2 m", loads=[{"P": "1 kN"}])
    assert {fault.key for fault in refused.faults} == {"L", "q", "lenght", "loads"}


@pytest.mark.parametrize("value", [float("nan"), float("inf"), "1e400 m", 1j, [1], "6 m m m m"])
def test_only_finite_numbers_get_in(value):
    assert refusal(L=value).key == "L"


def test_a_step_with_no_real_value_refuses_the_input_behind_it():
    refused = refusal(R="0.5 kN*m")
    assert refused.key == "R" and "no finite, real value" in str(refused)


def test_checks_are_accounted_for():
    assert [run(R=R).verdict("bending") for R in ("55 kN*m", "54.99 kN*m", None)] == ["pass", "fail", "n/a"]
    assert run(R="110 kN*m").utilisation("bending") == pytest.approx(0.5)


def test_an_input_that_was_not_read_is_listed_as_unused():
    assert [item["key"] for item in run(spare="1 m").inputs if not item["used"]] == ["spare"]


def test_one_method_runs_inside_another():
    result = twin.run({"L": "12 m"})
    assert result.value("both", "kN*m") == pytest.approx(2 * 45) and result.value("half.M", "kN*m") == pytest.approx(45)
    with pytest.raises(calc.Refused, match="table 1"):
        twin.run({"L": "40 m"})


def test_a_result_is_a_table_and_a_sheet():
    result = run()
    assert result.to_frame().loc["moment[1]", "formula"] == "P[1]·a[1]"
    assert "Bending moment" in result._repr_html_()


def test_the_registry_lists_and_suggests():
    assert calc.methods()["loess.table_method"].id == "loess.table_method"
    with pytest.raises(calc.Refused, match=r"loess\.table_method") as refused:
        calc.run("loess.table", {})
    assert refused.value.key == "method"


@pytest.mark.parametrize(
    ("function", "low", "high", "root"),
    [
        (lambda x: x**3 - 2, 0, 5, 2 ** (1 / 3)),
        (lambda x: 1 - 1 / x, 1e-9, 1e16, 1),
        (lambda x: (x - 1) ** 9, 0, 3, 1),
        (lambda x: x - 1e-200, 0, 1, 1e-200),
        (lambda x: -1 if x < 0.3 else 1, 1, 0, 0.3),
        (lambda x: x, 0, 1, 0),
    ],
)
def test_a_bracketed_root_is_found_to_the_last_digits(function, low, high, root):
    assert root_between(function, low, high) == pytest.approx(root, rel=1e-14, abs=0)


def test_without_a_bracket_there_is_no_root():
    assert math.isnan(root_between(lambda x: x * x + 1, -1, 1))
