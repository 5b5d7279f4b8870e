"""The features and tables that a run gives, before they are written."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...engine.mapping.projection import facts, is_same
from ...engine.reading.names import free_name
from ..compat import make_field
from ..layers import VectorInput
from .points import Points, batches

Columns = Mapping[str, Any]
Row = tuple[list[Any], Optional[QgsGeometry]]


@dataclass(frozen=True)
class Features:
    """`added` maps each new column to its field's name, which differs if the layer already had such a field."""

    fields: QgsFields
    rows: Iterable[Row]
    added: dict[str, str]
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)

    @property
    def has_geometry(self) -> bool:
        """Whether they are more than a table."""
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)


def _extended(fields: QgsFields, columns: Columns) -> tuple[QgsFields, dict[str, str], list[list[Any]]]:
    """The fields with the columns added, and the columns as Python values: QGIS silently rejects numpy's."""
    fields, added, lists = QgsFields(fields), {}, []
    for name, column in columns.items():
        array = np.asarray(column)
        kind = {"f": float, "i": int, "u": int, "b": int}.get(array.dtype.kind, str)
        added[name] = free_name(name, fields.names())
        fields.append(make_field(added[name], kind))
        values = (array.astype(int) if kind is int else array).tolist()
        if kind is float:
            values = [value if math.isfinite(value) else None for value in values]
        elif array.dtype.kind == "O":  # Nor does it take a kind of text, such as a phrase.
            values = [str(value) if isinstance(value, str) else value for value in values]
        lists.append(values)
    return fields, added, lists


def table(columns: Columns) -> Features:
    """Return the columns as rows with no geometry."""
    fields, added, lists = _extended(QgsFields(), columns)
    return Features(fields, ((list(row), None) for row in zip(*lists)), added)


def new_points(xy: np.ndarray, crs: QgsCoordinateReferenceSystem, columns: Columns) -> Features:
    """Return a point at each row of `xy`, with that row of the columns."""
    fields, added, lists = _extended(QgsFields(), columns)
    rows = ((list(row), _point(place)) for row, place in zip(zip(*lists), xy))
    return Features(fields, rows, added, QgsWkbTypes.Type.Point, crs)


def new_polygons(shapes: Sequence[QgsGeometry], crs: QgsCoordinateReferenceSystem, columns: Columns) -> Features:
    """Return each of these multipolygons with a row of the columns."""
    fields, added, lists = _extended(QgsFields(), columns)
    rows = ((list(row), shape) for row, shape in zip(zip(*lists), shapes))
    return Features(fields, rows, added, QgsWkbTypes.Type.MultiPolygon, crs)


def copied(layer: VectorInput, columns: Columns) -> Features:
    """Every feature of the layer, in order, with a row of the columns."""
    fields, added, lists = _extended(layer.fields, columns)
    features = (feature for batch in batches(layer) for feature in batch)
    rows = (([*feature.attributes(), *row], feature.geometry()) for feature, *row in zip(features, *lists))
    return Features(fields, rows, added, layer.wkb_type, layer.qgis_crs)


def repeated(
    layer: VectorInput, name: str, labels: Sequence[str], columns: Columns, with_geometry: bool = True
) -> Features:
    """Every feature once for each of the `labels`, in a field of that `name`. The columns are by feature and label."""
    fields, added, _ = _extended(layer.fields, {name: labels, **{key: np.zeros(0) for key in columns}})

    def rows() -> Iterator[Row]:
        for position, feature in enumerate(feature for batch in batches(layer) for feature in batch):
            lists = _extended(QgsFields(), {key: column[position] for key, column in columns.items()})[2]
            attributes, geometry = feature.attributes(), feature.geometry() if with_geometry else None
            yield from (([*attributes, *row], geometry) for row in zip(labels, *lists))

    return (
        Features(fields, rows(), added, layer.wkb_type, layer.qgis_crs)
        if with_geometry
        else Features(fields, rows(), added)
    )


def at_samples(
    points: Points, rows: np.ndarray, columns: Columns, shapes: Sequence[QgsGeometry | None] | None = None
) -> Features:
    """These rows of the points, in the layer's order, with their attributes; as points, unless `shapes` are given."""
    fields, added, lists = _extended(points.layer.fields, columns)
    wanted: dict[int, list[int]] = {}
    for position in np.argsort(rows).tolist():
        wanted.setdefault(int(points.ids[rows[position]]), []).append(position)

    def features() -> Iterator[Row]:
        for feature in (feature for batch in batches(points.layer) for feature in batch):
            for position in wanted.get(feature.id(), ()):
                shape = _point(points.xy[rows[position]]) if shapes is None else shapes[position]
                if shape is not None:
                    yield [*feature.attributes(), *(column[position] for column in lists)], shape

    wkb_type = QgsWkbTypes.Type.Point if shapes is None else QgsWkbTypes.Type.MultiPolygon
    return Features(fields, features(), added, wkb_type, points.layer.qgis_crs)


def _point(place: np.ndarray) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*place.tolist()))


def crs_of(text: str) -> QgsCoordinateReferenceSystem:
    """Return one of the engine's CRSs as QGIS's. It is not valid if the text is empty."""
    return QgsCoordinateReferenceSystem.fromWkt(facts(text).wkt)


def crs_for(wkt: str, layer: VectorInput) -> QgsCoordinateReferenceSystem:
    """The layer's own where they are the same, since QGIS may not recognise it again from text."""
    return layer.qgis_crs if is_same(layer.crs, wkt) else crs_of(wkt)


def polygon(rings: Sequence[np.ndarray]) -> QgsGeometry:
    """Return the geometry of an outer ring and its holes, each an array of x and y."""
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring.tolist()] for ring in rings])
