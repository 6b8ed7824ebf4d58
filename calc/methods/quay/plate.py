"""Plate moments in the walls, the bottom and the panel (2.5.4, 2.5.6 and 2.5.7)."""

from calc.kit import Choice, Drawing, Given, Number, Sheet, Var, load_tables, maximum, method, minimum, restored
from calc.methods.sources import RD_31_31_05

TABLES = load_tables(__file__)
ELASTIC = restored("elastic_plate")


class Inputs(Given):
    member = Choice("wall", "cantilever", "bottom", "panel")
    p_d = Number("tf/m2")
    p_top = Number("tf/m2", default=lambda given: given.p_d, ge=0)
    l = Number("m", need="sometimes")
    l_k = Number("m", need="sometimes")
    a = Number("m", need="sometimes")
    b = Number("m", need="sometimes")


@method(
    "quay.plate",
    RD_31_31_05,
    "2.5.4, 2.5.6, 2.5.7",
    results=("M_side", "M_span", "M_foot", "M_short", "M_long", "M_edge_long"),
    refuse_unused=True,
)
def plate(s: Sheet, given: Inputs) -> None:
    s.note(f"supports_{given.member}")
    {"wall": wall, "cantilever": cantilever}.get(given.member, slab)(s, given)


def wall(s: Sheet, given: Inputs) -> None:
    table, p_top, l = TABLES["wall"], given.p_top, given.l
    h_plate = s.step("h_plate", 1.5 * l, "m", "2.5.4")
    dp = s.step("dp", given.p_d - p_top, "tf/m2")
    moments: dict[str, list[Var]] = {"side": [], "span": [], "vert": []}
    for share in s.rows("level_rows", table.axes[0].at):
        level = s.step("level", share)
        for place, column in moments.items():
            u = s.lookup(f"u_{place}", table[f"uniform_{place}"], level)
            t = s.lookup(f"t_{place}", table[f"triangular_{place}"], level)
            column.append(s.step(f"m_{place}_at", (u * p_top + t * dp) * l**2 / 1000, "tf*m/m", "theory"))
    for place, column in moments.items():
        s.step(f"M_{place}", maximum(column), "tf*m/m", "2.5.4", mark=ELASTIC)
    s.step("M_foot", (56.8 * p_top + 42.1 * dp) * l**2 / 1000, "tf*m/m", "2.5.4", mark=ELASTIC)
    s.step("N_foot", (0.463 * p_top + 0.373 * dp) * l, "tf/m", "2.5.6", mark=ELASTIC)
    s.figure("plate_figure", lambda: supported(l, h_plate, 3, p_top, given.p_d))


def cantilever(s: Sheet, given: Inputs) -> None:
    s.step("M_side", 0.52 * given.p_d * given.l_k**2, "tf*m/m", "2.5.4", mark=ELASTIC)
    s.step("M_foot", 0.47 * given.p_d * given.l_k**2, "tf*m/m", "2.5.4", mark=ELASTIC)
    s.figure("plate_figure", lambda: supported(given.l_k, None, 2, given.p_d, given.p_d))


def slab(s: Sheet, given: Inputs) -> None:
    table, fixed = TABLES[given.member], given.member == "bottom"
    l_short = s.step("l_short", minimum(given.a, given.b), "m", "geometry")
    ratio = s.step("ratio", l_short / maximum(given.a, given.b), "", "geometry")
    for place in table.columns:
        k = s.lookup(f"k_{place}", table[place], ratio)
        s.step(f"M_{place}", k * given.p_d * l_short**2 / 1000, "tf*m/m", "2.5.6" if fixed else "2.5.7", mark=ELASTIC)
    s.figure("plate_figure", lambda: supported(given.a, given.b, 4 if fixed else 0, given.p_d, given.p_d))


def supported(width: Var, height: Var | None, fixed_edges: int, p_top: Var, p_d: Var) -> Drawing:
    """Edges are fixed in the order left, foot, right, top; with none fixed, all are simply supported."""
    w = width.value
    h = height.value if height else 2 * w
    gap = min(w, h) / 25
    outline = [(0, h), (0, 0), (w, 0), (w, h), (0, h)]
    drawing = Drawing().box((0, 0), (w, h)).dimension((0, 0), (w, 0), width, -1.3)
    if fixed_edges:
        drawing.ground(outline[: fixed_edges + 1])
    else:
        drawing.line([(gap + x * (1 - 2 * gap / w), gap + y * (1 - 2 * gap / h)) for x, y in outline], "dashed")
    if height:
        drawing.dimension((0, 0), (0, h), height)
    size = max(w, h) / 5
    return drawing.diagram([((w + size, h), p_top), ((w + size, 0), p_d)], 0, size)
