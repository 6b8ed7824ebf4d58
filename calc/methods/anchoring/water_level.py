"""The pretension of two opposite chains after the water level changes (supplement 7, formulas 344-350)."""

from calc.kit import Choice, Expr, Given, Number, Sheet, Var, erratum, method, minimum, restored, sqrt
from calc.methods.anchoring.figures import chains_at_two_levels
from calc.methods.anchoring.slack import SLACK_SHARE, slack
from calc.methods.sources import P_58_76


class Inputs(Given):
    H_0 = Number("tf")
    q = Number("tf/m")
    q_rear = Number("tf/m", default=lambda given: given.q)
    zeta_0 = Number("m")
    zeta_rear0 = Number("m", default=lambda given: given.zeta_0)
    rise = Number("m", signed=True)
    solution = Choice("document", "exact", default="document")


@method("anchoring.water_level", P_58_76, "suppl. 7", results=("H_1", "zeta", "zeta_rear"), refuse_unused=True)
def water_level(s: Sheet, given: Inputs) -> None:
    s.require(given.rise > -minimum(given.zeta_0, given.zeta_rear0), "rise", "hawse_on_bed")
    a = s.step("a_0", given.H_0 / given.q, "m", "(344)"), s.step("a_rear0", given.H_0 / given.q_rear, "m", "(345)")
    zeta = s.step("zeta", given.zeta_0 + given.rise, "m"), s.step("zeta_rear", given.zeta_rear0 + given.rise, "m")
    H_1 = (by_parabola if given.solution == "document" else by_catenary)(s, given, a, zeta)
    s.note("chains_long")
    levels = (given.H_0, given.zeta_0, given.zeta_rear0), (H_1, *zeta)
    s.figure("levels_figure", lambda: chains_at_two_levels(given.q, given.q_rear, *levels))


def by_parabola(s: Sheet, given: Inputs, a: tuple[Var, Var], zeta: tuple[Var, Var]) -> Var:
    marks = [restored("lost_indices"), erratum("example_82")]
    b = s.step("aux_b", given.q / given.q_rear, "", "(346)")
    c = s.step("aux_c", (zeta[0] / zeta[1]) ** 1.5, "", "(347)", mark=marks)
    a_0, a_rear, front, rear, new_rear = (x.at("m") for x in (*a, given.zeta_0, given.zeta_rear0, zeta[1]))
    ratio = (front * sqrt(front * a_rear) + rear * sqrt(rear * a_0)) / (new_rear * sqrt(new_rear * a_0 * a_rear))
    d = s.step("aux_d", ratio, "", "(348)", empirical=True, mark=marks)
    tension = given.q.at("tf/m") * ((1 + c * sqrt(b)) / (d * sqrt(b))) ** 2
    H_1 = s.step("H_1", tension, "tf", "(349)", empirical=True)
    s.warn("parabola_level", "(349)")
    return H_1


def by_catenary(s: Sheet, given: Inputs, a: tuple[Var, Var], zeta: tuple[Var, Var]) -> Var:
    solution = given.solution
    before = slack(a[0], given.zeta_0, solution) + slack(a[1], given.zeta_rear0, solution)
    whole = s.step("slack", before, "m", "geometry", because=solution)

    def both(H: Expr) -> Expr:
        return slack(H / given.q, zeta[0], solution) + slack(H / given.q_rear, zeta[1], solution)

    least = SLACK_SHARE * given.H_0
    if both(least) <= whole:
        s.refuse("rise", "chains_go_slack")
    # A catenary has less slack than its parabola, so the parabola's tension bounds the root.
    parabolic = sum(z.value**1.5 * (2 * q.value) ** 0.5 / 3 for z, q in zip(zeta, (given.q, given.q_rear), strict=True))
    most = 1.01 * (parabolic / whole.value) ** 2 / given.H_0.value * given.H_0
    return s.solve("H_1", lambda H: both(H) == whole, least, most, "tf", "geometry", blame="rise")
