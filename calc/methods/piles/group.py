"""The loads on equal vertical piles under a rigid cap, and their layout (4.3, 4.17-4.19)."""

import math
from itertools import combinations

from calc.kit import (
    Choice,
    Flag,
    Given,
    Number,
    Rows,
    Sheet,
    Var,
    added,
    maximum,
    method,
    minimum,
    restored,
    sqrt,
    tan,
    total,
)
from calc.methods.piles.cap_figures import group_plan
from calc.methods.sources import HOUSING_GUIDE

NOTHING = 1e-9  # m²; a smaller second moment means that the piles stand in a line


class Position(Given):
    x = Number("m", signed=True)
    y = Number("m", signed=True)
    corner = Flag(default=False)


class Inputs(Given):
    piles = Rows(Position)
    d = Number("m")
    action = Choice("friction", "end_bearing", default="friction")
    P = Number("kN")
    P_up = Number("kN", default=0)
    N = Number("kN", ge=0)
    M_x = Number("kN*m", default=0, signed=True)
    M_y = Number("kN*m", default=0, signed=True)
    wind = Flag(default=False)
    layout = Choice("wall", "cluster", default="cluster")
    weak_tip = Flag(default=False)
    phi_mean = Number("deg", ge=0, le=45, need="optional")
    l = Number("m", need="sometimes")


@method(
    "piles.group",
    HOUSING_GUIDE,
    "4.3, 4.17-4.19",
    results=("N_max", "N_min"),
    checks=("capacity", "corner_piles", "economy", "uplift", "spacing"),
)
def group(s: Sheet, given: Inputs) -> None:
    piles = given.piles
    n = s.step("n", len(piles))
    x_c = s.step("x_c", total(pile.x for pile in piles) / n, "m", "statics")
    y_c = s.step("y_c", total(pile.y for pile in piles) / n, "m", "statics")
    arms = [
        (s.step("x_arm", pile.x - x_c, "m"), s.step("y_arm", pile.y - y_c, "m")) for pile in s.rows("arm_rows", piles)
    ]
    k_x, k_y = gradients(s, given, arms)
    loads = [s.step("N_pile", given.N / n + k_x * x + k_y * y, "kN", "(41)") for x, y in s.rows("load_rows", arms)]
    s.figure("plan_figure", lambda: group_plan([(pile.x, pile.y) for pile in piles], given.d, loads, (x_c, y_c)))
    check_loads(s, given, loads)
    check_spacing(s, given)
    block_footing(s, given)


def gradients(s: Sheet, given: Inputs, arms: list[tuple[Var, Var]]) -> tuple[Var, Var]:
    M_x, M_y = given.M_x, given.M_y
    S_xx = s.step("S_xx", total(x**2 for x, _ in arms), "m2", "(41)")
    S_yy = s.step("S_yy", total(y**2 for _, y in arms), "m2", "(41)")
    S_xy = s.step("S_xy", total(x * y for x, y in arms), "m2", "statics")
    for key, M, S in (("M_x", M_x, S_yy), ("M_y", M_y, S_xx)):
        if M != 0 and S.value < NOTHING:
            s.refuse(key, "one_row")
    if abs(S_xy.value) < NOTHING or (M_x == 0) & (M_y == 0):
        k_x = s.step("k_x", M_y / S_xx if M_y != 0 else 0, "kN/m", "(41)", because=M_y != 0)
        return k_x, s.step("k_y", M_x / S_yy if M_x != 0 else 0, "kN/m", "(41)", because=M_x != 0)
    Delta = s.step("Delta", S_xx * S_yy - S_xy**2, "m4", "statics", mark=added("skew_axes"))
    if Delta.value < NOTHING * max(1, S_xx.value * S_yy.value):
        s.refuse("piles", "skew_row")
    k_x = s.step("k_x", (M_y * S_yy - M_x * S_xy) / Delta, "kN/m", "statics")
    return k_x, s.step("k_y", (M_x * S_xx - M_y * S_xy) / Delta, "kN/m", "statics")


def check_loads(s: Sheet, given: Inputs, loads: list[Var]) -> None:
    P = given.P
    N_max, N_min = s.step("N_max", maximum(loads), "kN"), s.step("N_min", minimum(loads), "kN")
    mark = added("overload") if given.wind else None
    s.check("capacity", N_max <= (1.2 * P if given.wind else P), "4.17", because=given.wind, mark=mark)
    if corners := [load for pile, load in zip(given.piles, loads, strict=True) if pile.corner]:
        s.check("corner_piles", maximum(corners) <= P, "4.17")
    else:
        s.skip("corner_piles", "no_corners", "4.17")
    s.check("economy", N_max >= 0.85 * P, "4.17")
    if N_min < 0:
        s.check("uplift", -N_min <= given.P_up, "4.18")
    else:
        s.skip("uplift", "no_tension", "4.18")


def check_spacing(s: Sheet, given: Inputs) -> None:
    if len(given.piles) < 2:
        s.skip("spacing", "single_pile", "4.3")
        return
    places = {pile: (pile.x.value, pile.y.value) for pile in given.piles}
    one, other = min(combinations(places, 2), key=lambda pair: math.dist(places[pair[0]], places[pair[1]]))
    s_min = s.step("s_min", sqrt((other.x - one.x) ** 2 + (other.y - one.y) ** 2), "m", "geometry")
    s.check("spacing", s_min >= (3 if given.action == "friction" else 1.5) * given.d, "4.3", because=given.action)


def block_footing(s: Sheet, given: Inputs) -> None:
    needed = given.action == "friction" and (given.layout == "cluster" or bool(given.weak_tip))
    s.answer("settlement_needed", needed, "4.19")
    if not needed:
        return
    s.warn("settlement", "4.19")
    if given.has("phi_mean"):
        spread = s.step("spread", given.l * tan(given.phi_mean / 4), "m", "4.19", mark=restored("block"))
        sides = []
        for key, places in (("B_x", [pile.x for pile in given.piles]), ("B_y", [pile.y for pile in given.piles])):
            ordered = sorted(places, key=lambda place: place.value)
            sides.append(s.step(key, ordered[-1] - ordered[0] + given.d + 2 * spread, "m", "4.19"))
        s.step("A_block", sides[0] * sides[1], "m2", "4.19")
