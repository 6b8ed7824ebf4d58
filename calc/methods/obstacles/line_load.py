"""A load per metre along a member, as a broken line."""

from collections.abc import Sequence
from itertools import pairwise

from calc.kit import Expr, Plot, Point, Sheet, Var, lift, total

Ordinates = Sequence[tuple[Var, Var]]  # a depth or a height, and the load there


def area_and_centroid(s: Sheet, ordinates: Ordinates, key: str) -> tuple[Var, Var | None]:
    forces, moments = [], []
    for (u, q_u), (w, q_w) in s.rows("piece_rows", pairwise(sorted(ordinates, key=lambda point: point[0].value))):
        forces.append(s.step("dQ", (q_u + q_w) / 2 * (w - u), "tf", "statics"))
        moments.append(s.step("dS", (w - u) / 6 * (q_u * (2 * u + w) + q_w * (u + 2 * w)), "tf*m", "statics"))
    area = s.step("Q_diag", total(forces), "tf")
    return area, None if area.value == 0 else s.step(key, total(moments) / area, "m", "statics")


def above_bed(s: Sheet, ordinates: Ordinates, Q_m: Var) -> None:
    """The height of the resultant, its moment, and the drawing."""
    _, y_Q = area_and_centroid(s, ordinates, "y_Q")
    if y_Q is not None:
        s.step("M_bed", Q_m * y_Q, "tf*m", "statics")
        points = [(q, y) for y, q in sorted(ordinates, key=lambda point: point[0].value)]
        s.figure("diagram_figure", lambda: Plot(("ql", "tf/m"), ("y", "m")).area(points).rule("y", y_Q, [y_Q, Q_m]))


def greatest(loads: Sequence[Expr]) -> int:
    """The index of the greatest; of equals, the first."""
    return max(range(len(loads)), key=lambda n: loads[n].value)


def against_position(points: Sequence[Point], x_m: Var, Q_m: Var, *, marked: bool = True) -> Plot:
    ordered = sorted(points, key=lambda point: lift(point[0]).value)
    return (
        Plot(("x_rel", ""), ("Q_at", "tf"))
        .curve(ordered)
        .dots(ordered if marked else [])
        .point((x_m, Q_m), Q_m, "above")
    )
