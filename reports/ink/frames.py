"""The sizes that differ between the two frames, in points."""

from typing import NamedTuple

from reports.ink.strip import MM


class Column(NamedTuple):
    width: float
    indent: float  # of a step, with its number hanging in it
    bar: float  # how far right of the column a revision bar ends
    table_type: float
    cell_padding: float
    gauge: float
    line_width: float  # the room for mathematics, in em of the main type
    figure_scale: float


COLUMNS = {
    "gost": Column(175 * MM, 11 * MM, 2.5 * MM, 9.5, 1.3 * MM, 14 * MM, 40.3, 1),
    "plain": Column(149 * MM, 9.5 * MM, 1.8 * MM, 9, 1 * MM, 11 * MM, 34.3, 0.92),
}
ASIDE = 0.88  # of the main type
BLANK = (8 * MM, 4.2 * MM)  # left for a page number that another part knows
