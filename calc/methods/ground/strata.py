"""Layers by depth, and their slices along a pile."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from calc.kit import Expr, Given, Number, Q, Sheet, Var, minimum

SLICE = Q(2, "m")
THINNEST = 1e-6  # m; a thinner remainder is rounding noise


class Layer(Given):
    thickness = Number("m")


L = TypeVar("L", bound=Layer)


@dataclass(frozen=True)
class Stratum(Generic[L]):
    layer: L
    top: Expr
    bottom: Var

    @property
    def number(self) -> int:
        return self.layer.number


@dataclass(frozen=True)
class Slice(Generic[L]):
    stratum: Stratum[L]
    top: Var
    thickness: Var
    middle: Var


def strata_of(s: Sheet, layers: Sequence[L], depth: Expr | None = None) -> list[Stratum[L]]:
    """The layers with their boundaries: all of them, or as far as the one that holds `depth`."""
    strata: list[Stratum[L]] = []
    for layer in s.rows("strata", layers):
        top = strata[-1].bottom if strata else Q(0, "m")
        bottom = s.step("z_layer", top + layer.thickness if strata else layer.thickness, "m")
        strata.append(Stratum(layer, top, bottom))
        if depth is not None and bottom >= depth:
            break
    return strata


def strata_down_to(s: Sheet, layers: Sequence[L], depth: Expr) -> list[Stratum[L]]:
    """The layers that start above `depth`. The last holds it; on a boundary, that is the upper one."""
    strata = strata_of(s, layers, depth)
    s.require(strata[-1].bottom >= depth, "layers", "layers_too_short")
    return strata


def slices(
    s: Sheet,
    caption: str,
    strata: Sequence[Stratum[L]],
    start: Expr,
    end: Expr | Callable[[L], Expr],
    keys: tuple[str, str, str],
    datum: Expr | None = None,
) -> Iterator[Slice[L]]:
    """Rows of at most 2 m from `start` to `end`, each within one layer. `keys` name its top, thickness and middle.

    `end` may differ from layer to layer, which leaves gaps. The middle is measured from `datum`, if there is one.
    """
    pieces: list[tuple[Stratum[L], Expr]] = []
    for stratum in strata:
        stop = end if isinstance(end, Expr) else end(stratum.layer)
        low = stop if stop < stratum.bottom else stratum.bottom
        depth = max(start.value, stratum.top.value)
        while low.value - depth > THINNEST and len(pieces) <= 100_000:
            pieces.append((stratum, low))
            depth += SLICE.value
    reached = start
    for stratum, low in s.rows(caption, pieces):
        after_gap = stratum.top.value - reached.value > THINNEST
        top = s.step(keys[0], stratum.top if after_gap else reached, "m")
        thickness = s.step(keys[1], minimum(SLICE, low - top), "m")
        middle = top + thickness / 2
        yield Slice(stratum, top, thickness, s.step(keys[2], middle if datum is None else middle - datum, "m"))
        reached = top + thickness
