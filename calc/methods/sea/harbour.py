"""Waves behind breakwaters (app. 1, clauses 23-27; supplement 16)."""

import math

from calc.kit import (
    Choice,
    Drawing,
    Expr,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Var,
    added,
    between,
    cos,
    deg,
    exp,
    fitted,
    maximum,
    method,
    sqrt,
)
from calc.methods.sea.diffraction import diffraction
from calc.methods.sea.shallows import TABLES
from calc.methods.sources import P_58_76

CHART = "fig. 130(44)"


class Reflector(Given):
    k_at = Number(le=1.2, need="reading")
    r = Number("m", need="sometimes")
    beta = Number("deg", signed=True, need="sometimes")
    k_surface = Number(le=1)
    slope = Number()
    theta = Number("deg", ge=0, le=90)
    r0 = Number("m", ge=0)
    k_refl = Number(ge=0, le=1, need="override")


class Inputs(Given):
    layout = Choice("single", "converging", "detached")
    h_i = Number("m")
    lam = Number("m")
    r = Number("m", need="sometimes")
    phi = Number("deg", ge=30, le=150, need="sometimes")
    beta = Number("deg", signed=True, need="sometimes")
    r2 = Number("m", need="sometimes")
    phi2 = Number("deg", ge=30, le=150, need="sometimes")
    beta2 = Number("deg", signed=True, need="sometimes")
    k_single = Number(le=1.2, need="reading")
    k_head1 = Number(le=1.2, need="reading")
    k_head2 = Number(le=1.2, need="reading")
    psi = Number(le=1.2, need="reading")
    A1_rel = Number(need="reading")
    A2_rel = Number(need="reading")
    B1_rel = Number(need="reading")
    B2_rel = Number(need="reading")
    B = Number("m", need="sometimes")
    reflectors = Rows(Reflector, need="optional")
    E_loss = Number("kgf/m", default=0)
    E_gain = Number("kgf/m", default=0)


@method("sea.harbour", P_58_76, "app. 1, cl. 23-27", results=("k_d", "h_d", "h_total", "h_energy"))
def harbour(s: Sheet, given: Inputs) -> None:
    if given.layout == "detached":
        one, other = behind_head(s, given, "k_head1"), behind_head(s, given, "k_head2", "2")
        k_d = s.step("k_d", sqrt(one**2 + other**2), "", "(201)")
    elif given.layout == "converging":
        k_d = s.step("k_d", behind_head(s, given, "k_single") * entrance_factor(s, given), "", "(198)")
    else:
        k_d = s.step("k_d", behind_head(s, given, "k_single"), "", "app. 1, cl. 24")
    s.step("h_d", k_d * given.h_i, "m", "(197)")
    if given.reflectors:
        shares = [reflected_share(s, given, face) for face in s.rows("reflector_rows", given.reflectors)]
        s.step("h_total", (k_d + s.step("k_back_max", maximum(shares), "", "example 70")) * given.h_i, "m", "(202)")
    if given.has("E_loss") or given.has("E_gain"):
        entering = s.step("E_entry", Q(1000, "kgf/m3") * given.h_i**2 / 8, "kgf/m", "suppl. 16")
        s.require(given.E_loss - given.E_gain <= entering, "E_loss", "all_lost", "(401)")
        k_energy = s.step("k_energy", sqrt(maximum(0, 1 - (given.E_loss - given.E_gain) / entering)), "", "(401)")
        s.step("h_energy", k_d * k_energy * given.h_i, "m", "(400)")


def behind_head(s: Sheet, given: Inputs, key: str, head: str = "") -> Var:
    if given.has(key) or not given.has(f"r{head}"):
        return s.reading(key, CHART)
    r, phi, beta = (getattr(given, name + head) for name in ("r", "phi", "beta"))
    k = chart_value(s, given, key, r, phi, beta)
    s.figure("head_figure", lambda: [head_plan(r, phi, beta), factor_plot(key, r / given.lam, phi, beta, k)])
    return k


