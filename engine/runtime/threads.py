"""Worker threads, and keeping BLAS from competing with them."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Any, TypeVar

from .dependencies import load, problem_with
from .progress import checkpoint, current_progress, stage, watching
from .stopwatch import helping, running_stopwatch

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_THREADS = 16
_FEWEST_SAMPLES = 250
_budget: ContextVar[int] = ContextVar("geostatmap_threads", default=0)


def thread_count() -> int:
    """How many threads work may use: the limit of `using_threads`, or else one for each core, up to 16."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return _budget.get() or min(cores, _MOST_THREADS)


@contextmanager
def using_threads(count: int) -> Iterator[None]:
    """Limit the enclosed work to `count` threads; 0 means one for each core."""
    token = _budget.set(count)
    try:
        yield
    finally:
        _budget.reset(token)


class _BlasLimit:
    """BLAS's thread count belongs to the process, so overlapping runs share one limit and the last one lifts it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._holders = 0
        self._limiter: Any = None

    def __enter__(self) -> None:
        with self._lock:
            if self._holders == 0 and _controller() is not None:
                self._limiter = _controller().limit(limits=1, user_api="blas")
            self._holders += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._holders -= 1
            if self._holders == 0 and self._limiter is not None:
                self._limiter.restore_original_limits()
                self._limiter = None


@lru_cache(maxsize=1)
def _controller() -> Any:
    if problem_with("scipy.linalg", "threadpoolctl"):
        return None
    try:
        return load("threadpoolctl").ThreadpoolController()
    except Exception:  # Old releases fail on BLAS builds that they do not know. The limit is only a speed-up.
        return None


single_threaded_blas = _BlasLimit()


@contextmanager
def threads_for_fits(samples: int) -> Iterator[None]:
    """Fits to few `samples` spend their time in Python, where threads would only wait for each other's lock."""
    _keep_freed_memory()
    with single_threaded_blas, using_threads(thread_count() if samples >= _FEWEST_SAMPLES else 1):
        yield


@lru_cache(maxsize=1)
def _keep_freed_memory() -> None:
    """Once glibc has seen a large block freed, it stops handing every smaller array back to the system."""
    bytes(30_000_000)


class _Stoppable:
    """The caller's cancellation, and the pool's own for when one task has failed."""

    def __init__(self) -> None:
        self.is_stopped = False
        self._caller = current_progress()

    def update(self, fraction: float) -> None:
        """Only the thread that hands out the work knows how much of it is done."""

    def cancelled(self) -> bool:
        return self.is_stopped or (self._caller is not None and self._caller.cancelled())


@contextmanager
def worker_pool() -> Iterator[Callable[..., Future[Any]]]:
    """Yields `submit`. Its tasks can be cancelled, start no threads of their own, and all end with the block."""
    stop, watch = _Stoppable(), running_stopwatch()

    def work(function: Callable[..., Any], *arguments: Any) -> Any:
        with watching(stop), using_threads(1), helping(watch):
            return function(*arguments)

    _keep_freed_memory()
    with single_threaded_blas:
        pool = ThreadPoolExecutor(thread_count(), thread_name_prefix="geostatmap")
        try:
            yield lambda *task: pool.submit(work, *task)
        finally:
            stop.is_stopped = True
            pool.shutdown(cancel_futures=True)


def in_parallel(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """`function` of every item, in order."""
    results = []
    if thread_count() == 1 or len(items) == 1:
        for index, item in enumerate(items):
            with stage(index / len(items), (index + 1) / len(items)):
                results.append(function(item))
        return results
    with worker_pool() as submit:
        for future in [submit(function, item) for item in items]:
            results.append(future.result())
            checkpoint(len(results) / len(items))
    return results
