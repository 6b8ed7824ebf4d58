"""The ice itself: design thickness, salinity, strength and viscosity (clauses 6.1, 6.2 and 6.7)."""

from typing import NamedTuple

from calc.kit import Choice, Condition, Expr, Given, Number, Q, Sheet, Var, added, load_tables, sqrt

TABLES = load_tables(__file__)
HUMMOCKS = {
    "none": 1,
    **dict.fromkeys(("baltic", "japan", "black", "azov", "caspian"), 1.3),
    **dict.fromkeys(("bering", "okhotsk", "white"), 1.5),
}


class MovingIce(Given):
    water = Choice("river", "reservoir", "sea")
    h_max = Number("m")
    hummocks = Choice(*HUMMOCKS, "arctic", default="none", clause="6.2")
    k_hummock = Number(ge=1, need="override")


class Salinity(Given):
    salinity = Number(ge=0, need="optional", percent=False)
    water_salinity = Number(ge=0, need="optional", percent=False)
    ice_age = Number(ge=0, need="sometimes", percent=False)


class Strength(Salinity):
    t_air = Number("degC", signed=True, need="sometimes")
    R_c = Number("tf/m2", need="override")
    R_f = Number("tf/m2", need="override")


class Thickness(NamedTuple):
    h_d: Var
    z_load: Var
    k_hummock: Var


def design_thickness(s: Sheet, given: MovingIce) -> Thickness:
    at_sea = given.water == "sea"
    h_d = s.step("h_d", 0.8 * given.h_max, "m", "6.1")
    if at_sea:
        s.require(h_d <= Q(1.5, "m"), "h_max", "thick_sea_ice", "6.1, note 1")
    z_load = s.step("z_load", 0.3 * h_d, "m", "6.2")
    if typed := s.override("k_hummock", "6.2"):
        return Thickness(h_d, z_load, typed)
    if at_sea and not given.has("hummocks"):
        s.refuse("hummocks", "hummocks_unstated", "6.2")
    if given.hummocks == "arctic":
        s.refuse("k_hummock", "arctic_hummocks", "6.2")
    return Thickness(h_d, z_load, s.step("k_hummock", HUMMOCKS[given.hummocks], "", "6.2", because=given.hummocks))


def ice_salinity(s: Sheet, given: Salinity) -> Var:
    if given.has("salinity"):
        return s.step("S_ice", given.salinity, "", "6.1")
    if given.has("water_salinity"):
        water, young = given.water_salinity, given.ice_age < 2
        return s.step("S_ice", (0.2 if young else 0.15) * water, "", "6.1", because=young)
    S_ice = s.step("S_ice", 0, "", "6.1")
    s.note("fresh_assumed")
    return S_ice


def strengths(s: Sheet, given: Strength) -> tuple[Var, Var]:
    """In compression and in bending."""
    S_ice = ice_salinity(s, given)
    R_c = s.override("R_c", "table 81") or _compressive_strength(s, given, S_ice)
    fresh = S_ice < 1
    R_f = s.step("R_f", (0.75 if fresh else 0.5) * R_c, "tf/m2", "(148)" if fresh else "(149)", because=fresh)
    return R_c, R_f


def _compressive_strength(s: Sheet, given: Strength, S_ice: Var) -> Var:
    t_air = given.t_air
    if t_air < Q(-30, "degC"):
        s.refuse("t_air", "too_cold", "table 81")
    if S_ice > 6:
        s.refuse("salinity" if given.has("salinity") else "water_salinity", "too_salty", "table 81", S=S_ice)
    if S_ice < 1:
        return s.lookup("R_c", TABLES["R_c"]["fresh"], t_air, because=S_ice < 1)
    if S_ice >= 3:
        return s.lookup("R_c", TABLES["R_c"]["salt"], t_air, because=[S_ice >= 3, S_ice <= 6])
    gap = added("salinity_gap") if S_ice > 2 else None
    return s.lookup("R_c", TABLES["R_c"]["brackish"], t_air, because=[S_ice >= 1, S_ice < 3], mark=gap)


def reduced_thickness(
    s: Sheet, h_max: Var, snow: Var, wind: Var, bare: Condition, culprit: str | Given
) -> tuple[Var, Var]:
    """The thickness of ice that insulates as well as the cover, its snow and the air film; and the cover's share."""
    if bare and snow > 0:
        s.refuse(culprit, "snow_on_bare_ice", "6.7")
    transfer = (5 if bare else 20) * sqrt(wind.at("m/s") + 0.3)
    alpha = s.step("alpha", transfer, "", "6.7", empirical=True, because=bare)
    if bare:
        s.warn("bare_ice_lowers", "6.7")
    h_red = s.step("h_red", h_max.at("m") + 1.43 * snow.at("m") + 2 / alpha, "m", "(171)", empirical=True)
    return h_red, s.step("eta_0", h_max / h_red, "", "(170)")


def viscosity(s: Sheet, t_ice: Expr) -> Var:
    t, mild = t_ice.at("degC"), t_ice >= Q(-20, "degC")
    factor = 3.3 - 0.28 * t + 0.083 * t**2 if mild else 3.3 - 1.85 * t
    return s.step("mu", factor * 1e4, "tf*h/m2", "(167)" if mild else "(168)", empirical=True, because=mild)
