"""Figures 116(38) and 117(39) in closed form. X, Z, T and y are the relative fetch, depth, time and height."""

from calc.kit import PI, Expr, Sheet, Var, interpolate, lift, ln, sqrt, tanh

HIGHEST = 0.16  # y in deep water, at an endless fetch


def height(X: Expr | None, Z: Expr | None) -> Expr:
    """Krylov's y; None is an endless fetch or deep water."""
    if X is None:
        return lift(HIGHEST) if Z is None else HIGHEST * tanh(0.625 * Z**0.8)
    f = 1 - (1 + 0.006 * sqrt(X)) ** -2
    return HIGHEST * f if Z is None else HIGHEST * f * tanh(0.625 * Z**0.8 / f)


def fetch_for(s: Sheet, key: str, y: Expr, Z: Expr | None) -> Var | None:
    """The X that gives this height, or None if none does."""
    if y == 0:
        return s.step(key, 0)
    if y >= height(None, Z):
        return None
    in_deep_water = ((1 / sqrt(1 - y / HIGHEST) - 1) / 0.006) ** 2
    if Z is None:
        return s.step(key, in_deep_water, "", "fig. 116(38)")
    return s.solve(key, lambda X: height(X, Z) == y, in_deep_water.value / 2, 1e16, "", "fig. 116(38)")


def fetch_of_duration(T: Expr) -> Expr:
    return (1.04e-3 * T**0.635 / 0.006) ** 2


def period(y: Expr) -> Expr:
    return 19.5 * y**0.625


def exceedance_factor(i: Expr, shape: Expr) -> Expr:
    """Glukhovsky's distribution; a shape of 0 is Rayleigh's."""
    return (4 / PI * (1 + shape / sqrt(2 * PI)) * ln(100 / i.at("%"))) ** ((1 - shape) / 2)


def shape_by_fetch(X: Expr | None) -> Expr:
    return lift(0) if X is None else interpolate(ln(X), [(ln(1500), 0.158), (ln(1960), 0.134), (ln(12000), 0)])
