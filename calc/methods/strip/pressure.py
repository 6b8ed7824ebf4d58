"""The design soil pressure R as a function of the width: given, from tables 7-9, or by formula (21)."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.kit import (
    PI,
    Choice,
    Condition,
    Expr,
    Flag,
    Given,
    Mark,
    Number,
    Q,
    Sheet,
    Var,
    Word,
    added,
    cot,
    erratum,
    fitted,
    load_tables,
    maximum,
    restored,
)
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.strip.soils import COARSE, COARSER_SANDS, DENSITIES, SOILS

TABLES = load_tables(__file__)
# Table 7, in kgf/cm2. Sands are (dense, of medium density).
R_0_COARSE = {"pebble": 6, "gravel_crystalline": 5, "gravel_sedimentary": 3}
R_0_COARSER_SAND = {"sand_gravelly": (6, 5), "sand_coarse": (6, 5), "sand_medium": (5, 4)}
R_0_FINER_SAND: dict[str, dict[str, tuple[float, float]]] = {
    "sand_fine": {"low": (4, 3), "moist": (3, 2), "saturated": (3, 2)},
    "sand_silty": {"low": (3, 2.5), "moist": (2, 1.5), "saturated": (1.5, 1)},
}
BASEMENT_LIMIT = Q(2, "m")
WIDE_BASEMENT = Q(20, "m")


class Ground(Given):
    basis = Choice("given", "conditional", "corrected", "strength")
    R_given = Number("kPa", need="sometimes")
    soil = Choice(*SOILS, need="sometimes")
    density = Choice(*DENSITIES, need="sometimes")
    moisture = Choice("low", "moist", "saturated", need="sometimes")
    e = Number(need="sometimes")
    I_L = Number(signed=True, need="sometimes")
    coarse_kind = Choice(*R_0_COARSE, need="sometimes")
    gamma_dry = Number("tf/m3", ge=1.6, le=1.7, need="optional")
    h = Number("m", need="sometimes")
    phi = Number("deg", ge=0, le=45, need="sometimes")
    c = Number("kPa", ge=0, need="sometimes")
    gamma = Number("kN/m3", need="sometimes")
    gamma_above = Number("kN/m3", need="sometimes")
    tested = Flag(default=False)
    rigid = Flag(default=False)
    L_to_H = Number(need="sometimes")
    h_soil = Number("m", ge=0, need="optional")
    h_floor = Number("m", ge=0, need="sometimes")
    gamma_floor = Number("kN/m3", need="sometimes")
    B_basement = Number("m", need="sometimes")
    deep_basement = Choice("as_printed", "later_code", default="as_printed", clause="3.34, note 8")
    R_0 = Number("kgf/cm2", need="override")
    k_2 = Number(ge=0, le=0.25, need="override")
    m_1 = Number(need="override")
    m_2 = Number(need="override")
    coef_A = Number(ge=0, need="override")
    coef_B = Number(need="override")
    coef_D = Number(need="override")


@dataclass(frozen=True)
class Pressure:
    """R at a width, with what its step should cite."""

    at: Callable[[Expr], Expr]
    clause: str
    because: Condition | None = None
    marks: tuple[Mark, ...] = ()
    d_basement: Var | None = None


def design_pressure(s: Sheet, given: Ground) -> Pressure:
    basis = given.basis
    if given.has("soil") and given.soil == "rock":
        s.refuse("soil", "on_rock", "3.34")
    if given.has("density") and given.density == "loose":
        s.refuse("density", "loose_sand", "3.34")
    if basis == "given":
        R_given = given.R_given
        return Pressure(lambda _: R_given, "3.9")
    if basis == "strength":
        return by_strength(s, given)
    if basis == "corrected" and given.has("gamma_dry"):
        s.refuse("basis", "compacted_uncorrected", "table 9")
    s.note(f"{basis}_use", "3.31")
    R_0 = s.override("R_0", "tables 7-9") or conditional(s, given)
    return corrected(s, given, R_0) if basis == "corrected" else Pressure(lambda _: R_0, "3.31")


def conditional(s: Sheet, given: Ground) -> Var:
    soil = given.soil
    if given.has("gamma_dry"):
        if soil not in TABLES["R_0_compacted"].columns:
            s.refuse("soil", "no_row", "table 9")
        return s.lookup("R_0", TABLES["R_0_compacted"][soil], given.gamma_dry, because=soil)
    if soil in CLAYEY:
        return s.lookup("R_0", TABLES[f"R_0_{soil}"], given.e, given.I_L, because=soil)
    if soil == "coarse_sandy":
        return s.step("R_0", R_0_COARSE[given.coarse_kind], "kgf/cm2", "table 7", because=[soil, given.coarse_kind])
    if soil not in SANDS:
        s.refuse("soil", "no_row", "tables 7, 8")
    reasons = [soil, given.density] if soil in COARSER_SANDS else [soil, given.density, given.moisture]
    pair = R_0_COARSER_SAND[soil] if soil in COARSER_SANDS else R_0_FINER_SAND[soil][given.moisture]
    mark = added("gravelly_row") if soil == "sand_gravelly" else None
    return s.step("R_0", pair[given.density == "medium"], "kgf/cm2", "table 7", because=reasons, mark=mark)


def corrected(s: Sheet, given: Ground, R_0: Var) -> Pressure:
    soil, h = given.soil, given.h
    k_1 = s.step("k_1", 0.05 if soil in (*CLAYEY, "sand_silty") else 0.125, "", "(19)", because=soil)
    k_2 = s.step("k_2", 0.15 if soil == "clay" else 0.2 if soil in CLAYEY else 0.25, "", "(20)", because=soil)
    b_1, h_1 = s.step("b_ref", 1, "m", "(19)"), s.step("h_ref", 2, "m", "(19)")

    def widened(b: Expr) -> Expr:
        return R_0 * (1 + k_1 * (b - b_1) / b_1)

    shallow, blurred = h <= h_1, restored("corrected_shape")
    if shallow:
        return Pressure(lambda b: widened(b) * ((h + h_1) / (2 * h_1)), "(19)", shallow, (blurred,))
    gain = s.step("R_depth", 10 * k_2 * given.gamma_above * (h - h_1), "kPa", "(20)", mark=erratum("depth_term"))
    return Pressure(lambda b: widened(b) + gain, "(20)", shallow, (blurred,))


def by_strength(s: Sheet, given: Ground) -> Pressure:
    if given.soil in COARSE and not given.tested:
        s.refuse("tested", "coarse_untested", "3.34, note 2")
    if given.soil in SANDS and not given.has("density"):
        s.note("density_assumed", "table 10")
    m_1, m_2 = working_factors(s, given)
    k_n = s.step("k_n", 1 if given.tested else 1.1, "", "3.34", because=given.tested)
    A, B, D = bearing_factors(s, given)
    d_basement, h_calc, h_0 = depths(s, given)
    gamma, above, c = given.gamma, given.gamma_above, given.c

    def at(b: Expr) -> Expr:
        return m_1 * m_2 / k_n * (A * b * gamma + B * h_calc * above + D * c - above * h_0)

    return Pressure(at, "(21)", d_basement=d_basement)


def table_10_row(given: Ground) -> tuple[float, str, list[Condition | Word]]:
    """m_1, the column that holds m_2, and what chose them."""
    soil = given.soil
    if soil in ("coarse_sandy", *COARSER_SANDS):
        return 1.4, "coarse", [soil]
    if soil == "sand_fine":
        return 1.3 if given.moisture == "low" else 1.2, "fine", [soil, given.moisture]
    if soil == "sand_silty":
        return 1.2 if given.moisture == "low" else 1.1, "silty", [soil, given.moisture]
    stiff = given.I_L <= 0.5
    return (1.2, "stiff", [soil, stiff]) if stiff else (1.1, "soft", [soil, stiff])


def working_factors(s: Sheet, given: Ground) -> tuple[Var, Var]:
    m_1 = s.override("m_1", "table 10")
    if m_1 is None:
        factor, column, reasons = table_10_row(given)
        mark = added("moist_row") if column in ("fine", "silty") and given.moisture == "moist" else None
        m_1 = s.step("m_1", factor, "", "table 10", because=reasons, mark=mark)
    if given.has("m_2") or not given.rigid:
        return m_1, s.override("m_2", "table 10") or s.step("m_2", 1, "", "table 10", because=given.rigid)
    _, column, reasons = table_10_row(given)
    return m_1, s.lookup("m_2", TABLES["m_2"][column], given.L_to_H, because=[given.rigid, *reasons])


def bearing_factors(s: Sheet, given: Ground) -> list[Var]:
    keys = ("coef_A", "coef_B", "coef_D")
    if given.has(*keys) or given.phi == 0:
        reason = None if given.has(*keys) else given.phi == 0
        values: tuple[float, float, Expr] = (0, 1, PI)
        return [s.step(key, values[n], "", "table 11", because=reason) for n, key in enumerate(keys)]
    phi = given.phi
    psi = s.step("psi", PI / (cot(phi) + phi.at("rad") - PI / 2), "", "table 11", mark=fitted("table_11"))
    return [s.step(key, x, "", "table 11") for key, x in zip(keys, (psi / 4, 1 + psi, psi * cot(phi)), strict=True)]


def depths(s: Sheet, given: Ground) -> tuple[Var | None, Var, Var]:
    """The depth of the basement, and the two depths of formula (21)."""
    h = given.h
    if not given.has("h_soil"):
        return None, credited_depth(s, given), s.step("h_0", 0, "m", "(21)")
    h_1, h_2 = given.h_soil, given.h_floor
    s.require(h_1 + h_2 < h, "h_soil", "floor_above_ground")
    d_basement = s.step("d_basement", h - h_1 - h_2, "m")
    h_red = s.step("h_red", h_1 + h_2 * given.gamma_floor / given.gamma_above, "m", "(22)")
    wide, shallow = given.B_basement > WIDE_BASEMENT, d_basement <= BASEMENT_LIMIT
    if wide:
        h_calc = s.step("h_calc", h_red, "m", "3.34, note 7", because=wide)
        return d_basement, h_calc, s.step("h_0", 0, "m", "3.34, note 7")
    if shallow:
        h_calc = credited_depth(s, given)
        return d_basement, h_calc, s.step("h_0", maximum(0, h - h_red), "m", "3.34, note 9", because=[wide, shallow])
    rule = given.deep_basement
    printed = rule == "as_printed"
    credited = BASEMENT_LIMIT if printed else h_red + BASEMENT_LIMIT
    h_calc = s.step("h_calc", credited, "m", "3.34, note 8", because=[wide, shallow, rule], mark=added(f"deep_{rule}"))
    h_0 = maximum(0, h_calc - h_red) if printed else BASEMENT_LIMIT
    return d_basement, h_calc, s.step("h_0", h_0, "m", "3.34, note 8")


def credited_depth(s: Sheet, given: Ground) -> Var:
    """A base less than 1 m deep counts as 1 m deep, except on the weakest soils."""
    h, soil, least = given.h, given.soil, Q(1, "m")
    if h >= least:
        return s.step("h_calc", h, "m", "(21)")
    reasons: list[Condition | Word] = [h < least, soil]
    weak = False
    if soil == "sand_silty":
        reasons.append(given.moisture)
        weak = given.moisture == "saturated"
    elif soil in CLAYEY:
        reasons.append(given.I_L > 0.5)
        weak = bool(given.I_L > 0.5)
    return s.step("h_calc", h if weak else least, "m", "3.34, note 1", because=reasons)
