"""The design level from a record, and wind set-up (app. 1, clauses 2, 5, 6)."""

from calc.kit import Given, Number, Plot, Rows, Sheet, Var, fitted, method, probit, restored, total, trace
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import gravity, wind_setup


class Level(Given):
    z = Number("m", signed=True)


class Inputs(Given):
    levels = Rows(Level, need="optional")
    p = Number("%", lt=100, need="sometimes")
    z_p = Number("m", signed=True, need="override")
    W = Number("m/s", need="optional")
    fetch = Number("km", need="sometimes")
    depth = Number("m", need="sometimes")
    alpha = Number("deg", default=0, le=90)


@method("sea.level", P_58_76, "app. 1, cl. 2, 5, 6", results=("z_p", "setup", "z_design"), checks=("record_length",))
def level(s: Sheet, given: Inputs) -> None:
    if not given.levels and not given.has("W"):
        s.refuse("levels", "nothing_given")
    if given.levels:
        z_p: Var | None = from_record(s, given)
    else:
        z_p = s.override("z_p", "fig. 110")
        s.skip("record_length", "no_record", "app. 1, cl. 2")
    if given.has("W"):
        setup = s.step("setup", wind_setup(given.W, given.fetch, given.alpha, given.depth, gravity(s)), "m", "(183)")
        if z_p is not None:
            s.step("z_design", z_p + setup, "m", "app. 1, cl. 2")
            s.note("surges_once")


def from_record(s: Sheet, given: Inputs) -> Var:
    N = s.step("N", len(given.levels))
    s.require(N >= 3, "levels", "short_record")
    ranked = sorted((row.z for row in given.levels), key=lambda z: -z.value)
    points, exceedances = [], []
    for n in s.rows("ranked_rows", range(1, len(ranked) + 1)):
        z = s.step("z_ranked", ranked[n - 1], "m")
        exceedances.append(s.step("F", (s.step("rank", n) - 0.3) / (N + 0.4), "%", "(184)", mark=restored("plotting")))
        points.append((s.step("u", probit(1 - exceedances[-1]), "", "fig. 110"), z))
    z_mean = s.step("z_mean", total(z for _, z in points) / N, "m")
    scale = s.step("z_scale", total(u * z for u, z in points) / total(u**2 for u, _ in points), "m", "fig. 110")
    u_p = s.step("u_p", probit(1 - given.p), "", "fig. 110")
    z_p = s.step("z_p", z_mean + scale * u_p, "m", "fig. 110", mark=fitted("normal_paper"))
    if given.p < exceedances[0] and not given.has("z_p"):
        s.warn("extrapolated", "fig. 110")
    s.check("record_length", N >= 25, "app. 1, cl. 2")

    def paper() -> Plot:
        plot = Plot(("F_axis", ""), ("z_ranked", "m")).dots(points).point((u_p, z_p), z_p, "left")
        plot.ticks("x", [(probit(1 - percent / 100).value, percent) for percent in (99, 90, 50, 10, 1, 0.1)])
        return plot.curve(trace(lambda u: z_mean + scale * u, min(-2.4, u_p.value), max(2.4, u_p.value), points=2))

    s.figure("paper_figure", paper)
    return z_p
