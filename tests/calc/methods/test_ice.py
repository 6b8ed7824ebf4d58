import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from worked import run

import calc
from calc.kit import lift
from calc.methods.ice.conduction import mean_warming, surface_warming


def warnings(result):
    return " ".join(step["text"]["en"] for step in result.steps if step["kind"] == "warning")


def refused(id, **changes):
    with pytest.raises(calc.Refused) as refusal:
        run(id, **changes)
    return refusal.value.key


@given(st.floats(0.3, 2), st.floats(0.05, 0.5))
def test_thicker_ice_loads_a_pier_more(thickness, extra):
    thin, thick = (run("ice.vertical", h_max=f"{h} m").value("P", "tf") for h in (thickness, thickness + extra))
    assert thick > thin


@given(st.floats(1, 1e6))
def test_no_field_loads_a_pier_beyond_cutting_the_ice(area):
    result = run("ice.vertical", area=f"{area} m2")
    assert result.value("P", "tf") == pytest.approx(min(result.value(key, "tf") for key in ("P_1", "P_2")))


@pytest.mark.parametrize(("spacing", "regime"), [(61, "pier"), (60, "row"), (6 / 0.9, "row"), (6.6, "wall")])
def test_a_row_keeps_its_limits(spacing, regime):
    assert run("p58-ex37", spacing=f"{spacing!r} m").value("regime") == regime


def test_a_softer_pier_takes_less():
    stiff, soft = (run("p58-ex38", n_piles=count).value("P", "tf") for count in (36, 9))
    assert soft < stiff


@pytest.mark.parametrize(("salinity", "strength"), [(0.99, 75), (1, 65), (2.5, 65), (3, 50), (6, 50)])
def test_salinity_picks_the_row_of_strength(salinity, strength):
    result = run("ice.vertical", t_air="-3 degC", salinity=salinity)
    assert result.value("R_c", "tf/m2") == pytest.approx(strength)
    assert ("marks" in result.record("R_c")) == (salinity == 2.5)


def test_a_tested_strength_lifts_the_limits_of_the_table():
    assert run("ice.vertical", t_air=None, salinity=9, R_c="60 tf/m2").value("R_f", "tf/m2") == pytest.approx(30)


@pytest.mark.parametrize(
    ("id", "changes", "key"),
    [
        ("ice.vertical", {"salinity": 7}, "salinity"),
        ("ice.vertical", {"water_salinity": 35, "ice_age": 1}, "water_salinity"),
        ("ice.vertical", {"water_salinity": 35}, "ice_age"),
        ("ice.vertical", {"area": None}, "area"),
        ("p58-ex37", {"spacing": "5 m"}, "spacing"),
        ("p58-ex38", {"pile_length": None}, "k_y"),
        ("ice.sloping", {"beta": "82 deg"}, "beta_icing"),
        ("ice.thermal", {"periods": [{"t_start": "-1 degC", "rate": "4 degC/h", "wind": "5 m/s"}]}, "periods"),
        ("ice.thermal", {"h_max": "20 m"}, "periods"),
        ("ice.jam", {"h_jam": None, "depth": None}, "depth"),
        ("ice.frozen_cover", {"bare_ice": True}, "bare_ice"),
        ("ice.frozen_cover", {"t_air": "1 degC"}, "t_air"),
        ("ice.frozen_cover", {"t_air": "-30 degC", "R_t_yield": "110 tf/m2"}, "t_air"),
        ("p58-ex43", {"side_a": None}, "d"),
        ("p58-ex43", {"side_a": "30 m"}, "side_a"),
    ],
)
def test_refusals_name_their_input(id, changes, key):
    assert refused(id, **changes) == key


@pytest.mark.parametrize(
    ("id", "changes", "words"),
    [
        ("ice-inclined-pier-steep", {}, "steeper than 80"),
        ("ice-stopped-reservoir", {"v_water": "1 m/s"}, "taken as zero"),
        ("ice-thermal-bare", {}, "bare ice"),
        ("p58-sup13-thermal", {}, "screening"),
        ("p58-sup13-frozen", {}, "screening"),
        ("ice-jam-wall", {}, "not computed"),
        ("ice-frozen-cluster", {}, "pier of its own"),
    ],
)
def test_the_sheet_warns(id, changes, words):
    assert words in warnings(run(id, **changes))


@pytest.mark.parametrize(("eta", "Fo"), [(0.83, 0.02), (0.95, 0.002), (0.6, 0.15)])
def test_the_series_solve_the_heat_equation(eta, Fo):
    cells = 200
    steps = int(Fo * cells**2 / 0.4) + 1
    dt, warming = Fo / steps, np.zeros(cells + 1)
    for step in range(1, steps + 1):
        rate = np.diff(warming, 2) * cells**2
        warming[1:-1] += dt * rate
        warming[-1] = step * dt
    top = round(eta * cells)
    mean_rate = (rate[: top - 1].sum() + rate[top - 1] / 2) / top
    assert surface_warming(lift(eta), lift(Fo)).value == pytest.approx(warming[top] / Fo, rel=5e-3)
    assert mean_warming(lift(eta), lift(Fo)).value == pytest.approx(2 * mean_rate, rel=5e-3)


def test_snow_shields_the_ice_down_to_the_elastic_pressure():
    def pressure(snow):
        period = {"t_start": "-25 degC", "rate": "2 degC/h", "wind": "5 m/s", "snow": f"{snow} m"}
        return run("ice.thermal", periods=[period]).value("p[1]", "tf/m2")

    assert pressure(0) > pressure(0.1) > pressure(0.3) > pressure(2) == pytest.approx(5, abs=1e-3)


def test_an_observed_jam_is_not_held_to_the_depth():
    assert run("ice-jam-wall", jam_measured=True).verdict("jam_thickness") == "n/a"


@pytest.mark.parametrize(("t_air", "stress"), [(-2, 70), (-2.5, 80), (-10, 80), (-10.5, 100), (-20, 100)])
def test_a_falling_level_takes_the_stronger_band(t_air, stress):
    result = run("ice.frozen_cover", estimate=True, t_air=f"{t_air} degC")
    assert result.value("R_t_yield", "tf/m2") == pytest.approx(stress)


def test_tested_yield_stresses_lift_the_limit_of_the_table():
    result = run("ice.frozen_cover", t_air="-30 degC", R_t_yield="110 tf/m2", R_c_yield="300 tf/m2")
    assert result.value("R_t_relaxed", "tf/m2") == pytest.approx(110 * result.value("relax"))
