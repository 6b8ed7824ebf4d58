"""A driven friction pile, prismatic or tapered (4.13)."""

from calc.kit import PI, Choice, Number, Q, Rows, Sheet, Var, added, method, minimum, restored, total
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.ground.strata import Slice, slices
from calc.methods.piles import soil_model as ground
from calc.methods.piles.capacity import BY_CALCULATION, RESULTS, TABLES, Section, allowable_load, gross_area, perimeter
from calc.methods.piles.figures import pile_in_ground, share_bars
from calc.methods.sources import HOUSING_GUIDE

TAPERED = ("pyramid", "trapezoid")
PREDRILLED = {"predrilled_equal": 0.5, "predrilled_smaller": 0.6}  # m_f
BULBS = {"camouflet_100": 1.0, "camouflet_150": 1.5}  # diameter, m


class DrivenLayer(ground.SoilLayer):
    perimeter = Number("m", need="optional")
    E = Number("MPa", need="sometimes")
    Ip = Number(lt=1, need="sometimes")


class Inputs(Section, ground.InGround):
    shape = Choice("square", "rect", "round", *TAPERED, default="square")
    d = Number("m", le=0.8)
    layers = Rows(DrivenLayer)
    d_top = Number("m", need="sometimes")
    install = Choice("hammer", *PREDRILLED, "jetted", "vibro", "open_small", "open_large", *BULBS, default="hammer")
    A = Number("m2", need="override")


@method("piles.driven", HOUSING_GUIDE, "4.12, 4.13", results=RESULTS, checks=("capacity", "embedment", "uplift"))
def driven(s: Sheet, given: Inputs) -> None:
    levels = ground.levels_of(s, given, given.layers)
    require_installation(s, given, levels)
    u = perimeter(s, given)
    R, F_tip = tip_force(s, given, levels)

    s.section("shaft_section")
    i_c = face_slope(s, given) if given.shape in TAPERED else None
    friction, thrusts = [], []
    for piece in slices(
        s, "shaft_slices", levels.strata, levels.start, given.z_tip, ground.SLICE_KEYS, levels.slice_datum
    ):
        layer = given.layers[piece.stratum.number - 1]
        f = ground.shaft_resistance(s, piece)
        m_f = shaft_factor(s, given, layer, f)
        if i_c is None:
            u_s = s.step("u_s", layer.perimeter if layer.has("perimeter") else u, "m")
        else:
            u_s, u_0 = tapered_perimeters(s, given, piece)
            if layer.soil != "weak":
                thrust = piece.thickness * u_0 * i_c * layer.E * taper_factor(s, layer) * 0.8
                thrusts.append(s.step("F_face", thrust, "kN", "(47)"))
        friction.append(ground.Friction(piece, f, s.step("F_slice", u_s * m_f * f * piece.thickness, "kN", "(46)")))
    shares = ground.layer_shares(s, friction)
    F_side = s.step("F_side", total(shares.values(), "kN"), "kN", "(46)")

    s.section("capacity_section")
    if i_c is None:
        F_d = s.step("F_d", F_tip + F_side, "kN", "(46)")
    else:
        F_d = s.step("F_d", F_tip + F_side + s.step("F_taper", total(thrusts, "kN"), "kN", "(47)"), "kN", "(47)")
    allowable_load(s, given, F_d, BY_CALCULATION)
    ground.check_embedment(s, given, levels)
    top = given.d if i_c is None else given.d_top
    s.figure("pile_figure", lambda: pile_in_ground(given, levels, top, given.d, friction, shares, R))
    s.figure("shares_figure", lambda: share_bars(levels, shares, F_tip))
    if i_c is None:
        ground.check_uplift(s, given, levels, F_side, "(48)")
    else:
        s.skip("uplift", "tapered_uplift", "(48)")


def require_installation(s: Sheet, given: Inputs, levels: ground.Levels) -> None:
    tip = levels.tip_layer
    if given.shape in TAPERED and given.install != "hammer":
        s.refuse("install", "tapered_by_hammer", "(47)")
    if given.install == "jetted" and tip.soil not in SANDS:
        s.refuse("install", "jetted_in_sand", "table 18")
    if given.install in BULBS:
        if given.shape != "round" or ground.is_dense_sand(tip) or (tip.soil in CLAYEY and tip.IL > 0.5):
            s.refuse("install", "bulb_scope", "table 18")
        s.require(given.z_tip - levels.start >= Q(10, "m"), "install", "bulb_scope", "table 18")


def tip_force(s: Sheet, given: Inputs, levels: ground.Levels) -> tuple[Var, Var]:
    install, layer = given.install, levels.tip_layer
    if install in BULBS:
        A = s.step("A", PI * Q(BULBS[install], "m") ** 2 / 4, "m2", "table 18", because=install)
    else:
        A = s.step("A", gross_area(given), "m2", "geometry", because=given.shape)
    s.section("tip_section")
    z_R = s.step("z_R", given.z_tip - levels.datum, "m", "table 16, note 2")
    R = ground.tip_resistance(s, given, layer, z_R, loosened=install == "jetted" or install in PREDRILLED)
    if install == "vibro":
        m_R = s.override("m_R", "table 18") or ground.vibration_factor(s, "m_R", layer, "install")
    else:
        wide_bulb = 0.7 if layer.soil in ("loam", "clay") else 0.8
        factor = {"open_large": 0.7, "camouflet_100": 0.9, "camouflet_150": wide_bulb}.get(install, 1)
        m_R = s.step(
            "m_R", factor, "", "table 18", because=install, mark=restored("bulb") if install in BULBS else None
        )
    return R, s.step("F_tip", m_R * R * A, "kN", "(46)")


def shaft_factor(s: Sheet, given: Inputs, layer: DrivenLayer, f: Var) -> Var:
    if layer.has("m_given"):
        return s.step("m_f", layer.m_given)
    if f == 0:
        return s.step("m_f", 1)
    if given.install == "vibro":
        return ground.vibration_factor(s, "m_f", layer, "install")
    mark = added("jetting") if given.install == "jetted" else None
    return s.step("m_f", PREDRILLED.get(given.install, 1), "", "table 18", because=given.install, mark=mark)


def face_slope(s: Sheet, given: Inputs) -> Var:
    s.require(given.d_top >= given.d, "d_top", "narrow_top")
    return s.step("i_c", minimum(0.025, (given.d_top - given.d) / (2 * (given.z_tip - given.z_head))), "", "(47)")


def tapered_perimeters(s: Sheet, given: Inputs, piece: Slice[ground.SoilLayer]) -> tuple[Var, Var]:
    """The whole perimeter at the slice's middle, and the sum of its sloping sides."""
    down = (piece.top + piece.thickness / 2 - given.z_head) / (given.z_tip - given.z_head)
    w = s.step("w", given.d_top - (given.d_top - given.d) * down, "m", "geometry")
    if given.shape == "pyramid":
        return s.step("u_s", 4 * w, "m"), s.step("u_0", 4 * w, "m")
    return s.step("u_s", 2 * (w + given.b), "m"), s.step("u_0", 2 * given.b, "m")


def taper_factor(s: Sheet, layer: DrivenLayer) -> Var:
    if layer.soil == "clay":
        return s.lookup("k", TABLES["taper_clay"], layer.Ip)
    return s.step("k", 0.6 if layer.soil == "loam" else 0.5, "", "table 19", because=layer.soil)
