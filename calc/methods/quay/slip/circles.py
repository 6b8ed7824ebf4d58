"""The ordinary method of slices for many circles at once. A point of an arc is (x + R·sin α, y − R·cos α)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.methods.quay.slip.cross_section import Cells, CrossSection, Floats

SLACK = 1e-3  # m: how far outside a circle a point may lie and still count as on it
SLIVER = 1e-9  # rad: a shorter piece is dropped, or the corner of a block would decide where the surcharge starts
WIDEST_SLICE = math.radians(1)
_BATCH = 100_000  # slices; the arrays of a batch stay in the processor's cache


class Circles(NamedTuple):
    x: Floats
    y: Floats
    R: Floats

    def pick(self, chosen: NDArray[np.intp] | NDArray[np.bool_] | list[int]) -> Circles:
        return Circles(self.x[chosen], self.y[chosen], self.R[chosen])


class Pieces(NamedTuple):
    """Lengths of arc that lie in one cell each, flattened over the circles."""

    circle: NDArray[np.intp]
    start: Floats
    end: Floats
    cells: Cells
    loaded: NDArray[np.bool_]
    slices: NDArray[np.intp]


class Moments(NamedTuple):
    """NaN for a circle that is not admissible."""

    drive: Floats
    hold: Floats
    k: Floats


def effort(ground: CrossSection) -> int:
    """The most slices that one circle can have."""
    return 180 + len(ground.x_cuts) + 2 * len(ground.y_cuts)


def enclose_the_quay(ground: CrossSection, circles: Circles) -> NDArray[np.bool_]:
    x, y, R = circles
    drop = y - ground.site.y_bed.value
    inside: NDArray[np.bool_] = (drop > 0) & (drop < R) & (np.hypot(x, drop) <= R + SLACK)
    for corner_x, corner_y in ground.rigid_corners:
        inside &= np.hypot(corner_x - x, np.maximum(y - corner_y, 0)) <= R + SLACK
    return inside


def through_toe(ground: CrossSection, circles: Circles) -> NDArray[np.bool_]:
    x, y, R = circles
    on_arc: NDArray[np.bool_] = np.abs(np.hypot(x, y - ground.site.y_bed.value) - R) <= SLACK
    return (x < 0) & on_arc


def _cells_at(ground: CrossSection, x: Floats, y: Floats, R: Floats, alpha: Floats) -> Cells:
    return ground.cells(x + R * np.sin(alpha), y - R * np.cos(alpha))


def cut(ground: CrossSection, circles: Circles) -> tuple[Pieces, Floats]:
    """The pieces of each arc, and the angle α_M from which the surcharge counts."""
    x, y, R = (values[:, None] for values in circles)
    at_bed = -np.arccos((y - ground.site.y_bed.value) / R)
    first = np.where(through_toe(ground, circles)[:, None], np.arcsin(np.clip(-x / R, -1, 1)), at_bed)
    last = np.maximum(np.arccos(np.maximum(y - ground.site.y_ground.value, 0) / R), first)
    across = np.arcsin(np.clip((ground.x_cuts - x) / R, -1, 1))
    depth = (y - ground.y_cuts) / R
    level = np.where(depth < 1, np.arccos(np.clip(depth, 0, 1)), math.pi)
    cuts = np.sort(np.clip(np.hstack([first, last, across, level, -level]), first, last))

    start, end = cuts[:, :-1], cuts[:, 1:]
    phi = ground.phi[_cells_at(ground, x, y, R, (start + end) / 2)]
    steep = (end - start >= SLIVER) & (end > phi)
    alpha_M = np.where(steep, np.maximum(start, phi), last).min(axis=1)

    cuts = np.sort(np.hstack([cuts, alpha_M[:, None]]))
    circle, place = np.nonzero(np.diff(cuts) >= SLIVER)
    start, end = cuts[circle, place], cuts[circle, place + 1]
    middle = (start + end) / 2
    cells = _cells_at(ground, *circles.pick(circle), middle)
    slices = np.maximum(np.ceil((end - start) / WIDEST_SLICE - 1e-9), 1).astype(np.intp)
    return Pieces(circle, start, end, cells, middle > alpha_M[circle], slices), alpha_M


def _sums(ground: CrossSection, circles: Circles) -> tuple[Floats, Floats]:
    pieces, _ = cut(ground, circles)
    (column, row), count = pieces.cells, pieces.slices
    _, y, R = circles.pick(pieces.circle)
    step, gamma = (pieces.end - pieces.start) / count, ground.gamma[column, row]
    # Within a piece the pressure on the arc is p_centre + γ·R·cos α, and a slice is chord·cos α wide.
    p_centre = ground.weight_above[column, row] + gamma * (ground.tops[row] - y)
    p_centre += ground.surcharge[column] * pieces.loaded
    chord = 2 * R * np.sin(step / 2)

    firsts = np.cumsum(count) - count
    within = np.arange(count.sum()) - np.repeat(firsts, count)
    alpha = np.repeat(pieces.start, count) + (within + 0.5) * np.repeat(step, count)
    cosine = np.cos(alpha)
    weight = (np.repeat(p_centre * chord, count) + np.repeat(gamma * R * chord, count) * cosine) * cosine
    along, normal = np.add.reduceat(weight * np.sin(alpha), firsts), np.add.reduceat(weight * cosine, firsts)
    strength = normal * ground.tan_phi[column, row] + ground.c[column, row] * R * (pieces.end - pieces.start)
    size = len(circles.R)
    return circles.R * np.bincount(pieces.circle, along, size), circles.R * np.bincount(pieces.circle, strength, size)


def _anchor_moments(ground: CrossSection, circles: Circles) -> Floats:
    site = ground.site
    if site.R_a == 0:
        return np.zeros_like(circles.R)
    x, y, R = circles
    arm = y - site.y_a.value
    beyond = site.x_plate.value > x + np.sqrt(np.maximum(R**2 - arm**2, 0))
    return np.where((arm > 0) & (arm < R) & beyond, site.R_a.value * arm, 0)


def moments(ground: CrossSection, circles: Circles) -> Moments:
    drive, hold = np.full((2, len(circles.R)), np.nan)
    admissible = np.flatnonzero(enclose_the_quay(ground, circles))
    size = max(_BATCH // effort(ground), 1)
    for first in range(0, len(admissible), size):
        batch = admissible[first : first + size]
        drive[batch], hold[batch] = _sums(ground, circles.pick(batch))
    drive[~(drive > 0)] = np.nan
    return Moments(drive, hold, (hold + _anchor_moments(ground, circles)) / drive)
