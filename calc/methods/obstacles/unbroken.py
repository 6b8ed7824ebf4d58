"""An unbroken wave and the chart values that belong to it: typed, or from the theory where that is valid."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from calc.kit import PI, Condition, Expr, Given, Number, Operand, Sheet, Var, added, fitted, frac, lift, minimum, tanh
from calc.methods.obstacles.stokes import Stokes, grid, stokes_wave

if TYPE_CHECKING:
    from numpy.typing import NDArray

# Each part's unit-load factor, and the charts of that factor and of its δ.
PARTS = {
    "xi": ("theta_x", "fig. 39, 48", "fig. 38, 44-47"),
    "xc": ("eps_x", "fig. 39, 49", "fig. 38, 44-47"),
    "zi": ("theta_z", "fig. 60", "fig. 55-59"),
    "zc": ("eps_z", "fig. 61", "fig. 55-59"),
}


class InWater(Given):
    depth = Number("m")
    gamma = Number("tf/m3", default=1)


class WaveInputs(InWater):
    h = Number("m")
    lam = Number("m")
    H_cr = Number("m", need="optional")


class Phase(Given):
    x_rel = Number(signed=True)
    delta_xi = Number(signed=True, need="reading")
    delta_xc = Number(signed=True, need="reading")


class Factors(Given):
    theta_x = Number(ge=0, need="reading")
    eps_x = Number(ge=0, need="reading")


class Wave:
    def __init__(self, s: Sheet, given: WaveInputs, *, broken: bool = False) -> None:
        s.section("wave_section")
        H, h, lam = given.depth, given.h, given.lam
        self.given, self.arguments = given, [s.step("H_rel", H / lam), s.step("lam_h", lam / h)]
        H_rel, ursell = self.arguments[0], s.step("ursell", h * lam**2 / H**3)
        self.D = s.step("D", 2 * PI * minimum(H_rel, 2))
        self.steep = s.step("steep", h / (0.142 * lam * tanh(self.D)), "", "theory")
        in_range = (H_rel >= 0.1) & (ursell <= 20) & (self.steep <= 0.8)
        self.valid = bool(in_range) and not broken
        s.decide("theory", "valid" if self.valid else "readings", "theory", because=None if broken else in_range)
        untested = (H_rel < 0.17) | (ursell > 12) | (self.steep > 0.75)
        self.marks = [fitted("stokes")] + ([added("edge")] if untested else [])
        self.stokes: Stokes | None = None

    def require_unbroken(self, s: Sheet) -> None:
        """Test that the wave has not broken, and set up the theory if it is valid."""
        given = self.given
        if given.has("H_cr"):
            s.require(given.depth > given.H_cr, "depth", "in_surf", "3.1")
        s.require((self.steep <= 1) & (given.h <= 0.8 * given.depth), "h", "broken", "theory")
        self.stokes = stokes_wave(s, given.h, given.lam, self.D) if self.valid else None

    def chart(
        self,
        s: Sheet,
        key: str,
        figure: str,
        closed: Callable[[Stokes], Operand],
        row: Given | None,
        at: Sequence[Expr] = (),
        name: str = "",
    ) -> Var:
        """The value `key` of the row or the case, or else its closed form, recorded as `name` if that is given."""
        typed = row is not None and row.has(key)
        if typed and name:
            return s.step(name, getattr(row, key), "", figure)
        if typed or self.stokes is None:
            return s.reading(key, figure, [*self.arguments, *at], row=row, table="phases")
        return s.step(name or key, closed(self.stokes), "", figure, mark=self.marks)

    def amplitude(
        self,
        s: Sheet,
        key: str,
        figure: str,
        closed: Callable[[Stokes], Operand],
        row: Given | None,
        at: Sequence[Expr] = (),
    ) -> tuple[Var, Var]:
        """The first of a pair of chart values, and the theory's own, by which the second is normalised."""
        used = self.chart(s, key, figure, closed, row, at)
        if self.stokes is None or row is None or not row.has(key):
            return used, used
        return used, s.step(f"{key}_own", closed(self.stokes), "", "theory")

    def unit_loads(self, size: Expr, k_v: Var, beta_i: Var, beta_c: Var) -> tuple[Expr, Expr]:
        """Formulas (50) and (51), less their chart values."""
        gamma, h, lam = self.given.gamma, self.given.h, self.given.lam
        inertia = frac(1, 2) * gamma * PI**2 * size**2 * (h / lam) * k_v * beta_i
        return inertia, frac(2, 3) * gamma * PI * size * (h**2 / lam) * k_v**2 * beta_c

    def warn_if_mixed(self, s: Sheet, pairs: Sequence[tuple[bool, bool]]) -> None:
        if self.stokes and any(first != second for first, second in pairs):
            s.warn("mixed")


class Local:
    """The chart values at one depth. `row` is where they may be typed."""

    def __init__(self, s: Sheet, wave: Wave, z: Expr, parts: Sequence[str], row: Given | None) -> None:
        self.wave, self.z = wave, z
        self.sigma = s.step("sigma", wave.stokes.sigma(z)) if wave.stokes else lift(0)
        self.factors: dict[str, Var] = {}
        self.own: dict[str, Var] = {}
        for part in parts:
            key, figure, _ = PARTS[part]
            closed = partial(self._greatest, s, part)
            self.factors[part], self.own[part] = wave.amplitude(s, key, figure, closed, row, [z / wave.given.lam])

    def _greatest(self, s: Sheet, part: str, stokes: Stokes) -> Operand:
        if self.sigma.value < -1e-12:
            return 0
        xs = grid(0, 0.5)
        at = round(float(xs[abs(stokes.loads(part, xs, self.sigma.value)).argmax()]), 6)
        load = stokes.load(
            part, s.found(f"{PARTS[part][0]}_at", at, "", "", "peak_search", at=[self.sigma]), self.sigma
        )
        return load if load >= 0 else abs(load)

    def delta(self, s: Sheet, part: str, x: Expr, row: Given | None, name: str = "") -> Var:
        def closed(stokes: Stokes) -> Operand:
            return 0 if self.own[part].value == 0 else stokes.load(part, x, self.sigma) / self.own[part]

        return self.wave.chart(s, f"delta_{part}", PARTS[part][2], closed, row, [x], name)

    def deltas(self, stokes: Stokes, part: str, xs: NDArray[Any]) -> NDArray[Any]:
        deltas: NDArray[Any] = stokes.loads(part, xs, self.sigma.value) / (self.own[part].value or 1)
        return deltas

    def is_dry(self, x: Expr) -> Condition | None:
        return self.z < self.wave.stokes.eta_rel(x) * self.wave.given.h if self.wave.stokes else None


def theory_for_search(s: Sheet, wave: Wave, keys: Sequence[str], figure: str) -> Stokes:
    """With no positions given, the search needs the theory; without that, the readings are asked for."""
    if wave.stokes is None:
        for key in keys:
            s.reading(key, figure, table="phases")
        s.refuse("phases", "broken")
    return wave.stokes


def typed_in(rows: Sequence[Given], key: str) -> bool:
    return any(row.has(key) for row in rows)
