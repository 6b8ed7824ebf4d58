"""The load on a pile that stands from the bed to above the crest, and where it acts (3.1, 3.5)."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from calc.kit import PI, Expr, Operand, Plot, Sheet, Var, frac, integral, lift, sin, sinh
from calc.methods.obstacles.line_load import against_position, greatest
from calc.methods.obstacles.stokes import Stokes, grid, search
from calc.methods.obstacles.unbroken import Wave, theory_for_search, typed_in
from calc.methods.obstacles.vertical_inputs import Inputs, PilePhase

if TYPE_CHECKING:
    from numpy.typing import NDArray

DELTA_PEAK = 1.05  # the printed curves of δ_i peak here; it cancels in every load
DELTAS = "fig. 30, 33-37"


class Worst(NamedTuple):
    x: Var
    row: PilePhase | None
    Q: Var
    z: Var | None


class Station:
    """The theory's integrals over the pile at one position. Each is recorded when first needed."""

    def __init__(self, s: Sheet, x: Expr, suffix: str = "") -> None:
        self.s, self.x, self.suffix = s, x, suffix
        self._recorded: dict[str, Var] = {}

    def _once(self, key: str, formula: Callable[[], Expr]) -> Var:
        if key not in self._recorded:
            self._recorded[key] = self.s.step(key + self.suffix, formula(), "", "theory")
        return self._recorded[key]

    def top(self, stokes: Stokes) -> Var:
        return self._once("sigma_top", lambda: stokes.D + stokes.profile(self.x))

    def area(self, stokes: Stokes, part: str) -> Var:
        top = self.top(stokes)
        if part == "i":
            return self._once("A_i", lambda: 2 * stokes.C / stokes.kappa * stokes.harmonics(self.x, top, sinh, sin))
        return self._once(
            "A_c", lambda: 4 * integral("σ", lambda y: stokes.load("xc", self.x, y, varying=True), 0, top)
        )

    def depth(self, stokes: Stokes, part: str) -> Operand:
        """The depth of one part's resultant, over the wavelength."""
        area = self.area(stokes, part)
        if area.value == 0:
            return 0
        moment = integral(
            "σ", lambda y: stokes.load(f"x{part}", self.x, y, varying=True) * (stokes.D - y), 0, self.top(stokes)
        )
        return (1 / (2 * PI * area) if part == "i" else 2 / (PI * area)) * moment


def areas(stokes: Stokes, part: str, xs: NDArray[Any]) -> NDArray[Any]:
    import numpy as np

    nodes, weights = np.polynomial.legendre.leggauss(24)
    top = stokes.sigmas(stokes.surface(xs))
    sums: NDArray[Any] = stokes.loads(f"x{part}", xs[:, None], top[:, None] * (nodes + 1) / 2) @ weights * top / 2
    return 4 * sums if part == "c" else sums


class Pile:
    def __init__(self, s: Sheet, given: Inputs, wave: Wave) -> None:
        self.s, self.given, self.wave = s, given, wave
        self.peaks = {"c": Station(s, lift(0), "_0")}
        if stokes := wave.stokes:
            xs = grid(0, 0.5)
            x = s.found(
                "x_star",
                round(float(xs[abs(areas(stokes, "i", xs)).argmax()]), 6),
                "",
                "",
                "peak_search",
                at=[stokes.D, stokes.kappa],
            )
            self.peaks["i"] = Station(s, x, "_star")
        self.alpha = {
            "i": wave.amplitude(
                s, "alpha_i", "fig. 31a", lambda theory: self.peaks["i"].area(theory, "i") / DELTA_PEAK, given
            ),
            "c": wave.amplitude(s, "alpha_c", "fig. 31b", lambda theory: self.peaks["c"].area(theory, "c"), given),
        }

    def delta(self, part: str, at: Station, row: PilePhase | None) -> Var:
        return self.wave.chart(
            self.s, f"delta_{part}", DELTAS, lambda theory: at.area(theory, part) / self.alpha[part][1], row, [at.x]
        )

    def relative_depth(self, part: str) -> tuple[Var, Var]:
        return self.wave.amplitude(
            self.s, f"zr_{part}", "fig. 41", lambda theory: self.peaks[part].depth(theory, part), self.given
        )

    def depth(self, part: str, zr: tuple[Var, Var], at: Station, row: PilePhase | None) -> Var:
        mu = self.wave.chart(
            self.s, f"mu_{part}", "fig. 42, 51, 52", lambda theory: at.depth(theory, part) / zr[1], row, [at.x]
        )
        return self.s.step(f"z_Q{part}", mu * zr[0] * self.given.lam, "m", "(55)" if part == "i" else "(56)")


