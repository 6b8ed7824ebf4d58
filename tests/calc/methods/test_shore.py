import numpy as np
import pytest
from worked import run

from calc.kit import lift
from calc.methods.shore.canal_bank import TABLES, limiting_froude


def test_table_56_follows_the_theory_that_extends_it():
    table = TABLES["Fr"]
    assert [limiting_froude(lift(k)).value for k in table.axes[0].at] == pytest.approx(table.values, abs=0.0125)


def test_pressure_falls_landwards_and_is_continuous_at_the_water_line():
    swash = [run("shore.sea_wall", position="swash", L_swash="40 m", x_wall=f"{x} m") for x in (0, 20, 40)]
    beach = [run("shore.sea_wall", position="beach", h_run="3 m", m=8, x_wall=f"{x} m") for x in (0, 12, 23)]
    pressures = [result.value("p_wall", "kPa") for result in swash + beach]
    assert pressures[0] == pytest.approx(run("shore.sea_wall").value("p_wall", "kPa"))
    assert pressures[2] == pytest.approx(pressures[3])
    assert all(np.diff(pressures) < 1e-9)


def test_a_vertical_piece_of_face_takes_the_whole_pressure_and_no_weight():
    result = run("shore.sea_wall", face=[{"dz": "2 m", "beta": "0 deg"}])
    assert result.value("P_face_x", "kN/m") == pytest.approx(2 * result.value("p", "kPa"))
    assert result.value("P_face_z", "kN/m") == 0


def test_waves_along_a_groyne_do_not_push_it_sideways():
    assert run("shore.groyne", alpha="90 deg").value("P_x", "tf") == pytest.approx(0, abs=1e-9)


def test_a_deeper_crest_takes_less_load():
    loads = [run("shore.submerged_breakwater", z1=f"{z} m").value("P_x", "tf/m") for z in (0, 0.5, 1.5, 2.5)]
    assert all(np.diff(loads) < 0)


def test_a_faster_ship_raises_a_higher_wave():
    assert all(np.diff([run("shore.canal_bank", v=f"{v} m/s").value("h_ship", "m") for v in (1, 1.5, 2)]) > 0)
