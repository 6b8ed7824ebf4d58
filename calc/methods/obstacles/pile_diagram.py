"""The load per metre along a vertical obstacle (3.2-3.4)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from calc.kit import Expr, Given, Sheet, Var, maximum, minimum
from calc.methods.obstacles.line_load import Ordinates, area_and_centroid, greatest
from calc.methods.obstacles.stokes import Stokes, grid, search
from calc.methods.obstacles.unbroken import Local, Wave, theory_for_search
from calc.methods.obstacles.vertical_inputs import Inputs, PilePhase

if TYPE_CHECKING:
    from numpy.typing import NDArray

HORIZONTAL = ("xi", "xc")
PIECES = 40


@dataclass(frozen=True)
class Level:
    z: Var
    local: Local
    inertia: Var
    drag: Var

    def load(self, s: Sheet, key: str, x: Expr, row: PilePhase | None, suffix: str = "") -> Var:
        first, second = (self.local.delta(s, part, x, row, suffix and f"delta_{part}{suffix}") for part in HORIZONTAL)
        return s.step(key, self.inertia * first + self.drag * second, "tf/m", "(49)")

    def loads(self, stokes: Stokes, xs: NDArray[Any]) -> NDArray[Any]:
        inertia, drag = (self.local.deltas(stokes, part, xs) for part in HORIZONTAL)
        loads: NDArray[Any] = self.inertia.value * inertia + self.drag.value * drag
        return loads


@dataclass(frozen=True)
class PileDiagram:
    given: Inputs
    wave: Wave
    scales: tuple[Var, Var]  # the two loads per metre at chart values of 1

    def level(self, s: Sheet, z: Var, row: Given | None) -> Level:
        local = Local(s, self.wave, z, HORIZONTAL, row)
        inertia = s.step("ql_i", self.scales[0] * local.factors["xi"], "tf/m", "(50)")
        return Level(z, local, inertia, s.step("ql_c", self.scales[1] * local.factors["xc"], "tf/m", "(51)"))

    def surface(self, s: Sheet, x: Var, row: PilePhase | None) -> Var | None:
        if self.wave.stokes is None and not (row and row.has("eta_rel")):
            return None
        return s.step(
            "eta",
            self.wave.chart(s, "eta_rel", "fig. 40, 43", lambda theory: theory.eta_rel(x), row) * self.given.h,
            "m",
            "(52)",
        )

    def record(self, s: Sheet, x: Var, row: PilePhase | None, eta: Var | None) -> tuple[list[Level], Ordinates]:
        given, levels, loads = self.given, [], []
        for typed in s.rows("level_rows", given.levels):
            levels.append(self.level(s, typed.z, typed))
            loads.append(levels[-1].load(s, "ql", x, row))
        if not levels and eta is not None:
            top = s.step("z_first", maximum(given.z_top, eta) if given.has("z_top") else eta, "m")
            if top >= given.z_bottom:
                return [], []
            dz = s.step("dz", (minimum(given.z_bottom, top + given.lam) - top) / PIECES, "m")
            for n in s.rows("level_rows", range(PIECES + 1)):
                levels.append(self.level(s, s.step("z_level", top + n * dz, "m"), None))
                loads.append(levels[-1].load(s, "ql", x, row))
        return levels, [(level.z, load) for level, load in zip(levels, loads, strict=True)]

    def trial_area(self, draft: Sheet, row: PilePhase) -> float:
        _, ordinates = self.record(draft, row.x_rel, row, self.surface(draft, row.x_rel, row))
        return area_and_centroid(draft, ordinates, "z_diag")[0].value if ordinates else 0

    def areas(self, draft: Sheet, stokes: Stokes, xs: NDArray[Any]) -> NDArray[Any]:
        """The area of the diagram at each of the searched positions."""
        import numpy as np

        given = self.given
        if given.levels:
            levels = [self.level(draft, row.z, row) for row in sorted(given.levels, key=lambda row: row.z.value)]
            return np.asarray(
                np.trapezoid([level.loads(stokes, xs) for level in levels], [level.z.value for level in levels], axis=0)
            )
        top = np.maximum(given.z_top.value if given.has("z_top") else -np.inf, stokes.surface(xs))
        z = np.linspace(top, np.clip(given.z_bottom.value, top, top + given.lam.value), PIECES + 1)
        loads = sum(
            scale.value * stokes.loads(part, xs, stokes.sigmas(z))
            for part, scale in zip(HORIZONTAL, self.scales, strict=True)
        )
        return np.asarray(np.trapezoid(loads, z, axis=0))

    def greatest_at_levels(self, s: Sheet, levels: list[Level]) -> None:
        rows = self.given.phases
        for level in s.rows("greatest_rows", levels):
            if rows:
                row = rows[greatest([level.load(s.draft(), "ql", row.x_rel, row) for row in rows])]
                level.load(s, "ql_max", s.step("x_ql", row.x_rel), row, "_max")
                continue
            stokes, xs = theory_for_search(s, self.wave, (), ""), grid(0, 0.25)
            x = search(
                s,
                "x_ql",
                xs,
                level.loads(stokes, xs) * (level.z.value >= stokes.surface(xs)),
                "3.2",
                [level.inertia, level.drag],
            )
            if dry := level.local.is_dry(x):
                s.step("ql_max", 0, "tf/m", because=dry)
            else:
                level.load(s, "ql_max", x, None, "_max")
