"""Normative strength and stiffness of a soil from its kind and state (tables 12-14)."""

from collections.abc import Iterator

from calc.kit import Choice, Condition, Given, Mark, Number, Q, Sheet, Word, added, load_tables, method, restored
from calc.methods.ground.resistance import CLAYEY, SANDS
from calc.methods.sources import HOUSING_GUIDE

TABLES = load_tables(__file__, "soil_tables.toml")
ROW_LIMITS = (0, 25, 50, 75)  # I_L in hundredths, as in the tables' names

# The result, the name of its table (None where there is no row), what chose that row, and its mark.
Row = tuple[str, str | None, list[Condition | Word], Mark | None]


class Inputs(Given):
    soil = Choice(*SANDS, *CLAYEY)
    e = Number()
    I_L = Number(signed=True, le=0.75, need="sometimes")
    origin = Choice("alluvial", "fluvioglacial", "moraine", "jurassic", default="alluvial")
    gamma_s = Number("tf/m3", default=2.66, gt=1)


@method("strip.soil", HOUSING_GUIDE, "3.32-3.35", results=("c_n", "phi_n", "E_n"), refuse_unused=True)
def soil(s: Sheet, given: Inputs) -> None:
    found = 0
    for key, name, reasons, mark in sand_rows(given) if given.soil in SANDS else clayey_rows(given):
        if name is None or given.e > TABLES[name].axes[0].at[-1]:
            s.warn(f"{key}_by_test", "tables 12-14")
        else:
            s.lookup(key, TABLES[name], given.e, because=reasons, mark=mark)
            found += 1
    if not found:
        s.refuse("e", "off_all_tables", "tables 12-14")
    if given.soil in SANDS:
        submerged = (given.gamma_s - Q(1, "tf/m3")) / (1 + given.e)
        s.step("gamma_sub", submerged, "tf/m3", "3.34, note 5", mark=restored("submerged"))


def sand_rows(given: Inputs) -> Iterator[Row]:
    row = "sand_coarse" if given.soil == "sand_gravelly" else given.soil
    doubtful = row == "sand_silty" and given.e > 0.45 and given.e < 0.65
    yield "c_n", f"c_{row}", [given.soil], None
    yield "phi_n", f"phi_{row}", [given.soil], None
    yield "E_n", f"E_{row}", [given.soil], added("silty_modulus") if doubtful else None


def clayey_rows(given: Inputs) -> Iterator[Row]:
    soil, origin = given.soil, given.origin
    for key, prefix in (("c_n", "c"), ("phi_n", "phi")):
        name, limits = row_by_liquidity(given, f"{prefix}_{soil}")
        yield key, None if origin == "jurassic" else name, [soil, *limits], restored("table_13")
    group = "moraine_loam" if (origin, soil) == ("moraine", "sandy_loam") else f"{origin}_{soil}"
    name, limits = row_by_liquidity(given, f"E_{group}")
    confirmed = origin == "alluvial" and name != "E_alluvial_clay_75"
    mark = None if confirmed else restored("table_14_lost" if group == "fluvioglacial_loam" else "table_14")
    yield "E_n", name, [origin, soil, *limits], mark


def row_by_liquidity(given: Inputs, group: str) -> tuple[str | None, list[Condition]]:
    """The first row whose limit of I_L is not exceeded, and the limits that bound it."""
    passed: list[Condition] = []
    for limit in (limit for limit in ROW_LIMITS if f"{group}_{limit}" in TABLES):
        within = given.I_L <= limit / 100
        if within:
            return f"{group}_{limit}", [*passed, within]
        passed = [within]
    return None, []
