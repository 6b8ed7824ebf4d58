"""Blocks as Word paragraphs, equations, tables and pictures."""

import hashlib
import io
from collections.abc import Iterable
from itertools import count
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from docx.table import _Cell

from reports.content.blocks import Block, Cell, Figure, Heading, Remark, Step, Table
from reports.content.grids import least_width
from reports.exports.omml import equation
from reports.exports.word_frame import field_xml
from reports.figures.output import png
from reports.figures.pictures import WIDTH, pictures
from reports.maths.breaking import break_lines
from reports.maths.nodes import Atom, Power, Run, Sign, Symbol, italic_runs, plain
from reports.style import Style

_ALIGNED = {"left": WD_ALIGN_PARAGRAPH.LEFT, "right": WD_ALIGN_PARAGRAPH.RIGHT}
_EM = 4.6  # mm; Word's mathematics is wider than the PDF's


def _bookmark_name(anchor: str) -> str:
    return "_" + hashlib.sha256(anchor.encode()).hexdigest()[:20]


def _element(xml: str) -> Any:
    return parse_xml(f"<w:p {nsdecls('w')}>{xml}</w:p>")


class WordBlocks:
    """`width` is that of the text, in mm. `anchors` are all those that will exist."""

    def __init__(self, document: Any, style: Style, width: float, anchors: set[str]) -> None:
        self.document, self.style, self.width, self.anchors = document, style, width, anchors
        self._bookmarks = count(1)
        self._styles = {named.name: named.style_id for named in document.styles}

    def write(self, blocks: Iterable[Block], new_page: bool = False) -> None:
        for block in blocks:
            if isinstance(block, Heading):
                paragraph = self.paragraph(f"Heading {block.level}", block.anchor)
                paragraph.add_run(f"{block.number}  {block.text}".strip())
                paragraph.paragraph_format.page_break_before = (new_page and block.level == 1) or None
            else:
                getattr(self, f"_{block.kind}")(block)

    def paragraph(self, style: str, anchor: str = "", changed: bool = False) -> Any:
        paragraph = self.document.add_paragraph()
        # By id: python-docx searches all the styles each time one is set by name.
        paragraph._p.style = self._styles[style]
        self._mark(paragraph, anchor, changed)
        return paragraph

    def page_of(self, paragraph: Any, anchor: str) -> None:
        target = anchor if anchor in self.anchors else anchor.partition("-")[0]
        paragraph._p.extend(_element(field_xml(f"PAGEREF {_bookmark_name(target)} \\h", "–")))

    def _mark(self, paragraph: Any, anchor: str, changed: bool) -> None:
        if changed:
            bar = '<w:pBdr><w:right w:val="single" w:sz="18" w:space="4" w:color="000000"/></w:pBdr>'
            paragraph._p.get_or_add_pPr().insert_element_before(_element(bar)[0], "w:ind", "w:jc")
        if anchor:
            number = next(self._bookmarks)
            start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark_name(anchor)}"/>'
            paragraph._p.extend(_element(f'{start}<w:bookmarkEnd w:id="{number}"/>'))

    def _inline(self, paragraph: Any, run: Run, bold: bool = False) -> None:
        """Words and lone symbols are ordinary text; anything stacked is an equation."""

        def add(text: str, italic: bool = False, script: str = "", strong: bool = False) -> None:
            piece = paragraph.add_run(text)
            for name, on in (("italic", italic), ("bold", bold or strong), (script, bool(script))):
                if on:
                    setattr(piece.font, name, True)

        for node in run:
            if isinstance(node, Symbol):
                for text, script in ((node.base, ""), (node.sub, "subscript"), (node.sup, "superscript")):
                    for letters, italic in italic_runs(text, bool(script)):
                        add(letters, italic, script)
            elif isinstance(node, Power) and isinstance(node.base, Atom):
                add(node.base.text)
                add(plain(node.exponent), script="superscript")
            elif isinstance(node, Atom | Sign):
                add(node.text, strong=isinstance(node, Atom) and node.style == "code")
            else:
                paragraph._p.append(parse_xml(equation([node])))

    def _remark(self, remark: Remark, style: str = "Normal", changed: bool = False) -> Any:
        paragraph = self.paragraph(style, remark.anchor, changed or remark.changed)
        if remark.tag:
            paragraph.add_run(f"{remark.tag[0].upper()}{remark.tag[1:]}. ").bold = True
        self._inline(paragraph, remark.text, remark.strong)
        if remark.page:
            paragraph.add_run(f", {self.style.say('page').lower()} ")
            self.page_of(paragraph, remark.page)
        return paragraph

    def _step(self, step: Step) -> None:
        parts = []
        if step.number:
            parts.append(self.paragraph("Step", step.anchor, step.changed))
            self._inline(parts[-1], [Atom(step.number + "\t"), *step.caption, Atom("\t" + step.clause)])
        for line in step.lines:
            for index, run in enumerate(break_lines(line.run, (self.width - 12) / _EM)):
                parts.append(self.paragraph("Formula continued" if index else "Formula", changed=step.changed))
                if line.role == "main":
                    # Beside some text, an equation keeps to the left; alone, Word would centre it.
                    parts[-1]._p.append(parse_xml(equation(run)))
                    parts[-1].add_run(" ")
                else:
                    self._inline(parts[-1], run)
        parts += [self._remark(remark, "Step note", step.changed) for remark in step.remarks]
        if step.verdict:
            parts.append(self._remark(Remark([Atom(step.verdict_text)], strong=True), "Formula", step.changed))
        for paragraph in parts[:-1]:
            paragraph.paragraph_format.keep_with_next = True

    def _table(self, table: Table) -> None:
        if table.caption:
            caption = self.paragraph("Caption")
            caption.add_run(table.caption)
            caption.paragraph_format.keep_with_next = True
        widths = table.widths or [
            max(map(least_width, cells)) + 1.3 for cells in zip(table.header, *table.rows, strict=True)
        ]
        scale = self.width / sum(widths) if table.widths else min(3.3, self.width / sum(widths))
        grid = self.document.add_table(0, len(widths), "Table Grid")
        grid.autofit = False
        for column, width in zip(grid.columns, widths, strict=True):
            column.width = Mm(width * scale)
        for index, cells in enumerate([table.header, *table.rows]):
            row = grid.add_row()
            row._tr.get_or_add_trPr().extend(_element("<w:cantSplit/>" + "<w:tblHeader/>" * (not index)))
            for element, cell in zip(row._tr.tc_lst, cells, strict=True):
                self._cell(_Cell(element, grid).paragraphs[0], cell)
        for remark in table.legend:
            self._remark(remark, "Table text")
        self.paragraph("Table text")

    def _cell(self, paragraph: Any, cell: Cell) -> None:
        paragraph._p.style = self._styles["Table text"]
        paragraph.alignment = _ALIGNED.get(cell.align, WD_ALIGN_PARAGRAPH.CENTER)
        self._mark(paragraph, cell.anchor, cell.changed)
        self._inline(paragraph, cell.run, cell.verdict == "fail")
        if cell.page:
            self.page_of(paragraph, cell.page)

    def _figure(self, figure: Figure) -> None:
        paragraph = self.paragraph("Normal", figure.anchor)
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        for picture in pictures(figure):
            width = picture.size[0] * min(1, self.width / WIDTH)
            paragraph.add_run().add_picture(io.BytesIO(png(picture.canvas)), Mm(width))
        caption = self.paragraph("Caption")
        caption.alignment = WD_ALIGN_PARAGRAPH.CENTER
        self._inline(caption, figure.caption)
