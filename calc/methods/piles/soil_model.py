"""The ground round a driven or bored pile: levels, tables 16-18, each layer's share, uplift and embedment."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.kit import Choice, Expr, Flag, Number, Q, Sheet, Var, added, maximum, minimum, total
from calc.methods.ground.resistance import CLAYEY, SANDS, SHAFT_IN_CLAY, SHAFT_IN_SAND, TIP_IN_CLAY, TIP_IN_SAND
from calc.methods.ground.strata import Layer, Slice, Stratum, strata_down_to
from calc.methods.piles.capacity import BY_CALCULATION, TABLES, Loaded

SLICE_KEYS = ("z_top", "l", "z")
LOESS_DEPTH = Q(5, "m")
FREE_REGRADE = Q(3, "m")
FIRM_SANDS = ("sand_gravelly", "sand_coarse", "sand_medium")


class SoilLayer(Layer):
    soil = Choice(*SANDS, *CLAYEY, "weak")
    IL = Number(signed=True, need="sometimes")
    dense = Flag(default=False)
    loess = Flag(default=False)
    f_given = Number("kPa", ge=0, need="optional")
    m_given = Number(ge=0, need="optional")


class InGround(Loaded):
    z_head = Number("m", default=0)
    z_tip = Number("m")
    regrade = Number("m", default=0, ge=-10, le=10)
    density_by_cpt = Flag(default=False)
    N_up = Number("kN", ge=0, need="optional")
    R = Number("kPa", need="override")
    m_R = Number(need="override")


@dataclass(frozen=True)
class Levels:
    start: Var
    datum: Var
    below_grade: Expr  # the depth of the tip under the natural surface, or under the cut
    strata: Sequence[Stratum[SoilLayer]]

    @property
    def tip_layer(self) -> SoilLayer:
        return self.strata[-1].layer

    @property
    def slice_datum(self) -> Var | None:
        return self.datum if self.datum != 0 else None


class Friction(NamedTuple):
    piece: Slice[SoilLayer]
    f: Var
    force: Var


def levels_of(s: Sheet, given: InGround, layers: Sequence[SoilLayer]) -> Levels:
    s.section("ground_section")
    regrade, clause = given.regrade, "table 16, note 2"
    s.require(given.z_tip > given.z_head, "z_tip", "tip_above_head")
    below_grade = given.z_tip + regrade if regrade < 0 else given.z_tip
    s.require(below_grade >= Q(3, "m"), "z_tip", "too_short", "table 16, note 5")
    start = s.step("z_start", maximum(given.z_head, -regrade) if regrade < 0 else given.z_head, "m")
    slight = abs(regrade) <= FREE_REGRADE
    shift = 0 if slight else -regrade - FREE_REGRADE if regrade < 0 else FREE_REGRADE - regrade
    datum = s.step("z_datum", shift, "m", clause, because=slight)
    return Levels(start, datum, below_grade, strata_down_to(s, layers, given.z_tip))


def is_dense_sand(layer: SoilLayer) -> bool:
    return layer.soil in SANDS and bool(layer.dense)


def require_firm_tip(s: Sheet, layer: SoilLayer, clause: str) -> None:
    if layer.soil == "weak":
        s.refuse(layer, "soft_tip", clause)
    if layer.soil in CLAYEY:
        s.require(layer.IL <= 0.6, layer, "soft_tip", clause)


def tip_resistance(s: Sheet, given: InGround, layer: SoilLayer, z_R: Var, *, loosened: bool = False) -> Var:
    """Table 16. Sand `loosened` by jetting or a pilot hole gains nothing from being dense."""
    if typed := s.override("R", "table 16"):
        return typed
    require_firm_tip(s, layer, "table 16")
    if layer.loess:
        z_R = s.step("z_R_loess", minimum(z_R, LOESS_DEPTH), "m", "table 18, note 3", because=layer.loess)
    if layer.soil in CLAYEY:
        return s.lookup("R", TIP_IN_CLAY, z_R, layer.IL, blame=("z_tip", layer))
    if loosened or not layer.dense:
        return s.lookup("R", TIP_IN_SAND[layer.soil], z_R, blame="z_tip", because=layer.soil)
    tabulated = s.lookup("R_table", TIP_IN_SAND[layer.soil], z_R, blame="z_tip", because=layer.soil)
    raised = minimum((2 if given.density_by_cpt else 1.6) * tabulated, Q(20000, "kPa"))
    mark = added("dense_cap") if raised == Q(20000, "kPa") else None
    return s.step("R", raised, "kPa", "table 16, note 4", because=[layer.dense, given.density_by_cpt], mark=mark)


def shaft_resistance(s: Sheet, piece: Slice[SoilLayer]) -> Var:
    layer, z = piece.stratum.layer, piece.middle
    if layer.has("f_given"):
        return s.step("f", layer.f_given, "kPa")
    if layer.soil == "weak" or (layer.soil in CLAYEY and layer.IL > 1):
        reason = layer.soil if layer.soil == "weak" else layer.IL > 1
        return s.step("f", 0, "kPa", "table 17", because=reason, mark=added("no_friction"))
    if layer.loess:
        z = s.step("z_loess", minimum(z, LOESS_DEPTH), "m", "table 18, note 3")
    if layer.soil in CLAYEY:
        return s.lookup("f", SHAFT_IN_CLAY, z, layer.IL, blame=("z_tip", layer))
    mark = added("gravelly_column") if layer.soil == "sand_gravelly" else None
    key = "f_table" if layer.dense else "f"
    f = s.lookup(key, SHAFT_IN_SAND[layer.soil], z, blame="z_tip", because=layer.soil, mark=mark)
    return s.step("f", 1.3 * f, "kPa", "table 17", because=layer.dense) if layer.dense else f


def vibration_factor(s: Sheet, key: str, layer: SoilLayer, culprit: str) -> Var:
    """Table 18 for a vibrated pile: `m_R` under the tip, or `m_f` on the shaft."""
    if layer.soil in CLAYEY:
        s.require(layer.IL <= 0.5, culprit, "vibrated_soft", "table 18")
        return s.lookup(key, TABLES["vibrated"][layer.soil if key == "m_R" else "shaft"], layer.IL)
    gains = {"sand_coarse": 1.2, "sand_medium": 1.2, "sand_fine": 1.1}
    gain = gains[layer.soil] if key == "m_R" and layer.soil in gains and not layer.dense else 1
    return s.step(key, gain, "", "table 18", because=layer.soil)


def layer_shares(s: Sheet, friction: Sequence[Friction]) -> dict[int, Var]:
    numbers = sorted({part.piece.stratum.number for part in friction})
    return {
        number: s.step("F_layer", total(part.force for part in friction if part.piece.stratum.number == number), "kN")
        for number in s.rows("layer_shares", numbers, numbers)
    }


def check_uplift(s: Sheet, given: InGround, levels: Levels, F_side: Var, clause: str) -> None:
    s.section("uplift_section")
    short = given.z_tip - levels.start < Q(4, "m")
    m_up = s.step("m_up", 0.6 if short else 0.8, "", clause, because=short)
    F_up = s.step("F_up", m_up * F_side, "kN", clause)
    P_up = s.step("P_up", F_up / BY_CALCULATION, "kN", "(67)")
    s.check("uplift", lambda: given.N_up <= P_up, "(67)", needs="N_up")


def check_embedment(s: Sheet, given: InGround, levels: Levels, least: Expr | None = None) -> None:
    layer = levels.tip_layer
    h = s.step("h_bearing", given.z_tip - maximum(levels.strata[-1].top, levels.start), "m", "4.12")
    if least is not None:
        s.check("embedment", h >= least, "4.13")
    elif layer.soil in CLAYEY:
        s.check("embedment", h >= Q(0.5 if layer.IL <= 0.1 else 1, "m"), "4.12", because=layer.IL <= 0.1)
    else:
        s.check("embedment", h >= Q(0.5 if layer.soil in FIRM_SANDS else 1, "m"), "4.12", because=layer.soil)
