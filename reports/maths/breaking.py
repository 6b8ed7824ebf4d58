"""Breaking a long formula at its operators, with the sign repeated on the next line."""

from itertools import accumulate
from typing import NamedTuple

from reports.maths.measure import SCRIPT, measure
from reports.maths.nodes import (
    SLASH,
    THIN,
    TIMES,
    Atom,
    BigSign,
    Bracket,
    Fence,
    Fraction,
    Node,
    Power,
    Radical,
    Run,
    Sign,
)

INDENT = 2.0  # em, of every line but the first
_CROSS = Sign(f"{THIN}×{THIN}", TIMES.rank)


class _Token(NamedTuple):
    node: Node
    width: float
    depth: int


def _wrapped(run: Run) -> Node:
    return run[0] if len(run) == 1 and not isinstance(run[0], Fraction | BigSign) else Bracket(run)


def _opened(run: Run, room: float, depth: int) -> list[_Token]:
    """The nodes, with any that is too wide for a line taken apart so that a line can break inside it."""
    tokens: list[_Token] = []
    for index, node in enumerate(run):
        width = measure([node]).width
        if width <= room:
            tokens.append(_Token(node, width, depth))
            continue
        match node:
            case Fraction(above, below):
                linear: Run = [_wrapped(above), SLASH, _wrapped(below)]
                beside_factor = any(other in (TIMES, SLASH) for other in run[max(index - 1, 0) : index + 2])
                tokens += _opened([Bracket(linear)] if beside_factor else linear, room, depth + 1)
            case Radical(body, degree):
                tokens += _opened([Power(Bracket(body), [Atom(f"1/{degree or 2}")])], room, depth)
            case Bracket(body, pair):
                inside = _opened(body, room, depth + 1)
                box = measure([token.node for token in inside])
                left, right = (Fence(sign, box.ascent, box.descent) for sign in pair)
                tokens += [_token(left, depth), *inside, _token(right, depth)]
            case Power(base, exponent) if measure(exponent).width * SCRIPT > room / 3:
                tokens += _opened([base, Atom("^"), Bracket(exponent)], room / 2, depth)
            case Power(Bracket() as base, exponent):
                *inside, closing = _opened([base], min(room, measure([base]).width - 0.01), depth)
                tokens += [*inside, _token(Power(closing.node, exponent), depth)]
            case BigSign(text, low, high, body):
                tokens += [_token(BigSign(text, low, high, []), depth), *_opened(body, room, depth + 1)]
            case _:
                tokens.append(_Token(node, width, depth))
    return tokens


def _token(node: Node, depth: int) -> _Token:
    return _Token(node, measure([node]).width, depth)


def break_lines(run: Run, width: float) -> list[Run]:
    """Lines of at most `width` em, the indent of the later ones included."""
    if measure(run).width <= width:
        return [run]
    # What stands between two operators may still be too wide; then smaller pieces are opened too.
    for room in (width - INDENT - 5, 0.6 * width, 0.35 * width):
        lines = _filled(_opened(run, room, 0), width)
        if all(measure(line).width + INDENT * bool(index) <= width for index, line in enumerate(lines)):
            break
    return lines


def _filled(tokens: list[_Token], width: float) -> list[Run]:
    remaining = list(accumulate(token.width for token in reversed(tokens)))[::-1]
    lines: list[Run] = []
    carried: Run = []
    start = 0
    while True:
        used = measure(carried).width + (INDENT if lines else 0)
        breaks: list[tuple[float, int]] = []
        for index in range(start, len(tokens)):
            node, size, depth = tokens[index]
            used += size
            if used + 0.5 > width and breaks:
                break
            if isinstance(node, Sign) and index > start:
                # A better kind of place is worth a shorter line, but not a stub at either end.
                left = (remaining[index] + INDENT) / width
                ending = 0 if left >= 1 else -0.3 if left > 0.3 else 0.3
                breaks.append(
                    (0.3 * max(node.rank, 0.6) + 0.35 * depth + 1.5 * (1 - used / width) ** 2 + ending, index)
                )
        else:
            return [*lines, carried + [token.node for token in tokens[start:]]]
        _, at = min(breaks)
        sign = tokens[at].node
        assert isinstance(sign, Sign)
        sign = _CROSS if sign == TIMES else sign
        lines.append([*carried, *(token.node for token in tokens[start:at]), Sign(sign.text.rstrip(), sign.rank)])
        carried = [Sign(sign.text.lstrip(), sign.rank)] if sign.repeated else []
        start = at + 1
