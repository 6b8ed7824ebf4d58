"""A moored ship in waves, and the waves that limit her stay (comment to 5.7, supplement 11)."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.kit import (
    PI,
    Choice,
    Given,
    Number,
    Plot,
    Rows,
    Sheet,
    Var,
    added,
    erratum,
    ln,
    method,
    minimum,
    restored,
    sqrt,
)
from calc.methods.ships.common import DAMPING, TABLES, damping, mobility
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import gravity, solve_length


class Wave(Given):
    tau = Number("s")
    h_mean = Number("m", need="optional")
    eta_rel = Number(signed=True, need="reading")
    a_rel = Number(need="reading")
    h_steep = Number("m", need="reading")
    kappa_zeta = Number(ge=0, need="reading")
    kappa_theta = Number(need="reading")
    k_theta = Number(need="reading")
    kappa_phi = Number(default=1, le=1, clause="fig. 86")
    k_m = Number(ge=1, need="override")
    nu = Number(need="override")
    wavelength = Number("m", need="override")


class Inputs(Given):
    D = Number("tf", need="sometimes")
    B = Number("m")
    draught = Number("m")
    depth = Number("m")
    berth_type = Choice(*DAMPING)
    l_phi = Number("m", default=0)
    rho_phi = Number("m", need="sometimes")
    l_theta = Number("m", signed=True, need="sometimes")
    rho_theta = Number("m", need="sometimes")
    C_0 = Number("tf/m", need="sometimes")
    n_fenders = Number(default=1, whole=True)
    tau_roll = Number("s", need="optional")
    tau_heave = Number("s", need="optional")
    exceedance = Number("%", default=1, ge=1, le=50)
    delta_limit = Number("m", need="optional")
    keel_margin = Number("m", need="optional")
    bilge_gap = Number("m", need="optional")
    waves = Rows(Wave)
    omega = Number("1/s", need="override")


class Arguments(NamedTuple):
    """What the charts are read at for one wave, and its length."""

    tuning: Var
    roll: list[Var]
    heave: list[Var]
    length: Var


@method(
    "ships.wave_motion", P_58_76, "5.7, suppl. 11", results=("omega", "J"), checks=("safe_stay",), refuse_unused=True
)
def wave_motion(s: Sheet, given: Inputs) -> None:
    s.note("frame_only", "5.7")
    T_rel = s.step("T_rel", given.draught / given.depth, "", "table 58")
    s.require(T_rel <= 0.95, "depth", "too_shallow", "table 58")
    nu_c, g = damping(s, given.berth_type), gravity(s)
    omega = s.step(
        "omega", lambda: sqrt(given.C_0 * given.n_fenders * g / given.D), "1/s", "5.7", mark=restored("omega_restored")
    )
    J = s.step("J", sqrt(-(4 / PI) * ln(given.exceedance)), "", "table 59")
    s.section("arguments_section")
    arguments = chart_arguments(s, given, T_rel, nu_c, g, omega)

    s.section("limits_section")
    limits, stays = [], []
    for wave in s.rows("limit_rows", given.waves):
        heights = limiting_heights(s, given, wave, J, arguments[wave.number - 1])
        limits.append(heights)
        harmful = [height for name, height in heights.items() if name != "steepness"]
        if harmful and wave.has("h_mean"):
            stays.append((wave.h_mean, minimum(harmful)))
    for name, text in (("steepness", "no_steep"), ("fender", "no_fender"), ("keel", "no_keel"), ("bilge", "no_bilge")):
        if not all(name in heights for heights in limits):
            s.note(text, "suppl. 11")
    if stays:
        height, least = max(stays, key=lambda stay: stay[0].value / stay[1].value)
        s.check("safe_stay", height <= least, "suppl. 11")
    else:
        s.skip("safe_stay", "nothing_to_compare", "suppl. 11")
    if any(limits):
        s.figure("limits_figure", lambda: limit_curves(given.waves, limits))


def chart_arguments(s: Sheet, given: Inputs, T_rel: Var, nu_c: Var, g: Var, omega: Var) -> list[Arguments]:
    found, long_waves = [], False
    for wave in s.rows("argument_rows", given.waves):
        sigma = s.step("sigma", 2 * PI / wave.tau, "1/s")
        freq = s.step("freq", given.B * sigma**2 / g, "", "table 58")
        k_m = s.lookup("k_m", TABLES["added_mass_in_waves"], T_rel, freq)
        long_waves |= bool(freq < 0.5) and not wave.has("k_m")
        nu = s.override("nu", "(134)")
        if nu is None:
            yaw = (given.l_phi, given.rho_phi) if given.l_phi > 0 else None
            factor = nu_c / mobility(k_m, yaw, (given.l_theta, given.rho_theta))
            nu = s.step("nu", factor, "", "(134)", mark=erratum("nu_differs"))
        sigma_rel = s.step("sigma_rel", sigma / omega, "", "table 142")
        tuning = s.step("tuning", sqrt(nu) * sigma_rel, "", "table 142")
        roll, heave = (
            [
                s.step(
                    f"sigma_{kind}_rel", getattr(given, f"tau_{kind}") / wave.tau, "", clause, mark=restored("legends")
                )
            ]
            if given.has(f"tau_{kind}")
            else []
            for kind, clause in (("roll", "(132)"), ("heave", "(391)"))
        )
        length = solve_length(s, "wavelength", wave.tau, given.depth, g, mark=restored("length_at_berth"))
        found.append(Arguments(tuning, roll, heave, length))
    if long_waves:
        s.warn("long_waves", "table 58")
    return found


def limiting_heights(s: Sheet, given: Inputs, wave: Wave, J: Var, at: Arguments) -> dict[str, Var]:
    heights = {}
    if wave.has("h_steep"):
        heights["steepness"] = s.reading("h_steep", "fig. 174", at=[wave.tau])
    if wave.has("eta_rel"):
        J_total = s.step("J_total", J + s.reading("eta_rel", "fig. 83", at=[at.tuning]), "", "(130)")
        if J_total <= 0:
            s.refuse(wave, "no_contact", "(130)")
        if wave.has("a_rel"):
            a_rel = s.reading("a_rel", "(131), (132)")
            if wave.has("h_mean"):
                s.step("delta_x", s.step("A_sway", a_rel * wave.h_mean / 2, "m", "(131)") * J_total, "m", "(130)")
            if given.has("delta_limit"):
                height = 2 * given.delta_limit / (a_rel * J_total)
                heights["fender"] = s.step("h_fender", height, "m", "(390)", mark=restored("inverted"))
    keel, bilge = given.has("keel_margin") and wave.has("kappa_zeta"), given.has("bilge_gap")
    if wave.has("kappa_theta", "k_theta") and (keel or bilge):
        kappa, k = s.reading("kappa_theta", "fig. 87"), s.reading("k_theta", "fig. 88", at=at.roll)
        if keel:
            dip = s.reading("kappa_zeta", "fig. 175", at=at.heave) + PI * (given.B / at.length) * kappa * k
            heights["keel"] = s.step("h_keel", 2 * given.keel_margin / (J * dip), "m", "(391)", mark=added("beam_seas"))
        if bilge:
            swing = J * PI * wave.kappa_phi * (given.draught / at.length) * kappa * k
            heights["bilge"] = s.step("h_bilge", given.bilge_gap / swing, "m", "(392)", mark=restored("bilge_lever"))
    if heights:
        least = s.step("h_limit", minimum(heights.values()), "m", "suppl. 11")
        s.decide("governs", next(name for name, height in heights.items() if height <= least), "suppl. 11")
    return heights


def limit_curves(waves: Sequence[Wave], limits: Sequence[dict[str, Var]]) -> Plot:
    rows = sorted(zip(waves, limits, strict=True), key=lambda row: row[0].tau.value)
    plot = Plot(("tau", "s"), ("h_limit", "m"), log="y" if len(rows) > 1 else "")
    lowest = [(wave.tau, min(height.value for height in heights.values())) for wave, heights in rows if heights]
    plot.area(lowest, to="x")
    for name in ("steepness", "fender", "keel", "bilge"):
        if points := [(wave.tau, heights[name]) for wave, heights in rows if name in heights]:
            (plot.curve if len(points) > 1 else plot.dots)(points, f"by_{name}")
    design = [(wave.tau, wave.h_mean) for wave, _ in rows if wave.has("h_mean")]
    return plot.dots(design, "design_waves") if design else plot
