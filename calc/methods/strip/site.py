"""Whether a standard design fits a site, and whether settlements must be calculated (3.20-3.25, 3.29)."""

from collections.abc import Callable

from calc.kit import (
    Choice,
    Condition,
    Flag,
    Given,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    Word,
    added,
    between,
    maximum,
    method,
    minimum,
    total,
)
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.soils import COARSE, DENSITIES, SOILS

MOST_STOREYS = {"sectional": 9, "tower": 14}


class Zone(Given):
    area = Number("m2")
    E_red = Number("MPa")


class Soil(Given):
    soil = Choice(*SOILS)
    filler = Number("%", ge=0, le=100, need="sometimes")
    density = Choice(*DENSITIES, need="sometimes")
    e = Number(need="sometimes")
    I_L = Number(signed=True, need="sometimes")
    moraine = Flag(default=False)


class Inputs(Given):
    zones = Rows(Zone)
    R_site = Number("kPa")
    R_typ = Number("kgf/cm2", default=2.5, clause="3.9")
    E_typ = Number("MPa")
    alpha_typ = Number(ge=1)
    slope = Number(ge=0)
    weak_layer = Flag()
    stable = Flag()
    soils_match = Flag()
    soils = Rows(Soil, need="optional")
    building = Choice(*MOST_STOREYS, "other", need="sometimes")
    storeys = Number(ge=1, whole=True, need="sometimes")
    width_ratio = Number(ge=1, need="sometimes")
    p = Number("kPa", need="sometimes")


def _density(row: Soil, *allowed: str) -> Word | None:
    return row.density if row.density in allowed else None


def _sand_or_moraine(row: Soil) -> Condition | None:
    if row.soil in SANDS:
        return row.e < 0.7
    return row.moraine & (row.e < 0.7) & (row.I_L <= 0.5) if row.moraine else None


# The lines of table 4: the soils that each admits, and what every layer must then satisfy.
TABLE_4: list[tuple[tuple[str, ...], Callable[[Soil], Condition | Word | None]]] = [
    (COARSE, lambda row: row.filler < Q(40 if row.soil == "coarse_sandy" else 30, "%")),
    (tuple(sand for sand in SANDS if sand != "sand_silty"), lambda row: _density(row, "dense", "medium")),
    (SANDS, lambda row: _density(row, "medium")),
    (CLAYEY, lambda row: (row.I_L <= 0.5) & between(0.4, row.e, 0.9)),
    (CLAYEY, lambda row: (row.I_L <= 0.5) & between(0.5, row.e, 1.0)),
    ((*SANDS, *CLAYEY), _sand_or_moraine),
]


@method(
    "strip.site",
    HOUSING_GUIDE,
    "3.20-3.25, 3.29",
    results=("E_mean", "alpha_E", "applicable", "settlement_needed"),
    checks=("pressure", "modulus", "variability", "bedding"),
    refuse_unused=True,
)
def site(s: Sheet, given: Inputs) -> None:
    s.section("fit_section")
    zones = given.zones
    weighted = total(zone.E_red * zone.area for zone in zones) / total(zone.area for zone in zones)
    E_mean = s.step("E_mean", weighted, "MPa", "(13)")
    moduli = [zone.E_red for zone in zones]
    alpha_E = s.step("alpha_E", maximum(moduli) / minimum(moduli), "", "3.25")
    limits = {
        "pressure": given.R_typ <= given.R_site,
        "modulus": given.E_typ <= E_mean,
        "variability": alpha_E <= given.alpha_typ,
        "bedding": given.slope <= 0.1,
    }
    sound = ~given.weak_layer & given.stable
    fits = sound & given.soils_match
    for key, limit in limits.items():
        s.check(key, limit, "3.21")
        fits &= limit
    applicable = s.answer("applicable", fits, "3.21")

    s.section("need_section")
    needed, mark = ~applicable, None
    if given.soils:
        variant, building = ground_variant(s, given.soils), given.building
        exempt = (variant > 0) & (given.p <= given.R_site) & limits["bedding"] & (given.width_ratio <= 2)
        storeys = given.storeys
        if building in MOST_STOREYS:
            most = s.step("storeys_max", MOST_STOREYS[building], "", "3.29", because=building)
            exempt &= storeys <= most
            mark = added("sound_ground") if exempt and not sound else None
            needed &= ~(exempt & sound)
        else:
            s.note("other_building", "3.29")
    s.answer("settlement_needed", needed, "3.29", mark=mark)


def ground_variant(s: Sheet, soils: list[Soil]) -> Var:
    for line, (kinds, test) in enumerate(TABLE_4, 1):
        if all(row.soil in kinds for row in soils) and all(test(row) for row in soils):
            s.note(f"variant_{line}", "table 4")
            return s.step("variant", line, "", "table 4")
    s.note("variant_0", "table 4")
    return s.step("variant", 0, "", "table 4")
