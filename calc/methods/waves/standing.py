"""Standing waves at a wall: the surface, the pressure diagrams, their envelope and the reduction for a low wall."""

from dataclasses import dataclass, replace

from calc.kit import PI, Condition, Expr, Number, Operand, Sheet, Var, cosh, coth, exp, minimum, restored, sinh
from calc.methods.wave_theory.diagram import Diagram, Ordinate, record_diagram
from calc.methods.wave_theory.linear import wave_number
from calc.methods.waves import third_order
from calc.methods.waves.common import OnBerm, WaveAtWall, berm_unread, design_depth


class StandingInputs(WaveAtWall, OnBerm):
    k2 = Number(ge=0, le=1.5, need="override")
    k3 = Number(ge=0, le=1.5, need="override")
    k4 = Number(ge=0, le=1.5, need="override")
    k5 = Number(ge=0, le=1.5, need="override")
    k8 = Number(ge=0, le=1.5, need="override")
    k9 = Number(ge=0, le=1.5, need="override")
    freeboard = Number("m", signed=True, need="optional")


@dataclass(frozen=True)
class Theory:
    """The surface and the pressure at a phase c = cos σt; C is cos 2σt. The whole numbers ±1 are written out."""

    h: Var
    gamma: Var
    k: Var
    H: Var
    deep: bool

    def surface(self, c: Expr | int) -> Expr:
        rise = self.k * self.h**2 / 2 if self.deep else self.k * self.h**2 / 2 * coth(self.k * self.H)
        if isinstance(c, Expr):
            return -self.h * c - rise * c**2
        return -self.h - rise if c == 1 else self.h - rise

    def pressure(self, z: Operand, c: Expr, C: Expr) -> Expr:
        """Formula (5), for the deep zone."""
        h, k = self.h, self.k
        second = k * h**2 / 2
        first = h * exp(-k * z) * c - second * exp(-2 * k * z) * c**2 - second * (1 - exp(-2 * k * z)) * C
        return self.gamma * (first - k**2 * h**3 / 2 * exp(-3 * k * z) * C * c)

    def extreme(self, z: Expr, c: int) -> Expr:
        """The pressure at the highest (1) or lowest (−1) surface: formula (5), or (6) in the shallow zone."""
        h, k, d = self.h, self.k, self.k * self.H
        if self.deep:
            odd = h * exp(-k * z) - k**2 * h**3 / 2 * exp(-3 * k * z)
            return self.gamma * ((odd if c == 1 else -odd) - k * h**2 / 2)
        y = k * (self.H - z)
        odd = h * cosh(y) / cosh(d) - k**2 * h**3 / 2 * (sinh(2 * y) * sinh(y) / (sinh(2 * d) * cosh(d)))
        # The two second-order terms of (6), gathered with ch 2y = 1 + 2 sh²y.
        return self.gamma * ((odd if c == 1 else -odd) + k * h**2 / 2 * ((3 - cosh(2 * d)) / sinh(2 * d)))


@dataclass(frozen=True)
class Standing:
    theory: Theory
    phase: tuple[Var, Var] | None  # c and C at the greatest load, in the deep zone
    eta_max: Var
    eta_trough: Var
    crest: Diagram
    trough: Diagram
    enveloped: bool = False


@dataclass(frozen=True)
class Reduced:
    """The diagrams that load the wall: scaled for a low wall, and whole or cut at its top."""

    k_low: Var
    k_low_trough: Var
    whole: dict[str, Diagram]
    on_wall: dict[str, Diagram]


def standing_wave(s: Sheet, given: StandingInputs, reasons: list[Condition]) -> Standing:
    unread = berm_unread(given)
    if unread and any(given.has(key) for key in third_order.COEFFICIENTS):
        s.refuse("k_B", "readings_need_k_B", "2.1", width=given.B_berm / given.wavelength, depths=given.H_c / given.H_d)
    wave = at_depth(s, given, design_depth(s, given), reasons, "k_B" if unread else "")
    return envelope(s, given, wave) if unread else wave


