"""The ground for slip circles: layers, blocks and surcharge, as a grid of uniform cells."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.kit import Var
from calc.methods.quay.slip_inputs import Site

Floats = NDArray[np.float64]
Cells = tuple[NDArray[np.intp], NDArray[np.intp]]


class Material(NamedTuple):
    gamma: Var
    phi: Var
    c: Var


class Stratum(NamedTuple):
    top: Var
    material: Material


class CrossSection:
    """Columns run landward and rows downward; the outer ones are endless. Arrays are in SI."""

    def __init__(self, site: Site) -> None:
        self.site = site
        blocks = site.blocks
        self.x_limits = [strip.x_end for strip in site.surcharge] + [x for b in blocks for x in (b.x_left, b.x_right)]
        self.y_limits = [layer.y_bottom for layer in site.layers] + [site.y_water]
        self.y_limits += [y for block in blocks for y in (block.y_bottom, block.y_top)]
        self.x_cuts = np.unique([0, *(x.value for x in self.x_limits)])
        self.y_cuts = np.unique([y.value for y in self.y_limits])
        named = {y.value: y for y in (*self.y_limits, site.y_bed, site.y_ground) if y.value <= site.y_ground.value}
        self.levels = [named[y] for y in sorted(named, reverse=True)]
        self.tops = np.array([y.value for y in self.levels])
        self.rigid_corners = [(x.value, b.y_bottom.value) for b in blocks if b.rigid for x in (b.x_left, b.x_right)]

        xs = np.array([self.x_cuts[0] - 1, *(sum(pair) / 2 for pair in pairwise(self.x_cuts)), self.x_cuts[-1] + 1])
        ys = np.array([*(sum(pair) / 2 for pair in pairwise(self.tops)), self.tops[-1] - 1])
        self.materials, self.kind = _materials(site, xs, ys)
        self.solid = (xs > 0)[:, None] | (ys < site.y_bed.value)[None, :]
        gamma, phi, c = (np.array([item[n].value for item in self.materials])[self.kind] for n in range(3))
        self.gamma, self.phi, self.tan_phi, self.c = gamma * self.solid, phi, np.tan(phi), c
        self.weight_above = np.zeros_like(gamma)
        self.weight_above[:, 1:] = np.cumsum(self.gamma[:, :-1] * -np.diff(self.tops), axis=1)
        self.strips = [next((s.q for s in site.surcharge if 0 < x < s.x_end.value), None) for x in xs]
        self.surcharge = np.array([q.value if q else 0 for q in self.strips])

    def cells(self, x: Floats, y: Floats) -> Cells:
        return np.searchsorted(self.x_cuts, x), np.maximum(np.searchsorted(-self.tops, -y) - 1, 0)

    def strata(self, column: int, row: int) -> Sequence[Stratum]:
        """From the surface down to the stratum that holds this cell."""
        kinds, solid = self.kind[column], self.solid[column]
        first = int(solid.argmax())
        changes = [n for n in range(first, max(row, first) + 1) if n == first or kinds[n] != kinds[n - 1]]
        return [Stratum(self.levels[n], self.materials[kinds[n]]) for n in changes]


def _materials(site: Site, xs: Floats, ys: Floats) -> tuple[list[Material], NDArray[np.intp]]:
    """Every material, and the index of the one in each cell."""
    materials = [
        Material(gamma, layer.phi, layer.c) for layer in site.layers for gamma in (layer.gamma, layer.gamma_sub)
    ]
    layer_of = np.searchsorted([-layer.y_bottom.value for layer in site.layers[:-1]], -ys)
    kind = np.tile(2 * layer_of + (ys < site.y_water.value), (len(xs), 1))
    for block in site.blocks:
        across = (xs > block.x_left.value) & (xs < block.x_right.value)
        kind[np.ix_(across, (ys > block.y_bottom.value) & (ys < block.y_top.value))] = len(materials)
        materials.append(Material(block.gamma, block.phi, block.c))
    return materials, kind
