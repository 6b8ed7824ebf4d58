"""A cast-in-place pile, a shell or a column pile (4.13)."""

from calc.kit import PI, Choice, Flag, Number, Q, Rows, Sheet, Var, maximum, method, restored, tan, total
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.ground.strata import slices
from calc.methods.piles import soil_model as ground
from calc.methods.piles.capacity import BY_CALCULATION, RESULTS, TABLES, allowable_load
from calc.methods.piles.figures import pile_in_ground, share_bars
from calc.methods.sources import HOUSING_GUIDE

# Table 20: sand, sandy loam, loam, clay.
SHAFT_FACTORS = {
    "tube_driven": (0.8, 0.8, 0.8, 0.7),
    "vibro_stamped": (0.9, 0.9, 0.9, 0.9),
    "bored_dry": (0.7, 0.7, 0.7, 0.6),
    "bored_wet": (0.6, 0.6, 0.6, 0.6),
    "shell": (1.0, 0.9, 0.7, 0.6),
    "column": (0.7, 0.7, 0.7, 0.6),
}


class Inputs(ground.InGround):
    kind = Choice(*SHAFT_FACTORS)
    d = Number("m")
    layers = Rows(ground.SoilLayer)
    base = Choice("none", "enlarged", "camouflet", default="none")
    d_base = Number("m", need="sometimes")
    h_base = Number("m", default=0)
    core = Choice("removed", "kept", "kept_unfilled", default="removed")
    t_wall = Number("m", need="sometimes")
    cover_clay = Flag(default=False)
    phi = Number("deg", ge=23, le=39, need="sometimes")
    gamma_tip = Number("kN/m3", need="sometimes")
    gamma_mean = Number("kN/m3", need="sometimes")
    phi_cone = Number("deg", le=45, need="sometimes")
    A_k = Number(need="override")
    B_k = Number(need="override")
    alpha = Number(need="override")
    beta = Number(need="override")

    @property
    def D(self) -> Var:
        return self.d if self.base == "none" else self.d_base


@method("piles.bored", HOUSING_GUIDE, "4.12, 4.13", results=RESULTS, checks=("capacity", "embedment", "uplift"))
def bored(s: Sheet, given: Inputs) -> None:
    if given.kind == "shell" and given.base != "none":
        s.refuse("base", "shell_with_base")
    if given.kind != "shell" and given.core != "removed":
        s.refuse("core", "core_of_shell")
    levels = ground.levels_of(s, given, given.layers)
    layer = levels.tip_layer
    h = s.step("h", levels.below_grade, "m")
    A = base_area(s, given)
    u = s.step("u", PI * given.d, "m", "geometry")

    s.section("tip_section")
    if given.core == "kept_unfilled":
        regime = s.decide("regime", "open_shell", "4.13", because=given.core)
    else:
        regime = s.decide("regime", "sand" if layer.soil in SANDS else "clay", "4.13", because=layer.soil)
    R = s.override("R", "4.13") or tip_resistance(s, given, levels, regime, h)
    m_R = s.override("m_R", "(49)") or tip_factor(s, given, layer, regime)
    F_tip = s.step("F_tip", m_R * R * A, "kN", "(49)")

    s.section("shaft_section")
    friction = shaft_friction(s, given, levels, u)
    shares = ground.layer_shares(s, friction)
    F_side = s.step("F_side", total(shares.values(), "kN"), "kN", "(49)")

    s.section("capacity_section")
    reduced = given.cover_clay | layer.loess
    m = s.step("m", 0.8 if reduced else 1, "", "(49)", because=reduced)
    F_d = s.step("F_d", m * (F_tip + F_side), "kN", "(49)")
    allowable_load(s, given, F_d, BY_CALCULATION)
    ground.check_embedment(s, given, levels, maximum(given.D, Q(2, "m")) if regime == "sand" else None)
    bulb = None if given.base == "none" else given.D
    s.figure("pile_figure", lambda: pile_in_ground(given, levels, given.d, given.d, friction, shares, R, bulb))
    s.figure("shares_figure", lambda: share_bars(levels, shares, F_tip))
    ground.check_uplift(s, given, levels, F_side, "(52)")


