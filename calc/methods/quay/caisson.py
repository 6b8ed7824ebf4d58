"""The inputs of the static calculation, and the loads on the finished quay (2.3.4, appendices 1 and 4)."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.kit import Expr, Flag, Number, Q, Rows, Sheet, Var, between, erratum, maximum, minimum, tan, total
from calc.methods.quay.safety import Safety
from calc.methods.quay.soil import Backfill, Strip, level_fill, require_rising, require_wall_friction


class Quay(Safety, Backfill):
    H_q = Number("m")
    h_1 = Number("m", ge=0)
    H_m = Number("m")
    L_m = Number("m")
    b = Number("m")
    b_k = Number("m", default=0, signed=True)
    b_1 = Number("m")
    d = Number("m")
    d_1 = Number("m")
    d_2 = Number("m")
    d_3 = Number("m")
    d_4 = Number("m")
    gamma_1 = Number("tf/m3")
    gamma_2 = Number("tf/m3")
    gamma_c = Number("tf/m3", default=1.5, clause="app. 4")
    G_top = Number("tf/m", default=0)
    x_top = Number("m", default=0.25, signed=True, clause="app. 4")
    surcharge = Rows(Strip, need="optional")
    T = Number("tf/m", default=0, signed=True)
    l_5 = Number("m", need="sometimes")
    P_x = Number("tf/m", default=0, signed=True)
    a_w = Number("m", need="sometimes")
    P_y = Number("tf/m", default=0, signed=True)
    f = Number()
    l_4 = Number("m")
    l_a = Number("m")
    s_a = Number("m")
    alpha = Number("deg", default=0, lt=45)
    R_tie = Number("tf/m2")
    E_a = Number("tf/m2")
    d_tie = Number("mm", need="optional")
    k_0 = Number(default=1.3, clause="(3)")
    m_d_tie = Number(default=0.9, clause="app. 1")
    m_d_slide = Number(default=0.95, clause="app. 1")
    n_twice = Flag(default=True, clause="app. 1")
    i = Number("deg", default=lambda given: given.phi, signed=True, clause="app. 1")
    h_0 = Number("m")
    h_c = Number("m")
    n_c0 = Number(default=0.95, clause="app. 1")
    E_0 = Number("tf/m2")
    mu = Number(ge=0, le=0.5)
    E_fill = Number("tf/m2", default=lambda given: given.E_0)
    kE = Number(ge=0, need="reading")
    l_3 = Number("m", need="override")
    G_1 = Number("tf/m", need="override")
    l_1 = Number("m", signed=True, need="override")
    G_2 = Number("tf/m", need="override")
    l_6 = Number("m", need="override")


class Band(NamedTuple):
    """The part of the wall that one strip of surcharge loads."""

    q: Var
    bottom: Var
    height: Var


class Thrust(NamedTuple):
    E_x: Var
    E_y: Var
    l_3: Var
    lambda_a: Var
    bands: Sequence[Band]
    ordinates: Sequence[Var]  # at the ground, the water level and the sole


class Weight(NamedTuple):
    G_1: Var
    G: Var
    l_1: Var
    w: Var


def require_proportions(s: Sheet, given: Quay) -> None:
    H, d = given.H_q, given.d
    require_wall_friction(s, given)
    s.require(given.h_1 < H - d, "h_1", "sole_dry")
    s.require(given.H_m <= H, "H_m", "caisson_too_high")
    s.require(given.L_m > 2 * (given.d_3 + given.d_4), "L_m", "no_room_along")
    s.require((given.b_k >= 0) & (given.b > given.b_k + given.d_1 + given.d_2), "b", "no_room_across")
    s.require(given.b_1 <= given.H_m - d, "b_1", "panel_too_wide")
    require_rising(s, given.surcharge)
    s.require(given.l_4 <= H, "l_4", "tie_above_ground")
    s.require(abs(given.i) <= given.phi, "i", "fill_too_steep", "(5)")
    s.require(between(d, given.h_0, H - given.h_1), "h_0", "first_fill_range")
    s.require(between(d, given.h_c, H - given.h_1), "h_c", "first_fill_range")


def loaded_bands(s: Sheet, given: Quay, tan_beta: Var) -> list[Band]:
    bands: list[Band] = []
    for strip in s.rows("bands_rows", given.surcharge):
        z = s.step("z_q", minimum(maximum((strip.x_end - given.b) / tan_beta, 0), given.H_q), "m", "app. 4")
        bands.append(Band(strip.q, z, s.step("dz_q", z - bands[-1].bottom if bands else z, "m", "app. 4")))
    return [band for band in bands if band.height > 0]


def earth_thrust(s: Sheet, given: Quay) -> Thrust:
    H, h_1 = given.H_q, given.h_1
    tan_beta, lambda_a = level_fill(s, given)
    bands = loaded_bands(s, given, tan_beta)
    h_2 = s.step("h_2", H - h_1, "m", "geometry")
    c_2 = s.step("c_2", given.gamma_1 * h_1, "tf/m2", "app. 4")
    c_3 = s.step("c_3", c_2 + given.gamma_2 * h_2, "tf/m2", "app. 4")

    def ordinate(key: str, depth: Expr, *stresses: Var) -> Var:
        surcharge = [band.q for band in bands if band.bottom >= depth][:1]
        return s.step(key, lambda_a * total([*stresses, *surcharge], "tf/m2"), "tf/m2", "app. 1")

    ordinates = [ordinate("sigma_top", Q(0, "m")), ordinate("sigma_wl", h_1, c_2), ordinate("sigma_base", H, c_3)]
    area = c_2 * h_1 / 2 + (c_2 + c_3) / 2 * h_2
    F = s.step("F", area + total(band.q * band.height for band in bands) if bands else area, "tf/m", "app. 4")
    omitted = erratum("strip_left_out") if len(bands) > 1 else None
    E_x = s.step("E_x", lambda_a * F, "tf/m", "2.3.4", mark=omitted)
    l_3 = s.override("l_3", "app. 4")
    if l_3 is None:
        moment: Expr = s.step(
            "S_g", c_2 * h_1 / 2 * (H - 2 * h_1 / 3) + h_2**2 * (2 * c_2 + c_3) / 6, "tf*m/m", "app. 4"
        )
        if bands:
            shares = (band.q * band.height * (H - band.bottom + band.height / 2) for band in bands)
            moment += s.step("S_q", total(shares), "tf*m/m", "app. 4")
        l_3 = s.step("l_3", moment / F, "m", "app. 4", mark=erratum("thrust_lever"))
    return Thrust(E_x, s.step("E_y", E_x * tan(given.delta), "tf/m", "2.3.4"), l_3, lambda_a, bands, ordinates)


def own_weight(s: Sheet, given: Quay) -> Weight:
    w = s.step("w_box", given.b - given.b_k, "m", "geometry")
    u = s.step("u_box", given.H_m - given.d, "m", "geometry")
    G_1 = s.override("G_1", "app. 4") or filled_caisson(s, given, w, u)
    G = s.step("G", G_1 + given.G_top, "tf/m", "2.3.4")
    l_1 = s.override("l_1", "app. 4")
    if l_1 is None:
        front, rear = u * given.d_1 * (w - given.d_1), (u - given.b_1) * given.d_2 * (w - given.d_2)
        moment: Expr = s.step("S_walls", given.gamma_c / 2 * (front - rear), "tf*m/m", "app. 4")
        if given.G_top > 0:
            moment += given.G_top * (w / 2 - given.x_top)
            if not given.has("x_top"):
                s.warn("superstructure_assumed", "app. 4")
        l_1 = s.step("l_1", moment / G, "m", "app. 4")
    return Weight(G_1, G, l_1, w)


def filled_caisson(s: Sheet, given: Quay, w: Var, u: Var) -> Var:
    d, L_m = given.d, given.L_m
    v = s.step("v_box", w - given.d_1 - given.d_2, "m", "geometry")
    A_d = s.step("A_d", 2 * u * v * (given.d_3 + given.d_4) / L_m, "m2", "app. 4")
    concrete = w * d + u * given.d_1 + (u - given.b_1) * given.d_2 + A_d + 0.75 * d * given.b_k
    A_c = s.step("A_c", concrete, "m2", "app. 4")
    A_s = s.step("A_s", u * v - A_d, "m2", "app. 4")
    return s.step("G_1", given.gamma_c * A_c + given.gamma_2 * A_s, "tf/m", "app. 4")
