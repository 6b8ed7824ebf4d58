"""The inputs of a vertical obstacle."""

from calc.kit import Given, Number, Rows
from calc.methods.obstacles.sections import Section
from calc.methods.obstacles.unbroken import Factors, Phase, WaveInputs


class PilePhase(Phase):
    delta_i = Number(signed=True, need="reading")
    delta_c = Number(signed=True, need="reading")
    mu_i = Number(signed=True, need="reading")
    mu_c = Number(signed=True, need="reading")
    eta_rel = Number(signed=True, need="reading")


class Depth(Given):
    z = Number("m", signed=True)


class Level(Depth, Factors):
    pass


class Inputs(WaveInputs, Section):
    z_top = Number("m", signed=True, need="optional")
    z_bottom = Number("m", signed=True, default=lambda given: given.depth)
    alpha_i = Number(need="reading")
    alpha_c = Number(need="reading")
    zr_i = Number(signed=True, need="reading")
    zr_c = Number(signed=True, need="reading")
    eta_crest_rel = Number(signed=True, need="reading")
    phases = Rows(PilePhase, need="optional", column_keys=True)
    levels = Rows(Level, need="optional", column_keys=True)
