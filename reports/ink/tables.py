"""Tables."""

from typing import NamedTuple

from reports.content.blocks import Cell, Table, text
from reports.ink.frames import BLANK, COLUMNS
from reports.ink.lines import Type, line, paragraphs, stacked
from reports.ink.steps import CAPTION, leave_blank, remark_lines
from reports.ink.strip import MM, Strip, filled, gathered, outlined, reversed_out
from reports.style import Style

_PEN, _ABOVE = 0.4, 0.5 * MM + 0.2
_ALIGN = {"left": 0, "centre": 0.5, "stacked": 0.5, "right": 1}
_ROWS_TOGETHER = 20 * MM


class TableStrips(NamedTuple):
    caption: Strip
    header: Strip
    rows: list[Strip]
    legend: list[Strip]  # the first stays with the last row


def _natural_widths(table: Table, type: Type, padding: float, room: float) -> list[float]:
    """Each column as wide as its text; if that is too much, those of words give way, down to their longest word."""
    full, least = [], []
    for cells in zip(table.header, *table.rows, strict=True):
        lines = [(cell, words) for cell in cells for words in paragraphs(cell.run)]
        whole = [type.width([node for word in words for node in word]) for _, words in lines]
        fixed = [width for (cell, _), width in zip(lines, whole, strict=True) if cell.align in ("right", "stacked")]
        longest = [type.width(word) for cell, words in lines if cell.align in ("left", "centre") for word in words]
        full.append(max(whole) + 2 * padding + 0.1)
        least.append(max([*fixed, *(min(width, 12 * type.size) for width in longest)]) + 2 * padding + 0.1)
    if sum(full) <= room:
        return full
    if sum(least) >= room:
        return [width * room / sum(least) for width in least]
    share = (room - sum(least)) / (sum(full) - sum(least))
    return [low + (high - low) * share for low, high in zip(least, full, strict=True)]


def _content(cell: Cell, size: float, room: float, style: Style) -> Strip:
    if cell.page:
        blank = Strip(room, BLANK[1])
        leave_blank(blank, cell.page, (room - BLANK[0]) / 2, 0)
        return blank
    if cell.bar is None:
        face = "bold" if cell.verdict == "fail" else "regular"
        lines = [line(cell.run, size)] if cell.align == "right" else Type(size, face).wrapped(cell.run, room)
        return stacked(lines, room, _ALIGN[cell.align])
    number, length = line(cell.run, size), COLUMNS[style.frame].gauge
    gauge = (number.width + 1.5 * MM, 0.912 * size - 2.3 * MM)
    number.marks.append(filled(*gauge, length * cell.bar, 2.3 * MM, 0 if cell.verdict == "fail" else 0.6))
    number.marks.append(outlined(*gauge, length, 2.3 * MM, 0.5))
    number.width = gauge[0] + length
    return stacked([number], room, 1)


def _row(cells: list[Cell], widths: list[float], padding: float, style: Style, heading: bool = False) -> Strip:
    column = COLUMNS[style.frame]
    contents = [
        _content(cell, column.table_type, width - 2 * padding, style) for cell, width in zip(cells, widths, strict=True)
    ]
    height = max(content.height for content in contents) + 2 * _ABOVE
    row, x = Strip(column.width, height, [filled(0, 0, sum(widths), height, 0.941)] if heading else []), 0.0
    for cell, content, width in zip(cells, contents, widths, strict=True):
        place = (x + padding, (height - content.height) / 2)
        if cell.verdict == "fail" and cell.bar is None:
            row.marks += [filled(x, 0, width, height), *reversed_out(content, *place)]
        else:
            row.put(content, *place)
        row.marks += [outlined(x, 0, width, height, _PEN)] + [filled(x, 0, 2.5, height)] * cell.changed
        row.anchors += [(cell.anchor, x, 0)] if cell.anchor else []
        row.links += [(cell.link, (x, 0, width, height))] if cell.link else []
        x += width
    row.marks += [filled(0, height - 0.6, x, 0.8)] * heading
    return row


def table_strips(table: Table, style: Style) -> TableStrips:
    column = COLUMNS[style.frame]
    if table.widths:
        padding, widths = column.cell_padding, [column.width * share / sum(table.widths) for share in table.widths]
    else:
        padding = (4 if table.roomy else 1.5) * MM
        widths = _natural_widths(table, Type(column.table_type), padding, column.width)
    caption, legend = Strip(column.width), [Strip(column.width)]
    if table.caption:
        caption = stacked([*CAPTION.wrapped(text(table.caption), column.width), Strip(0, MM)], column.width)
    for remark in table.legend:
        legend.append(stacked([Strip(0, 0.6 * MM), *remark_lines(remark, 9.5, column.width, style)], column.width))
    rows = gathered([_row(cells, widths, padding, style) for cells in table.rows], _ROWS_TOGETHER)
    header = _row(table.header, widths, padding, style, heading=True)
    return TableStrips(caption, header, rows, gathered(legend, _ROWS_TOGETHER))
