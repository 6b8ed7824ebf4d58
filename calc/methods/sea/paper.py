"""Probability paper: ln x against ln(−ln F)."""

import math
from collections.abc import Sequence

from calc.kit import Expr, Plot, Sheet, Var, fitted, ln

Pair = tuple[Expr, Expr]  # a value and its exceedance
TICKS = (99, 90, 50, 10, 1, 0.1, 0.01, 0.001)  # %


def _position(F: float) -> float:
    return math.log(-math.log(F))


def plottable(points: Sequence[Pair]) -> list[Pair]:
    """The points that the paper can hold, given in rising order; of those with one exceedance, the last."""
    kept = {round(100 * F.value, 9): (x, F) for x, F in points if x.value > 0}
    return [point for percent, point in kept.items() if 0 < percent < 100]


def read_paper(s: Sheet, key: str, points: Sequence[Pair], F: Var, unit: str, figure: str) -> Var:
    if typed := s.override(key, figure):
        return typed
    kept = plottable(points)
    if len(kept) < 2:
        s.refuse("classes", "too_few_points")
    upper = next((n for n in range(1, len(kept)) if kept[n][1] <= F), len(kept) - 1)
    (x_1, F_1), (x_2, F_2) = kept[upper - 1 : upper + 1]
    share = ln(ln(F) / ln(F_1)) / ln(ln(F_2) / ln(F_1))
    return s.step(
        key, x_1 * (x_2 / x_1) ** s.step(f"{key}_share", share, "", figure), unit, figure, mark=fitted("paper")
    )


def paper_plot(key: str, points: Sequence[Pair], design: Var, F: Var) -> Plot:
    placed = [(_position(exceedance.value), x) for x, exceedance in plottable(points)]
    plot = Plot(("F_axis", ""), (key, design.shown_unit), log="y").curve(placed).dots(placed)
    plot.ticks("x", [(_position(percent / 100), percent) for percent in TICKS])
    return plot.point((_position(F.value), design), design, "left")
