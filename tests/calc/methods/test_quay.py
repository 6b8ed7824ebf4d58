import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from worked import case_of, run

import calc


def said(result, kind="warning"):
    return " ".join(step["text"]["en"] for step in result.steps if step["kind"] == kind)


def pressure(theory, phi, delta, i=0):
    angles = {"phi": f"{phi!r} deg", "delta": f"{delta!r} deg", "i": f"{i!r} deg"}
    return run("quay.earth_pressure", theory=theory, **angles).value("lambda_x")


@given(st.floats(10, 44), st.floats(0, 1))
def test_coulomb_is_the_greatest_thrust_of_any_wedge(phi, share):
    p, d = math.radians(phi), math.radians(phi * share)
    planes = np.linspace(p, math.pi / 2, 4000)
    thrusts = np.sin(planes - p) * math.cos(d) / (np.tan(planes) * np.cos(planes - p - d))
    assert pressure("coulomb", phi, phi * share) == pytest.approx(thrusts.max(), rel=1e-5)
    assert pressure("coulomb_slope", phi, phi * share) * math.cos(d) == pytest.approx(thrusts.max(), rel=1e-5)


@given(st.floats(15, 44), st.floats(0, 0.9))
def test_limit_equilibrium_is_rankine_when_the_thrust_is_parallel_to_the_fill(phi, share):
    c, root = math.cos(math.radians(phi * share)), math.cos(math.radians(phi))
    root = math.sqrt(c**2 - root**2)
    rankine = c**2 * (c - root) / (c + root)
    assert pressure("limit_equilibrium", phi, phi * share, phi * share) == pytest.approx(rankine, rel=1e-5)


@given(st.floats(0.5, 3))
def test_the_wave_load_is_the_area_of_its_diagram(height):
    result = run("quay.wave", h_wave=f"{height} m")
    y = np.linspace(0, 13, 20001)
    corners = [result.value("p_bed", "tf/m2"), result.value("p_top", "tf/m2"), 0]
    p = np.interp(y, [0, 13 - result.value("eta", "m"), 13], corners)
    assert result.value("P_x", "tf/m") == pytest.approx(p.mean() * 13, rel=1e-3)
    assert result.value("a_w", "m") == pytest.approx((p * y).sum() / p.sum(), rel=1e-3)


def test_a_rigid_anchor_takes_the_whole_second_stage_moment():
    result = run("quay.static", E_a="1e14 tf/m2", kE=0)
    assert result.value("Ra_2", "tf/m") == pytest.approx(result.value("M_2", "tf*m/m") / 12, rel=1e-5)
    assert run("quay.static").value("N_p", "tf/m") > result.value("N_p", "tf/m")


def test_the_highest_fill_uses_up_the_sliding_check():
    highest = run("quay.static").value("h0_max", "m")
    result = run("quay.static", h_0=f"{highest!r} m", h_c=f"{highest + 1.3!r} m")
    assert result.utilisation("sliding_construction") == pytest.approx(1)


def test_the_height_of_fill_at_its_extremes():
    assert run("quay.static", P_x="60 tf/m").value("h0_max", "m") == 0
    assert "h0_max" not in run("quay.static", f=5).results


def test_splitting_a_strip_changes_nothing():
    strips = [{"x_end": f"{x} m", "q": "4 tf/m2"} for x in (3, 8, 11)] + [{"x_end": "40 m", "q": "6 tf/m2"}]
    for key, unit in (("Ra_max", "tf/m"), ("sigma_top", "tf/m2"), ("sigma_base", "tf/m2")):
        assert run("quay.static", surcharge=strips).value(key, unit) == pytest.approx(
            run("quay.static").value(key, unit)
        )


def test_the_required_bed_uses_up_the_soil():
    needed = run("quay.base").value("h_req", "m")
    assert run("quay.base", h_b=f"{needed!r} m").utilisation("soil_pressure") == pytest.approx(1)


