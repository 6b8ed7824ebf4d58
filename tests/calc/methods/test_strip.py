import math

import numpy as np
import pytest
from worked import run

NODES, WEIGHTS = np.polynomial.legendre.leggauss(80)


def column(result, key, unit):
    return np.array([result.value(name, unit) for name in result.results if name.startswith(f"{key}[")])


def on_uniform_ground(**changes):
    layers = [{"thickness": "40 m", "gamma": "19 kN/m3", "E": "15 MPa"}]
    return run("strip.settlement", layers=layers, **changes)


def point_loads(x, y, dx, dy, z):
    """The stress under the origin from a unit pressure on a rectangle, summed from Boussinesq's point load."""
    xs, ys = np.meshgrid(x + dx / 2 * NODES, y + dy / 2 * NODES)
    return dx * dy / 4 * WEIGHTS @ (1.5 / math.pi * z**3 / (xs**2 + ys**2 + z**2) ** 2.5) @ WEIGHTS


def test_the_added_stress_is_the_sum_of_point_loads():
    rng = np.random.default_rng(1)
    for x, y, dx, dy in rng.uniform((2.5, -3, 1, 1), (5, 3, 3, 4), (4, 4)):
        near = {"x": f"{x} m", "y": f"{y} m", "dx": f"{dx} m", "dy": f"{dy} m", "p": "300 kPa"}
        result = on_uniform_ground(l="3 m", neighbours=[near])
        own, other = 254 - 19 * 1.9, 300 - 19 * 1.9
        summed = [
            own * point_loads(0, 0, 1.4, 3, z) + other * point_loads(x, y, dx, dy, z) for z in column(result, "z", "m")
        ]
        assert column(result, "p_z", "kPa") == pytest.approx(summed)


def test_thin_slices_tend_to_the_integral_under_a_strip():
    result = on_uniform_ground(h_sub="0.05 m")
    z, half, p_0 = result.value("z_c", "m"), 0.7, 254 - 19 * 1.9
    assert 2 / math.pi * (math.atan(half / z) + half * z / (half**2 + z**2)) * p_0 == pytest.approx(
        0.2 * 19 * (1.9 + z)
    )
    area = 2 / math.pi * (z * math.atan(half / z) + half * math.log(1 + (z / half) ** 2))
    assert result.value("S", "m") == pytest.approx(0.8 * p_0 * area / 15000, rel=1e-5)
    assert result.value("E_red", "MPa") == pytest.approx(15)


def test_a_strip_between_two_touching_neighbours_settles_as_one_wide_strip():
    sides = [{"x": f"{x} m", "dx": "0.8 m", "p": "254 kPa"} for x in (-1.1, 1.1)]
    three, one = on_uniform_ground(neighbours=sides, h_sub="0.5 m"), on_uniform_ground(b="3 m", h_sub="0.5 m")
    for key in ("z_c", "S"):
        assert three.value(key, "m") == pytest.approx(one.value(key, "m"))


def test_settlement_grows_with_the_pressure_the_width_and_the_length():
    for key, unit, values in (("p", "kPa", (60, 150, 300)), ("b", "m", (0.6, 1.4, 3)), ("l", "m", (1.4, 4, 13.9, 14))):
        settlements = [run("strip.settlement", **{key: f"{value} {unit}"}).value("S", "cm") for value in values]
        assert settlements == sorted(set(settlements))


def test_the_required_width_uses_the_soil_in_full():
    rng = np.random.default_rng(2)
    for load, phi, c in rng.uniform((100, 12, 10), (700, 35, 50), (10, 3)):
        result = run("strip.width", b=None, P_wall=f"{load} kN/m", phi=f"{phi} deg", c=f"{c} kPa")
        assert load / result.value("b_req", "m") + 25 == pytest.approx(result.value("R", "kPa"))


