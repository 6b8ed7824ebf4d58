"""The whole package of a trail: its parts in order, and each document made from them."""

from collections.abc import Callable, Mapping
from functools import cached_property

from calc.core.text import Json
from reports.cache import Cache
from reports.content.attention import attention_blocks, case_items
from reports.content.blocks import Block, Heading, anchor
from reports.content.case import case_title
from reports.content.changes import change_blocks, changed_records
from reports.content.context import CaseJob, Citation
from reports.content.front import basis_blocks, summary_blocks
from reports.content.outline import Outline
from reports.markup import Paper, Typesetter, render
from reports.pdf.laid import Laid
from reports.pdf.layout import lay_out
from reports.pdf.title_block import KINDS, LEADING, frame_boxes
from reports.sheets import SetCase, set_cases
from reports.style import Style
from reports.web import web_page


class Package:
    """`logo` is a data URL. With an `earlier` trail, changes are barred and listed."""

    def __init__(
        self, trail: Json, style: Style, logo: str = "", earlier: Json | None = None, cached: bool = False
    ) -> None:
        self.trail, self.style, self.logo, self.earlier = trail, style, logo, earlier
        self.cache = Cache(style, cached)
        self.cases: list[SetCase] = []

    @cached_property
    def jobs(self) -> list[CaseJob]:
        cases = self.trail["cases"]
        numbers = {case["name"]: number for number, case in enumerate(cases, 1)}
        before = {case["name"]: case for case in self.earlier["cases"]} if self.earlier else {}
        outlines: dict[int, Outline] = {}

        def citation(link: Json) -> Citation:
            number = numbers[link["case"]]
            if number not in outlines:
                outlines[number] = Outline(cases[number - 1])
            place = outlines[number].place(link["id"], number, self.style) if self.style.detail == "full" else ""
            return Citation(number, place, anchor(number, link["id"] if place else ""))

        return [
            CaseJob(
                case,
                numbers[case["name"]],
                self.style,
                {record["id"]: citation(record["link"]) for record in case["inputs"] if "link" in record},
                changed_records(before.get(case["name"]), case) if self.earlier else frozenset(),
            )
            for case in cases
        ]

    @cached_property
    def front(self) -> list[Block]:
        changes = change_blocks(self.earlier, self.trail, self.style) if self.earlier else ()
        return [*basis_blocks(self.trail, self.style), *summary_blocks(self.trail, self.style), *changes]

    @cached_property
    def back(self) -> list[Block]:
        return list(attention_blocks([case_items(job) for job in self.jobs], self.style))

    @cached_property
    def contents(self) -> list[tuple[str, str, str]]:
        """The anchor, number and title of each chapter."""

        def chapters(blocks: list[Block]) -> list[tuple[str, str, str]]:
            return [
                (block.anchor, "", block.text) for block in blocks if isinstance(block, Heading) and block.level == 1
            ]

        cases = [(anchor(job.number), str(job.number), case_title(job.case, self.style.lang)) for job in self.jobs]
        return chapters(self.front) + cases + chapters(self.back)

    def set_cases(
        self, media: tuple[bool, bool], workers: int = 1, progress: Callable[[int, int], None] | None = None
    ) -> None:
        """To be called before `html` and `pdf`; `media` says which of the two will be."""
        self.cases = set_cases(self.jobs, media, workers, self.cache, progress)

    def html(self) -> bytes:
        front, back = (Typesetter(blocks, self.style).html(screen=True) for blocks in (self.front, self.back))
        cases = [(job.case["name"], case.html) for job, case in zip(self.jobs, self.cases, strict=True)]
        return web_page(self.trail, [("", front), *cases, ("", back)], self.contents, self.logo, self.style).encode()

    def pdf(self, attachments: Mapping[str, bytes]) -> bytes:
        from reports.pdf.assemble import assemble

        style, project = self.style, self.trail["project"]
        title = render("title.html", style, project=project, logo=self.logo, date=style.date(project))
        cases = [case.laid for case in self.cases if case.laid]
        contents = render("contents.html", style, contents=self.contents)
        parts = [
            self._laid([], "title", title),
            self._laid(self.front, "front", contents),
            *cases,
            self._laid(self.back),
        ]
        count = sum(part.pages for part in parts)
        boxes = [frame_boxes(kind, self.trail, count, bool(self.logo), style) for kind in KINDS]
        frames = self._laid([], "frames", render("frame.html", style, sheets=boxes, logo=self.logo, leading=LEADING))
        return assemble(parts, frames, self.trail, attachments, style)

    def _laid(self, blocks: list[Block], page: str = "", opening: str = "") -> Laid:
        paper = Typesetter(blocks, self.style).paper()
        return lay_out(Paper(f"{opening}{paper.html}", paper.strips), self.style, page, self.cache)
