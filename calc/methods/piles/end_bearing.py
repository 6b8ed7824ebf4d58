"""An end-bearing pile (4.13)."""

from calc.kit import PI, Choice, Number, Sheet, Var, method, minimum
from calc.methods.piles.capacity import BY_CALCULATION, RESULTS, Loaded, Section, allowable_load, gross_area
from calc.methods.piles.figures import tip_on_rock
from calc.methods.sources import HOUSING_GUIDE

ROCK_SAFETY = 1.4


class Inputs(Section, Loaded):
    support = Choice("driven", "socket", "shell_on_rock")
    d_void = Number("m", default=0)
    h_fill = Number("m", default=0)
    R_c = Number("kPa", need="sometimes")
    h_socket = Number("m", ge=0.5, need="sometimes")
    d_socket = Number("m", default=lambda given: given.d)
    h_cover = Number("m", need="sometimes")


@method("piles.end_bearing", HOUSING_GUIDE, "4.13", results=RESULTS, checks=("capacity",))
def end_bearing(s: Sheet, given: Inputs) -> None:
    if given.d_void == 0:
        A = s.step("A", gross_area(given), "m2", "4.13", because=given.shape)
    else:
        s.require(
            given.d_void < (minimum(given.d, given.b) if given.shape == "rect" else given.d), "d_void", "void_too_wide"
        )
        unfilled = given.h_fill < 3 * given.d
        net = gross_area(given) - PI * given.d_void**2 / 4 if unfilled else gross_area(given)
        A = s.step("A", net, "m2", "4.13", because=unfilled)
    R = tip_resistance(s, given)
    F_d = s.step("F_d", R * A, "kN", "(43)")
    allowable_load(s, given, F_d, BY_CALCULATION)
    socket = (given.d_socket, given.h_socket) if given.support == "socket" else None
    s.figure("tip_figure", lambda: tip_on_rock(given.d, socket, R))


def tip_resistance(s: Sheet, given: Inputs) -> Var:
    if given.support == "driven":
        return s.step("R", 20000, "kPa", "4.13", because=given.support)
    if given.support == "shell_on_rock":
        s.require(given.h_cover >= 3 * given.d, "h_cover", "thin_cover", "4.13")
        return s.step("R", given.R_c / ROCK_SAFETY, "kPa", "(45)", because=given.support)
    if given.d_socket < given.d:
        s.warn("narrow_socket", "(43)")
    deepening = given.h_socket / given.d_socket + 1.5
    return s.step("R", given.R_c / ROCK_SAFETY * deepening, "kPa", "(44)", because=given.support)
