"""The frames' boxes and what is written in them. Sizes are in mm from the top left corner of an A4 page."""

from dataclasses import dataclass, replace

from calc.core.text import Json
from reports.figures.shapes import POINT
from reports.maths.measure import text_width
from reports.style import Style

LEADING = 1.1
KINDS = ("title", "first", "next")  # of frame: the title page, the first sheet of text, and the rest
# The signature rows of form 5, and the same people on the title page.
ROLES = ("designer", "checker", "", "inspector", "approver")


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    text: str = ""
    size: float = 8  # pt, at most
    border: str = "thin"  # or "thick" or "none"
    align: str = "center"
    turned: bool = False
    logo: bool = False

    def fitted(self) -> tuple[list[str], float]:
        """The text in lines, and the largest type in which they fit."""
        width, height = (self.height, self.width) if self.turned else (self.width, self.height)
        size = self.size
        while True:
            room = (width - 1.2) / (size * POINT)
            lines = _wrapped(self.text, room, split_words=size < 0.6 * self.size)
            if max(map(text_width, lines), default=0) <= room and len(lines) * size * POINT * LEADING <= height - 0.4:
                return lines, round(size, 2)
            size *= 0.95


def _wrapped(text: str, room: float, split_words: bool) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for letter in word:
            if split_words and lines[-1] and text_width(lines[-1] + letter) > room:
                lines.append("")
            lines[-1] += letter
    return lines


def short_date(iso: str) -> str:
    return f"{iso[5:7]}.{iso[2:4]}" if len(iso) > 4 else iso


def _changes(top: float, style: Style) -> list[Box]:
    """Two blank rows for changes over their heading."""
    columns = (
        (20, 10, "change"),
        (30, 10, "zones"),
        (40, 10, "sheet"),
        (50, 10, "document"),
        (60, 15, "signed"),
        (75, 10, "date"),
    )
    blank = [Box(x, top + 5 * row, width, 5) for x, width, _ in columns for row in (0, 1)]
    heading = [Box(x, top + 10, width, 5, style.say(f"stamp_{key}"), border="thick") for x, width, key in columns]
    return [*blank, *heading, *(Box(x, top, width, 15, border="thick") for x, width, _ in columns)]


def _form_5(project: Json, pages: int, has_logo: bool, style: Style) -> list[Box]:
    say, boxes = style.say, _changes(252, style)
    for row, role in enumerate(ROLES):
        y, name = 267 + 5 * row, project.get(role, "")
        boxes += [
            Box(20, y, 20, 5, say(f"stamp_{role}") if role else "", align="left"),
            Box(40, y, 20, 5, name, align="left"),
            Box(75, y, 10, 5, short_date(project.get("date", "")) if name else ""),
            Box(60, y, 15, 5),
        ]
    boxes += [Box(x, 267, width, 25, border="thick") for x, width in ((20, 20), (40, 20), (60, 15), (75, 10))]
    thick = [
        Box(85, 252, 120, 15, project.get("code", ""), 16),
        Box(85, 267, 70, 25, project["title"], 11),
        Box(155, 267, 15, 5, say("stamp_stage")),
        Box(170, 267, 15, 5, say("stamp_sheet")),
        Box(185, 267, 20, 5, say("stamp_sheets")),
        Box(155, 272, 15, 5, project.get("stage", ""), 10),
        Box(170, 272, 15, 5),
        Box(185, 272, 20, 5, str(pages), 10),
        Box(155, 277, 50, 15),
    ]
    inset = 15 * has_logo
    boxes += [Box(156, 278, 13, 13, border="none", logo=True)] * has_logo
    boxes.append(Box(155 + inset, 277, 50 - inset, 15, project.get("organisation", ""), 10, "none"))
    return boxes + [replace(box, border="thick") for box in thick]


def _form_6(project: Json, style: Style) -> list[Box]:
    return [
        *_changes(277, style),
        Box(85, 277, 110, 15, project.get("code") or project["title"], 14, "thick"),
        Box(195, 277, 10, 7, style.say("stamp_sheet"), border="thick"),
        Box(195, 284, 10, 8, border="thick"),
    ]


def _gost(kind: str, trail: Json, pages: int, has_logo: bool, style: Style) -> list[Box]:
    boxes = [Box(20, 5, 185, 287, border="thick")]
    for y, height, key in ((207, 25, "replaces"), (232, 35, "signed_dated"), (267, 25, "inventory")):
        boxes.append(Box(8, y, 5, height, style.say(f"stamp_{key}"), border="thick", turned=True))
        boxes.append(Box(13, y, 7, height, border="thick"))
    if kind == "title":
        return boxes
    project = trail["project"]
    return boxes + (_form_5(project, pages, has_logo, style) if kind == "first" else _form_6(project, style))


def _pad(kind: str, trail: Json, has_logo: bool, style: Style) -> list[Box]:
    project, say = trail["project"], style.say
    boxes = [Box(15, 10, 185, 275, border="thick")]
    if kind == "title":
        return boxes
    inset = 19 * has_logo
    fields = (
        (15 + inset, 10, 45 - inset, 20, "organisation", project.get("organisation", "")),
        (60, 10, 100, 11, "title", project["title"]),
        (160, 10, 40, 11, "code", project.get("code", "")),
        (60, 21, 33, 9, "designer", project.get("designer", "")),
        (93, 21, 33, 9, "checker", project.get("checker", "")),
        (126, 21, 20, 9, "date", style.date(project)),
        (146, 21, 14, 9, "revision", project.get("revision", "")),
    )
    boxes += [Box(16, 11, 17, 18, border="none", logo=True)] * has_logo
    for x, y, width, height, key, value in fields:
        boxes += [
            Box(x, y, width, height),
            Box(x, y + 0.2, width, 3, say(f"project_{key}"), 6.5, "none", "left"),
            Box(x, y + 3, width, height - 3, value, 10, "none", "left"),
        ]
    headings = ((15, 24, "pad_reference"), (39, 153, "pad_calculation"), (192, 8, "pad_tick"))
    return [
        *boxes,
        Box(15, 10, 185, 20, border="thick"),
        *(Box(x, 30, width, 4.5, say(key), 7) for x, width, key in headings),
    ]


def provenance(trail: Json, style: Style) -> Box:
    """The version and the input's hash. Kept apart from the frame, which then stays in the cache from save to save."""
    said = style.say("page_provenance", version=trail["program"]["version"], sha256=trail["input"]["sha256"][:12])
    return Box(*((100, 5.8) if style.frame == "gost" else (99, 285.6)), 101, 3.6, said, 7, "none", "right")


def frame_boxes(kind: str, trail: Json, pages: int, has_logo: bool, style: Style) -> list[Box]:
    if style.frame == "gost":
        return _gost(kind, trail, pages, has_logo, style)
    margins = [Box(15, 30, 24, 255), Box(192, 30, 8, 255)] if kind != "title" else []
    return _pad(kind, trail, has_logo, style) + margins


def page_number(kind: str, page: int, pages: int, style: Style) -> list[Box]:
    if kind == "title":
        return []
    if style.frame == "plain":
        return [Box(160, 21, 40, 9, style.say("page_of", page=page, pages=pages), 10, "none")]
    return [Box(*((170, 272, 15, 5) if kind == "first" else (195, 284, 10, 8)), str(page), 10, "none")]
