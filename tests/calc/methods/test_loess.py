import pytest
from hypothesis import given
from hypothesis import strategies as st
from worked import run

import calc

TABLES, STRENGTH = "loess.table_method", "loess.strength_method"


@given(st.floats(8.5, 12), st.floats(0.1, 1))
def test_a_longer_pile_in_the_same_stratum_carries_more(depth, extra):
    short, long = (run(TABLES, z_tip=f"{z} m").value("F_d", "kN") for z in (depth, depth + extra))
    assert long > short


def test_wetting_lowers_the_capacity_and_local_wetting_less_so():
    dry, local, full = (
        run("loess-ex-wetted", wetting=wetting).value("F_d", "kN") for wetting in ("none", "local", "full")
    )
    assert dry > local > full


@pytest.mark.parametrize("collapse", [5, 20])
def test_the_drag_factor_is_continuous_at_its_corners(collapse):
    below, above = (run(TABLES, s_sl=f"{collapse + step} cm").value("gamma_c") for step in (-1e-4, 1e-4))
    assert below == pytest.approx(above, abs=1e-4)


@given(st.floats(0, 3), st.floats(8.1, 13))
def test_the_slices_cover_the_shaft(head, tip):
    result = run(TABLES, z_head=f"{head} m", z_tip=f"{tip} m")
    lengths = [step["value"] for step in result.steps if step.get("key") == "l"]
    assert sum(lengths) == pytest.approx(tip - head, abs=1e-5)
    assert max(lengths) <= 2 + 1e-9


def test_the_zones_fill_the_pile():
    result = run(STRENGTH)
    assert sum(result.value(key, "m") for key in ("a", "l_0", "l_2", "b")) == pytest.approx(10 + 0.3 / 2)


def test_the_lost_formulas_are_flagged_unless_both_are_typed():
    def warnings(**changes):
        return [step for step in run(STRENGTH, **changes).steps if step["kind"] == "warning"]

    assert warnings() and warnings(y="0.2 m")
    assert not warnings(y="0.2 m", F_3="40 kN")


def test_an_override_skips_the_refusal_that_served_only_its_step():
    with pytest.raises(calc.Refused):
        run("loess-soft-tip")
    assert run("loess-soft-tip", R="500 kPa").value("F_tip", "kN") == pytest.approx(45)
