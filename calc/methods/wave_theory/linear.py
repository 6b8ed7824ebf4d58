"""Linear wave theory as formulas. Gravity is a parameter, since the documents' parts round it differently."""

import math

from calc.kit import PI, Condition, Expr, Operand, Sheet, Var, cos, sinh, sqrt, tanh


def gravity(s: Sheet) -> Var:
    return s.step("g", 9.81, "m/s2")


def standard_gravity(s: Sheet) -> Var:
    """For turning a weight into a mass: with the g that defines the tonne-force, 1 tf has a mass of exactly 1 t."""
    return s.step("g", 9.80665, "m/s2")


def wind_setup(W: Expr, fetch: Expr, angle: Expr, depth: Expr, g: Expr) -> Expr:
    """The rise of a closed basin's level under wind, formula (183) of P 58-76."""
    return 2e-6 * (W**2 * fetch / (g * depth)) * cos(angle)


def wave_number(length: Expr) -> Expr:
    return 2 * PI / length


def deep_length(period: Expr, g: Expr) -> Expr:
    return g * period**2 / (2 * PI)


def dispersion(length: Expr, period: Expr, depth: Expr, g: Expr) -> Condition:
    return length == deep_length(period, g) * tanh(2 * PI * depth / length)


def solve_length(s: Sheet, key: str, period: Expr, depth: Expr, g: Expr, clause: str = "theory", **how: object) -> Var:
    """Record the wavelength at a depth. `how` takes the `mark`, `blame` and `term` of `Sheet.solve`."""
    deep = deep_length(period, g).value
    near = deep * math.tanh(kh_of(depth.value / deep))
    return s.solve(key, lambda x: dispersion(x, period, depth, g), near / 2, near * 2, "m", clause, **how)  # type: ignore[arg-type]


def kh_of(relative_depth: float) -> float:
    """kH for a depth over the deep-water length, as a plain number: for searches and the curves of figures."""
    target = 2 * math.pi * relative_depth
    x = target / math.sqrt(math.tanh(target))  # Eckart's estimate is within 5 %, so Newton needs few turns
    for _ in range(8):
        t = math.tanh(x)
        x -= (x * t - target) / (t + x * (1 - t * t))
    return x


def solve_kh(s: Sheet, key: str, relative_depth: Expr, clause: str = "theory") -> Var:
    """Record kH for a depth over the deep-water length. Its tanh is the ratio of length or speed to deep water's."""
    near = kh_of(relative_depth.value)
    return s.solve(key, lambda x: x * tanh(x) == 2 * PI * relative_depth, near / 2, near * 2, "", clause)


def shoaling(kh: Operand) -> Expr:
    """The height at a depth over the height in deep water, without refraction or losses."""
    return 1 / sqrt(tanh(kh) * (1 + 2 * kh / sinh(2 * kh)))


def bed_velocity(height: Expr, length: Expr, depth: Expr, g: Expr) -> Expr:
    """The greatest orbital velocity at the bed under a progressive wave."""
    return PI * height / sqrt(PI * length / g * sinh(4 * PI * depth / length))
