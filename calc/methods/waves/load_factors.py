"""Overload and combination factors (1.2)."""

from calc.kit import Choice, Given, Sheet, method
from calc.methods.sources import P_58_76

OVERLOAD = {"water": 1.0, "ice": 1.1, "ship": 1.2}
COMBINATION = {"basic": 1.0, "special": 0.9, "construction": 0.95}


class Inputs(Given):
    load = Choice(*OVERLOAD)
    combination = Choice(*COMBINATION)


@method("waves.load_factors", P_58_76, "1.2", results=("factor",))
def load_factors(s: Sheet, given: Inputs) -> None:
    n = s.step("n", OVERLOAD[given.load], "", "table 1", because=given.load)
    s.step(
        "factor",
        n * s.step("n_comb", COMBINATION[given.combination], "", "table 2", because=given.combination),
        "",
        "1.2",
    )
