"""Stresses under the sole, and the thickness of the stone bed (2.3.12 to 2.3.15)."""

from calc.kit import Drawing, Given, Number, Sheet, Var, added, method, restored, sqrt
from calc.methods.sources import RD_31_31_05

WITHIN_KERN = ("bed_pressure", "soil_pressure", "bed_thickness")


class Inputs(Given):
    g = Number("tf/m")
    M_c = Number("tf*m/m", signed=True)
    R_a = Number("tf/m", default=0, signed=True)
    l_4 = Number("m", need="sometimes")
    b = Number("m")
    h_b = Number("m", ge=0)
    gamma_k = Number("tf/m3")
    R_k = Number("tf/m2")
    R_gr = Number("tf/m2")


@method(
    "quay.base",
    RD_31_31_05,
    "2.3.12-2.3.15",
    results=("sigma_max", "sigma_gr_max", "h_req"),
    checks=("kern", *WITHIN_KERN),
    refuse_unused=True,
)
def base(s: Sheet, given: Inputs) -> None:
    g, b, h_b, gamma_k, R_k, R_gr = given.g, given.b, given.h_b, given.gamma_k, given.R_k, given.R_gr
    moment = given.M_c - given.R_a * given.l_4 if given.R_a != 0 else given.M_c
    e = s.step("e", moment / g, "m", "2.3.15", mark=restored("eccentricity"))
    kern_ratio = s.step("kern_ratio", 6 * abs(e) / b, "", "(12)")
    if s.check("kern", kern_ratio <= 1, "(12)", mark=added("kern_limit")) is False:
        for check in WITHIN_KERN:
            s.skip(check, "outside_kern", "(13)")
        return
    on_bed = (
        s.step("sigma_max", g / b * (1 + kern_ratio), "tf/m2", "(13)"),
        s.step("sigma_min", g / b * (1 - kern_ratio), "tf/m2", "(13)"),
    )
    s.check("bed_pressure", on_bed[0] <= R_k, "(11), (13)")
    on_soil = (
        s.step("sigma_gr_max", on_bed[0] * b / (b + 2 * h_b) + gamma_k * h_b, "tf/m2", "(14)"),
        s.step("sigma_gr_min", on_bed[1] * b / (b + 2 * h_b) + gamma_k * h_b, "tf/m2", "(14)"),
    )
    s.check("soil_pressure", on_soil[0] <= R_gr, "(14)")
    bed_thickness(s, given, on_bed[0])
    s.figure("bed_figure", lambda: stone_bed(given, e, on_bed, on_soil))


def bed_thickness(s: Sheet, given: Inputs, sigma_max: Var) -> None:
    b, gamma_k, R_gr = given.b, given.gamma_k, given.R_gr
    A_b = s.step("A_b", (2 * R_gr - gamma_k * b) / (4 * gamma_k), "m", "(15)")
    D_b = s.step("D_b", A_b**2 - b * (sigma_max - R_gr) / (2 * gamma_k), "m2", "(15)")
    strong, solvable = sigma_max <= R_gr, (D_b >= 0) & (A_b > 0)
    if strong:
        h_req = s.step("h_req", 0, "m", "(15)", because=strong)
    elif solvable:
        h_req = s.step("h_req", A_b - sqrt(D_b), "m", "(15)", because=strong, mark=restored("bed_root"))
    else:
        s.judge("bed_thickness", False, "no_thickness", "(15)", because=[strong, solvable])
        return
    s.check("bed_thickness", h_req <= given.h_b, "(15)")


def stone_bed(given: Inputs, e: Var, on_bed: tuple[Var, Var], on_soil: tuple[Var, Var]) -> Drawing:
    half, h = given.b.value / 2, given.h_b.value
    wide, size, peak = half + h, 0.6 * half, max(on_bed[0].value, on_soil[0].value)
    sea = -1 if e >= 0 else 1  # the side of the greater stress
    drawing = Drawing().box((-wide - half / 2, 0), (wide + half / 2, -h), "stone").box((-half, 0), (half, 1.5 * size))
    drawing.line([(-half, 0), (-wide, -h)], "bold").line([(half, 0), (wide, -h)], "bold")
    drawing.diagram([((sea * half, 0), on_bed[0].value), ((-sea * half, 0), on_bed[1].value)], 90, size, peak)
    drawing.label((-half, size / 2), on_bed[sea > 0], "left").label((half, size / 2), on_bed[sea < 0], "right")
    drawing.diagram([((sea * wide, -h), on_soil[0].value), ((-sea * wide, -h), on_soil[1].value)], 270, size, peak)
    below = -h - size / 3
    drawing.label((-wide, below), on_soil[sea > 0], "left").label((wide, below), on_soil[sea < 0], "right")
    drawing.line([(0, 0), (0, 1.7 * size)], "axis").force((-e, 1.5 * size), 270, (given.g, e))
    return drawing.dimension((wide + half / 2, 0), (wide + half / 2, -h), given.h_b)
