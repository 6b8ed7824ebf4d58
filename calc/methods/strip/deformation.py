"""Mean and uneven settlement of one line of footings (3.12, 3.13, 3.16-3.19)."""

from collections.abc import Sequence
from itertools import pairwise

from calc.kit import Choice, Given, Number, Q, Rows, Sheet, Var, maximum, method, restored, root_between, total
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import settlement_profile

# Table 2: the mean settlement in cm, and the relative deflection.
WALL_LIMITS = {"panel": (10, 0.0007), "masonry": (10, 0.001), "masonry_reinforced": (15, 0.0012)}
PANEL_DIFFERENCE = {"longitudinal": 0.0015, "cross_platform": 0.0015, "cross_contact": 0.0025}
LINEAR_MODULUS = restored("linear_modulus")


class Footing(Given):
    x = Number("m", signed=True)
    S = Number("cm", ge=0)
    area = Number("m2")


class Inputs(Given):
    structure = Choice("frame_infill", *WALL_LIMITS)
    wall_system = Choice(*PANEL_DIFFERENCE, default="longitudinal")
    direction = Choice("along", "across", default="along")
    footings = Rows(Footing)
    diff_limit = Number(need="override")
    alpha_E = Number(ge=1, need="optional")


@method(
    "strip.deformation",
    HOUSING_GUIDE,
    "3.12-3.19",
    results=("S_mean", "diff_max", "f_rel"),
    checks=("mean", "maximum", "deflection", "leaning", "difference", "variability"),
    refuse_unused=True,
)
def deformation(s: Sheet, given: Inputs) -> None:
    footings = given.footings
    if len(footings) < 3:
        s.refuse("footings", "too_few")
    for before, after in pairwise(footings):
        if after.x <= before.x:
            s.refuse(after, "not_rising")
    first, last = footings[0], footings[-1]

    s.section("measures_section")
    weighted = total(row.S * row.area for row in footings) / total(row.area for row in footings)
    S_mean = s.step("S_mean", weighted, "cm", "3.16")
    S_max = s.step("S_max", maximum(row.S for row in footings), "cm", "3.16")
    spans, slopes = [], []
    for before, after in s.rows("span_rows", pairwise(footings)):
        spans.append(s.step("span", after.x - before.x, "m"))
        slopes.append(s.step("diff", abs(after.S - before.S) / spans[-1], "", "3.12"))
    diff_max = s.step("diff_max", maximum(slopes), "", "3.12")
    L = s.step("L", last.x - first.x, "m")
    offsets = [
        s.step("offset", row.S - first.S - (last.S - first.S) * ((row.x - first.x) / L), "cm", "3.12")
        for row in s.rows("chord_rows", footings[1:-1])
    ]
    f = s.step("f", maximum(abs(offset) for offset in offsets), "cm", "3.12")
    if max(offset.value for offset in offsets) > 1e-9 and min(offset.value for offset in offsets) < -1e-9:
        s.warn("bends_both_ways", "3.12")
    f_rel = s.step("f_rel", f / L, "", "3.12")
    tilt = s.step("tilt", abs(last.S - first.S) / L, "", "table 2")
    s.figure("profile_figure", lambda: settlement_profile([(row.x, row.S) for row in footings], offsets, f))

    s.section("limits_section")
    table_2_checks(s, given, S_mean, S_max, f_rel, tilt)
    limit = difference_limit(s, given)
    if limit:
        s.check("difference", diff_max <= limit, "3.18")
    else:
        s.skip("difference", "no_limit", "3.18")
    variability(s, given, L, spans, diff_max, limit)


