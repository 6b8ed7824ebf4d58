"""A root within a bracket. SciPy's would do, but importing it takes longer than checking a whole workbook."""

import math
from collections.abc import Callable

_PRECISION = 4e-16
_MOST_TURNS = 2200  # bisection alone gets across all the floats in fewer


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """Chandrupatla's method: inverse quadratic interpolation where safe, else bisection. NaN without a bracket."""
    (a, f_a), (b, f_b) = ((x, function(x)) for x in (low, high))
    if not (f_a <= 0 <= f_b or f_b <= 0 <= f_a):
        return math.nan
    share = 0.5
    for _ in range(_MOST_TURNS):
        best, residual = (a, f_a) if abs(f_a) < abs(f_b) else (b, f_b)
        least = (_PRECISION * abs(best) + 1e-300) / (abs(b - a) or 1e-300)
        if residual == 0 or least >= 0.5:
            break
        x = a + min(max(share, least), 1 - least) * (b - a)
        f_x = function(x)
        if math.isnan(f_x):
            return math.nan
        if (f_x > 0) == (f_a > 0):
            c, f_c = a, f_a
        else:
            c, f_c, b, f_b = b, f_b, a, f_a
        a, f_a, share = x, f_x, 0.5
        along, rise = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        if rise * rise < along and (1 - rise) * (1 - rise) < 1 - along:
            share = f_a / (f_b - f_a) * f_c / (f_b - f_c) + (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
    return float(best)
