"""A pile by the strength of the saturated soil (section 2, formulas 2-15)."""

from collections.abc import Sequence

from calc.kit import (
    PI,
    Choice,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    between,
    cos,
    cot,
    maximum,
    method,
    minimum,
    restored,
    sin,
    tan,
    total,
)
from calc.methods.ground.resistance import TIP_IN_CLAY
from calc.methods.ground.strata import Stratum, strata_down_to
from calc.methods.loess.figures import Zones, zoned_pile
from calc.methods.loess.pile import LoessLayer, Pile, allowable_load, negative_friction, section
from calc.methods.sources import LOESS_GUIDE

Strata = Sequence[Stratum[LoessLayer]]


class Inputs(Pile):
    l = Number("m")
    layers = Rows(LoessLayer)
    kind = Choice("driven", "cast", default="driven")
    l_1 = Number("m", le=6, need="override")
    y = Number("m", need="override")
    F_3 = Number("kN", need="override")


@method(
    "loess.strength_method",
    LOESS_GUIDE,
    "sect. 2, 3",
    results=("F_d", "P_n", "N_allow"),
    checks=("capacity", "drag", "tip_limit", "embedment"),
)
def strength_method(s: Sheet, given: Inputs) -> None:
    s.section("zones_section")
    d, l = given.d, given.l
    dragged = given.site_type == "II"
    u, A = section(s, given)
    strata = strata_down_to(s, given.layers, l)
    tip = strata[-1].layer
    phi, c = tip.phi, tip.c

    a = s.step("a", 2.5 if given.kind == "driven" else 1, "m", "sect. 2", because=given.kind)
    l_1 = s.step("l_1", minimum(a + 12 * d, Q(6, "m")), "m", "sect. 2", mark=added("upper_zone_depth"))
    if given.has("l_1"):
        s.require(between(a, l_1, Q(6, "m")), "l_1", "upper_zone_range")
    l_0 = s.step("l_0", l_1 - a, "m", "(5)")
    s.require((phi > 0) & (c >= Q(5, "kPa")), tip, "tip_too_weak", "(7)")
    alpha = s.step("alpha", 45 - phi.at("deg") - 0.2 * c.at("kPa"), "deg", "(7)", empirical=True)
    s.require(alpha > 0, tip, "tip_too_strong", "(7)")
    b = s.step("b", d / 2 * (cot(alpha) - 1) * cot(phi), "m", "(6)")
    l_2 = s.step("l_2", l + d / 2 - l_0 - b - a, "m", "(4)")
    s.require(l_2 >= 0, "l", "pile_too_short", "(4)")

    s.section("capacity_section")
    upper = upper_layer(s, strata, a, l_1, l_0)
    sigma_3 = s.step("sigma_3", 0.5 * upper.gamma_sat * l_0, "kPa", "(15)")
    growing = l_0 * (0.5 * sigma_3 * tan(upper.phi) + upper.c)
    steady = total((f * part for f, part in steady_zone(s, strata, l_1, l_2, sigma_3)), "kN/m")
    F_1 = s.step("F_1", u * (growing + steady), "kN", "(3), (8)")
    y = s.step("y", b * tan(phi), "m", "(10), (11)", mark=restored("cone_width"))
    F_2 = s.step("F_2", PI * y * cot(phi) * (y + d) * c, "kN", "(9)")
    sigma_1 = s.step("sigma_1", (sigma_3 * (1 + sin(phi)) + 2 * c * cos(phi)) / (1 - sin(phi)), "kPa", "(14)")
    F_3 = s.step("F_3", sigma_1 * PI * (d / 2 + y) ** 2, "kN", "(12), (13)", mark=restored("cap_force"))
    F_d = s.step("F_d", F_1 + F_2 + F_3, "kN", "(2)")
    if not given.has("y", "F_3"):
        s.warn("formulas_lost", "(10)-(13)")

    R_tip = s.step("R_tip", (F_2 + F_3) / A, "kPa")
    R_lim = s.lookup("R_lim", TIP_IN_CLAY.column_at(0).held(), l)
    s.check("tip_limit", R_tip <= R_lim, "table 16", mark=added("cone_unbounded"))
    s.check("embedment", strata[-1].top <= l_1 + l_2, mark=added("cone_in_one_layer"))

    drag, _ = negative_friction(s, given, strata, Q(0, "m"), l, u) if dragged else (None, [])
    allowable_load(s, given, F_d, drag)
    s.figure("zones_figure", lambda: zoned_pile(d, l, strata, Zones(a, l_0, l_2, b, y), (F_1, F_2, F_3)))


def upper_layer(s: Sheet, strata: Strata, a: Var, l_1: Var, l_0: Var) -> LoessLayer:
    """The weaker of the lowest thick layer that starts above l_1 and the layer with most length in a…l_1."""
    thick = [stratum for stratum in strata if stratum.top < l_1 and stratum.layer.thickness >= Q(3, "m")]

    def length_in_zone(stratum: Stratum[LoessLayer]) -> float:
        return round(min(stratum.bottom.value, l_1.value) - max(stratum.top.value, a.value), 9)

    longest = max(reversed(strata), key=length_in_zone)
    first = thick[-1].layer if thick else longest.layer
    chosen, reason = first, None
    if first is not longest.layer:
        mean = [
            s.step("f_upper", 0.25 * layer.gamma_sat * l_0 * tan(layer.phi) + layer.c, "kPa")
            for layer in s.rows("upper_candidates", [first, longest.layer])
        ]
        reason = mean[0] <= mean[1]
        chosen = first if reason else longest.layer
    s.step("upper_layer", chosen.number, "", "sect. 2", because=reason, mark=added("upper_layer_rule"))
    return chosen


def steady_zone(s: Sheet, strata: Strata, l_1: Var, l_2: Var, sigma_3: Var) -> list[tuple[Var, Var]]:
    """The resistance and length of each layer between l_1 and l_1 + l_2; the tip layer counts as bottomless."""
    end = l_1 + l_2
    lengths = {
        stratum.number: (end if stratum is strata[-1] else minimum(stratum.bottom, end)) - maximum(stratum.top, l_1)
        for stratum in strata
    }
    crossed = [stratum.layer for stratum in strata if lengths[stratum.number].value > 1e-9]
    shares = []
    for layer in s.rows("steady_layers", crossed):
        part = s.step("l_part", lengths[layer.number], "m")
        shares.append((s.step("f", sigma_3 * tan(layer.phi) + layer.c, "kPa", "(8)"), part))
    return shares
