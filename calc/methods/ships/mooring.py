"""Mooring-line loads on bollards and dolphins (clauses 5.11 and 5.12)."""

from calc.kit import (
    Choice,
    Condition,
    Flag,
    Given,
    Mark,
    Number,
    Q,
    Sheet,
    Var,
    added,
    cos,
    deg,
    floor,
    maximum,
    method,
    minimum,
    restored,
    sin,
)
from calc.methods.ships.common import LOADINGS, TABLES
from calc.methods.ships.figures import bollard_views, line_groups
from calc.methods.sources import P_58_76

# Table 67: from this length in m, the greatest spacing in m and the number of bollards at work.
BOLLARDS = ((300, 30, 8), (250, 30, 6), (150, 25, 4), (0, 20, 2))
# Table 68: α, then β laden and unladen.
ANGLES = {"cope": (30, 20, 40), "rear": (40, 10, 20), "river_passenger": (45, 0, 0), "river_cargo": (30, 0, 0)}
# Table 69: the force in tf, by the displacement in tf up to which it holds.
RIVER_FORCES = {
    "river_passenger": {100: 5, 500: 10, 1000: 15, 2000: 20, 3000: 25},
    "river_cargo": {100: 3, 500: 5, 1000: 10, 2000: 13, 3000: 15, 5000: 20, 10000: 25},
}
LARGEST_CARGO_FORCE = 30
# Clause 5.12: each group's share of R_x, and the tolerance on its angle in degrees.
GROUPS = {"long": (0.8, 10), "breast": (0.8, 20), "spring": (0.6, 5)}


class Inputs(Given):
    fleet = Choice("sea", "river_passenger", "river_cargo", default="sea")
    layout = Choice("quay", "large_ship", "dolphins", default="quay")
    D = Number("tf")
    L_ship = Number("m", need="sometimes")
    R_x = Number("tf", ge=0, need="sometimes")
    R_y = Number("tf", ge=0, need="sometimes")
    loading = Choice(*LOADINGS, default="light")
    position = Choice("cope", "rear", default="cope")
    own_foundation = Flag(default=False)
    n_installed = Number(whole=True, need="sometimes")
    spacing = Number("m", need="optional")
    end_factor = Number(ge=1, le=2, need="optional")
    count_long = Number(default=1, whole=True, clause="example 29")
    count_breast = Number(default=1, whole=True, clause="example 29")
    count_spring = Number(default=1, whole=True, clause="example 29")
    n_work = Number(whole=True, need="override")
    alpha = Number("deg", le=90, need="override")
    beta = Number("deg", ge=0, le=80, need="override")
    alpha_long = Number("deg", ge=0, le=180, need="override")
    alpha_breast = Number("deg", ge=0, le=180, need="override")
    alpha_spring = Number("deg", ge=0, le=180, need="override")


@method(
    "ships.mooring",
    P_58_76,
    "5.11, 5.12",
    results=("N_line", "N_end", "N_long", "N_breast"),
    checks=("bollard_spacing", "end_stronger", "angle_long", "angle_breast", "angle_spring"),
    refuse_unused=True,
)
def mooring(s: Sheet, given: Inputs) -> None:
    if given.fleet != "sea" and given.layout != "quay":
        s.refuse("layout", "river_layout", "5.11")
    if given.fleet != "sea" and given.position == "rear":
        s.refuse("position", "river_position", "table 68(25)")
    if given.layout == "dolphins":
        dolphins(s, given)
        s.skip("bollard_spacing", "quay_only", "table 67(24)")
        s.skip("end_stronger", "no_end_bollards", "5.11")
    else:
        bollards(s, given)
        for group in GROUPS:
            s.skip(f"angle_{group}", "dolphins_only", "5.12")


def bollards(s: Sheet, given: Inputs) -> None:
    sea = given.fleet == "sea"
    alpha, beta = line_angles(s, given)
    most = None
    if given.layout == "quay" and (given.has("L_ship") or (sea and not given.has("n_work"))):
        (_, spacing, _), reason = length_column(given.L_ship)
        most = s.step("spacing_max", spacing, "m", "table 67(24)", because=reason)
    if sea:
        n = s.override("n_work", "5.11") or working_bollards(s, given, most)
        N = s.step("N_line", given.R_x / (n * sin(alpha) * cos(beta)), "tf", "5.11, (144)")
    else:
        N = river_force(s, given)
    parts = components(s, "", N, alpha, beta)
    s.figure("bollard_figure", lambda: bollard_views(N, parts, alpha, beta))
    if given.layout == "quay" and given.has("spacing"):
        s.step("q_line", parts[0] / given.spacing, "tf/m", "statics")
    if sea and (large := given.D > Q(50000, "tf")):
        force = maximum(given.R_y, given.end_factor * N) if given.has("end_factor") else given.R_y
        N_end = s.step("N_end", force, "tf", "5.11", because=large)
        s.note("end_places", "5.11")
        if not s.check("end_stronger", N <= N_end, "5.11"):
            s.note("raise_end_force", "5.11")
    else:
        s.skip("end_stronger", "no_end_bollards", "5.11")
    if most:
        s.check("bollard_spacing", lambda: given.spacing <= most, "table 67(24)", needs="spacing")
    else:
        s.skip("bollard_spacing", "quay_only", "table 67(24)")


