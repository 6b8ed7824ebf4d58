"""The weight of stone or blocks on a slope, and the grading of quarry run (2.17, 2.18)."""

from calc.kit import (
    Choice,
    Expr,
    Flag,
    Given,
    Number,
    Plot,
    Point,
    Q,
    Rows,
    Sheet,
    Var,
    between,
    exp,
    maximum,
    method,
    restored,
    root,
    sqrt,
    trace,
)
from calc.methods.sources import P_58_76
from calc.methods.waves.common import Wave, flatness_of, require_heavier

# Table 24: dumped and placed; None is an empty or illegible cell.
SHAPE_FACTORS = {
    "stone": (0.025, None),
    "block": (0.021, None),
    "tetrapod": (0.008, 0.0058),
    "dipod": (0.0057, None),
    "tribar": (0.0057, 0.0034),
    "hexaleg": (0.0043, 0.0034),
}
QUARRY_CHECKS = ("unsorted_slope", "unsorted_wave", "uniformity", "grading")


class Level(Given):
    z = Number("m", ge=0)


class Fraction(Given):
    D = Number("m")
    lower = Number("%", ge=0, le=100)
    upper = Number("%", ge=0, le=100)
    passing = Number("%", ge=0, le=100, need="optional")


class Inputs(Wave):
    m = Number()
    element = Choice(*SHAPE_FACTORS)
    placing = Choice("dumped", "placed", default="dumped")
    mu = Number(need="override")
    gamma_unit = Number("tf/m3")
    k_safe = Number(default=1.1, ge=1, clause="example 8")
    levels = Rows(Level, need="optional")
    G_given = Number("tf", need="optional")
    unsorted = Flag(default=False)
    D60 = Number("m", need="optional")
    D10 = Number("m", need="optional")
    grading = Rows(Fraction, need="optional")


@method("waves.slope_armour", P_58_76, "2.17, 2.18", results=("G_design", "D_ball"), checks=("weight", *QUARRY_CHECKS))
def slope_armour(s: Sheet, given: Inputs) -> None:
    h, lam, material = given.h, given.wavelength, given.gamma_unit
    flatness_of(s, lam, h)
    require_heavier(s, material, "gamma_unit", given.gamma)
    if given.unsorted and given.element != "stone":
        s.refuse("unsorted", "quarry_is_stone", "2.18")
    G = s.step(
        "G",
        shape_factor(s, given) * material * h**2 * lam / ((material / given.gamma - 1) ** 3 * sqrt(1 + given.m**3)),
        "tf",
        "(41)",
    )
    G_design = s.step("G_design", given.k_safe * G, "tf", "example 8")
    D_ball = s.step("D_ball", root(G_design / (0.524 * material), 3), "m", "example 8")
    s.check("weight", lambda: G_design <= given.G_given, "2.17", needs="G_given")
    z_main = s.step("z_main", 0.7 * h, "m", "2.17")

    def at_depth(z: Expr) -> Expr:
        return G * exp(-7.5 * z**2 / (h * lam))

    weights = []
    for level in s.rows("depth_rows", given.levels):
        main = level.z <= z_main
        G_z = s.step(
            "G_z",
            G if main else at_depth(level.z),
            "tf",
            "(42)",
            because=main,
            mark=None if main else restored("decay"),
        )
        weights.append((s.step("G_z_design", given.k_safe * G_z, "tf"), level.z))

    def against_depth() -> Plot:
        lower = trace(lambda z: given.k_safe * at_depth(z), z_main, maximum(3 * h, *(z for _, z in weights)))
        curve: list[Point] = [(G_design, 0), (G_design, z_main), *((weight, z) for z, weight in lower)]
        return (
            Plot(("G_design", "tf"), ("z", "m"), down=True)
            .area(curve)
            .dots(weights)
            .point((G_design, z_main), G_design, "left")
        )

    s.figure("weight_figure", against_depth)
    if given.unsorted:
        quarry_run(s, given, D_ball)
    else:
        for check in QUARRY_CHECKS:
            s.skip(check, "sorted", "2.18")


def shape_factor(s: Sheet, given: Inputs) -> Var:
    factor = SHAPE_FACTORS[given.element][given.placing == "placed"]
    if factor is None and not given.has("mu"):
        s.refuse("mu", "empty_cell", "table 24(12)")
    mark = restored("tribars") if given.element == "tribar" else None
    return s.step("mu", factor or 0, "", "table 24(12)", because=[given.element, given.placing], mark=mark)


def quarry_run(s: Sheet, given: Inputs, D_ball: Var) -> None:
    s.section("quarry_section")
    s.check("unsorted_slope", between(3, given.m, 5), "2.18")
    s.check("unsorted_wave", given.h <= Q(3, "m"), "2.18")
    if given.has("D60") or given.has("D10"):
        s.require(given.D60 >= given.D10, "D60", "sizes_swapped")
        uniformity = s.step("uniformity", given.D60 / given.D10, "", "2.18")
    s.check("uniformity", lambda: uniformity <= 35, "2.18", needs=("D60", "D10"))
    before = None
    for row in s.rows("grading_rows", given.grading):
        falls = before and (row.D <= before.D) | (row.lower < before.lower) | (row.upper < before.upper)
        if falls or row.lower > row.upper:
            s.refuse(row, "grading_order")
        s.step("eps_D", row.D / D_ball, "", "(43)")
        s.step("share_lower", row.lower - before.lower if before else row.lower, "%", "table 25")
        s.step("share_upper", row.upper - before.upper if before else row.upper, "%", "table 25")
        before = row
    sieved = [row for row in given.grading if row.has("passing")]
    if sieved:
        row = max(sieved, key=excess)
        s.check("grading", between(row.lower, row.passing, row.upper), "2.18")
    else:
        s.skip("grading", "no_passing", "2.18")
    if given.grading:
        s.figure("grading_figure", lambda: grading_plot(given.grading, sieved))


def excess(row: Fraction) -> float:
    """The utilisation of a fraction's two limits."""
    pairs = ((row.lower.value, row.passing.value), (row.passing.value, row.upper.value))
    return max(demand / max(capacity, 1e-300) for demand, capacity in pairs)


def grading_plot(rows: list[Fraction], sieved: list[Fraction]) -> Plot:
    plot = Plot(("D", "m"), ("passing", "%")).dots((row.D, row.passing) for row in sieved)
    return plot.curve([(row.D, row.lower) for row in rows], style="dashed").curve(
        [(row.D, row.upper) for row in rows], style="dashed"
    )
