"""The frame and title block of a Word document: the PDF's own boxes, as shapes in the page header."""

from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from reports.pdf.title_block import Box

# Stand-ins for the numbers that Word fills in.
PAGE, PAGES = 987650, 987651
_EMU = 36000  # in a millimetre
_SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
_PENS = {"thin": 7200, "thick": 18000}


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


def _text(box: Box) -> str:
    _, size = box.fitted() if str(PAGE)[:-1] not in box.text else ([], box.size)
    properties = f'<w:rPr><w:sz w:val="{max(2, int(2 * size))}"/></w:rPr>'
    opening = f'<w:r>{properties}<w:t xml:space="preserve">'
    runs = f"{opening}{escape(box.text)}</w:t></w:r>"
    for stand_in, code in ((PAGE, "PAGE"), (PAGES, "NUMPAGES")):
        runs = runs.replace(str(stand_in), f"</w:t></w:r>{field_xml(code, '1', properties)}{opening}")
    layout = f'<w:spacing w:before="0" w:after="0" w:line="216" w:lineRule="auto"/><w:jc w:val="{box.align}"/>'
    return f"<wps:txbx><w:txbxContent><w:p><w:pPr>{layout}{properties}</w:pPr>{runs}</w:p></w:txbxContent></wps:txbx>"


def _anchored(box: Box, number: int, graphic: str) -> Any:
    x, y, width, height = (round(size * _EMU) for size in (box.x, box.y, box.width, box.height))
    return parse_xml(
        f'<w:r {nsdecls("w", "wp", "a")} xmlns:wps="{_SHAPES}"><w:drawing>'
        f'<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{number}" behindDoc="1" '
        'locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page"><wp:posOffset>{x}</wp:posOffset></wp:positionH>'
        f'<wp:positionV relativeFrom="page"><wp:posOffset>{y}</wp:posOffset></wp:positionV>'
        f'<wp:extent cx="{width}" cy="{height}"/><wp:effectExtent l="0" t="0" r="0" b="0"/><wp:wrapNone/>'
        f'<wp:docPr id="{number}" name="Frame {number}"/><wp:cNvGraphicFramePr/>{graphic}</wp:anchor></w:drawing></w:r>'
    )


def _shape(box: Box) -> str:
    pen = (
        f'<a:ln w="{_PENS[box.border]}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln>'
        if box.border in _PENS
        else "<a:ln><a:noFill/></a:ln>"
    )
    extent = f'<a:off x="0" y="0"/><a:ext cx="{round(box.width * _EMU)}" cy="{round(box.height * _EMU)}"/>'
    turn = "vert270" if box.turned else "horz"
    return (
        f'<a:graphic><a:graphicData uri="{_SHAPES}"><wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>{extent}</a:xfrm>'
        f'<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/>{pen}</wps:spPr>{_text(box) if box.text else ""}'
        f'<wps:bodyPr vert="{turn}" wrap="square" lIns="14400" tIns="0" rIns="14400" bIns="0" anchor="ctr">'
        "<a:noAutofit/></wps:bodyPr></wps:wsp></a:graphicData></a:graphic>"
    )


def draw_frame(header: Any, boxes: list[Box], numbers: Iterator[int], logo: Any) -> None:
    """`logo` is a stream of a PNG or JPEG, or None."""
    header.is_linked_to_previous = False
    paragraph = header.paragraphs[0]
    for box in boxes:
        if not box.logo:
            paragraph._p.append(_anchored(box, next(numbers), _shape(box)))
        elif logo:
            run = paragraph.add_run()
            picture = run.add_picture(logo, width=round(box.width * _EMU))
            shrink = min(1, box.height * _EMU / picture.height)
            picture.width, picture.height = round(picture.width * shrink), round(picture.height * shrink)
            width, height = picture.width / _EMU, picture.height / _EMU
            placed = _anchored(
                Box(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height),
                next(numbers),
                "",
            )
            placed[0][0].append(picture._inline.graphic)
            paragraph._p.replace(run._r, placed)
