"""Moving between datums as QGIS does, so that a map lies where QGIS draws its samples."""

from __future__ import annotations

import struct
from functools import lru_cache, partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...engine.mapping.projection import Projection, Transform, facts, globe_under, has_same_datum
from ..layers import wkt_of

_LINE_HEADER = struct.Struct("<BII")


def datum_shift(context: QgsCoordinateTransformContext, source: str, target: str) -> Transform | None:
    """QGIS's transform, with the project's choice in `context`. None within one datum, where all programs agree.

    A choice is made for a pair of CRSs. It also serves any other pair on those datums, such as our working CRS.
    """
    if has_same_datum(source, target) or not (globe_under(source) and globe_under(target)):
        return None
    if not context.hasTransform(_crs(source), _crs(target)):
        for pair in context.coordinateOperations():
            ends = [QgsCoordinateReferenceSystem(name) for name in pair]
            for start, end in (ends, ends[::-1]) if all(crs.isValid() for crs in ends) else ():
                if has_same_datum(source, wkt_of(start)) and has_same_datum(wkt_of(end), target):
                    before, after = Projection(source, wkt_of(start)), Projection(wkt_of(end), target)
                    shift = QgsCoordinateTransform(start, end, context)
                    return partial(_moved_by_way_of, before, shift, after)
    shift = QgsCoordinateTransform(_crs(source), _crs(target), context)
    return partial(_moved, shift) if shift.isValid() else None


@lru_cache(maxsize=64)
def _crs(text: str) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(facts(text).wkt)


def _moved_by_way_of(
    before: Projection, shift: QgsCoordinateTransform, after: Projection, points: np.ndarray
) -> np.ndarray:
    return after(_moved(shift, before(points)))


def _moved(shift: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    """As the vertices of one line, which is many times quicker than point by point."""
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(points)) + np.ascontiguousarray(points, dtype="<f8").tobytes())
    try:
        line.transform(shift)
    except QgsCsException as error:
        raise RuntimeError(str(error)) from error
    return np.frombuffer(bytes(line.asWkb()), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)
