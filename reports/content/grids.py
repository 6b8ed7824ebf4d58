"""Tables of numbers: their columns, and splitting one that is too wide for the page."""

from collections.abc import Sequence
from dataclasses import replace

from calc.core import units
from reports.content.blocks import Cell, Remark, Table, text
from reports.content.context import Context
from reports.maths import numbers
from reports.maths.measure import measure, text_width
from reports.maths.nodes import Atom, Run, joined, plain, prose

PAGE_WIDTH = {"gost": 52.0, "plain": 46.5}  # em of the tables' type
_CELL_PADDING = 1.05


def heading(context: Context, id: str) -> Cell:
    """A column's symbol and unit or, for words, its name."""
    working = context.working
    if "unit" not in context.records[id]:
        return Cell(prose(working.name(id)), "centre")
    unit = context.style.unit_name(working.unit(id))
    return Cell([*working.symbol(id, ""), *text(f",\n{unit}" if unit else "")], "stacked")


def column(context: Context, ids: Sequence[str | None], digits: int = numbers.DIGITS) -> list[Cell]:
    """Cells with the same number of decimals where that keeps them short, so that their digits line up."""
    working, lang = context.working, context.lang
    shown = {id: working.shown(id, digits) for id in ids if id and "unit" in context.records[id]}
    places = [numbers.places(value) for value in shown.values()]
    decimals = max((count or 0 for count in places), default=0)
    aligned = None not in places and all(abs(value) < 10 ** (digits + 2 - decimals) for value in shown.values())

    def cell(id: str | None) -> Cell:
        if id not in shown:
            return Cell(text(plain(working.value(id)) if id else "—"), "centre")
        if not aligned:
            return Cell(numbers.number(shown[id], lang), "right")
        value = round(working.values[id] / units.unit(working.unit(id)).size, decimals) + 0.0
        return Cell([Atom(numbers.decimal(f"{value:.{decimals}f}", lang))], "right")

    return [cell(id) for id in ids]


def legend(context: Context, ids: Sequence[str]) -> list[Remark]:
    working = context.working
    items: list[Run] = [
        [*working.symbol(id, ""), *text("\u00a0— "), *prose(working.name(id))]
        for id in ids
        if "unit" in context.records[id]
    ]
    return [Remark([*joined(items, Atom("; ", "words")), *text(".")])] if items else []


def least_width(cell: Cell) -> float:
    if cell.align == "stacked":
        return max(measure(cell.run[:1]).width + 0.3, text_width(plain(cell.run[1:]).strip(",\n")))
    if all(isinstance(node, Atom) and node.style == "words" for node in cell.run):
        longest = max((text_width(word) for word in plain(cell.run).split()), default=0)
        return max(min(longest, 12), min(measure(cell.run).width / 2, 9))
    return measure(cell.run).width


def _widths(table: Table) -> list[float]:
    return [max(map(least_width, cells)) + _CELL_PADDING for cells in zip(table.header, *table.rows, strict=True)]


def _turned(table: Table) -> Table:
    def on_one_line(head: Cell) -> Cell:
        return Cell(
            [
                replace(node, text=node.text.replace("\n", "\u00a0")) if isinstance(node, Atom) else node
                for node in head.run
            ]
        )

    header, *rows = map(list, zip(map(on_one_line, table.header), *table.rows, strict=True))
    return replace(table, header=header, rows=rows)


def fitted(context: Context, table: Table) -> list[Table]:
    """The table as it is if it fits; else turned, if that fits; else in parts, each with the first column."""
    widths = _widths(table)
    if sum(widths) > PAGE_WIDTH[context.style.frame] > sum(_widths(turned := _turned(table))):
        table, widths = turned, _widths(turned)
    room = PAGE_WIDTH[context.style.frame] - widths[0]
    share = sum(widths[1:]) / -(-sum(widths[1:]) // room)
    parts: list[list[int]] = [[]]
    for index in range(1, len(widths)):
        used = sum(widths[other] for other in parts[-1])
        if parts[-1] and (used + widths[index] > room or used >= share - 1e-9):
            parts.append([])
        parts[-1].append(index)
    return [
        Table(
            table.caption + (context.say("table_part", part=number, parts=len(parts)) if len(parts) > 1 else ""),
            [table.header[index] for index in (0, *part)],
            [[row[index] for index in (0, *part)] for row in table.rows],
            legend=table.legend if number == len(parts) else [],
            roomy=sum(widths) + 3 * len(widths) < room,
        )
        for number, part in enumerate(parts, 1)
    ]
