"""Walls in section, with their pressure diagrams. The sea is on the left."""

from collections.abc import Mapping, Sequence

from calc.kit import PI, Drawing, Expr, Plot, Q, Var, cos, cot, trace
from calc.methods.wave_theory.diagram import Diagram
from calc.methods.waves.common import Loads, Wall


def _wall(given: Wall, top: float, title: str) -> tuple[Drawing, float]:
    base, bed = given.H_c.value, given.H_d.value
    width, reach = given.a.value if given.has("a") else 0.6 * base, 0.9 * (base + top)
    drawing = Drawing(title).water(-reach, 0, 0).ground([(-reach, -bed), (width + reach / 5, -bed)])
    if bed > base:
        berm, toe = reach / 8, min(1.5 * (bed - base), reach / 14)
        drawing.shape([(-berm - toe, -bed), (-berm, -base), (width + berm, -base), (width + berm + toe, -bed)], "stone")
    return drawing.box((0, top), (width, -base)), width


def _on_face(drawing: Drawing, diagram: Diagram, size: float) -> None:
    """Drawn on the sea side, whether it pushes or pulls; a long diagram is labelled at every other point."""
    pulls = sum(p.value for _, p in diagram.points) < 0
    sparse = len(diagram.points) > 8
    ordinates = [((0, -z), p.value if sparse and n % 2 == 0 else p) for n, (z, p) in enumerate(diagram.points)]
    drawing.diagram(ordinates, 0 if pulls else 180, size)


def wall_sections(given: Wall, loads: Mapping[str, Loads], top: Expr) -> list[Drawing]:
    drawings, base = [], given.H_c.value
    for phase, load in loads.items():
        drawing, width = _wall(given, top.value, phase)
        _on_face(drawing, load.diagram, 0.45 * (base + top.value))
        drawing.force((0, -0.4 * base), 0 if load.Fx > 0 else 180, load.Fx, pull=bool(load.Fx > 0))
        if load.Fz is not None and load.Fz != 0:
            drawing.diagram([((0, -base), abs(load.p_base.value)), ((width, -base), 0)], 270, base / 5)
            drawing.label((width / 3, -1.2 * base), load.Fz, "below")
        drawings.append(drawing)
    return drawings


def berm_uplift(at_wall: Expr, k: Var, points: Sequence[tuple[Var, Var]]) -> Plot:
    plot = Plot(("x", "m"), ("p_berm", "tf/m2")).area(
        trace(lambda x: at_wall * cos(k * x), Q(0, "m"), PI / (2 * k)), to="x"
    )
    for point in points:
        plot.point(point, point[1], "above")
    return plot


def inclined_face(ordinates: Sequence[tuple[Var, Var, Var, Var]]) -> list[Drawing]:
    """From the depth, the angle and the two components at each point of the face."""
    places = [(0.0, -ordinates[0][0].value)]
    for z, angle, _, _ in ordinates[1:]:
        places.append((places[-1][0] - (z.value + places[-1][1]) * cot(angle).value, -z.value))
    height = places[0][1] - places[-1][1]
    greatest = max(abs(value.value) for point in ordinates for value in point[2:]) or 1
    drawings = []
    for index, towards in ((2, 180), (3, 90)):
        drawing = (
            Drawing()
            .shape([*places, (height / 5, places[-1][1]), (height / 5, places[0][1])])
            .water(places[-1][0] - height / 2, 0, 0)
        )
        pulls = 180 if sum(point[2].value for point in ordinates) < 0 else 0
        drawings.append(
            drawing.diagram(
                [(place, point[index]) for place, point in zip(places, ordinates, strict=True)],
                towards + pulls,
                height / 3,
                greatest,
            )
        )
    return drawings


def impact_sections(
    given: Wall, surge: Diagram, equivalent: Diagram, edges: tuple[Var, Var], centres: tuple[Expr, Expr]
) -> list[Drawing]:
    base, top = given.H_c.value, -min(surge.points[0][0].value, equivalent.points[0][0].value)
    (first, width), (second, _) = _wall(given, top, "surge"), _wall(given, top, "equivalent")
    _on_face(first, surge, 0.35 * (base + top))
    _on_face(second, equivalent, 0.45 * (base + top))
    first.diagram([((0, -base), edges[1]), ((width, -base), edges[0])], 270, base / 3)
    for name, height in zip(("centre_1", "centre_2"), centres, strict=True):
        second.point((width / 2, height.value - base), name)
    return [first, second]
