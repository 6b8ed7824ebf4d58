"""The first mode of a platform's leg: its mass, frequency and shape (supplement 4, tables 122-125)."""

from collections.abc import Callable
from typing import NamedTuple

from calc.kit import PI, Choice, Expr, Given, Number, Rows, Sheet, Var, cos, erratum, lift, restored, sin, sqrt, tan
from calc.methods.obstacles.unbroken import InWater

MASS = "tf*s2/m"


class Shape(NamedTuple):
    """f(x) with f(1) = 1, its second and third derivatives, and the greatest size of the third."""

    f: Callable[[Expr], Expr]
    bending: Callable[[Expr], Expr]
    shear: Callable[[Expr], Expr]
    greatest_shear: Expr


class Scheme(NamedTuple):
    c_m: float
    c_k: float
    k_1: Callable[[Expr], Expr]
    shape: Shape


SCHEMES = {
    "cantilever": Scheme(
        0.236,
        3,
        lambda x: (9 * x**4 / 5 - x**5 + x**6 / 7) / 4,
        Shape(lambda x: x**2 * (3 - x) / 2, lambda x: 3 * (1 - x), lambda _: lift(3), lift(3)),
    ),
    "fixed": Scheme(
        0.372,
        12,
        lambda x: 9 * x**4 / 5 - 2 * x**5 + 4 * x**6 / 7,
        Shape(lambda x: x**2 * (3 - 2 * x), lambda x: 6 * (1 - 2 * x), lambda _: lift(12), lift(12)),
    ),
    "pinned": Scheme(
        0.485,
        3,
        lambda x: (3 * x**2 - 6 * x**4 / 5 + x**6 / 7) / 4,
        Shape(lambda x: x * (3 - x**2) / 2, lambda x: 3 * x, lambda _: lift(3), lift(3)),
    ),
}


class NodeBar(Given):
    z = Number("m", signed=True)
    d = Number("m")
    length = Number("m")
    theta = Number("deg", default=0, le=90)


class Inputs(InWater):
    scheme = Choice(*SCHEMES)
    h_mean = Number("m")
    tau = Number("s")
    lam = Number("m", need="optional")
    prob = Number("%", default=1, lt=100)
    d = Number("m")
    embed = Number("m", default=0)
    air = Number("m")
    l_above = Number("m", default=0)
    E = Number("MPa")
    I = Number("m4")
    w_leg = Number("tf/m")
    F_water = Number("m2", default=0)
    W_deck = Number("tf")
    n_legs = Number(default=lambda given: lift(1 if given.scheme == "cantilever" else 4), ge=1, whole=True)
    span = Number("m", need="sometimes")
    I_p = Number("m4", need="optional")
    mu_added = Number("tf*s2/m2", need="sometimes")
    N_axial = Number("tf", need="override")
    Omega_1 = Number("rad/s", need="override")
    delta = Number(default=0.3, clause="suppl. 4")
    dz = Number("m", default=3)
    C_c = Number(default=1, clause="suppl. 4")
    C_i = Number(default=2, clause="suppl. 4")
    bars = Rows(NodeBar, need="optional")
    S_eta = Number("m2*s", need="override")
    n_A = Number(need="override")
    n_drag = Number(need="reading")
    y_section = Number("m", ge=0, need="optional")


class Leg(NamedTuple):
    l: Var
    EI: Var
    m_0: Var
    mu: Var
    Omega: Var
    shape: Shape


