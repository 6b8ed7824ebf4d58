"""The refraction factor, from a ray plan or from seven rays (app. 1, clause 18)."""

from calc.kit import Choice, Given, Number, Rows, Sheet, asin, fitted, method, sin, sqrt, tanh
from calc.methods.sea.shallows import seven_rays
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.linear import solve_kh


class Turn(Given):
    depth_from = Number("m")
    depth_to = Number("m")
    alpha = Number("deg", ge=0, lt=90)


class Ray(Given):
    k = Number(ge=0)


class Inputs(Given):
    mode = Choice("plan", "rays", default="plan")
    turns = Rows(Turn, need="optional")
    lam_deep = Number("m", need="sometimes")
    S0 = Number("m", need="sometimes")
    S = Number("m", need="sometimes")
    rays = Rows(Ray, need="sometimes")


@method("sea.refraction", P_58_76, "app. 1, cl. 18", results=("k_r",))
def refraction(s: Sheet, given: Inputs) -> None:
    if given.mode == "rays":
        if len(given.rays) != 7:
            s.refuse("rays", "ray_count", count="7")
        s.step("k_r", seven_rays([ray.k for ray in given.rays]), "", "(194)")
        return
    if given.turns:
        for turn in s.rows("turn_rows", given.turns):
            before = solve_kh(s, "kh_from", turn.depth_from / given.lam_deep)
            after = solve_kh(s, "kh_to", turn.depth_to / given.lam_deep)
            sine = s.step("sine", sin(turn.alpha) * (tanh(after) / tanh(before)), "", "theory")
            if sine >= 1:
                s.refuse(turn, "caustic")
            s.step("d_alpha", turn.alpha - asin(sine), "deg", "fig. 126(43)", mark=fitted("snell"))
    if not given.turns or given.has("S0") or given.has("S"):
        s.step("k_r", sqrt(given.S0 / given.S), "", "(193)")
