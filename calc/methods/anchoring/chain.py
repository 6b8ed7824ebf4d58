"""The statics of an anchor chain: forces, anchor loads and the structure's displacement (supplement 7)."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.core.errors import Refused
from calc.kit import Condition, Expr, Plot, Point, Q, Sheet, Var, acosh, maximum, method, restored, sinh
from calc.methods.anchoring.catenary import Catenary, Chain, Hung
from calc.methods.anchoring.figures import chain_states
from calc.methods.anchoring.slack import SLACK_SHARE, slack
from calc.methods.sources import P_58_76

CURVE_POINTS = 20


class Statics(NamedTuple):
    catenary: Catenary
    initial: Hung
    working: Hung
    x: Var


@method("anchoring.chain", P_58_76, "suppl. 7", results=("H_2", "T_A2", "V_B2", "x"), refuse_unused=True)
def chain(s: Sheet, given: Chain) -> None:
    solved = statics(s, given)
    assume_long(s, given, [solved.initial, solved.working])
    s.figure("chain_figure", lambda: chain_states(given, [(solved.initial, Q(0, "m")), (solved.working, solved.x)]))
    s.figure("stiffness_figure", lambda: stiffness_curve(s, given, solved))


def statics(s: Sheet, given: Chain) -> Statics:
    s.section("initial_section")
    require_scope(s, given)
    catenary = Catenary(s, given)
    initial = catenary.hang("1", given.H_1)
    s.section("working_section")
    working = working_state(s, given, catenary, given.R_x)
    s.section("displacement_section")
    return Statics(catenary, initial, working, displacement(s, "x", catenary, initial, working))


def require_scope(s: Sheet, given: Chain) -> None:
    level = given.bed == "level"
    if given.G > 0 and not level:
        s.refuse("G", "sinker_needs_level", "suppl. 7")
    if given.two_sided and (given.G > 0 or not level):
        s.refuse("two_sided", "two_sided_plain", "suppl. 7")
    if given.bed != "steep_shore" and given.zeta == 0:
        s.refuse("zeta", "hawse_on_bed")
    if given.bed == "sloping":
        s.require(abs(given.bed_slope) >= 0.001, "bed_slope", "nearly_level")
    elif given.has("S_chain") or not level:
        s.require(given.S_chain > given.zeta, "S_chain", "chain_too_short")
    if given.G > 0 and given.has("S_chain"):
        s.require(given.S_upper < given.S_chain, "S_upper", "sinker_off_chain")


def working_state(s: Sheet, given: Chain, catenary: Catenary, R_x: Expr) -> Hung:
    if not given.two_sided:
        return catenary.hang("2", s.step("H_2", given.H_1 + R_x, "tf", "(264)"))
    H_rear = rear_tension(s, given, R_x)
    working = catenary.hang("2", s.step("H_2", H_rear + R_x, "tf", "(266)"))
    if working.shape.regime != "long":
        s.refuse("S_chain", "two_sided_needs_long", "suppl. 7")
    s.section("rear_section")
    a = s.step("a_rear", H_rear / given.q_rear, "m", "(260)")
    eta = s.step("eta_rear", a * acosh(1 + given.zeta_rear / a), "m", "(261)")
    s.step("S_rear", a * sinh(eta / a), "m", "(262)")
    s.step("T_rear", given.q_rear * (a + given.zeta_rear), "tf", "(263)")
    s.note("rear_is_long")
    return working


def rear_tension(s: Sheet, given: Chain, R_x: Expr) -> Var:
    H_1, solution = given.H_1, given.solution

    def both(front: Expr, rear: Expr) -> Expr:
        return slack(front / given.q, given.zeta, solution) + slack(rear / given.q_rear, given.zeta_rear, solution)

    whole = s.step("slack", both(H_1, H_1), "m", "(266)", because=solution)
    least = SLACK_SHARE * H_1
    if both(least + R_x, least) <= whole:
        s.refuse("R_x", "rear_slack", "(266)")
    mark = None
    if solution == "document":
        s.warn("parabola_two_sided", "(266)")
        mark = restored("rebuilt_system")

    def equation(H: Var) -> Condition:
        return both(H + R_x, H) == whole

    return s.solve("H_rear", equation, least, 1.001 * H_1, "tf", "(266)", blame="R_x", mark=mark)


def displacement(s: Sheet, key: str, catenary: Catenary, start: Hung, end: Hung) -> Var:
    before, after = start.shape.regime, end.shape.regime
    clause = {"long": "(265)", "long_sinker": "(285)", "short": "(294)", "short_sinker": "(310)", "sloping": "(331)"}
    mark = restored("long_to_short") if before != after else None
    return s.step(key, catenary.shift(start.shape, end.shape), "m", clause.get(after, "(343)"), mark=mark)


def assume_long(s: Sheet, given: Chain, states: Sequence[Hung]) -> None:
    if not given.has("S_chain"):
        s.warn("assumed_long", S=maximum(state.shape.S for state in states))


def stiffness_curve(s: Sheet, given: Chain, solved: Statics) -> Plot:
    """Figure 170, from repeated runs up to a little past the working load."""
    top = 1.25 * given.R_x.value or given.H_1.value
    points: list[Point] = [(0, 0)]
    draft = s.draft()
    catenary = solved.catenary.on(draft)
    for n in range(1, CURVE_POINTS + 1):
        R_x = top * (n / CURVE_POINTS) ** 2  # closer together where the curve bends
        try:
            state = working_state(draft, given, catenary, Q(R_x, "N"))
        except Refused:
            break  # the chain's scheme ends here, and so does the curve
        points.append((catenary.shift(solved.initial.shape, state.shape).value, R_x))
    return Plot(("x", "m"), ("R_x", "tf")).curve(points).point((solved.x, given.R_x), (given.R_x, solved.x), "left")
