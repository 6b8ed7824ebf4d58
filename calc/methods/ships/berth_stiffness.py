"""The rough stiffness of a berth (table 64)."""

from calc.kit import Choice, Given, Number, Sheet, method, restored
from calc.methods.sources import P_58_76


class Inputs(Given):
    model = Choice("axial", "block", "piles", "bedded_beam")
    E_mod = Number("tf/m2", need="sometimes")
    area = Number("m2", need="sometimes")
    length = Number("m", need="sometimes")
    k_bed = Number("tf/m3", need="sometimes")
    base_width = Number("m", need="sometimes")
    base_length = Number("m", need="sometimes")
    height = Number("m", need="sometimes")
    inertia = Number("m4", need="sometimes")
    n_piles = Number(whole=True, need="sometimes")
    beta = Number("1/m", need="sometimes")


@method("ships.berth_stiffness", P_58_76, "table 64", results=("k_berth",), refuse_unused=True)
def berth_stiffness(s: Sheet, given: Inputs) -> None:
    model = given.model
    if model == "axial":
        stiffness = given.E_mod * given.area / given.length
    elif model == "block":
        stiffness = given.k_bed * given.base_width**3 * given.base_length / (12 * given.height**2)
    elif model == "piles":
        stiffness = 12 * given.E_mod * given.inertia * given.n_piles / given.length**3
    else:
        stiffness = 8 * given.E_mod * given.inertia * given.beta**3
    mark = None if model == "axial" else restored(f"{model}_restored")
    s.step("k_berth", stiffness, "tf/m", "table 64", because=model, mark=mark)
