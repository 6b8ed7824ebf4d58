"""Wind on the building as one cantilever, and its share on each basement wall (2.3, 3.6)."""

from calc.kit import Given, Number, Q, Rows, Sheet, Var, added, method, minimum, restored, total
from calc.methods.sources import HOUSING_GUIDE
from calc.methods.strip.figures import wall_plan, wind_profile

STATICS = restored("statics")


class Band(Given):
    height = Number("m")
    k = Number(need="reading")


class Wall(Given):
    x = Number("m", signed=True)
    dx = Number("m")
    dy = Number("m")
    count = Number(default=1, percent=False)


class Inputs(Given):
    q0 = Number("kPa", need="reading")
    region = Number(ge=1, le=7, whole=True)
    storeys = Number(ge=1, le=9, whole=True)
    bands = Rows(Band)
    c_aero = Number(default=1.4, clause="2.3")
    L_face = Number("m")
    loggia_walls = Number(default=0, whole=True)
    L_side = Number("m", need="sometimes")
    z_section = Number("m", ge=0)
    k_wind = Number(default=1.2, ge=0.9, clause="SNiP II-6-74")
    walls = Rows(Wall, need="optional")


@method("strip.wind", HOUSING_GUIDE, "2.3, 3.6", results=("Q_w", "M_w", "M_d"), refuse_unused=True)
def wind(s: Sheet, given: Inputs) -> None:
    s.section("building_section")
    height = s.step("H", total(band.height for band in given.bands), "m")
    s.require((height < Q(40, "m")) & (given.storeys <= 9), "bands", "too_tall", "2.3")
    q0 = s.reading("q0", "SNiP II-6-74", at=[given.region])
    forces, moments = [], []
    profile: list[tuple[Var, Var]] = []
    for band in s.rows("band_rows", given.bands):
        top = s.step("z_top", profile[-1][0] + band.height if profile else band.height, "m")
        middle = s.step("z_mid", top - band.height / 2, "m")
        q_c = s.step("q_c", q0 * s.reading("k", "SNiP II-6-74", at=[middle]) * given.c_aero, "kPa", "(1)")
        W = s.step("W", q_c * band.height * given.L_face, "kN", "3.6", mark=STATICS)
        force = W + friction(s, given, band, q_c)
        forces.append(force)
        moments.append(s.step("M_band", force * (given.z_section + middle), "kN*m", "3.6"))
        profile.append((top, q_c))
    s.step("Q_w", total(forces), "kN", "3.6", mark=STATICS)
    M_w = s.step("M_w", total(moments), "kN*m", "3.6", mark=STATICS)
    s.step("M_d", given.k_wind * M_w, "kN*m", "2.8", mark=restored("wind_factor"))
    s.answer("negligible", given.region <= 2, "1.5")
    s.figure("profile_figure", lambda: wind_profile(profile))
    if given.walls:
        wall_shares(s, given.walls, M_w)


def friction(s: Sheet, given: Inputs, band: Band, q_c: Var) -> Var:
    ribbed = given.loggia_walls > 0
    if not ribbed:
        return s.step("F_fr", 0, "kN", "(2)", because=ribbed)
    force = 0.1 * q_c * band.height * given.L_side * given.loggia_walls
    return s.step("F_fr", force, "kN", "(2)", mark=added("friction_reading"))


def wall_shares(s: Sheet, walls: list[Wall], M_w: Var) -> None:
    s.section("walls_section")
    areas = [s.step("F", wall.count * wall.dx * wall.dy, "m2") for wall in s.rows("area_rows", walls)]
    F_walls = s.step("F_walls", total(areas), "m2", "3.6", mark=STATICS)
    x_c = s.step("x_c", total(F * wall.x for F, wall in zip(areas, walls, strict=True)) / F_walls, "m", "3.6")
    parts = [
        s.step("J_wall", areas[wall.number - 1] * (wall.dx**2 / 12 + (wall.x - x_c) ** 2), "m4", "3.6")
        for wall in s.rows("inertia_rows", walls)
    ]
    J = s.step("J", total(parts), "m4", "3.6", mark=STATICS)
    for wall in s.rows("stress_rows", walls):
        along, offset = wall.dx > wall.dy, abs(wall.x - x_c)
        y = s.step("y", offset + wall.dx / 2 if along else offset, "m", "3.6", because=along)
        sigma = s.step("sigma", M_w * y / J, "kPa", "3.6", mark=STATICS)
        s.step("P_wind", sigma * minimum(wall.dx, wall.dy), "kN/m", "3.6", mark=STATICS)
    s.figure("plan_figure", lambda: wall_plan([(wall.x.value, wall.dx.value, wall.dy.value) for wall in walls], x_c))