def table_2_checks(s: Sheet, given: Inputs, S_mean: Var, S_max: Var, f_rel: Var, tilt: Var) -> None:
    structure = given.structure
    if structure == "frame_infill":
        s.check("maximum", S_max <= Q(8, "cm"), "table 2, (5)", because=structure)
        for key in ("mean", "deflection", "leaning"):
            s.skip(key, "no_limit", "table 2")
        return
    mean, deflection = WALL_LIMITS[structure]
    s.check("mean", S_mean <= Q(mean, "cm"), "table 2, (5)", because=structure)
    s.skip("maximum", "no_limit", "table 2")
    s.check("deflection", f_rel <= deflection, "table 2, (5)", because=structure)
    if given.direction == "across":
        s.check("leaning", tilt <= 0.005, "table 2, (5)", because=given.direction)
    else:
        s.skip("leaning", "only_across", "table 2")


def difference_limit(s: Sheet, given: Inputs) -> Var | None:
    structure = given.structure
    if given.has("diff_limit") or structure.startswith("masonry"):
        return s.override("diff_limit", "3.18")
    if structure == "frame_infill":
        return s.step("diff_limit", 0.001, "", "3.18", because=structure)
    return s.step("diff_limit", PANEL_DIFFERENCE[given.wall_system], "", "3.18", because=[structure, given.wall_system])


def variability(s: Sheet, given: Inputs, L: Var, spans: list[Var], diff_max: Var, limit: Var | None) -> None:
    footings, has_margin = given.footings, limit is not None and bool(diff_max < limit)
    places: list[Var] = []
    if given.has("alpha_E") or has_margin:
        s.section("variability_section")
        ends = footings[0].x, footings[-1].x
        places = [s.step("u", (2 * row.x - ends[0] - ends[1]) / L) for row in s.rows("place_rows", footings)]
    trial = skewed_difference(s, footings, places, spans, given.alpha_E, "var") if given.has("alpha_E") else None
    if trial and limit:
        s.check("variability", trial <= limit, "3.19")
    else:
        s.skip("variability", "no_limit" if trial else "no_trial", "3.19")
    if limit is None or not has_margin:
        return
    root = limiting_ratio([row.S.value for row in footings], [u.value for u in places], spans, limit.value)
    alpha = s.found("alpha_lim", root or 10, "", "3.19, (12)", "search" if root else "search_ended", at=[limit])
    reached = skewed_difference(s, footings, places, spans, alpha, "lim")
    if root:
        s.balance(alpha, reached == limit, "3.19")
    else:
        s.when(reached <= limit, "3.19")


def skewed_difference(
    s: Sheet, footings: list[Footing], places: list[Var], spans: list[Var], alpha: Var, trial: str
) -> Var:
    """The worst difference when the modulus rises, or falls, linearly along the line by the ratio `alpha`."""
    k = s.step(f"k_{trial}", (alpha - 1) / (alpha + 1), "", "3.19")
    slopes: list[Var] = []
    before: tuple[Var, Var] | None = None
    for row in s.rows(f"rows_{trial}", footings):
        u = places[row.number - 1]
        rising = s.step(f"S_rising_{trial}", row.S / (1 + k * u), "cm", "3.19")
        falling = s.step(f"S_falling_{trial}", row.S / (1 - k * u), "cm", "3.19")
        if before:
            worse = maximum(abs(rising - before[0]), abs(falling - before[1]))
            slopes.append(s.step(f"slope_{trial}", worse / spans[row.number - 2], "", "3.19"))
        before = rising, falling
    return s.step("diff_var" if trial == "var" else "diff_reached", maximum(slopes), "", "3.19", mark=LINEAR_MODULUS)


def limiting_ratio(
    settlements: Sequence[float], places: Sequence[float], spans: list[Var], limit: float
) -> float | None:
    """The first ratio of moduli, up to 10, at which the difference reaches the limit."""

    def excess(alpha: float) -> float:
        k = (alpha - 1) / (alpha + 1)
        lines = [[S / (1 + sign * k * u) for S, u in zip(settlements, places, strict=True)] for sign in (1, -1)]
        return max(abs(line[n + 1] - line[n]) / span.value for line in lines for n, span in enumerate(spans)) - limit

    for tenths in range(11, 101):
        if excess(tenths / 10) >= 0:
            return root_between(excess, (tenths - 1) / 10, tenths / 10)
    return None
