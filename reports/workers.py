"""Work shared with other processes.

Each worker is a fresh interpreter that is fed through its pipes. Unlike `multiprocessing`, that never imports the
caller's script, so it behaves the same on every system, in a notebook, and in a script with no `__main__` guard.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Sequence
from queue import SimpleQueue
from typing import Any, TypeVar

from reports.collector import collect_rarely

T = TypeVar("T")
_START = "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); from reports.workers import serve; serve()"


def serve() -> None:
    collect_rarely()
    results = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # nothing that a library prints may get among the results
    with contextlib.suppress(EOFError):
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            pickle.dump(function(*arguments), results)
            results.flush()


def _start() -> "subprocess.Popen[bytes]":
    pipe = subprocess.PIPE
    return subprocess.Popen([sys.executable, "-P", "-c", _START], stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)


def in_parallel(
    function: Callable[..., T], tasks: Sequence[tuple[Any, ...]], processes: int
) -> Generator[tuple[int, T], None, None]:
    """Each task's index and result, as they come. This process is one of the `processes`.

    It also redoes the task of a worker that dies or fails, so an error is raised here, with its own traceback.
    """
    waiting = deque(range(len(tasks)))
    finished: SimpleQueue[tuple[int, list[T]]] = SimpleQueue()

    def take() -> int | None:
        try:
            return waiting.popleft()
        except IndexError:
            return None

    def feed(worker: Any) -> None:
        index = None
        try:
            pickle.dump(sys.path, worker.stdin)
            while (index := take()) is not None:
                pickle.dump((function, tasks[index]), worker.stdin)
                worker.stdin.flush()
                finished.put((index, [pickle.load(worker.stdout)]))
        except Exception:
            if index is not None:
                finished.put((index, []))
        finally:
            for pipe in (worker.stdin, worker.stdout):
                with contextlib.suppress(OSError):
                    pipe.close()

    workers = []
    try:
        with contextlib.suppress(OSError):
            for _ in range(processes - 1):
                workers.append(_start())
                threading.Thread(target=feed, args=(workers[-1],), daemon=True).start()
        for _ in tasks:
            own = take() if finished.empty() else None
            index, result = finished.get() if own is None else (own, [])
            yield index, result[0] if result else function(*tasks[index])
    finally:
        waiting.clear()
        for worker in workers:
            worker.kill()
            worker.wait()
