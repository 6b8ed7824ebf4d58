"""Breaking depths and surf waves (app. 1, clauses 20-22)."""

from itertools import count, pairwise

from calc.kit import (
    Expr,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Var,
    between,
    erratum,
    fitted,
    frac,
    interpolate,
    lift,
    maximum,
    method,
    root_between,
    tanh,
)
from calc.methods.sea.shallows import TABLES, SlopingBed, breaker_ratio, relative_length, shoaling_factor
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import solve_kh

FIRST, LATER = "app. 1, cl. 21", "app. 1, cl. 22"
GENTLEST, STEEPEST = 0.01, 0.05  # the slopes of table 109


class Refraction(Given):
    depth = Number("m")
    k_r = Number()


class Stretch(Given):
    depth_to = Number("m", ge=0)
    slope = Number()


class Inputs(SlopingBed):
    h_deep_1 = Number("m", need="sometimes")
    i = Number("%", default=1, ge=0.1, le=13)
    refraction = Rows(Refraction, need="optional")
    profile = Rows(Stretch, need="optional")
    depth = Number("m", need="optional")
    depth_cr1 = Number("m", need="override")
    depth_cr = Number("m", need="override")
    h_surf_1 = Number("m", need="override")
    eta_rel = Number(ge=0.5, le=1, need="override")


@method("sea.surf", P_58_76, "app. 1, cl. 20-22", results=("depth_cr", "depth_last", "h_surf", "lam_surf"))
def surf(s: Sheet, given: Inputs) -> None:
    gamma_b = breaker_ratio(s, given)
    k_surf = s.lookup("k_surf", TABLES["k_surf"], given.i)
    s.section("first_section")
    depth_cr = s.override("depth_cr", FIRST) or critical_depth(s, given, gamma_b)
    depths = [depth_cr]
    if given.profile or given.slope >= GENTLEST:
        depths = breakings(s, given, depth_cr)
        s.step("h_last", k_surf * gamma_b * depths[-1], "m", LATER)
        kh = solve_kh(s, "kh_last", s.step("d_last", (1 + gamma_b) * depths[-1] / given.lam_deep))
        s.step("lam_last", given.lam_deep * tanh(kh), "m", "fig. 123(41)", mark=fitted("hedges"))
        depth_last: Var | None = depths[-1]
    else:
        s.note("too_gentle", "table 109(40)")
        depth_last = None
    s.figure("breaking_figure", lambda: breaking_plot(s.draft(), given, gamma_b, depths))
    if given.has("depth"):
        at_point(s, given, gamma_b, k_surf, depth_cr, depth_last)


def unbroken_height(s: Sheet, given: Inputs, depth: Expr, suffix: str) -> Var:
    d = s.step(f"d_rel{suffix}", depth / given.lam_deep)
    k_t, _ = shoaling_factor(s, d, suffix)
    k_l = s.lookup(f"k_l{suffix}", TABLES["k_l"], d, given.slope)
    known = sorted(((row.depth, row.k_r) for row in given.refraction), key=lambda point: point[0].value)
    k_r = s.step(f"k_r{suffix}", interpolate(depth, known) if known else 1)
    return s.step(f"h_cr{suffix}", k_t * k_r * k_l * given.h_deep_1, "m", "(191)")


def critical_depth(s: Sheet, given: Inputs, gamma_b: Var) -> Var:
    first = s.step("depth_cr1", given.h_deep_1 / gamma_b, "m", FIRST)
    s.require(between(0.01, first / given.lam_deep, 0.15), "h_deep_1", "off_chart", "fig. 125(42)")
    h = unbroken_height(s, given, first, "1")
    if not given.refraction:
        return s.step("depth_cr", h / gamma_b, "m", FIRST)

    def excess(depth: float) -> float:
        return unbroken_height(s.draft(), given, Q(depth, "m"), "2").value - gamma_b.value * depth

    trials = [n / 1000 * given.lam_deep.value for n in range(150, 9, -1)]
    broken = next((n for n, depth in enumerate(trials) if excess(depth) >= 0), 0)
    if not broken:
        s.refuse("refraction", "no_breaking")
    root = root_between(excess, trials[broken], trials[broken - 1])
    depth = s.found(
        "depth_cr", root, "m", FIRST, "deepest_root", at=[given.h_deep_1, gamma_b], mark=erratum("iteration")
    )
    s.balance(depth, unbroken_height(s, given, depth, "2") == gamma_b * depth, FIRST)
    return depth


def breakings(s: Sheet, given: Inputs, depth_cr: Var) -> list[Var]:
    """The depth of each breaking."""
    s.section("later_section")
    profile = given.profile
    if profile and (profile[-1].depth_to != 0 or any(a.depth_to <= b.depth_to for a, b in pairwise(profile))):
        s.refuse("profile", "profile_order")
    depths: list[Var] = []
    product: Expr = lift(1)
    for _ in s.rows("breaking_rows", count(1)):
        product = s.step("k_product", product, "", "(196)")
        depths.append(s.step("depth_break", product * depth_cr, "m", "(195)"))
        if product < 0.43:
            break
        slope = next((row.slope for row in profile if row.depth_to < depths[-1]), given.slope)
        if slope > STEEPEST:
            break
        product *= s.lookup("k_break", TABLES["k_break"], slope, blame="profile")
        product = maximum(0.35, product) if profile else product
    s.step("n_break", len(depths), "", LATER)
    if s.step("k_last", product, "", LATER) < 0.35:
        s.warn("jumpy", LATER)
    return [*depths[:-1], s.step("depth_last", depths[-1], "m", LATER)]


def at_point(s: Sheet, given: Inputs, gamma_b: Var, k_surf: Var, depth_cr: Var, depth_last: Var | None) -> None:
    s.section("point_section")
    depth, clause = given.depth, "app. 1, cl. 20"
    reasons = [depth > depth_cr] + ([] if depth_last is None else [depth < depth_last])
    zone = next((zone for zone, reason in zip(("seaward", "swash"), reasons, strict=False) if reason), "surf")
    if s.decide("zone", zone, clause, because=reasons) != "surf":
        return
    d = s.step("d_rel", depth / given.lam_deep)
    h_1 = s.step("h_surf_1", gamma_b * depth, "m", "fig. 125(42)")
    h = s.step("h_surf", k_surf * h_1, "m", clause)
    s.step(
        "lam_surf", relative_length(s, (depth + h_1) / given.lam_deep, fitted("hedges")) * given.lam_deep, "m", clause
    )
    if given.has("eta_rel") or between(0.05, d, 0.12):
        eta_rel = s.step("eta_rel", 0.928 - frac(4, 3) * d, "", "fig. 118(40)", mark=fitted("crest_line"))
        s.step("eta", eta_rel * h, "m", clause)
    else:
        s.note("no_crest", "fig. 118(40)", d=d)


def breaking_plot(draft: Sheet, given: Inputs, gamma_b: Var, depths: list[Var]) -> Plot:
    deepest = 1.5 * depths[0].value
    plot = Plot(("depth", "m"), ("h", "m")).curve([(0, 0), (deepest, gamma_b.value * deepest)], gamma_b, "dashed")
    if not given.has("depth_cr"):
        places = [deepest * n / 30 for n in range(8, 31)]
        plot.curve([(H, unbroken_height(draft, given, Q(H, "m"), "2")) for H in places], "unbroken")
    for depth in depths:
        plot.point((depth, gamma_b * depth), depth)
    return plot