def line_angles(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    row = given.position if given.fleet == "sea" else given.fleet
    plan, laden, unladen = ANGLES[row]
    alpha = s.step("alpha", plan, "deg", "table 68(25)", because=row)
    if given.own_foundation:
        return alpha, s.step("beta", 30, "deg", "5.11", because=given.own_foundation)
    slope = laden if given.loading == "loaded" else unladen
    return alpha, s.step("beta", slope, "deg", "table 68(25)", because=[row, given.loading])


def length_column(L: Var) -> tuple[tuple[int, int, int], Condition]:
    index = next(n for n, column in enumerate(BOLLARDS) if L >= Q(column[0], "m"))
    start, end = Q(BOLLARDS[index][0], "m"), Q(BOLLARDS[index - 1][0], "m")
    return BOLLARDS[index], L >= start if index == 0 else (L >= start) & (L < end) if start.value else L < end


def working_bollards(s: Sheet, given: Inputs, spacing_max: Var | None) -> Var:
    if spacing_max is None:
        return s.step("n_work", maximum(floor(given.n_installed / 2), 1), "", "5.11", because=given.layout)
    (_, _, count), reason = length_column(given.L_ship)
    n_table = s.step("n_table", count, "", "table 67(24)", because=reason, mark=added("lower_column"))
    if not given.has("n_installed"):
        return s.step("n_work", n_table, "", "5.11")
    n_full = s.step("n_full", floor(1.4 * given.L_ship / spacing_max) + 1, "", "5.11", mark=restored("full_row"))
    reduced = maximum(floor(n_table * minimum(given.n_installed, n_full) / n_full), 1)
    return s.step("n_work", reduced, "", "5.11", mark=restored("in_proportion"))


def river_force(s: Sheet, given: Inputs) -> Var:
    forces = RIVER_FORCES[given.fleet]
    for head, force in forces.items():
        if fits := given.D <= Q(head, "tf"):
            mark: Mark | None = restored("river_columns") if head in (1000, 2000) else None
            return s.step("N_line", force, "tf", "table 69(26)", because=[given.fleet, fits], mark=mark)
    s.require(fits if given.fleet == "river_passenger" else ~fits, "D", "passenger_too_large", "table 69(26)")
    return s.step("N_line", LARGEST_CARGO_FORCE, "tf", "table 69(26)", because=given.fleet)


def components(s: Sheet, suffix: str, N: Var, alpha: Var, beta: Var) -> tuple[Var, Var, Var]:
    return (
        s.step(f"N_x{suffix}", N * sin(alpha) * cos(beta), "tf", "5.11, (145)"),
        s.step(f"N_y{suffix}", N * cos(alpha) * cos(beta), "tf", "5.11, (146)"),
        s.step(f"N_z{suffix}", N * sin(beta), "tf", "5.11, (147)"),
    )


def dolphins(s: Sheet, given: Inputs) -> None:
    s.step("N_total", 3 * given.R_x, "tf", "5.12")
    beta = s.override("beta", "5.12")
    if beta is None:
        s.note("no_components", "5.12")
    lines = {}
    for group, (share, tolerance) in GROUPS.items():
        s.section(f"{group}_section")
        whole = s.step(f"N_group_{group}", share * given.R_x, "tf", "5.12")
        N = s.step(f"N_{group}", whole / getattr(given, f"count_{group}"), "tf", "5.12")
        typed = s.override(f"alpha_{group}", "5.12")
        key = f"advised_{group}" if typed else f"alpha_{group}"
        if group == "long":
            unclear = added("first_head") if given.D < Q(100000, "tf") else None
            advised = s.lookup(key, TABLES["long_lines"], given.D, mark=unclear)
        else:
            advised = s.step(key, 90 if group == "breast" else 15, "deg", "5.12")
        if beta:
            components(s, f"_{group}", N, typed or advised, beta)
        if typed:
            s.check(f"angle_{group}", abs(typed - advised) <= deg(tolerance), "5.12")
        else:
            s.skip(f"angle_{group}", "advised_angle", "5.12")
        lines[group] = (whole, typed or advised)
    s.section("plan_section")
    if given.has("L_ship"):
        for key, share in (("plan_a_min", 1.25), ("plan_a_max", 1.55), ("plan_b", 0.4), ("plan_c", 0.1)):
            s.step(key, share * given.L_ship, "m", "fig. 99")
    s.note("plan_lost" if given.has("L_ship") else "no_plan", "fig. 99")
    s.figure("groups_figure", lambda: line_groups(lines))
