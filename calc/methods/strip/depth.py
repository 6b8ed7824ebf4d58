"""Frost depth and the least founding depth (1.2, 1.4, 3.30)."""

from calc.kit import (
    Choice,
    Condition,
    Expr,
    Flag,
    Given,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    Word,
    added,
    load_tables,
    maximum,
    method,
    minimum,
    restored,
    sqrt,
    tan,
    total,
)
from calc.methods.ground.strata import Layer
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import frost_section, stepped_footings
from calc.methods.strip.soils import COARSE, COARSER_SANDS, NOT_ROCK, SOILS

FROST_CONSTANT = {  # m
    **dict.fromkeys(("loam", "clay"), 0.23),
    **dict.fromkeys(("sandy_loam", "sand_fine", "sand_silty"), 0.28),
    **dict.fromkeys(COARSER_SANDS, 0.30),
    **dict.fromkeys(COARSE, 0.34),
}
ROOM_TEMPERATURES = (5, 10, 15, 20)
TABLE_5 = {
    "on_ground": (0.8, 0.7, 0.6, 0.5),
    "on_joists": (0.9, 0.8, 0.7, 0.6),
    "insulated": (1.0, 0.9, 0.8, 0.7),
    "basement": (0.7, 0.6, 0.5, 0.4),
}
OVERHANG = load_tables(__file__)["overhang"]


class FrostLayer(Layer):
    soil = Choice(*NOT_ROCK)


class Inputs(Given):
    soil = Choice(*SOILS)
    I_L = Number(signed=True, need="sometimes")
    H_n = Number("m", ge=0, need="override")
    sum_T = Number("degC", need="sometimes")
    layers = Rows(FrostLayer, need="sometimes")
    floor = Choice(*TABLE_5, need="sometimes")
    t_room = Number("degC", ge=5, need="sometimes")
    overhang = Number("m", default=0)
    m_t = Number(need="override")
    wall = Choice("outer", "inner", default="outer")
    d_water = Number("m", ge=0, need="optional")
    typical = Flag(default=False)
    d = Number("m", need="optional")
    d_soil = Number("m", ge=0, need="optional")
    embedment = Number("m", ge=0, need="optional")
    d_floor = Number("m", ge=0, need="optional")
    dh = Number("m", ge=0, need="optional")
    a = Number("m", ge=0, need="sometimes")
    phi_I = Number("deg", ge=0, le=45, need="sometimes")
    c_I = Number("kPa", ge=0, need="sometimes")
    p_I = Number("kPa", need="sometimes")


CHECKS = ("depth", "water", "soil_extent", "bearing_layer", "below_floor", "step")


@method("strip.depth", HOUSING_GUIDE, "1.4, 3.30", results=("H_f", "d_min"), checks=CHECKS, refuse_unused=True)
def depth(s: Sheet, given: Inputs) -> None:
    s.section("frost_section")
    soil = given.soil
    H_n = s.override("H_n", "(17)") or normative_frost_depth(s, given)
    m_t = s.override("m_t", "table 5") or thermal_factor(s, given)
    H_f = s.step("H_f", m_t * H_n, "m", "(18)")

    s.section("depth_section")
    k_frost = frost_share(s, given, H_f)
    if given.typical:
        d_0 = s.step("d_0", 1, "m", "1.4", because=given.typical)
    else:
        d_0 = s.step("d_0", 0 if soil == "rock" else 0.5, "m", "3.30", because=soil)
    d_min = s.step("d_min", maximum(k_frost * H_f, d_0), "m", "1.4, 3.30")
    s.check("depth", lambda: d_min <= given.d, "3.30", needs="d")
    if s.check("water", lambda: given.d + Q(0.5, "m") <= given.d_water, "1.2", needs=("d", "d_water")) is False:
        s.warn("high_water", "1.2")
    if given.wall == "outer" and k_frost == 0:
        s.check("soil_extent", lambda: H_n <= given.d_soil, "table 6, note 1", needs="d_soil")
    else:
        s.skip("soil_extent", "extent_needless", "table 6, note 1")
    s.check("bearing_layer", lambda: given.embedment >= Q(0.1, "m"), "3.30", needs="embedment")
    if given.typical:
        s.check("below_floor", lambda: given.d_floor >= Q(0.4, "m"), "1.4", needs="d_floor")
    else:
        s.skip("below_floor", "not_typical", "1.4")
    base, water = given.d if given.has("d") else d_min, given.d_water if given.has("d_water") else None
    s.figure("frost_figure", lambda: frost_section(H_n, H_f, base, water))
    level_difference(s, given)


