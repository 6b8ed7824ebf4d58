"""Rare waves in deep water from the wind statistics at a point (app. 1, clause 13c)."""

from calc.kit import Flag, Given, Number, Q, Rows, Sheet, Table, Var, fitted, maximum, method, minimum, restored, total
from calc.methods.sea import growth_law as law
from calc.methods.sea.paper import Pair, paper_plot, read_paper
from calc.methods.sea.shallows import TABLES
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import gravity

# (m/s, m or s) of the cells rebuilt from their neighbours
RESTORED = {"h": ((27, 2), (39, 3)), "tau": ((21, 10), (29, 13))}


class SpeedClass(Given):
    W = Number("m/s", ge=8, le=40)
    freq = Number("%", ge=0)


class Inputs(Given):
    classes = Rows(SpeedClass)
    fetch = Number("km")
    duration = Number("h", need="optional")
    F_design = Number("%", lt=100)
    cap = Flag(default=True, clause="app. 1, cl. 13")
    h_design = Number("m", need="override")
    tau_design = Number("s", need="override")


@method("sea.regime", P_58_76, "app. 1, cl. 13", results=("h_design", "tau_design"))
def regime(s: Sheet, given: Inputs) -> None:
    s.require(total(row.freq for row in given.classes) <= Q(100.5, "%"), "classes", "over_100")
    g, heights, periods = gravity(s), [], []
    for row in s.rows("limit_rows", given.classes):
        X = g * given.fetch / row.W**2
        if given.has("duration"):
            X = minimum(X, law.fetch_of_duration(g * given.duration / row.W))
        y = s.step("gh", law.height(s.step("X_eff", X), None), "", "fig. 116(38)", mark=fitted("growth"))
        heights.append(s.step("h_max", y * row.W**2 / g, "m"))
        periods.append(s.step("tau_max", law.period(y) * row.W / g, "s"))
    h_points, h, h_capped = design_value(s, given, "h", TABLES["heights"], heights)
    tau_points, tau, tau_capped = design_value(s, given, "tau", TABLES["periods"], periods)
    if h_capped or tau_capped:
        s.warn("capped", "example 53")
    F = given.F_design
    s.figure(
        "regime_figure", lambda: [paper_plot("h_design", h_points, h, F), paper_plot("tau_design", tau_points, tau, F)]
    )


def design_value(s: Sheet, given: Inputs, name: str, table: Table, limits: list[Var]) -> tuple[list[Pair], Var, bool]:
    """The regime function, its value at the design exceedance, and whether the cap dropped a term."""
    unit, capped = table.axes[1].unit, False
    points: list[Pair] = []
    for mark in s.rows(f"{name}_rows", table.axes[1].at):
        x, terms, rebuilt = s.step(f"{name}_step", mark, unit), [], False
        for row, limit in zip(given.classes, limits, strict=True):
            share = table.column_at(mark).read(row.W)[0]
            if share == 0 or row.freq == 0:
                continue
            if given.cap and x > limit:
                capped = True
            else:
                terms.append(row.freq * share)
                rebuilt |= any(mark == at and abs(row.W.value - W) < 1 for W, at in RESTORED[name])
        clause = f"(188), {table.clause}"
        points.append(
            (x, s.step(f"F_{name}", total(terms, "%"), "%", clause, mark=restored("cell") if rebuilt else None))
        )
    design = read_paper(s, f"{name}_design", points, given.F_design, unit, "fig. 121")
    if design > maximum(limits):
        s.warn("beyond_classes", value=design)
    return points, design, capped
