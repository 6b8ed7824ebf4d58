"""Deep slip on circles (2.6.3 to 2.6.6, 2.6.9 and appendix 3)."""

from calc.kit import Sheet, added, erratum, method
from calc.methods.quay.safety import reliability, required_margin
from calc.methods.quay.slip_inputs import Site, require_sound_ground
from calc.methods.sources import RD_31_31_05


@method(
    "quay.slip_circle",
    RD_31_31_05,
    "2.6.3-2.6.6",
    results=("k_min", "k_req", "R_crit"),
    checks=("deep_slip",),
    refuse_unused=True,
)
def slip_circle(s: Sheet, given: Site) -> None:
    from calc.methods.quay.slip.critical_arc import anchor_moment, work_arc
    from calc.methods.quay.slip.cross_section import CrossSection
    from calc.methods.quay.slip.figures import factor_map, slip_section
    from calc.methods.quay.slip.search import critical_circle, given_circles, survey

    s.section("margin_section")
    k_n = reliability(s, given)
    k_req = required_margin(s, "k_req", given, k_n, given.m_d, "(23)", mark=erratum("example_fails"))
    require_sound_ground(s, given)
    ground = CrossSection(given)

    s.section("search_section")
    if not given.circles and not given.points:
        s.refuse("points", "nothing_to_try", "2.6.5")
    trials = given_circles(s, ground)
    grid = survey(s, ground) if given.points else None
    circle = critical_circle(s, given, trials, grid)

    s.section("slices_section")
    arc = work_arc(s, ground, circle)
    s.section("factor_section")
    M_anchor = anchor_moment(s, "M_anchor", given, circle)
    k_min = s.step("k_min", (arc.M_hold + M_anchor) / arc.M_drive, "", "(23)", mark=added("ground_model"))
    s.check("deep_slip", k_min >= k_req, "(23)")
    s.figure("circle_figure", lambda: slip_section(given, circle, arc, bool(M_anchor != 0)))
    if grid is not None and min(grid.k.shape[:2]) > 1 and grid.k.min() < float("inf"):
        s.figure("map_figure", lambda: factor_map(grid, circle, k_min))
