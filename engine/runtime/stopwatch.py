"""Timing work so as to foretell how long it would take again, alone and with its packages loaded."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar


def _thread_seconds() -> float:
    # On macOS, Python 3.9 has no clock for one thread.
    return time.thread_time() if hasattr(time, "thread_time") else time.perf_counter()


class Stopwatch:
    """Times a `with` block. `seconds` is the time that passed, but no more than the processor time of its threads.

    So it leaves out the wait for Python's lock while a dialog draws. It also leaves out the import of packages.
    """

    def __init__(self) -> None:
        self.seconds = 0.0
        self._helped: list[float] = []
        self._loading: list[float] = []

    def __enter__(self) -> Stopwatch:
        self._token = _running.set(self)
        self._started = time.perf_counter(), _thread_seconds()
        return self

    def __exit__(self, *_: object) -> None:
        _running.reset(self._token)
        passed, worked = time.perf_counter() - self._started[0], _thread_seconds() - self._started[1]
        self.seconds = max(0.0, min(passed, worked + sum(self._helped)) - sum(self._loading))


_running: ContextVar[Stopwatch | None] = ContextVar("geostatmap_stopwatch", default=None)


def running_stopwatch() -> Stopwatch | None:
    """The stopwatch of the innermost block in this context, if any."""
    return _running.get()


@contextmanager
def helping(watch: Stopwatch | None) -> Iterator[None]:
    """Count the enclosed work, on another thread, as part of what `watch` is timing."""
    token, start = _running.set(watch), _thread_seconds()
    try:
        yield
    finally:
        _running.reset(token)
        if watch is not None:
            watch._helped.append(_thread_seconds() - start)


@contextmanager
def untimed() -> Iterator[None]:
    """Leave out the enclosed work, which is done only once in a process."""
    watch, start = _running.get(), _thread_seconds()
    try:
        yield
    finally:
        if watch is not None:
            watch._loading.append(_thread_seconds() - start)
