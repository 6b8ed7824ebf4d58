"""The mean impulse on an element, from its nine sectors (section 5). The formulas are in kg, m and Pa·s."""

from itertools import product

from calc.kit import Expr, Q, Sheet, Var, added, between, frac, maximum, minimum, restored, root, sqrt, total
from calc.methods.chamber.figures import sector_map
from calc.methods.chamber.wall_inputs import Charge, Inputs

SECTORS = range(1, 10)
CENTRE = 5
BESIDE_WINDOW = {"side": (3, 6, 9), "back": (), "roof": (1, 2, 3)}
BESIDE_ROOF = (1, 2, 3)
SIXTHS = (frac(1, 6), frac(1, 2), frac(5, 6))


def acting_impulse(s: Sheet, given: Inputs) -> Var:
    s.section("impulse_section")
    s.require(given.G_window <= Q(10, "kg/m2"), "G_window", "heavy_window", "table 1")
    charges = [(charge, *equivalent(s, given, charge)) for charge in s.rows("charge_rows", given.charges)]
    V = s.step("V", given.L * given.B * given.H, "m3", "5.3.5")
    C = s.step("C_sum", total(mass for _, mass, _ in charges), "kg", "5.3.7")
    v = s.step("v_rel", V / C, "m3/kg", "5.4")
    s.require(between(Q(3, "m3/kg"), v, Q(50, "m3/kg")), "charges", "off_range", "5.4")
    reliefs = vent_factors(s, given, v)

    parts: dict[int, list[Var]] = {sector: [] for sector in SECTORS}
    for (charge, mass, radius), sector in s.rows("distance_rows", product(charges, SECTORS)):
        R = s.step("R_sec", distance(given, charge, sector), "m", "5.1.3")
        parts[sector].append(direct_impulse(s, given, sector, mass, s.step("n_sec", R / radius, "", "(5)")))
    primary = []
    for sector in s.rows("sector_rows", SECTORS):
        raw = s.step("i_raw", total(parts[sector]), "Pa*s", "5.3.6")
        primary.append(s.step("i_1", raw / s.step("k_sec", reliefs.get(sector, 1), "", "5.3.5"), "Pa*s", "5.3.5"))
    s.figure("sectors_figure", lambda: sector_map(given, primary))
    mean = s.step("i1_mean", total(primary) / 9, "Pa*s", "A.2.2.5")
    kg, m3, dense = C.at("kg"), V.at("m3"), v <= Q(8.3, "m3/kg")
    if dense:
        later = s.step("i_2", 3750 * kg**1.14 / m3**0.81, "Pa*s", "(14)", empirical=True, because=dense)
    else:
        later = s.step(
            "i_2", 2230 * kg**0.9 / m3**0.57, "Pa*s", "(15)", empirical=True, because=dense, mark=restored("secondary")
        )
    return s.step("i_act", mean + later, "Pa*s", "(7)")


def equivalent(s: Sheet, given: Inputs, charge: Charge) -> tuple[Var, Var]:
    if not (charge.x < given.L) & (charge.y < given.B) & (charge.z < given.H):
        s.refuse(charge, "outside")
    mass = s.step("C_eq", charge.alpha * charge.mass, "kg", "(3)")
    radius = s.step("r_0", 0.062 * root(mass.at("kg"), 3), "m", "(4)", empirical=True)
    to_roof = [] if given.open_roof else [given.H - charge.z]
    gap = s.step("R_min", minimum(charge.x, charge.y, given.B - charge.y, to_roof) - radius, "m", "(6)")
    s.require(
        gap >= s.step("R_lim", 0.34 * root(mass.at("kg"), 3), "m", "(6)", empirical=True), charge, "too_close", "(6)"
    )
    return mass, radius


def vent_factors(s: Sheet, given: Inputs, v: Var) -> dict[int, Var]:
    """The reduction of each sector that lies beside a vent."""
    light = maximum(1, 2.074 - 0.091 * v.at("m3/kg"))
    window = s.step("k_window", light, "", "(12)", mark=added("vent_limit") if light > 1 else None)
    factors: dict[int, Var] = {}
    if given.open_roof:
        heavy = given.G_roof > Q(10, "kg/m2")
        roof = s.step(
            "k_roof",
            maximum(1, 1.862 - 0.0731 * v.at("m3/kg")) if heavy else light,
            "",
            "(13)" if heavy else "(12)",
            because=heavy,
        )
        factors = dict.fromkeys(BESIDE_ROOF, roof)
    return factors | dict.fromkeys(BESIDE_WINDOW[given.element], window)


def distance(given: Inputs, charge: Charge, sector: int) -> Expr:
    u, w = SIXTHS[(sector - 1) % 3], SIXTHS[2 - (sector - 1) // 3]
    x, y, z = {
        "side": (u * given.L - charge.x, charge.y, w * given.H - charge.z),
        "back": (charge.x, u * given.B - charge.y, w * given.H - charge.z),
        "roof": (w * given.L - charge.x, u * given.B - charge.y, given.H - charge.z),
    }[given.element]
    return sqrt(x**2 + y**2 + z**2)


def direct_impulse(s: Sheet, given: Inputs, sector: int, mass: Var, n: Var) -> Var:
    in_range = between(6 if sector == CENTRE else 7, n, 90)
    if not in_range:
        s.require(in_range, "charges", "off_range", "(8)-(11)")
    size = root(mass.at("kg"), 3)
    if sector != CENTRE:
        formula, clause = (3.81e5 * size / n**1.71, "(8)") if sector % 2 else (4.41e5 * size / n**2, "(9)")
        return s.step("i_part", formula, "Pa*s", clause, empirical=True)
    if n <= 17:
        return s.step("i_part", 2.06e6 * size / n**3.03, "Pa*s", "(10)", empirical=True, because=n <= 17)
    mark = None if given.has("A_11", "e_11") else restored("formula_11")
    return s.step(
        "i_part", given.A_11 * size / n**given.e_11, "Pa*s", "(11)", empirical=True, because=n > 17, mark=mark
    )
