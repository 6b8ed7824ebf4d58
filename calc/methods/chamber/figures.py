"""An element seen from inside the chamber, X to the right and Y up. The roof has the window at the top."""

from collections.abc import Sequence

from calc.kit import Drawing, Plot, Var
from calc.methods.chamber.wall_inputs import Inputs


def _outline(given: Inputs) -> Drawing:
    X, Y = given.sides
    top = "window" if given.element == "roof" else "vent_roof" if given.open_roof else None
    drawing = Drawing().ground([(0, Y), (0, 0), (X, 0)])
    if given.element == "side":
        drawing.line([(X, 0), (X, Y)], "dashed").label((X, Y / 2), "window", "right")
    else:
        drawing.ground([(X, 0), (X, Y)])
    if top:
        drawing.line([(0, Y), (X, Y)], "dashed").label((X / 2, Y), top, "above")
    else:
        drawing.ground([(X, Y), (0, Y)])
    return drawing.dimension((0, 0), (X, 0), X, -1.3).dimension((0, 0), (0, Y), Y, 1.3)


def sector_map(given: Inputs, impulses: Sequence[Var]) -> Drawing:
    drawing, (X, Y) = _outline(given), given.sides
    for n in (1, 2):
        drawing.line([(n * X / 3, 0), (n * X / 3, Y)], "thin").line([(0, n * Y / 3), (X, n * Y / 3)], "thin")
    for n, impulse in enumerate(impulses):
        centre = ((n % 3 + 0.5) * X / 3, (2.5 - n // 3) * Y / 3)
        drawing.label(centre, n + 1, "above").label(centre, 1 * impulse, "below")
    return drawing


def yield_lines(given: Inputs, scheme: str, t: float) -> Drawing:
    X, Y = (side.value for side in given.sides)
    lines: list[list[tuple[float, float]]]
    if scheme in ("fig5", "fig6", "fig7"):
        node = {"fig5": (X / 2, X * t / 2), "fig6": (X / 2, Y / 2), "fig7": (Y / (2 * t), Y / 2)}[scheme]
        lines = [[(0, 0), node, (X, Y / 2), (X / 2, Y), node]]
    elif scheme in ("fig15", "fig16"):
        x, y = (X / 2, X * t / 2) if scheme == "fig15" else (Y / (2 * t), Y / 2)
        ridge = [(x, y), (X - x, y), (X - x, Y - y), (x, Y - y)]
        lines = [
            [*ridge, ridge[0]],
            *([corner, end] for corner, end in zip(((0, 0), (X, 0), (X, Y), (0, Y)), ridge, strict=True)),
        ]
    else:
        S, W = (Y, X) if given.element == "side" else (X, Y)
        if S * t / 2 <= W:
            lines = [[(0, 0), (S / 2, S * t / 2), (S, 0)], [(S / 2, S * t / 2), (S / 2, W)]]
        else:
            lines = [[(0, 0), (W / t, W)], [(S, 0), (S - W / t, W)]]
        lines = [[(w, s) for s, w in line] for line in lines] if given.element == "side" else lines
    drawing = _outline(given)
    for line in lines:
        drawing.line(line, "bold")
    return drawing


def stage_bars(allowed: Sequence[Var], required: Var) -> Plot:
    bars = [(f"stage_{n}", impulse) for n, impulse in enumerate(allowed, 1)]
    return Plot(("i_allow", "Pa*s"), ("stage", "")).bars(bars).rule("x", required, required)
