"""Wind waves in deep water or over a flat bed (app. 1, clauses 3, 13-15, 19; supplement 17)."""

from calc.kit import PI, Expr, Plot, Sheet, Var, fitted, method, minimum, trace
from calc.methods.sea import growth_law as law
from calc.methods.sea.growth_layouts import CHART, Inputs, Layout, lay_out
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import deep_length, gravity


@method("sea.growth", P_58_76, "app. 1, cl. 13-15, 19", results=("h_mean", "h_i", "tau", "lam"), checks=("flat_bed",))
def growth(s: Sheet, given: Inputs) -> None:
    s.section("fetch_section")
    g, W = gravity(s), given.W
    L = s.step("L_wind", W**2 / g, "m")
    layout = lay_out(s, given, g, L)
    y, Z = relative_height(s, layout, L)

    s.section("waves_section")
    gh = s.step("gh", y, "", CHART, mark=None if given.layout == "given" else fitted("growth"))
    h_mean = s.step("h_mean", gh * L, "m")
    gtau = s.step("gtau", law.period(gh), "", CHART, mark=fitted("period"))
    s.step("lam", deep_length(s.step("tau", gtau * W / g, "s"), g), "m", "(187)")
    X = layout.X_eff or law.fetch_for(s, "X_eff", gh, Z)
    s.figure("growth_figure", lambda: growth_charts(X, Z, gh, gtau))
    h_i = s.step("h_i", exceedance_factor(s, given, X, Z) * h_mean, "m", "app. 1, cl. 15")
    if Z is None:
        s.skip("flat_bed", "deep_zone", "app. 1, cl. 19")
    else:
        s.check("flat_bed", given.slope <= 0.001, "app. 1, cl. 19")
    if layout.X_fetch and given.has("B_narrow"):
        s.section("narrows_section")
        k = s.reading("k_narrow", "fig. 194", at=[layout.X_fetch, s.step("B_rel", given.B_narrow / L)])
        s.step("h_mean_narrow", k * h_mean, "m", "(405)")
        s.step("h_i_narrow", k * h_i, "m", "(405)")
        tau = s.step("tau_narrow", law.period(k * gh) * W / g, "s", CHART, mark=fitted("period"))
        s.step("lam_narrow", deep_length(tau, g), "m", "(187)")


def relative_height(s: Sheet, layout: Layout, L: Var) -> tuple[Expr, Var | None]:
    """The formula of y, and Z if the zone is shallow. The zone is chosen by the length of the deep-water wave."""

    def length(y: Expr) -> Expr:
        return law.period(y) ** 2 * L / (2 * PI)

    depth = layout.depth
    shallow = depth is not None and bool(depth <= 0.5 * length(layout.height(s.draft(), None, "h_ray")))
    y_deep = s.step("gh_deep", layout.height(s, None, "h_ray_deep" if shallow else "h_ray"), "", CHART)
    lam_test = s.step("lam_test", length(y_deep), "m", "(187)")
    s.decide(
        "zone",
        "shallow" if shallow else "deep",
        "app. 1, cl. 3",
        because=None if depth is None else depth <= 0.5 * lam_test,
    )
    if depth is None or not shallow:
        return y_deep, None
    Z = s.step("Z_depth", depth / L, "", CHART)
    return layout.height(s, Z, "h_ray"), Z


def exceedance_factor(s: Sheet, given: Inputs, X: Var | None, Z: Var | None) -> Var:
    chart, i = "fig. 117(39)", given.i
    shapes = {"k_i_fetch": s.step("s_fetch", law.shape_by_fetch(X), "", chart)}
    if Z is not None:
        shapes["k_i_depth"] = s.step("s_depth", minimum(law.height(None, Z) / Z, 0.5), "", chart)
    factors = [s.step(key, law.exceedance_factor(i, shape), "", chart) for key, shape in shapes.items()]
    return s.step("k_i", minimum(factors), "", chart, mark=fitted("exceedance"))


def growth_charts(X: Var | None, Z: Var | None, gh: Var, gtau: Var) -> list[Plot]:
    ends = (10, 1e5) if X is None else (min(10, X.value), max(1e5, X.value))
    heights = Plot(("X_eff", ""), ("gh", ""), log="x")
    heights.curve(trace(lambda x: law.height(x, None), *ends, log=True), style="solid" if Z is None else "dashed")
    if Z is not None:
        heights.curve(trace(lambda x: law.height(x, Z), *ends, log=True), Z)
    periods = Plot(("gh", ""), ("gtau", "")).curve(trace(law.period, 0, law.HIGHEST)).point((gh, gtau), gtau)
    return [heights.rule("y", gh, gh) if X is None else heights.point((X, gh), gh), periods]