def test_at_the_design_pressure_the_soil_yields_to_a_quarter_of_the_width():
    """Mohr and Coulomb's condition on the elastic stresses under a strip, which it sees at the angle `seen`."""
    seen = np.linspace(0, math.pi, 4001)
    for degrees in (5, 21, 40):
        result = run("strip.width", phi=f"{degrees} deg", h_soil=None, m_1=1, m_2=1)
        phi, beside = math.radians(degrees), 18 * 1.9
        net = result.value("R", "kPa") - beside
        depths = (net / math.pi * (np.sin(seen) / math.sin(phi) - seen) - 24 / math.tan(phi) - beside) / 19.2
        assert depths.max() == pytest.approx(1.4 / 4, rel=1e-4)


@pytest.mark.parametrize(
    ("key", "sides", "more"),
    [
        ("phi", ("0 deg", "1e-6 deg"), {}),
        ("h", ("1.999999 m", "2.000001 m"), {"basis": "corrected", "e": 0.7}),
        ("h", ("2.499999 m", "2.500001 m"), {"deep_basement": "later_code", "gamma_floor": "18 kN/m3"}),
    ],
)
def test_the_design_pressure_is_continuous_between_its_formulas(key, sides, more):
    below, above = (run("strip.width", **{key: side}, **more).value("R", "kPa") for side in sides)
    assert below == pytest.approx(above, rel=1e-5)


def test_the_frost_depth_moves_smoothly_from_one_soil_to_the_other():
    def frost(thickness):
        layers = [{"thickness": f"{thickness} m", "soil": "sandy_loam"}, {"thickness": "4 m", "soil": "loam"}]
        return run("strip.depth", layers=layers).value("H_n", "m")

    loam, sandy_loam = 0.23 * math.sqrt(34.3), 0.28 * math.sqrt(34.3)
    depths = [frost(thickness) for thickness in (1e-5, 0.4, 0.8, 1.2, sandy_loam - 1e-5, 3)]
    assert depths == sorted(set(depths))
    assert [depths[0], *depths[-2:]] == pytest.approx([loam, sandy_loam, sandy_loam], rel=1e-5)


def test_the_walls_balance_the_moment_of_the_wind():
    places = np.array([0, 4.5, 7, 12])
    walls = [{"x": f"{x} m", "dx": "0.01 m", "dy": f"{20 - x} m"} for x in places]
    result = run("strip.wind", walls=walls)
    forces = column(result, "P_wind", "kN/m") * (20 - places) * np.sign(places - result.value("x_c", "m"))
    assert forces.sum() == pytest.approx(0, abs=1e-9)
    assert forces @ places == pytest.approx(result.value("M_w", "kN*m"))


def test_a_rigid_tilt_does_not_bend_the_building():
    def line(tilt):
        points = ((0, 2.6), (5, 3.1), (9, 3.0), (16, 2.7))
        footings = [{"x": f"{x} m", "S": f"{S + tilt * x} cm", "area": "50 m2"} for x, S in points]
        return run("strip.deformation", footings=footings)

    assert line(0.2).value("f_rel", "") == pytest.approx(line(0).value("f_rel", ""))


def test_the_required_steel_and_depth_just_carry_the_slab():
    result = run("strip.slab", p="600 kPa", bars=None)
    bars = [{"n": result.value("F_req", "mm2") / (math.pi * 14**2 / 4), "d": "14 mm"}]
    assert run("strip.slab", p="600 kPa", bars=bars).utilisation("bending") == pytest.approx(1)
    thin = {"h0": f"{result.value('h0_punch', 'm')} m", "h": "0.35 m", "h0_shear": None, "h0_cut": None}
    assert run("strip.slab", p="600 kPa", bars=None, **thin).utilisation("punching") == pytest.approx(1)


def test_si_and_tonnes_give_the_same_answer():
    tonnes = {"c": f"{24 / 98.0665} kgf/cm2", "gamma": f"{19.2 / 9.80665} tf/m3", "P_wall": f"{320 / 9.80665} tf/m"}
    assert run("strip.width", **tonnes).value("b_req", "m") == pytest.approx(run("strip.width").value("b_req", "m"))
    tonnes = {"p": f"{250 / 9.80665} tf/m2", "bars": [{"n": 23, "d": "1 cm"}]}
    assert run("strip.slab", **tonnes).value("a_crack", "mm") == pytest.approx(run("strip.slab").value("a_crack", "mm"))
