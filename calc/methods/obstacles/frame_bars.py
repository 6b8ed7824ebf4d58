"""The bars of an open structure: their equivalent sections, and the wave's mean pull along each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from calc.kit import Choice, Given, Number, Rows, Sheet, Var, added, deg, fitted, lift, maximum, restored, sqrt, tan
from calc.methods.obstacles.sections import SURFACES, TABLES, size_factor, with_surface
from calc.methods.obstacles.stokes import Stokes
from calc.methods.obstacles.unbroken import Wave, WaveInputs

if TYPE_CHECKING:
    from numpy.typing import NDArray

CELLS = 48  # along a bar, each with two Gauss points


class Member(Given):
    x1 = Number("m", signed=True)
    y1 = Number("m", signed=True)
    z1 = Number("m", signed=True)
    x2 = Number("m", signed=True)
    y2 = Number("m", signed=True)
    z2 = Number("m", signed=True)
    d = Number("m")
    count = Number(default=1, ge=1, whole=True)
    l_front = Number("m", need="optional")
    l_ray = Number("m", need="optional")
    d_near = Number("m", default=lambda member: member.d)
    beta_c0 = Number(need="reading")
    beta_c0_z = Number(need="reading")
    surface = Choice(*SURFACES, need="optional")


def _furthest(given: Inputs) -> Var:
    return max((x for member in given.members for x in (member.x1, member.x2)), key=lambda x: x.value)


class Inputs(WaveInputs):
    members = Rows(Member, column_keys=True)
    surface = Choice(*SURFACES, default="plain")
    x_rel = Number(signed=True, need="optional")
    x_ref = Number("m", signed=True, default=_furthest)
    tau_c = Number("s", need="optional")
    tau = Number("s", need="sometimes")


@dataclass(frozen=True)
class Bar:
    member: Member
    scales: dict[str, Var]  # the load of each part that acts, at a chart value of 1

    def points(self, stokes: Stokes, positions: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
        """x, z and the weights of a quadrature over the wet length; a row for each position of the wave."""
        import numpy as np

        member, lam = self.member, stokes.lam.value

        def place(u: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
            return member.x1.value + u * (member.x2 - member.x1).value, member.z1.value + u * (
                member.z2 - member.z1
            ).value

        edges = np.linspace(0, 1, CELLS + 1)
        x, z = place(edges)
        cover = z - stokes.surface(positions[:, None] + x / lam)
        near, far = cover[:, :-1], cover[:, 1:]
        crossing = edges[:-1] + np.clip(near / np.where(near == far, 1, near - far), 0, 1) / CELLS
        start, end = np.where(near >= 0, edges[:-1], crossing), np.where(far >= 0, edges[1:], crossing)
        gauss = np.hstack([(start + end + side * (end - start) / np.sqrt(3)) / 2 for side in (-1, 1)])
        return *place(gauss), np.hstack([(end - start) / 2] * 2)

    def forces(self, stokes: Stokes, positions: NDArray[Any]) -> NDArray[Any]:
        """The horizontal load at each position."""
        x, z, weights = self.points(stokes, positions)
        along, sigma = positions[:, None] + x / stokes.lam.value, stokes.sigmas(z)
        loads = sum(
            scale.value * stokes.loads(part, along, sigma) for part, scale in self.scales.items() if part[0] == "x"
        )
        summed: NDArray[Any] = (loads * weights).sum(axis=1)
        return summed


def geometry(s: Sheet, given: Inputs, member: Member) -> tuple[dict[str, Var], Var, Var]:
    """The bar's projections, its factor of closeness and its factor of size."""
    if member.d > 0.1 * given.lam:
        s.refuse(member.d, "too_wide", "3.14")
    spans = {
        axis: s.step(f"d{axis}", abs(getattr(member, f"{axis}2") - getattr(member, f"{axis}1")), "m") for axis in "xyz"
    }
    if all(span == 0 for span in spans.values()) or maximum(member.z1, member.z2) > given.depth:
        s.refuse(member, "bad_bar")
    factors = []
    for way in (way for way in ("front", "ray") if member.has(f"l_{way}")):
        spacing, size = getattr(member, f"l_{way}"), member.d_near / given.lam
        if spacing < 1.25 * member.d_near:
            s.refuse(spacing, "too_close", "table 40(14)")
        held = (spacing < 3 * member.d_near) & (size < 0.05)
        factors.append(
            s.lookup(
                f"C_{way}",
                TABLES["closeness"][way],
                spacing / member.d_near,
                size,
                mark=added("held_column") if held else None,
            )
        )
    C_close = s.step(
        "C_close", factors[0] * factors[1] if len(factors) > 1 else next(iter(factors), lift(1)), "", "3.14"
    )
    return spans, C_close, size_factor(s, member.d / given.lam)


def scales_of(
    s: Sheet, given: Inputs, wave: Wave, member: Member, axis: str, shape: tuple[dict[str, Var], Var, Var]
) -> dict[str, Var]:
    """The equivalent section for the load along `axis`, and the two scales of that load; none if it is nil."""
    spans, C_close, k_v = shape
    p, (n, t) = spans[axis], sorted((span for name, span in spans.items() if name != axis), key=lambda span: span.value)
    if t == 0 or (axis == "z" and sqrt(n**2 + t**2) < p * tan(deg(25))):
        return {}
    suffix, skew = "" if axis == "x" else "_z", restored("skew") if p > 0 and n > 0 else None
    along = s.step(f"S_a{suffix}", member.d * sqrt(p**2 + t**2) / t, "m", "3.15", mark=skew)
    across = s.step(f"S_b{suffix}", member.d * sqrt(n**2 + t**2) / t, "m", "3.15")
    r = s.step(f"r{suffix}", along / across)
    beta_i = s.step(f"beta_i{suffix}", (1 + r) / 2, "", "fig. 32", mark=None if r == 1 else fitted("potential_flow"))
    if member.has(f"beta_c0{suffix}"):
        beta = s.reading(f"beta_c0{suffix}", "fig. 32", at=[r], row=member)
    else:
        mark = added("held_drag") if r > 1.42 else None if r == 1 else fitted("three_readings")
        beta = s.lookup(f"beta_c0{suffix}", TABLES["round_drag"], r, mark=mark)
    beta_c = s.step(f"beta_c{suffix}", with_surface(beta, member.surface if member.has("surface") else given.surface))
    units = zip("ic", wave.unit_loads(across, k_v, beta_i, beta_c), strict=True)
    return {
        axis + part: s.step(f"K_{axis}{part}", member.count * C_close * t * unit, "tf", "(58)-(63)")
        for part, unit in units
    }
