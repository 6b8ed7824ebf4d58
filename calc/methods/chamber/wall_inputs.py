"""The inputs of a wall or roof."""

from calc.kit import Choice, Flag, Given, Number, Rows, Var
from calc.methods.chamber.materials import STEEL_STRENGTH, Concrete


class Charge(Given):
    mass = Number("kg")
    alpha = Number()
    x = Number("m")
    y = Number("m")
    z = Number("m")


class Inputs(Concrete):
    vents = Number(ge=1, le=2, whole=True)
    element = Choice("side", "back", "roof")
    L = Number("m")
    B = Number("m")
    H = Number("m")
    h_w = Number("m")
    a_s = Number("m")
    steel = Choice(*STEEL_STRENGTH, need="sometimes")
    A_sx = Number("cm2")
    A_sy = Number("cm2")
    Ac_sx = Number("cm2", ge=0, default=lambda given: given.A_sx)
    Ac_sy = Number("cm2", ge=0, default=lambda given: given.A_sy)
    h_bx = Number("m", need="sometimes")
    b_bx = Number("m", need="sometimes")
    a_bx = Number("m", need="sometimes")
    As_bx = Number("cm2", need="sometimes")
    h_by = Number("m", need="sometimes")
    b_by = Number("m", need="sometimes")
    a_by = Number("m", need="sometimes")
    As_by = Number("cm2", need="sometimes")
    R_s_beam = Number("MPa", need="optional")
    G_window = Number("kg/m2", ge=0, le=10)
    G_roof = Number("kg/m2", ge=0, le=150, need="sometimes")
    charges = Rows(Charge)
    openings = Number("%", default=0, le=25)
    A_11 = Number(default=22500, percent=False, clause="(11)")
    e_11 = Number(default=1.436, clause="(11)")
    squared_term = Flag(default=False)
    R_b = Number("MPa", need="override")
    R_s = Number("MPa", need="override")
    V = Number("m3", need="override")
    k_window = Number(need="override")
    k_roof = Number(need="override")
    M_red = Number("kg", need="override")
    P_c1 = Number("kN", need="override")
    P_beam = Number("kN", ge=0, need="override")
    b_shear = Number("m", need="override")

    @property
    def open_roof(self) -> bool:
        return bool(self.vents == 2)

    @property
    def sides(self) -> tuple[Var, Var]:
        """The element's X and Y."""
        return {"side": (self.L, self.H), "back": (self.B, self.H), "roof": (self.B, self.L)}[self.element]