def first_mode(s: Sheet, given: Inputs, g: Var, rho: Var) -> Leg:
    s.section("mode_section")
    scheme, wet = SCHEMES[given.scheme], given.depth + given.embed
    l, EI = s.step("leg_length", wet + given.air, "m"), s.step("EI", given.E * given.I, "tf*m2")
    c_m, c_k = (
        s.step("c_m", scheme.c_m, "", "table 122", because=given.scheme),
        s.step("c_k", scheme.c_k, "", "table 125"),
    )
    m_0 = s.step("m_0", (given.W_deck / given.n_legs + given.w_leg * given.l_above) / g, MASS, "suppl. 4, item 7")
    xi = s.step("xi", wet / l)
    k_1 = s.step("k_1", scheme.k_1(xi), "", "table 123", mark=None if given.scheme == "pinned" else restored("k_1"))
    mu = s.step(
        "mu",
        given.w_leg / g + s.step("mu_red", k_1 * xi / c_m * rho * given.F_water, "tf*s2/m2", "table 123"),
        "tf*s2/m2",
    )
    N = s.step("N_axial", (m_0 + mu * l) * g, "tf", "suppl. 4, item 9", mark=erratum("axial_force"))
    if s.when(s.step("mass_ratio", m_0 / (mu * l), "", "suppl. 4, item 8") < 1):
        mu = s.step(
            "mu_total",
            mu + k_1 * xi / c_m * given.mu_added,
            "tf*s2/m2",
            "suppl. 4, item 8",
            mark=restored("added_mass"),
        )
    else:
        s.warn("added_mass_dropped", "suppl. 4, item 8")
    m = s.step("m", m_0 + s.step("m_leg", c_m * mu * l, MASS, "table 122"), MASS, "(244)")
    plain = s.step("Omega_0", sqrt(c_k * EI / (m * l**3)), "rad/s", "table 125")
    c_N, compressed = compressed_leg(s, given, l, s.step("nu", l * sqrt(N / EI), "", "table 124"))
    loaded = s.step("Omega_N", plain * sqrt(s.step("eta_N", c_N / c_k, "", "table 124")), "rad/s", "table 124")
    gap = s.step("gap", plain / loaded - 1, "", "suppl. 4, item 9")
    regime = "simple" if gap <= 0.05 else "mixed" if gap <= 0.2 else "axial"
    s.decide("regime", regime, "suppl. 4, item 9", because=(gap > 0.05) & (gap <= 0.2))
    if regime == "simple":
        s.warn("axial_dropped", "suppl. 4, item 9")
    Omega = s.step("Omega_1", plain if regime == "simple" else loaded, "rad/s", "suppl. 4, item 9")
    return Leg(l, EI, m_0, mu, Omega, compressed if regime == "axial" else scheme.shape)


def beam_flexibility(s: Sheet, given: Inputs, l: Var) -> Var:
    finite = given.scheme != "cantilever" and given.has("I_p")
    flex = s.step("flex", given.span * given.I / (2 * l * given.I_p) if finite else 0, "", "suppl. 4, item 7")
    if finite and flex <= 0.1:
        s.warn("beam_rigid", "suppl. 4, item 7")
    return s.step("R", flex / 3 if flex > 0.1 else 0, "", "table 124", because=flex > 0.1)


def compressed_leg(s: Sheet, given: Inputs, l: Var, nu: Var) -> tuple[Var, Shape]:
    """The stiffness factor and the shape of a compressed bar whose top is held by the deck."""
    R, mark = beam_flexibility(s, given, l), restored("table_124")
    s.require(nu < (PI if given.scheme == "fixed" else PI / 2), "I", "buckles")
    if given.scheme == "pinned":
        K = s.step("K", R * nu**2 * sin(nu) - nu * cos(nu), "", "table 124")
        F = s.step("F", K + sin(nu), "", "table 124")
        c_N = s.step("c_N", -(nu**2) * K / F, "", "table 124", mark=mark)
        shape = Shape(
            lambda x: (K * x + sin(nu * x)) / F,
            lambda x: nu**2 * sin(nu * x) / F,
            lambda x: nu**3 * cos(nu * x) / F,
            nu**3 / F,
        )
    else:
        held = (1 - cos(nu) + R * nu * sin(nu)) / (sin(nu) + R * nu * cos(nu))
        K = s.step("K", tan(nu) if given.scheme == "cantilever" else held, "", "table 124")
        F = s.step("F", sin(nu) - nu + K * (1 - cos(nu)), "", "table 124")
        c_N = s.step("c_N", nu**3 / F, "", "table 124", mark=mark)
        shape = Shape(
            lambda x: (sin(nu * x) - nu * x + K * (1 - cos(nu * x))) / F,
            lambda x: nu**2 * (K * cos(nu * x) - sin(nu * x)) / F,
            lambda x: nu**3 * (cos(nu * x) + K * sin(nu * x)) / F,
            nu**3 * sqrt(1 + K**2) / F,
        )
    s.require(c_N > 0, "I", "buckles")
    return c_N, shape
