"""A drawn strip of the page, in points from its top left corner, with y down."""

from __future__ import annotations

from dataclasses import dataclass, field

from reports.ink.fonts import shaped

MM = 72 / 25.4

# x, y, and the operators before and after that position.
Mark = tuple[float, float, str, str]
Area = tuple[float, float, float, float]  # x, y, width, height


def lettered(
    marks: list[Mark], x: float, y: float, text: str, size: float, face: str = "regular", variant: int = 0
) -> float:
    """Add text with its baseline at y, and return the x at its end."""
    for stretch in shaped(text, face, variant):
        marks.append((x, y, f"BT/{stretch.face} {size:.4g} Tf 1 0 0 -1 ", f" Tm{stretch.glyphs}TJ ET"))
        x += stretch.width * size
    return x


def filled(x: float, y: float, width: float, height: float, grey: float | None = None) -> Mark:
    rectangle = f" {width:.2f} {height:.2f} re f"
    return (x, y, "", rectangle) if grey is None else (x, y, f"q {grey} g ", rectangle + " Q")


def outlined(x: float, y: float, width: float, height: float, pen: float) -> Mark:
    return x, y, f"{pen} w ", f" {width:.2f} {height:.2f} re S"


def operators(marks: list[Mark]) -> str:
    return "\n".join([f"{before}{x:.2f} {y:.2f}{after}" for x, y, before, after in marks])


@dataclass
class Strip:
    width: float
    height: float = 0
    marks: list[Mark] = field(default_factory=list)
    anchors: list[tuple[str, float, float]] = field(default_factory=list)
    links: list[tuple[str, Area]] = field(default_factory=list)

    def put(self, other: Strip, x: float, y: float) -> None:
        self.marks += [(x + dx, y + dy, before, after) for dx, dy, before, after in other.marks]
        self.anchors += [(name, x + dx, y + dy) for name, dx, dy in other.anchors]
        self.links += [(target, (x + dx, y + dy, *size)) for target, (dx, dy, *size) in other.links]  # type: ignore[misc]

    def add(self, other: Strip, x: float = 0, gap: float = 0) -> None:
        """Put another strip below what is there."""
        self.put(other, x, self.height + gap)
        self.height += gap + other.height


def gathered(strips: list[Strip], tallest: float) -> list[Strip]:
    """Neighbours joined, as far as they stay within this height; a page can break only between strips."""
    joined: list[Strip] = []
    for strip in strips:
        if not joined or joined[-1].height + strip.height > tallest:
            joined.append(Strip(strip.width))
        joined[-1].add(strip)
    return joined


def reversed_out(strip: Strip, x: float, y: float) -> list[Mark]:
    """The strip's marks in white, at this place."""
    return [(x + dx, y + dy, f"q 1 g {before}", f"{after} Q") for dx, dy, before, after in strip.marks]
