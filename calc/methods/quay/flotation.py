"""Flotation, stability and ballast (2.4 and appendix 2)."""

from calc.kit import (
    Drawing,
    Expr,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Var,
    asin,
    floor,
    maximum,
    method,
    restored,
    total,
)
from calc.methods.quay.hydrostatics import Afloat, Body, Caisson, empty_body, sinks, upright, wet_height
from calc.methods.sources import RD_31_31_05

LEAST_HEIGHT = Q(0.5, "m")
MAX_TRIALS = 5000


class Heeling(Given):
    force = Number("tf", signed=True)
    arm = Number("m", signed=True)


class Inputs(Caisson):
    S_step = Number("m", default=0.5, clause="app. 4")
    heeling = Rows(Heeling, need="optional")
    depth = Number("m", need="optional")
    keel_min = Number("m", default=0.5, clause="2.4.1")
    freeboard_min = Number("m", need="optional")


@method(
    "quay.flotation",
    RD_31_31_05,
    "2.4",
    results=("T", "m_1", "S_req"),
    checks=("stability", "keel", "freeboard", "heel"),
    refuse_unused=True,
)
def flotation(s: Sheet, given: Inputs) -> None:
    s.section("body_section")
    body = empty_body(s, given)
    top = s.step("top", maximum(prism.y_top for prism in given.hull), "m", "geometry")
    if given.S > 0 and not given.cells:
        s.refuse("cells", "no_cells")
    if given.cells:
        s.require(given.S <= top - given.y_floor, "S", "overfilled")

    s.section("upright_section")
    afloat = upright(s, given, body, given.S)
    s.check("stability", afloat.m_1 >= LEAST_HEIGHT, "2.4.5")
    h_free = s.step("h_free", top - afloat.T, "m", "2.4.1")
    s.check("freeboard", lambda: h_free >= given.freeboard_min, "2.4.1", needs="freeboard_min")
    s.check(
        "keel", lambda: s.step("h_keel", given.depth - afloat.T, "m", "2.4.1") >= given.keel_min, "2.4.1", needs="depth"
    )
    if any(part.has("x") for part in given.parts):
        trim(s, given, body, afloat)
    heel(s, given, afloat)
    s.figure("afloat_figure", lambda: section_afloat(given, afloat))

    if given.cells:
        s.section("ballast_section")
        required_ballast(s, given, body, top - given.y_floor)
        s.figure("ballast_figure", lambda: height_against_ballast(s, given, body, top - given.y_floor, afloat))


def trim(s: Sheet, given: Inputs, body: Body, afloat: Afloat) -> None:
    moment = total(part.weight * part.x for part in given.parts)
    if given.S > 0:
        moment += given.gamma_b * given.S * total(cell.length * cell.width * cell.x for cell in given.cells)
    x_cg = s.step("x_cg", moment / afloat.Q_sum, "m", "2.4.4")
    wet = (A * wet_height(prism, afloat.T) * prism.x for prism, A in body.prisms if prism.y_bottom < afloat.T)
    x_cb = s.step("x_cb", total(wet) / afloat.V, "m", "2.4.4")
    x_off = s.step("x_off", x_cg - x_cb, "m", "2.4.4", mark=restored("trim_by_statics"))
    s.step("M_trim", afloat.Q_sum * x_off, "tf*m", "2.4.4")


def heel(s: Sheet, given: Inputs, afloat: Afloat) -> None:
    if not given.heeling:
        s.skip("heel", "no_heeling", "(17)")
        return
    M_heel = s.step("M_heel", abs(total(load.force * load.arm for load in given.heeling)), "tf*m", "(16)")
    righting = afloat.Q_sum * afloat.m_1
    if s.check("heel", M_heel <= righting, "(17)") and afloat.m_1 > 0:
        s.step("theta", asin(M_heel / righting), "deg", "(17)")


def _height(s: Sheet, given: Inputs, body: Body, depth: float) -> Var | None:
    """The metacentric height with this depth of ballast, unless the caisson sinks."""
    S = Q(depth, "m")
    return None if sinks(given, body, S) else upright(s.draft(), given, body, S, trial=True).m_1


def required_ballast(s: Sheet, given: Inputs, body: Body, room: Expr) -> None:
    last = floor(room / given.S_step).value
    if last > MAX_TRIALS:
        s.refuse("S_step", "step_too_fine", limit=MAX_TRIALS)
    for count in range(int(last) + 1):
        height = _height(s, given, body, count * given.S_step.value)
        if height is None:
            break
        if height >= LEAST_HEIGHT:
            steps = s.found("n_steps", count, "", "app. 4", "ballast_search", at=[given.S_step])
            S_req = s.step("S_req", steps * given.S_step, "m", "app. 4")
            for depth in s.rows("trial_rows", [S_req, S_req - given.S_step][: count + 1]):
                upright(s, given, body, s.step("S_try", depth, "m", term="S"), trial=True)
            return
    s.warn("no_ballast_will_do", "app. 4")


def section_afloat(given: Inputs, afloat: Afloat) -> Drawing:
    edges = [prism.x.value + side * prism.width.value / 2 for prism in given.hull for side in (-1, 1)]
    left, right, T = min(edges), max(edges), afloat.T.value
    margin, axis = 0.45 * max(prism.y_top.value for prism in given.hull), afloat.x_w.value
    drawing = Drawing().box((left - margin, T), (right + margin, -0.15 * margin), "water")
    drawing.water(left - margin, right + margin, T)
    for prism in given.hull:
        drawing.box((prism.x - prism.width / 2, prism.y_bottom), (prism.x + prism.width / 2, prism.y_top))
    for cell in given.cells if given.S > 0 else ():
        corners = (cell.x - cell.width / 2, given.y_floor), (cell.x + cell.width / 2, given.y_floor + given.S)
        drawing.box(*corners, "water" if given.liquid else "sand")
    metacentre = afloat.y_cb + afloat.rho
    for level, label in ((afloat.y_cg, "gravity_label"), (afloat.y_cb, "buoyancy_label")):
        drawing.point((axis, level)).line([(axis, level), (right + margin / 4, level)], "thin")
        drawing.label((right + margin / 4, level), (label, level), "right")
    drawing.point((axis, metacentre)).line([(axis, metacentre), (left - margin / 4, metacentre)], "thin")
    drawing.label((left - margin / 4, metacentre), "metacentre_label", "left")
    return drawing.dimension((left - margin, 0), (left - margin, T), afloat.T, 2)


def height_against_ballast(s: Sheet, given: Inputs, body: Body, room: Expr, afloat: Afloat) -> Plot:
    # The first point has a film of ballast: a free surface takes its toll at once.
    depths = [room.value * max(n / 40, 1e-4) for n in range(41)]
    heights = [(depth, _height(s, given, body, depth)) for depth in depths]
    plot = Plot(("S", "m"), ("m_1", "m")).rule("y", LEAST_HEIGHT, LEAST_HEIGHT)
    return plot.curve((depth, m_1) for depth, m_1 in heights if m_1).point((given.S, afloat.m_1), afloat.m_1)
