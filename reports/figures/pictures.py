"""A figure's panels, drawn to fit the page side by side."""

from typing import NamedTuple

from reports.content.blocks import Figure
from reports.figures.canvas import Canvas
from reports.figures.drawing import draw_to_scale
from reports.figures.plot import draw_plot

WIDTH = 160.0  # mm
_TALLEST = 85.0


class Picture(NamedTuple):
    canvas: Canvas
    shrink: float

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.canvas.size
        return width * self.shrink, height * self.shrink


def pictures(figure: Figure) -> list[Picture]:
    abreast = 2 if len(figure.panels) == 4 else min(len(figure.panels), 3)
    share = WIDTH / abreast - 2
    drawn = []
    for panel in figure.panels:
        plot = panel["kind"] == "plot"
        room = (min(share - 17, 115), 70 if panel["down"] else 55) if plot else (min(share - 12, 130), _TALLEST)
        for _ in range(3):
            canvas = Canvas()
            (draw_plot if plot else draw_to_scale)(panel, canvas, room)
            canvas.place_labels()
            left, bottom, right, top = canvas.bounds
            # Labels keep their size, so it is the drawing that gives way to them.
            if right - left + 2 <= share:
                break
            room = (max(room[0] - (right - left + 4 - share), share / 2.5), room[1] * (1 if plot else 0.9))
        canvas.label(panel["title"], ((left + right) / 2, top + 0.5), "above", movable=False)
        canvas.label(panel["footnote"], ((left + right) / 2, bottom), "below", movable=False)
        canvas.place_labels()
        width = canvas.size[0]
        drawn.append(Picture(canvas, min(1, max(share, WIDTH if width > 1.2 * share else 0) / width)))
    return drawn
