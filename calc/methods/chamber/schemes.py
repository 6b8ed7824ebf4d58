"""The yield-line schemes (8.1, 8.2, section 9): the reduced mass and the forces that resist the deflection."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.kit import Expr, Sheet, Var, acot, added, atan, between, cos, deg, erratum, frac, minimum, restored, sin, sqrt
from calc.methods.chamber.wall_inputs import Inputs

MOMENT = "kN*m/m"


@dataclass(frozen=True)
class Slab:
    m: Var  # mass of a unit area
    R_sd: Var
    m_x: Var
    m_y: Var
    t: Var
    psi: Var
    beams: dict[str, Expr]  # the whole moment of each edge beam

    def moment(self, angle: Var) -> Expr:
        return self.m_x * sin(angle) ** 2 + self.m_y * cos(angle) ** 2


class Resistance(NamedTuple):
    scheme: str
    M_red: Var
    P_c1: Var
    P_beam: Var
    kappa: Var | None
    f_3: Var
    fixed_edges: Expr


def resistance(s: Sheet, given: Inputs, slab: Slab) -> Resistance:
    s.section("scheme_section")
    m_d1 = s.step("m_d1", slab.moment(slab.psi), MOMENT, "(28)")
    diagonal = m_d1 * (slab.t + 1 / slab.t)
    if given.element == "side" and given.open_roof:
        return two_edges(s, given, slab, m_d1, diagonal)
    if given.element == "back" and not given.open_roof:
        return four_edges(s, given, slab, diagonal)
    return three_edges(s, given, slab, diagonal)


def deflection(s: Sheet, given: Inputs) -> Var:
    return s.step("f_3", 0.035 * minimum(given.sides) / 2, "m", "(33)")


def two_edges(s: Sheet, given: Inputs, slab: Slab, m_d1: Var, diagonal: Expr) -> Resistance:
    L, H, m, t, psi, m_x, m_y = given.L, given.H, slab.m, slab.t, slab.psi, slab.m_x, slab.m_y
    s.require(between(deg(15), psi, deg(75)), "A_sy", "uneven_steel", "8.1")
    middle = between(deg(30), psi, deg(60))
    scheme = s.decide("scheme", "fig6" if middle else "fig5" if psi < deg(30) else "fig7", "8.1", because=middle)
    if scheme == "fig6":
        M_red = s.step("M_red", frac(7, 24) * m * H * L, "kg", "(34)", mark=added("light_mass"))
        sloping = m_d1 * (sqrt(H**2 + L**2) / 2) * (1 / (L * cos(psi)) + 1 / (H * cos(psi)))
        P_c1 = s.step("P_c1", 4 * m_x * H / L + 4 * m_y * L / H + sloping, "kN", "(35)")
    else:
        low = scheme == "fig5"
        s.require(L * t < 2 * H if low else H / t < 2 * L, "L" if low else "H", "no_such_lines", "8.1")
        alpha = s.step("alpha_y", atan((H - L * t) / L) if low else acot((L - H / t) / H), "deg", "8.1")
        m_d2 = s.step("m_d2", slab.moment(alpha), MOMENT, "(29)")
        m_d3 = s.step("m_d3", slab.moment(s.step("beta_y", atan(H / L), "deg", "8.1")), MOMENT, "(30)")
        if low:
            mass, clauses = m * L * (6 * H - L * t) / 12, ("(22)", "(24)")
            force = m_x * (4 * H / L - t) + 2 * m_y / t + diagonal + m_d2 * ((L**2 + (H - L * t) ** 2) / (L**2 * t))
        else:
            mass, clauses = m * H * (6 * L - H / t) / 12, ("(36)", "(37)")
            force = 2 * m_x * t + m_y * (4 * L / H - 1 / t) + diagonal + m_d2 * ((H**2 + (L - H / t) ** 2) * t / H**2)
        M_red = s.step("M_red", mass, "kg", clauses[0], mark=restored("divisor"))
        P_c1 = s.step("P_c1", force + m_d3 * ((H**2 + L**2) / (H * L)), "kN", clauses[1], mark=restored("virtual_work"))
    P_beam = s.step("P_beam", 6 * (slab.beams["x"] / L + slab.beams["y"] / H), "kN", "(25)")
    return Resistance(scheme, M_red, P_c1, P_beam, None, deflection(s, given), L + H)


def three_edges(s: Sheet, given: Inputs, slab: Slab, diagonal: Expr) -> Resistance:
    """S is the span between the facing fixed edges, and W the depth to the free edge."""
    element, m, t = given.element, slab.m, slab.t
    side, back = element == "side", element == "back"
    S, W = given.sides[:: -1 if side else 1]
    m_S, m_W, A_S = (slab.m_y, slab.m_x, given.A_sy) if side else (slab.m_x, slab.m_y, given.A_sx)
    meet = t <= s.step("tan_lim", 2 * W / S, "", "8.2" if back else "9.1")
    number = {"back": 9, "side": 11, "roof": 13}[element] + (not meet)
    scheme = s.decide(
        "scheme",
        f"fig{number}",
        "8.2" if back else "9.1",
        because=meet,
        mark=added("roof_span") if element == "roof" else None,
    )
    cap = 2 * (m_S * t + m_W / t)
    P_diag = s.step(
        "P_diag", minimum(diagonal, cap), "kN", "(28)", mark=erratum("diagonal_cap") if diagonal > cap else None
    )
    if meet:
        M_red = s.step("M_red", m * S / 3 * (W - S * t / 4), "kg", "(38)" if back else "(55)")
        P_c1 = s.step("P_c1", 2 * m_S / S * (4 * W - S * t) + 2 * m_W / t + P_diag, "kN", "(40)" if back else "(57)")
        thrust = slab.R_sd * A_S * (4 * W - S * t) / (W * S)
        kappa = s.step("kappa", thrust, "kN/m", "(41)" if back else "(58)", mark=None if back else restored("mirror"))
        P_beam = s.step("P_beam", 8 * slab.beams["x"] / S if back else 0, "kN", "(42)" if back else "")
        return Resistance(scheme, M_red, P_c1, P_beam, kappa, deflection(s, given), S + 2 * W)
    mass = m * (frac(2, 3) * (W**4 / (S**2 * t**3)) + S * W / 3 - W**2 / (2 * t))
    M_red = s.step("M_red", mass, "kg", "(43)" if back else "(59)", mark=added("cubic_term") if side else None)
    last, mark = (
        (diagonal * (t + 1 / t), added("as_printed")) if given.squared_term else (P_diag, erratum("squared_term"))
    )
    P_c1 = s.step("P_c1", 2 * m_S * t + m_W * S / W + last, "kN", "(44)" if back else "(60)", mark=mark)
    kappa = s.step("kappa", slab.R_sd * A_S * t / W, "kN/m", "(45)" if back else "(61)")
    if not back:
        return Resistance(scheme, M_red, P_c1, s.step("P_beam", 0, "kN"), kappa, deflection(s, given), S + 2 * W)
    hinges = 4 * slab.beams["x"] * minimum(t / W, (1 + 1 / cos(slab.psi)) / S)
    P_beam = s.step("P_beam", hinges, "kN", "(46)", mark=restored("beam_hinges"))
    f_3 = s.step(
        "f_3", 0.035 * W / t, "m", "(47)", mark=added("larger_deflection") if W / t > minimum(S, W) / 2 else None
    )
    return Resistance(scheme, M_red, P_c1, P_beam, kappa, f_3, S + 2 * W)


def four_edges(s: Sheet, given: Inputs, slab: Slab, diagonal: Expr) -> Resistance:
    B, H, m, t, m_x, m_y = given.B, given.H, slab.m, slab.t, slab.m_x, slab.m_y
    upright = t <= s.step("tan_lim", H / B, "", "9.3")
    scheme = s.decide("scheme", "fig15" if upright else "fig16", "9.3", because=upright)
    if upright:
        M_red = s.step(
            "M_red",
            m * B * (H - B * t) / 3 + m * B**4 * t**3 / (6 * H**2),
            "kg",
            "(62)",
            mark=[restored("mirror"), added("cubic_term")],
        )
        P_c1 = s.step("P_c1", 4 * m_x / B * (2 * H - B * t) + 4 * m_y / t + 2 * diagonal, "kN", "(63)")
        kappa = s.step("kappa", 2 * slab.R_sd * given.A_sx * (2 * H - B * t) / (H * B), "kN/m", "(64)")
    else:
        M_red = s.step(
            "M_red", m * H * (B - H / t) / 3 + m * H**4 / (6 * B**2 * t**3), "kg", "(65)", mark=added("cubic_term")
        )
        P_c1 = s.step("P_c1", 4 * m_y / H * (2 * B - H / t) + 4 * m_x * t + 2 * diagonal, "kN", "(66)")
        kappa = s.step("kappa", 2 * slab.R_sd * given.A_sy * (2 * B - H / t) / (H * B), "kN/m", "(67)")
    return Resistance(scheme, M_red, P_c1, s.step("P_beam", 0, "kN"), kappa, deflection(s, given), 2 * (B + H))
