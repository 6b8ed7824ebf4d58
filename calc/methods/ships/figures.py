"""Ships at the berth, and the forces on them."""

import math
from collections.abc import Mapping, Sequence

from calc.kit import Drawing, Expr, Plot, Point, Var

# Half the outline of a hull, as fractions of its length and beam, from the stern to the bow.
HALF_HULL = ((-0.5, 0.25), (-0.44, 0.42), (-0.32, 0.5), (0.28, 0.5), (0.4, 0.36), (0.47, 0.16), (0.5, 0))
USUAL_SLENDERNESS = 7


def hull(length: float, beam: float, turn: float = 0) -> list[Point]:
    """A ship in plan about the origin, with her bow to the right and turned `turn` radians clockwise."""
    outline = [*HALF_HULL, *((x, -y) for x, y in HALF_HULL[-2::-1])]
    c, s = math.cos(turn), math.sin(turn)
    return [(x * length * c + y * beam * s, y * beam * c - x * length * s) for x, y in outline]


def force_plan(L: Var | None, B: Var | None, R_x: Var | None, R_y: Var | None) -> Drawing:
    length = L.value if L else USUAL_SLENDERNESS * (B.value if B else 1)
    beam = B.value if B else length / USUAL_SLENDERNESS
    drawing = Drawing().shape(hull(length, beam), "steel")
    if L:
        drawing.dimension((-length / 2, -beam / 2), (length / 2, -beam / 2), L, -1)
    if R_x:
        drawing.force((0, beam / 2), 270, R_x)
    return drawing.force((length / 2, 0), 180, R_y) if R_y else drawing


def shielded_section(h_quay: Var, screen: tuple[Var, Var] | None, band: Expr, side: Expr) -> Drawing:
    """The ship is a box of her mean height above the water."""
    top, cope = side.value, h_quay.value
    back = top + (screen[0].value if screen else 0)
    drawing = Drawing().box((-back - top / 3, -top / 4), (0, cope), label="berth_label")
    drawing.line([(0, 0), (1.5 * top, 0)], "thin").water(1.5 * top, 2 * top, 0)
    drawing.box((top / 20, -top / 5), (1.2 * top, top), "steel", "ship_label")
    drawing.box((top / 20, 0), (1.2 * top, band), "load").dimension((1.2 * top, 0), (1.2 * top, band), band, -1)
    drawing.dimension((-back - top / 3, 0), (-back - top / 3, cope), h_quay)
    if screen:
        gap, roof = screen[0].value, cope + screen[1].value
        drawing.box((-back, cope), (-gap, roof), "none").dimension((-back, cope), (-back, roof), screen[1])
        drawing.dimension((-gap, roof), (0, roof), screen[0])
    return drawing


def decay_curve(T_rel: Var, k: Var) -> Plot:
    points = [(n / 100, math.exp(-math.pi * n / 100)) for n in range(26)]
    return Plot(("T_rel", ""), ("k", "")).curve(points).point((T_rel, k), k)


def line_load_plan(l_side: Var, L_berth: Var, contact: Var, R_x: Var, q: Var) -> Drawing:
    length = l_side.value / 0.6  # the straight part of HALF_HULL
    beam, half, shift = length / USUAL_SLENDERNESS, contact.value / 2, -0.02 * length
    face, end = -beam / 2, min(L_berth.value / 2, 0.6 * length)
    drawing = Drawing().shape(hull(length, beam), "steel").box((shift - end, face), (shift + end, face - beam))
    if q.value:
        drawing.diagram(
            [((shift - half, face), q.value), ((shift, face), q), ((shift + half, face), q.value)], 270, beam / 3
        )
    drawing.dimension((shift - half, face - beam), (shift + half, face - beam), contact, -1)
    return drawing.force((shift, -face), 270, R_x)


def support_loads(loads: Sequence[Var]) -> Plot:
    return Plot(("H_support", "tf"), ("supports", "")).bars(enumerate(loads, 1))


def strike_plan(L_pp: Var, l_phi: Var, oblique: bool) -> Drawing:
    length, lever, turn = L_pp.value, l_phi.value, math.radians(5) * oblique
    beam = length / USUAL_SLENDERNESS
    face = -beam / 2 - lever * math.tan(turn)
    drawing = Drawing().shape(hull(length, beam, turn), "steel").point((0, 0), "centre_of_gravity", "left")
    drawing.force((lever, face), 90, "fender_rule")
    return drawing.dimension((0, beam / 2), (lever, beam / 2), l_phi) if lever else drawing


def _angle(drawing: Drawing, apex: tuple[float, float], radius: float, angle: Var) -> None:
    turns = [angle.value * n / 12 for n in range(13)]
    arc = [(apex[0] + radius * math.cos(turn), apex[1] + radius * math.sin(turn)) for turn in turns]
    drawing.line(arc, "thin").label(arc[6], angle, "right")


def bollard_views(N: Var, parts: tuple[Var, Var, Var], alpha: Var, beta: Var) -> list[Drawing]:
    """The line is drawn one unit long."""
    plan = Drawing("in_plan").ground([(-0.6, 0.12), (1.2, 0.12)]).circle((0, 0), 0.06, "steel")
    tip = (math.cos(alpha.value), math.sin(alpha.value))
    plan.line([(0, 0), tip], "bold").line([(0, 0), (0.9, 0)], "thin")
    _angle(plan, (0, 0), 0.75, alpha)
    plan.force((0, 0), 90, parts[0], pull=True).force((0, 0), 0, pull=True).label((0.25, -0.06), parts[1], "below")
    side = Drawing("in_line_plane").ground([(-0.6, -0.15), (0.5, -0.15)]).box((-0.05, -0.15), (0.05, 0.03), "steel")
    tip = (math.cos(beta.value), math.sin(beta.value))
    side.line([(0, 0), tip], "bold").force(tip, math.degrees(beta.value), N, pull=True)
    _angle(side.line([(0, 0), (0.8, 0)], "thin"), (0, 0), 0.6, beta)
    return [plan, side.force((0, 0.03), 90, parts[2], pull=True)]


def line_groups(lines: Mapping[str, tuple[Var, Var]]) -> Drawing:
    """A ship of unit length with each group at its angle; the forces are written at the bow's groups."""
    beam = 1 / USUAL_SLENDERNESS
    drawing = Drawing().shape(hull(1, beam), "steel")
    starts = {
        "long": (0.48, -0.12 * beam, 0.3),
        "breast": (0.38, -0.38 * beam, 0.2),
        "spring": (0.28, -beam / 2, -0.16),
    }
    for group, (force, angle) in lines.items():
        x, y, reach = starts[group]
        end = (x + reach * math.cos(angle.value), y - abs(reach) * math.sin(angle.value))
        for side in (1, -1):
            drawing.line([(side * x, y), (side * end[0], end[1])], "bold").circle((side * end[0], end[1]), 0.012)
        drawing.label((end[0], end[1] - 0.015), force, "below").label((-end[0], end[1] - 0.015), angle, "below")
    return drawing
