"""The inputs of `ships.berthing`, and the guide's catalogue of fenders."""

import tomllib
from pathlib import Path

from calc.kit import Choice, Flag, Given, Number, Rows
from calc.methods.ships.common import DAMPING, ICE_CLASSES, LOADINGS, SEA_SHIPS

CATALOGUE = tomllib.loads(Path(__file__).with_name("fenders.toml").read_text(encoding="utf-8"))


class CurveRow(Given):
    H = Number("tf")
    delta = Number("m", need="sometimes")
    E = Number("tf*m", need="sometimes")


class Berthing(Given):
    fleet = Choice("sea", "river", default="sea")
    D = Number("tf")
    loading = Choice(*LOADINGS, default="loaded")
    berth_type = Choice(*DAMPING, need="sometimes")
    river_port = Flag(default=False)
    A_sway = Number("m", need="optional")
    tau = Number("s", need="sometimes")
    scheme = Choice("table", "shoulder", "edge", "centre", default="table")
    ship_type = Choice(*SEA_SHIPS, need="sometimes")
    draught = Number("m", need="sometimes")
    depth = Number("m", need="sometimes")
    l_theta = Number("m", signed=True, need="sometimes")
    rho_theta = Number("m", need="sometimes")
    rho_phi = Number("m", need="sometimes")
    L_pp = Number("m", need="sometimes")
    block = Number(ge=0.5, le=0.9, need="sometimes")
    x_g = Number("m", ge=0, need="sometimes")
    x_fender = Number("m", ge=0, need="sometimes")
    shift_rel = Number(ge=0, le=0.5, need="reading")
    n_calls = Number(ge=1, need="optional", percent=False)
    p_v = Number(default=0.1, le=1, clause="fig. 91")
    n_structures = Number(default=1, whole=True)
    fender = Choice("other", *CATALOGUE, default="other")
    fender_length = Number("m", need="sometimes")
    spacing = Number("m", need="optional")
    n_along = Number(whole=True, need="override")
    curve = Rows(CurveRow, need="optional")
    k_berth = Number("tf/m", need="optional")
    k_hull = Number("tf/m", need="optional")
    face = Choice("rubber", "concrete", "timber", default="rubber")
    contact_width = Number("m", need="reading")
    H_berth = Number("tf", need="optional")
    L_ship = Number("m", need="sometimes")
    ice_class = Choice(*ICE_CLASSES, need="optional")
    framing = Choice("transverse", "longitudinal", default="transverse")
    u_current = Number("m/s", ge=0, need="optional")
    v = Number("m/s", need="override")
    dv = Number("m/s", ge=0, need="override")
    nu = Number(need="override")
    k_m = Number(ge=1, need="override")
    l_phi = Number("m", ge=0, need="override")
    n_fenders = Number(whole=True, need="override")
    # A curve outranks these two, so they are not overrides in the sheet's sense.
    E_rated = Number("tf*m", need="optional")
    H_rated = Number("tf", need="optional")
    H_x = Number("tf", need="override")
    f = Number(le=1, need="override")
    q_hull = Number("tf/m", need="override")
    p_hull = Number("tf/m2", need="override")
    E_limit = Number("tf*m", need="override")
