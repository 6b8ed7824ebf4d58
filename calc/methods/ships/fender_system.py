"""The fenders, the structure and the hull as springs in series, and the load that stops the ship (clause 5.9)."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from calc.kit import Expr, Q, Sheet, Var, added, fitted, lift, maximum, sqrt
from calc.methods.ships.berthing_inputs import CATALOGUE, Berthing

# Table 66: the number of fenders at work, for ships up to 50, 100, 150 and 200 m long. The row for 2D400 is illegible.
CLOSE_FENDERS = {"D300": (1, 2, 3), "D400": (1, 2, 3, 3), "2D400": ()}
LENGTH_TOLERANCE = Q(5, "mm")


class CurvePoint(NamedTuple):
    """One fender's reaction, deflection and energy, and the energy U of the whole system."""

    H: Expr
    delta: Expr
    E: Expr
    U: Expr


ORIGIN = CurvePoint(lift(0), lift(0), lift(0), lift(0))


@dataclass
class System:
    n: Var
    n_along: Var | None
    k_sys: Var | None
    curve: list[CurvePoint] = field(default_factory=list)
    H_rated: Var | None = None
    E_cap: Var | None = None

    def energy(self, H: Expr, E: Expr) -> Expr:
        return self.n * E if self.k_sys is None else self.n * E + (self.n * H) ** 2 / (2 * self.k_sys)


class Load(NamedTuple):
    H_x: Var
    H_fender: Var
    stop: CurvePoint | None


def fender_system(s: Sheet, given: Berthing) -> System:
    s.section("system_section")
    n = s.override("n_fenders", "5.9") or working_fenders(s, given)
    if n_along := s.override("n_along"):
        s.require(n_along <= n, "n_along", "too_many_along")
    springs = [getattr(given, key) for key in ("k_berth", "k_hull") if given.has(key)]
    k_sys = None
    if springs:
        in_series = 1 / (1 / springs[0] + 1 / springs[1]) if len(springs) == 2 else springs[0]
        k_sys = s.step("k_sys", in_series, "tf/m", "5.9")
    system = System(n, n_along, k_sys)
    if given.has("curve"):
        system.curve = characteristic(s, given, system)
        s.step("E_rated", system.curve[-1].E, "tf*m", "suppl. 12")
        system.H_rated = s.step("H_rated", maximum(point.H for point in system.curve), "tf", "suppl. 12")
        system.E_cap = s.step("E_cap", maximum(point.U for point in system.curve), "tf*m", "(140)")
        return system
    E_rated = given.E_rated if given.has("E_rated") else rating(s, given, "E", "tf*m")
    system.H_rated = given.H_rated if given.has("H_rated") else rating(s, given, "H", "tf")
    if E_rated is not None:
        held = n * E_rated if system.H_rated is None else system.energy(system.H_rated, E_rated)
        system.E_cap = s.step("E_cap", held, "tf*m", "(140)")
    if "deflection" in CATALOGUE.get(given.fender, {}):
        s.step("delta_rated", CATALOGUE[given.fender]["deflection"], "mm", "table 138", because=given.fender)
    return system


def working_fenders(s: Sheet, given: Berthing) -> Var:
    if given.fender not in CLOSE_FENDERS or not given.has("spacing"):
        return s.step("n_fenders", 1, "", "5.9")
    close = given.spacing <= Q(3, "m")
    if not close:
        return s.step("n_fenders", 1, "", "5.9", because=close)
    for column, count in enumerate(CLOSE_FENDERS[given.fender], 1):
        if fits := given.L_ship <= Q(50 * column, "m"):
            return s.step("n_fenders", count, "", "table 66", because=[given.fender, close, fits])
    s.refuse("n_fenders", "no_fender_count", "table 66")


def rating(s: Sheet, given: Berthing, letter: str, unit: str) -> Var | None:
    listed = CATALOGUE.get(given.fender, {}).get("ratings", []) if given.has("fender_length") else []
    for entry in listed:
        if letter in entry and abs(given.fender_length - Q(entry["length"], "m")) <= LENGTH_TOLERANCE:
            doubtful = letter == "H" and (given.fender, entry["length"]) in (("V600H", 2.5), ("V800H", 3.5))
            mark = added("doubtful_rating") if doubtful else None
            return s.step(f"{letter}_rated", entry[letter], unit, "suppl. 12", because=given.fender, mark=mark)
    return None


