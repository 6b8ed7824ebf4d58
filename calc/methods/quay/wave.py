"""The suction of a wave trough on the caisson (appendix 1, item 1.2)."""

from calc.kit import PI, Drawing, Given, Number, Sheet, Var, coth, erratum, exp, method, restored
from calc.methods.sources import RD_31_31_05


class Inputs(Given):
    h_wave = Number("m")
    lambda_w = Number("m")
    depth = Number("m")
    b = Number("m")
    gamma_w = Number("tf/m3", default=1)
    eta = Number("m", need="override")
    p_top = Number("tf/m2", need="override")
    p_bed = Number("tf/m2", ge=0, need="override")


@method("quay.wave", RD_31_31_05, "app. 1, item 1.2", results=("P_x", "a_w", "P_y"), refuse_unused=True)
def wave(s: Sheet, given: Inputs) -> None:
    h, H = given.h_wave, given.depth
    s.require(h <= given.lambda_w / 7, "h_wave", "too_steep")
    s.require(H > 1.5 * h, "depth", "too_shallow")
    k = s.step("k", 2 * PI / given.lambda_w, "1/m", "app. 1")
    depth_ratio = s.step("depth_ratio", H / given.lambda_w, "", "app. 1")
    if depth_ratio < 0.25 and not given.has("p_bed"):
        s.warn("shallow_water", "app. 1")
    eta = s.step("eta", h - k * h**2 / 2 * coth(k * H), "m", "app. 1", mark=erratum("crest_for_trough"))
    s.require((eta > 0) & (eta < H), "eta" if given.has("eta") else "h_wave", "no_trough")
    p_top = s.step("p_top", given.gamma_w * eta, "tf/m2", "app. 1", mark=restored("hydrostatic"))
    head = h * exp(-k * H) + k * h**2 / 2 - k**2 * h**3 / 2 * exp(-3 * k * H)
    p_bed = s.step("p_bed", given.gamma_w * head, "tf/m2", "app. 1", mark=erratum("bed_ordinate"))
    P_x = s.step("P_x", p_top * eta / 2 + (p_top + p_bed) / 2 * (H - eta), "tf/m", "app. 1")
    moment = p_top * eta / 2 * (H - 2 * eta / 3) + (H - eta) ** 2 * (2 * p_top + p_bed) / 6
    a_w = s.step("a_w", s.step("M_w", moment, "tf*m/m", "statics") / P_x, "m", "statics", mark=restored("centroid"))
    P_y = s.step("P_y", p_bed * given.b / 2, "tf/m", "app. 1")
    s.figure("suction_figure", lambda: suction(given, eta, (p_top, p_bed), (P_x, a_w, P_y)))


def suction(given: Inputs, eta: Var, ordinates: tuple[Var, Var], loads: tuple[Var, Var, Var]) -> Drawing:
    (p_top, p_bed), (P_x, a_w, P_y) = ordinates, loads
    H, b = given.depth.value, given.b.value
    size, peak = H / 4, max(p_top.value, p_bed.value)
    drawing = Drawing().box((0, 0), (b, 1.1 * H)).water(-3 * size, 0, H)
    drawing.diagram([((0, H), 0), ((0, H - eta.value), p_top), ((0, 0), p_bed)], 180, size, peak)
    drawing.diagram([((0, 0), p_bed.value), ((b, 0), 0)], 270, size, peak)
    drawing.force((-size, a_w), 180, P_x, pull=True).force((b / 3, -size * p_bed.value / peak), 270, P_y, pull=True)
    drawing.line([(-size, a_w), (b, a_w)], "thin").dimension((b, a_w), (b, 0), a_w)
    return drawing.dimension((b, H), (b, 0), given.depth, 2).dimension((0, 1.1 * H), (b, 1.1 * H), given.b)
