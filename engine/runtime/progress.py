"""Progress and cancellation.

Public entry points take a `Progress` and install it with `watching`. Code below them calls `checkpoint` and `stage`,
so that no numerical routine has to pass it along.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, Protocol

from .errors import Cancelled


class Progress(Protocol):
    """What a caller supplies to follow or stop long work: any object with these two methods.

    Examples
    --------
    >>> from geostatmap.engine import Cancelled, InverseDistance, Samples
    >>> class Impatient:
    ...     def update(self, fraction):
    ...         pass
    ...     def cancelled(self):
    ...         return True
    >>> try:
    ...     InverseDistance().fit(Samples([[0, 0], [100, 0]], [1.0, 2.0]), Impatient())
    ... except Cancelled:
    ...     print("stopped")
    stopped
    """

    def update(self, fraction: float) -> None:
        """Hear how far the work has come.

        Parameters
        ----------
        fraction : float
            The share that is done, from 0 to 1.
        """

    def cancelled(self) -> bool:
        """Say whether the work should stop. This is asked often, and from any thread.

        Returns
        -------
        bool
            True makes the work raise `Cancelled`.
        """


class _Span(NamedTuple):
    progress: Progress
    start: float
    width: float


_current: ContextVar[_Span | None] = ContextVar("geostatmap_progress", default=None)


@contextmanager
def _within(span: _Span | None) -> Iterator[None]:
    token = _current.set(span)
    try:
        checkpoint(0.0)
        yield
    finally:
        _current.reset(token)


@contextmanager
def watching(progress: Progress | None) -> Iterator[None]:
    """Send progress to `progress`; with None, to whoever is already watching."""
    with _within(_current.get() if progress is None else _Span(progress, 0.0, 1.0)):
        yield


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """Give the enclosed work this share of the current stage."""
    span = _current.get()
    if span is not None:
        span = _Span(span.progress, span.start + start * span.width, (end - start) * span.width)
    with _within(span):
        yield


def current_progress() -> Progress | None:
    """The `Progress` that `watching` installed in this context, or None."""
    span = _current.get()
    return None if span is None else span.progress


def checkpoint(fraction: float | None = None) -> None:
    """Stop here if cancelled; otherwise report how much of the current stage is done."""
    span = _current.get()
    if span is None:
        return
    if span.progress.cancelled():
        raise Cancelled
    if fraction is not None and span.width > 0:
        span.progress.update(span.start + fraction * span.width)


def chunks(count: int, size: int) -> Iterator[slice]:
    """Slices that cover `count` items, with a chance to cancel before each."""
    size = max(1, size)
    for start in range(0, count, size):
        checkpoint()
        yield slice(start, min(start + size, count))
