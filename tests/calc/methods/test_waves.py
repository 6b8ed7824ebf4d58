import math

import numpy as np
import pytest
from worked import run

import calc

DEEP = {"h": "3 m", "wavelength": "40 m", "H_d": "24 m"}
SHALLOW = {"h": "3 m", "wavelength": "60 m", "H_d": "12 m"}


def wall(base, **changes):
    return calc.run("waves.vertical_wall", {**base, **changes})


@pytest.mark.parametrize("base", [DEEP, SHALLOW])
def test_a_higher_wave_pushes_and_pulls_harder(base):
    results = [wall(base, h=f"{h} m") for h in (0.5, 1, 2, 3)]
    assert all(np.diff([result.value("Fx_crest", "tf/m") for result in results]) > 0)
    assert all(np.diff([result.value("Fx_trough", "tf/m") for result in results]) < 0)


def test_a_low_wave_tends_to_linear_theory():
    result = wall(SHALLOW, h="0.001 m")
    assert result.value("k5") == pytest.approx(1.05 / math.cosh(2 * math.pi * 12 / 60), rel=1e-3)
    assert result.value("k9") == pytest.approx(result.value("k5"), rel=1e-3)


def test_the_two_pressure_formulas_meet_where_the_zones_do():
    levels = [{"z": "2 m"}]
    sides = [wall(DEEP, h="1 m", H_d=f"{H} m", levels=levels) for H in (19.99, 20.01)]
    assert [side.value("regime") for side in sides] == ["standing_shallow", "standing_deep"]
    assert sides[0].value("p_level_peak[1]", "kPa") == pytest.approx(sides[1].value("p_level_peak[1]", "kPa"), rel=0.01)


@pytest.mark.parametrize("k_B", [0, 0.35, 1])
def test_the_envelope_covers_any_reading_of_the_berm_chart(k_B):
    envelope, read = wall(SHALLOW, H_c="8 m"), wall(SHALLOW, H_c="8 m", k_B=k_B)
    for key in ("Fx_crest", "Fx_trough"):
        assert read.value(key, "tf/m") / envelope.value(key, "tf/m") <= 1.01


def test_strips_that_cover_the_wall_carry_its_load():
    strips = [{"z_top": f"{top} m", "z_bottom": f"{bottom} m"} for top, bottom in ((-9, -1), (-1, 5), (5, 24))]
    result = wall(DEEP, parts=strips)
    assert sum(result.value(f"F_part_wall[{n}]", "tf/m") for n in (1, 2, 3)) == pytest.approx(
        result.value("Fx_crest", "tf/m")
    )


def test_a_face_at_45_degrees_is_pressed_down_as_hard_as_back():
    result = run("waves.steep_wall", faces=[{"z_bottom": "20 m", "angle": "45 deg"}])
    assert result.value("Fv_crest", "tf/m") == pytest.approx(result.value("Fx_crest", "tf/m"))


def test_the_centres_of_the_two_modes_are_conjugate():
    result = run("waves.wall_impact")
    assert result.value("r1", "m") * result.value("r2", "m") == pytest.approx(308.6 * 9.81 / 206)


def test_armour_obeys_froude_scaling():
    model, full = run("waves.slope_armour"), run("waves.slope_armour", h="6 m", wavelength="90 m")
    assert full.value("G", "tf") == pytest.approx(8 * model.value("G", "tf"))


def test_all_six_readings_are_asked_for_at_once_beyond_the_estimate():
    with pytest.raises(calc.Refused) as refusal:
        wall(SHALLOW, h="6 m")
    assert [fault.key for fault in refusal.value.faults] == ["k2", "k3", "k4", "k5", "k8", "k9"]
