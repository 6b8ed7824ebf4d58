"""Settlement under the centre of a footing, by layer summation (3.14, 3.15, 3.33, 3.35)."""

from collections.abc import Iterator
from functools import partial

from calc.kit import Expr, Given, Number, Q, Rows, Sheet, Var, method, minimum, root_between, total
from calc.methods.ground.strata import THINNEST, Layer, Stratum, strata_of
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.settlement_figures import Level, neighbour_plan, stress_diagrams
from calc.methods.strip.stresses import Loading, Neighbour, added_stress, patch_of

CUT_OFF = 0.2  # the compressible depth ends where the added stress falls to this share of the natural one
MOST_SLICES = 2000


class SoilLayer(Layer):
    gamma = Number("kN/m3")
    E = Number("MPa", need="sometimes")


class Inputs(Given):
    b = Number("m", lt=10)
    l = Number("m", need="optional")
    p = Number("kPa")
    h_nat = Number("m", ge=0)
    layers = Rows(SoilLayer)
    neighbours = Rows(Neighbour, need="optional")
    h_sub = Number("m", default=lambda given: minimum(0.4 * given.b, Q(2, "m")), le=2)
    z_c = Number("m", need="override")
    S_limit = Number("cm", need="optional")


Strata = list[Stratum[SoilLayer]]


@method(
    "strip.settlement",
    HOUSING_GUIDE,
    "3.14, 3.15, 3.35",
    results=("S", "z_c", "E_red"),
    checks=("settlement",),
    refuse_unused=True,
)
def settlement(s: Sheet, given: Inputs) -> None:
    s.section("base_section")
    n = plan_ratio(s, given)
    strata = strata_of(s, given.layers)
    p_b0 = natural_stress(s, strata, given.h_nat)
    p_0 = s.step("p_0", given.p - p_b0, "kPa", "3.15")
    s.require(p_0 > CUT_OFF * p_b0, "p", "light_load", "(10)")
    neighbours = s.rows("neighbour_rows", given.neighbours) if given.neighbours else []
    loading = Loading(given.b, n, p_0, [patch_of(s, neighbour, p_b0) for neighbour in neighbours])
    top = Level(Q(0, "m"), stress_at_base(s, loading), p_b0, None)

    s.section("stress_section")
    z_c = s.override("z_c", "(10)") or s.found(
        "z_c", compressible_depth(s, given, strata, loading, p_b0), "m", "(10)", "search", at=[p_0, p_b0, given.h_sub]
    )
    sliced = [stratum for stratum, _, _ in slice_bounds(s, given, strata, z_c.value)]
    levels, thicknesses = [top], []
    for stratum in s.rows("stress_rows", sliced, range(1, len(sliced) + 1)):
        above = levels[-1]
        stepped = given.h_sub if above is top else above.z + given.h_sub
        z = s.step("z", minimum(stepped, stratum.bottom - given.h_nat, z_c), "m")
        thicknesses.append(s.step("dz", z if above is top else z - above.z, "m"))
        p_z = added_stress(s, loading, z)
        p_bz = s.step("p_bz", above.p_bz + stratum.layer.gamma * thicknesses[-1], "kPa", "3.15")
        levels.append(Level(z, p_z, p_bz, stratum.number))
    s.balance(z_c, levels[-1].p_z == CUT_OFF * levels[-1].p_bz, "(10)")

    s.section("settlement_section")
    sum_slices(s, given, [stratum.layer for stratum in sliced], levels, thicknesses)
    moduli = {stratum.number: stratum.layer.E for stratum in sliced}
    s.figure("stress_figure", lambda: stress_diagrams(given.b, given.h_nat, strata, moduli, levels, z_c, CUT_OFF))
    if loading.patches:
        s.figure("plan_figure", lambda: neighbour_plan(given.b, given.l if given.has("l") else None, loading.patches))


def plan_ratio(s: Sheet, given: Inputs) -> Var | None:
    """The length over the width, or None for a footing long enough to count as endless."""
    b = given.b
    if not given.has("l"):
        return None
    s.require(given.l >= b, "l", "sides_swapped")
    n = s.step("n", given.l / b, "", "table 3")
    return n if s.when(n < 10, "table 3") else None


def natural_stress(s: Sheet, strata: Strata, depth: Var) -> Var:
    if strata[-1].bottom <= depth:
        s.refuse("layers", "layers_too_short")
    whole = [stratum.layer.gamma * stratum.layer.thickness for stratum in strata if stratum.bottom < depth]
    last = strata[len(whole)]
    weight = total(whole) + last.layer.gamma * (depth - last.top) if whole else last.layer.gamma * depth
    return s.step("p_b0", weight, "kPa", "3.15")


def stress_at_base(s: Sheet, loading: Loading) -> Var:
    covering = [patch.share_at_base * patch.pressure for patch in loading.patches if patch.share_at_base]
    if not covering:
        return loading.p_0
    s.warn("overlap", "(8)")
    return s.step("p_top", loading.p_0 + total(covering), "kPa", "(9)")


def slice_bounds(
    s: Sheet, given: Inputs, strata: Strata, end: float = float("inf")
) -> Iterator[tuple[Stratum[SoilLayer], float, float]]:
    """Each slice's layer, top and bottom, in metres below the base. The layers must not run out before `end`."""
    z, count = 0.0, 0
    for stratum in strata:
        floor = min(stratum.bottom.value - given.h_nat.value, end)
        while floor - z > THINNEST or (count == 0 and floor == end):
            if (count := count + 1) > MOST_SLICES:
                s.refuse(given.h_sub, "too_many_slices", limit=str(MOST_SLICES))
            z, top = min(z + given.h_sub.value, floor), z
            yield stratum, top, z
        if count and end - z <= THINNEST:
            return
    s.refuse("layers", "layers_too_short")


def compressible_depth(s: Sheet, given: Inputs, strata: Strata, loading: Loading, p_b0: Var) -> float:
    draft, natural = s.draft(), p_b0.value

    def excess(z: float, top: float, gamma: float) -> float:
        return added_stress(draft, loading, Q(z, "m")).value - CUT_OFF * (natural + gamma * (z - top))

    for stratum, top, bottom in slice_bounds(s, given, strata):
        gamma = stratum.layer.gamma.value
        if excess(bottom, top, gamma) <= 0:
            return root_between(partial(excess, top=top, gamma=gamma), top or 1e-12, bottom)
        natural += gamma * (bottom - top)
    raise AssertionError("slice_bounds refuses when the layers run out")


def sum_slices(s: Sheet, given: Inputs, layers: list[SoilLayer], levels: list[Level], thicknesses: list[Var]) -> None:
    areas: list[Expr] = []
    parts: list[Expr] = []
    for n in s.rows("settlement_rows", range(len(layers))):
        E = layers[n].E
        if E > Q(1000, "kgf/cm2"):
            s.refuse(layers[n], "stiff_layer", "3.33")
        areas.append(s.step("omega", (levels[n].p_z + levels[n + 1].p_z) / 2 * thicknesses[n], "kN/m", "(11)"))
        parts.append(s.step("dS", 0.8 * areas[-1] / E, "cm", "(11), (24)"))
    S = s.step("S", total(parts), "cm", "(11), (24)")
    area = s.step("omega_sum", total(areas), "kN/m")
    s.step("E_red", 0.8 * area / S, "MPa", "(14)")
    if layers[-1].E < Q(50, "kgf/cm2"):
        s.warn("soft_bottom", "(10)")
    s.check("settlement", lambda: S <= given.S_limit, "(5)", needs="S_limit")