@given(st.floats(10, 880))
def test_the_caisson_displaces_its_weight(weight):
    hull = [(10, 4, 0, 2), (12, 8, 3, 12), (2, 2, 0, 12)]
    rows = [dict(zip(("length", "width", "y_bottom", "y_top"), (f"{n} m" for n in p), strict=True)) for p in hull]
    draft = calc.run("quay.flotation", {"parts": [{"weight": f"{weight} tf", "y": "1 m"}], "hull": rows}).value(
        "T", "m"
    )
    assert sum(a * b * max(min(draft, top) - low, 0) for a, b, low, top in hull) == pytest.approx(weight)


def test_the_ballast_found_is_the_least_and_ignores_overrides():
    needed = run("rd-app2-empty", S_step="0.1 m", y_cb="9 m", I_0="900 m4").value("S_req", "m")
    verdicts = [run("rd-app2-empty", S=f"{depth!r} m").verdict("stability") for depth in (needed - 0.1, needed)]
    assert verdicts == ["fail", "pass"]


def test_the_fill_pressure_tends_to_that_of_a_silo():
    assert run("quay.members", y="0 m").value("q_y", "tf/m2") == pytest.approx(6)
    deep = run("quay.members", y="200 m")
    assert deep.value("q_y", "tf/m2") == pytest.approx(deep.value("h_0", "m"))


def test_a_long_plate_is_a_beam():
    for member, key, beam in (("panel", "M_short", 1 / 8), ("bottom", "M_edge_long", 1 / 12)):
        result = calc.run("quay.plate", {"member": member, "p_d": "1 tf/m2", "a": "1 m", "b": "100 m"})
        assert result.value(key, "tf*m/m") == pytest.approx(beam, rel=0.01)


@given(st.floats(5, 45))
def test_a_block_on_its_angle_of_friction_is_at_the_limit(phi):
    block = {"weight": "50 tf/m", "b": "4 m", "alpha": f"{phi} deg", "phi": f"{phi} deg"}
    assert run("quay.slip_blocks", blocks=[block], R_a=None).value("k_safety") == pytest.approx(1)


def test_blocks_that_lean_landward_have_no_check():
    block = {"weight": "50 tf/m", "b": "4 m", "alpha": "-10 deg", "phi": "20 deg"}
    assert run("quay.slip_blocks", blocks=[block]).verdict("deep_slip") == "n/a"


@given(st.floats(-9, 4), st.floats(-6, 14), st.sampled_from([(4.6, -11.5), (9.6, -11.5), (11, -13.5), (3, -19)]))
def test_the_slices_on_the_sheet_agree_with_the_search(x, y, point):
    circle = dict(zip(("x_c", "y_c", "x_p", "y_p"), (f"{n!r} m" for n in (x, y, *point)), strict=True))
    try:
        result = run("quay.slip_circle", circles=[circle], points=None)
    except calc.Refused as refusal:
        assert refusal.key == "circles"
        assert math.dist((x, y), (0, -11.5)) > math.dist((x, y), point) or point == (3, -19)
        return
    assert result.value("k_min") == pytest.approx(result.value("k_circle[1]"), rel=1e-7)


def test_a_half_circle_in_clay_has_the_closed_form():
    # The unbalanced soil is a quarter disc cut off at the bed; the arc has c·R²·θ.
    R, depth, gamma, c = 10, 6, 1.8, 3
    drive, hold = gamma * (R**2 * depth / 2 - depth**3 / 6), c * R**2 * (math.pi / 2 + math.acos(depth / R))
    assert run("rd-app3-factor-high").value("k_min") == pytest.approx(hold / drive, rel=1e-3)


def test_a_finer_grid_finds_no_better_factor_and_the_anchor_helps():
    coarse, fine = (run("quay.slip_circle", grid_step=step).value("k_min") for step in ("2 m", "0.5 m"))
    assert fine <= coarse
    assert run("quay-circle-anchor", x_plate="15 m").value("k_min") < run("quay-circle-anchor").value("k_min")


