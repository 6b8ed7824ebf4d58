"""Waves on a current in the shallow zone (supplement 15)."""

from calc.kit import Choice, Given, Number, Sheet, added, method, sqrt
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import deep_length, gravity


class Inputs(Given):
    h_i = Number("m")
    lam = Number("m")
    tau = Number("s")
    v = Number("m/s", ge=0)
    direction = Choice("following", "opposing")


@method("sea.current", P_58_76, "suppl. 15", results=("h_current", "lam_current"), checks=("possible_wave",))
def current(s: Sheet, given: Inputs) -> None:
    c = s.step("c", given.lam / given.tau, "m/s", "(399)")
    ratio, following = given.v / c, given.direction == "following"
    if not following:
        s.require(3.5 * ratio < 1, "v", "blocked", "(397)")
    k_h = s.step(
        "k_h", 1 / sqrt(1 + 3.5 * ratio if following else 1 - 3.5 * ratio), "", "(397)", because=given.direction
    )
    k_lam = s.step("k_lam", 1 + ratio if following else 1 - ratio, "", "(398)")
    s.step("h_current", k_h * given.h_i, "m", "(395)")
    s.step("lam_current", k_lam * given.lam, "m", "(396)")
    s.check("possible_wave", given.lam <= 1.02 * deep_length(given.tau, gravity(s)), "theory", mark=added("possible"))
