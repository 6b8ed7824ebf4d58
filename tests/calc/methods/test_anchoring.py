import math

import numpy as np
import pytest
from worked import run

import calc

CHAIN = {"H_1": "10 tf", "R_x": "25 tf", "q": "0.034 tf/m", "zeta": "14.4 m"}
SINKER = {"zeta": "19.4 m", "G": "12 tf", "S_upper": "12.5 m", "q_low": "0.05 tf/m"}
SCHEMES = {
    "long": {},
    "short": {"S_chain": "80 m"},
    "long_sinker": SINKER,
    "short_sinker": {**SINKER, "S_chain": "62.5 m"},
    "sloping": {"bed": "sloping", "bed_slope": 0.1, "solution": "exact"},
    "steep_shore": {"bed": "steep_shore", "zeta": "3 m", "S_chain": "70 m", "q": "0.111 tf/m"},
}
NODES, WEIGHTS = np.polynomial.legendre.leggauss(60)


def chain(**changes):
    return calc.run("anchoring.chain", {**CHAIN, **changes})


def walk(H, V, q, length):
    """Along a chain from a point where it pulls down with V: the run, the drop, and V at the other end."""
    vertical = V - q * length * (NODES + 1) / 2
    ds = WEIGHTS * length / 2 / np.hypot(H, vertical)
    return np.array([H * ds.sum(), vertical @ ds, V - q * length])


def integrated(result, state):
    """The same from the hawse to the end of the suspended chain, by equilibrium alone."""
    H, V = (result.value(f"{key}{state}", "tf") for key in ("H_", "V_A"))
    q, S = result.value("q", "tf/m"), result.value(f"S_{state}", "m")
    if not result.value(f"regime_{state}").endswith("sinker"):
        return walk(H, V, q, S)
    length = result.value("S_upper", "m")
    upper = walk(H, V, q, length)
    lower = walk(H, upper[2] - result.value("G", "tf"), result.value("q_low", "tf/m"), S - length)
    return np.append(upper[:2] + lower[:2], lower[2])


@pytest.mark.parametrize("regime", SCHEMES)
def test_integrating_from_the_hawse_reaches_the_anchor(regime):
    result = chain(**SCHEMES[regime])
    assert result.value("regime_2") == regime
    for state in "12":
        eta, drop, V_B = result.value(f"eta_{state}", "m"), result.value("zeta", "m"), result.value(f"V_B{state}", "tf")
        if regime == "sloping":
            drop += 0.1 * (eta - (result.value("x", "m") if state == "2" else 0))
        sign = -1 if regime == "steep_shore" else 1
        assert integrated(result, state) == pytest.approx([eta, sign * drop, sign * V_B], abs=1e-7)
        assert result.value(f"T_A{state}", "tf") == pytest.approx(
            math.hypot(result.value(f"H_{state}", "tf"), result.value(f"V_A{state}", "tf"))
        )


def test_a_chain_on_any_slope_keeps_its_length_and_lands_on_the_bed():
    rng = np.random.default_rng(1)
    for slope, load in zip(rng.uniform(-0.6, 0.6, 20), rng.uniform(1, 60, 20), strict=True):
        result = chain(bed="sloping", bed_slope=float(slope), R_x=f"{load} tf", solution="exact")
        (run_1, drop_1, _), (run_2, drop_2, _) = (integrated(result, state) for state in "12")
        along = run_2 - result.value("x", "m") - run_1
        lifted = result.value("S_2", "m") - result.value("S_1", "m")
        assert [drop_2 - drop_1, lifted] == pytest.approx([slope * along, math.hypot(1, slope) * along], abs=1e-6)


@pytest.mark.parametrize("regime", SCHEMES)
def test_a_chain_stiffens_as_it_is_pulled(regime):
    shifts = np.array([chain(**SCHEMES[regime], R_x=f"{load} tf").value("x", "m") for load in range(0, 50, 7)])
    assert shifts[0] == pytest.approx(0, abs=1e-7)
    assert (np.diff(shifts) > 0).all() and (np.diff(shifts, 2) < 0).all()


@pytest.mark.parametrize("regime", ["long", "long_sinker"])
def test_nothing_jumps_as_the_last_link_leaves_the_bed(regime):
    S = chain(**SCHEMES[regime]).value("S_2", "m")
    short, long = (chain(**SCHEMES[regime], S_chain=f"{S * factor} m") for factor in (0.999999, 1.000001))
    assert short.value("regime_2") != long.value("regime_2")
    for key, unit in (("x", "m"), ("T_A2", "tf"), ("V_B2", "tf")):
        assert short.value(key, unit) == pytest.approx(long.value(key, unit), abs=1e-4)


def test_a_weightless_sinker_changes_nothing():
    for length in ("80 m", "300 m"):
        plain, laden = chain(S_chain=length), chain(S_chain=length, G="1e-8 tf", S_upper="20 m")
        for key, unit in (("x", "m"), ("T_A2", "tf"), ("eta_2", "m")):
            assert laden.value(key, unit) == pytest.approx(plain.value(key, unit))


def test_the_rear_chain_gives_back_what_the_front_one_takes():
    both = chain(two_sided=True, q_rear="0.05 tf/m", zeta_rear="11 m", solution="exact")
    H_rear = both.value("H_rear", "tf")
    assert both.value("H_2", "tf") - H_rear == pytest.approx(25)
    rear = chain(H_1=f"{H_rear} tf", R_x=f"{10 - H_rear} tf", q="0.05 tf/m", zeta="11 m")
    assert rear.value("x", "m") == pytest.approx(both.value("x", "m"))


@pytest.mark.parametrize("solution", ["document", "exact"])
def test_the_pretension_returns_with_the_water_level(solution):
    risen = run("anchoring.water_level", solution=solution).value("H_1", "tf")
    back = {"H_0": f"{risen} tf", "zeta_0": "18 m", "zeta_rear0": "14 m", "rise": "-2 m"}
    assert risen > 10
    assert run("anchoring.water_level", solution=solution, **back).value("H_1", "tf") == pytest.approx(10)


def test_the_parabola_is_the_limit_of_a_taut_catenary():
    document, exact = (
        run("anchoring.water_level", H_0="2000 tf", solution=solution).value("H_1", "tf")
        for solution in ("document", "exact")
    )
    assert document < exact
    assert document == pytest.approx(exact, rel=1e-3)


def test_the_stiffness_in_waves_is_the_slope_of_the_static_curve():
    low, high = (chain(R_x=f"{load} tf").value("x", "m") for load in (24.99, 25.01))
    assert run("anchoring.dynamics").value("K_x1", "tf/m") == pytest.approx(0.02 / (high - low), rel=1e-5)


def test_slow_waves_act_statically_and_quick_ones_hardly_at_all():
    slow, quick = (run("anchoring.dynamics", period=period) for period in ("1e5 s", "0.05 s"))
    assert slow.value("x_dyn", "m") == pytest.approx(chain(R_x="85 tf", S_chain="250 m").value("x", "m"))
    assert quick.value("H_3", "tf") == pytest.approx(35, rel=1e-4)


def test_si_and_tonnes_give_the_same_answer():
    si = {"H_0": "98.0665 kN", "q": f"{0.111 * 9.80665} kN/m", "q_rear": f"{0.083 * 9.80665} kN/m", "rise": "2000 mm"}
    tonnes, newtons = (run("anchoring.water_level", solution="document", **typed) for typed in ({}, si))
    assert newtons.value("H_1", "kN") == pytest.approx(9.80665 * tonnes.value("H_1", "tf"))
