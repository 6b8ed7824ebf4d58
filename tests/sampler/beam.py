"""A made-up method that uses every kind of step."""

from calc.core.method import REGISTRY
from calc.kit import (
    PI,
    Given,
    Number,
    Plot,
    Q,
    Rows,
    Sheet,
    Source,
    Text,
    exp,
    integral,
    load_tables,
    method,
    restored,
    series,
    sin,
    sqrt,
    total,
)

SOURCE = Source(Text("Tests", "Тесты"), Text("A made-up document", "Условный документ"), Text("None.", "Нет."))
LOADS = [{"P": "3 kN", "a": "2 m"}, {"P": "4 kN", "a": "1 m"}]
EXAMPLE = {"L": "6 m", "q": "10 kN/m", "loads": LOADS, "mu": 2, "nu": 1, "R": "60 kN*m"}


class Load(Given):
    P = Number("kN")
    a = Number("m")


class Inputs(Given):
    L = Number("m")
    q = Number("kN/m")
    loads = Rows(Load, need="optional")
    R = Number("kN*m", need="optional")
    spare = Number("m", need="optional")
    mu = Number(need="reading")
    nu = Number(need="reading")
    k = Number(need="override")


@method("sampler.beam", SOURCE, "1.1", results=("M",), checks=("bending",))
def beam(s: Sheet, given: Inputs) -> None:
    L, q = given.L, given.q
    moments = [s.step("moment", load.P * load.a, "kN*m") for load in s.rows("loads", given.loads)]
    M = s.step("M", q * L**2 / 8 + total(moments, "kN*m"), "kN*m", "(1)", mark=restored("why"))
    k = s.lookup("k", load_tables(__file__)["k"], L, q)
    mu, nu = s.reading("mu", "fig. 2", at=[k]), s.reading("nu", "fig. 3", at=[L])
    s.step("spread", series("n", lambda n: mu * exp(-nu * n), 1, 20))
    s.step("area", integral("t", lambda t: q * sin(PI * t / L), 0, L), "kN")
    x = s.solve("x", lambda x: x**3 + L**2 * x == L**3 / 2, 0, L, "m")
    s.decide("size", "large" if M > Q(20, "kN*m") else "small", because=M > Q(20, "kN*m"))
    s.answer("long", L > Q(5, "m"))
    if given.has("R"):
        s.step("margin", sqrt(given.R.at("kN*m") - 1), "mm", empirical=True)
    s.check("bending", lambda: M <= given.R, needs="R")
    s.figure("loads", lambda: Plot(("x", "m"), ("M", "kN*m")).curve([(0, 0), (L, M)], "loads").point((x, M / 2), x))


class Twin(Given):
    L = Number("m")


@method("sampler.twin", SOURCE, "1.2", results=("both",))
def twin(s: Sheet, given: Twin) -> None:
    half = s.run(beam, "half", {"L": given.L / 2, "q": "10 kN/m", "mu": 1, "nu": 1}, blame="L")
    s.step("both", 2 * half["M"], "kN*m")


# Other tests count on the registry holding the real methods alone.
del REGISTRY[beam.id], REGISTRY[twin.id]
