"""Loads from diffracted waves on the harbour side of one section of a breakwater (2.7, 2.8)."""

from calc.kit import Number, Operand, Sheet, cosh, coth, method, restored, sinh
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import record_diagram
from calc.methods.wave_theory.linear import wave_number
from calc.methods.waves.common import TABLES, OnBerm, design_depth, flatness_of, wall_loads
from calc.methods.waves.figures import wall_sections


class Inputs(OnBerm):
    h_dif = Number("m")
    l_c = Number("m")


@method("waves.diffracted", P_58_76, "2.7, 2.8", results=("Fx_crest", "M_crest", "Fx_trough", "M_trough"))
def diffracted(s: Sheet, given: Inputs) -> None:
    h, lam, gamma = given.h_dif, given.wavelength, given.gamma
    flatness_of(s, lam, h)
    s.require(given.H_c <= given.H_d, "H_c", "base_below_bed")
    length = given.l_c / lam
    s.require(length <= 0.8, "l_c", "long_section", "table 4(2)")
    H = design_depth(s, given)
    k = s.step("k", wave_number(lam), "1/m")
    k_l = s.lookup("k_l", TABLES["k_l"], length, mark=restored("first_column") if length < 0.1 else None)
    rise = s.step("rise", k * h**2 / 8 * coth(k * H), "m", "(10)")
    eta = s.step("eta_trough", h / 2 - rise, "m", "(13)")
    s.require((eta > 0) & (eta < given.H_c), "h_dif", "deep_trough")
    lowest: list[tuple[Operand, Operand]]
    if s.decide("shape", "triangle" if H >= 0.3 * lam else "trapezoid", "2.7", because=H >= 0.3 * lam) == "triangle":
        lowest = [(0.3 * lam, 0)] * 2
    else:
        first, second = h / (2 * cosh(k * H)), k * h**2 / (4 * sinh(2 * k * H))
        lowest = [(given.H_c, k_l * gamma * (first - second)), (given.H_c, -k_l * gamma * (first + second))]
    diagrams = {
        "crest": record_diagram(
            s, "crest", [(-h / 2 - rise, 0, "(10)"), (0, k_l * gamma * eta, "(11)"), (*lowest[0], "(12)")]
        ),
        "trough": record_diagram(
            s, "trough", [(0, 0, "(13)"), (eta, -k_l * gamma * eta, "(14)"), (*lowest[1], "(15)")]
        ),
    }
    loads = {phase: wall_loads(s, given, phase, diagram) for phase, diagram in diagrams.items()}
    s.figure("wall_figure", lambda: wall_sections(given, loads, h))
    s.note("pairing", "2.7")
