"""Berthing: the ship's energy, the load through the fenders, and the limits on both (clauses 5.8-5.10)."""

from calc.kit import Expr, Plot, Q, Sheet, Var, added, maximum, method, minimum, sqrt
from calc.methods.ships.berthing_energy import berthing_energy
from calc.methods.ships.berthing_inputs import CATALOGUE, Berthing
from calc.methods.ships.common import TABLES, river_hull_load
from calc.methods.ships.fender_system import ORIGIN, Load, System, berthing_load, fender_system
from calc.methods.sources import P_58_76


@method(
    "ships.berthing",
    P_58_76,
    "5.8-5.10",
    results=("E_ship", "H_x", "H_y", "v_allow"),
    checks=(
        "energy", "berth_load", "hull_load", "hull_pressure", "speed", "fender_spacing", "fender_span", "calm_current",
    ),
    refuse_unused=True,
)  # fmt: skip
def berthing(s: Sheet, given: Berthing) -> None:
    blow = berthing_energy(s, given)
    system = fender_system(s, given)
    load = berthing_load(s, given, system, blow.E_unit)

    s.section("limits_section")
    p_contact = contact_pressure(s, given, load)
    H_hull, p_hull = hull_limits(s, given, system)
    H_berth = given.H_berth if given.has("H_berth") else None
    fenders = system.n * system.H_rated if system.H_rated else None
    limits = known_limits(s, {"fender": fenders, "hull": H_hull, "berth": H_berth})
    E_limit, v_allow = allowable_energy(s, system, limits), None
    if E_limit:
        squared = 2 * blow.g * E_limit * given.n_structures / (blow.nu * given.D)
        v_allow = s.step("v_allow", sqrt(squared), "m/s", "5.10, (143)")
        if p_contact and p_hull:
            s.note("speed_ignores_pressure")
    if system.curve:
        s.figure("curve_figure", lambda: load_curves(system, load, blow.E_unit, limits))

    s.section("checks_section")
    H_x = load.H_x if load else None
    compare(s, "energy", blow.E_unit, system.E_cap, "5.10")
    compare(s, "berth_load", H_x, H_berth, "5.10")
    compare(s, "hull_load", H_x, H_hull, "suppl. 9")
    compare(s, "hull_pressure", p_contact, p_hull, "suppl. 9, 12")
    compare(s, "speed", blow.v_design, v_allow, "5.10, (136)")
    layout_checks(s, given)


def compare(s: Sheet, key: str, demand: Var | None, capacity: Var | None, clause: str) -> None:
    if demand and capacity:
        s.check(key, demand <= capacity, clause)
    else:
        s.skip(key, f"{key}_unknown", clause)


def contact_pressure(s: Sheet, given: Berthing, load: Load | None) -> Var | None:
    if load and given.has("contact_width"):
        width = s.reading("contact_width", "fig. 176", at=[load.H_fender])
        return s.step("p_contact", load.H_fender / (width * given.fender_length), "tf/m2", "suppl. 12")
    listed = CATALOGUE.get(given.fender, {}).get("pressure")
    return s.step("p_contact", listed, "tf/m2", "table 136", because=given.fender) if listed else None


def hull_limits(s: Sheet, given: Berthing, system: System) -> tuple[Var | None, Var | None]:
    """The allowable force and pressure on the ship's side."""

    def limit(key: str) -> Var | None:
        typed = s.override(key, TABLES[key].clause)
        if typed or given.fleet == "river" or not given.has("ice_class"):
            return typed
        return s.lookup(key, TABLES[key][given.ice_class], given.L_ship, because=given.ice_class)

    q_hull, p_hull = limit("q_hull"), limit("p_hull")
    if q_hull:
        n_along = system.n_along or s.step("n_along", 1 if given.has("n_fenders") else system.n)
        return s.step("H_hull", n_along * q_hull * given.fender_length, "tf", "example 86"), p_hull
    return river_hull_load(s, given.L_ship) if given.fleet == "river" and given.has("L_ship") else None, p_hull


