"""Surge of an anchored structure in waves, and the chain forces that follow (supplement 8, formulas 351-362)."""

from calc.kit import PI, Expr, Number, Plot, Q, Sheet, Var, added, method, restored, sqrt
from calc.methods.anchoring.chain import Statics, assume_long, displacement, statics, stiffness_curve
from calc.methods.anchoring.figures import chain_states, response_curve
from calc.methods.anchoring.waves import ChainInWaves, frequency_and_gravity, sinker_mass
from calc.methods.sources import P_58_76


class Inputs(ChainInWaves):
    A_x = Number("tf", ge=0)
    M_body = Number("t")
    M_water = Number("t", ge=0)
    K_x1 = Number("tf/m", need="override")
    K_x3 = Number("tf/m3", default=0)
    amplitude = Number("m", ge=0, need="sometimes")
    k_dyn = Number(need="override")
    margin = Number(le=1, need="optional")


@method(
    "anchoring.dynamics",
    P_58_76,
    "5.6, suppl. 8",
    results=("H_3", "T_A3", "x_dyn", "period_free"),
    checks=("resonance",),
    refuse_unused=True,
)
def dynamics(s: Sheet, given: Inputs) -> None:
    if given.two_sided:
        s.refuse("two_sided", "one_sided_only", "suppl. 8")
    solved = statics(s, given)

    s.section("stiffness_section")
    cubic = given.K_x3 > 0
    if cubic and not given.has("K_x1"):
        s.refuse("K_x1", "cubic_alone", "(352)")
    K = s.override("K_x1", "(351)") or tangent_stiffness(s, solved)

    s.section("frequency_section")
    sigma, g = frequency_and_gravity(s, given)
    M = reduced_mass(s, given, solved, g)
    stiffness = K + 0.75 * given.K_x3 * given.amplitude**2 if cubic else K
    free = s.step("lambda_x", sqrt(stiffness / M), "1/s", "(359)-(361)" if cubic else "(353)")
    s.step("period_free", 2 * PI / free, "s")
    ratio = s.step("ratio", sigma / free)
    if not given.has("k_dyn"):
        s.require(abs(1 - ratio**2) >= 0.01, "period", "at_resonance", "(358)")
        s.warn("untested", "(362)")
    k_dyn = s.step("k_dyn", 1 / abs(1 - ratio**2), "", "(358)", mark=restored("undamped"))
    s.check("resonance", lambda: abs(ratio - 1) >= given.margin, "5.6", needs="margin")
    s.figure("response_figure", lambda: [response_curve(ratio, k_dyn), tangent_curve(s, given, solved, K)])

    s.section("wave_section")
    peak = solved.catenary.hang("3", s.step("H_3", solved.working.H + k_dyn * given.A_x, "tf", "(362)"))
    x_dyn = displacement(s, "x_dyn", solved.catenary, solved.initial, peak)
    assume_long(s, given, [solved.initial, solved.working, peak])
    s.figure("peak_figure", lambda: chain_states(given, [(solved.initial, Q(0, "m")), (peak, x_dyn)]))


def tangent_stiffness(s: Sheet, solved: Statics) -> Var:
    H, catenary = solved.working.H, solved.catenary
    trials = [catenary.hang("t", s.step("H_t", share * H, "tf")) for share in s.rows("trial_rows", (0.999, 1.001))]
    travel = s.step("dx", catenary.shift(trials[0].shape, trials[1].shape), "m")
    return s.step("K_x1", 0.002 * H / travel, "tf/m", "(351)", mark=added("tangent"))


def reduced_mass(s: Sheet, given: Inputs, solved: Statics, g: Var) -> Var:
    H, state, sinker = solved.working.H, solved.working.shape, given.G > 0
    S = state.S
    weight = given.q * given.S_upper + given.q_low * (S - given.S_upper) if sinker else given.q * S
    G_chain = s.step("G_chain", weight, "tf", "(355)")
    M_chain = s.step("M_chain", 1.30 * G_chain / g, "t", "(356)")
    M_sinker = sinker_mass(s, given, g)
    z: Expr = state.zeta_C if state.zeta_C and given.bed == "sloping" else given.zeta
    tie = (0.30 * M_chain + M_sinker) * (H / (0.50 * G_chain + given.G)) ** 2 * (S**2 / (S**2 - z**2))
    M_tie = s.step("M_tie", tie, "t", "(355)", mark=restored("chord_factor"))
    return s.step("M_red", given.M_body + given.M_water + M_tie, "t", "(354)")


def tangent_curve(s: Sheet, given: Inputs, solved: Statics, K: Var) -> Plot:
    plot, x, R = stiffness_curve(s, given, solved), solved.x.value, given.R_x.value
    if given.has("K_x1"):
        return plot
    span = 0.25 * R or given.H_1.value
    return plot.curve(
        [(x - min(2 * span, R) / K.value, R - min(2 * span, R)), (x + span / K.value, R + span)], K, "dashed"
    )
