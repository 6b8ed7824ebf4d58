"""Added vertical stress under the centre of a footing, from its own load and its neighbours' (Boussinesq)."""

from dataclasses import dataclass

from calc.kit import PI, Expr, Given, Number, Sheet, Var, atan, fitted, lift, maximum, sqrt, total


class Neighbour(Given):
    x = Number("m", signed=True)
    y = Number("m", default=0, signed=True)
    dx = Number("m")
    dy = Number("m", need="optional")
    p = Number("kPa", ge=0)


@dataclass(frozen=True)
class Patch:
    """A neighbour's added pressure and its edges, from the centre of our footing. An endless one has no `ys`."""

    pressure: Var
    xs: tuple[Var, Var]
    ys: tuple[Var, Var] | None

    @property
    def share_at_base(self) -> float:
        """1 if the patch covers our centre, 1/2 or 1/4 if its edge or corner lies there, else 0."""

        def cover(edges: tuple[Var, Var]) -> float:
            low, high = (bool(edge > 0) - bool(edge < 0) for edge in edges)
            return (high - low) / 2

        return cover(self.xs) * (cover(self.ys) if self.ys else 1)


@dataclass(frozen=True)
class Loading:
    """`n` is the length over the width; an endless strip has none."""

    b: Var
    n: Var | None
    p_0: Var
    patches: list[Patch]


def patch_of(s: Sheet, neighbour: Neighbour, p_b0: Var) -> Patch:
    pressure = s.step("p_0_near", maximum(0, neighbour.p - p_b0), "kPa", "3.15")
    x, dx = neighbour.x, neighbour.dx
    xs = s.step("x_1", x - dx / 2, "m"), s.step("x_2", x + dx / 2, "m")
    if not neighbour.has("dy"):
        return Patch(pressure, xs, None)
    y, dy = neighbour.y, neighbour.dy
    return Patch(pressure, xs, (s.step("y_1", y - dy / 2, "m"), s.step("y_2", y + dy / 2, "m")))


def added_stress(s: Sheet, loading: Loading, z: Expr) -> Var:
    """At a depth z > 0 below the base."""
    m, n = s.step("m", 2 * z / loading.b, "", "table 3"), loading.n
    if n is None:
        spread = atan(1 / m) + m / (1 + m**2)
    else:
        r = s.step("r", sqrt(1 + n**2 + m**2))
        spread = atan(n / (m * r)) + n * m / r * (1 / (1 + m**2) + 1 / (n**2 + m**2))
    alpha = s.step("alpha", 2 / PI * spread, "", "table 3", mark=fitted("table_3"))
    shares = []
    if loading.patches:
        shares = [patch.pressure * patch_share(s, patch, z) for patch in s.rows("patch_rows", loading.patches)]
    p_near = s.step("p_near", total(shares, "kPa"), "kPa", "(8)")
    return s.step("p_z", alpha * loading.p_0 + p_near, "kPa", "(6), (9)")


def patch_share(s: Sheet, patch: Patch, z: Expr) -> Var:
    """By corner points. The formulas are odd in x and in y, so the edges keep their signs."""
    if patch.ys is None:
        near, far = (
            s.step(f"I_{i}", 1 / PI * (atan(x / z) + x * z / (x**2 + z**2)), "", "(7)")
            for i, x in enumerate(patch.xs, 1)
        )
        return s.step("alpha_near", far - near, "", "(8)")
    corner = {}
    for i, x in enumerate(patch.xs, 1):
        for j, y in enumerate(patch.ys, 1):
            rho = s.step(f"rho_{i}{j}", sqrt(x**2 + y**2 + z**2), "m")
            spread = atan(x * y / (z * rho)) + x * y * z / rho * (1 / (x**2 + z**2) + 1 / (y**2 + z**2))
            corner[i, j] = s.step(f"I_{i}{j}", lift(1) / (2 * PI) * spread, "", "(7)")
    return s.step("alpha_near", corner[2, 2] - corner[1, 2] - corner[2, 1] + corner[1, 1], "", "(8)")
