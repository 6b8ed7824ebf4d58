import numpy as np
import pytest
from worked import case_of, run

CHARGE = case_of("chamber.wall")[1]["charges"][0]


def test_a_larger_load_gives_a_larger_impulse():
    impulses = [
        run("chamber.wall", charges=[{**CHARGE, "mass": f"{kg} kg"}]).value("i_act", "Pa*s") for kg in (5, 12, 20, 35)
    ]
    assert all(np.diff(impulses) > 0)


def test_a_thicker_wall_and_a_later_stage_absorb_more():
    results = [run("chamber.wall", h_w=f"{h} m") for h in (0.3, 0.5, 0.8)]
    allowed = np.array([[result.value(f"i_allow[{n}]", "Pa*s") for n in (1, 2, 3)] for result in results])
    assert (np.diff(allowed, axis=0) > 0).all() and (np.diff(allowed, axis=1) > 0).all()


def test_a_central_load_presses_the_back_wall_symmetrically():
    result = run("chamber.wall", element="back")
    assert [result.value(f"i_1[{n}]", "Pa*s") for n in (1, 4, 7)] == pytest.approx(
        [result.value(f"i_1[{n}]", "Pa*s") for n in (3, 6, 9)]
    )


@pytest.mark.parametrize(("element", "vents"), [("back", 2), ("back", 1), ("side", 1), ("roof", 1)])
def test_mass_and_resistance_are_continuous_between_schemes(element, vents):
    first = run("chamber.wall", element=element, vents=vents)
    scale = first.value("tan_lim") / first.value("tan_psi")
    boundary = 141 / scale if element == "side" else 141 * scale
    sides = [
        run("chamber.wall", element=element, vents=vents, A_sy=f"{boundary * factor} cm2")
        for factor in (0.99999, 1.00001)
    ]
    assert sides[0].value("scheme") != sides[1].value("scheme")
    for key, unit in (("M_red", "kg"), ("P_c1", "kN"), ("P_beam", "kN")):
        assert sides[0].value(key, unit) == pytest.approx(sides[1].value(key, unit), rel=1e-3)


def test_the_class_of_steel_may_be_typed_in_cyrillic():
    assert [run("chamber.rules", steel=name).verdict("steel_class") for name in ("А400", "a500", "A600")] == [
        "pass",
        "pass",
        "fail",
    ]