def normative_frost_depth(s: Sheet, given: Inputs) -> Var:
    cold = sqrt(given.sum_T.at("degC"))
    frozen = frozen_layers(given.layers, cold.value) if given.has("layers") or given.soil == "rock" else []
    if len(frozen) > 1:
        H_n = layered_frost_depth(s, frozen, cold)
    else:
        soil = frozen[0].soil if frozen else given.soil
        H_n = s.step("H_n", s.step("H_0", FROST_CONSTANT[soil], "m", "(17)", because=soil) * cold, "m", "(17)")
        if frozen and len(given.layers) > 1:
            s.when(H_n <= frozen[0].thickness)
    s.require(H_n <= Q(2.5, "m"), "sum_T", "deep_frost", "(17)")
    return H_n


def frozen_layers(layers: list[FrostLayer], cold: float) -> list[FrostLayer]:
    """The layers as far as the one in which the frost stops."""
    bottom = weighted = 0.0
    for layer in layers[:-1]:
        bottom += layer.thickness.value
        weighted += FROST_CONSTANT[layer.soil] * layer.thickness.value
        if bottom >= weighted / bottom * cold:
            return layers[: layer.number]
    return layers


def layered_frost_depth(s: Sheet, frozen: list[FrostLayer], cold: Expr) -> Var:
    *whole, last = [
        s.step("H_0_layer", FROST_CONSTANT[layer.soil], "m", "(17)", because=layer.soil)
        for layer in s.rows("frozen_rows", frozen)
    ]
    top = s.step("z_last", total(layer.thickness for layer in frozen[:-1]), "m")
    above = total(H_0 * layer.thickness for H_0, layer in zip(whole, frozen, strict=False))

    def mean(H_n: Var) -> Expr:
        return (above + last * (H_n - top)) / H_n

    H_n = s.solve("H_n", lambda H: H == mean(H) * cold, top.value * 0.999, 0.4 * cold.value, "m", "(17)", blame="sum_T")
    s.step("H_0", mean(H_n), "m", "(17)")
    return H_n


def thermal_factor(s: Sheet, given: Inputs) -> Var:
    row, t = TABLE_5[given.floor], given.t_room
    marks = [Q(mark, "degC") for mark in ROOM_TEMPERATURES]
    column = next((n for n, mark in enumerate(marks) if t <= mark), len(marks) - 1)
    between_columns = bool(t < marks[column])
    place = (t > marks[column - 1]) & (t < marks[column]) if between_columns else t >= marks[column]
    if t == marks[column]:
        place = t == marks[column]
    mark = added("warmer_column") if between_columns else None
    tabulated = s.step("m_table", row[column], "", "table 5", because=[given.floor, place], mark=mark)
    if not given.has("overhang"):
        s.warn("overhang_assumed", "table 5")
    return s.step("m_t", minimum(1, tabulated + s.lookup("dm_t", OVERHANG, given.overhang)), "", "table 5")


def frost_share(s: Sheet, given: Inputs, H_f: Var) -> Var:
    soil = given.soil
    if given.wall == "inner":
        s.note("inner_wall", "3.30")
        return s.step("k_frost", 0, "", "3.30", because=given.wall)
    if soil in ("rock", "coarse_sandy", *COARSER_SANDS):
        return s.step("k_frost", 0, "", "table 6", because=soil)
    reasons: list[Condition | Word] = [soil]
    share = 0.0
    if soil not in ("sand_fine", "sand_silty"):
        hard = given.I_L < (0 if soil == "sandy_loam" else 0.25)
        reasons.append(hard)
        share = 1 if not hard else 0 if soil == "sandy_loam" else 0.5
    if share < 1 and given.has("d_water"):
        high = given.d_water <= H_f + Q(2, "m")
        reasons.append(high)
        share = 1 if high else share
    elif share < 1:
        s.note("water_unknown", "table 6")
        share = 1
    mark = restored("table_6_lower" if share < 1 else "table_6")
    return s.step("k_frost", share, "", "table 6", because=reasons, mark=mark)


def level_difference(s: Sheet, given: Inputs) -> None:
    if not given.has("dh"):
        s.skip("step", "one_level", "(15)")
        return
    s.section("step_section")
    a = given.a
    tan_psi = s.step("tan_psi", tan(given.phi_I) + given.c_I / given.p_I, "", "(16)")
    dh_max = s.step("dh_max", a * tan_psi, "m", "(15)")
    s.check("step", given.dh <= dh_max, "(15)")
    s.figure("step_figure", lambda: stepped_footings(a, given.dh, dh_max))
