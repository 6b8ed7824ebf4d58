"""Setting the cases, each on its own: in parallel, and from the cache where nothing has changed."""

import contextlib
import hashlib
import io
import json
import time
import zipfile
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path

import platformdirs

import calc
import templates
from reports.content.case import case_blocks
from reports.content.context import CaseJob
from reports.files import write_together
from reports.markup import Typesetter
from reports.pdf.layout import Laid, lay_out

_KEEP_SECONDS = 30 * 24 * 3600
_CASES_PER_WORKER = 4  # fewer do not repay starting a process


@dataclass
class SetCase:
    html: str
    laid: Laid | None


def set_case(job: CaseJob, paper: bool) -> SetCase:
    typesetter = Typesetter(case_blocks(job), job.style, job.number)
    return SetCase(
        str(typesetter.html(screen=True)), lay_out(typesetter.html(screen=False), job.style) if paper else None
    )


def _fingerprint(folder: Path) -> str:
    files = sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return hashlib.sha256(
        b"".join(path.name.encode() + hashlib.sha256(path.read_bytes()).digest() for path in files)
    ).hexdigest()


@cache
def _renderer() -> str:
    """Changes with any code, template or library that shapes a page."""
    folders = (Path(__file__).parent, templates.FOLDER, Path(calc.__file__).parent / "core")
    return repr([*map(_fingerprint, folders), version("weasyprint"), version("matplotlib")])


class _Cache:
    """Plain zips of text and PDF in the user's cache folder. Any trouble with it only costs time."""

    def __init__(self, templates: Path | None) -> None:
        self.folder = platformdirs.user_cache_path("calcbook") / "cases"
        self.salt = _renderer() + (_fingerprint(templates) if templates else "")
        with contextlib.suppress(OSError):
            for entry in self.folder.iterdir():
                if entry.stat().st_mtime < time.time() - _KEEP_SECONDS:
                    entry.unlink()

    def path(self, job: CaseJob, paper: bool) -> Path:
        facts = [self.salt, job.case, job.number, repr(job.style), repr(job.citations), sorted(job.changed), paper]
        return self.folder / f"{hashlib.sha256(json.dumps(facts).encode()).hexdigest()}.zip"

    def get(self, path: Path) -> SetCase | None:
        try:
            with zipfile.ZipFile(path) as archive:
                facts = json.loads(archive.read("laid.json"))
                found = SetCase(archive.read("case.html").decode(), facts and Laid(archive.read("case.pdf"), **facts))
            path.touch()
        except Exception:
            return None
        return found

    def put(self, path: Path, case: SetCase) -> None:
        packed, facts = io.BytesIO(), asdict(case.laid) if case.laid else None
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("case.html", case.html)
            archive.writestr("case.pdf", facts.pop("pdf") if facts else b"")
            archive.writestr("laid.json", json.dumps(facts))
        with contextlib.suppress(calc.Refused):
            write_together({path: packed.getvalue()})


def set_cases(
    jobs: Sequence[CaseJob], paper: bool, workers: int, cached: bool, progress: Callable[[int, int], None] | None
) -> list[SetCase]:
    store = _Cache(jobs[0].style.templates) if cached else None
    paths = [store.path(job, paper) for job in jobs] if store else []
    done = {index: found for index, path in enumerate(paths) if store and (found := store.get(path))}
    missing = [index for index in range(len(jobs)) if index not in done]
    workers = min(workers, len(missing) // _CASES_PER_WORKER)
    with ProcessPoolExecutor(workers) if workers > 1 else contextlib.nullcontext() as pool:
        fresh = (pool.map if pool else map)(partial(set_case, paper=paper), [jobs[index] for index in missing])
        for index, case in zip(missing, fresh, strict=True):
            done[index] = case
            if store:
                store.put(paths[index], case)
            if progress:
                progress(len(done), len(jobs))
    return [done[index] for index in range(len(jobs))]
