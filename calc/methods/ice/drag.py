"""What the stream and the wind exert on a unit area of ice (formulas 161-164)."""

from calc.kit import Given, Number, Sheet, Var


class Drag(Given):
    v_water = Number("m/s", ge=0, need="sometimes")
    surface_slope = Number(ge=0, need="sometimes")
    wind = Number("m/s", ge=0)


def stream_drag(s: Sheet, given: Drag, thickness: Var, length: Var) -> list[Var]:
    v, h = given.v_water.at("m/s"), thickness.at("m")
    return [
        s.step("p_1", 5e-4 * v**2, "tf/m2", "(161)", empirical=True),
        s.step("p_2", 0.05 * h * v**2 / length.at("m"), "tf/m2", "(162)", empirical=True),
        s.step("p_3", 0.92 * h * given.surface_slope, "tf/m2", "(163)", empirical=True),
    ]


def wind_drag(s: Sheet, given: Drag) -> Var:
    return s.step("p_4", 2e-6 * given.wind.at("m/s") ** 2, "tf/m2", "(164)", empirical=True)
