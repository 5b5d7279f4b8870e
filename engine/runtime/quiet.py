"""Silencing other libraries' warnings for a moment, in a process where other threads may do the same."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any


@contextmanager
def without_warnings(category: type[Warning] = Warning) -> Iterator[None]:
    """Ignore warnings within.

    `warnings.catch_warnings` swaps the whole list of filters. When two threads overlap in it, one puts back the other's
    list, and QGIS never shows a warning again. This adds one filter, and takes it out of the same list.
    """
    filters: Any = warnings.filters
    filters.insert(0, ignored := ("ignore", None, category, None, 0))
    try:
        yield
    finally:
        with suppress(ValueError):
            filters.remove(ignored)
