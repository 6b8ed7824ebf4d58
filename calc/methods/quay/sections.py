"""The quay in section, with the sea on the left and the tip of the toe at the origin."""

import math

from calc.kit import Drawing, Operand, Point, Var
from calc.methods.quay.caisson import Quay, Thrust, Weight


def _structure(drawing: Drawing, given: Quay, filled: bool) -> None:
    b, b_k, d, top = given.b.value, given.b_k.value, given.d.value, given.H_m.value
    drawing.box((0, 0), (b, d)).box((b, 0), (b + given.b_1.value, d)).box((b_k, d), (b, top))
    drawing.box((b_k + given.d_1.value, d), (b - given.d_2.value, top), "sand" if filled else "none")


def _ordinates(given: Quay, thrust: Thrust, x: float) -> list[tuple[Point, Operand]]:
    """The pressure diagram, with a step at the end of each strip's band."""
    H, h_1 = given.H_q.value, given.h_1.value
    top, water, base = thrust.ordinates

    def at(z: float, q: float) -> tuple[Point, Operand]:
        stress = given.gamma_1.value * min(z, h_1) + given.gamma_2.value * max(z - h_1, 0)
        return (x, H - z), thrust.lambda_a.value * (stress + q)

    bands = [(band.bottom.value, band.q.value) for band in thrust.bands]
    ordinates: list[tuple[Point, Operand]] = []
    start = 0.0
    for end, q in [*bands, (H, 0.0)]:
        if end > start:
            ordinates.append(at(start, q) if ordinates else ((x, H), top))
            if start < h_1 <= end:
                ordinates.append(((x, H - h_1), water))
            ordinates.append(at(end, q) if end < H else ((x, 0), base))
        start = end
    return ordinates


def service_section(given: Quay, thrust: Thrust, weight: Weight, Ra_max: Var) -> Drawing:
    H, b, face = given.H_q.value, given.b.value, given.b_k.value
    middle, l_4 = b - weight.w.value / 2, given.l_4.value
    wall = b + max(given.b_1.value, 0.75 * H) + 0.1 * H
    left, right = -0.55 * H, wall + 0.4 * H
    drawing = Drawing().ground([(left, 0), (right, 0)]).water(left, face, H - given.h_1.value)
    drawing.box((face, given.H_m), (b, H), "none").ground([(b, H), (wall, H)])
    _structure(drawing, given, filled=True)
    drawing.line([(middle, -0.04 * H), (middle, 1.04 * H)], "axis")
    anchor = (b + 0.1 * H, l_4 - (b + 0.1 * H - face) * math.tan(given.alpha.value))
    drawing.line([(face, l_4), anchor], "bold").force(anchor, -math.degrees(given.alpha.value), Ra_max, pull=True)
    drawing.force((middle - weight.l_1.value, H), 270, weight.G)
    drawing.force((b, thrust.l_3), 180, thrust.E_x).force((b + 0.012 * H, 0.2 * H), 270)
    drawing.label((b + 0.03 * H, 0.26 * H), thrust.E_y, "right")
    if given.T != 0:
        drawing.force((face, given.l_5), 180 if given.T > 0 else 0, given.T, pull=bool(given.T > 0))
    if given.P_x != 0:
        drawing.force((face, given.a_w), 180 if given.P_x > 0 else 0, given.P_x, pull=bool(given.P_x > 0))
    drawing.diagram(_ordinates(given, thrust, wall), 0, 0.3 * H)
    drawing.line([(wall - 0.05 * H, thrust.l_3), (wall, thrust.l_3)], "thin")
    drawing.dimension((wall, 0), (wall, thrust.l_3), thrust.l_3, 0.5)
    drawing.dimension((left, 0), (left, l_4), given.l_4).dimension((left, 0), (left, H), given.H_q, 2)
    drawing.line([(left, l_4), (face, l_4)], "dotted")
    drawing.dimension((0, 0), (b, 0), given.b, -1.3)
    return drawing.dimension((b, 0), (b + given.b_1.value, 0), given.b_1, -1.3)


def first_stage_section(given: Quay, sigma_1: Var, R_1: Var, E_x0: Var, G_2: Var) -> Drawing:
    H, b, h_0, h_c = given.H_q.value, given.b.value, given.h_0.value, given.h_c.value
    edge, face = b + given.b_1.value, given.b_k.value
    wall, left = edge + 0.75 * H, -0.35 * H
    drawing = Drawing().ground([(left, 0), (wall + 0.3 * H, 0)]).water(left, edge, H - given.h_1.value)
    drawing.shape([(b, given.d), (b, h_c), (edge, h_0), (edge, given.d)], "sand")
    _structure(drawing, given, filled=True)
    drawing.force(((b + edge) / 2, (h_0 + h_c) / 2), 270, G_2)
    drawing.force((edge, h_0 / 3), 180, E_x0)
    if given.P_x != 0:
        drawing.force((face, given.a_w), 180 if given.P_x > 0 else 0, given.P_x, pull=bool(given.P_x > 0))
    drawing.diagram([((wall, h_c), 0), ((wall, 0), sigma_1)], 0, 0.2 * H)
    drawing.force((wall + 0.2 * H * 2 / 3, h_c / 3), 180, R_1)
    return drawing.label((wall, h_c), given.h_c, "right").label((edge, h_0), given.h_0, "right")
