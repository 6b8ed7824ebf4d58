"""What both methods share: the section, negative friction and the allowable load."""

from collections.abc import Sequence
from typing import TypeVar

from calc.kit import PI, Choice, Expr, Given, Number, Q, Sheet, Var, added, restored, tan, total
from calc.methods.ground.strata import Layer, Slice, Stratum, slices


class LoessLayer(Layer):
    phi = Number("deg", ge=0, le=45, need="sometimes")
    c = Number("kPa", ge=0, need="sometimes")
    gamma_sat = Number("kN/m3", need="sometimes")
    rho_s = Number("t/m3", need="sometimes")
    rho_d = Number("t/m3", need="sometimes")
    e_given = Number(need="optional")


class Pile(Given):
    shape = Choice("square", "round", default="square")
    d = Number("m")
    site_type = Choice("I", "II", need="sometimes")
    h_sl = Number("m", need="sometimes")
    s_sl = Number("cm", ge=0, need="sometimes")
    s_u = Number("cm", need="sometimes")
    N = Number("kN", ge=0, need="optional")
    zeta_rule = Choice("constant", "porosity", default="constant", clause="(21)")
    gamma_0 = Number(default=1, clause="(16)")
    gamma_n = Number(default=1, clause="(16)")
    gamma_k = Number(default=1.4, ge=1, clause="(16)")


L = TypeVar("L", bound=LoessLayer)
Drag = list[tuple[Slice[L], Var]]


def section(s: Sheet, given: Pile) -> tuple[Var, Var]:
    """The perimeter and the area."""
    d, square = given.d, given.shape == "square"
    u = s.step("u", 4 * d if square else PI * d, "m", because=given.shape)
    return u, s.step("A", d**2 if square else PI * d**2 / 4, "m2")


def void_ratio(s: Sheet, layer: LoessLayer, key: str) -> Var:
    if layer.has("e_given"):
        return s.step(key, layer.e_given)
    s.require(layer.rho_d < layer.rho_s, layer.rho_d, "no_voids")
    return s.step(key, layer.rho_s / layer.rho_d - 1)


def negative_friction(
    s: Sheet, given: Pile, strata: Sequence[Stratum[L]], head: Expr, tip: Expr, u: Var
) -> tuple[Expr, Drag[L]]:
    """The design drag γ_c·P_n, and the shear on each slice."""
    s.section("drag_section")
    s.require(given.h_sl <= tip, "h_sl", "drag_below_tip", "sect. 3")
    shear: Drag[L] = []
    for piece in slices(s, "drag_slices", strata, head, given.h_sl, ("z_n_top", "l_n", "z_n")):
        layer, z = piece.stratum.layer, piece.middle
        above = [stratum.layer.gamma_sat * stratum.layer.thickness for stratum in strata[: layer.number - 1]]
        weight = total(above) + layer.gamma_sat * (z - piece.stratum.top) if above else layer.gamma_sat * z
        sigma = s.step("sigma_zg", weight, "kPa", "sect. 3")
        if given.zeta_rule == "constant":
            zeta = s.step("zeta", 0.7, "", "(21)")
        else:
            e = void_ratio(s, layer, "e_n")
            n = s.step("n", e / (1 + e))
            zeta = s.step("zeta", 0.55 / n * (1 + z.at("m")) ** -0.5, "", "(18)", mark=restored("zeta_exponent"))
        shear.append((piece, s.step("tau", zeta * sigma * tan(layer.phi) + layer.c, "kPa", "(18), (21)")))
    P_n = s.step("P_n", u * total((tau * piece.thickness for piece, tau in shear), "kN/m"), "kN", "(17), (20)")
    return _drag_factor(s, given) * P_n, shear


def _drag_factor(s: Sheet, given: Pile) -> Var:
    s_sl, least = given.s_sl, Q(5, "cm")
    if s_sl <= least:
        return s.step("gamma_c", 0, "", "sect. 3", because=s_sl <= least)
    full = s_sl >= 2 * given.s_u
    factor = 0.8 if full else 0.8 * ((s_sl - least) / (2 * given.s_u - least))
    gamma_c = s.step("gamma_c", factor, "", "sect. 3", because=[s_sl > least, full])
    if s_sl > Q(30, "cm"):
        s.warn("large_collapse", "sect. 1")
    return gamma_c


def allowable_load(s: Sheet, given: Pile, F_d: Var, drag: Expr | None) -> None:
    s.section("allowable_section")
    resistance = given.gamma_0 * F_d / (given.gamma_n * given.gamma_k)
    placed = added("factor_places") if given.has("gamma_0") or given.has("gamma_n") else None
    N_allow = s.step("N_allow", resistance if drag is None else resistance - drag, "kN", "(16)", mark=placed)
    s.check("capacity", lambda: given.N <= N_allow, "(16)", needs="N")
    if drag is None:
        s.skip("drag", "no_drag", "sect. 3")
    else:
        s.check("drag", drag <= resistance, "(16)")
