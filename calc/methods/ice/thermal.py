"""Thermal expansion of a continuous ice cover (clauses 6.7 and 6.8, and supplement 13)."""

from calc.kit import Flag, Given, Number, Q, Rows, Sheet, Var, added, deg, fitted, maximum, method, restored
from calc.methods.ice.conduction import mean_warming, surface_warming
from calc.methods.ice.figures import Warming, warming_charts
from calc.methods.ice.properties import TABLES, Salinity, ice_salinity, reduced_thickness, viscosity
from calc.methods.sources import P_58_76


class Period(Given):
    t_start = Number("degC", signed=True, le=0)
    rate = Number("degC/h")
    duration = Number("h", default=6, clause="6.7")
    wind = Number("m/s", ge=0)
    snow = Number("m", default=0, clause="6.7")
    bare_ice = Flag(default=False)
    psi = Number(ge=0, le=1, need="override")
    phi = Number(ge=0, le=1, need="override")


class Inputs(Salinity):
    h_max = Number("m")
    L_cover = Number("m")
    face_angle = Number("deg", default=90, le=90)
    periods = Rows(Period, need="sometimes")
    p_chart = Number("tf/m2", need="optional")
    snow = Number("m", default=0)


@method("ice.thermal", P_58_76, "6.7, 6.8", results=("q",))
def thermal(s: Sheet, given: Inputs) -> None:
    S_ice = ice_salinity(s, given)
    h_max = given.h_max
    k_l = s.lookup("k_l", TABLES["k_l"], given.L_cover)
    s.answer("may_ignore", given.face_angle < deg(40), "6.8")
    saline = S_ice >= 2
    regime = "saline" if saline else "estimate" if given.has("p_chart") and not given.has("periods") else "fresh"
    s.decide("regime", regime, "6.7, 6.8", because=saline)
    if regime == "saline":
        s.step("q", Q(10, "tf/m2") * h_max * k_l, "tf/m", "(172)")
    elif regime == "estimate":
        estimate(s, given, k_l)
    else:
        fresh_ice(s, given, k_l)


def estimate(s: Sheet, given: Inputs, k_l: Var) -> None:
    beyond_table = added("thin_snow") if given.snow < Q(0.05, "m") else None
    k_c = s.lookup("k_c", TABLES["k_c"], given.snow, mark=beyond_table)
    pressure = maximum(Q(5, "tf/m2"), k_c * given.p_chart / 0.6)
    p_est = s.step("p_est", pressure, "tf/m2", "suppl. 13, fig. 190", mark=restored("chart_holds_extent"))
    s.step("q", given.h_max * k_l * p_est, "tf/m", "(165)")
    s.warn("estimate_only", "suppl. 13")


def fresh_ice(s: Sheet, given: Inputs, k_l: Var) -> None:
    periods = given.periods
    if not all(period.has("psi", "phi") for period in periods):
        s.note("series_note")
    worked = [period_load(s, given.h_max, k_l, period) for period in s.rows("periods_rows", periods)]
    loads = [load for load, _ in worked]
    q = s.step("q", maximum(loads), "tf/m", "6.8")
    number = next(n for n, load in enumerate(loads, 1) if load == q)
    s.step("governing_period", number, "", "6.8", because=loads[number - 1] == q)
    s.figure("warming_figure", lambda: warming_charts([warming for _, warming in worked]))


def period_load(s: Sheet, h_max: Var, k_l: Var, period: Period) -> tuple[Var, Warming]:
    h_red, eta_0 = reduced_thickness(s, h_max, period.snow, period.wind, period.bare_ice, period)
    Fo = s.step("Fo", Q(0.004, "m2/h") * period.duration / h_red**2, "", "6.7")
    if Fo < 1e-4:
        s.refuse(period, "too_brief", "6.7", Fo=Fo)
    psi = s.step("psi", lambda: surface_warming(eta_0, Fo), "", "fig. 107", mark=fitted("psi_fit"))
    phi = s.step("phi", lambda: mean_warming(eta_0, Fo), "", "fig. 108", mark=fitted("phi_fit"))
    t_ice = s.step("t_ice", period.t_start * eta_0 + period.rate * period.duration * psi / 2, "degC", "(169)")
    if t_ice > 0:
        s.refuse(period, "ice_melts", "(169)", t=t_ice)
    creep = 11e-5 * period.rate.at("degC/h") * viscosity(s, t_ice).at("tf*h/m2") * phi
    p = s.step("p", 5 + creep, "tf/m2", "(166)", empirical=True)
    return s.step("q_period", h_max * k_l * p, "tf/m", "(165)"), Warming(eta_0, Fo, psi, phi)
