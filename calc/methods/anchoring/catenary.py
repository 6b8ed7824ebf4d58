"""One state of a chain: its shape and forces at a given horizontal tension (supplement 7, schemes A to E)."""

import copy
import math
from dataclasses import dataclass
from typing import NamedTuple, Self

from calc.kit import (
    Choice,
    Expr,
    Flag,
    Given,
    Number,
    Sheet,
    Var,
    acosh,
    added,
    asinh,
    atanh,
    cosh,
    erratum,
    maximum,
    root_between,
    sinh,
    sqrt,
)


class Chain(Given):
    bed = Choice("level", "sloping", "steep_shore", default="level")
    H_1 = Number("tf")
    R_x = Number("tf", ge=0)
    q = Number("tf/m")
    zeta = Number("m", ge=0)
    S_chain = Number("m", need="sometimes")
    G = Number("tf", default=0)
    S_upper = Number("m", need="sometimes")
    q_low = Number("tf/m", default=lambda given: given.q)
    bed_slope = Number(ge=-1, le=1, need="sometimes")
    two_sided = Flag(default=False)
    q_rear = Number("tf/m", default=lambda given: given.q)
    zeta_rear = Number("m", default=lambda given: given.zeta)
    solution = Choice("document", "exact", default="document")


class Arc(NamedTuple):
    """A piece of catenary: its parameter, and the distances of its two ends from its vertex, the hawse's end first."""

    a: Expr
    near: Expr | float
    far: Expr | float


@dataclass
class State:
    regime: str
    x_A: Var
    eta: Var
    S: Var
    V_B: Var
    arcs: list[Arc]
    eta_C: Var | None = None
    zeta_C: Var | None = None


class Hung(NamedTuple):
    """A state with its tension and the forces at the hawse."""

    H: Var
    shape: State
    T_A: Var
    V_A: Var


