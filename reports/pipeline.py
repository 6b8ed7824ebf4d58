"""From a workbook to its documents."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calc import Fault, Refused, Result
from calc.core.text import LANGUAGES, Json, Text
from inputs import Book, read_book
from reports.calculate import calculate, make_trail, trail_bytes
from reports.files import write_together
from reports.messages import message, refusal
from reports.style import Style

if TYPE_CHECKING:
    from reports.package import Package

SUFFIXES = {"pdf": ".pdf", "html": ".html", "json": ".trail.json", "xlsx": ".check.xlsx", "docx": ".docx"}
DEFAULT_FORMATS = ("pdf", "html", "json")
CHOICES = {"lang": LANGUAGES, "units": ("si", "tf"), "frame": ("gost", "plain"), "detail": ("full", "summary")}
_LARGEST_LOGO = 5 * 2**20

Source = str | Path | Book


@dataclass(frozen=True)
class Build:
    files: dict[str, Path]  # by format
    results: dict[str, Result]  # by case
    trail: Json
    notices: list[Text]

    @property
    def failed(self) -> bool:
        """Whether any check fails."""
        return any(case["verdict"] == "fail" for case in self.trail["cases"])


def opened(source: Source) -> Book:
    return source if isinstance(source, Book) else read_book(source)


def check(source: Source, *, cases: Iterable[str] = ()) -> dict[str, Result]:
    """The result of each case, with no documents."""
    return calculate(opened(source), cases)


def style_of(book: Book, templates: str | Path | None = None, **flags: str | None) -> Style:
    """Flags win over the Project sheet."""
    for name, value in flags.items():
        if value is not None and value not in CHOICES[name]:
            raise refusal(name, "bad_option", option=name, found=value, options=", ".join(CHOICES[name]))
    if templates is not None and not Path(templates).is_dir():
        raise refusal("templates", "no_templates", folder=templates)
    lang = flags.get("lang") or book.language
    return Style(
        lang,
        flags.get("units") or book.project.get("units", "si"),
        flags.get("frame") or book.project.get("frame", "gost" if lang == "ru" else "plain"),
        flags.get("detail") or "full",
        Path(templates).resolve() if templates is not None else None,
    )


def build(
    source: Source,
    out: str | Path = "out",
    *,
    formats: str | Iterable[str] | None = None,
    lang: str | None = None,
    units: str | None = None,
    frame: str | None = None,
    detail: str | None = None,
    cases: Iterable[str] = (),
    templates: str | Path | None = None,
    since: str | Path | None = None,
    jobs: int = 1,
    cache: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> Build:
    """Write a workbook's documents into the folder `out`. Raises Refused, and then no file has been touched."""
    from reports.audit.reading import load_trail
    from reports.package import Package
    from reports.pdf.layout import NoPango

    book = opened(source)
    notices = list(book.notices)
    style = style_of(book, templates, lang=lang, units=units, frame=frame, detail=detail)
    wanted = _formats(formats)
    logo, faults = _logo(book)
    try:
        results = calculate(book, cases)
    except Refused as refused:
        raise Refused(faults + refused.faults) from None
    if faults:
        raise Refused(faults)
    trail = make_trail(book, results)
    package = Package(trail, style, logo, load_trail(since) if since is not None else None, cache)
    try:
        documents = _documents(package, book, wanted, jobs, progress)
    except NoPango as missing:
        if formats is not None:
            raise
        notices += [missing.faults[0].message, message("pdf_skipped")]
        documents = _documents(package, book, [name for name in wanted if name != "pdf"], jobs, progress)
    files = {format: Path(out) / (book.stem + SUFFIXES[format]) for format in documents}
    write_together({files[format]: content for format, content in documents.items()})
    package.cache.trim()
    return Build(files, results, trail, notices)


def _documents(
    package: "Package",
    book: Book,
    wanted: list[str],
    jobs: int,
    progress: Callable[[int, int], None] | None,
) -> dict[str, bytes]:
    trail = trail_bytes(package.trail) if {"pdf", "json"} & set(wanted) else b""
    if {"pdf", "html"} & set(wanted):
        package.set_cases(("html" in wanted, "pdf" in wanted), jobs, progress)

    def document(format: str) -> bytes:
        if format == "pdf":
            return package.pdf({book.stem + SUFFIXES["json"]: trail, book.file_name: book.content})
        if format == "xlsx":
            from reports.exports.workbook import checking_workbook

            return checking_workbook(package.trail, package.style)
        if format == "docx":
            from reports.exports.word import word_document

            return word_document(package)
        return package.html() if format == "html" else trail

    return {format: document(format) for format in wanted}


def _formats(formats: str | Iterable[str] | None) -> list[str]:
    listed = formats.split(",") if isinstance(formats, str) else DEFAULT_FORMATS if formats is None else formats
    wanted = list(dict.fromkeys(name.strip().lower() for name in listed))
    for name in wanted or [""]:
        if name not in SUFFIXES:
            raise refusal("format", "bad_option", option="format", found=name, options=", ".join(SUFFIXES))
    return wanted


def _logo(book: Book) -> tuple[str, list[Fault]]:
    """The named picture as a data URL, or what is wrong with it."""
    from reports.web import data_url

    name = book.project.get("logo")
    if not name:
        return "", []
    path = (book.path if book.path.is_dir() else book.path.parent) / name
    try:
        content = path.read_bytes() if path.is_file() and path.stat().st_size <= _LARGEST_LOGO else b""
        if path.suffix.lower() == ".svg" and b"<svg" in content:
            return data_url("image/svg+xml", content), []
        from PIL import Image

        with Image.open(path, formats=["PNG", "JPEG"]) as picture:
            if content and picture.load():
                return data_url(picture.get_format_mimetype() or "", content), []
    except (OSError, ValueError, SyntaxError):
        pass
    return "", [Fault("logo", message("bad_logo", found=name), book.project_cells["logo"])]
