"""The trials: the engineer's own circles, and those about each centre of a grid (2.6.5)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.kit import Expr, Sheet, Var, added, floor, minimum, sqrt
from calc.methods.quay.slip.circles import Circles, effort, moments
from calc.methods.quay.slip.critical_arc import Circle, anchor_moment, as_arrays
from calc.methods.quay.slip.cross_section import CrossSection, Floats
from calc.methods.quay.slip_inputs import Layer, Site

MAX_CIRCLES = 300_000
MAX_SLICES = 100_000_000


class Trial(NamedTuple):
    circle: Circle
    k: Var


class Survey(NamedTuple):
    """The factor of each circle, by row of centres, centre and kind of circle; infinite where it is not admissible."""

    xs: Floats
    ys: Floats
    k: Floats


def given_circles(s: Sheet, ground: CrossSection) -> list[Trial]:
    trials = []
    for row in s.rows("given_rows", ground.site.circles):
        R = s.step("R_0", sqrt((row.x_p - row.x_c) ** 2 + (row.y_p - row.y_c) ** 2), "m", "app. 3")
        circle = Circle(row.x_c, row.y_c, R)
        drive, hold, k = moments(ground, as_arrays([circle]))
        if np.isnan(k[0]):
            s.refuse(row, "not_admissible", "2.6.5")
        M_drive = s.found("M_drive_0", drive[0], "tf*m/m", "(23)", "summed_alike", at=circle)
        M_hold: Expr = s.found("M_hold_0", hold[0], "tf*m/m", "(23)", "summed_alike", at=circle)
        if ground.site.R_a != 0:
            M_hold += anchor_moment(s, "M_anchor_0", ground.site, circle)
        trials.append(Trial(circle, s.step("k_circle", M_hold / M_drive, "", "(23)")))
    return trials


def _touched_layers(site: Site) -> list[Layer]:
    return [layer for layer in site.layers[:-1] if layer.y_bottom < site.y_bed]


def survey(s: Sheet, ground: CrossSection) -> Survey:
    site = ground.site
    s.require(site.xc_max >= site.xc_min, "xc_max", "grid_inside_out")
    s.require(site.yc_max >= site.yc_min, "yc_max", "grid_inside_out")
    step, layers = site.grid_step, _touched_layers(site)
    across, up = (floor(span / step).value + 1 for span in (site.xc_max - site.xc_min, site.yc_max - site.yc_min))
    count, limit = across * up * (len(site.points) + len(layers)), min(MAX_CIRCLES, MAX_SLICES // effort(ground))
    if count > limit:
        s.refuse("grid_step", "grid_too_fine", count=count, limit=limit)
    xs, ys = site.xc_min.value + step.value * np.arange(across), site.yc_min.value + step.value * np.arange(up)
    x, y = np.meshgrid(xs, ys)
    radii = [np.hypot(point.x.value - x, point.y.value - y) for point in site.points]
    R = np.stack([*radii, *(y - layer.y_bottom.value for layer in layers)], axis=-1)
    k = moments(ground, Circles(x.repeat(R.shape[-1]), y.repeat(R.shape[-1]), R.ravel())).k
    return Survey(xs, ys, np.where(np.isnan(k), np.inf, k).reshape(R.shape))


def critical_circle(s: Sheet, site: Site, trials: list[Trial], grid: Survey | None) -> Circle:
    worst = min(trials, key=lambda trial: trial.k.value, default=None)
    if grid is not None:
        s.note("grid_rule", "2.6.5", tried=grid.k.size, admissible=int(np.isfinite(grid.k).sum()))
        if grid.k.min() < (worst.k.value if worst else np.inf):
            return _worst_of_grid(s, site, grid)
    if worst is None:
        s.refuse("points", "no_trial", "2.6.5")
    s.note("given_is_worst" if grid is None else "given_beats_grid", "2.6.5")
    least = worst.k == minimum(trial.k for trial in trials) if len(trials) > 1 else None
    x, y, R = worst.circle
    return Circle(s.step("x_crit", x, "m", because=least), s.step("y_crit", y, "m"), s.step("R_crit", R, "m"))


def _worst_of_grid(s: Sheet, site: Site, grid: Survey) -> Circle:
    row, column, kind = (int(n) for n in np.unravel_index(grid.k.argmin(), grid.k.shape))
    across, up = [site.xc_min, site.xc_max, site.grid_step], [site.yc_min, site.yc_max, site.grid_step]
    x = s.found("x_crit", grid.xs[column], "m", "2.6.5", "least_of_grid", at=across, mark=added("our_search"))
    y = s.found("y_crit", grid.ys[row], "m", "2.6.5", "least_of_grid", at=up)
    if column in (0, len(grid.xs) - 1) or row in (0, len(grid.ys) - 1):
        s.warn("edge_of_grid", "2.6.5")
    if kind < len(site.points):
        point = site.points[kind]
        return Circle(x, y, s.step("R_crit", sqrt((point.x - x) ** 2 + (point.y - y) ** 2), "m", "2.6.5"))
    return Circle(x, y, s.step("R_crit", y - _touched_layers(site)[kind - len(site.points)].y_bottom, "m", "2.6.5"))
