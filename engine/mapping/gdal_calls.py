"""Calling GDAL without touching its exception switch, which is global to QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..runtime import GeostatError
from ..runtime.dependencies import load


class GdalError(GeostatError):
    """A failed call. `cause` is in GDAL's own words."""

    def __init__(self, message: str, cause: str = "") -> None:
        super().__init__(message)
        self.cause = cause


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
        cause = errors[0].strip().rstrip(".")
        raise GdalError(f"{failure}: {cause}. {remedy}", cause)


@contextmanager
def quietly() -> Iterator[Any]:
    """For calls whose failure is expected and shows in their result."""
    gdal = load("osgeo.gdal")
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield gdal
    finally:
        gdal.PopErrorHandler()
