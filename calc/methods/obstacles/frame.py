"""The wave load on an open structure of round bars (3.14-3.16)."""

from functools import cache
from typing import Any

from calc.kit import Plot, Sheet, Var, method, total
from calc.methods.obstacles.figures import frame_in_wave
from calc.methods.obstacles.frame_bars import Bar, Inputs, geometry, scales_of
from calc.methods.obstacles.sections import TABLES
from calc.methods.obstacles.stokes import Stokes, grid, search
from calc.methods.obstacles.unbroken import PARTS, Wave
from calc.methods.sources import P_58_76


@method("obstacles.frame", P_58_76, "3.14-3.16", results=("Q_x", "P_z", "M_0", "Q_x_dyn", "M_0_dyn"))
def frame(s: Sheet, given: Inputs) -> None:
    wave = Wave(s, given)
    wave.require_unbroken(s)
    if (stokes := wave.stokes) is None:
        s.refuse("h", "theory_needed")
    if given.has("tau_c"):
        s.require(given.tau_c / given.tau <= 0.3, "tau_c", "flexible", "3.16")

    s.section("bars_section")
    shapes = {member: geometry(s, given, member) for member in s.rows("bar_rows", given.members)}
    bars = [Bar(member, {}) for member in given.members]
    for axis in "xz":
        for member in s.rows(f"{axis}_scale_rows", given.members):
            bars[member.number - 1].scales.update(scales_of(s, given, wave, member, axis, shapes[member]))

    s.section("load_section")
    xs = grid(-0.5, 0.495, 0.005)

    @cache
    def forces() -> Any:
        return sum(bar.forces(stokes, xs) for bar in bars)

    x = (
        s.step("x_m", given.x_rel)
        if given.has("x_rel")
        else search(s, "x_m", xs, forces(), "3.14", [stokes.D, stokes.kappa])
    )
    s.note("sample")
    for part in PARTS:
        s.step(f"T_{part}", stokes.load(part, x, stokes.D), "", "theory", mark=wave.marks)
    (Q_x, M_x), (P_z, M_z) = (resultants(s, given, stokes, bars, x, axis) for axis in "xz")
    M_0 = s.step("M_0", M_x + M_z, "tf*m", "example 17")
    y_Q = s.step("y_Q", M_x / Q_x, "m", "statics") if Q_x.value else None
    s.figure("frame_figure", lambda: frame_in_wave(given, stokes, x, Q_x, P_z, y_Q))
    plot = Plot(("x_rel", ""), ("Q_x", "tf"))
    s.figure("position_figure", lambda: plot.curve(zip(xs, forces(), strict=True)).point((x, Q_x), Q_x, "above"))
    if not given.has("tau_c"):
        s.warn("static_only", "3.16")
        return
    k_d = s.lookup("k_d", TABLES["k_d"], given.tau_c / given.tau)
    for key, load in (("Q_x", Q_x), ("P_z", P_z), ("M_0", M_0)):
        s.step(f"{key}_dyn", k_d * load, load.shown_unit, "3.16")


def resultants(s: Sheet, given: Inputs, stokes: Stokes, bars: list[Bar], x_m: Var, axis: str) -> tuple[Var, Var]:
    """The sum of the loads along one axis, and its moment."""
    import numpy as np

    force_key, moment_key = ("Q_member", "Mx_member") if axis == "x" else ("P_member", "Mz_member")
    forces: list[Var] = []
    moments: list[Var] = []
    for bar in s.rows(f"{axis}_load_rows", bars):
        x, z, weights = bar.points(stokes, np.array([x_m.value]))
        arm = given.depth.value - z if axis == "x" else x - given.x_ref.value
        member, pulls, turns = bar.member, [], []
        ends = [x_m, member.x1, member.z1, member.x2, member.z2]
        for part in (part for part in bar.scales if part[0] == axis):
            load = stokes.loads(part, x_m.value + x / given.lam.value, stokes.sigmas(z)) * weights
            pulls.append(bar.scales[part] * s.found(f"mean_{part}", load.sum(), "", "", "bar_mean", at=ends))
            turns.append(
                bar.scales[part] * s.found(f"arm_{part}", (load * arm).sum(), "m", "", f"{axis}_arm_mean", at=ends)
            )
        for key, terms, unit, found in ((force_key, pulls, "tf", forces), (moment_key, turns, "tf*m", moments)):
            found.append(
                s.step(
                    key,
                    0 if not terms else terms[0] + terms[1] if axis == "x" else -(terms[0] + terms[1]),
                    unit,
                    "3.15",
                )
            )
    return s.step("Q_x" if axis == "x" else "P_z", total(forces), "tf", "3.14"), s.step(
        f"M_{axis}", total(moments), "tf*m", "statics"
    )
