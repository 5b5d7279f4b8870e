"""Reading features into arrays."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...engine.data.classes import Classes
from ...engine.data.detection import Readings, read_readings
from ...engine.mapping.mask import Mask, Polygon
from ...engine.reading.numbers import is_missing_text, read_numbers
from ...engine.runtime import GeostatError, checkpoint, require
from ..compat import as_plain, without_nulls
from ..keys import GEOMETRY_Z
from ..layers import VectorInput
from ..text import tr
from ..text_files import how_to_load
from .bulk import read_in_bulk
from .shapes import along_lines, heights_of, require_heights

MOST_POINTS = 10_000_000
# Small, so that features die young and the garbage collector never looks at them.
_BATCH = 250
_NOWHERE = ((math.nan, math.nan),)


@dataclass(frozen=True, eq=False)
class Points:
    """A row for each point, in the layer's CRS. A feature with no geometry has a row of NaN."""

    layer: VectorInput
    xy: np.ndarray
    ids: np.ndarray
    columns: dict[str, Any]

    def take(self, rows: np.ndarray) -> Points:
        """Return these rows."""
        columns = {
            name: [column[row] for row in rows.tolist()] if isinstance(column, list) else column[rows]
            for name, column in self.columns.items()
        }
        return Points(self.layer, self.xy[rows], self.ids[rows], columns)

    def numbers(self, field: str) -> np.ndarray:
        """Return the field as numbers, parsing it if it is text. Missing values are NaN."""
        column = self.columns[field]
        return column if isinstance(column, np.ndarray) else read_numbers(column, field, self.ids)

    def readings(self, field: str, detection_limit: float | None = None) -> Readings:
        """Return the field as numbers and limits, for text such as "<0.05"."""
        return read_readings(self.columns[field], field, self.ids, detection_limit)

    def classes(self, field: str) -> Classes:
        """Return the field as classes. NULL, and text that stands for no value, are missing."""
        column = self.columns[field]
        if isinstance(column, np.ndarray):
            return Classes.of(column)
        distinct = {item: code for code, item in enumerate(dict.fromkeys(column))}
        labels = [None if item is None or is_missing_text(str(item)) else item for item in distinct]
        return Classes.of(np.array(labels, dtype=object))[np.fromiter(map(distinct.__getitem__, column), np.intp)]


def batches(layer: VectorInput, attributes: Sequence[int] | None = None) -> Iterator[list[QgsFeature]]:
    """Yield the features in lists, with progress and a chance to cancel. `attributes` are the fields to read."""
    features, done = layer.features(attributes), 0
    try:
        while batch := list(islice(features, _BATCH)):
            done += len(batch)
            checkpoint(min(1.0, done / max(layer.count, 1)))
            yield batch
    finally:
        features.close()


