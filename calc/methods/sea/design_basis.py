"""The exceedances that a structure is designed for (app. 1, clauses 4, 6-8, 11)."""

from calc.kit import Choice, Given, Number, Q, Sheet, Var, method
from calc.methods.sea.shallows import TABLES
from calc.methods.sources import P_58_76

CLASSES = ("I", "II", "III", "IV")
_SHORE = (1, 1, 5, 5)
# By class, in %: the wave's exceedance (table 89), and the level's (table 90), None where the class is not allowed.
STRUCTURES: dict[str, tuple[tuple[float, ...], tuple[float | None, ...]]] = {
    "vertical": ((1, 1, 1, 1), ()),
    "through": ((1, 5, 13, 13), (5, 5, 10, 10)),
    "slope_slabs": ((1, 1, 1, 1), (1, 5, 5, 5)),
    "slope_riprap": ((2, 2, 2, 2), (1, 5, 5, 5)),
    "shore_wall": (_SHORE, (None, 1, 25, 50)),
    "groyne": (_SHORE, (None, None, None, 50)),
    "shore_dike": (_SHORE, (None, 0.1, 0.5, 1)),
    "beach_free": (_SHORE, (None, None, None, 1)),
    "beach_held": (_SHORE, (None, None, None, 50)),
}
MEAN_LEVEL = 50  # this exceedance is of the annual mean levels, all others of the annual highest


class Inputs(Given):
    structure = Choice(*STRUCTURES)
    cls = Choice(*CLASSES)
    level_kind = Choice("max", "min", default="max")
    p_level_wind = Number("%", le=100, need="sometimes")


@method("sea.design_basis", P_58_76, "app. 1, cl. 4, 6-8, 11", results=("i_wave", "p_storm", "p_level", "p_wind"))
def design_basis(s: Sheet, given: Inputs) -> None:
    waves, levels = STRUCTURES[given.structure]
    column, kind = CLASSES.index(given.cls), [given.structure, given.cls]
    s.step("i_wave", waves[column], "%", "table 89(35)", because=kind)
    s.step("p_storm", 2 if column < 2 else 4, "%", "app. 1, cl. 7", because=given.cls)
    s.step("n_years", 50 if column < 2 else 25, "", "app. 1, cl. 7")
    if levels:
        if (level := levels[column]) is None:
            s.refuse("cls", "no_such_class", "table 90(36)")
        p_level = s.step("p_level", level, "%", "table 90(36)", because=kind)
        s.decide("level_series", "annual_mean" if level == MEAN_LEVEL else "annual_max", "table 90(36)")
        if given.structure.startswith("slope"):
            wind_exceedance(s, given, p_level)
    s.note("other_uses", "app. 1, cl. 4")


def wind_exceedance(s: Sheet, given: Inputs, p_level: Var) -> None:
    highest = given.level_kind == "max"
    p = p_level if highest and not given.has("p_level_wind") else given.p_level_wind
    s.require(p <= Q(75, "%") if highest else p >= Q(25, "%"), "p_level_wind", "off_level", "table 92(37)")
    if p < Q(1, "%"):
        s.step("p_wind", 50, "%", "app. 1, cl. 11", because=p < Q(1, "%"))
    else:
        table = TABLES[f"wind_at_{given.level_kind}_level"]["I_II" if given.cls in CLASSES[:2] else given.cls]
        s.lookup("p_wind", table, p, because=[given.level_kind, given.cls])
