"""A driven pile in collapsible soil, by the tables (section 2, formula 19)."""

from calc.kit import Choice, Expr, Flag, Number, Q, Rows, Sheet, Var, maximum, method, total
from calc.methods.ground.resistance import CLAYEY, SANDS, SHAFT_IN_CLAY, SHAFT_IN_SAND, TIP_IN_CLAY, TIP_IN_SAND, hatch
from calc.methods.ground.strata import Slice, slices, strata_down_to
from calc.methods.loess.figures import friction_pile
from calc.methods.loess.pile import LoessLayer, Pile, allowable_load, negative_friction, section, void_ratio
from calc.methods.sources import LOESS_GUIDE

LOCAL_WETTING = 1.4


class TableLayer(LoessLayer):
    soil = Choice(*SANDS, *CLAYEY, default="loam")
    collapsible = Flag(need="sometimes")
    w = Number(ge=0, le=1, need="sometimes")
    w_P = Number(ge=0, le=1, need="sometimes")
    w_L = Number(ge=0, le=1, need="sometimes")
    IL_given = Number(signed=True, need="optional")
    f_given = Number("kPa", ge=0, need="optional")


class Inputs(Pile):
    z_tip = Number("m", ge=3, le=35)
    z_head = Number("m", default=0)
    layers = Rows(TableLayer)
    wetting = Choice("full", "local", "none", default="full", clause="sect. 2, item a")
    gamma_cR = Number(default=1, clause="(19)")
    gamma_cf = Number(default=1, clause="(19)")
    friction_in_settling = Flag(default=True, clause="example 4.3")
    R = Number("kPa", need="override")


@method("loess.table_method", LOESS_GUIDE, "sect. 2, 3", results=("F_d", "P_n", "N_allow"), checks=("capacity", "drag"))
def table_method(s: Sheet, given: Inputs) -> None:
    s.section("ground_section")
    s.require(given.z_tip > given.z_head, "z_tip", "tip_above_head")
    dragged = given.wetting != "none" and given.site_type == "II"
    u, A = section(s, given)
    strata = strata_down_to(s, given.layers, given.z_tip)
    IL = liquidity_indices(s, given, [stratum.layer for stratum in strata])

    s.section("capacity_section")
    R = s.override("R", "table 16") or tip_resistance(s, given, strata[-1].layer, IL)
    start: Expr = given.z_head
    if dragged and not given.friction_in_settling:
        start = maximum(given.z_head, given.h_sl)
    friction: list[tuple[Slice[TableLayer], Var]] = [
        (piece, shaft_resistance(s, given, piece, IL))
        for piece in slices(s, "shaft_slices", strata, start, given.z_tip, ("z_top", "l", "z"))
    ]
    F_tip = s.step("F_tip", given.gamma_cR * R * A, "kN", "(19)")
    shares = total((f * piece.thickness for piece, f in friction), "kN/m")
    F_side = s.step("F_side", given.gamma_cf * u * shares, "kN", "(19)")
    F_d = s.step("F_d", F_tip + F_side, "kN", "(19)")
    if dragged and given.friction_in_settling:
        s.warn("counted_twice", "example 4.3")

    drag, shear = negative_friction(s, given, strata, given.z_head, given.z_tip, u) if dragged else (None, [])
    allowable_load(s, given, F_d, drag)
    soils = [(hatch(stratum.layer.soil), stratum.layer.soil) for stratum in strata]
    s.figure("pile_figure", lambda: friction_pile(given, given.z_head, given.z_tip, strata, soils, friction, shear, R))


def liquidity_indices(s: Sheet, given: Inputs, layers: list[TableLayer]) -> dict[int, Var]:
    for layer in layers:
        if layer.soil in SANDS and layer.has("collapsible") and layer.collapsible:
            s.refuse(layer, "collapsible_sand")
    clayey = [layer for layer in layers if layer.soil in CLAYEY]
    return {layer.number: liquidity_index(s, given, layer) for layer in s.rows("liquidity", clayey)}


def liquidity_index(s: Sheet, given: Inputs, layer: TableLayer) -> Var:
    if layer.collapsible and given.wetting != "none":
        water_content = 0.9 * void_ratio(s, layer, "e") * Q(1, "t/m3") / layer.rho_s
        wetted = maximum(0.4, (water_content - layer.w_P) / plasticity(s, layer))
        return s.step("IL", wetted, "", "(1)", because=layer.collapsible)
    natural = layer.IL_given if layer.has("IL_given") else (layer.w - layer.w_P) / plasticity(s, layer)
    return s.step("IL", maximum(0, natural) if layer.collapsible else natural, "", "sect. 2", because=layer.collapsible)


def plasticity(s: Sheet, layer: TableLayer) -> Expr:
    s.require(layer.w_L > layer.w_P, layer.w_L, "limits_swapped")
    return layer.w_L - layer.w_P


def locally_wetted(given: Inputs, layer: TableLayer) -> bool:
    return given.wetting == "local" and layer.soil in CLAYEY and bool(layer.collapsible)


def tip_resistance(s: Sheet, given: Inputs, layer: TableLayer, IL: dict[int, Var]) -> Var:
    if layer.soil in SANDS:
        return s.lookup("R", TIP_IN_SAND[layer.soil], given.z_tip, because=layer.soil)
    s.require(IL[layer.number] <= 0.6, layer, "soft_tip", "table 16")
    if not locally_wetted(given, layer):
        return s.lookup("R", TIP_IN_CLAY, given.z_tip, IL[layer.number])
    tabulated = s.lookup("R_table", TIP_IN_CLAY, given.z_tip, IL[layer.number])
    return s.step("R", LOCAL_WETTING * tabulated, "kPa", "sect. 2, item b", because=given.wetting)


def shaft_resistance(s: Sheet, given: Inputs, piece: Slice[TableLayer], IL: dict[int, Var]) -> Var:
    layer = piece.stratum.layer
    if layer.has("f_given"):
        return s.step("f", layer.f_given, "kPa")
    if layer.soil in SANDS:
        return s.lookup("f", SHAFT_IN_SAND[layer.soil], piece.middle, because=layer.soil)
    if not locally_wetted(given, layer):
        return s.lookup("f", SHAFT_IN_CLAY, piece.middle, IL[layer.number])
    tabulated = s.lookup("f_table", SHAFT_IN_CLAY, piece.middle, IL[layer.number])
    return s.step("f", LOCAL_WETTING * tabulated, "kPa", "sect. 2, item b", because=given.wetting)
