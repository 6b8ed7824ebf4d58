"""Deep slip on a broken surface, by Maslov and Berer's method of horizontal forces (2.6.7 to 2.6.9)."""

import math
from collections.abc import Sequence

from calc.kit import Drawing, Expr, Given, Number, Rows, Sheet, Var, cos, deg, method, restored, sin, tan, total
from calc.methods.quay.safety import DeepSlipSafety, reliability, required_margin
from calc.methods.sources import RD_31_31_05


class Block(Given):
    weight = Number("tf/m")
    b = Number("m")
    alpha = Number("deg", gt=-90, lt=90)
    phi = Number("deg", ge=0, lt=90)
    c = Number("tf/m2", default=0)
    live = Number("tf/m", default=0)


class Inputs(DeepSlipSafety):
    blocks = Rows(Block)
    R_a = Number("tf/m", default=0)


@method(
    "quay.slip_blocks",
    RD_31_31_05,
    "2.6.7-2.6.9",
    results=("k_safety", "k_req"),
    checks=("deep_slip",),
    refuse_unused=True,
)
def slip_blocks(s: Sheet, given: Inputs) -> None:
    k_req = required_margin(s, "k_req", given, reliability(s, given), given.m_d, "(24)")
    weights, driving, holding = [], [], []
    for block in s.rows("block_rows", given.blocks):
        if block.alpha <= block.phi - deg(90):
            s.refuse(block, "base_locks", "(26)")
        Q = weight(s, block)
        weights.append(Q)
        driving.append(s.step("H_drive", Q * tan(block.alpha), "tf/m", "(25)"))
        holding.append(s.step("H_hold", resistance(block, Q), "tf/m", "(26)", mark=restored("block_equilibrium")))
    R_drive = s.step("R_drive", total(driving), "tf/m", "(25)")
    R_hold = s.step("R_hold", total(holding) + given.R_a, "tf/m", "(26), (28)")
    if given.R_a > 0:
        s.note("plate_beyond", "2.6.9")
    if R_drive > 0:
        s.step("k_safety", R_hold / R_drive, "", "(24)")
        s.check("deep_slip", k_req * R_drive <= R_hold, "(24)")
    else:
        s.skip("deep_slip", "nothing_drives", "(24)")
    s.figure("blocks_figure", lambda: broken_surface(given.blocks, weights))


def resistance(block: Block, Q: Expr) -> Expr:
    alpha, phi = block.alpha, block.phi
    return (Q * sin(phi) + block.c * block.b * cos(phi)) / (cos(alpha) * cos(alpha - phi))


def weight(s: Sheet, block: Block) -> Var:
    """The temporary load counts only on a block that it would push towards the sea."""
    if block.live == 0:
        return s.step("Q", block.weight, "tf/m", "2.6.7")
    loaded = s.step("Q_live", block.weight + block.live, "tf/m", "2.6.7")
    drives = loaded * tan(block.alpha) > resistance(block, loaded)
    return s.step("Q", loaded if drives else block.weight, "tf/m", "2.6.7", because=drives)


def broken_surface(blocks: Sequence[Block], weights: Sequence[Var]) -> Drawing:
    corners = [(0.0, 0.0)]
    for block in blocks:
        x, y = corners[-1]
        corners.append((x + block.b.value, y + block.b.value * math.tan(block.alpha.value)))
    top = max(y for _, y in corners) + corners[-1][0] / 12
    drawing = Drawing()
    for block, Q, near, far in zip(blocks, weights, corners, corners[1:], strict=False):
        middle = (near[0] + far[0]) / 2
        drawing.shape([near, far, (far[0], top), (near[0], top)], "sand")
        drawing.force((middle, top), 270, Q if len(blocks) <= 4 else block.number)
        if len(blocks) <= 4:
            drawing.label((middle, min(near[1], far[1])), block.alpha, "below")
    return drawing.line(corners, "bold")
