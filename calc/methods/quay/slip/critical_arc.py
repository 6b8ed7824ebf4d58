"""One slip circle worked through the tree, piece by piece and slice by slice."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calc.kit import Expr, Sheet, Var, acos, asin, cos, deg, minimum, restored, sin, sqrt, tan, total
from calc.methods.quay.slip.circles import SLIVER, Circles, cut, through_toe
from calc.methods.quay.slip.cross_section import CrossSection
from calc.methods.quay.slip_inputs import Site


class Circle(NamedTuple):
    x: Var
    y: Var
    R: Var


class Piece(NamedTuple):
    start: Var
    end: Var
    slices: int
    step: Var
    y_ref: Var
    p_ref: Var
    gamma: Var
    phi: Var
    c: Var


class Arc(NamedTuple):
    pieces: Sequence[Piece]
    x_M: Var
    M_drive: Var
    M_hold: Var


def as_arrays(circles: Sequence[Circle]) -> Circles:
    return Circles(*(np.array([circle[n].value for circle in circles]) for n in range(3)))


def anchor_moment(s: Sheet, key: str, site: Site, circle: Circle) -> Var:
    if site.R_a == 0:
        return s.step(key, 0, "tf*m/m", "(27)", because=site.R_a == 0)
    arm = circle.y - site.y_a
    acts = (arm > 0) & (arm < circle.R)
    if acts:
        acts &= site.x_plate > circle.x + sqrt(circle.R**2 - arm**2)
    return s.step(key, site.R_a * arm if acts else 0, "tf*m/m", "(27)", because=acts, mark=restored("anchor_arm"))


def _ends(s: Sheet, ground: CrossSection, circle: Circle) -> tuple[Var, Var]:
    site, (x, y, R) = ground.site, circle
    if through_toe(ground, as_arrays([circle]))[0]:
        s.note("toe_circle")
        first = s.step("alpha_first", asin(minimum(-x / R, 1) if -x > R else -x / R), "deg", "geometry")
    else:
        first = s.step("alpha_first", -acos((y - site.y_bed) / R), "deg", "geometry")
    high = y > site.y_ground
    last = s.step("alpha_last", acos((y - site.y_ground) / R) if high else deg(90), "deg", "geometry", because=high)
    if y < site.y_ground:
        s.note("crack")
    return first, last


def _crossings(ground: CrossSection, circle: Circle) -> list[Expr]:
    """The angles at which the circle meets each boundary; NaN where it does not."""
    x, y, R = circle
    levels = [acos((y - level) / R) for level in ground.y_limits]
    return [asin(-x / R), *(asin((edge - x) / R) for edge in ground.x_limits), *levels, *(-angle for angle in levels)]


def _formula_of(angle: float, candidates: Sequence[Expr]) -> Expr:
    """The first of the formulas that give this angle."""
    real = (candidate for candidate in candidates if candidate.si == candidate.si)
    return min(real, key=lambda candidate: max(abs(candidate.si - angle), SLIVER / 2))


def _pieces(s: Sheet, ground: CrossSection, circle: Circle) -> tuple[list[Piece], Var]:
    found, steep = cut(ground, as_arrays([circle]))
    start, last = _ends(s, ground, circle)
    crossings = _crossings(ground, circle)
    columns = [ground.strata(int(column), int(row)) for column, row in zip(*found.cells, strict=True)]
    friction = [strata[-1].material.phi for strata, loaded in zip(columns, found.loaded, strict=True) if loaded][:1]
    s.note("surcharge_rule", "2.6.6")
    alpha_M = s.step("alpha_M", _formula_of(steep[0], [*friction, start, last, *crossings]), "deg", "2.6.6")
    x_M = s.step("x_M", circle.x + circle.R * sin(alpha_M), "m", "2.6.6")

    s.note("cutting_rule")
    pieces = []
    for n, strata in s.rows("piece_rows", enumerate(columns)):
        end = s.step("alpha_end", _formula_of(found.end[n], [last, alpha_M, *crossings]), "deg", "geometry")
        count = int(found.slices[n])
        step = s.step("d_alpha", (end - start) / s.step("n_slices", count), "deg")
        top, (gamma, phi, c) = strata[-1]
        loads = [upper.material.gamma * (upper.top - lower.top) for upper, lower in pairwise(strata)]
        surcharge = ground.strips[found.cells[0][n]] if found.loaded[n] else None
        y_ref = s.step("y_ref", top, "m")
        p_ref = s.step("p_ref", total([*loads, surcharge] if surcharge else loads, "tf/m2"), "tf/m2", "2.6.6")
        soil = s.step("gamma_arc", gamma, "tf/m3"), s.step("phi_arc", phi, "deg"), s.step("c_arc", c, "tf/m2")
        pieces.append(Piece(start, end, count, step, y_ref, p_ref, *soil))
        start = end
    return pieces, x_M


def work_arc(s: Sheet, ground: CrossSection, circle: Circle) -> Arc:
    pieces, x_M = _pieces(s, ground, circle)
    _, y, R = circle
    along: list[list[Var]] = [[] for _ in pieces]
    normal: list[list[Var]] = [[] for _ in pieces]
    alpha = pieces[0].start
    for n, place in s.rows(
        "slice_rows", ((n, place) for n, piece in enumerate(pieces) for place in range(piece.slices))
    ):
        piece = pieces[n]
        alpha = s.step("alpha", alpha + piece.step if place else piece.start + piece.step / 2, "deg", "geometry")
        width = s.step("b_slice", 2 * R * sin(piece.step / 2) * cos(alpha), "m", "geometry")
        height = s.step("h_slice", piece.y_ref - y + R * cos(alpha), "m", "geometry")
        weight = s.step("q_slice", (piece.p_ref + piece.gamma * height) * width, "tf/m", "(23)")
        along[n].append(s.step("T_slice", weight * sin(alpha), "tf/m", "(23)"))
        normal[n].append(s.step("N_slice", weight * cos(alpha), "tf/m", "(23)"))

    driving, holding = [], []
    for n, piece in s.rows("sum_rows", enumerate(pieces)):
        driving.append(s.step("T_piece", total(along[n]), "tf/m", "(23)"))
        N = s.step("N_piece", total(normal[n]), "tf/m", "(23)")
        length = s.step("l_piece", R * (piece.end.at("rad") - piece.start.at("rad")), "m", "geometry")
        holding.append(s.step("S_piece", N * tan(piece.phi) + piece.c * length, "tf/m", "(23)"))
    M_drive = s.step("M_drive", R * total(driving), "tf*m/m", "(23)")
    return Arc(pieces, x_M, M_drive, s.step("M_hold", R * total(holding), "tf*m/m", "(23)"))