def whole_pile(s: Sheet, given: Inputs, wave: Wave, b: Var, factors: tuple[Var, Var, Var]) -> Worst:
    s.section("load_section")
    (k_v, beta_i, beta_c), gamma, h, pile = factors, given.gamma, given.h, Pile(s, given, wave)
    Q_i = s.step("Q_im", frac(1, 4) * gamma * PI * b**2 * h * k_v * pile.alpha["i"][0] * beta_i, "tf", "(45)")
    Q_c = s.step("Q_cm", frac(1, 12) * gamma * b * h**2 * k_v**2 * pile.alpha["c"][0] * beta_c, "tf", "(46)")
    ratio = s.step("X_ratio", Q_i / Q_c, "", "3.1, note 3")

    def load(key: str, at: Station, row: PilePhase | None) -> tuple[Var, Var, Var]:
        delta_i, delta_c = pile.delta("i", at, row), pile.delta("c", at, row)
        return s.step(key, Q_i * delta_i + Q_c * delta_c, "tf", "(44)"), delta_i, delta_c

    rows = given.phases
    loads = [load("Q_at", Station(s, row.x_rel), row)[0] for row in s.rows("phase_rows", rows)]
    if not rows and wave.stokes is None:
        load("Q_at", Station(s, lift(0)), None)
    zr = {part: pile.relative_depth(part) for part in "ic"}
    if (ratio >= 2) | (ratio <= 0.2):
        s.step("Q_simple", Q_i if ratio >= 2 else Q_c, "tf", "3.1, note 3", because=(ratio >= 2) | (ratio <= 0.2))
    row = rows[greatest(loads)] if rows else None
    if row:
        x = s.step("x_m", row.x_rel, "", "3.1")
        s.figure(
            "position_figure",
            lambda: against_position([(at.x_rel, Q) for at, Q in zip(rows, loads, strict=True)], x, Q_m),
        )
    else:
        stokes, xs = theory_for_search(s, wave, (), DELTAS), grid(0, 0.25)
        inertia, drag = (
            Q.value * areas(stokes, part, xs) / pile.alpha[part][1].value for part, Q in (("i", Q_i), ("c", Q_c))
        )
        x = search(s, "x_m", xs, inertia + drag, "3.1", [Q_i, Q_c])
        s.figure("position_figure", lambda: parts_plot(xs, inertia, drag, x, Q_m))
    at = Station(s, x)
    Q_m, delta_i, delta_c = load("Q_m", at, row)
    z_i, z_c = (pile.depth(part, zr[part], at, row) for part in "ic")
    z_Q = s.step("z_Q", (Q_i * delta_i * z_i + Q_c * delta_c * z_c) / Q_m, "m", "(54)")
    pairs = (("alpha_i", "delta_i"), ("alpha_c", "delta_c"), ("zr_i", "mu_i"), ("zr_c", "mu_c"))
    wave.warn_if_mixed(s, [(given.has(first), typed_in([row] if row else [], second)) for first, second in pairs])
    return Worst(x, row, Q_m, z_Q)


def parts_plot(xs: NDArray[Any], inertia: NDArray[Any], drag: NDArray[Any], x_m: Var, Q_m: Var) -> Plot:
    plot = Plot(("x_rel", ""), ("Q_at", "tf")).curve(zip(xs[::5], (inertia + drag)[::5], strict=True), "sum")
    plot.curve(zip(xs[::5], inertia[::5], strict=True), "inertia", "dashed").curve(
        zip(xs[::5], drag[::5], strict=True), "drag", "dotted"
    )
    return plot.point((x_m, Q_m), Q_m, "above")
