"""The ways in which a fetch can be described, each giving the relative mean height at the point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calc.kit import Choice, Drawing, Expr, Given, Number, Plot, Q, Rows, Sheet, Var, added, cos, deg, minimum, sin
from calc.methods.sea import growth_law as law
from calc.methods.sea.shallows import seven_rays

RAYS = range(-3, 4)
CHART = "fig. 116(38)"


class Ray(Given):
    fetch = Number("km", ge=0, need="sometimes")
    h = Number("m", ge=0, need="optional")


class Stretch(Given):
    ray = Number(ge=-3, le=3, whole=True, need="sometimes")
    length = Number("km")
    W = Number("m/s")
    theta = Number("deg", default=0, lt=90)
    depth = Number("m", need="optional")


class Inputs(Given):
    layout = Choice("straight", "equivalent", "rays", "sections", "wind_field", "given", default="straight")
    W = Number("m/s")
    i = Number("%", default=1, ge=0.1, le=50)
    fetch = Number("km", need="sometimes")
    duration = Number("h", need="optional")
    depth = Number("m", need="optional")
    slope = Number(default=0, lt=0.002)
    rays = Rows(Ray, need="sometimes")
    sections = Rows(Stretch, need="sometimes")
    h_start = Number("m", default=0)
    h_mean = Number("m", need="sometimes")
    B_narrow = Number("km", need="optional")
    k_narrow = Number(le=1, need="reading")
    gh = Number(need="override")
    gtau = Number(need="override")
    k_i = Number(need="override")


@dataclass(frozen=True)
class Layout:
    """`height(s, Z, key)` gives y; it records any ray heights under `key`."""

    height: Callable[[Sheet, Var | None, str], Expr]
    depth: Var | None
    X_fetch: Var | None = None
    X_eff: Var | None = None


def lay_out(s: Sheet, given: Inputs, g: Var, L: Var) -> Layout:
    layout = given.layout
    if given.has("B_narrow") and layout != "equivalent":
        s.refuse("B_narrow", "narrows_layout", "suppl. 17")
    if layout in ("sections", "wind_field"):
        h, last = march(s, given, g) if layout == "sections" else wind_field(s, given, g)
        return Layout(lambda *_: h / L, last.depth if last.has("depth") else None)
    depth = given.depth if given.has("depth") else None
    if layout == "given":
        return Layout(lambda *_: given.h_mean / L, depth)
    X_time = duration_limit(s, given, g) if given.has("duration") else None
    if layout == "rays":
        return Layout(fan_of_rays(s, given, L, X_time), depth)
    X_fetch = s.step("X_fetch", (given.fetch if layout == "straight" else equivalent_fetch(s, given)) / L, "", CHART)
    if X_time is None:
        s.decide("limit", "fetch", CHART)
    elif s.decide(
        "limit", "duration" if X_time < X_fetch else "fetch", CHART, because=X_time < X_fetch
    ) == "duration" and not given.has("gh"):
        s.warn("duration_governs", CHART)
    X_eff = s.step("X_eff", X_fetch if X_time is None else minimum(X_fetch, X_time), "", CHART)
    return Layout(lambda _, Z, __: law.height(X_eff, Z), depth, X_fetch, X_eff)


def duration_limit(s: Sheet, given: Inputs, g: Var) -> Var:
    return s.step("X_time", law.fetch_of_duration(s.step("T_rel", g * given.duration / given.W, "", CHART)), "", CHART)


def rays_of(s: Sheet, given: Inputs, count: int) -> list[Ray]:
    if len(given.rays) != count:
        s.refuse("rays", "ray_count", count=str(count))
    if all((ray.h if ray.has("h") and count == 7 else ray.fetch) == 0 for ray in given.rays):
        s.refuse("rays", "no_fetch")
    return given.rays


def equivalent_fetch(s: Sheet, given: Inputs) -> Var:
    D = [ray.fetch for ray in rays_of(s, given, 5)]
    fetch = s.step("fetch_eq", 0.27 * (D[2] + 0.85 * (D[1] + D[3]) + 0.5 * (D[0] + D[4])), "km", "(190)")
    if given.has("B_narrow"):
        s.require(given.B_narrow / fetch < 0.255, "B_narrow", "not_narrow", "suppl. 17")
    s.figure("fan_figure", lambda: fan(D, projected=False))
    return fetch


def fan_of_rays(s: Sheet, given: Inputs, L: Var, X_time: Var | None) -> Callable[[Sheet, Var | None, str], Expr]:
    rays = rays_of(s, given, 7)
    by_fetch = [ray for ray in rays if not ray.has("h")]
    X_ray = {
        ray: s.step("X_ray", ray.fetch / L, "", CHART) for ray in (s.rows("ray_rows", by_fetch) if by_fetch else [])
    }
    if len(by_fetch) == len(rays):
        s.figure("fan_figure", lambda: fan([ray.fetch for ray in rays], projected=True))

    def ray_height(ray: Ray, Z: Var | None) -> Expr:
        if ray not in X_ray:
            return ray.h
        X = X_ray[ray] if X_time is None else minimum(X_ray[ray], X_time)
        return Q(0, "m") if X == 0 else L * law.height(X, Z)

    def height(sheet: Sheet, Z: Var | None, key: str) -> Expr:
        heights = [sheet.step(key, ray_height(ray, Z), "m", CHART) for ray in sheet.rows("ray_heights", rays)]
        return sheet.step(f"{key}_sum", seven_rays(heights), "m", "(189)") / L

    return height


def cross(s: Sheet, stretch: Stretch, h: Expr, g: Var) -> Var:
    """The mean height after one stretch."""
    L = s.step("L_section", stretch.W**2 / g, "m")
    Z = s.step("Z_section", stretch.depth / L, "", CHART) if stretch.has("depth") else None
    carried = law.fetch_for(s, "X_carry", h / L, Z)
    if carried is None and Z is None:
        s.refuse(stretch, "wind_too_weak")
    if carried is None:
        return s.step("h_section", L * law.height(None, Z), "m", CHART, mark=added("too_shallow"))
    X = s.step("X_sum", carried + stretch.length * cos(stretch.theta) / L, "", "app. 1, cl. 13")
    return s.step("h_section", L * law.height(X, Z), "m", CHART)


def march(s: Sheet, given: Inputs, g: Var) -> tuple[Var, Stretch]:
    s.note("stretches", "app. 1, cl. 13")
    heights = [given.h_start]
    for stretch in s.rows("section_rows", given.sections):
        heights.append(cross(s, stretch, heights[-1], g))

    def along_fetch() -> Plot:
        lengths = [stretch.length.value for stretch in given.sections]
        points = [(sum(lengths[:n]), h) for n, h in enumerate(heights)]
        return Plot(("fetch", "km"), ("h_mean", "m")).curve(points).dots(points)

    s.figure("march_figure", along_fetch)
    return heights[-1], given.sections[-1]


def wind_field(s: Sheet, given: Inputs, g: Var) -> tuple[Var, Stretch]:
    last = {round(stretch.ray.value): stretch for stretch in given.sections}
    if len(last) < len(RAYS):
        s.refuse("sections", "all_rays")
    reached: dict[int, Expr] = dict.fromkeys(RAYS, Q(0, "m"))
    for stretch in s.rows("section_rows", given.sections):
        ray = round(stretch.ray.value)
        reached[ray] = cross(s, stretch, reached[ray], g)
    heights = [s.step("h_ray", reached[ray], "m") for ray in s.rows("ray_heights", RAYS)]
    return s.step("h_ray_sum", seven_rays(heights), "m", "(189)"), last[0]


def fan(lengths: Sequence[Var], *, projected: bool) -> Drawing:
    drawing, middle = Drawing(), len(lengths) // 2
    for n, length in enumerate(lengths):
        angle = deg(22.5 * (n - middle))
        reach = length / cos(angle) if projected else length
        end = (reach * sin(angle), reach * cos(angle))
        drawing.line([(0, 0), end], "bold" if n == middle else "thin").label(end, length, "above")
    return drawing.point((0, 0))
