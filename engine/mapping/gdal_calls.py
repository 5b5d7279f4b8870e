"""Calling GDAL without touching its exception switch, which is global to QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..core.dependencies import load
from ..core.errors import GeostatError


@contextmanager
def gdal_calls(failure: str, remedy: str) -> Iterator[Any]:
    """Yields the `gdal` module. Any error that it reports on this thread becomes ours."""
    gdal = load("osgeo.gdal")
    errors: list[str] = []

    def collect(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            errors.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield gdal
    except RuntimeError as error:
        errors.append(str(error))
    except (AttributeError, TypeError, ValueError):
        # With exceptions off, a failed call returns None, and using that fails in turn.
        if not errors:
            raise
    finally:
        gdal.PopErrorHandler()
    if errors:
        raise GeostatError(f"{failure}: {errors[0].rstrip('.')}. {remedy}")


@contextmanager
def quietly() -> Iterator[Any]:
    """For calls whose failure is expected and shows in their result."""
    gdal = load("osgeo.gdal")
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield gdal
    finally:
        gdal.PopErrorHandler()
