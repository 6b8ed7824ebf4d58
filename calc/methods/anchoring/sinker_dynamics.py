"""The peak tension that a moving sinker causes (supplement 8, formulas 365-376)."""

from calc.kit import PI, Expr, Number, Q, Sheet, Var, added, atanh, cosh, erratum, method, sinh, sqrt
from calc.methods.anchoring.catenary import State
from calc.methods.anchoring.chain import assume_long, statics
from calc.methods.anchoring.figures import chain_states, with_amplitudes
from calc.methods.anchoring.waves import ChainInWaves, frequency_and_gravity, sinker_mass
from calc.methods.sources import P_58_76


class Inputs(ChainInWaves):
    calibre = Number("mm")
    E = Number("kgf/cm2")
    amp_x = Number("m", ge=0)
    amp_z = Number("m", ge=0)


@method("anchoring.sinker_dynamics", P_58_76, "suppl. 8", results=("T_A2", "T_dyn", "T_max"), refuse_unused=True)
def sinker_dynamics(s: Sheet, given: Inputs) -> None:
    if given.G == 0:
        s.refuse("G", "needs_sinker", "suppl. 8")
    if given.two_sided:
        s.refuse("two_sided", "one_sided_only", "suppl. 8")
    solved = statics(s, given)
    H, state, T_A, V_A = solved.working
    assume_long(s, given, [solved.initial, solved.working])

    s.section("stiffness_section")
    sine, cosine = s.step("sin_alpha", V_A / T_A, "", "example 84"), s.step("cos_alpha", H / T_A, "", "example 84")
    C_0 = s.step("C_0", PI * given.calibre**2 * given.E / (2 * given.S_upper), "tf/m", "(365)")
    C_1, C_2 = lower_stiffness(s, given, state)
    K_x = s.step("K_x", C_1 + C_0 * cosine * sine, "tf/m", "(366)")
    K_z = s.step("K_z", C_2 + C_0 * sine**2 + T_A / given.S_upper, "tf/m", "(367)")

    s.section("peak_section")
    sigma, g = frequency_and_gravity(s, given)
    free = s.step("lambda_z", sqrt(K_z / sinker_mass(s, given, g)), "1/s", "(375)")
    extra = (given.amp_z + given.amp_x * K_x / K_z) * C_0 * (sigma / free) * sine
    s.step("T_max", T_A + s.step("T_dyn", extra, "tf", "(376)", mark=added("first_power")), "tf", "(376)")
    states = [(solved.working, Q(0, "m"))]
    s.figure(
        "sinker_figure", lambda: with_amplitudes(chain_states(given, states), given.zeta, given.amp_x, given.amp_z)
    )


def lower_stiffness(s: Sheet, given: Inputs, state: State) -> tuple[Var, Var]:
    assert state.eta_C and state.zeta_C
    a, w = state.arcs[1].a, given.q_low
    e: Expr = state.eta_C
    z: Expr = state.zeta_C
    hanging = s.step("S_hanging", state.S - given.S_upper, "m")
    length: Expr = hanging
    short = state.regime == "short_sinker"
    if short:
        extension = s.step("eta_ext", a * atanh(z / hanging) - e / 2, "m", "(372)")
        S_ext = s.step("S_ext", a * sinh(extension / a), "m", "(373)")
        zeta_ext = s.step("zeta_ext", a * (cosh(extension / a) - 1), "m", "(374)")
        e, z = s.step("eta_whole", e + extension, "m"), s.step("zeta_whole", z + zeta_ext, "m")
        length = s.step("S_whole", hanging + S_ext, "m")
    N = s.step("N", length * e - 2 * a * z, "m2", "(370)" if short else "(368)", mark=erratum("unrounded"))
    own = added("own_weight") if w != given.q else None
    C_1 = s.step("C_1", w * a * z / N, "tf/m", "(370)" if short else "(368)", mark=own)
    return C_1, s.step("C_2", C_1 * e * (z + a) / (a * z) - w * a * length / N, "tf/m", "(371)" if short else "(369)")