def known_limits(s: Sheet, limits: dict[str, Expr | None]) -> dict[str, Expr]:
    for name, limit in limits.items():
        if limit is None:
            s.note(f"no_{name}_limit", "5.10")
    return {name: limit for name, limit in limits.items() if limit is not None}


def allowable_energy(s: Sheet, system: System, limits: dict[str, Expr]) -> Var | None:
    governs = ""
    if limits:
        H_limit = s.step("H_limit", minimum(limits.values()), "tf", "5.10")
        governs = s.decide("governs", next(name for name, limit in limits.items() if limit <= H_limit), "5.10")
    if typed := s.override("E_limit", "5.10"):
        return typed
    if governs == "fender" and system.E_cap:
        return s.step("E_limit", system.E_cap, "tf*m", "5.10")
    if not system.curve:
        return None
    n, curve = system.n, system.curve
    j = next(j for j, point in enumerate(curve) if n * point.H > H_limit)
    a, b, each = curve[j - 1] if j else ORIGIN, curve[j], H_limit / n
    ratio = (each**2 - a.H**2) / (b.H**2 - a.H**2) if j else (each / b.H) ** 2
    part = s.step("s_limit", ratio, "", "5.10", because=n * b.H > H_limit)
    reached = a.U + part * (b.U - a.U) if j else part * b.U
    return s.step("E_limit", maximum(reached, *(point.U for point in curve[:j] if point.U > reached)), "tf*m", "5.10")


def layout_checks(s: Sheet, given: Berthing) -> None:
    greatest = CATALOGUE.get(given.fender, {}).get("spacing")
    if greatest and given.has("spacing"):
        by_diameter = added("spacing_by_diameter") if given.fender.startswith(("A3D", "CYL")) else None
        most = s.step("spacing_max", greatest, "m", "table 65", because=given.fender, mark=by_diameter)
        s.check("fender_spacing", given.spacing <= most, "table 65")
    else:
        s.skip("fender_spacing", "fender_spacing_unknown", "table 65")
    if given.framing == "longitudinal":
        s.check("fender_span", lambda: given.fender_length >= Q(3, "m"), "suppl. 9", needs="fender_length")
    else:
        s.skip("fender_span", "transverse_framing", "suppl. 9")
    s.check("calm_current", lambda: given.u_current <= Q(0.6, "m/s"), "5.8", needs="u_current")


def load_curves(system: System, load: Load | None, E_unit: Var, limits: dict[str, Expr]) -> list[Plot]:
    """Figure 93: the load and the energy of the whole system against its deflection."""
    n, compliance = system.n.value, 1 / system.k_sys.value if system.k_sys else 0
    forces, energies = [], []
    for a, b in zip([ORIGIN, *system.curve], system.curve, strict=False):
        for step in range(9):
            H, travel = a.H.value + (b.H.value - a.H.value) * step / 8, (b.delta.value - a.delta.value) * step / 8
            whole = a.delta.value + travel + compliance * n * H
            forces.append((whole, n * H))
            energies.append((whole, n * (a.E.value + (a.H.value + H) * travel / 2) + compliance * (n * H) ** 2 / 2))
    energy = Plot(("delta_x", "m"), ("U", "tf*m")).curve(energies)
    # The curves rise to the right, so the levels are named on the left.
    energy.rule("y", E_unit).label((0, E_unit), E_unit, "right")
    force = Plot(("delta_x", "m"), ("H_x", "tf")).curve(forces)
    for name, limit in limits.items():
        force.rule("y", limit).label((0, limit), f"{name}_rule", "right")
    if load and load.stop:
        energy.point((load.stop.delta, E_unit)).rule("x", load.stop.delta)
        energy.label((load.stop.delta, energies[-1][1] / 15), load.stop.delta, "left")
        peak = next((x for x, H in forces if H >= load.H_x.value * (1 - 1e-9)), load.stop.delta.value)
        at = load.stop.delta if load.H_x == system.n * load.stop.H else peak
        force.point((at, load.H_x), load.H_x, "left").rule("x", load.stop.delta)
    return [energy, force]
