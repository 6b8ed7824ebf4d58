"""Waves over a sloping bed (app. 1, clauses 17, 18)."""

from calc.kit import Number, Plot, Sheet, Var, asin, cos, fitted, method, sin, sqrt, tanh
from calc.methods.sea.shallows import DEEP, GENTLE, TABLES, SlopingBed, breaker_ratio, relative_length, shoaling_factor
from calc.methods.sources import P_58_76

SHALLOWEST = 0.01  # of the deep-water length


class Inputs(SlopingBed):
    h_mean = Number("m")
    depth = Number("m")
    k_1 = Number()
    k_i = Number(default=lambda given: given.k_1)
    alpha = Number("deg", default=0, lt=90)
    k_t = Number(need="override")
    k_r = Number(need="override")
    h_rel = Number(need="override")
    k_l = Number(need="override")


@method("sea.nearshore", P_58_76, "app. 1, cl. 17, 18", results=("h_1", "h_i", "lam"), checks=("unbroken",))
def nearshore(s: Sheet, given: Inputs) -> None:
    depth, lam_deep = given.depth, given.lam_deep
    s.require(depth >= SHALLOWEST * lam_deep, "depth", "too_shallow", "table 105(39)")
    d = s.step("d_rel", depth / lam_deep)
    h_1 = heights(s, given, d)
    if d >= DEEP:
        lam_rel = s.step("lam_rel", 1, "", "fig. 123(41)", because=d >= DEEP)
    else:
        lam_rel = relative_length(s, (depth + h_1 / 2) / lam_deep, fitted("booij"))
    s.step("lam", lam_rel * lam_deep, "m", "app. 1, cl. 17")
    s.note("same_period")
    if given.has("gamma_b") or given.slope <= GENTLE:
        s.check("unbroken", h_1 <= breaker_ratio(s, given) * depth, "app. 1, cl. 21")
    else:
        s.skip("unbroken", "no_ratio", "fig. 125(42)")

    def against_depth() -> Plot:
        draft, deepest = s.draft().without_overrides(), max(DEEP, d.value)
        ds = [min(0.04, d.value) * (deepest / min(0.04, d.value)) ** (n / 40) for n in range(41)]
        curve = [(x * lam_deep.value, heights(draft, given, draft.step("d_rel", x))) for x in ds]
        return Plot(("depth", "m"), ("h_1", "m")).curve(curve).point((depth, h_1), h_1)

    s.figure("height_figure", against_depth)


def heights(s: Sheet, given: Inputs, d: Var) -> Var:
    k_t, kh = shoaling_factor(s, d)
    if kh is None or given.alpha == 0:
        k_r = s.step("k_r", 1, "", "app. 1, cl. 18", because=d >= DEEP if kh is None else given.alpha == 0)
    else:
        turned = s.step("alpha_local", asin(tanh(kh) * sin(given.alpha)), "deg", "theory")
        k_r = s.step("k_r", sqrt(cos(given.alpha) / cos(turned)), "", "fig. 124", mark=fitted("parallel_contours"))
    h_rel = s.step("h_rel", k_t * k_r, "", "fig. 124")
    k_l = s.lookup("k_l", TABLES["k_l"], d, given.slope)
    h = s.step("h_mean_local", h_rel * given.h_mean, "m", "app. 1, cl. 17")
    h_1 = s.step("h_1", k_l * given.k_1 * h, "m", "(191)")
    s.step("h_i", k_l * given.k_i * h, "m", "(191)")
    return h_1
