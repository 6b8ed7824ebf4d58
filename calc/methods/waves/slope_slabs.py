"""Wave pressure on a slab revetment, and the thickness that keeps the slabs down (2.15, 2.16)."""

from calc.kit import Expr, Given, Number, Q, Rows, Sheet, ceil, erratum, maximum, method, minimum, root, sqrt
from calc.methods.sources import P_58_76
from calc.methods.waves.common import TABLES, Wave, flatness_of, require_heavier
from calc.methods.waves.slope_figures import pressure_on_slope, slab_uplift

SAFETY, THICKNESS_STEP = 1.1, Q(0.05, "m")


class Slab(Given):
    x = Number("m", signed=True)
    length = Number("m")
    p_up_rel = Number(ge=0, le=1, need="reading")
    thickness = Number("m", need="optional")


class Inputs(Wave):
    h = Number("m", ge=0.5)
    m = Number(ge=1.5, le=5)
    h_run = Number("m", need="optional")
    dh = Number("m", default=0)
    gamma_slab = Number("tf/m3", default=2.4)
    t_min = Number("m", default=0.15, ge=0, clause="example 7")
    slabs = Rows(Slab, need="optional")


@method("waves.slope_slabs", P_58_76, "2.15, 2.16", results=("p_max", "z2"), checks=("floating",))
def slope_slabs(s: Sheet, given: Inputs) -> None:
    h, lam, m = given.h, given.wavelength, given.m
    flatness = flatness_of(s, lam, h)
    s.require(flatness <= 35, "wavelength", "too_flat", "table 21(10)")
    k_s = s.step("k_s", 0.85 + 4.8 * (h / lam) + m * (0.028 - 1.15 * (h / lam)), "", "(35)")
    k_f = s.lookup("k_f", TABLES["k_f"], flatness)
    p_max = s.step("p_max", k_s * k_f * s.lookup("p_rel", TABLES["p_rel"], h) * given.gamma * h, "tf/m2", "(34)")
    A = s.step("A", h * (0.47 + 0.023 * flatness) * ((1 + m**2) / m**2), "m", "(37)")
    B = s.step("B", h * (0.95 - (0.84 * m - 0.25) * (h / lam)), "m", "(38)", mark=erratum("example_B"))
    z2 = s.step("z2", A + (1 - sqrt(2 * m**2 + 1)) * (A + B) / m**2, "m", "(36)")
    reach = s.step("h_reach", given.h_run + given.dh, "m", "example 7") if given.has("h_run") else None
    L = s.step("L", m * lam / root(m**2 - 1, 4), "m", "(39)")
    distances = [s.step(f"l{n}", share * L, "m", "2.15") for n, share in enumerate((0.0125, 0.0325, 0.0265, 0.0675), 1)]
    ordinates = [p_max, s.step("p_04", 0.4 * p_max, "tf/m2", "2.15"), s.step("p_01", 0.1 * p_max, "tf/m2", "2.15")]
    s.figure("pressure_figure", lambda: pressure_on_slope(m, z2, distances, ordinates, reach))
    s.note("berms", "2.16")
    slab_thickness(s, given, k_s * k_f)


def slab_thickness(s: Sheet, given: Inputs, factors: Expr) -> None:
    needs, uplifts = [], []
    if given.slabs:
        s.section("slabs_section")
        require_heavier(s, given.gamma_slab, "gamma_slab", given.gamma)
        cosine = s.step("cos_slope", given.m / sqrt(1 + given.m**2), "", "geometry")
    for slab in s.rows("slab_rows", given.slabs):
        arguments = [s.step("x_rel", slab.x / given.wavelength), s.step("length_rel", slab.length / given.wavelength)]
        p_up = s.step(
            "p_up",
            factors * s.reading("p_up_rel", "fig. 25(12)", at=arguments) * given.gamma * given.h,
            "tf/m2",
            "(40)",
        )
        submerged = minimum(1, maximum(0, slab.x / slab.length))
        weight = s.step("gamma_eff", given.gamma_slab - given.gamma * submerged, "tf/m3", "table 23")
        t = s.step("t_float", p_up / (weight * cosine), "m", "table 23")
        rounded = THICKNESS_STEP * ceil(SAFETY * t / THICKNESS_STEP)
        s.step("t_design", maximum(given.t_min, rounded), "m", "table 23", mark=erratum("rounded_up"))
        uplifts.append((slab.x, slab.length, p_up))
        needs += [(t, slab.thickness)] if slab.has("thickness") else []
    if uplifts:
        s.figure("uplift_figure", lambda: slab_uplift(uplifts))
    if needs:
        t, thickness = max(needs, key=lambda need: (need[0] / need[1]).value)
        s.check("floating", SAFETY * t <= thickness, "table 23")
    else:
        s.skip("floating", "no_thickness", "table 23")
