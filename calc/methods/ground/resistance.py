"""Tables 16 and 17: the resistance of soil under the tip and along the shaft of a driven pile."""

from calc.kit import Fill, load_tables

SANDS = ("sand_gravelly", "sand_coarse", "sand_medium", "sand_fine", "sand_silty")
CLAYEY = ("sandy_loam", "loam", "clay")

_TABLES = load_tables(__file__)
TIP_IN_SAND = _TABLES["tip_sand"]
TIP_IN_CLAY = _TABLES["tip_clay"]
SHAFT_IN_CLAY = _TABLES["shaft"]
SHAFT_IN_SAND = {sand: SHAFT_IN_CLAY.column_at(IL) for sand, IL in zip(SANDS, (0.2, 0.2, 0.2, 0.3, 0.4), strict=True)}


def hatch(soil: str) -> Fill:
    return "sand" if soil in SANDS else "clay" if soil in CLAYEY else "soil"
