"""Obstacles in the wave. The waves run from left to right."""

import math
from collections.abc import Sequence

from calc.kit import PI, Drawing, Q, Var, trace
from calc.methods.obstacles import frame_bars, vertical_inputs
from calc.methods.obstacles.line_load import Ordinates
from calc.methods.obstacles.stokes import Stokes


def _sea(depth: Var, stokes: Stokes | None, x: Var, left: float, right: float) -> Drawing:
    drawing = Drawing().ground([(left, -depth), (right, -depth)]).line([(left, 0), (right, 0)], "axis")
    if stokes is None:
        return drawing
    return drawing.line(
        trace(lambda at: stokes.profile(x + at / stokes.lam) * stokes.lam / (2 * PI), Q(left, "m"), Q(right, "m"))
    )


def pile_in_wave(
    given: vertical_inputs.Inputs, stokes: Stokes | None, x: Var, a: Var, ordinates: Ordinates, Q_m: Var, z_Q: Var
) -> Drawing:
    H, r = given.depth, a.value / 2
    size = min(H.value, given.lam.value) + r
    drawing = _sea(H, stokes, x, -size, size).box(
        (-r, -given.z_top if given.has("z_top") else given.h), (r, -given.z_bottom)
    )
    if len(ordinates) > 1 and any(q.value for _, q in ordinates):
        ordered = sorted(ordinates, key=lambda point: point[0].value)
        every = max(1, (len(ordered) - 1) // 4)
        drawing.diagram([((r, -z), q.value if n % every else q) for n, (z, q) in enumerate(ordered)], 0, size / 2.5)
    return drawing.force((-r, -z_Q), 0, Q_m).dimension((-0.9 * size, 0), (-0.9 * size, -z_Q), z_Q, 0)


def force_cases(
    a: Var, b: Var, rounded: bool, cases: Sequence[tuple[Var, Var]], *, on_bed: bool = False
) -> list[Drawing]:
    half, tall = a.value / 2, b.value / 2
    reach, drawings = 4 * max(half, tall), []
    for number, (P_x, P_z) in enumerate(cases, 1):
        drawing = (
            Drawing(number).line([(-reach, 0), (reach, 0)], "axis").line([(0, -reach / 2), (0, reach / 2)], "axis")
        )
        if rounded:
            drawing.shape(
                [(half * math.cos(n * math.pi / 24), tall * math.sin(n * math.pi / 24)) for n in range(48)], "steel"
            )
        else:
            drawing.box((-half, -tall), (half, tall))
        if on_bed:
            drawing.ground([(-reach, -tall), (reach, -tall)])
        drawing.force((math.copysign(half, P_x.value), 0), 0 if P_x >= 0 else 180, P_x, pull=True)
        drawings.append(
            drawing.force((0, -math.copysign(tall, P_z.value)), 270 if P_z.value > 0 else 90, P_z, pull=True)
        )
    return drawings


def frame_in_wave(given: frame_bars.Inputs, stokes: Stokes, x: Var, Q_x: Var, P_z: Var, y_Q: Var | None) -> Drawing:
    H, places = given.depth, [end.value for member in given.members for end in (member.x1, member.x2)]
    drawing = _sea(H, stokes, x, min(places) - H.value, max(places) + H.value)
    for member in given.members:
        drawing.line([(member.x1, -member.z1), (member.x2, -member.z2)], "bold")
    if y_Q is not None:
        drawing.force((min(places), y_Q - H), 0, Q_x).dimension((max(places), y_Q - H), (max(places), -H), y_Q, 2)
    top = -min(end.value for member in given.members for end in (member.z1, member.z2))
    return drawing.force(((min(places) + max(places)) / 2, top), 270, P_z).point((given.x_ref, -H))
