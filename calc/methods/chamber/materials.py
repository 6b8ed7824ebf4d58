"""Tables 2-4, in MPa, and the limit stages."""

from collections.abc import Mapping

from calc.kit import Choice, Given, Number, Sheet, Var

STAGES = ("I", "II", "III")
CONCRETE_STRENGTH = {"B15": 8.5, "B20": 11.5, "B25": 14.5}
CONCRETE_MODULUS = {"B15": 24000, "B20": 27500, "B25": 30000}
STEEL_STRENGTH = {"A240": 210, "A400": 350, "A500": 435}


class Concrete(Given):
    stage = Choice(*STAGES)
    concrete = Choice(*CONCRETE_STRENGTH, need="sometimes")
    rho = Number("kg/m3", default=2500, ge=2200, le=2500, clause="4.2.2")


def by_class(s: Sheet, given: Given, key: str, choice: str, table: Mapping[str, float], clause: str) -> Var:
    if typed := s.override(key, clause):
        return typed
    grade = getattr(given, choice)
    return s.step(key, table[grade], "MPa", clause, because=grade)
