import math

import numpy as np
import pytest
from worked import run

import calc

WAVE = {"depth": "14 m", "h": "4 m", "lam": "60 m"}


def pile(**changes):
    return calc.run("obstacles.vertical", {**WAVE, "d": "1 m", **changes})


def bar(x1, y1, z1, x2, y2, z2):
    ends = zip(("x1", "y1", "z1", "x2", "y2", "z2"), (x1, y1, z1, x2, y2, z2), strict=True)
    return {"d": "1 m", **{key: f"{value} m" for key, value in ends}}


def test_a_low_wave_gives_the_inertia_load_of_linear_theory():
    expected = math.pi / 4 * 0.001 * math.tanh(2 * math.pi * 14 / 60)
    assert pile(h="0.001 m").value("Q_m", "tf") == pytest.approx(expected, rel=1e-3)


def test_the_load_grows_with_the_wave_and_the_diameter():
    assert all(np.diff([pile(h=f"{h} m").value("Q_m", "tf") for h in (1, 2, 4, 5)]) > 0)
    assert all(np.diff([pile(d=f"{d} m").value("Q_m", "tf") for d in (0.3, 1, 3, 8)]) > 0)


def test_the_diagram_adds_up_to_the_load_and_acts_where_it_does():
    result = pile()
    assert result.value("Q_diag", "tf") == pytest.approx(result.value("Q_m", "tf"), rel=2e-3)
    assert result.value("z_diag", "m") == pytest.approx(result.value("z_Q", "m"), rel=2e-3)


def test_a_partial_pile_that_clears_the_crest_is_a_whole_one():
    assert pile(z_top="-9 m").value("Q_m", "tf") == pytest.approx(pile().value("Q_m", "tf"), rel=2e-3)


def test_a_frame_of_one_bar_is_that_member():
    column = calc.run("obstacles.frame", {**WAVE, "members": [bar(0, 0, -9, 0, 0, 14)]})
    assert column.value("Q_x", "tf") == pytest.approx(pile().value("Q_m", "tf"), rel=1e-3)
    assert column.value("M_0", "tf*m") == pytest.approx(pile().value("M_bed", "tf*m"), rel=0.01)
    member = calc.run("obstacles.horizontal", {**WAVE, "d": "1 m", "z": "4 m"})
    beam = calc.run("obstacles.frame", {**WAVE, "members": [bar(0, 0, 4, 0, 1, 4)], "x_rel": member.value("x_2")})
    assert beam.value("P_z", "tf") == pytest.approx(member.value("P_z2", "tf/m"))


def test_beyond_the_theory_one_run_asks_for_all_the_readings_that_it_can():
    with pytest.raises(calc.Refused) as refusal:
        pile(lam="160 m")
    assert [fault.key for fault in refusal.value.faults] == ["alpha_i", "alpha_c", "delta_i", "delta_c", "zr_i", "zr_c"]


@pytest.mark.parametrize("scheme", ["cantilever", "fixed", "pinned"])
def test_a_small_axial_force_leaves_the_stiffness_of_the_table(scheme):
    result = run("obstacles.dynamic", scheme=scheme, n_legs=4, I="2 m4", I_p=None, N_axial="0.1 tf")
    assert result.value("eta_N") == pytest.approx(1, abs=1e-3)


def test_the_running_sums_are_the_double_sum():
    result = run("obstacles.dynamic")
    z, X = (
        np.array([result.value(key, "m") for key in result.results if key.startswith(f"{name}[")])
        for name in ("z_pt", "X")
    )
    z, X = z[(z > 0) & (z < 60)], X[(z > 0) & (z < 60)]
    G = np.exp(-(z[:, None] + z + abs(z[:, None] - z)) * result.value("Omega_1", "rad/s") ** 2 / 9.80665)
    assert result.value("v_sum", "m") == pytest.approx(math.sqrt(X @ G @ X))