def chart_value(s: Sheet, given: Inputs, key: str, r: Var, phi: Var, beta: Var) -> Var:
    r_rel = r / given.lam
    s.require(between(1, r_rel, 50), r, "off_chart", CHART)
    s.require(between(phi - deg(180), beta, phi), beta, "behind_mole", CHART)
    tested = between(8, r_rel, 24) & between(deg(50), phi, deg(102))
    marks = [fitted("sommerfeld")] + ([] if tested else [added("untested")])
    k = diffraction(r_rel.value, phi.value, beta.value)
    return s.found(key, k, "", CHART, "spectrum", at=[r_rel, phi, beta], mark=marks)


def entrance_factor(s: Sheet, given: Inputs) -> Var:
    """ψ of converging moles, and the main ray if figure 132 has been read."""
    arguments = []
    if any(given.has(f"{name}_rel") for name in ("A1", "A2", "B1", "B2")):
        A1, A2 = (s.step(key, s.reading(f"{key}_rel", "fig. 132(46)") * given.lam, "m") for key in ("A1", "A2"))
        arguments = [s.step("C", (A1 + A2 + given.B) / (2 * given.B), "", "(199)")]
        if given.has("B1_rel") or given.has("B2_rel"):
            B1, B2 = (s.step(key, s.reading(f"{key}_rel", "fig. 132(46)") * given.lam, "m") for key in ("B1", "B2"))
            x_main = s.step("x_main", (A1 * B2 - B1 * (A2 - given.B)) / (B1 + B2), "m", "(200)")
            s.figure("entrance_figure", lambda: entrance_plan(given.B, A1, A2, x_main))
    if given.has("psi"):
        return s.reading("psi", "fig. 131(45)", at=arguments)
    return s.step("psi", 1, "", "fig. 131(45)", mark=added("psi_unread"))


def reflected_share(s: Sheet, given: Inputs, face: Reflector) -> Var:
    if face.has("k_at") or given.layout != "single" or not face.has("r"):
        k_at = s.reading("k_at", CHART)
    else:
        k_at = chart_value(s, given, "k_at", face.r, given.phi, face.beta)
    flatness = s.step("flatness", given.lam / s.step("h_at", k_at * given.h_i, "m"))
    if face.slope > 1:
        k_refl = s.step("k_refl", 1, "", "table 110(41)", because=face.slope > 1)
    elif (face.slope < 0.5) & (flatness > 40):
        k_refl = s.reading("k_refl", "table 110(41)", at=[face.slope, flatness])
    else:
        k_refl = s.lookup("k_refl", TABLES["k_refl"], flatness, face.slope, blame=face)
    decay = exp(-0.08 * (face.r0 / given.lam))
    return s.step("k_back", k_at * face.k_surface * k_refl * decay * sqrt(cos(face.theta)), "", "(203)")


def head_plan(r: Var, phi: Var, beta: Var) -> Drawing:
    """The waves run up the page, and the shadow is on the left."""

    def towards(angle: float, share: float = 1) -> tuple[float, float]:
        return -share * r.value * math.sin(angle), share * r.value * math.cos(angle)

    drawing = (
        Drawing()
        .line([(0, 0), towards(phi.value)], "bold", phi)
        .line([(0, 0), towards(0, 1.1)], "dashed", "shadow_line")
    )
    drawing.line([(0, 0), towards(beta.value)], "thin").point(towards(beta.value), [r, beta], "left")
    return drawing.force((0, 0), 90, "waves")


def factor_plot(key: str, r_rel: Expr, phi: Var, beta: Var, k: Var) -> Plot:
    low = min(beta.value, math.radians(-30))
    angles = [low + (phi.value - low) * n / 40 for n in range(41)]
    curve = [(angle, diffraction(r_rel.value, phi.value, angle)) for angle in angles]
    return Plot(("beta", "deg"), (key, "")).curve(curve).point((beta, k), k)


def entrance_plan(B: Var, A1: Var, A2: Var, x_main: Var) -> Drawing:
    width = B.value
    far = 1.5 * max(width, A1.value, A2.value)
    drawing = Drawing().dimension((0, 0), (B, 0), B, -1)
    for head, side, limit in ((0, -1, A1), (width, 1, A2)):
        drawing.line([(head, 0), (head + side * far / 2, 0)], "bold").line([(head, 0), (head, far)], "dashed")
        drawing.line([(head, 0), (head - side * limit.value, far)], "thin").point(
            (head - side * limit.value, far), limit, "above"
        )
    return drawing.line([(width / 2, 0), (x_main, far)], "axis").label((x_main, 0.8 * far), x_main, "right")
