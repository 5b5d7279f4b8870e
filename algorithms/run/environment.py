"""What a run and a preview both take from QGIS's settings and from the project."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from ...engine.mapping.projection import using_datum_shifts
from ...engine.runtime.threads import using_threads
from ..given import Given
from .datum_shifts import datum_shift


@contextmanager
def set_up_for(given: Given) -> Iterator[None]:
    """Within the block, the engine has the user's number of threads and the project's transformations."""
    with using_threads(given.settings.threads), using_datum_shifts(partial(datum_shift, given.transform_context)):
        yield
