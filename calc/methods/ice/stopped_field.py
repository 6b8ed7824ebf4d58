"""The thrust of a stopped ice field (clause 6.6 and supplement 13)."""

from calc.kit import Number, Plot, Sheet, added, fitted, method
from calc.methods.ice.drag import Drag, stream_drag, wind_drag
from calc.methods.ice.properties import MovingIce, design_thickness
from calc.methods.sources import P_58_76


class Inputs(MovingIce, Drag):
    area = Number("m2")
    L_field = Number("m", need="override")
    river_width = Number("m", need="sometimes")
    nomogram = Number(need="override")


@method("ice.stopped_field", P_58_76, "6.6", results=("P", "z_load"))
def stopped_field(s: Sheet, given: Inputs) -> None:
    s.section("ice_section")
    h_d, _, k_hummock = design_thickness(s, given)

    s.section("load_section")
    if given.water == "river":
        p_1, p_2, p_3 = stream_drag(s, given, h_d, s.step("L_field", lambda: 3 * given.river_width, "m", "6.6"))
    else:
        p_1, p_2, p_3 = (s.step(key, 0, "tf/m2", "6.6", because=given.water) for key in ("p_1", "p_2", "p_3"))
        if given.has("v_water") or given.has("surface_slope"):
            s.warn("current_ignored", "6.6")
    p_4 = wind_drag(s, given)
    p_sum = s.step("p_sum", p_1 + p_2 + p_3 + p_4, "tf/m2", "(160)")
    hummocked = added("hummocks_at_rest") if k_hummock > 1 else None
    s.step("P", k_hummock * p_sum * given.area, "tf", "(160)", mark=hummocked)
    shares = [("share_1", p_1), ("share_2", p_2), ("share_3", p_3), ("share_4", p_4)]
    s.figure("shares_figure", lambda: Plot(("p_share", "tf/m2"), ("p_share", "tf/m2")).bars(shares))

    s.section("estimate_section")
    ordinate = 1000 * (p_1 + p_2 + p_4).at("tf/m2")
    nomogram = s.step("nomogram", ordinate, "", "(394), fig. 189", empirical=True, mark=fitted("nomogram_fit"))
    s.step("P_estimate", 0.001 * nomogram * given.area.at("m2"), "tf", "(393)", empirical=True)
    s.note("estimate_leaves_out", "suppl. 13")