def at_depth(s: Sheet, given: StandingInputs, H: Var, reasons: list[Condition], blame: str) -> Standing:
    h, lam = given.h, given.wavelength
    deep = H > 0.5 * lam
    s.decide("regime", "standing_deep" if deep else "standing_shallow", "2.1", because=[*reasons, deep])
    s.require(lam / H <= 12, blame or "wavelength", "too_long", "2.4")
    s.section("surface_section")
    theory = Theory(h, given.gamma, s.step("k", wave_number(lam), "1/m", "2.2"), H, bool(deep))
    shoal = H / lam <= 0.2
    c = s.step(
        "cos_crest", 1 if shoal else minimum(1, lam / (PI * h * (8 * PI * H / lam - 3))), "", "(3)", because=shoal
    )
    eta_max = s.step("eta_max", theory.surface(1), "m", "(2)")
    eta_crest = s.step("eta_crest", theory.surface(c), "m", "(2)")
    eta_trough = s.step("eta_trough", theory.surface(-1), "m", "(2)")
    s.require((eta_trough > 0) & (eta_trough < minimum(given.H_c, H / 2)), blame or "h", "deep_trough")
    if not deep:
        return Standing(
            theory, None, eta_max, eta_trough, *shallow_diagrams(s, given, theory, eta_crest, eta_trough, blame)
        )
    C = s.step("cos_double", 2 * c**2 - 1, "", "(5)")
    return Standing(theory, (c, C), eta_max, eta_trough, *deep_diagrams(s, theory, c, C, eta_crest, eta_trough))


def deep_diagrams(s: Sheet, theory: Theory, c: Var, C: Var, eta_crest: Var, eta_trough: Var) -> tuple[Diagram, Diagram]:
    h, H = theory.h, theory.H
    s.section("diagram_section")
    crest, trough = Diagram([]), Diagram([])
    depths: list[Operand] = [eta_crest, 0, h, 2 * h, 2 * h + (H - 2 * h) / 3, 2 * h + 2 * (H - 2 * h) / 3, H]
    for depth in s.rows("crest_rows", depths):
        z = s.step("z_crest", depth, "m")
        crest.points.append((z, s.step("p_crest", theory.pressure(z, c, C) if crest.points else 0, "tf/m2", "(5)")))
    depths = [0, eta_trough, 2 * h, 3 * h, 3 * h + (H - 3 * h) / 3, 3 * h + 2 * (H - 3 * h) / 3, H]
    for n in s.rows("trough_rows", range(len(depths))):
        z = s.step("z_trough", depths[n], "m")
        p = 0 if n == 0 else -theory.gamma * z if n == 1 else theory.extreme(z, -1)
        trough.points.append((z, s.step("p_trough", p, "tf/m2", "(5)")))
    return crest, trough


def shallow_diagrams(
    s: Sheet, given: StandingInputs, theory: Theory, eta_crest: Var, eta_trough: Var, blame: str
) -> tuple[Diagram, Diagram]:
    h, H, gamma, lam = theory.h, theory.H, theory.gamma, given.wavelength
    missing = [key for key in third_order.COEFFICIENTS if not given.has(key)]
    within = h / lam <= third_order.steepest(theory.k, H)
    if blame:
        s.require(within, blame, "beyond_estimate")
    elif not within and not missing:
        s.warn("near_breaking", "2.4")
    estimated = third_order.estimates(s, missing, h, theory.k, H) if missing and within else {}
    if estimated:
        s.figure("estimate_figure", lambda: third_order.estimate_plot(s.draft(), estimated, h, theory.k, H))
    s.section("diagram_section")
    k2, k3, k4, k5, k8, k9 = (
        estimated.get(key) or s.reading(key, third_order.CHARTS, at=[h / lam, lam / H])
        for key in third_order.COEFFICIENTS
    )
    crest: list[tuple[Operand, Operand]] = [
        (eta_crest, 0),
        (0, k2 * gamma * h),
        (0.25 * H, k3 * gamma * h),
        (0.5 * H, k4 * gamma * h),
        (H, k5 * gamma * h),
    ]
    trough: list[tuple[Operand, Operand]] = [
        (0, 0),
        (eta_trough, -gamma * eta_trough),
        (0.5 * H, -k8 * gamma * h),
        (H, -k9 * gamma * h),
    ]
    return (
        record_diagram(s, "crest", [(z, p, "table 3(1)") for z, p in crest]),
        record_diagram(s, "trough", [(z, p, "table 3(1)") for z, p in trough]),
    )


