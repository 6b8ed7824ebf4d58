"""The design wind speed (app. 1, clauses 9-12; supplement 6)."""

import tomllib
from itertools import pairwise
from pathlib import Path

from calc.kit import (
    Choice,
    Expr,
    Flag,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Text,
    Var,
    between,
    fitted,
    method,
    sin,
    total,
    trace,
)
from calc.methods.sea.paper import paper_plot, read_paper
from calc.methods.sea.shallows import TABLES
from calc.methods.sources import P_58_76

STORM_HOURS = {"lake": 6, "sea": 12, "ocean": 18}
STANDARD_STEP = Q(500, "Pa")


class SpeedClass(Given):
    W_low = Number("m/s", ge=0)
    freq = Number("%", ge=0)


class Inputs(Given):
    source = Choice("measured", "regime", "isobars", "port")
    basin = Choice(*STORM_HOURS, default="sea")
    W_z = Number("m/s", need="override")
    z = Number("m", default=10, ge=5)
    vane = Flag(default=False)
    classes = Rows(SpeedClass, need="sometimes")
    duration = Number("h", default=lambda given: Q(STORM_HOURS[given.basin], "h"), clause="app. 1, cl. 10")
    n_days = Number(default=365, le=366, percent=False)
    n_years = Number(need="sometimes", percent=False)
    P_w = Number(le=1, need="sometimes")
    spacing = Number("deg", need="sometimes")
    isobar_step = Number("Pa", default=500)
    beta_r = Number(need="reading")
    latitude = Number("deg", ge=20, le=90, need="sometimes")
    W = Number("m/s", need="override")
    port = Number(ge=1, le=172, whole=True, need="sometimes")


@method("sea.wind", P_58_76, "app. 1, cl. 9-12", results=("W", "fetch_limit"))
def wind(s: Sheet, given: Inputs) -> None:
    if given.source == "port":
        at_port(s, given)
        return
    if given.source == "isobars":
        W = from_isobars(s, given)
    else:
        W_z = given.W_z if given.source == "measured" else from_regime(s, given)
        k_z = s.lookup("k_z", TABLES["k_z"], given.z)
        k_vane = s.lookup("k_vane", TABLES["k_vane"], W_z) if given.vane else s.step("k_vane", 1, because=given.vane)
        W = s.step("W", k_z * k_vane * W_z, "m/s", "(185)")
    if given.basin != "lake" and between(Q(20, "m/s"), W, Q(40, "m/s")):
        s.lookup("fetch_limit", TABLES["fetch_limit"][given.basin], W, because=given.basin)


def from_regime(s: Sheet, given: Inputs) -> Var:
    classes = given.classes
    for lower, upper in pairwise(classes):
        if upper.W_low <= lower.W_low:
            s.refuse(upper, "speeds_not_rising")
    points = [
        (row.W_low, s.step("F_class", total(later.freq for later in classes[row.number - 1 :]), "%"))
        for row in s.rows("class_rows", classes)
    ]
    chance = 4.17 * given.duration.at("h") / (given.n_days * given.n_years * given.P_w)
    F = s.step("F_design", chance, "%", "(186)", empirical=True)
    s.require(F < Q(100, "%"), "P_w", "too_rare_direction", "(186)")
    W_z = read_paper(s, "W_z", points, F, "m/s", "fig. 111")
    s.figure("regime_figure", lambda: paper_plot("W_z", points, W_z, F))
    return W_z


def from_isobars(s: Sheet, given: Inputs) -> Var:
    beta_r = s.reading("beta_r", "fig. 112")
    d_r = s.step("d_r", given.spacing * (STANDARD_STEP / given.isobar_step) * beta_r, "deg", "app. 1, cl. 12")
    s.note("turned", "app. 1, cl. 12")
    if typed := s.override("W", "fig. 113"):
        return typed
    coriolis = s.step("coriolis", 2 * Q(7.292e-5, "1/s") * sin(given.latitude), "1/s", "theory")

    def geostrophic(distance: Expr) -> Expr:
        return STANDARD_STEP / (Q(1.25, "kg/m3") * coriolis * Q(111_200, "m") * distance.at("deg"))

    W = s.step("W", geostrophic(d_r), "m/s", "fig. 113", mark=fitted("geostrophic"))
    s.figure(
        "isobar_figure",
        lambda: Plot(("d_r", "deg"), ("W", "m/s")).curve(trace(geostrophic, d_r / 2, 2 * d_r)).point((d_r, W), W),
    )
    return W


def at_port(s: Sheet, given: Inputs) -> None:
    ports = tomllib.loads(Path(__file__).with_name("ports.toml").read_text(encoding="utf-8"))
    english, russian, *speed = ports[str(round(given.port.value))]
    if not speed:
        s.refuse("port", "no_speed", "table 127", place=Text(english, russian))
    s.note("place", "suppl. 6", place=Text(english, russian))
    s.step("W", speed[0], "m/s", "table 127")
