"""A pile under a horizontal load and a moment: an elastic beam in soil that stiffens with depth (4.14, 4.20)."""

from collections.abc import Iterator
from itertools import pairwise

from calc.kit import (
    PI,
    Choice,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    erratum,
    load_tables,
    maximum,
    method,
    minimum,
    restored,
    root,
    total,
)
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.ground.strata import Layer, strata_down_to
from calc.methods.piles.capacity import TABLES, Section, other_side
from calc.methods.piles.figures import bending_diagrams, loaded_pile
from calc.methods.sources import HOUSING_GUIDE

BEAM = load_tables(__file__, "beam_tables.toml")


class SpringLayer(Layer):
    soil = Choice(*SANDS, *CLAYEY, "weak", need="sometimes")
    IL = Number(signed=True, need="sometimes")
    e = Number(need="sometimes")
    K_given = Number("kN/m4", need="optional")


class Inputs(Section):
    kind = Choice("driven", "cast", default="driven")
    l = Number("m")
    l_0 = Number("m", default=0)
    tip = Choice("soil", "rock", "socket", default="soil")
    head = Choice("free", "fixed", default="free")
    E_b = Number("MPa")
    H = Number("kN", ge=0)
    M = Number("kN*m", default=0, signed=True)
    layers = Rows(SpringLayer, need="sometimes")
    y_lim = Number("mm", need="optional")
    psi_lim = Number("rad", need="optional")
    I = Number("m4", need="override")
    K = Number("kN/m4", need="override")


@method(
    "piles.lateral",
    HOUSING_GUIDE,
    "4.14, 4.20",
    results=("y_head", "psi_head", "M_max", "Q_max"),
    checks=("displacement", "rotation"),
)
def lateral(s: Sheet, given: Inputs) -> None:
    H, l_0 = given.H, given.l_0
    if given.head == "fixed" and given.M != 0:
        s.refuse("M", "moment_on_fixed_head")
    s.section("stiffness_section")
    EI, K, alpha = stiffness(s, given)
    l_table = tabulated_depth(s, given, alpha)

    s.section("displacement_section")
    A_0, B_0, C_0 = (
        s.lookup(key, BEAM["unit_displacements"][f"{given.tip}_{key}"], l_table, because=given.tip)
        for key in ("A_0", "B_0", "C_0")
    )
    HH = s.step("delta_HH", A_0 / (alpha**3 * EI), "m/kN", "(78)")
    MH = s.step("delta_MH", B_0 / (alpha**2 * EI), "1/kN", "(79)")
    MM = s.step("delta_MM", C_0 / (alpha * EI), "1/kN/m", "(80)")
    if given.head == "fixed":
        M = s.step("M_fix", -H * ((MH + l_0 * MM + l_0**2 / (2 * EI)) / (MM + l_0 / EI)), "kN*m", "(84)")
    else:
        M = given.M
    M_0 = s.step("M_0", M + H * l_0, "kN*m", "4.20")
    y_0 = s.step("y_0", H * HH + M_0 * MH, "mm", "(76)")
    psi_0 = s.step("psi_0", H * MH + M_0 * MM, "rad", "(77)")
    y_head = s.step("y_head", y_0 + psi_0 * l_0 + H * l_0**3 / (3 * EI) + M * l_0**2 / (2 * EI), "mm", "(74)")
    if given.head == "fixed":
        psi_head = s.step("psi_head", 0, "rad", "(84)", because=given.head)
    else:
        psi_head = s.step("psi_head", psi_0 + H * l_0**2 / (2 * EI) + M * l_0 / EI, "rad", "(75)")
    s.check("displacement", lambda: abs(y_head) <= given.y_lim, "(72)", needs="y_lim")
    s.check("rotation", lambda: abs(psi_head) <= given.psi_lim, "(73)", needs="psi_lim")
    s.figure("pile_figure", lambda: loaded_pile(given.d, given.l, l_0, H, M))

    s.section("forces_section")
    s.note("series", "table 30")
    marks = [mark for mark in BEAM["influence"].axes[0].at if l_table >= mark]
    reduced, depths, ys, pressures = [], [], [], []
    for mark in s.rows("deflection_rows", marks):
        reduced.append(s.step("z_red", mark, "", "table 30"))
        depths.append(s.step("z", reduced[-1] / alpha, "m", "(70)"))
        A, B, C, D = influence(s, reduced[-1], 1)
        y = y_0 * A - psi_0 * B / alpha + M_0 * C / (alpha**2 * EI) + H * D / (alpha**3 * EI)
        ys.append(s.step("y_z", y, "mm", "theory"))
        pressures.append(s.step("sigma_z", K * depths[-1] * ys[-1], "kPa", "(42)", mark=restored("soil_pressure")))
    moments, shears = [], []
    for z in s.rows("moment_rows", reduced):
        A, B, C, D = influence(s, z, 3)
        moments.append(
            s.step("M_z", alpha**2 * EI * y_0 * A - alpha * EI * psi_0 * B + M_0 * C + H * D / alpha, "kN*m", "(81)")
        )
    for z in s.rows("shear_rows", reduced):
        A, B, C, D = influence(s, z, 4)
        shears.append(
            s.step("Q_z", alpha**3 * EI * y_0 * A - alpha**2 * EI * psi_0 * B + alpha * M_0 * C + H * D, "kN", "(82)")
        )
    s.step("M_max", maximum(abs(M), abs(max(moments, key=magnitude))), "kN*m")
    s.step("Q_max", abs(max(shears, key=magnitude)), "kN")
    size = maximum(given.d, given.b) if given.shape == "rect" else given.d
    if s.answer("stability_needed", (size > Q(0.6, "m")) & (given.l < 10 * size), "4.20"):
        s.warn("check_stability", "4.20")
    s.figure("bending_figure", lambda: bending_diagrams(depths, [("y_z", ys), ("sigma_z", pressures)]))
    s.figure("forces_figure", lambda: bending_diagrams(depths, [("M_z", moments), ("Q_z", shears)]))