def base_area(s: Sheet, given: Inputs) -> Var:
    if given.base != "none":
        s.require(given.d_base >= given.d, "d_base", "narrow_base")
    area = PI * given.D**2 / 4
    if given.core == "kept_unfilled":
        s.require(given.t_wall <= given.d / 2, "t_wall", "thick_wall")
        area -= PI * (given.d - 2 * given.t_wall) ** 2 / 4
    return s.step("A", area, "m2", "geometry")


def tip_resistance(s: Sheet, given: Inputs, levels: ground.Levels, regime: str, h: Var) -> Var:
    layer, D = levels.tip_layer, given.D
    if regime == "open_shell":
        return ground.tip_resistance(
            s, given, layer, s.step("z_R", given.z_tip - levels.datum, "m", "table 16, note 2")
        )
    if regime == "clay":
        ground.require_firm_tip(s, layer, "table 22")
        return s.lookup("R", TABLES["bored_clay"], h, layer.IL, blame=("z_tip", layer))
    lost, diameter = restored("table_21"), "d" if given.base == "none" else "d_base"
    A_k, B_k = (
        s.override(key, "table 21") or s.lookup(key, TABLES["bored_sand"][key], given.phi, mark=lost)
        for key in ("A_k", "B_k")
    )
    alpha = s.override("alpha", "table 21") or s.lookup(
        "alpha", TABLES["bored_alpha"], s.step("h_rel", h / D), given.phi, blame=("z_tip", "phi"), mark=lost
    )
    beta = s.override("beta", "table 21") or s.lookup(
        "beta", TABLES["bored_beta"], D, given.phi, blame=(diameter, "phi"), mark=lost
    )
    bearing = given.gamma_tip * D * A_k + alpha * given.gamma_mean * h * B_k
    if given.core == "kept":
        return s.step("R", beta * bearing, "kPa", "(51)", because=given.core)
    return s.step("R", 0.65 * beta * bearing, "kPa", "(50)")


def tip_factor(s: Sheet, given: Inputs, layer: ground.SoilLayer, regime: str) -> Var:
    if regime == "open_shell":
        return ground.vibration_factor(s, "m_R", layer, "layers")
    under_water = given.base == "enlarged" and given.kind == "bored_wet"
    factor = 1.3 if given.base == "camouflet" else 0.9 if under_water else 1
    return s.step("m_R", factor, "", "(49)", because=[given.base, given.kind])


def shaft_friction(s: Sheet, given: Inputs, levels: ground.Levels, u: Var) -> list[ground.Friction]:
    z_cone = given.z_tip
    on_shaft = [stratum.layer for stratum in levels.strata if stratum.bottom > levels.start]
    if given.base != "none" and any(layer.soil in SANDS for layer in on_shaft):
        cone = (given.d_base - given.d) / (2 * tan(given.phi_cone / 2))
        z_cone = s.step("z_cone", given.z_tip - given.h_base - cone, "m", "4.13")

    def end(layer: ground.SoilLayer) -> Var:
        return z_cone if layer.soil in SANDS else given.z_tip

    friction = []
    for piece in slices(s, "shaft_slices", levels.strata, levels.start, end, ground.SLICE_KEYS, levels.slice_datum):
        f = ground.shaft_resistance(s, piece)
        force = u * shaft_factor(s, given, piece.stratum.layer) * f * piece.thickness
        friction.append(ground.Friction(piece, f, s.step("F_slice", force, "kN", "(49)")))
    return friction


def shaft_factor(s: Sheet, given: Inputs, layer: ground.SoilLayer) -> Var:
    if layer.has("m_given"):
        return s.step("m_f", layer.m_given)
    factor = SHAFT_FACTORS[given.kind][CLAYEY.index(layer.soil) + 1 if layer.soil in CLAYEY else 0]
    mark = restored("wet_clay") if (given.kind, layer.soil) == ("bored_wet", "clay") else None
    return s.step("m_f", factor, "", "table 20", because=[given.kind, layer.soil], mark=mark)
