"""The proportions and materials that the standard requires (section 4, table 1)."""

from collections.abc import Callable

from calc.core.spelling import fold
from calc.kit import Condition, Flag, Given, Label, Number, Q, Sheet, Var, between, maximum, method, minimum
from calc.methods.chamber.materials import STEEL_STRENGTH
from calc.methods.sources import GOST_R_56297


class Inputs(Given):
    vents = Number(ge=1, le=2, whole=True)
    L = Number("m")
    B = Number("m")
    H = Number("m")
    h_w = Number("m")
    b_open = Number("m", ge=0, need="optional")
    beam_h = Number("m", need="optional")
    beam_b = Number("m", need="optional")
    h_p = Number("m", need="optional")
    b_p = Number("m", need="optional")
    aspect_max = Number(default=5, clause="table 1")
    G_roof = Number("kg/m2", ge=0, need="optional")
    G_window = Number("kg/m2", ge=0, need="optional")
    C_sum = Number("kg", need="optional")
    roof_tied = Flag(need="optional")
    mu_max = Number("%", ge=0, need="optional")
    t_liner = Number("mm", need="optional")
    rho = Number("kg/m3", need="optional")
    class_B = Number(need="optional", percent=False)
    class_Bt = Number(need="optional", percent=False)
    grade_F = Number(need="optional", percent=False)
    steel = Label(need="optional")
    fibre = Number("%", ge=0, need="optional")
    wire = Number("%", ge=0, need="optional")
    d_wire = Number("mm", need="optional")
    A_vent = Number("m2", need="override")


# Each check: its input, its clause, and the rule for that input's value and the wall's thickness.
RULES: dict[str, tuple[str, str, Callable[[Var, Var], Condition]]] = {
    "opening_distance": ("b_open", "table 1", lambda x, h: x >= 0.5 * h),
    "beam_height": ("beam_h", "table 1", lambda x, h: x <= 2 * h),
    "beam_width": ("beam_b", "table 1", lambda x, h: x <= 2 * h),
    "tie_height": ("h_p", "table 1", lambda x, h: x <= 2 * h),
    "tie_width": ("b_p", "table 1", lambda x, h: x <= 2 * h),
    "roof_mass": ("G_roof", "table 1", lambda x, _: x <= Q(150, "kg/m2")),
    "window_mass": ("G_window", "table 1", lambda x, _: x <= Q(10, "kg/m2")),
    "steel_ratio": ("mu_max", "4.1.9", lambda x, _: x <= Q(2, "%")),
    "liner": ("t_liner", "4.1.11", lambda x, _: x >= Q(3, "mm")),
    "density": ("rho", "4.2.2", lambda x, _: between(Q(2200, "kg/m3"), x, Q(2500, "kg/m3"))),
    "concrete_class": ("class_B", "4.2.2", lambda x, _: x >= 15),
    "tension_class": ("class_Bt", "4.2.2", lambda x, _: x >= 0.8),
    "frost_grade": ("grade_F", "4.2.2", lambda x, _: x >= 100),
    "fibre_share": ("fibre", "4.2.3", lambda x, _: x <= Q(5, "%")),
    "wire_share": ("wire", "4.2.3", lambda x, _: between(Q(1, "%"), x, Q(5, "%"))),
    "wire_diameter": ("d_wire", "4.2.3", lambda x, _: x <= Q(1, "mm")),
}
TWO_VENTS_ONLY = ("tie_height", "tie_width", "roof_mass")


@method(
    "chamber.rules",
    GOST_R_56297,
    "sect. 4",
    results=("vent_share",),
    checks=("proportions", "thickness", "vent_area", *RULES, "roof_separation", "steel_class"),
)
def rules(s: Sheet, given: Inputs) -> None:
    proportions(s, given)

    def apply(check: str, key: str, clause: str, rule: Callable[[Var, Var], Condition]) -> None:
        s.check(check, lambda: rule(getattr(given, key), given.h_w), clause, needs=key)

    for check, rule in RULES.items():
        if check in TWO_VENTS_ONLY and given.vents == 1:
            s.skip(check, "one_vent", "table 1")
        else:
            apply(check, *rule)
    if given.has("C_sum", "roof_tied") and given.C_sum > Q(3, "kg"):
        s.judge("roof_separation", not given.roof_tied, "roof_apart", "4.1.8", because=given.roof_tied)
    else:
        s.skip("roof_separation", "small_load", "4.1.8")
    if given.has("steel"):
        s.judge("steel_class", fold(given.steel) in map(fold, STEEL_STRENGTH), "steel_classes", "4.2.7")
    else:
        s.skip("steel_class", "no_steel", "4.2.7")


def proportions(s: Sheet, given: Inputs) -> None:
    L, B, H, two = given.L, given.B, given.H, given.vents == 2
    aspect = s.step("aspect", maximum(L, B, H) / minimum(L, B, H), "", "table 1")
    if s.check("proportions", aspect <= given.aspect_max, "table 1") and aspect > 2 and not given.has("aspect_max"):
        s.warn("aspect_limit", "table 1")
    s.check("thickness", s.step("h_rel", given.h_w / minimum(L, B, H), "", "table 1") <= 0.2, "table 1")
    area = s.step("A_vent", B * H + B * L if two else B * H, "m2", "table 1", because=two)
    share = s.step("vent_share", area / (2 * (B * H + B * L + L * H)), "%", "table 1")
    s.check("vent_area", share >= Q(30 if two else 15, "%"), "table 1")
