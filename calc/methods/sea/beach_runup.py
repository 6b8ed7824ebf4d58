"""Run-up on a revetment behind a shingle beach (supplement 5)."""

from calc.kit import Given, Number, Sheet, maximum, method, minimum, root
from calc.methods.sea.shallows import TABLES
from calc.methods.sources import P_58_76

CHART = "fig. 161"


class Inputs(Given):
    h = Number("m")
    lam = Number("m")
    m = Number(ge=1.5, le=20)
    k_surface = Number(le=1)
    z = Number("m", ge=0)
    B = Number("m", ge=0)
    m_above = Number()
    m_below = Number()
    k_beach = Number(le=1, need="reading")
    k0_above = Number(le=1, need="reading")
    k0_below = Number(le=1, need="reading")
    k_mid = Number(le=1, need="reading")
    z_top = Number("m", need="optional")


@method("sea.beach_runup", P_58_76, "suppl. 5", results=("h_run",), checks=("crest",))
def beach_runup(s: Sheet, given: Inputs) -> None:
    h, above, below = given.h, given.m_above, given.m_below
    flatness, B_rel = s.step("flatness", given.lam / h), s.step("B_rel", given.B / h)
    k_m = s.lookup("k_m", TABLES["k_m"], given.m)
    uniform = maximum(above, below) <= 1.1 * minimum(above, below)
    s.decide("regime", "uniform" if uniform else "broken", "suppl. 5", because=uniform)
    if not uniform and (given.has("k0_above", "k0_below") or not given.has("k_beach")):
        k0_above = s.reading("k0_above", CHART, at=[above, flatness])
        n = s.step("n", s.reading("k0_below", CHART, at=[below, flatness]) / k0_above, "", "(257)")
        B_reduced = s.step("B_reduced", B_rel / n, "", "(258)")
    if uniform or given.has("k_beach"):
        k_beach = s.reading("k_beach", CHART, at=[(above + below) / 2, flatness, B_rel])
    else:
        k_beach = s.step("k_beach", n * s.reading("k_mid", CHART, at=[above, flatness, B_reduced]), "", "(259)")
    run_up = given.z + k_beach * k_m * (2 * given.k_surface * h / given.m) * root(flatness, 3)
    h_run = s.step("h_run", run_up, "m", "(256)")
    s.check("crest", lambda: h_run <= given.z_top, "suppl. 5", needs="z_top")
    s.note("second_run", "suppl. 5")