def read_points(layer: VectorInput, fields: Sequence[str], split_multipoints: bool = True) -> Points:
    """Read the places and these fields, of which `GEOMETRY_Z` is the geometry's.

    A polygon gives its centroid, as does a multipoint that is not split. Lines are split into points along them.
    """
    if layer.geometry_type == QgsWkbTypes.GeometryType.NullGeometry:
        text = tr(
            "The layer '{layer}' is a table with no geometry. Make points from its coordinate fields with Create "
            "points layer from table."
        ).format(layer=layer.name)
        raise GeostatError(f"{text} {how_to_load(layer.path)}".strip())
    are_lines = layer.geometry_type == QgsWkbTypes.GeometryType.LineGeometry
    text = tr("The layer '{layer}' holds lines. Turn them into points first, with Extract vertices or Centroids.")
    require(split_multipoints or not are_lines, text.format(layer=layer.name))
    text = tr("The layer '{layer}' has {count:,} features, and the limit is {most:,}. Use Random extract.")
    require(layer.count <= MOST_POINTS, text.format(layer=layer.name, count=layer.count, most=MOST_POINTS))
    wants_z, fields = GEOMETRY_Z in fields, [field for field in fields if field != GEOMETRY_Z]
    if wants_z:
        require_heights(layer)
    along = along_lines(chain.from_iterable(batches(layer, [])), layer.qgis_crs.isGeographic()) if are_lines else {}
    positions = {field: layer.position(field) for field in fields}
    if not wants_z and (bulk := read_in_bulk(layer, list(positions.values()))):
        return Points(layer, bulk.xy, bulk.ids, dict(zip(positions, bulk.values.T.copy())))
    is_numeric = {field: layer.fields.at(position).isNumeric() for field, position in positions.items()}
    coordinates, heights, ids = array("d"), array("d"), array("q")
    columns: dict[str, Any] = {field: array("d") if is_numeric[field] else [] for field in fields}
    seen: dict[object, object] = {}
    for batch in batches(layer, list(positions.values())):
        if wants_z:
            heights.extend(z for feature in batch for z in _heights(feature, along, split_multipoints))
        try:
            places = [feature.geometry().asPoint() for feature in batch]
            coordinates.extend([value for place in places for value in (place.x(), place.y())])
        except (TypeError, ValueError):
            parts = [(feature, xy) for feature in batch for xy in _places(feature, along, split_multipoints)]
            coordinates.extend([value for _, xy in parts for value in xy])
            batch = [feature for feature, _ in parts]
        ids.extend([feature.id() for feature in batch])
        for field, position in positions.items():
            values = without_nulls([feature[position] for feature in batch])
            if is_numeric[field]:
                columns[field].frombytes(read_numbers(values, field, ids[-len(batch) :]).tobytes())
            else:
                # A date or a name that is repeated in many rows is kept once.
                columns[field] += [seen.setdefault(item, item) for item in map(as_plain, values)]
    columns.update({field: np.array(columns[field]) for field in fields if is_numeric[field]})
    if wants_z:
        columns[GEOMETRY_Z] = np.array(heights)
        if split_multipoints:
            require_heights(layer, columns[GEOMETRY_Z])
    return Points(layer, np.array(coordinates).reshape(-1, 2), np.array(ids), columns)


def _heights(feature: QgsFeature, along: dict[int, np.ndarray], split_multipoints: bool) -> Sequence[float]:
    if feature.id() in along:
        return list(along[feature.id()][:, 2])
    return heights_of(feature.geometry(), split_multipoints)


def _places(feature: QgsFeature, along: dict[int, np.ndarray], split_multipoints: bool) -> Sequence[Sequence[float]]:
    if feature.id() in along:
        return list(along[feature.id()][:, :2])
    geometry = feature.geometry()
    if geometry.isNull() or geometry.isEmpty():
        return _NOWHERE
    is_split = split_multipoints and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
    points = geometry if is_split else geometry.centroid()
    return [(vertex.x(), vertex.y()) for vertex in points.vertices()] or _NOWHERE


def polygons_of(geometry: QgsGeometry) -> list[Polygon]:
    """Return the rings of each part, with curves made into segments. Other kinds of geometry have none."""
    if geometry.isNull() or geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return []
    straight = QgsGeometry(geometry.constGet().segmentize())
    straight.convertToMultiType()
    rings = (
        [np.array([(point.x(), point.y()) for point in ring]) for ring in part] for part in straight.asMultiPolygon()
    )
    return [polygon for polygon in rings if polygon and len(polygon[0]) >= 3]


def read_mask(layer: VectorInput) -> Mask:
    """Return all the layer's polygons as one mask. A layer with none raises `GeostatError`."""
    polygons = [
        polygon for batch in batches(layer, []) for feature in batch for polygon in polygons_of(feature.geometry())
    ]
    text = tr("The mask '{layer}' has no polygons. Choose a polygon layer, and check its filter and selection.")
    require(polygons, text.format(layer=layer.name))
    return Mask(polygons, layer.crs)


def read_zones(layer: VectorInput) -> tuple[list[str], list[Mask | None]]:
    """Return each feature's name, which is its first text or else its id, and its polygons, if it has any."""
    texts = [position for position, field in enumerate(layer.fields) if not field.isNumeric()][:1]
    features = [feature for batch in batches(layer, texts) for feature in batch]
    names = [as_plain(without_nulls([feature[texts[0]]])[0]) if texts else None for feature in features]
    shapes = (polygons_of(feature.geometry()) for feature in features)
    return (
        [str(name or tr("Feature {id}").format(id=feature.id())) for name, feature in zip(names, features)],
        [Mask(polygons, layer.crs) if polygons else None for polygons in shapes],
    )
