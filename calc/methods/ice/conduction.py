"""Figures 107 and 108 in closed form: a slab whose underside stays at 0 °C while its top warms at a steady rate."""

import math

from calc.kit import PI, Expr, cos, exp, lift, maximum, series, sin

MAX_TERMS = 200
NEGLIGIBLE = 1e-7


def terms_needed(eta: float, Fo: float) -> int:
    """The count after which no term of either series adds more than NEGLIGIBLE to its factor."""

    def bound(n: int) -> float:
        return math.exp(-((n * math.pi) ** 2) * Fo) * max(2 / (math.pi**3 * Fo * n**3), 8 / (math.pi**2 * eta * n**2))

    return next((n for n in range(1, MAX_TERMS) if bound(n + 1) < NEGLIGIBLE), MAX_TERMS)


def _decay(n: Expr, Fo: Expr) -> Expr:
    return lift(-1) ** (n + 1) * exp(-(n**2) * PI**2 * Fo)


def surface_warming(eta: Expr, Fo: Expr) -> Expr:
    """ψ: the warming of the ice surface as a share of that of the air."""
    transient = series("n", lambda n: _decay(n, Fo) * (sin(n * PI * eta) / n**3), 1, terms_needed(eta.value, Fo.value))
    return _not_negative(eta - eta * (1 - eta**2) / (6 * Fo) + 2 / (PI**3 * Fo) * transient)


def mean_warming(eta: Expr, Fo: Expr) -> Expr:
    """φ: twice the rate of warming averaged over the ice, as a share of that of the air."""
    count = terms_needed(eta.value, Fo.value)
    transient = series("n", lambda n: _decay(n, Fo) * ((1 - cos(n * PI * eta)) / n**2), 1, count)
    return _not_negative(eta - 4 / (PI**2 * eta) * transient)


def _not_negative(factor: Expr) -> Expr:
    """Under deep snow a factor is nil, and the cut series may leave it a trace below zero."""
    return maximum(0, factor) if factor < 0 else factor
