"""Lines and polygons as valid geometries."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine import Mask
from ...engine.runtime import Finding, listing, notice, plural, require
from ..layers import VectorInput
from ..text import tr
from .points import batches, polygons_of

# Polygons that are closer than this share of their extent were meant to touch.
_HAIRLINE = 1e-7


def read_valid(layer: VectorInput) -> tuple[list[QgsGeometry], list[Finding]]:
    """Return the layer's parts, flat and with straight edges, and a notice if any had to be repaired."""
    parts, repaired = [], []
    for feature in (feature for batch in batches(layer, []) for feature in batch):
        if not feature.hasGeometry() or feature.geometry().isEmpty():
            continue
        geometry = QgsGeometry(feature.geometry().constGet().segmentize())
        geometry.get().dropZValue()
        geometry.get().dropMValue()
        if not geometry.isGeosValid():
            geometry = geometry.makeValid()
            repaired.append(feature.id())
        parts += parts_of(geometry)
    text = tr(
        "{features} of '{layer}' had an invalid geometry, and a repaired copy was used (feature ids {ids})."
    ).format(features=plural(len(repaired), "feature", "features"), layer=layer.name, ids=listing(repaired))
    return parts, [notice("geometry-repaired", text)] if repaired else []


def parts_of(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Return the single points, lines and polygons of any geometry or collection."""
    if geometry.isNull() or geometry.isEmpty():
        return []
    if not QgsWkbTypes.isMultiType(geometry.wkbType()):
        return [geometry]
    return [part for member in geometry.asGeometryCollection() for part in parts_of(member)]


def dissolved(parts: Sequence[QgsGeometry]) -> QgsGeometry:
    """Return the union of the polygons among the `parts`, with hairline gaps between them closed."""
    polygons = [part for part in parts if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry]
    union = QgsGeometry.unaryUnion(polygons)
    if len(polygons) < 2:
        return union
    gap = _HAIRLINE * max(union.boundingBox().width(), union.boundingBox().height())
    return union.buffer(gap, 1).buffer(-gap, 1)


def line_of(part: QgsGeometry) -> np.ndarray:
    """Return a line's vertices as rows of x and y."""
    return np.array([(point.x(), point.y()) for point in part.asPolyline()])


def read_outline(layer: VectorInput) -> tuple[Mask, list[Finding]]:
    """Return a mask whose polygons are valid and do not touch, and a notice if any had to be repaired."""
    parts, findings = read_valid(layer)
    polygons = polygons_of(dissolved(parts))
    text = tr("The mask '{layer}' has no polygons with an area. Check its filter and selection.")
    require(polygons, text.format(layer=layer.name))
    return Mask(polygons, layer.crs), findings
