"""Capacity from driving sets (4.16)."""

from calc.kit import (
    Choice,
    Flag,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Var,
    between,
    frac,
    lift,
    maximum,
    method,
    restored,
    sqrt,
)
from calc.methods.piles.capacity import (
    BY_CALCULATION,
    BY_TEST,
    RESULTS,
    TABLES,
    Tested,
    allowable_load,
    normative_resistance,
)
from calc.methods.sources import HOUSING_GUIDE

LEAST_SET = Q(2, "mm")
FALL_FACTORS = {"diesel_tubular": 0.9, "diesel_rod": 0.4}
# Table 26
SOIL_FACTORS = {
    "gravel": 1.3,
    "sand_coarse_medium": 1.2,
    "sandy_loam_hard": 1.2,
    "sand_fine": 1.1,
    "sand_silty": 1.0,
    "sandy_loam_plastic": 0.9,
    "clay_hard": 0.9,
    "clay_semi_hard": 0.8,
    "clay_stiff": 0.7,
}
REBUILT = restored("formulas")


class Set(Given):
    e = Number("mm")
    c = Number("mm", ge=0, need="sometimes")


class Inputs(Tested):
    hammer = Choice("drop", *FALL_FACTORS, "diesel_no_fuel", "vibrator")
    A = Number("m2")
    tests = Rows(Set)
    Q_total = Number("tf", need="sometimes")
    Q_ram = Number("tf", need="sometimes")
    H_fall = Number("m", need="sometimes")
    h_rebound = Number("m", ge=0, need="sometimes")
    q_pile = Number("tf")
    q_dolly = Number("tf", default=0)
    force = Number("tf", need="sometimes")
    tip_soil = Choice(*SOIL_FACTORS, need="sometimes")
    dense = Flag(default=False)
    density_by_cpt = Flag(default=False)
    A_side = Number("m2", need="sometimes")
    F_calc = Number("kN", need="optional")
    E_p = Number("tf*m", need="override")


@method("piles.dynamic_test", HOUSING_GUIDE, "4.16", results=RESULTS, checks=("capacity", "agreement"))
def dynamic_test(s: Sheet, given: Inputs) -> None:
    small = [test for test in given.tests if test.e < LEAST_SET]
    if small and given.hammer == "vibrator":
        s.refuse(small[0], "vibrator_set", "(64)")
    E_p = s.override("E_p", "table 27") or blow_energy(s, given)
    M = soil_factor(s, given)
    all_small = len(small) == len(given.tests)
    if not all_small:
        n = s.step("n_pile", 150, "tf/m2", "table 25")
        k = mass_factor(s, given)
    if small:
        r, theta = elastic_factors(s, given)
    values = []
    for test in s.rows("test_rows", given.tests):
        e, A = test.e, given.A
        if s.decide("rule", "residual" if e >= LEAST_SET else "elastic", "4.16", because=e >= LEAST_SET) == "residual":
            F_u = s.step("F_u", n * A * M / 2 * (sqrt(1 + 4 * E_p * k / (n * A * e)) - 1), "kN", "(64)", mark=REBUILT)
        else:
            c = test.c
            growth = sqrt(1 + 8 * E_p * (e + c) * r * theta / (2 * e + c) ** 2) - 1
            F_u = s.step("F_u", (2 * e + c) / (2 * theta * (e + c)) * growth, "kN", "(65)", mark=REBUILT)
        values.append(F_u)
    if any(between(Q(1.5, "mm"), test.e, Q(2.5, "mm")) for test in given.tests):
        s.warn("near_jump", "(64), (65)")
    F_n, K_g = normative_resistance(s, values, "tests")
    F_d = s.step("F_d", F_n / K_g, "kN", "(62)")
    allowable_load(s, given, F_d, BY_TEST if all_small else BY_CALCULATION)
    s.check("agreement", lambda: maximum(F_d / given.F_calc, given.F_calc / F_d) <= 1.4, "4.16", needs="F_calc")
    sets = [(test.e, F_u) for test, F_u in zip(given.tests, values, strict=True)]
    s.figure("sets_figure", lambda: Plot(("e", "mm"), ("F_u", "kN")).dots(sets).rule("y", F_d, F_d))


def blow_energy(s: Sheet, given: Inputs) -> Var:
    hammer = given.hammer
    if hammer == "vibrator":
        return s.lookup("E_p", TABLES["vibrator"], given.force, mark=restored("table_28"))
    if given.has("Q_total"):
        s.require(given.Q_ram <= given.Q_total, "Q_ram", "heavy_ram")
    if hammer == "diesel_no_fuel":
        s.require(given.h_rebound < given.H_fall, "h_rebound", "high_rebound")
        energy = given.Q_ram * (given.H_fall - given.h_rebound)
    else:
        energy = given.Q_ram * given.H_fall if hammer == "drop" else FALL_FACTORS[hammer] * given.Q_ram * given.H_fall
    return s.step("E_p", energy, "tf*m", "table 27", because=hammer)


def soil_factor(s: Sheet, given: Inputs) -> Var:
    if given.hammer != "vibrator":
        return s.step("M", 1, "", "(64)", because=given.hammer)
    factor = lift(SOIL_FACTORS[given.tip_soil])
    if given.tip_soil.startswith("sand_") and given.dense:
        raised = factor * (2 if given.density_by_cpt else 1.6)
        return s.step("M", raised, "", "table 26", because=[given.tip_soil, given.dense, given.density_by_cpt])
    return s.step("M", factor, "", "table 26", because=given.tip_soil)


def mass_factor(s: Sheet, given: Inputs) -> Var:
    Q_total = given.Q_total
    if given.hammer == "vibrator":
        return s.step("k_mass", Q_total / (Q_total + given.q_pile), "", "(64)", because=given.hammer)
    struck = given.q_pile + given.q_dolly
    return s.step("k_mass", (Q_total + 0.2 * struck) / (Q_total + struck), "", "(64)")


def elastic_factors(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    r = s.step("r", given.Q_ram / (given.Q_ram + given.q_pile), "", "(66)")
    h = s.step("h", 0 if given.hammer == "drop" else 0.5, "m", "(66)", because=given.hammer)
    s.require(given.H_fall > h, "H_fall", "low_fall", "(66)")
    damping = Q(0.0025, "s*m/tf") / given.A + Q(0.25, "s*m/tf") / given.A_side
    speed = sqrt(2 * Q(9.81, "m/s2") * (given.H_fall - h))
    return r, s.step("theta", frac(1, 4) * damping * r * speed, "1/tf", "(66)", mark=REBUILT)
