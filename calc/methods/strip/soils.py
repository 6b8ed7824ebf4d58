"""The kinds of soil that the guide's tables tell apart."""

from calc.methods.ground.resistance import CLAYEY, SANDS

COARSE = ("coarse_sandy", "coarse_clayey")
COARSER_SANDS = ("sand_gravelly", "sand_coarse", "sand_medium")
NOT_ROCK = (*COARSE, *SANDS, *CLAYEY)
SOILS = ("rock", *NOT_ROCK)
DENSITIES = ("dense", "medium", "loose")
