"""What the capacity methods share: the section, the scatter of tests and the allowable load."""

from collections.abc import Sequence

from calc.kit import PI, Choice, Expr, Given, Number, Sheet, Var, load_tables, minimum, restored, sqrt, total

TABLES = load_tables(__file__)
BY_CALCULATION, BY_TEST = 1.4, 1.25
RESULTS = ("F_d", "P")


class Loaded(Given):
    N = Number("kN", ge=0, need="optional")


class Tested(Loaded):
    K_g = Number(ge=1, need="override")


class Section(Given):
    shape = Choice("square", "rect", "round", default="square")
    d = Number("m")
    b = Number("m", need="sometimes")


def other_side(given: Section) -> Var:
    return given.b if given.shape in ("rect", "trapezoid") else given.d


def gross_area(given: Section) -> Expr:
    d, b = given.d, other_side(given)
    return PI * d**2 / 4 if given.shape == "round" else d**2 if b is d else d * b


def perimeter(s: Sheet, given: Section) -> Var:
    d, b = given.d, other_side(given)
    return s.step("u", PI * d if given.shape == "round" else 4 * d if b is d else 2 * (d + b), "m", "geometry")


def allowable_load(s: Sheet, given: Loaded, F_d: Var, reliability: float) -> None:
    K_n = s.step("K_n", reliability, "", "4.18")
    P = s.step("P", F_d / K_n, "kN", "(67)")
    s.check("capacity", lambda: given.N <= P, "(67)", needs="N")


def scatter_factor(s: Sheet, values: Sequence[Var], mean: Var, n: Var, table: str) -> Var:
    if typed := s.override("K_g", "GOST 20522-75"):
        return typed
    if len(values) < 3:
        s.refuse("K_g", "too_few_values")
    deviation = s.step("sigma_F", sqrt(total((F - mean) ** 2 for F in values) / (n - 1)), "kN", "GOST 20522-75")
    V = s.step("V", deviation / mean, "", "GOST 20522-75")
    t_a = s.lookup("t_a", TABLES["student"], n - 1)
    rho = s.step("rho_a", t_a * V / sqrt(n), "", "GOST 20522-75")
    s.require(rho < 1, table, "too_scattered")
    return s.step("K_g", 1 / (1 - rho), "", "GOST 20522-75", mark=restored("scatter"))


def normative_resistance(s: Sheet, values: Sequence[Var], table: str) -> tuple[Var, Var]:
    """F_n and K_g of a set of pile tests."""
    n = s.step("n", len(values))
    if n < 6:
        return s.step("F_n", minimum(values), "kN", "4.16", because=n < 6), s.step("K_g", 1, "", "4.16")
    F_n = s.step("F_n", total(values) / n, "kN", "4.16", because=n >= 6)
    return F_n, scatter_factor(s, values, F_n, n, table)
