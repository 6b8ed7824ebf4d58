"""What both dynamic methods share."""

from calc.kit import PI, Choice, Number, Sheet, Var
from calc.methods.anchoring.catenary import Chain
from calc.methods.wave_theory.linear import standard_gravity

ADDED_WATER = {"steel": 1.30, "concrete": 2.30}


class ChainInWaves(Chain):
    period = Number("s")
    sinker_type = Choice(*ADDED_WATER, need="sometimes")


def frequency_and_gravity(s: Sheet, given: ChainInWaves) -> tuple[Var, Var]:
    return s.step("sigma", 2 * PI / given.period, "1/s"), standard_gravity(s)


def sinker_mass(s: Sheet, given: ChainInWaves, g: Var) -> Var:
    if given.G > 0:
        return s.step("M_sinker", ADDED_WATER[given.sinker_type] * given.G / g, "t", "(357)", because=given.sinker_type)
    return s.step("M_sinker", 0, "t", "(357)", because=given.G > 0)
