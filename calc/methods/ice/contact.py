"""Where ice meets a pier: the crushing strength and the shape of the nose (tables 82 and 83)."""

from calc.kit import Choice, Expr, Given, Number, Sheet, Var
from calc.methods.ice.properties import TABLES

BLUNT_NOSES = {"m_j": {"polygon": 0.9, "rectangle": 1.0}, "m_a": {"polygon": 2.4, "rectangle": 2.7}}


class Crushing(Given):
    R_p = Number("tf/m2", need="override")


class Nose(Given):
    nose = Choice("polygon", "rectangle", "triangle", need="sometimes")
    nose_angle = Number("deg", ge=45, le=150, need="sometimes")


def crushing_strength(s: Sheet, b: Expr, h_d: Var, R_c: Var) -> Var:
    if typed := s.override("R_p", "(150)"):
        return typed
    k_j = s.lookup("k_j", TABLES["k_j"], s.step("b_over_h", b / h_d, "", "table 82"))
    return s.step("R_p", k_j * R_c, "tf/m2", "(150)")


def nose_factor(s: Sheet, given: Nose, key: str) -> Var:
    if given.nose == "triangle":
        return s.lookup(key, TABLES["wedge"][key], given.nose_angle, because=given.nose)
    return s.step(key, BLUNT_NOSES[key][given.nose], "", "table 83", because=given.nose)
