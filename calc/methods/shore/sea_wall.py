"""A sea wall under broken waves, at or landward of the last breaking (4.3-4.5)."""

from calc.kit import (
    Choice,
    Expr,
    Flag,
    Given,
    Mark,
    Number,
    Q,
    Rows,
    Sheet,
    Var,
    cos,
    load_tables,
    maximum,
    method,
    restored,
    tan,
    total,
)
from calc.methods.shore.figures import curved_face, sea_wall_section
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import NOTHING, Diagram

TABLES = load_tables(__file__)


class Piece(Given):
    dz = Number("m")
    beta = Number("deg", gt=-90, lt=90)


class Inputs(Given):
    position = Choice("breaking_line", "swash", "beach")
    h = Number("m")
    lam = Number("m")
    depth = Number("m")
    L_swash = Number("m", need="sometimes")
    x_wall = Number("m", ge=0, need="sometimes")
    h_run = Number("m", need="sometimes")
    m = Number(need="sometimes")
    z_top = Number("m", signed=True, need="optional")
    z_base = Number("m", signed=True, need="optional")
    b_base = Number("m", need="optional")
    backfill = Flag(default=False)
    beach_width = Number("m", ge=0, need="sometimes")
    face = Rows(Piece, need="optional")
    gamma = Number("tf/m3", default=1.03)

    @property
    def dry_base(self) -> Expr | None:
        """The height of the base above the design level, if it is above."""
        return -self.z_base if self.has("z_base") and self.z_base < 0 else None


@method("shore.sea_wall", P_58_76, "4.3-4.5", results=("p", "P_x", "P_back_x", "P_face_x"), checks=("overtopping",))
def sea_wall(s: Sheet, given: Inputs) -> None:
    s.section("blow_section")
    if given.has("z_top", "z_base"):
        s.require(-given.z_base < given.z_top, "z_base", "base_above_top")
    p_wall = pressure_at_wall(s, given)
    z_crest = s.step("z_crest", p_wall / given.gamma, "m", "(91)")
    low = given.z_top <= 0.3 * given.h if given.has("z_top") else None
    k_top = (
        s.lookup("k_top", TABLES["k_top"], given.z_top / given.h)
        if low
        else s.step("k_top", 1, "", "4.3, note 1", because=low)
    )
    p = s.step("p", k_top * p_wall, "tf/m2", "4.3")
    dry = given.dry_base
    reach, still = (z_crest, Q(0, "m")) if dry is None else (dry + z_crest, given.z_base)
    diagrams = {
        "blow": on_wall(s, given, "P_x", Diagram([(-reach, NOTHING), (still, p)]), "fig. 71(27)", restored("diagram"))
    }
    if given.has("b_base"):
        s.step("P_z", p * given.b_base / 2, "tf/m", "4.3, comment")
    s.check("overtopping", lambda: reach <= given.z_top, "example 20", needs="z_top")
    if given.face:
        curved(s, given, p)
    if given.backfill:
        diagrams["backwash"] = backwash(s, given)
    if given.has("z_base"):
        s.figure("wall_figure", lambda: [sea_wall_section(name, diagram) for name, diagram in diagrams.items()])


def pressure_at_wall(s: Sheet, given: Inputs) -> Var:
    p_break = s.step("p_break", given.gamma * given.h * (0.033 * (given.lam / given.depth) + 0.75), "tf/m2", "(90)")
    if given.position == "breaking_line":
        return s.step("p_wall", p_break, "tf/m2", "(90)", because=given.position)
    x = given.x_wall
    if given.position == "swash":
        s.require(x <= given.L_swash, "x_wall", "beyond_swash")
        return s.step("p_wall", (1 - 0.3 * (x / given.L_swash)) * p_break, "tf/m2", "(92)", because=given.position)
    L_run = s.step("L_run", given.h_run * given.m, "m", "(96)")
    s.require(x < L_run, "x_wall", "beyond_run_up")
    return s.step("p_wall", 0.7 * (1 - x / L_run) * p_break, "tf/m2", "(94)", because=given.position)


def on_wall(s: Sheet, given: Inputs, key: str, diagram: Diagram, clause: str, mark: Mark | None = None) -> Diagram:
    """Record the area of the diagram between the wall's top and its base, if that is given."""
    if given.has("z_base"):
        diagram = (diagram.below(-given.z_top) if given.has("z_top") else diagram).above(given.z_base)
        s.step(key, diagram.area(), "tf/m", clause, mark=mark)
    return diagram


def backwash(s: Sheet, given: Inputs) -> Diagram:
    s.section("backwash_section")
    h = given.h
    wide = given.beach_width >= 3 * h
    z_drop = s.step("z_drop", 0 if wide else 0.25 * h, "m", "4.4", because=wide)
    z_back = s.step("z_back", 0.75 * h, "m", "4.4")
    p_back = s.step("p_back", given.gamma * (z_back + z_drop), "tf/m2", "(97)")
    diagram = Diagram([(-z_back, NOTHING), (z_drop, p_back)])
    loaded = on_wall(s, given, "P_back_x", diagram, "fig. 72(28)")
    if given.has("b_base"):
        at_base = p_back if given.dry_base is None else diagram.at(given.z_base)
        s.step("P_back_z", at_base * given.b_base / 2, "tf/m", "4.4", mark=restored("back_uplift"))
    s.note("separate_cases", "4.4")
    return loaded


def curved(s: Sheet, given: Inputs, p: Var) -> None:
    s.section("face_section")
    pressures, pushes, weights = [], [], []
    for piece in s.rows("face_rows", given.face):
        beta = s.step("beta_used", maximum(piece.beta, 0), "deg")
        pressures.append(s.step("p_face", 0.5 * p * (1 + cos(beta) ** 2), "tf/m2", "(98)"))
        pushes.append(s.step("H_face", pressures[-1] * piece.dz, "tf/m", "example 22"))
        weights.append(s.step("V_face", pushes[-1] * tan(beta), "tf/m", "example 22"))
    s.step("P_face_x", total(pushes), "tf/m")
    s.step("P_face_z", total(weights), "tf/m")
    s.note("face_replaces", "4.5")
    if any(piece.beta < 0 for piece in given.face):
        s.warn("overhang", "example 22")
    s.figure("face_figure", lambda: curved_face([(piece.dz, piece.beta) for piece in given.face], pressures))
