"""Reading the heights of geometries, and the vertices of lines."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...engine.data.lines import points_along
from ...engine.runtime import require
from ..layers import VectorInput
from ..text import tr


def has_heights(layer: VectorInput) -> bool:
    """Return whether the layer's type of geometry has Z."""
    return bool(QgsWkbTypes.hasZ(layer.wkb_type))


def are_heights(z: np.ndarray) -> bool:
    """Return whether Z holds anything. Many programs write 0 where there is no height."""
    return bool(z[np.isfinite(z)].any())


def require_heights(layer: VectorInput, z: np.ndarray | None = None) -> None:
    """Raise a `GeostatError` unless the layer has Z and, if it has been read, some that are not 0."""
    remedy = tr("Choose the field that holds the variable.")
    text = tr("No field was chosen, and the geometry of '{layer}' has no Z to use. {remedy}")
    require(has_heights(layer), text.format(layer=layer.name, remedy=remedy))
    text = tr("No field was chosen, and the Z values of '{layer}' are all 0 or missing. {remedy}")
    require(z is None or len(z) == 0 or are_heights(z), text.format(layer=layer.name, remedy=remedy))


def heights_of(geometry: QgsGeometry, split_multipoints: bool) -> list[float]:
    """Return Z for each place that `read_points` takes from a geometry. A centroid has the mean of the vertices'."""
    heights = [vertex.z() for vertex in geometry.vertices()]
    if geometry.isNull() or geometry.isEmpty() or not heights:
        return [math.nan]
    if geometry.type() == QgsWkbTypes.GeometryType.PointGeometry:
        return heights if split_multipoints else [sum(heights) / len(heights)]
    corners = heights[1:] or heights
    return [sum(corners) / len(corners)]


def along_lines(features: Iterable[QgsFeature], in_degrees: bool) -> dict[int, np.ndarray]:
    """Return, by feature id, rows of x, y and z at equal steps along its lines. A feature with none is left out."""
    ids, lines = [], []
    for feature in features:
        geometry = feature.geometry()
        if geometry.isNull():
            continue
        straight = QgsGeometry(geometry.constGet().segmentize())
        for part in straight.constParts():
            line = np.array([(point.x(), point.y(), point.z()) for point in part.vertices()]).reshape(-1, 3)
            if len(line) and np.isfinite(line[:, :2]).all():
                ids.append(feature.id())
                lines.append(line)
    parts: dict[int, list[np.ndarray]] = {}
    for identifier, points in zip(ids, points_along(lines, in_degrees)):
        parts.setdefault(identifier, []).append(points)
    return {identifier: np.vstack(points) for identifier, points in parts.items()}
