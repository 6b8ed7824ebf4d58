"""Single piles: in the ground, under test and in bending."""

from collections.abc import Mapping, Sequence

from calc.kit import Caption, Drawing, Plot, Point, Var, interpolate
from calc.methods.ground.resistance import hatch
from calc.methods.piles.soil_model import Friction, InGround, Levels


def pile_in_ground(
    given: InGround,
    levels: Levels,
    top: Var,
    tip: Var,
    friction: Sequence[Friction],
    shares: Mapping[int, Var],
    R: Var,
    bulb: Var | None = None,
) -> Drawing:
    depth, head = given.z_tip.value, given.z_head.value
    unit, r_top, r_tip = depth / 10, top.value / 2, tip.value / 2
    side = max(r_top, r_tip)
    drawing = Drawing().ground([(-5.5 * unit - side, 0), (4 * unit + side, 0)])
    column = [
        (
            -stratum.top.value,
            -min(stratum.bottom.value, depth + unit),
            hatch(stratum.layer.soil),
            (stratum.number, stratum.layer.soil),
        )
        for stratum in levels.strata
    ]
    drawing.soil_column(-5.5 * unit - side, -4.5 * unit - side, column)
    for number, share in shares.items():
        upper, lower = column[number - 1][:2]
        drawing.label((-side - unit / 8, (min(upper, -head) + max(lower, -depth)) / 2), share, "left")
    drawing.shape([(-r_top, -head), (r_top, -head), (r_tip, -depth), (-r_tip, -depth)])
    if bulb is not None:
        r = bulb.value / 2
        drawing.shape([(-r_tip, r - depth), (r_tip, r - depth), (r, -depth), (-r, -depth)])
    if any(part.f.value for part in friction):
        ordinates = [
            ((side, -z), part.f) for part in friction for z in (part.piece.top, part.piece.top + part.piece.thickness)
        ]
        drawing.diagram(ordinates, 0, 2.2 * unit)
    drawing.force((0, -depth), 90, R)
    return drawing.dimension((5 * unit + side, 0), (5 * unit + side, -depth), given.z_tip, 0)


def share_bars(levels: Levels, shares: Mapping[int, Var], F_tip: Var) -> Plot:
    bars: list[tuple[Caption, Var]] = [
        ((number, levels.strata[number - 1].layer.soil), share) for number, share in shares.items()
    ]
    return Plot(("F_layer", "kN"), ("soil", "")).bars([*bars, ("tip", F_tip)])


def tip_on_rock(d: Var, socket: tuple[Var, Var] | None, R: Var) -> Drawing:
    r = d.value / 2
    half, depth = (socket[0].value / 2, socket[1].value) if socket else (r, 0)
    drawing = Drawing().box((-5 * r, 0), (5 * r, -depth - 2 * r), "stone").box((-r, 4 * r), (r, 0))
    if socket:
        drawing.box((-half, 0), (half, -depth)).dimension((5 * r, 0), (5 * r, -depth), socket[1])
    return drawing.dimension((-r, 4 * r), (r, 4 * r), d).force((0, -depth), 90, R)


def point_bars(values: Sequence[Var], mean: Var, F_d: Var) -> Plot:
    return Plot(("F_u", "kN"), ("points", "")).bars(enumerate(values, 1)).rule("x", mean, mean).rule("x", F_d, F_d)


def load_curves(curves: Sequence[Sequence[Point]], values: Sequence[Var], Delta: Var | None) -> Plot:
    plot = Plot(("load", "kN"), ("s", "mm"), down=True)
    for curve, F_u in zip(curves, values, strict=True):
        points = [(load, movement) for movement, load in curve]
        plot.curve(points).point((F_u, interpolate(F_u, points)), F_u, "left")
    return plot if Delta is None else plot.rule("y", Delta, Delta)


def loaded_pile(d: Var, l: Var, l_0: Var, H: Var, M: Var) -> Drawing:
    r, reach = d.value / 2, l.value / 3
    drawing = Drawing().ground([(-reach, 0), (reach, 0)]).box((-r, l_0), (r, -l)).force((-r, l_0), 0, H)
    if M != 0:
        drawing.moment((0, l_0), M, clockwise=M.value > 0)
    if l_0 > 0:
        drawing.dimension((reach, l_0), (reach, 0), l_0)
    return drawing.dimension((reach, 0), (reach, -l), l)


def bending_diagrams(depths: Sequence[Var], quantities: Sequence[tuple[str, Sequence[Var]]]) -> list[Plot]:
    plots = []
    for key, values in quantities:
        points = list(zip(values, depths, strict=True))
        peak = max(points, key=lambda point: abs(point[0].value))
        plot = Plot((key, values[0].shown_unit), ("z", "m"), down=True).area(points)
        plots.append(plot.point(peak, peak[0], "left" if peak[0].value > 0 else "right"))
    return plots
