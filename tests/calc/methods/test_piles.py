import math

import numpy as np
import pytest
from worked import case_of, run

import calc
from calc.methods.piles.lateral import BEAM

LOAM = [{"thickness": "40 m", "soil": "loam", "IL": 0.3}]


def driven(depth, layers=LOAM, **more):
    return calc.run("piles.driven", {"d": "0.3 m", "z_tip": f"{depth} m", "layers": layers, **more})


def column(result, key, unit):
    return np.array([result.value(name, unit) for name in result.results if name.startswith(f"{key}[")])


def test_a_longer_pile_in_one_soil_carries_more():
    capacities = [driven(depth).value("F_d", "kN") for depth in np.arange(3, 35, 1.3)]
    assert capacities == sorted(set(capacities))


def test_the_layers_shares_and_the_tip_make_up_the_capacity():
    result = run("piles.driven")
    assert column(result, "F_layer", "kN").sum() + result.value("F_tip", "kN") == pytest.approx(
        result.value("F_d", "kN")
    )


def test_a_pyramid_with_no_taper_is_a_square_pile():
    tapered = driven(8, [{**LOAM[0], "E": "12 MPa"}], shape="pyramid", d_top="0.3 m")
    assert tapered.value("F_d", "kN") == pytest.approx(driven(8).value("F_d", "kN"))


def test_pile_loads_balance_the_force_and_both_moments_on_skew_axes():
    places = np.array([(0, 0), (1.2, 0.1), (2.5, 0.4), (0.3, 1.1), (1.6, 1.9)])
    result = run("piles.group", piles=[{"x": f"{x} m", "y": f"{y} m"} for x, y in places])
    loads, arms = column(result, "N_pile", "kN"), places - places.mean(axis=0)
    assert [loads.sum(), *(loads @ arms)] == pytest.approx([2100, 200, 90])


def test_the_soil_pressure_balances_the_horizontal_force():
    result = run("piles.lateral", head="free")
    reaction = np.trapezoid(column(result, "sigma_z", "kPa"), column(result, "z", "m")) * result.value("b_c", "m")
    assert reaction == pytest.approx(45, rel=0.03)


def test_the_fixing_moment_stops_the_head_from_turning():
    fixed = run("piles.lateral")
    free = run("piles.lateral", head="free", M=f"{fixed.value('M_fix', 'kN*m')} kN*m")
    assert free.value("psi_head", "rad") == pytest.approx(0, abs=1e-12)
    assert free.value("y_head", "mm") == pytest.approx(fixed.value("y_head", "mm"))


def beam_series(j, derivative, z):
    value, c = 0, 1
    for k in range(10):
        power = 5 * k + j - derivative
        value += c * z**power / math.factorial(power) if power >= 0 else 0
        c *= -(5 * k + j + 1)
    return value


def test_table_30_is_its_series():
    table = BEAM["influence"]
    for name, values in table.columns.items():
        j, derivative = "ABCD".index(name[0]), int(name[-1]) - 1
        assert values == pytest.approx([beam_series(j, derivative, z) for z in table.axes[0].at], rel=1e-6, abs=1e-7)


@pytest.mark.parametrize(("tip", "nil"), [("soil", (2, 3)), ("rock", (0, 2)), ("socket", (0, 1))])
def test_table_29_meets_the_conditions_at_the_tip(tip, nil):
    table = BEAM["unit_displacements"]
    for line, z in enumerate(table.axes[0].at):
        rows = np.array([[beam_series(j, derivative, z) for j in range(4)] for derivative in nil])
        (B, A), (minus_C, _) = np.linalg.solve(rows[:, :2], -rows[:, 2:])
        printed = [table.columns[f"{tip}_{name}_0"][line] for name in "ABC"]
        assert printed == pytest.approx([A, B, -minus_C], abs=5.1e-4)


def test_grillage_moments_are_continuous_between_the_load_schemes():
    a = run("piles.grillage").value("a", "m")
    for span in (a, 2 * a):
        sides = [run("piles.grillage", L=f"{span * factor / 1.05 + 0.3} m") for factor in (0.99999, 1.00001)]
        assert sides[0].value("scheme") != sides[1].value("scheme")
        for key in ("M_sup", "M_span"):
            assert sides[0].value(key, "kN*m") == pytest.approx(sides[1].value(key, "kN*m"), rel=1e-3)


def test_a_smaller_set_means_a_stronger_pile():
    capacities = [run("piles.dynamic_test", tests=[{"e": f"{e} mm"}]).value("F_d", "kN") for e in (20, 10, 5, 2)]
    assert capacities == sorted(set(capacities))


def test_equal_soundings_need_no_safety_for_scatter():
    point = case_of("piles.sounding")[1]["points"][0]
    assert run("piles.sounding", points=[point] * 4).value("K_g", "") == pytest.approx(1)
