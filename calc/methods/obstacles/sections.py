"""The section of an obstacle: its sizes, and the factors of its size and shape (3.1)."""

from calc.kit import Choice, Expr, Given, Number, Sheet, Var, between, fitted, frac, load_tables, restored

TABLES = load_tables(__file__)
SURFACES = ("plain", "fouled", "painted")
CHART = "fig. 32"


class Section(Given):
    shape = Choice("circle", "ellipse", "rectangle", default="circle")
    d = Number("m", need="sometimes")
    a = Number("m", need="sometimes")
    b = Number("m", need="sometimes")
    surface = Choice(*SURFACES, default="plain")
    C_i = Number(need="optional")
    C_c = Number(need="optional")
    beta_i = Number(need="reading")
    beta_c0 = Number(need="reading")


def sizes(s: Sheet, given: Section, lam: Var, limits: tuple[float, float]) -> tuple[Var, Var, Var]:
    """a and b, within these shares of the wavelength, and k_v."""
    s.section("shape_section")
    a, b = (given.d, given.d) if given.shape == "circle" else (given.a, given.b)
    for size, share in {a: limits[0], b: limits[1]}.items():
        s.require(size <= share * lam, size, "too_wide", "3.1")
    return a, b, size_factor(s, a / lam)


def size_factor(s: Sheet, size: Expr) -> Var:
    return s.lookup(
        "k_v", TABLES["k_v"], size, mark=restored("half_legible") if (size > 0.15) & (size < 0.25) else None
    )


def with_surface(beta: Var, surface: str) -> Expr:
    return beta if surface == "plain" else frac(4 if surface == "fouled" else 2, 3) * beta


def shape_factors(s: Sheet, given: Section, ratio: Expr, suffix: str = "") -> tuple[Var, Var]:
    """β_i and β_c for a load along which the section is `ratio` times as long as it is wide."""
    circle, rectangle = given.shape == "circle", given.shape == "rectangle"
    r = s.step(f"r{suffix}", 1 if circle else ratio)
    square = rectangle and bool(abs(r - 1) < 0.01)
    inertia, chart, drag = (f"beta_{name}{suffix}" for name in ("i", "c0", "c"))
    if given.has(f"C_i{suffix}"):
        beta_i = s.without_overrides().step(inertia, r * getattr(given, f"C_i{suffix}") / 2, "", "(47)")
    elif given.has(inertia) or (rectangle and not square):
        beta_i = s.reading(inertia, CHART, at=[r])
    else:
        beta_i = s.step(
            inertia,
            1.62 if square else (1 + r) / 2,
            "",
            CHART,
            mark=None if square or circle else fitted("potential_flow"),
        )
    if given.has(f"C_c{suffix}"):
        return beta_i, s.step(drag, getattr(given, f"C_c{suffix}"), "", "(48)")
    if given.has(chart) or not (square if rectangle else between(0.7, r, 1.42)):
        beta = s.reading(chart, CHART, at=[r])
    elif square:
        beta = s.step(chart, 1.2, "", CHART, because=given.shape)
    else:
        beta = s.lookup(chart, TABLES["round_drag"], r, mark=None if circle else fitted("three_readings"))
    return beta_i, s.step(
        drag,
        with_surface(beta, "fouled" if rectangle else given.surface),
        "",
        "3.1, comment",
        because=given.shape if rectangle else given.surface,
    )
