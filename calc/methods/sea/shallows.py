"""What the methods for a sloping bed share: shoaling, breaking and the length of a high wave."""

from collections.abc import Sequence

from calc.kit import Expr, Given, Mark, Number, Sheet, Var, fitted, load_tables, sqrt, tanh
from calc.methods.wave_theory.linear import shoaling, solve_kh

TABLES = load_tables(__file__)
DEEP = 0.5  # of the deep-water length
GENTLE = 0.02  # the steepest slope for which the breaker ratio is known


class SlopingBed(Given):
    lam_deep = Number("m")
    slope = Number(gt=0.001)
    gamma_b = Number(need="reading")
    lam_rel = Number(need="override")


def shoaling_factor(s: Sheet, d: Var, suffix: str = "") -> tuple[Var, Var | None]:
    """k_t, and kH unless the water is deep."""
    if d >= DEEP:
        return s.step(f"k_t{suffix}", 1, "", "fig. 125(42)", because=d >= DEEP), None
    kh = solve_kh(s, f"kh{suffix}", d)
    return s.step(f"k_t{suffix}", shoaling(kh), "", "fig. 125(42)", mark=fitted("shoaling")), kh


def breaker_ratio(s: Sheet, given: SlopingBed) -> Var:
    if given.has("gamma_b") or given.slope > GENTLE:
        return s.reading("gamma_b", "fig. 125(42)", at=[given.slope])
    return s.step("gamma_b", 0.76, "", "fig. 125(42)", because=given.slope <= GENTLE, mark=fitted("breaker"))


def relative_length(s: Sheet, raised_depth: Expr, mark: Mark) -> Var:
    """Figure 123: linear dispersion at a relative depth that the wave itself has raised."""
    return s.override("lam_rel", "fig. 123(41)") or s.step(
        "lam_rel", tanh(solve_kh(s, "kh_crest", s.step("d_crest", raised_depth))), "", "fig. 123(41)", mark=mark
    )


def seven_rays(v: Sequence[Expr]) -> Expr:
    """Formulas (189) and (194); the main ray is the middle one."""
    sides = [v[3 - n] ** 2 + v[3 + n] ** 2 for n in (1, 2, 3)]
    return 0.1 * sqrt(25 * v[3] ** 2 + 21 * sides[0] + 13 * sides[1] + 3.5 * sides[2])
