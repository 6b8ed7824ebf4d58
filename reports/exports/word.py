"""The package as a Word document."""

import base64
import io
from datetime import datetime
from itertools import count
from typing import Any

import docx
from docx.enum.section import WD_SECTION
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from inputs.blank import without_times
from reports.content.blocks import Block, Step, Table
from reports.content.case import case_blocks
from reports.exports.word_blocks import WordBlocks
from reports.exports.word_frame import PAGE, PAGES, draw_frame
from reports.package import Package
from reports.pdf.title_block import frame_boxes, page_number, provenance

# top, right, bottom, left, in mm
_MARGINS = {"gost": (13, 10, 25, 25), "plain": (38, 20, 16, 41)}
_FORM_5_EXTRA = 38  # mm of footer that keep the first sheet's text off its taller title block
# name: size in pt, bold, space before and after in pt, left indent in mm
_STYLES = {
    "Normal": (11, False, 0, 3, 0),
    "Title": (19, True, 120, 24, 0),
    "Subtitle": (15, False, 0, 12, 0),
    "Heading 1": (14, True, 14, 6, 0),
    "Heading 2": (12, True, 10, 4, 0),
    "Heading 3": (11, False, 6, 3, 0),
    "Caption": (10.5, False, 4, 3, 0),
    "Contents heading": (14, True, 0, 6, 0),
    "toc 1": (11, False, 0, 3, 0),
    "Step": (10.5, False, 5, 1, 12),
    "Formula": (11, False, 0, 1, 12),
    "Formula continued": (11, False, 0, 1, 20),
    "Step note": (9.5, False, 0, 1, 12),
    "Table text": (9, False, 1, 1, 0),
}


def _define_styles(document: Any, width: float, lang: str) -> None:
    for name, (size, bold, before, after, indent) in _STYLES.items():
        style = (
            document.styles[name]
            if name in document.styles
            else document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        )
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:numPr"):
            inherited.getparent().remove(inherited)
        font, layout = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.italic = "Times New Roman", Pt(size), bold, name == "Heading 3"
        font.color.rgb = RGBColor(0, 0, 0)
        layout.space_before, layout.space_after, layout.left_indent, layout.line_spacing = (
            Pt(before),
            Pt(after),
            Mm(indent),
            1,
        )
        if name.lower().endswith("title"):
            layout.alignment = WD_ALIGN_PARAGRAPH.CENTER
    step = document.styles["Step"].paragraph_format
    step.first_line_indent = Mm(-12)
    step.tab_stops.add_tab_stop(Mm(12))
    step.tab_stops.add_tab_stop(Mm(width), WD_TAB_ALIGNMENT.RIGHT)
    document.styles["toc 1"].paragraph_format.tab_stops.add_tab_stop(
        Mm(width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS
    )
    for language in document.styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), {"ru": "ru-RU", "en": "en-GB"}[lang])
    # Page references are filled in when Word opens the file.
    for following in document.settings.element.xpath("w:compat")[:1]:
        following.addprevious(parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>'))


def _title_page(writer: WordBlocks, package: Package, logo: io.BytesIO | None) -> None:
    project, say = package.trail["project"], package.style.say
    if logo:
        writer.paragraph("Subtitle").add_run().add_picture(logo, height=Mm(18))
    writer.paragraph("Subtitle").add_run(project.get("organisation", ""))
    writer.paragraph("Title").add_run(project["title"])
    issue = [f"{say('project_' + key)}: {project[key]}" for key in ("stage", "revision") if key in project]
    for line in (say("package").upper(), project.get("code", ""), *issue, package.style.date(project)):
        last = writer.paragraph("Subtitle")
        last.add_run(line)
    last.paragraph_format.space_after = Pt(90)
    for role in ("approver", "designer", "checker", "inspector"):
        line = writer.paragraph("Normal")
        line.add_run(f"{say('project_' + role)}\t\t {project.get(role, '')}")
        line.paragraph_format.space_before = Pt(14)
        line.paragraph_format.tab_stops.add_tab_stop(Mm(60))
        line.paragraph_format.tab_stops.add_tab_stop(Mm(105), leader=WD_TAB_LEADER.LINES)


def _contents(writer: WordBlocks, package: Package) -> None:
    writer.paragraph("Contents heading").add_run(package.style.say("contents"))
    for anchor, number, title in package.contents:
        line = writer.paragraph("toc 1")
        line.add_run(f"{number}  {title}".strip() + "\t")
        writer.page_of(line, anchor)


def _anchors(blocks: list[Block]) -> set[str]:
    cells = (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row)
    return {getattr(block, "anchor", "") for block in blocks if not isinstance(block, Step) or block.number} | {
        cell.anchor for cell in cells
    }


def word_document(package: Package) -> bytes:
    style, trail, document = package.style, package.trail, docx.Document()
    kind, _, content = package.logo.partition(";base64,")
    logo = io.BytesIO(base64.b64decode(content)) if content and "svg" not in kind else None
    top, right, bottom, left = _MARGINS[style.frame]
    width = 210 - left - right
    _define_styles(document, width, style.lang)
    cover = document.sections[0]
    cover.page_width, cover.page_height, cover.header_distance, cover.footer_distance = Mm(210), Mm(297), Mm(5), Mm(10)
    cover.top_margin, cover.right_margin, cover.bottom_margin, cover.left_margin = map(Mm, (top, right, bottom, left))

    rest = [*(block for job in package.jobs for block in case_blocks(job)), *package.back]
    writer = WordBlocks(document, style, width, _anchors(package.front + rest))
    _title_page(writer, package, logo)
    text = document.add_section(WD_SECTION.NEW_PAGE)
    _contents(writer, package)
    writer.write(package.front)
    writer.write(rest, new_page=True)

    numbers = count(100_000)
    text.different_first_page_header_footer = True
    for header, sheet in (
        (document.sections[0].header, "title"),
        (text.first_page_header, "first"),
        (text.header, "next"),
    ):
        boxes = frame_boxes(sheet, trail, PAGES, bool(logo), style) + page_number(sheet, PAGE, PAGES, style)
        boxes.append(provenance(trail, style))
        draw_frame(header, boxes, numbers, logo)
    if style.frame == "gost":
        text.first_page_footer.is_linked_to_previous = False
        text.first_page_footer.paragraphs[0].paragraph_format.space_before = Mm(_FORM_5_EXTRA)

    facts = document.core_properties
    facts.title, facts.author = trail["project"]["title"][:255], trail["project"].get("organisation", "calcbook")
    facts.comments, facts.created, facts.modified = (
        f"SHA-256 {trail['input']['sha256']}",
        datetime(2000, 1, 1),
        datetime(2000, 1, 1),
    )
    saved = io.BytesIO()
    document.save(saved)
    return without_times(saved)
