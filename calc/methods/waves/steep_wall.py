"""Standing waves on a steeply inclined wall (supplement 1)."""

from itertools import pairwise

from calc.kit import Given, Number, Q, Rows, Sheet, cos, cot, method, restored, sin, total
from calc.methods.sources import P_58_76
from calc.methods.wave_theory.diagram import Diagram
from calc.methods.waves.common import flatness_of, require_depths, wall_loads
from calc.methods.waves.figures import inclined_face
from calc.methods.waves.standing import StandingInputs, reduce_for_top, standing_wave


class Face(Given):
    z_bottom = Number("m", signed=True)
    angle = Number("deg", ge=45, le=90)


class Inputs(StandingInputs):
    faces = Rows(Face)


@method("waves.steep_wall", P_58_76, "suppl. 1", results=("Fx_crest", "Fv_crest", "Fx_trough", "Fv_trough"))
def steep_wall(s: Sheet, given: Inputs) -> None:
    s.section("regime_section")
    h, faces = given.h, given.faces
    flatness_of(s, given.wavelength, h)
    require_depths(s, given)
    s.require(given.H_d > 1.5 * h, "H_d", "not_standing", "2.1")
    s.require(given.H_b >= 1.25 * h, "H_b", "not_standing", "2.1")
    if any(a.z_bottom >= b.z_bottom for a, b in pairwise(faces)) or abs(faces[-1].z_bottom - given.H_c) > Q(1, "mm"):
        s.refuse("faces", "faces_order")
    for phase, diagram in reduce_for_top(s, given, standing_wave(s, given, [])).on_wall.items():
        components(s, faces, phase, wall_loads(s, given, phase, diagram).diagram)
    s.note("horizontal_moment")


def components(s: Sheet, faces: list[Face], phase: str, diagram: Diagram) -> None:
    parts, top = [], diagram.points[0][0]
    for face in faces:
        if face.z_bottom > top:
            parts.append((face.angle, diagram.below(top).above(face.z_bottom)))
            top = face.z_bottom
    ordinates, marked = [], [(n, z, p) for n, (_, part) in enumerate(parts) for z, p in part.points]
    recorded = [Diagram([]) for _ in parts]
    for n, depth, pressure in s.rows("component_rows", marked):
        angle, z, p = parts[n][0], s.step(f"zf_{phase}", depth, "m"), s.step(f"pf_{phase}", pressure, "tf/m2")
        horizontal = s.step(f"ph_{phase}", p * sin(angle), "tf/m2", "(204)")
        ordinates.append((z, angle, horizontal, s.step(f"pv_{phase}", p * cos(angle), "tf/m2", "(205)")))
        recorded[n].points.append((z, p))
    vertical = total((part.area() * cot(angle) for (angle, _), part in zip(parts, recorded, strict=True)), "tf/m")
    s.step(f"Fv_{phase}", vertical, "tf/m", "statics", mark=restored("vertical_force"))
    s.figure(f"{phase}_figure", lambda: inclined_face(ordinates))
