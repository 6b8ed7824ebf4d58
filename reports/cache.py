"""Parts that have been set before, as plain zips in the user's cache folder. Any trouble with it only costs time."""

import contextlib
import hashlib
import io
import json
import zipfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

import calc
import templates
from reports.files import write_together
from reports.pdf.laid import Laid
from reports.style import Style

LIMIT = 300 * 2**20  # bytes; beyond it the entries that were used longest ago go first


def _fingerprint(folder: Path) -> str:
    files = sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return hashlib.sha256(
        b"".join(path.name.encode() + hashlib.sha256(path.read_bytes()).digest() for path in files)
    ).hexdigest()


@cache
def _renderer() -> str:
    """Changes with any code, template, font or library that shapes a page."""
    folders = (Path(__file__).parent, templates.FOLDER, Path(calc.__file__).parent / "core")
    return repr(
        [*map(_fingerprint, folders), *map(version, ("weasyprint", "pydyf", "uharfbuzz", "jinja2", "contourpy"))]
    )


class Cache:
    def __init__(self, style: Style, enabled: bool = True) -> None:
        self.folder = platformdirs.user_cache_path("calcbook") / "cases" if enabled else None
        self.salt = [_renderer(), repr(style), style.templates and _fingerprint(style.templates)] if enabled else []

    def key(self, *facts: object) -> str:
        return hashlib.sha256(json.dumps([self.salt, facts]).encode()).hexdigest() if self.folder else ""

    def get(self, key: str) -> tuple[str, Laid | None] | None:
        if self.folder is None:
            return None
        path = self.folder / f"{key}.zip"
        try:
            with zipfile.ZipFile(path) as archive:
                facts = json.loads(archive.read("laid.json"))
                found = archive.read("part.html").decode(), facts and Laid(archive.read("part.pdf"), **facts)
            path.touch()
        except Exception:
            return None
        return found

    def put(self, key: str, html: str, laid: Laid | None) -> None:
        if self.folder is None:
            return
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("part.html", html)
            archive.writestr("part.pdf", laid.pdf if laid else b"", zipfile.ZIP_STORED)
            archive.writestr(
                "laid.json", json.dumps(laid and {key: item for key, item in vars(laid).items() if key != "pdf"})
            )
        with contextlib.suppress(calc.Refused):
            write_together({self.folder / f"{key}.zip": packed.getvalue()})

    def trim(self) -> None:
        with contextlib.suppress(OSError):
            entries = [
                (facts.st_mtime, facts.st_size, path)
                for path in (self.folder.iterdir() if self.folder else ())
                for facts in [path.stat()]
            ]
            kept = 0
            for _, size, path in sorted(entries, reverse=True):
                kept += size
                if kept > LIMIT:
                    path.unlink(missing_ok=True)
