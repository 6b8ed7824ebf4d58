"""Sparing use of the garbage collector."""

import atexit
import contextlib
import gc
from collections.abc import Iterator


def collect_rarely() -> None:
    """For a process of our own. A build keeps most of what it makes, so looking for cycles often only costs time."""
    gc.set_threshold(50_000, 5, 20)
    atexit.register(gc.freeze)


@contextlib.contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes millions of objects and few cycles: collecting them as it goes costs a fifth of its time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()
