import math

import numpy as np
import pytest
from worked import run

STIFFENING = [(0.1, 12), (0.2, 30), (0.26, 70), (0.29, 140)]
BUCKLING = [(0.1, 60), (0.2, 80), (0.35, 55), (0.45, 120)]
K_SYSTEM = 1 / (1 / 3000 + 1 / 5000)


def berthing(points=STIFFENING, **changes):
    return run("ships.berthing", curve=[{"delta": f"{delta} m", "H": f"{H} tf"} for delta, H in points], **changes)


def column(result, key, unit):
    return np.array([result.value(name, unit) for name in result.results if name.startswith(f"{key}[")])


def test_wind_and_current_forces_go_as_the_square_of_the_speed():
    once, twice = run("ships.forces"), run("ships.forces", W_x="40 m/s", W_y="24 m/s", u_x="0.6 m/s")
    for key in ("R_x", "R_y"):
        assert twice.value(key, "tf") == pytest.approx(4 * once.value(key, "tf"))


def test_a_shed_shields_less_as_it_stands_further_back():
    forces = [run("ships.forces", l_gap=f"{gap} m").value("R_x", "tf") for gap in (10, 15, 30, 100, 1e9)]
    assert forces == sorted(set(forces))
    assert forces[-1] == pytest.approx(run("ships.forces", H_screen=None).value("R_x", "tf"))


def test_supports_share_the_whole_force_by_their_stiffness():
    stiffness = np.random.default_rng(1).uniform(200, 3000, 5)
    loads = column(run("ships.moored_pressure", supports=[{"k": f"{k} tf/m"} for k in stiffness]), "H_support", "tf")
    assert loads == pytest.approx(1.1 * 54 * stiffness / stiffness.sum())


@pytest.mark.parametrize("points", [STIFFENING, BUCKLING])
@pytest.mark.parametrize("n", [1, 3])
def test_the_work_of_fenders_berth_and_hull_is_the_energy_of_the_ship(points, n):
    for speed in np.random.default_rng(n).uniform(0.02, 0.16, 8) * math.sqrt(n):
        result = berthing(points, v=f"{speed} m/s", n_fenders=n)
        stop = result.value("delta_f", "m")
        travel = np.union1d(np.linspace(0, stop, 50), [delta for delta, _ in points if delta < stop])
        force = n * np.interp(travel, *zip((0, 0), *points, strict=True))
        whole = travel + force / K_SYSTEM
        assert np.trapezoid(force, whole) == pytest.approx(result.value("E_ship", "tf*m"))
        assert [result.value("H_x", "tf"), result.value("delta_x", "m")] == pytest.approx([force.max(), whole[-1]])


def test_a_linear_fender_is_one_more_spring_in_series():
    result = berthing([(0.5, 200), (1, 400)])
    stiffness = 1 / (1 / 400 + 1 / K_SYSTEM)
    assert result.value("H_x", "tf") == pytest.approx(math.sqrt(2 * stiffness * result.value("E_ship", "tf*m")))


def test_a_curve_of_energies_is_the_same_fender():
    by_travel = berthing()
    energies = column(by_travel, "E", "tf*m")
    curve = [{"E": f"{E} tf*m", "H": f"{H} tf"} for E, (_, H) in zip(energies, STIFFENING, strict=True)]
    for key, unit in (("H_x", "tf"), ("delta_f", "m"), ("v_allow", "m/s")):
        assert run("ships.berthing", curve=curve).value(key, unit) == pytest.approx(by_travel.value(key, unit))


def test_a_softer_berth_takes_a_smaller_load():
    loads = [berthing(k_berth=f"{k} tf/m").value("H_x", "tf") for k in (100, 300, 1000, 3000, 30000)]
    assert loads == sorted(set(loads))


@pytest.mark.parametrize("points", [STIFFENING, BUCKLING])
def test_the_allowable_speed_just_brings_the_load_to_its_limit(points):
    for limit in (10, 45, 75, 100):
        given = {"H_berth": f"{limit} tf", "q_hull": "500 tf/m"}
        speed = berthing(points, **given).value("v_allow", "m/s")
        assert berthing(points, **given, v=f"{speed} m/s").value("H_x", "tf") == pytest.approx(limit)


def test_a_blow_further_from_the_centre_of_gravity_is_softer():
    factors = [
        run("ships-berthing-shoulder", l_phi=f"{lever} m").value("nu", "") for lever in (0, 1e-4, 10, 25, 50, 80)
    ]
    assert factors == sorted(set(factors), reverse=True)
    assert factors[0] == pytest.approx(factors[1])


def test_the_working_bollards_balance_the_force_across_the_ship():
    rng = np.random.default_rng(2)
    for alpha, beta, length in rng.uniform((10, 0, 60), (90, 60, 340), (10, 3)):
        result = run("ships.mooring", alpha=f"{alpha} deg", beta=f"{beta} deg", L_ship=f"{length} m")
        parts = [result.value(f"N_{axis}", "tf") for axis in "xyz"]
        assert result.value("n_work", "") * parts[0] == pytest.approx(77)
        assert math.hypot(*parts) == pytest.approx(result.value("N_line", "tf"))


def test_the_limiting_wave_just_closes_the_fender():
    wave = {"tau": "7 s", "eta_rel": -0.5, "a_rel": 0.7}
    height = run("ships.wave_motion", waves=[wave]).value("h_fender[1]", "m")
    result = run("ships.wave_motion", waves=[{**wave, "h_mean": f"{height} m"}])
    assert [result.value("delta_x[1]", "m"), result.utilisation("safe_stay")] == pytest.approx([0.4, 1])


def test_si_and_tonnes_give_the_same_answer():
    other = run("ships.forces", W_x="72 km/h", F_x="2.8e7 cm2", u_x="30 cm/s")
    assert other.value("R_x", "kN") == pytest.approx(9.80665 * run("ships.forces").value("R_x", "tf"))
    curve = [{"delta": f"{1000 * delta} mm", "H": f"{9.80665 * H} kN"} for delta, H in STIFFENING]
    si = run("ships.berthing", D=f"{16000 * 9.80665} kN", k_berth=f"{3000 * 9.80665} kN/m", curve=curve)
    assert si.value("H_x", "kN") == pytest.approx(9.80665 * berthing().value("H_x", "tf"))
