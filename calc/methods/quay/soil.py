"""Coulomb's coefficients of active pressure, and the strips of surcharge."""

from collections.abc import Sequence
from itertools import pairwise

from calc.kit import Given, Number, Sheet, Var, added, atan, cos, cot, deg, erratum, maximum, sin, sqrt, tan


class Backfill(Given):
    phi = Number("deg", le=50)
    delta = Number("deg", default=lambda given: given.phi / 2, ge=0, clause="app. 1")
    lambda_a = Number(need="override")


class Strip(Given):
    x_end = Number("m")
    q = Number("tf/m2", ge=0)


def require_wall_friction(s: Sheet, given: Backfill) -> None:
    s.require((given.delta <= given.phi) & (given.phi + given.delta < deg(90)), "delta", "wall_friction")


def require_rising(s: Sheet, strips: Sequence[Strip]) -> None:
    for near, far in pairwise(strips):
        if far.x_end <= near.x_end:
            s.refuse(far, "strips_must_rise")


def level_fill(s: Sheet, given: Backfill) -> tuple[Var, Var]:
    """The tangent of the slip plane's angle from the vertical, and the coefficient of horizontal pressure."""
    phi, delta = given.phi, given.delta
    m_t = s.step("m_t", tan(phi + delta), "", "app. 1")
    tan_beta = s.step("tan_beta", -m_t + sqrt(m_t * (m_t + cot(phi))), "", "app. 1", mark=erratum("coulomb_slip"))
    beta = s.step("beta", atan(tan_beta), "deg", "app. 1")
    return tan_beta, s.step("lambda_a", tan_beta / (tan(delta) + tan(beta + phi)), "", "app. 1")


def sloping_fill(s: Sheet, given: Backfill, i: Var) -> Var:
    phi, delta = given.phi, given.delta
    share = sin(phi + delta) * sin(phi - i) / (cos(delta) * cos(i))
    # A slope typed in other units may pass φ by a rounding error.
    z_a = s.step("z_a", maximum(0, share) if share.value < 0 else share, "", "(5)")
    coefficient = cos(phi) ** 2 / (cos(delta) * (1 + sqrt(z_a)) ** 2)
    return s.step("lambda_a1", coefficient, "", "(5)", mark=added("inclined_thrust"))
