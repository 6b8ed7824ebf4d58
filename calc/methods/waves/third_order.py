"""Figures 3(3)-5(5), estimated on the safe side from the Tadjbakhsh-Keller theory of standing waves."""

from collections.abc import Sequence

from calc.kit import PI, Expr, Plot, Q, Sheet, Var, cos, cosh, deg, fitted, lift, peak, sin, sinh, sqrt, tanh

# Each coefficient's depth as a share of H, and whether it is under the crest.
COEFFICIENTS = {
    "k2": (0, True),
    "k3": (0.25, True),
    "k4": (0.5, True),
    "k5": (1, True),
    "k8": (0.5, False),
    "k9": (1, False),
}
CHARTS = "fig. 3(3)-5(5)"


def steepest(k: Var, H: Var) -> Expr:
    """The usual limit of h/λ for a standing wave; there is no estimate beyond it."""
    return 0.109 * tanh(k * H)


def estimates(s: Sheet, keys: Sequence[str], h: Expr, k: Var, H: Var) -> dict[str, Var]:
    s.section("estimate_section")
    d = s.step("tk_d", k * H)
    w = s.step("tk_w", sqrt(tanh(d)), "", "theory")
    # The theory's four polynomials in w, gathered into one.
    b = s.step("tk_b", (27 * w**-12 + 27 * w**-8 + 96 * w**-4 - 63 + 11 * w**4 + 6 * w**8) / 128, "", "theory")
    e = s.solve("tk_e", lambda x: x + b * x**3 / 2 == k * h, 0, 2 * k * h, "", "theory")
    Omega = s.step("tk_Omega", w + e**2 * (9 * w**-7 - 12 * w**-3 - 3 * w - 2 * w**5) / 64, "", "theory")
    B11 = s.step("B11", w / sinh(d), "", "theory")
    B22 = s.step("B22", 3 * (w**-7 - w) / (16 * cosh(2 * d)), "", "theory")
    B13 = s.step("B13", (1 + 3 * w**4) * (3 * w**-9 - 5 / w + 2 * w**3) / (128 * cosh(3 * d)), "", "theory")
    B31 = s.step("B31", (9 * w**-9 + 62 * w**-5 - 31 / w) / (128 * cosh(d)), "", "theory")
    B33 = s.step("B33", (1 + 3 * w**4) * (22 * w**-9 - 9 * w**-13 - 13 * w**-5) / (128 * cosh(3 * d)), "", "theory")

    def local(theta: Expr, y: Expr) -> Expr:
        second = (w - w**-3) / 8 + ((3 * w + w**-3) / 8 - 2 * B22 * cosh(2 * y)) * cos(2 * theta)
        third = B13 * cosh(3 * y) * cos(theta) - 3 * (B31 * cosh(y) + B33 * cosh(3 * y)) * cos(3 * theta)
        return e * B11 * cosh(y) * cos(theta) - e**2 * second + e**3 / 2 * third

    def vertical(theta: Expr, y: Expr) -> Expr:
        return e * B11 * sinh(y) * sin(theta) + 2 * e**2 * B22 * sinh(2 * y) * sin(2 * theta)

    def pressure(U: Expr, V: Expr) -> Expr:
        return (Omega * U - V**2 / 2) / (k * h)

    def worst_phase(y: Var) -> float:
        return peak(lambda theta: pressure(local(theta, y), vertical(theta, y)), deg(0), deg(90), 91)

    K = {}
    for key in s.rows("theory_rows", keys, (int(key[1]) for key in keys)):
        share, crest = COEFFICIENTS[key]
        y = s.step("tk_s", d * (1 - lift(share)))
        theta = (
            s.found("tk_theta", worst_phase(y), "deg", "", "worst_phase", at=[y])
            if crest
            else s.step("tk_theta", 180, "deg")
        )
        K[key] = s.step(
            "tk_K", pressure(s.step("tk_U", local(theta, y)), s.step("tk_V", vertical(theta, y))), "", "theory"
        )
    margins = {True: lift(1.05), False: -(1.05 + 0.7 * (h / H) ** 2)}
    return {
        key: s.step(key, margins[COEFFICIENTS[key][1]] * K[key], "", CHARTS, mark=fitted("estimate")) for key in keys
    }


def estimate_plot(draft: Sheet, found: dict[str, Var], h: Var, k: Var, H: Var) -> Plot:
    highest = (2 * PI / k * steepest(k, H)).value
    heights = [highest * n / 12 for n in range(1, 13)]
    trials = [estimates(draft, list(found), Q(height, "m"), k, H) for height in heights]
    plot = Plot(("h", "m"), ("tk_K", ""))
    for key, value in found.items():
        curve = [(height, trial[key]) for height, trial in zip(heights, trials, strict=True)]
        plot.curve(curve, value, "solid" if COEFFICIENTS[key][1] else "dashed").point((h, value))
    return plot
