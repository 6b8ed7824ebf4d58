"""What several of the methods share: tables, kinds of ship and berth, and the hull's limits."""

from calc.kit import Expr, Q, Sheet, Var, Word, load_tables

TABLES = load_tables(__file__)
SEA_SHIPS = ("passenger", "dry_cargo", "bulk", "tanker", "fishing", "fishing_factory")
LOADINGS = ("loaded", "ballast", "light")
ICE_CLASSES = ("L1_L2", "L3", "none")
DAMPING = {"solid": 0.75, "open_quay": 0.85, "pier": 1.0, "head_dolphin": 1.0}
# Types that share another type's row in tables 62, 130 and 131.
SAME_ROW = {"bulk": "tanker", "fishing_factory": "fishing"}


def damping(s: Sheet, berth_type: Word) -> Var:
    return s.step("nu_c", DAMPING[berth_type], "", "5.7", because=berth_type)


def mobility(k_m: Expr, yaw: tuple[Expr, Expr] | None, roll: tuple[Expr, Expr]) -> Expr:
    """The denominator of formula 134. `yaw` and `roll` are each a lever and its radius of gyration."""
    sway = 1 / k_m if yaw is None else 1 / k_m + (yaw[0] / yaw[1]) ** 2
    return sway + (roll[0] / roll[1]) ** 2


def river_hull_load(s: Sheet, L: Var) -> Var:
    s.require(L > Q(20, "m"), "L_ship", "river_hull_short", "(389)")
    return s.step("H_hull", L.at("m") - 20, "tf", "suppl. 9, (389)", empirical=True)
