"""The crest of an unbroken wave (app. 1, clauses 16, 17, 19)."""

from calc.kit import Expr, Flag, Given, Number, Plot, Q, Sheet, coth, fitted, method, minimum, sinh, tanh, trace
from calc.methods.sea.shallows import DEEP
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import deep_length, gravity, solve_kh

CHART = "fig. 118(40)"


class Inputs(Given):
    h_i = Number("m")
    tau = Number("s")
    depth = Number("m", need="optional")
    eta_rel = Number(ge=0.5, le=1, need="reading")
    storm_margin = Flag(default=False)
    W = Number("m/s", need="sometimes")


@method("sea.crest", P_58_76, "app. 1, cl. 16", results=("eta",))
def crest(s: Sheet, given: Inputs) -> None:
    g, h = gravity(s), given.h_i
    steepness = s.step("steepness", h / (g * given.tau**2), "", CHART)
    lam = s.step("lam_deep", deep_length(given.tau, g), "m", "(187)")
    d = s.step("d_rel", minimum(given.depth / lam, DEEP) if given.has("depth") else DEEP, "", CHART)
    x = solve_kh(s, "kh", d)
    s.require(h / lam <= 0.142 * tanh(x) ** 2, "h_i", "too_steep", "theory")

    def stokes(height: Expr) -> Expr:
        return 0.5 + 1.4 * (x * height / (8 * d * lam)) * coth(x) * (1 + 1.5 / sinh(x) ** 2)

    if given.has("eta_rel") or d < 0.25:
        eta_rel = s.reading("eta_rel", CHART, at=[steepness, d])
    else:
        eta_rel = s.step("eta_rel", stokes(h), "", CHART, mark=fitted("stokes"))
        plot = Plot(("h_i", "m"), ("eta_rel", ""))
        s.figure(
            "crest_figure",
            lambda: plot.curve(trace(stokes, 0, 0.142 * lam * tanh(x) ** 2), d).point((h, eta_rel), eta_rel),
        )
    if given.storm_margin:
        s.require((d >= DEEP) & (given.W >= Q(25, "m/s")), "storm_margin", "no_margin", "app. 1, cl. 16")
    s.step("eta", 1.1 * eta_rel * h if given.storm_margin else eta_rel * h, "m", "app. 1, cl. 16")
