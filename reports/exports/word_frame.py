"""The frame and title block of a Word document: the PDF's own boxes, as shapes in the page header."""

from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from reports.pdf.title_block import Box

# Stand-ins for the numbers that Word fills in.
PAGE, PAGES = 987650, 987651
_PENS = {"thin": 'strokeweight="0.2mm"', "thick": 'strokeweight="0.5mm"', "none": 'stroked="f"'}


def field_xml(code: str, shown: str = "", properties: str = "") -> str:
    marks = [f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end")]
    parts = [
        marks[0],
        f'<w:instrText xml:space="preserve"> {code} </w:instrText>',
        marks[1],
        f"<w:t>{shown}</w:t>",
        marks[2],
    ]
    return "".join(f"<w:r>{properties}{part}</w:r>" for part in parts)


def _fitted(box: Box) -> tuple[list[str], float]:
    return box.fitted() if str(PAGE)[:-1] not in box.text else ([box.text], box.size)


def _text(box: Box) -> str:
    _, size = _fitted(box)
    properties = f'<w:rPr><w:sz w:val="{max(2, int(2 * size))}"/></w:rPr>'
    opening = f'<w:r>{properties}<w:t xml:space="preserve">'
    runs = f"{opening}{escape(box.text)}</w:t></w:r>"
    for stand_in, code in ((PAGE, "PAGE"), (PAGES, "NUMPAGES")):
        runs = runs.replace(str(stand_in), f"</w:t></w:r>{field_xml(code, '1', properties)}{opening}")
    layout = f'<w:spacing w:before="0" w:after="0" w:line="{240 if box.logo else 216}" w:lineRule="auto"/>'
    layout += f'<w:jc w:val="{box.align}"/>'
    return f"<w:txbxContent><w:p><w:pPr>{layout}{properties}</w:pPr>{runs}</w:p></w:txbxContent>"


def _shape(box: Box, number: int, content: str) -> Any:
    """In VML, since LibreOffice misplaces the text of newer shapes in the header of a first page."""
    sizes = {"margin-left": box.x, "margin-top": box.y, "width": box.width, "height": box.height}
    style = "".join(f"{name}:{size * 72 / 25.4:.2f}pt;" for name, size in sizes.items())
    style += "mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    return parse_xml(
        f'<w:r {nsdecls("w", "r")} xmlns:v="urn:schemas-microsoft-com:vml"><w:pict>'
        f'<v:rect id="frame{number}" style="position:absolute;z-index:-{number};{style}" filled="f" '
        f"{_PENS[box.border]}>{content}</v:rect></w:pict></w:r>"
    )


def draw_frame(header: Any, boxes: list[Box], numbers: Iterator[int], logo: Any) -> None:
    """`logo` is a stream of a PNG or JPEG, or None."""
    header.is_linked_to_previous = False
    for box in boxes:
        if box.border != "none":
            header.paragraphs[0]._p.append(_shape(box, next(numbers), ""))
        if not box.text and not box.logo:
            continue
        # The text has a borderless shape of its own, since LibreOffice neither centres it nor keeps the pen.
        lines, size = _fitted(box)
        drop = max(box.height - len(lines) * size * 0.4, 0) / 2 if box.text and not box.turned else 0
        spread = 0.6 * (box.align == "center" and not box.turned)
        room = Box(box.x - spread, box.y + drop, box.width + 2 * spread, box.height - drop, border="none")
        flow = ' style="layout-flow:vertical;mso-layout-flow-alt:bottom-to-top"' if box.turned else ""
        shape = _shape(room, next(numbers), f'<v:textbox inset="1.5pt,0,1.5pt,0"{flow}>{_text(box)}</v:textbox>')
        header.paragraphs[0]._p.append(shape)
        if box.logo:
            run = header.paragraphs[0].add_run()
            picture = run.add_picture(logo, width=Mm(box.width - 1))
            shrink = min(1, Mm(box.height - 2) / picture.height)
            picture.width, picture.height = round(picture.width * shrink), round(picture.height * shrink)
            shape.xpath(".//w:p")[0].append(run._r)
