"""A finished canvas as SVG, as PDF operators or as PNG."""

import io
import warnings
from html import escape

import templates
from reports.figures.canvas import Canvas
from reports.figures.shapes import POINT, XY, Lettering, Path
from reports.ink.strip import Mark, lettered, operators

_FAMILIES = ["Calcbook Serif", "Calcbook Signs"]


def _origin(canvas: Canvas) -> XY:
    """The top left corner, with a millimetre's margin."""
    left, _, _, top = canvas.bounds
    return left - 1, top + 1


def _traced(path: Path, origin: XY, move: str, draw: str, close: str) -> str:
    """`move` and `draw` have a slot for each coordinate."""
    steps = []
    for line in path.lines:
        steps += [(draw if n else move).format(x - origin[0], origin[1] - y) for n, (x, y) in enumerate(line)]
        steps += [close] * path.closed
    return "".join(steps)


def svg(canvas: Canvas) -> str:
    origin, parts = _origin(canvas), []
    for shape in canvas.shapes:
        if isinstance(shape, Lettering):
            place = f"translate({shape.at[0] - origin[0]:.2f} {origin[1] - shape.at[1]:.2f})"
            # Browsers and WeasyPrint space very small type badly, so it is set at its size in points and scaled.
            place += " rotate(-90)" * shape.upright + f" scale({POINT:.4f})"
            slant = ' font-style="italic"' * shape.italic
            parts.append(f'<text transform="{place}" font-size="{shape.size:.3g}"{slant}>{escape(shape.text)}</text>')
            continue
        pen = f' stroke="{shape.stroke}" stroke-width="{shape.pen * POINT:.3f}"' if shape.stroke else ""
        if shape.dash:
            pen += f' stroke-dasharray="{" ".join(f"{dash * POINT:.2f}" for dash in shape.dash)}"'
            pen += ' stroke-linecap="round"' * (not shape.dash[0])
        path = _traced(shape, origin, "M{:.2f} {:.2f}", "L{:.2f} {:.2f}", "Z")
        parts.append(f'<path d="{path}" fill="{shape.fill or "none"}"{pen}/>')
    width, height = canvas.size
    style = f'font-family="{", ".join(_FAMILIES)}" stroke-linejoin="round"'
    return f'<svg viewBox="0 0 {width:.2f} {height:.2f}" {style}>{"".join(parts)}</svg>'


def _rgb(colour: str) -> str:
    return " ".join(f"{int(colour[n : n + 2], 16) / 255:.3g}" for n in (1, 3, 5))


def pdf_operators(canvas: Canvas) -> str:
    """In millimetres from the top left corner, with y down."""
    origin, parts = _origin(canvas), ["1 j"]
    for shape in canvas.shapes:
        if isinstance(shape, Lettering):
            marks: list[Mark] = []
            lettered(marks, 0, 0, shape.text, shape.size, "italic" if shape.italic else "regular")
            turn = f"0 {-POINT:.4f} {POINT:.4f} 0" if shape.upright else f"{POINT:.4f} 0 0 {POINT:.4f}"
            parts.append(
                f"q {turn} {shape.at[0] - origin[0]:.2f} {origin[1] - shape.at[1]:.2f} cm {operators(marks)} Q"
            )
        elif shape.lines:
            state = f"{_rgb(shape.fill)} rg " if shape.fill else ""
            state += f"{_rgb(shape.stroke)} RG {shape.pen * POINT:.3f} w " if shape.stroke else ""
            if shape.dash:
                state += f"[{' '.join(f'{dash * POINT:.2f}' for dash in shape.dash)}] 0 d {int(not shape.dash[0])} J "
            paint = "B" if shape.fill and shape.stroke else "f" if shape.fill else "S" if shape.stroke else "n"
            parts.append(f"q {state}{_traced(shape, origin, '{:.2f} {:.2f} m ', '{:.2f} {:.2f} l ', 'h ')}{paint} Q")
    return "\n".join(parts)


def png(canvas: Canvas) -> bytes:
    from matplotlib import font_manager
    from matplotlib.figure import Figure
    from matplotlib.patches import Polygon
    from matplotlib.transforms import Affine2D

    for name in ("regular", "italic", "signs"):
        font_manager.fontManager.addfont(templates.FOLDER / "fonts" / f"{name}.ttf")
    (left, top), (width, height) = _origin(canvas), canvas.size
    figure = Figure(figsize=(width / 25.4, height / 25.4))
    to_paper = Affine2D().translate(-left, height - top).scale(1 / 25.4) + figure.dpi_scale_trans
    for order, shape in enumerate(canvas.shapes):
        if isinstance(shape, Lettering):
            font = font_manager.FontProperties(
                family=_FAMILIES, style="italic" if shape.italic else "normal", size=shape.size
            )
            turn = {"rotation": 90 * shape.upright, "rotation_mode": "anchor"}
            figure.text(
                *shape.at, shape.text, turn, fontproperties=font, parse_math=False, transform=to_paper, zorder=order
            )
            continue
        for line in shape.lines:
            patch = Polygon(line, closed=shape.closed, facecolor=shape.fill or "none", edgecolor=shape.stroke or "none")
            dashes = (0, tuple(max(dash, 0.01) / shape.pen for dash in shape.dash)) if shape.dash else "solid"
            ends = "round" if shape.dash and not shape.dash[0] else "butt"
            patch.set(
                linewidth=shape.pen,
                linestyle=dashes,
                capstyle=ends,
                joinstyle="round",
                transform=to_paper,
                zorder=order,
            )
            figure.add_artist(patch)
    out = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(out, format="png", dpi=250, metadata={"Software": None})
    return out.getvalue()
