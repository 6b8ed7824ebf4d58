"""Setting the cases, each on its own: in parallel, and from the cache where nothing has changed."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass

from reports.cache import Cache
from reports.content.case import case_blocks
from reports.content.context import CaseJob
from reports.markup import Typesetter
from reports.pdf.laid import Laid
from reports.pdf.layout import lay_out
from reports.workers import in_parallel

_CASES_PER_WORKER = 4  # fewer do not repay starting a process


@dataclass
class SetCase:
    html: str
    laid: Laid | None


def set_case(job: CaseJob, screen: bool, paper: bool, cache: Cache) -> SetCase:
    typesetter = Typesetter(case_blocks(job), job.style, job.number)
    html = str(typesetter.html(screen=True)) if screen else ""
    return SetCase(html, lay_out(typesetter.paper(), job.style, store=cache) if paper else None)


def set_cases(
    jobs: Sequence[CaseJob],
    media: tuple[bool, bool],
    workers: int,
    cache: Cache,
    progress: Callable[[int, int], None] | None,
) -> list[SetCase]:
    """`media` says whether the screen and the paper are wanted."""
    keys = [cache.key(job.case, job.number, repr(job.citations), sorted(job.changed), media) for job in jobs]
    done = {index: SetCase(*found) for index, key in enumerate(keys) if (found := cache.get(key))}
    missing = [index for index in range(len(jobs)) if index not in done]
    tasks = [(jobs[index], *media, cache) for index in missing]
    with closing(in_parallel(set_case, tasks, min(workers, len(missing) // _CASES_PER_WORKER))) as results:
        for task, case in results:
            done[missing[task]] = case
            cache.put(keys[missing[task]], case.html, case.laid)
            if progress:
                progress(len(done), len(jobs))
    return [done[index] for index in range(len(jobs))]
