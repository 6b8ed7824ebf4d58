"""Rewrites docs/sample.pdf from a workbook, and the picture of two of its pages that the README shows."""

import shutil
import sys
import tempfile

import pypdfium2
from PIL import Image

import reports
from tools.docs.markdown import ROOT

_PAGES = (40, 42)

with tempfile.TemporaryDirectory() as folder:
    shutil.copy(reports.build(sys.argv[1], folder, formats="pdf").files["pdf"], ROOT / "docs/sample.pdf")
sample = pypdfium2.PdfDocument(ROOT / "docs/sample.pdf")
left, right = (sample[number - 1].render(scale=1.5).to_pil() for number in _PAGES)
spread = Image.new("RGB", (2 * left.width, left.height))
spread.paste(left, (0, 0))
spread.paste(right, (left.width, 0))
spread.quantize(64).save(ROOT / "docs/sample.png", optimize=True)
