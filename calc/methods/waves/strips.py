"""Loads on a strip of a wall, such as a gate, which peak at another time than those on the whole wall."""

from collections.abc import Callable

from calc.kit import Expr, Given, Number, Q, Sheet, integral, lift, maximum, restored, total, vectorised
from calc.methods.waves.standing import Reduced, Standing, StandingInputs, Theory

SHALLOW = restored("formula_6")


class Strip(Given):
    z_top = Number("m", signed=True)
    z_bottom = Number("m", signed=True)


def peak_pressure(wave: Standing, z: Expr) -> Expr:
    """At the highest surface; above the still level it falls linearly to nothing."""
    if z >= 0:
        return wave.theory.extreme(z, 1)
    return wave.theory.extreme(Q(0, "m"), 1) * maximum(0, 1 - z / wave.eta_max)


def force_between(top: Expr, bottom: Expr, eta: Expr, pressure: Callable[[Expr], Expr]) -> Expr:
    terms = []
    upper, lower = (top if top > eta else eta), (bottom if bottom < 0 else lift(0))
    if upper < lower:
        terms.append(pressure(Q(0, "m")) * (lower - upper) * (1 - (upper + lower) / (2 * eta)))
    if bottom > 0:
        terms.append(integral("z", pressure, top if top > 0 else Q(0, "m"), bottom))
    return terms[0] + terms[1] if len(terms) > 1 else total(terms, "tf/m")


def worst_phase(theory: Theory, top: float, bottom: float) -> float:
    import numpy as np

    c = np.linspace(0, 1, 101)
    pressure = vectorised(lambda z, c: theory.pressure(z, c, 2 * c**2 - 1), "m", "")
    eta = vectorised(theory.surface, "")(c)
    upper, lower = np.maximum(top, eta), min(bottom, 0)
    above = pressure(0, c) * np.maximum(0, lower - upper) * (1 - (upper + lower) / (2 * np.minimum(eta, -1e-12)))
    z = np.linspace(max(top, 0), max(bottom, 0), 401)[:, None]
    return float(c[np.argmax(above + np.trapezoid(pressure(z, c), z, axis=0))])


def strip_load(s: Sheet, given: StandingInputs, strip: Strip, wave: Standing, reduced: Reduced) -> None:
    theory, bottom, clause = wave.theory, strip.z_bottom, "2.3, comment"
    top = s.step("z_part", maximum(strip.z_top, -given.freeboard) if given.has("freeboard") else strip.z_top, "m")
    if not (top < bottom) & (bottom <= given.H_c):
        s.refuse(strip, "strip_off_wall")
    at_peak = force_between(top, bottom, wave.eta_max, lambda z: theory.extreme(z, 1))
    forces = [
        s.step("F_part_wall", reduced.whole["crest"].below(top).above(bottom).area(), "tf/m", clause),
        s.step("F_part_peak", reduced.k_low * at_peak, "tf/m", clause, mark=None if theory.deep else SHALLOW),
    ]
    if theory.deep:
        c = s.found("cos_part", worst_phase(theory, top.value, bottom.value), "", clause, "worst_cos", at=[top, bottom])
        C, eta = s.step("cos_double_part", 2 * c**2 - 1), s.step("eta_part", theory.surface(c), "m", "(2)")
        scanned = force_between(top, bottom, eta, lambda z: theory.pressure(z, c, C))
        forces.append(s.step("F_part_scan", reduced.k_low * scanned, "tf/m", "(5)"))
    s.step("F_part", maximum(forces), "tf/m", clause)
