"""The capacity of a driven pile from static sounding (4.15)."""

from calc.kit import Choice, Expr, Given, Number, Q, Rows, Sheet, Var, added, interpolate, method, total
from calc.methods.piles.capacity import (
    BY_TEST,
    RESULTS,
    TABLES,
    Section,
    Tested,
    allowable_load,
    gross_area,
    perimeter,
    scatter_factor,
)
from calc.methods.piles.figures import point_bars
from calc.methods.sources import HOUSING_GUIDE

SHALLOW = Q(3, "m")


class Sounding(Given):
    q_z = Number("kPa")
    f_z = Number("kPa", ge=0, need="sometimes")


class SleeveLayer(Given):
    point = Number(default=1, ge=1, whole=True)
    thickness = Number("m")
    f_z = Number("kPa", ge=0)


class Inputs(Section, Tested):
    rig = Choice("s979", "s832")
    h = Number("m", gt=3)
    points = Rows(Sounding)
    layers = Rows(SleeveLayer, need="sometimes")


@method("piles.sounding", HOUSING_GUIDE, "4.15", results=RESULTS, checks=("capacity",))
def sounding(s: Sheet, given: Inputs) -> None:
    A = s.step("A", gross_area(given), "m2", "geometry", because=given.shape)
    u = perimeter(s, given)
    layered = layer_friction(s, given) if given.rig == "s832" else {}
    values = []
    for point in s.rows("point_rows", given.points):
        if layered:
            beta_1 = s.step("beta_1", 0.5, "", "(59)", because=given.rig)
            f = s.step("f", total(layered[point.number]) / given.h, "kPa", "(61)")
        else:
            beta_1 = s.lookup("beta_1", TABLES["cone"], point.q_z)
            doubt = added("first_row") if point.f_z < Q(40, "kPa") else None
            f = s.step(
                "f", s.lookup("beta_2", TABLES["sleeve"]["whole"], point.f_z, mark=doubt) * point.f_z, "kPa", "(60)"
            )
        R_z = s.step("R_z", beta_1 * point.q_z, "kPa", "(59)")
        values.append(s.step("F_u", R_z * A + f * given.h * u, "kN", "(58)"))
    n = s.step("n", len(values))
    mean = s.step("F_mean", total(values) / n, "kN", "(57)")
    F_d = s.step("F_d", mean / scatter_factor(s, values, mean, n, "points"), "kN", "(57)")
    allowable_load(s, given, F_d, BY_TEST)
    s.figure("points_figure", lambda: point_bars(values, mean, F_d))


def layer_friction(s: Sheet, given: Inputs) -> dict[int, list[Expr]]:
    """The terms of (61) for each sounding point."""
    terms: dict[int, list[Expr]] = {point.number: [] for point in given.points}
    reached: dict[int, Var] = {}
    thick_top = False
    for layer in s.rows("layer_rows", given.layers):
        number = round(layer.point.value)
        if number not in terms:
            s.refuse(layer.point, "no_such_point")
        bottom = s.step("z_layer", reached[number] + layer.thickness if number in reached else layer.thickness, "m")
        z = s.step("z", bottom - layer.thickness / 2, "m")
        reached[number] = bottom
        thick_top = thick_top or bool((layer.thickness > Q(1, "m")) & (bottom - layer.thickness < SHALLOW))
        if z <= SHALLOW:
            beta = s.lookup("beta_i", TABLES["sleeve_shallow"], layer.f_z, z)
        else:
            upper = s.lookup("beta_3", TABLES["sleeve"]["at_3m"], layer.f_z)
            lower = s.lookup("beta_h", TABLES["sleeve"]["at_tip"], layer.f_z)
            beta = s.step("beta_i", interpolate(z, [(SHALLOW, upper), (given.h, lower)]), "", "table 24")
        terms[number].append(beta * layer.f_z * layer.thickness)
    for number in terms:
        if number not in reached or abs(reached[number] - given.h) > Q(0.01, "m"):
            s.refuse("layers", "layers_not_h", point=str(number), h=given.h)
    if thick_top:
        s.warn("thick_top", "table 24")
    return terms
