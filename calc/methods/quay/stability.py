"""Sliding, and rotation about the toe and about the tie (2.6.10, 2.6.12 and 2.6.13)."""

from collections.abc import Sequence

from calc.kit import Drawing, Expr, Given, Number, Rows, Sheet, Var, method, restored, total
from calc.methods.quay.safety import StagedSafety, reliability, required_margin
from calc.methods.sources import RD_31_31_05

BY_STATICS = restored("sums_by_statics")


class Force(Given):
    horizontal = Number("tf/m", default=0, signed=True)
    vertical = Number("tf/m", default=0, signed=True)
    x = Number("m", default=0, signed=True)
    y = Number("m", default=0, signed=True)


class Inputs(StagedSafety):
    forces = Rows(Force)
    f = Number()
    R_a = Number("tf/m", default=0)
    y_a = Number("m", need="sometimes")
    x_r = Number("m", signed=True, need="optional")
    m_d_slide = Number(default=0.95, clause="app. 1")
    m_d_turn = Number(need="optional")
    m_d_plate = Number(need="optional")


@method(
    "quay.stability",
    RD_31_31_05,
    "2.6.10, 2.6.12, 2.6.13",
    results=("T_shear", "T_hold", "R_plate"),
    checks=("sliding", "overturning", "anchor_rotation"),
    refuse_unused=True,
)
def stability(s: Sheet, given: Inputs) -> None:
    s.section("sliding_section")
    k_n = reliability(s, given)
    V_sum = s.step("V_sum", total((force.vertical for force in given.forces if force.vertical != 0), "tf/m"), "tf/m")
    s.require(V_sum > 0, "forces", "lifts_off")
    y_a = given.y_a if given.R_a > 0 or given.has("x_r") else None
    k_slide = required_margin(s, "k_slide", given, k_n, given.m_d_slide, "(30)")
    pushes = [force.horizontal for force in given.forces]
    T_shear = s.step("T_shear", total((push for push in pushes if push > 0), "tf/m"), "tf/m", "(30)", mark=BY_STATICS)
    holding = [given.f * V_sum, given.R_a, *(abs(push) for push in pushes if push < 0)]
    T_hold = s.step("T_hold", total(holding), "tf/m", "(30)", mark=BY_STATICS)
    s.check("sliding", k_slide * T_shear <= T_hold, "(30)")

    if given.has("m_d_turn"):
        s.section("turning_section")
        rotation(s, given, required_margin(s, "k_turn", given, k_n, given.m_d_turn, "(31)"), V_sum)
    else:
        s.skip("overturning", "no_turning_factor", "(31)")
        s.skip("anchor_rotation", "no_turning_factor", "(31)")
    if given.has("m_d_plate") and given.R_a > 0:
        s.section("plate_section")
        s.step(
            "R_plate", required_margin(s, "k_anchor", given, k_n, given.m_d_plate, "(29)") * given.R_a, "tf/m", "(29)"
        )
        s.note("plate_elsewhere", "2.6.10")
    s.figure("forces_figure", lambda: forces_and_pivots(given, y_a))


def rotation(s: Sheet, given: Inputs, k_turn: Var, V_sum: Var) -> None:
    terms = []
    for force in s.rows("toe_rows", given.forces):
        terms.append(s.step("M_h", force.horizontal * force.y, "tf*m/m", "statics"))
        terms.append(s.step("M_v", -force.vertical * force.x, "tf*m/m", "statics"))
    anchor = [given.R_a * given.y_a] if given.R_a > 0 else []
    M_turn, M_hold = split(s, ("M_turn", "M_hold"), terms, anchor)
    s.check("overturning", k_turn * M_turn <= M_hold, "(31)")
    if not given.has("x_r"):
        s.skip("anchor_rotation", "no_reaction_line", "(31)")
        return
    terms = []
    for force in s.rows("tie_rows", given.forces):
        terms.append(s.step("M_ha", force.horizontal * (given.y_a - force.y), "tf*m/m", "statics"))
        terms.append(s.step("M_va", force.vertical * (force.x - given.x_r), "tf*m/m", "statics"))
    M_turn, M_hold = split(s, ("M_turn_a", "M_hold_a"), terms, [given.f * V_sum * given.y_a])
    s.check("anchor_rotation", k_turn * M_turn <= M_hold, "(31)")


def split(s: Sheet, keys: tuple[str, str], terms: Sequence[Var], holding: Sequence[Expr]) -> tuple[Var, Var]:
    """Positive moments turn the wall; negative ones hold it."""
    turning = total((term for term in terms if term > 0), "tf*m/m")
    held = total([*(abs(term) for term in terms if term < 0), *holding], "tf*m/m")
    return (
        s.step(keys[0], turning, "tf*m/m", "(31)", mark=BY_STATICS),
        s.step(keys[1], held, "tf*m/m", "(31)", mark=BY_STATICS),
    )


def forces_and_pivots(given: Inputs, y_a: Var | None) -> Drawing:
    """The section's outline is not an input: the box drawn is that which holds the forces."""
    forces = given.forces
    height = max([force.y.value for force in forces] + [y_a.value if y_a else 0])
    width = max(force.x.value for force in forces)
    height, width = max(height, width / 2) or 1, max(width, height / 4) or 1
    drawing = Drawing().box((0, 0), (width, height)).ground([(-height / 2, 0), (width + height / 2, 0)])
    for force in forces:
        if force.horizontal != 0:
            seaward = bool(force.horizontal > 0)
            drawing.force((0 if seaward else width, force.y), 180 if seaward else 0, force.horizontal, pull=True)
    upright = sorted((force for force in forces if force.vertical != 0), key=lambda force: -force.x.value)
    for place, force in enumerate(upright):
        level, down = height * (1 + 0.09 * place), bool(force.vertical > 0)
        drawing.line([(force.x, height), (force.x, level)], "thin")
        drawing.force((force.x, level), 270 if down else 90, force.vertical, pull=not down)
    drawing.point((0, 0), "toe_pivot", "left")
    if y_a:
        drawing.point((0, y_a), "tie_pivot", "left").line([(0, y_a), (width, y_a)], "bold")
        drawing.force((width, y_a), 0, given.R_a, pull=True)
    if given.has("x_r"):
        drawing.force((given.x_r, 0), 90, given.x_r)
    return drawing
