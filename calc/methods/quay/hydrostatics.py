"""The caisson afloat and upright, at a given depth of ballast (2.4 and appendix 2)."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.kit import Expr, Flag, Given, Mark, Number, Q, Rows, Sheet, Var, erratum, minimum, restored, total


class Part(Given):
    weight = Number("tf")
    y = Number("m", signed=True)
    x = Number("m", default=0, signed=True)


class Cell(Given):
    length = Number("m")
    width = Number("m")
    x = Number("m", default=0, signed=True)


class Prism(Cell):
    y_bottom = Number("m", ge=0)
    y_top = Number("m")


class Caisson(Given):
    parts = Rows(Part)
    hull = Rows(Prism)
    cells = Rows(Cell, need="optional")
    y_floor = Number("m", ge=0, need="sometimes")
    S = Number("m", default=0)
    gamma_w = Number("tf/m3", default=1)
    gamma_b = Number("tf/m3", default=1)
    liquid = Flag(default=True)
    y_cb = Number("m", need="override")
    I_0 = Number("m4", need="override")


class Body(NamedTuple):
    """What does not change with the ballast."""

    Q_0: Var
    Qy_0: Var
    prisms: Sequence[tuple[Prism, Var]]  # each with its area in plan
    V_max: Var
    A_cells: Var | None


class Afloat(NamedTuple):
    Q_sum: Var
    y_cg: Var
    V: Var
    T: Var
    y_cb: Var
    x_w: Expr
    rho: Var
    m_1: Var


def empty_body(s: Sheet, given: Caisson) -> Body:
    Q_0 = s.step("Q_0", total(part.weight for part in given.parts), "tf", "app. 2")
    Qy_0 = s.step("Qy_0", total(part.weight * part.y for part in given.parts), "tf*m", "app. 2")
    prisms = []
    for prism in s.rows("hull_rows", given.hull):
        if prism.y_top <= prism.y_bottom:
            s.refuse(prism, "top_below_bottom")
        prisms.append((prism, s.step("A_p", prism.length * prism.width, "m2", "geometry")))
    V_max = s.step("V_max", total(A * (prism.y_top - prism.y_bottom) for prism, A in prisms), "m3", "geometry")
    areas = [cell.length * cell.width for cell in given.cells]
    return Body(Q_0, Qy_0, prisms, V_max, s.step("A_cells", total(areas), "m2", "geometry") if areas else None)


def ballast_weight(given: Caisson, body: Body, S: Expr) -> Expr:
    return given.gamma_b * body.A_cells * S if body.A_cells else Q(0, "tf")


def sinks(given: Caisson, body: Body, S: Expr) -> bool:
    return bool((body.Q_0 + ballast_weight(given, body, S)) / given.gamma_w >= body.V_max)


def wet_height(prism: Prism, T: Var) -> Expr:
    return minimum(T, prism.y_top) - prism.y_bottom


def _waterline_level(body: Body, V: float) -> float:
    """A level that cuts the same prisms as the waterline does."""
    spans = [(prism.y_bottom.value, prism.y_top.value, A.value) for prism, A in body.prisms]
    levels = sorted({y for span in spans for y in span[:2]})
    for low, high in pairwise(levels):
        if sum(A * max(min(high, top) - bottom, 0) for bottom, top, A in spans) >= V * (1 - 1e-12):
            return (low + high) / 2
    return (levels[-2] + levels[-1]) / 2


def upright(s: Sheet, given: Caisson, body: Body, S: Expr, trial: bool = False) -> Afloat:
    """A `trial` of the ballast search has keys of its own, so that no override reaches it."""

    def step(key: str, formula: Expr, unit: str, clause: str, *marks: Mark) -> Var:
        return s.step(f"{key}_try" if trial else key, formula, unit, clause, term=key, mark=None if trial else marks)

    Q_b = step("Q_ballast", ballast_weight(given, body, S), "tf", "app. 2")
    Q_sum = step("Q_sum", body.Q_0 + Q_b, "tf", "app. 2")
    moment = body.Qy_0 + Q_b * (given.y_floor + S / 2) if body.A_cells else body.Qy_0
    y_cg = step("y_cg", step("Qy_sum", moment, "tf*m", "app. 2") / Q_sum, "m", "app. 2")
    V = step("V", Q_sum / given.gamma_w, "m3", "2.4.1")
    if not trial:
        s.require(V < body.V_max, "S" if S > 0 else "parts", "sinks", "2.4.1")

    level = _waterline_level(body, V.value)
    wet = [(prism, A) for prism, A in body.prisms if prism.y_bottom.value < level]
    cut = [(prism, A) for prism, A in wet if prism.y_top.value > level]
    sunk = (A * (prism.y_top - prism.y_bottom) for prism, A in wet if prism.y_top.value < level)
    A_w = step("A_w", total(A for _, A in cut), "m2", "2.4.1")
    V_sunk = step("V_sunk", total(sunk, "m3"), "m3", "2.4.1")
    draft = (V - V_sunk + total(A * prism.y_bottom for prism, A in cut)) / A_w
    T = step("T", draft, "m", "2.4.1", restored("hydrostatics"), erratum("draft_slip"))
    first_moment = total(A * (minimum(T, prism.y_top) ** 2 - prism.y_bottom**2) for prism, A in wet)
    y_cb = step("y_cb", first_moment / (2 * V), "m", "app. 2", restored("hydrostatics"))

    x_w = step("x_w", total(A * prism.x for prism, A in cut) / A_w, "m", "(19)")
    inertia = total(A * (prism.width**2 / 12 + (prism.x - x_w) ** 2) for prism, A in cut)
    I_0 = step("I_0", inertia, "m4", "(19)", erratum("radius_slip"))
    free = Q(0, "m4")
    if S > 0 and given.liquid:
        free = given.gamma_b / given.gamma_w * total(cell.length * cell.width**3 / 12 for cell in given.cells)
    rho = step("rho", (I_0 - step("I_free", free, "m4", "(20)")) / V, "m", "(19), (20)")
    a_1 = step("a_1", y_cg - y_cb, "m", "(18)")
    return Afloat(Q_sum, y_cg, V, T, y_cb, x_w, rho, step("m_1", rho - a_1, "m", "(18)"))