def characteristic(s: Sheet, given: Berthing, system: System) -> list[CurvePoint]:
    rows = given.curve
    column, other = ("delta", "E") if rows[0].has("delta") else ("E", "delta")
    for row in rows:
        if not row.has(column) or row.has(other):
            s.refuse(row, "one_column")
    for before, row in pairwise(rows):
        if getattr(row, column) <= getattr(before, column):
            s.refuse(row, "not_rising")
    points: list[CurvePoint] = []
    for row in s.rows("curve_rows", rows):
        H, last = row.H, points[-1] if points else None
        if column == "delta":
            delta = row.delta
            area = last.E + (last.H + H) * (delta - last.delta) / 2 if last else H * delta / 2
            E = s.step("E", area, "tf*m", "5.9")
        else:
            E = row.E
            delta = s.step("delta", last.delta + 2 * (E - last.E) / (last.H + H) if last else 2 * E / H, "m", "5.9")
        points.append(CurvePoint(H, delta, E, s.step("U", system.energy(H, E), "tf*m", "(138), (140)")))
    return points


def berthing_load(s: Sheet, given: Berthing, system: System, E_unit: Var) -> Load | None:
    s.section("load_section")
    n, k_sys, stop = system.n, system.k_sys, None
    pressing: Expr
    if H_x := s.override("H_x", "5.9"):
        pressing = H_x
    else:
        segment = next((j for j, point in enumerate(system.curve) if point.U >= E_unit), None)
        if segment is None:
            s.note("overrun" if system.curve else "no_load", "5.9")
            return None
        stop = stopping_point(s, system, segment, E_unit)
        pressing = n * stop.H
        H_x = s.step("H_x", n * maximum(stop.H, *(point.H for point in system.curve[:segment])), "tf", "5.9")
    H_fender = s.step("H_fender", H_x / n, "tf", "5.9")
    s.step("delta_s", pressing / k_sys if k_sys else 0, "m", "(142)")
    E_2 = s.step("E_2", pressing**2 / (2 * k_sys) if k_sys else 0, "tf*m", "5.9, (138)")
    if stop is None and k_sys:
        s.require(E_2 < E_unit, "H_x", "reading_too_high", "(140)")
    E_1 = s.step("E_1", E_unit - E_2, "tf*m", "(140)")
    small = E_1 >= 10 * E_2
    s.decide("structure_energy", "negligible" if small else "significant", "5.9", because=small)
    f = s.override("f", "5.9") or s.step("f", 0.4 if given.face == "timber" else 0.5, "", "5.9", because=given.face)
    s.step("H_y", f * H_x, "tf", "5.9, (139)")
    if n > 1:
        s.note("equal_shares", "5.9")
    return Load(H_x, H_fender, stop)


def stopping_point(s: Sheet, system: System, segment: int, E_unit: Var) -> CurvePoint:
    """Within a segment the energy is linear in H², so the root has a closed form."""
    a, b = system.curve[segment - 1] if segment else ORIGIN, system.curve[segment]
    within = (E_unit > a.U) & (E_unit <= b.U) if segment else E_unit <= b.U
    ratio = (E_unit - a.U) / (b.U - a.U) if segment else E_unit / b.U
    part = s.step("s_part", ratio, "", "fig. 93", because=within, mark=fitted("curve_solution"))
    H = s.step("H_stop", sqrt(a.H**2 + part * (b.H**2 - a.H**2)) if segment else b.H * sqrt(part), "tf", "5.9")
    travel = a.delta + 2 * part * (b.E - a.E) / (a.H + H) if segment else 2 * part * b.E / H
    delta = s.step("delta_f", travel, "m", "5.9")
    E = s.step("E_stop", a.E + (a.H + H) * (delta - a.delta) / 2 if segment else H * delta / 2, "tf*m", "5.9")
    s.balance(delta, system.energy(H, E) == E_unit, "(140)")
    whole = s.step("delta_x", delta + system.n * H / system.k_sys if system.k_sys else delta, "m", "(141)")
    return CurvePoint(H, whole, E, E_unit)
