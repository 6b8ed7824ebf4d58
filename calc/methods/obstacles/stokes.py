"""Third-order Stokes waves in Skjelbreia's form, which reproduce the lost charts of chapter 3.

x is the distance ahead of the crest over the wavelength; σ is the height above the bed times k.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from calc.kit import PI, Expr, Operand, Sheet, Var, cos, cosh, sin, sinh, sqrt, tanh, vectorised

if TYPE_CHECKING:
    from numpy.typing import NDArray

Function = Callable[[Operand], Expr]


@dataclass(frozen=True)
class Stokes:
    """A `part` is xi, xc, zi or zc: the direction of the load, then inertia or drag."""

    lam: Var
    D: Var
    kappa: Var
    C: Var
    U: tuple[Var, Var, Var]
    N: tuple[Var, Var, Var]
    _compiled: dict[str, Callable[..., NDArray[Any]]] = field(default_factory=dict)

    def sigma(self, z: Expr) -> Expr:
        return self.D - 2 * PI * z / self.lam

    def profile(self, x: Expr) -> Expr:
        """The surface above the still level, times k."""
        first, second, third = (N * cos(2 * j * PI * x) for j, N in enumerate(self.N, 1))
        return first + second + third

    def eta_rel(self, x: Expr) -> Expr:
        return -self.profile(x) / self.kappa

    def harmonics(self, x: Expr, sigma: Expr, down: Function, along: Function, weighted: bool = False) -> Expr:
        first, second, third = (
            (j * U if weighted and j > 1 else U) * down(j * sigma if j > 1 else sigma) * along(2 * j * PI * x)
            for j, U in enumerate(self.U, 1)
        )
        return first + second + third

    def velocity(self, axis: str, x: Expr, sigma: Expr) -> Expr:
        return self.harmonics(x, sigma, cosh, cos) if axis == "x" else self.harmonics(x, sigma, sinh, sin)

    def load(self, part: str, x: Expr, sigma: Expr, *, varying: bool = False) -> Expr:
        """The product of a unit-load factor and its δ. If x or σ is `varying`, the velocity's sign is left open."""
        if part == "xi":
            return 2 * self.C / self.kappa * self.harmonics(x, sigma, cosh, sin, weighted=True)
        if part == "zi":
            return -2 * self.C / self.kappa * self.harmonics(x, sigma, sinh, cos, weighted=True)
        v = self.velocity(part[0], x, sigma)
        if varying:
            return 3 / (2 * self.kappa**2) * v * abs(v)
        return (3 if v >= 0 else -3) / (2 * self.kappa**2) * v**2

    def loads(self, part: str, x: Any, sigma: Any) -> NDArray[Any]:
        """`load` over arrays; there is none deeper than two wavelengths."""
        import numpy as np

        if part not in self._compiled:
            self._compiled[part] = vectorised(lambda x, sigma: self.load(part, x, sigma, varying=True), "", "")
        return np.where(sigma >= -1e-12, self._compiled[part](x, sigma), 0)

    def sigmas(self, z: Any) -> Any:
        return vectorised(self.sigma, "m")(z)

    def surface(self, x: Any) -> NDArray[Any]:
        """The depth of the surface in metres, over an array."""
        return vectorised(lambda at: -self.profile(at) * self.lam / (2 * PI), "")(x)


def stokes_wave(s: Sheet, h: Var, lam: Var, D: Var) -> Stokes:
    s.section("stokes_section")
    kappa = s.step("kappa", 2 * PI * h / lam)
    sh, ch = s.step("sh", sinh(D)), s.step("ch", cosh(D))
    B3 = s.step("B3", 3 * (8 * ch**6 + 1) / (64 * sh**6), "", "theory")
    e = s.solve("e", lambda x: 2 * (x + B3 * x**3) == kappa, 0, kappa, "", "theory")
    C = s.step("celerity", sqrt(tanh(D) * (1 + e**2 * (8 * ch**4 - 8 * ch**2 + 9) / (8 * sh**4))), "", "theory")
    U = (
        s.step("U1", C * (e / sh - e**3 * ch**2 * (5 * ch**2 + 1) / (8 * sh**5)), "", "theory"),
        s.step("U2", 3 * C * e**2 / (4 * sh**4), "", "theory"),
        s.step("U3", 3 * C * e**3 * (13 - 4 * ch**2) / (64 * sh**7), "", "theory"),
    )
    N2 = s.step("N2", e**2 * ch * (2 * ch**2 + 1) / (4 * sh**3), "", "theory")
    return Stokes(lam, D, kappa, C, U, (e, N2, s.step("N3", B3 * e**3, "", "theory")))


def grid(low: float, high: float, step: float = 0.001) -> NDArray[Any]:
    import numpy as np

    return np.arange(round(low / step), round(high / step) + 1) * step


def search(s: Sheet, key: str, xs: NDArray[Any], loads: NDArray[Any], clause: str, at: list[Expr]) -> Var:
    """Record the position of the greatest load."""
    limits: dict[str, Any] = {"low": float(xs[0]), "high": float(xs[-1]), "step": round(float(xs[1] - xs[0]), 6)}
    return s.found(key, round(float(xs[loads.argmax()]), 6), "", clause, "load_search", at=at, **limits)