def magnitude(quantity: Var) -> float:
    return abs(quantity.value)


def influence(s: Sheet, z: Var, index: int) -> Iterator[Var]:
    return (s.lookup(f"{letter}_{index}", BEAM["influence"][f"{letter}_{index}"], z) for letter in "ABCD")


def stiffness(s: Sheet, given: Inputs) -> tuple[Var, Var, Var]:
    d, b = given.d, other_side(given)
    I = s.step("I", PI * d**4 / 64 if given.shape == "round" else b * d**3 / 12, "m4", because=given.shape)
    EI = s.step("EI", given.E_b * I, "kN*m2")
    if given.kind == "cast" and b >= Q(0.8, "m"):
        b_c = s.step("b_c", b + Q(1, "m"), "m", "4.14", because=[given.kind, b >= Q(0.8, "m")])
    else:
        b_c = s.step("b_c", 1.5 * b + Q(0.5, "m"), "m", "4.20", mark=erratum("width"))
    K = s.override("K", "(56)") or mean_stiffness(s, given)
    return EI, K, s.step("alpha", root(K * b_c / EI, 5), "1/m", "(71)")


def mean_stiffness(s: Sheet, given: Inputs) -> Var:
    l_k = s.step("l_k", 2 * (given.d + Q(1, "m")), "m", "(55)", mark=restored("averaging_depth"))
    terms = []
    for stratum in s.rows("spring_rows", strata_down_to(s, given.layers, l_k)):
        K = layer_stiffness(s, given, stratum.layer)
        weight = ((l_k - stratum.top) ** 2 - (l_k - minimum(stratum.bottom, l_k)) ** 2) / l_k**2
        terms.append(K * s.step("w", weight, "", "(56)"))
    return s.step("K", total(terms), "kN/m4", "(56)", mark=restored("averaging"))


def layer_stiffness(s: Sheet, given: Inputs, layer: SpringLayer) -> Var:
    if layer.has("K_given"):
        return s.step("K_layer", layer.K_given, "kN/m4")
    soil = layer.soil
    if soil == "weak" or (soil, given.kind) == ("sand_gravelly", "driven"):
        s.refuse(layer, "no_stiffness", "table 23")
    table = TABLES["K_clay" if soil == "loam" else f"K_{soil}"][given.kind]
    if soil in CLAYEY:
        mark = added("hard_soil") if layer.IL < 0 else None
        return s.lookup("K_layer", table, layer.IL, because=[soil, given.kind], mark=mark)
    dense = layer.e < table.axes[0].at[0]
    K = s.lookup("K_table" if dense else "K_layer", table, layer.e, because=[soil, given.kind])
    return s.step("K_layer", 1.3 * K, table.unit, "table 23", because=dense) if dense else K


def tabulated_depth(s: Sheet, given: Inputs, alpha: Var) -> Var:
    l_red = s.step("l_red", alpha * given.l, "", "(70)")
    s.require(l_red >= 0.45, "l", "too_rigid", "table 29")
    rows = BEAM["unit_displacements"].axes[0].at
    limits = [round((low + high) / 2, 2) for low, high in pairwise(rows)]
    line = sum(bool(l_red > limit) for limit in limits)
    nearest = [l_red > limit for limit in limits[:line][-1:]] + [l_red <= limit for limit in limits[line:][:1]]
    l_table = s.step("l_table", rows[line], "", "table 29", because=nearest)
    socketed = given.kind == "cast" and given.tip == "socket"
    s.step("l_1", given.l_0 + (minimum(2 / alpha, given.l) if socketed else 2 / alpha), "m", "(53)")
    return l_table
