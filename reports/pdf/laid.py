"""A part of the package in pages."""

from dataclasses import dataclass


@dataclass
class Laid:
    """Places are (page from 0, x, y) in mm from the top left corner."""

    pdf: bytes
    pages: int
    anchors: list[tuple[str, int, float, float]]
    links: list[tuple[str, int, float, float, float, float]]  # those of the strips: target, place, width, height
    bookmarks: list[tuple[int, str, int, float]]  # level, label, page, y
