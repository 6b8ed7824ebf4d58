"""A wall on an elastic bed as a body with two modes, and its response to a triangular pulse (supplement 2)."""

from typing import NamedTuple

from calc.kit import PI, Expr, Given, Number, Q, Rows, Sheet, Var, added, fitted, maximum, peak, sin, sqrt
from calc.methods.waves.common import WaveAtWall


class Joint(Given):
    z = Number("m", signed=True)
    weight = Number("tf/m")
    width = Number("m", need="optional")
    friction = Number(default=0.5)


class Inputs(WaveAtWall):
    a = Number("m")
    period = Number("s")
    l_c = Number("m")
    Q = Number("tf/m")
    Q_sub = Number("tf/m")
    h0 = Number("m")
    theta = Number("tf*m*s2/m")
    C0 = Number("tf/m3")
    fill_height = Number("m", default=0)
    tau_n_rel = Number(le=1, need="reading")
    tau_m_rel = Number(ge=0.05, le=0.95, need="reading")
    k_d1 = Number(le=2, need="override")
    k_d2 = Number(le=2, need="override")
    t_peak_rel = Number(need="override")
    friction = Number(default=0.6, clause="example 72")
    M_self = Number("tf*m/m", default=0, signed=True)
    k_required = Number(need="optional")
    sigma_allow = Number("tf/m2", need="optional")
    joints = Rows(Joint, need="optional")


class Mode(NamedTuple):
    w2: Var
    T: Var
    r: Var
    inertia: Var


def bed_stiffness(s: Sheet, given: Inputs) -> tuple[Var, Var]:
    """In rotation and in shear."""
    a, l, loading = given.a.at("m"), given.l_c.at("m"), sqrt(given.Q_sub.at("tf/m") / (2 * given.a.at("m")))
    C0 = given.C0.at("tf/m3")
    C_z = s.step("C_z", C0 * (1 + 2 * (a + l) / (a * l)) * loading, "tf/m3", "(221)", empirical=True)
    C_phi = s.step("C_phi", C0 * (1 + 2 * (a + 3 * l) / (a * l)) * loading, "tf/m3", "(221)", empirical=True)
    return C_phi, s.step("C_x", 0.7 * C_z + Q(250, "tf/m4") * given.fill_height, "tf/m3", "(221)")


def modes(s: Sheet, given: Inputs, g: Var, C_phi: Var, C_x: Var) -> list[Mode]:
    h0, theta, inertia = given.h0, given.theta, "tf*m*s2/m"
    mass = s.step("mass", given.Q / g, "tf*s2/m2")
    theta0 = s.step("theta0", theta + mass * h0**2, inertia)
    rho = s.step("theta_ratio", theta / theta0)
    rocking = s.step("w2_phi", C_phi * given.a**3 / (12 * theta0), "1/s2", "(220)")
    sliding = s.step("w2_x", C_x * given.a / mass, "1/s2", "(220)")
    both = sliding + rocking
    spread = s.step("w2_spread", sqrt(both**2 - 4 * rho * sliding * rocking), "1/s2", "(219)")
    found = []
    for n, twice in ((1, both + spread), (2, both - spread)):
        w2 = s.step(f"w2_{n}", twice / (2 * rho), "1/s2", "(219)")
        T = s.step(f"T{n}", 2 * PI / sqrt(w2), "s")
        r = s.step(f"r{n}", h0 * sliding / (w2 - sliding if n == 1 else sliding - w2), "m", "(218)")
        found.append(Mode(w2, T, r, s.step(f"theta{n}", theta + mass * r**2, inertia, "(222)")))
    return found


class Pulse(NamedTuple):
    length: Var
    rise: Var

    def response(self, t: Expr, T: Var) -> Expr:
        """The movement of an undamped oscillator, over its static movement under the peak load."""

        def ramp(x: Expr) -> Expr:
            return x - T / (2 * PI) * sin(2 * PI * x / T)

        fall = self.length - self.rise
        falling, ended = ramp(maximum(0, t - self.rise)), ramp(maximum(0, t - self.length))
        return ramp(t) / self.rise - self.length / (self.rise * fall) * falling + ended / fall

    def peak_time(self, s: Sheet, key: str, T: Var) -> Var:
        t = peak(lambda t: self.response(t, T), Q(0, "s"), self.length + T, 4001)
        return s.found(key, t, "s", "fig. 147", "peak_search", at=[self.length, self.rise, T])

    def dynamic_factor(self, s: Sheet, key: str, T: Var, t: Var | None) -> Var:
        if typed := s.override(key, "fig. 146"):
            return typed
        long = (self.rise == 0.5 * self.length) & (self.length >= 2 * T)
        if long:
            return s.step(key, 1, "", "example 72", because=long, mark=added("long_pulse"))
        return s.step(
            key, self.response(t or self.peak_time(s, f"t_{key}", T), T), "", "fig. 146", mark=fitted("oscillator")
        )
