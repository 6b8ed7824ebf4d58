"""A moored ship pressed against the berth by wind and current (clause 5.7)."""

from calc.kit import Given, Number, Rows, Sheet, between, maximum, method, minimum, total
from calc.methods.ships.figures import line_load_plan, support_loads
from calc.methods.sources import P_58_76


class Support(Given):
    k = Number("tf/m", need="optional")
    a = Number("m", signed=True, need="sometimes")


class Inputs(Given):
    R_x = Number("tf", ge=0)
    l_side = Number("m", need="sometimes")
    L_berth = Number("m", need="sometimes")
    supports = Rows(Support, need="optional")
    l_end = Number("m", need="optional")
    L_ship = Number("m", need="sometimes")


@method("ships.moored_pressure", P_58_76, "5.7", results=("q_ship", "H_max"), refuse_unused=True)
def moored_pressure(s: Sheet, given: Inputs) -> None:
    if s.decide("regime", "separate" if given.has("supports") else "continuous", "5.7") == "separate":
        separate_supports(s, given)
        return
    contact = s.step("L_contact", minimum(given.l_side, given.L_berth), "m", "5.7")
    q = s.step("q_ship", 1.1 * given.R_x / contact, "tf/m", "5.7, (128)")
    s.figure("line_figure", lambda: line_load_plan(given.l_side, given.L_berth, contact, given.R_x, q))


def separate_supports(s: Sheet, given: Inputs) -> None:
    supports, eccentric = given.supports, given.has("l_end")
    elastic = any(support.has("k") for support in supports)
    if eccentric:
        s.require(between(given.L_ship / 2, given.l_end, given.L_ship), "l_end", "end_off_ship", "example 31")
        contact = s.step("L_contact", 2 * maximum(abs(support.a) for support in supports), "m", "example 31")
        s.require(contact > 0, "supports", "supports_coincide")
        theta = s.step("theta", 2 * given.l_end / given.L_ship, "", "example 31")
        if theta > 1:
            s.warn("below_statics", "example 31")
    if elastic:
        whole = s.step("k_sum", total(support.k for support in supports), "tf/m")
    else:
        whole = s.step("n_supports", len(supports))
    loads = []
    for support in s.rows("support_rows", supports):
        eta = s.step("eta", 1 + (theta - 1) * (2 * support.a / contact) if eccentric else 1, "", "example 31")
        pressed = 1.1 * given.R_x * eta
        loads.append(s.step("H_support", (pressed * support.k if elastic else pressed) / whole, "tf", "5.7, (129)"))
    s.step("H_max", maximum(loads), "tf")
    s.figure("supports_figure", lambda: support_loads(loads))
