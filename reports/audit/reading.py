"""Opening a saved trail: as data only, checked against the published schema before anything looks at it."""

import io
import json
import math
from functools import cache
from pathlib import Path
from typing import Any, NoReturn

from calc.core.text import Json
from inputs import read_book
from inputs.formats import CSV_SUFFIXES, WORKBOOK_SUFFIXES
from reports.calculate import TRAIL_FORMAT, TRAIL_VERSION, calculate, make_trail
from reports.messages import refusal

SCHEMA = Path(__file__).with_name("trail.schema.json")


@cache
def _validator() -> Any:
    import fastjsonschema

    return fastjsonschema.compile(json.loads(SCHEMA.read_text(encoding="utf-8")))


def _attachments(name: str, content: bytes) -> dict[str, bytes]:
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            return {file: attached.get_file().read_bytes() for file, attached in pdf.attachments.items()}
    except (pikepdf.PikepdfError, ValueError, RuntimeError):
        raise refusal("file", "damaged_pdf", file=name) from None


def _not_a_number(text: str) -> NoReturn:
    raise ValueError(text)


def _finite(text: str) -> float:
    return float(text) if math.isfinite(float(text)) else _not_a_number(text)


def parse_trail(name: str, content: bytes) -> Json:
    try:
        trail = json.loads(content, parse_constant=_not_a_number, parse_float=_finite)
    except (ValueError, RecursionError):
        raise refusal("file", "not_a_trail", file=name) from None
    if not isinstance(trail, dict) or trail.get("format") != TRAIL_FORMAT:
        raise refusal("file", "not_a_trail", file=name)
    if isinstance(trail.get("version"), int | float) and trail["version"] > TRAIL_VERSION:
        raise refusal("file", "newer_trail", file=name, found=trail["version"], known=TRAIL_VERSION)
    try:
        _validator()(trail)
    except (ValueError, RecursionError) as error:
        raise refusal("file", "damaged_trail", file=name, detail=str(error)[:200]) from None
    from reports.audit.coherence import incoherence

    if detail := incoherence(trail):
        raise refusal("file", "damaged_trail", file=name, detail=detail)
    return trail


def read_trail(path: str | Path) -> tuple[Json, dict[str, bytes] | None]:
    """The trail in a JSON file or a PDF, and the PDF's other attachments."""
    name = str(path)
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise refusal("file", "cannot_read", file=name, reason=error.strerror) from None
    if not content.startswith(b"%PDF"):
        return parse_trail(name, content), None
    files = _attachments(name, content)
    found = next((file for file in files if file.endswith(".trail.json")), None)
    if found is None:
        raise refusal("file", "no_trail_in_pdf", file=name)
    return parse_trail(name, files.pop(found)), files


def load_trail(path: str | Path) -> Json:
    """The trail of a trail file, a PDF, or a workbook, which is calculated now."""
    if Path(path).is_dir() or Path(path).suffix.lower() in CSV_SUFFIXES + WORKBOOK_SUFFIXES:
        book = read_book(path)
        return make_trail(book, calculate(book))
    return read_trail(path)[0]
