"""The choice of a series 1.112-5 slab (3.42, table 15)."""

from typing import NamedTuple

from calc.kit import Condition, Expr, Given, Number, Q, Sheet, Var, fitted, floor, lift, method, minimum, restored
from calc.methods.sources import HOUSING_GUIDE

# The groups made in each width, in mm.
GROUPS = {
    600: (4,),
    800: (2, 3, 4),
    **dict.fromkeys((1000, 1200, 1400, 1600, 2000, 2400, 2800), (1, 2, 3, 4)),
    3200: (1, 2, 3),
}
RECALLED_WIDTHS = (2000, 2400, 3200)
GROUP_PRESSURE = {1: 1.5, 2: 2.5, 3: 3.5, 4: 4.5}  # kgf/cm2, under the thinnest wall
THINNEST_WALL = Q(160, "mm")


class Inputs(Given):
    P_wall = Number("kN/m", ge=0)
    t_wall = Number("mm", ge=160, le=3200)
    R = Number("kPa", need="sometimes")
    g = Number("kPa", ge=0, need="sometimes")
    K = Number(default=1.15, ge=1, clause="2.9")
    b = Number("mm", need="optional")
    group = Number(ge=1, le=4, whole=True, need="optional")
    R_slab = Number("kgf/cm2", need="override")


class Fit(NamedTuple):
    slab: Condition
    soil: Condition | None


@method(
    "strip.standard_slab",
    HOUSING_GUIDE,
    "3.42, table 15",
    results=("b", "group", "p"),
    checks=("slab", "soil"),
    refuse_unused=True,
)
def standard_slab(s: Sheet, given: Inputs) -> None:
    if given.has("R_slab") and not given.has("b", "group"):
        s.refuse("R_slab", "reading_of_what")
    width, grade = choose(s, given)
    at = [given.P_wall, given.t_wall]
    mark = restored("recalled_width") if width in RECALLED_WIDTHS else None
    b = given.b if given.has("b") else s.found("b", width / 1000, "mm", "3.42", "width_search", at=at, mark=mark)
    if given.has("group"):
        group = given.group
    else:
        group = s.found("group", grade, "", "3.42", "group_search", at=[*at, b], mark=mark if given.has("b") else None)
    fit = try_slab(s, given, b, group)
    s.check("slab", fit.slab, "3.42")
    if fit.soil is None:
        s.skip("soil", "no_pressure", "(3)")
    else:
        s.check("soil", fit.soil, "(3)")
    s.note("slab_mark", "3.42", width=str(width // 100), group=str(grade))


def candidates(s: Sheet, given: Inputs) -> list[tuple[int, int]]:
    """Widths and groups, in the order in which they are tried."""
    widths = [width for width in GROUPS if Q(width, "mm") >= given.t_wall]
    if given.has("b"):
        widths = [width for width in widths if given.b == Q(width, "mm")]
        if not widths:
            s.refuse("b", "no_such_width", widths=", ".join(map(str, GROUPS)))
    pairs = [(width, n) for width in widths for n in GROUPS[width] if not given.has("group") or given.group == n]
    if not pairs:
        s.refuse("group" if given.has("b") else "P_wall", "no_such_group")
    return pairs


def choose(s: Sheet, given: Inputs) -> tuple[int, int]:
    pairs = candidates(s, given)
    for width, group in pairs:
        fit = try_slab(s.draft(), given, Q(width, "mm"), lift(group))
        if fit.slab and (given.has("b") or fit.soil):
            return width, group
    if not given.has("b"):
        s.refuse("P_wall", "none_fits", "table 15")
    return pairs[-1]


def try_slab(s: Sheet, given: Inputs, b: Expr, group: Expr) -> Fit:
    s.step("A_k", (b - given.t_wall) / 2, "mm", "table 15")
    R_slab = s.override("R_slab", "table 15") or allowable_pressure(s, given.t_wall, b, group)
    k_load = s.step("k_load", minimum(1, 1.15 / given.K), "", "3.42")
    p_slab = s.step("p_slab", given.P_wall / b, "kPa", "3.42")
    R = given.R if given.has("R") or not given.has("b") else None
    p = s.step("p", p_slab + given.g if R or given.has("g") else p_slab, "kPa", "(3)")
    return Fit(p_slab <= k_load * R_slab, p <= R if R else None)


def allowable_pressure(s: Sheet, t_wall: Var, b: Expr, group: Expr) -> Var:
    number = round(group.value)
    R_g = s.step("R_group", GROUP_PRESSURE[number], "kgf/cm2", "3.42", because=group == number)
    same_moment = R_g * ((b - THINNEST_WALL) / (b - minimum(t_wall, Q(500, "mm")))) ** 2
    mark = fitted("table_15") if t_wall > THINNEST_WALL else None
    exact = s.step("R_exact", same_moment, "kgf/cm2", "table 15", mark=mark)
    return s.step("R_slab", minimum(6, floor(10 * exact.at("kgf/cm2")) / 10), "kgf/cm2", "table 15", empirical=True)
