"""What the methods of this family share: the wave, the wall's depths, and its resultants."""

from typing import NamedTuple

from calc.kit import Given, Number, Sheet, Var, added, load_tables
from calc.methods.wave_theory.diagram import Diagram, resultant

TABLES = load_tables(__file__)


class Water(Given):
    wavelength = Number("m")
    gamma = Number("tf/m3", default=1)


class Wave(Water):
    h = Number("m")


class Wall(Water):
    H_d = Number("m")
    H_c = Number("m", default=lambda given: given.H_d)
    a = Number("m", need="optional")


class OnBerm(Wall):
    B_berm = Number("m", default=0)
    k_B = Number(ge=0, le=1, need="reading")


class WaveAtWall(Wave, Wall):
    H_b = Number("m", default=lambda given: given.H_c)


def flatness_of(s: Sheet, wavelength: Var, h: Var) -> Var:
    flatness = s.step("flatness", wavelength / h)
    s.require(flatness >= 7, "wavelength", "too_steep", "theory")
    return flatness


def require_depths(s: Sheet, given: WaveAtWall) -> None:
    s.require(given.H_c <= given.H_d, "H_c", "base_below_bed")
    s.require(given.H_b <= given.H_c, "H_b", "berm_below_base")


def require_heavier(s: Sheet, material: Var, key: str, water: Var) -> None:
    s.require(material >= 1.01 * water, key, "too_light")


def berm_unread(given: OnBerm) -> bool:
    return not given.has("k_B") and bool((given.H_c < given.H_d) & (given.B_berm <= 0.3 * given.wavelength))


def design_depth(s: Sheet, given: OnBerm) -> Var:
    H_c, H_d = given.H_c, given.H_d
    if H_c == H_d:
        return s.step("H_calc", H_c, "m", "2.1", because=H_c == H_d)
    if given.has("k_B"):
        k_B = s.reading("k_B", "fig. 2(2)", at=[given.B_berm / given.wavelength, H_c / H_d])
    elif berm_unread(given):
        k_B = s.step("k_B", 0, "", "fig. 2(2)", mark=added("k_B_unread"))
    else:
        return s.step("H_calc", H_c, "m", "2.1", because=given.B_berm > 0.3 * given.wavelength)
    return s.step("H_calc", H_c + k_B * (H_d - H_c), "m", "(1)")


class Loads(NamedTuple):
    diagram: Diagram  # between the top and the base
    p_base: Var
    Fx: Var
    Fz: Var | None


def wall_loads(
    s: Sheet, given: Wall, phase: str, diagram: Diagram, *, oblique: Var | None = None, mu: Var | None = None
) -> Loads:
    """The resultants of a diagram at the `crest` or the `trough`."""
    s.section(f"{phase}_section")
    p_base = s.step(f"p_base_{phase}", diagram.at(given.H_c), "tf/m2")
    loaded = diagram.above(given.H_c, p_base)
    area, moment = resultant(s, phase, loaded)
    Fx = s.step(f"Fx_{phase}", area if oblique is None else oblique * area, "tf/m", "statics")
    s.step(f"M_{phase}", moment if oblique is None else oblique * moment, "tf*m/m", "statics")
    if not given.has("a"):
        return Loads(loaded, p_base, Fx, None)
    uplift = p_base * given.a / 2
    return Loads(loaded, p_base, Fx, s.step(f"Fz_{phase}", uplift if mu is None else mu * uplift, "tf/m", "2.8"))
