"""A pressure diagram on a wall: points joined by straight lines, with no pressure above the first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from calc.kit import Expr, Operand, Q, Sheet, interpolate, total

NOTHING = Q(0, "tf/m2")
Ordinate = tuple[Expr, Expr]  # the depth, and the pressure there


@dataclass(frozen=True)
class Diagram:
    points: list[Ordinate]

    def at(self, z: Expr) -> Expr:
        return NOTHING if z < self.points[0][0] else interpolate(z, self.points)

    def below(self, z: Expr, p: Expr | None = None) -> "Diagram":
        """The part from this depth down. `p` is the pressure there, if it has been recorded."""
        if z <= self.points[0][0]:
            return self
        return Diagram([(z, self.at(z) if p is None else p), *(point for point in self.points if point[0] > z)])

    def above(self, z: Expr, p: Expr | None = None) -> "Diagram":
        return Diagram([*(point for point in self.points if point[0] < z), (z, self.at(z) if p is None else p)])

    def pieces(self) -> Iterator[tuple[Expr, Expr, Expr, Expr]]:
        return ((u, p_u, w, p_w) for (u, p_u), (w, p_w) in pairwise(self.points) if w > u)

    def area(self) -> Expr:
        return total(((p_u + p_w) / 2 * (w - u) for u, p_u, w, p_w in self.pieces()), "tf/m")


def record_diagram(s: Sheet, name: str, points: Iterable[tuple[Operand, Operand, str]]) -> Diagram:
    """Rows of depth, pressure and clause, keyed `z_NAME` and `p_NAME` under the caption `NAME_rows`."""
    rows = s.rows(f"{name}_rows", points)
    return Diagram(
        [(s.step(f"z_{name}", z, "m", clause), s.step(f"p_{name}", p, "tf/m2", clause)) for z, p, clause in rows]
    )


def resultant(s: Sheet, name: str, diagram: Diagram) -> tuple[Expr, Expr]:
    """The area, and its moment about the lowest point, from rows keyed `dF_NAME` and `dM_NAME`."""
    base = diagram.points[-1][0]
    forces, moments = [], []
    for u, p_u, w, p_w in s.rows("piece_rows", diagram.pieces()):
        forces.append(s.step(f"dF_{name}", (p_u + p_w) / 2 * (w - u), "tf/m", "statics"))
        levers = p_u * (3 * base - 2 * u - w) + p_w * (3 * base - u - 2 * w)
        moments.append(s.step(f"dM_{name}", (w - u) / 6 * levers, "tf*m/m", "statics"))
    return total(forces, "tf/m"), total(moments, "tf*m/m")