def test_a_given_circle_competes_with_the_grid():
    worst = run("quay.slip_circle")
    x, y, R = (worst.value(key, "m") for key in ("x_crit", "y_crit", "R_crit"))
    circle = {"x_c": f"{x} m", "y_c": f"{y} m", "x_p": f"{x} m", "y_p": f"{y - R!r} m"}
    result = run("quay.slip_circle", circles=[circle], yc_min="10 m")
    assert result.value("k_min") == pytest.approx(worst.value("k_min"), rel=1e-4)
    assert not said(result) and not said(worst)


def first_row(id, table, **changes):
    first, *rest = case_of(id)[1][table]
    return {table: [{**first, **changes}, *rest]}


@pytest.mark.parametrize(
    ("id", "changes", "key"),
    [
        ("quay.earth_pressure", {"theory": "coulomb"}, "i"),
        ("quay.earth_pressure", {"phi": "48 deg", "delta": "45 deg"}, "delta"),
        ("quay.wave", {"h_wave": "7 m"}, "h_wave"),
        ("quay.static", {"h_1": "13.6 m"}, "h_1"),
        ("quay.static", {"H_m": "15 m"}, "H_m"),
        ("quay.static", {"L_m": "0.8 m"}, "L_m"),
        ("quay.static", {"b_k": "-0.1 m"}, "b"),
        ("quay.static", {"b_1": "12.1 m"}, "b_1"),
        ("quay.static", {"l_5": None}, "l_5"),
        ("quay.static", {"l_4": "15 m"}, "l_4"),
        ("quay.static", {"G_top": "400 tf/m", "x_top": "4 m"}, "b"),
        ("quay.static", {"h_c": "11.5 m", "lambda_a": 0.1}, "h_c"),
        ("quay.static", first_row("quay.static", "surcharge", x_end="40 m"), "surcharge"),
        ("quay.flotation", {"cells": None}, "cells"),
        ("quay.flotation", {"y_floor": None, "S": None}, "y_floor"),
        ("quay.flotation", {"S": None, **first_row("quay.flotation", "parts", weight="900 tf")}, "parts"),
        ("quay.flotation", first_row("quay.flotation", "hull", y_bottom="11 m"), "hull"),
        ("quay.flotation", {"S_step": "0.1 mm"}, "S_step"),
        ("quay.members", {"member": "panel"}, "stage"),
        ("quay.members", {"member": "panel", "stage": "towing"}, "V_c"),
        ("quay.stability", first_row("quay.stability", "forces", vertical="-13 tf/m"), "forces"),
        ("quay.slip_circle", {"y_bed": "3 m"}, "y_bed"),
        ("quay.slip_circle", first_row("quay.slip_circle", "layers", y_bottom="-20 m"), "layers"),
        ("quay.slip_circle", first_row("quay.slip_circle", "blocks", x_right="-4 m"), "blocks"),
        ("quay.slip_circle", {"x_plate": None}, "x_plate"),
        ("quay.slip_circle", {"points": None}, "points"),
        ("quay.slip_circle", {"yc_min": "-30 m", "yc_max": "-20 m"}, "points"),
        ("quay.slip_circle", {"xc_max": "-11 m"}, "xc_max"),
        ("quay.slip_circle", {"grid_step": "1 cm"}, "grid_step"),
    ],
)
def test_refusals_name_their_input(id, changes, key):
    with pytest.raises(calc.Refused) as refusal:
        run(id, **changes)
    assert refusal.value.key == key


@pytest.mark.parametrize(
    ("id", "changes", "words"),
    [
        ("quay.wave", {"lambda_w": "80 m"}, "too low"),
        ("quay.static", {"x_top": None}, "x_top"),
        ("quay.flotation", first_row("quay.flotation", "parts", y="30 m"), "No depth"),
        ("quay.slip_circle", {"yc_min": "0 m"}, "edge of the grid"),
        ("quay.slip_circle", first_row("quay.slip_circle", "blocks", y_top="-11 m"), "not weighed"),
    ],
)
def test_the_sheet_warns(id, changes, words):
    assert words in said(run(id, **changes))
    assert not said(run(id))


def test_detailing_on_silt_and_in_a_tide():
    result = run("quay.detailing", ground="silt", tideless=False)
    assert (result.verdict("ground_type"), result.verdict("top_level")) == ("fail", "n/a")
