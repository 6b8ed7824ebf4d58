"""Least grades and sizes of the parts of a strip foundation (3.10, 3.26, 3.27, 3.30)."""

from calc.kit import Choice, Given, Number, Q, Sheet, method
from calc.methods.sources import HOUSING_GUIDE


class Inputs(Given):
    concrete = Choice("heavy", "light", default="heavy")
    grade = Number(need="optional", percent=False)
    frost_grade = Number(need="optional", percent=False)
    thermal_ratio = Number(ge=0, need="optional")
    sand_bed = Number("mm", ge=0, need="optional")
    mortar_grade = Number(need="optional", percent=False)
    mortar_layer = Number("mm", ge=0, need="optional")
    cage_overrun = Number("m", ge=0, need="optional")


CHECKS = ("panel_grade", "panel_frost", "insulation", "bed", "mortar_strength", "mortar_thickness", "overrun")


@method("strip.details", HOUSING_GUIDE, "3.10, 3.26, 3.27, 3.30", checks=CHECKS, refuse_unused=True)
def details(s: Sheet, given: Inputs) -> None:
    least = s.step("grade_min", 200 if given.concrete == "heavy" else 100, "", "3.26", because=given.concrete)
    s.check("panel_grade", lambda: given.grade >= least, "3.26", needs="grade")
    s.check("panel_frost", lambda: given.frost_grade >= 50, "3.26", needs="frost_grade")
    s.check("insulation", lambda: given.thermal_ratio >= 0.7, "3.26", needs="thermal_ratio")
    s.check("bed", lambda: given.sand_bed >= Q(100, "mm"), "3.10", needs="sand_bed")
    s.check("mortar_strength", lambda: given.mortar_grade >= 100, "3.27", needs="mortar_grade")
    s.check("mortar_thickness", lambda: given.mortar_layer >= Q(20, "mm"), "3.27", needs="mortar_layer")
    s.check("overrun", lambda: given.cage_overrun >= Q(1, "m"), "3.30", needs="cage_overrun")