def envelope(s: Sheet, given: StandingInputs, wave: Standing) -> Standing:
    draft, H_c = s.draft(), given.H_c
    trials = {
        n / 10: at_depth(draft, given, draft.step("H_calc", H_c + n / 10 * (given.H_d - H_c), "m"), [], "k_B")
        for n in range(11)
    }
    depths: list[Operand] = [0, *(n / 10 * H_c for n in range(1, 11))]
    basis = [given.h, given.wavelength, H_c, given.H_d, given.gamma]
    lowest = max(trial.eta_trough.value for trial in trials.values())
    eta = s.found("eta_env", lowest, "m", "fig. 2(2)", "worst_berm", at=basis, mark=restored("envelope"))

    def enveloped(phase: str, sign: int, known: list[tuple[Operand, Operand]], sought: list[Operand]) -> Diagram:
        points: list[Ordinate] = []
        for depth, p in s.rows(f"env_{phase}_rows", [*known, *((depth, None) for depth in sought)]):
            z = s.step(f"z_env_{phase}", depth, "m")
            if p is not None:
                points.append((z, s.step(f"p_env_{phase}", p, "tf/m2")))
                continue
            pressures = {k_B: getattr(trial, phase).at(z).value for k_B, trial in trials.items()}
            worst = max(pressures, key=lambda k_B: sign * pressures[k_B])
            k_B = s.found(f"k_env_{phase}", worst, "", "", "worst_berm", at=[z, *basis])
            points.append((z, s.found(f"p_env_{phase}", pressures[worst], "tf/m2", "", "worst_pressure", at=[z, k_B])))
        return Diagram(points)

    crest = enveloped("crest", 1, [(wave.crest.points[0][0], 0)], depths)
    trough = enveloped("trough", -1, [(0, 0), (eta, -given.gamma * eta)], [z for z in depths if eta < z])
    return replace(wave, crest=crest, trough=trough, enveloped=True)


def reduce_for_top(s: Sheet, given: StandingInputs, wave: Standing) -> Reduced:
    whole = {"crest": wave.crest, "trough": wave.trough}
    low = given.freeboard < abs(wave.eta_max) if given.has("freeboard") else None
    if not low:
        return Reduced(s.step("k_low", 1, "", "2.5", because=low), s.step("k_low_trough", 1, "", "2.5"), whole, whole)
    freeboard = given.freeboard
    s.require(freeboard >= -0.5 * given.h, "freeboard", "sunken_top", "2.5")
    k_low = s.step("k_low", minimum(1, 0.76 + 0.19 * (freeboard / given.h)), "", "(9)", because=low)
    k_trough = s.step("k_low_trough", k_low if freeboard < 0 else 1, "", "2.5", because=freeboard < 0)
    on_wall = dict(whole)
    for phase, suffix, factor in (("crest", "", k_low), ("trough", "_trough", k_trough))[: 2 if freeboard < 0 else 1]:
        scaled: list[Ordinate] = [
            (z, s.step(f"p_low{suffix}", factor * p, "tf/m2")) for z, p in s.rows("low_rows", whole[phase].points)
        ]
        whole[phase] = Diagram(scaled)
        p_top = s.step(f"p_top{suffix}", whole[phase].at(-freeboard), "tf/m2")
        on_wall[phase] = whole[phase].below(-freeboard, p_top)
    return Reduced(k_low, k_trough, whole, on_wall)
