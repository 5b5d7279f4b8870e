"""Fits that make no map, and so may take short cuts with large samples."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_is_draft: ContextVar[bool] = ContextVar("geostatmap_draft", default=False)


@contextmanager
def drafting(is_wanted: bool = True) -> Iterator[None]:
    """Models that are fitted within will predict only a few thousand places, and need not be exact."""
    token = _is_draft.set(is_wanted)
    try:
        yield
    finally:
        _is_draft.reset(token)


def is_draft() -> bool:
    """Whether this thread is within `drafting`."""
    return _is_draft.get()