class Catenary:
    """Works the states of one chain. `n` ends the keys: 1, 2, 3, or t for a trial."""

    def __init__(self, s: Sheet, given: Chain) -> None:
        self.s, self.given = s, given
        self.first: State | None = None
        if given.bed == "sloping":
            self.K = s.step("K_bed", sqrt(1 + given.bed_slope**2), "", "(313)")
            self.k = s.step("k", self.K / given.bed_slope, "", "(313)")
        elif given.G > 0 and given.has("S_chain"):
            self.S_low = s.step("S_low", given.S_chain - given.S_upper, "m")

    def on(self, s: Sheet) -> Self:
        """The same chain, worked on another sheet."""
        other = copy.copy(self)
        other.s = s
        return other

    def hang(self, n: str, H: Var) -> Hung:
        s, given = self.s, self.given
        a = s.step(f"a_{n}", H / given.q, "m", "(260)")
        if given.bed == "level":
            state = self._with_sinker(n, H, a) if given.G > 0 else self._plain(n, H, a)
        else:
            state = self._sloping(n, H, a) if given.bed == "sloping" else self._steep(n, H, a)
        self.first = self.first or state
        full, vertical = FORCE_FORMULAS[state.regime]
        swapped = erratum("swapped_functions") if state.regime == "short_sinker" else None
        T_A = s.step(f"T_A{n}", H * cosh(state.x_A / a), "tf", full, mark=swapped)
        return Hung(H, state, T_A, s.step(f"V_A{n}", H * sinh(state.x_A / a), "tf", vertical))

    def shift(self, start: State, end: State) -> Expr:
        """How far the hawse moves: the gain in projection, less that of the chain lifted off the bed."""
        if {start.regime, end.regime} <= {"short", "short_sinker", "steep_shore"}:
            return end.eta - start.eta
        lifted = end.S - start.S
        return end.eta - start.eta - (lifted / self.K if self.given.bed == "sloping" else lifted)

    def _plain(self, n: str, H: Var, a: Var) -> State:
        s, given, zeta = self.s, self.given, self.given.zeta
        enough = sqrt(zeta**2 + 2 * a * zeta) <= given.S_chain if given.has("S_chain") else None
        regime = s.decide(f"regime_{n}", "long" if enough is None or enough else "short", "suppl. 7", because=enough)
        if regime == "long":
            eta = s.step(f"eta_{n}", a * acosh(1 + zeta / a), "m", "(261)")
            S = s.step(f"S_{n}", a * sinh(eta / a), "m", "(262)")
            x_A = s.step(f"x_A{n}", eta, "m")
            return State(regime, x_A, eta, S, s.step(f"V_B{n}", 0, "tf"), [Arc(a, x_A, 0)])
        S = s.step(f"S_{n}", given.S_chain, "m")
        eta = s.step(f"eta_{n}", 2 * a * asinh(sqrt(S**2 - zeta**2) / (2 * a)), "m", "(287)")
        x_B = s.step(f"x_B{n}", a * atanh(zeta / S) - eta / 2, "m", "(288)")
        x_A = s.step(f"x_A{n}", eta + x_B, "m", "(289)")
        return State(regime, x_A, eta, S, s.step(f"V_B{n}", H * sinh(x_B / a), "tf", "(292)"), [Arc(a, x_A, x_B)])

    def _with_sinker(self, n: str, H: Var, a: Var) -> State:
        s, given, limited = self.s, self.given, self.given.has("S_chain")
        low = s.step(f"a_low{n}", H / given.q_low, "m", "(260)")
        kink, upper = s.step(f"p_G{n}", given.G / H), s.step(f"p_S{n}", given.S_upper / a)
        aground = a * (sqrt(1 + (kink + upper) ** 2) - sqrt(1 + kink**2))
        s.require(aground < given.zeta, "G", "sinker_aground", "suppl. 7")
        lower = self.S_low.value / low.value if limited else math.inf
        slope = sinker_slope(a.value, low.value, kink.value, upper.value, lower, given.zeta.value)
        p = s.found(f"p_{n}", slope, "", "(274)-(276), (297)-(300)", "slope_root", at=[given.zeta])
        p_B = s.step(f"p_B{n}", maximum(0, p - self.S_low / low) if limited else 0, "", "(300)")
        p_C = s.step(f"p_C{n}", p + kink, "", "(276), (299)")
        p_A = s.step(f"p_A{n}", p_C + upper, "", "(275), (298)")
        short = p_B > 0
        below = low * (sqrt(1 + p**2) - (sqrt(1 + p_B**2) if short else 1))
        s.balance(p, below + a * (sqrt(1 + p_A**2) - sqrt(1 + p_C**2)) == given.zeta, "(297)" if short else "(274)")
        regime = s.decide(f"regime_{n}", "short_sinker" if short else "long_sinker", "suppl. 7", because=short)
        x_low = s.step(f"x_Clow{n}", low * asinh(p), "m", "(297)" if short else "(274)")
        x_B = s.step(f"x_B{n}", low * asinh(p_B) if short else 0, "m", "(300)")
        x_C = s.step(f"x_C{n}", a * asinh(p_C), "m", "(299)" if short else "(276)")
        x_A = s.step(f"x_A{n}", a * asinh(p_A), "m", "(298)" if short else "(275)")
        eta_C = s.step(f"eta_C{n}", x_low - x_B, "m", "(303)")
        eta = s.step(f"eta_{n}", eta_C + x_A - x_C, "m", "(304)" if short else "(280)")
        S = s.step(f"S_{n}", given.S_upper + low * (p - p_B if short else p), "m", "(279)")
        height = low * (cosh(x_low / low) - (cosh(x_B / low) if short else 1))
        zeta_C = s.step(f"zeta_C{n}", height, "m", "(305)" if short else "(281)")
        V_B = s.step(f"V_B{n}", H * p_B if short else 0, "tf", "(308)")
        return State(regime, x_A, eta, S, V_B, [Arc(a, x_A, x_C), Arc(low, x_low, x_B)], eta_C, zeta_C)

    def _sloping(self, n: str, H: Var, a: Var) -> State:
        s, given, i = self.s, self.given, self.given.bed_slope
        regime = s.decide(f"regime_{n}", "sloping", "suppl. 7", because=given.bed)
        x_C = s.step(f"x_C{n}", a * asinh(i), "m", "(312)")
        x_A = self._hawse_by_length(n, a, self.first) if self.first else self._hawse_by_depth(a, x_C)
        zeta_C = s.step(f"zeta_C{n}", a * (cosh(x_A / a) - self.K), "m", "(317)")
        eta = s.step(f"eta_{n}", x_A - x_C, "m", "(318)")
        S = s.step(f"S_{n}", a * (sinh(x_A / a) - i), "m", "(319)")
        if given.has("S_chain"):
            s.require(S <= given.S_chain, "S_chain", "slope_needs_long", "suppl. 7")
        if not self.first:
            s.step("depth_error", 0 if given.solution == "exact" else zeta_C - i * eta - given.zeta, "m", "geometry")
        return State(regime, x_A, eta, S, s.step(f"V_B{n}", H * i, "tf", "(322)"), [Arc(a, x_A, x_C)], None, zeta_C)

    def _hawse_by_depth(self, a: Var, x_C: Var) -> Var:
        s, zeta, i, K = self.s, self.given.zeta, self.given.bed_slope, self.K
        b = s.step("aux_b1", zeta + a * (K - 1) - i * x_C, "m", "(315)")
        if self.given.solution == "exact":
            # The catenary leaves its tangent at least as fast as the parabola, which so bounds the root.
            beyond = x_C.value + 1.01 * math.sqrt(2 * a.value * zeta.value)
            return s.solve("x_A1", lambda x: a * (cosh(x / a) - K) - i * (x - x_C) == zeta, x_C, beyond, "m", "(314)")
        s.warn("parabola_on_slope", "(316)")
        return s.step("x_A1", sqrt((a * i) ** 2 + 2 * a * b) + a * i, "m", "(316)")

    def _hawse_by_length(self, n: str, a: Var, first: State) -> Var:
        s, i, k = self.s, self.given.bed_slope, self.k
        assert first.zeta_C
        d = s.step(f"aux_d{n}", a * (self.K - 1), "m", "(325)")
        l = s.step(f"aux_l{n}", first.S - k * (first.zeta_C + d) + a * i, "m", "(326)")
        m = s.step(f"aux_m{n}", i**2 * (a - k * l), "m", "(327)")
        square = s.step(f"aux_n{n}", (i * l) ** 2, "m2", "(328)")
        s.require(square <= m**2, "bed_slope", "no_shape", "(329)")
        spread = sqrt(m**2 - square)
        zeta_A = s.step(f"zeta_A{n}", m + spread if i > 0 else m - spread, "m", "(329)", because=i > 0)
        sags, size = k * zeta_A + l >= 0, a * acosh(1 + zeta_A / a)
        mark = None if sags else added("rising_chain")
        return s.step(f"x_A{n}", size if sags else -size, "m", "(330)", because=sags, mark=mark)

    def _steep(self, n: str, H: Var, a: Var) -> State:
        s, given, zeta = self.s, self.given, self.given.zeta
        regime = s.decide(f"regime_{n}", "steep_shore", "suppl. 7", because=given.bed)
        S = s.step(f"S_{n}", given.S_chain, "m")
        eta = s.step(f"eta_{n}", a * acosh(1 + (S**2 - zeta**2) / (2 * a**2)), "m", "(333)")
        x_A = s.step(f"x_A{n}", eta / 2 - a * atanh(zeta / S), "m", "(334)", mark=erratum("stable_form"))
        x_B = s.step(f"x_B{n}", eta - x_A, "m", "(335)")
        zeta_A = s.step(f"zeta_A{n}", a * (cosh(x_A / a) - 1), "m", "(336)")
        zeta_B = s.step(f"zeta_B{n}", zeta_A + zeta, "m", "(337)")
        s.step(f"T_B{n}", H + given.q * zeta_B, "tf", "(339)")
        return State(regime, x_A, eta, S, s.step(f"V_B{n}", H * sinh(x_B / a), "tf", "(341)"), [Arc(a, x_A, -x_B)])


# The formulas of the full and the vertical force at the hawse.
FORCE_FORMULAS = {
    "long": ("(263)", "statics"),
    "long_sinker": ("(282)", "(283)"),
    "short": ("(290)", "(291)"),
    "short_sinker": ("(306)", "(307)"),
    "sloping": ("(320)", "(321)"),
    "steep_shore": ("(338)", "(340)"),
}


def sinker_slope(a: float, a_low: float, kink: float, upper: float, lower: float, zeta: float) -> float:
    """The slope below the sinker at which both parts rise by `zeta`. `upper` and `lower` are their gains in slope."""

    def rise(start: float, gain: float) -> float:
        return gain * (2 * start + gain) / (math.hypot(1, start + gain) + math.hypot(1, start))

    def excess(p: float) -> float:
        return a_low * rise(max(0, p - lower), min(p, lower)) + a * rise(p + kink, upper) - zeta

    high = next((2.0**power for power in range(60) if excess(2.0**power) > 0), None)
    return root_between(excess, 0, high) if high else math.nan
