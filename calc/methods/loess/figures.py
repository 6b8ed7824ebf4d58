"""The pile in its soil column."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from calc.kit import Drawing, Expr, Fill, Point, Var
from calc.methods.ground.strata import Slice, Stratum
from calc.methods.loess.pile import Pile

Stresses = Sequence[tuple[Slice[Any], Var]]


class Zones(NamedTuple):
    a: Var
    l_0: Var
    l_2: Var
    b: Var
    y: Var


def _steps(stresses: Stresses, x: float) -> list[tuple[Point, Expr]]:
    return [((x, -z), f) for piece, f in stresses for z in (piece.top, piece.top + piece.thickness)]


def friction_pile(
    given: Pile,
    head: Var,
    tip: Var,
    strata: Sequence[Stratum[Any]],
    soils: Sequence[tuple[Fill, str]],
    friction: Stresses,
    shear: Stresses,
    R: Var,
) -> Drawing:
    depth, r = tip.value, given.d.value / 2
    unit = depth / 10
    drawing = Drawing().ground([(-6.5 * unit, 0), (4 * unit, 0)])
    column = [
        (-stratum.top, -min(stratum.bottom.value, depth + unit), fill, (stratum.number, soil))
        for stratum, (fill, soil) in zip(strata, soils, strict=True)
    ]
    drawing.soil_column(-6.5 * unit, -5.5 * unit, column)
    drawing.box((-r, -head), (r, -depth)).force((0, -depth), 90, R)
    peak = max((value.value for _, value in (*friction, *shear)), default=0) or 1
    if friction:
        drawing.diagram(_steps(friction, r), 0, 2.2 * unit, peak)
    if shear:
        drawing.diagram(_steps(shear, -r), 180, 2.2 * unit, peak)
        drawing.force((-r - 1.2 * unit, 0), 270, "drag_arrow")
        drawing.line([(-5.5 * unit, -given.h_sl), (5.5 * unit, -given.h_sl)], "dashed")
        drawing.dimension((5.5 * unit, 0), (5.5 * unit, -given.h_sl), given.h_sl, 0)
    drawing.force((r + 1.2 * unit, 0), 90, "friction_arrow", pull=True)
    return drawing.dimension((5.5 * unit, 0), (5.5 * unit, -depth), tip, 1.5)


def zoned_pile(d: Var, l: Var, strata: Sequence[Stratum[Any]], zones: Zones, forces: Sequence[Var]) -> Drawing:
    r, unit = d.value / 2, l.value / 10
    wide, foot = r + zones.y.value, -(l.value + r)
    neck, side = foot + zones.b.value, max(2.5 * unit, wide + unit)
    drawing = Drawing().ground([(-side - 3 * unit, 0), (side, 0)])
    column = [(-layer.top, max(-layer.bottom.value, foot - wide), layer.number) for layer in strata]
    drawing.soil_column(-side - 3 * unit, -side - 2 * unit, [(top, low, "clay", n) for top, low, n in column])
    cap = [(wide * math.cos(n * math.pi / 16), foot - wide * math.sin(n * math.pi / 16) / 2) for n in range(17)]
    drawing.shape([(-r, neck), (r, neck), *cap], "load").box((-r, 0), (r, -l))
    level = 0.0
    for zone in zones[:4]:
        drawing.dimension((side, level), (side, level - zone.value), zone, 0)
        level -= zone.value
        drawing.line([(r, level), (side, level)], "thin")
    drawing.force((-r - unit / 3, neck / 2), 90, forces[0]).label((-wide, (neck + foot) / 2), forces[1], "left")
    return drawing.force((0, foot - wide / 2), 90, forces[2])
