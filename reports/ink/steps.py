"""Headings, steps, remarks and figures."""

from collections.abc import Sequence

from reports.content.blocks import Figure, Heading, Remark, Step, text
from reports.figures.canvas import Canvas
from reports.figures.output import pdf_operators
from reports.ink.frames import ASIDE, BLANK, COLUMNS
from reports.ink.lines import Type, line, stacked
from reports.ink.strip import MM, Strip, filled, gathered, outlined, reversed_out
from reports.maths.breaking import INDENT, break_lines
from reports.maths.nodes import Atom
from reports.style import Style

MAIN = 11.5
CAPTION = Type(10.5)
_HEADINGS = {1: Type(14.5, "bold", 1.2), 2: Type(12, "bold"), 3: Type(MAIN, "italic")}
UNBROKEN = 110 * MM  # a taller block may break across pages


def leave_blank(strip: Strip, target: str, x: float, y: float) -> None:
    strip.anchors.append((f"page~~{target}", x, y))
    strip.links.append((target, (x, y, *BLANK)))


def remark_lines(remark: Remark, size: float, width: float, style: Style) -> list[Strip]:
    inset = 2 + 2 * MM if remark.tag else 0
    run = [Atom(f"{remark.tag[0].upper()}{remark.tag[1:]}. ", "code"), *remark.text] if remark.tag else remark.text
    run = [*run, *text(f", {style.say('page').lower()}" if remark.page else "")]
    lines = Type(size, "bold" if remark.strong else "regular").wrapped(
        run, width - inset - BLANK[0] * bool(remark.page)
    )
    if remark.page:
        leave_blank(lines[-1], remark.page, lines[-1].width, size * 0.912 + 1.2 * MM - BLANK[1])
    strips = []
    for one in lines:
        strips.append(Strip(width, marks=[filled(0, 0, 2, one.height + 0.1, 0.467)] if remark.tag else []))
        strips[-1].add(one, inset)
    return strips


def _finished(pieces: list[Strip], anchor: str, changed: bool, style: Style) -> list[Strip]:
    column, strips = COLUMNS[style.frame], gathered(pieces, UNBROKEN)
    for strip in strips if changed else ():
        strip.marks.append(filled(column.width + column.bar - 2.5, 0, 2.5, strip.height))
    strips[0].anchors += [(anchor, 0, 0)] if anchor else []
    return strips


def _placed(piece: Strip, width: float, x: float, gap: float = 0) -> Strip:
    strip = Strip(width)
    strip.add(piece, x, gap)
    return strip


def heading_strip(heading: Heading, style: Style) -> Strip:
    width = COLUMNS[style.frame].width
    return stacked(_HEADINGS[heading.level].wrapped(text(heading.label), width), width)


def remark_strips(remark: Remark, style: Style) -> list[Strip]:
    column = COLUMNS[style.frame]
    indent = column.indent if remark.anchor else 0
    lines = remark_lines(remark, MAIN if remark.strong else CAPTION.size, column.width - indent, style)
    return _finished([_placed(one, column.width, indent) for one in lines], remark.anchor, remark.changed, style)


def _caption(step: Step, style: Style) -> Strip:
    column, pad = COLUMNS[style.frame], style.frame == "plain"
    strip, room = Strip(column.width), column.width - column.indent
    number = line(text(step.number), 9, leading=13.65 / 9)
    strip.put(number, 0, 0)
    indent = max(column.indent, number.width + 1.5 * MM)
    name = column.width - indent - (0 if pad else 0.25 * room)
    strip.add(stacked(CAPTION.wrapped(step.caption, name), name), indent)
    if step.clause and pad:
        strip.put(stacked(Type(8.5, leading=1.1).wrapped(text(step.clause), 22 * MM), 22 * MM), -25 * MM, 0.5 * MM)
    elif step.clause:
        clause = stacked(Type(9.5, leading=13.65 / 9.5).wrapped(text(step.clause), 0.25 * room), 0.25 * room, 1)
        strip.put(clause, column.width - clause.width, 0)
        strip.height = max(strip.height, clause.height)
    return strip


def _verdict(step: Step) -> Strip:
    words = line(text(step.verdict_text), CAPTION.size, "bold")
    box = (0, 0, words.width + 3.6 * MM + 0.6, words.height)
    strip = Strip(
        box[2],
        marks=[filled(*box), *reversed_out(words, 1.8 * MM, 0)] if step.verdict == "fail" else [outlined(*box, 0.6)],
    )
    strip.add(Strip(0, words.height) if step.verdict == "fail" else words, 1.8 * MM)
    return strip


def step_strips(step: Step, style: Style) -> list[Strip]:
    column = COLUMNS[style.frame]
    width, indent = column.width, column.indent
    pieces = [_caption(step, style)] if step.number else []
    for maths in step.lines:
        scale, gap = (1, 0.5 * MM) if maths.role == "main" else (ASIDE, 0)
        for index, run in enumerate(break_lines(maths.run, column.line_width / scale)):
            pieces.append(_placed(line(run, MAIN * scale), width, indent + INDENT * MAIN * scale * bool(index), gap))
    for remark in step.remarks:
        lines = remark_lines(remark, 9.5, width - indent, style)
        pieces += [_placed(one, width, indent, 0 if index else 0.6 * MM) for index, one in enumerate(lines)]
    if step.verdict:
        pieces.append(_placed(_verdict(step), width, indent, 1 * MM))
    return _finished(pieces, step.anchor, step.changed, style)


def figure_strips(figure: Figure, panels: Sequence[tuple[Canvas, float]], style: Style) -> list[Strip]:
    """Each panel comes with the factor that fits it to the page."""
    column, rows = COLUMNS[style.frame], [Strip(0)]
    for canvas, shrink in panels:
        scale = shrink * column.figure_scale * MM
        width, height = (side * scale for side in canvas.size)
        if rows[-1].width and rows[-1].width + width + MM > column.width:
            rows.append(Strip(0))
        row = rows[-1]
        row.marks.append((row.width + MM / 2, 0, f"q {scale:.4f} 0 0 {scale:.4f} ", f" cm\n{pdf_operators(canvas)}\nQ"))
        row.width, row.height = row.width + width + MM, max(row.height, height)
    strips = [stacked([row], column.width, 0.5) for row in rows]
    strips[-1].add(stacked(CAPTION.wrapped(figure.caption, column.width), column.width, 0.5), gap=MM)
    strips[0].anchors.append((figure.anchor, 0, 0))
    return gathered(strips, 2 * UNBROKEN)
