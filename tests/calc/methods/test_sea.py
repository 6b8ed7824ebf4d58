import math

import numpy as np
import pytest
from worked import run

import calc
from calc.methods.sea.diffraction import diffraction


def height(**inputs):
    return calc.run("sea.growth", {"W": "20 m/s", **inputs}).value("h_mean", "m")


def rising(values):
    return all(np.diff(list(values)) > 0)


def test_waves_grow_with_wind_fetch_time_and_depth():
    assert rising(height(W=f"{W} m/s", fetch="50 km") for W in (8, 15, 25, 40))
    assert rising(height(fetch=f"{D} km") for D in (1, 10, 100, 1000))
    assert rising(height(fetch="2000 km", duration=f"{t} h") for t in (1, 4, 12, 24))
    assert rising(height(fetch="200 km", depth=f"{H} m") for H in (2, 5, 10, 20, 200))


@pytest.mark.parametrize("depth", [{}, {"depth": "6 m"}])
def test_cutting_a_fetch_into_stretches_changes_nothing(depth):
    stretches = [{"length": f"{D} km", "W": "20 m/s", **depth} for D in (7, 13, 30)]
    assert height(layout="sections", sections=stretches) == pytest.approx(height(fetch="50 km", **depth))


def test_seven_equal_rays_are_one_fetch():
    assert height(layout="rays", rays=[{"fetch": "50 km"}] * 7) == pytest.approx(height(fetch="50 km"))


def test_shoaling_and_refraction_keep_the_flux_of_energy():
    result = run("sea.nearshore")
    kh = result.value("kh")
    group_speed = math.tanh(kh) * (1 + 2 * kh / math.sinh(2 * kh))
    flux = result.value("h_rel") ** 2 * group_speed * math.cos(result.value("alpha_local", "rad"))
    assert flux == pytest.approx(math.cos(math.radians(25)))


def test_each_breaking_is_shallower_than_the_last():
    for slope in (0.01, 0.015, 0.02):
        result = run("sea.surf", slope=slope)
        assert rising(-result.value(f"depth_break[{n + 1}]", "m") for n in range(round(result.value("n_break"))))


def test_the_shadow_deepens_towards_the_mole():
    factors = [diffraction(15, math.radians(90), math.radians(beta)) for beta in (-40, -10, 0, 10, 30, 60)]
    assert rising(-factor for factor in factors)
    assert factors[0] == pytest.approx(1, abs=0.05)


def test_the_median_level_is_the_mean():
    levels = [{"z": f"{z} m"} for z in (0.3, -0.2, 0.9, 0.1)]
    assert calc.run("sea.level", {"levels": levels, "p": "50 %"}).value("z_p", "m") == pytest.approx(0.275)


def test_both_readings_of_a_broken_beach_are_asked_for_together():
    with pytest.raises(calc.Refused) as refusal:
        run("sea.beach_runup", k0_above=None, k0_below=None)
    assert [fault.key for fault in refusal.value.faults] == ["k0_above", "k0_below"]
    assert "fig. 161 at m_b = 9.2" in refusal.value.faults[1].message.en
