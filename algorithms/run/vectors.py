"""Writing features and tables."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...engine.core.errors import GeostatError, require
from ...engine.core.progress import checkpoint
from ...engine.mapping.gdal_calls import gdal_calls
from ...engine.mapping.projection import facts, is_same
from ..compat import make_field
from ..layers import VectorInput
from .covariates import unused_name
from .points import Points, batches

Columns = Mapping[str, Any]
_Row = tuple[list[Any], Any]
_REMEDY = "Check that the disk has free space, or choose another file or format."


@dataclass(frozen=True)
class Features:
    """`added` maps each new column to its field's name, which differs if the layer already had such a field."""

    fields: QgsFields
    rows: Iterable[_Row]
    added: dict[str, str]
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)


def _extended(fields: QgsFields, columns: Columns) -> tuple[QgsFields, dict[str, str], list[list[Any]]]:
    """The fields with the columns added, and the columns as Python values: QGIS silently rejects numpy's."""
    fields, added, lists = QgsFields(fields), {}, []
    for name, column in columns.items():
        array = np.asarray(column)
        kind = {"f": float, "i": int, "u": int, "b": int}.get(array.dtype.kind, str)
        added[name] = unused_name(name, fields.names())
        fields.append(make_field(added[name], kind))
        values = (array.astype(int) if kind is int else array).tolist()
        lists.append([value if math.isfinite(value) else None for value in values] if kind is float else values)
    return fields, added, lists


def table(columns: Columns) -> Features:
    fields, added, lists = _extended(QgsFields(), columns)
    return Features(fields, ((list(row), None) for row in zip(*lists)), added)


def new_points(xy: np.ndarray, crs: QgsCoordinateReferenceSystem, columns: Columns) -> Features:
    fields, added, lists = _extended(QgsFields(), columns)
    rows = ((list(row), _point(place)) for row, place in zip(zip(*lists), xy))
    return Features(fields, rows, added, QgsWkbTypes.Type.Point, crs)


def copied(layer: VectorInput, columns: Columns) -> Features:
    """Every feature of the layer, in order, with a row of the columns."""
    fields, added, lists = _extended(layer.fields, columns)
    features = (feature for batch in batches(layer) for feature in batch)
    rows = (([*feature.attributes(), *row], feature.geometry()) for feature, row in zip(features, zip(*lists)))
    return Features(fields, rows, added, layer.wkb_type, layer.qgis_crs)


def at_samples(points: Points, rows: np.ndarray, columns: Columns, shapes: Sequence[Any] | None = None) -> Features:
    """These rows of the points, in the layer's order, with their attributes; as points, unless `shapes` are given."""
    fields, added, lists = _extended(points.layer.fields, columns)
    wanted: dict[int, list[int]] = {}
    for position in np.argsort(rows).tolist():
        wanted.setdefault(int(points.ids[rows[position]]), []).append(position)

    def features() -> Iterator[_Row]:
        for feature in (feature for batch in batches(points.layer) for feature in batch):
            for position in wanted.get(feature.id(), ()):
                shape = _point(points.xy[rows[position]]) if shapes is None else shapes[position]
                if shape is not None:
                    yield [*feature.attributes(), *(column[position] for column in lists)], shape

    wkb_type = QgsWkbTypes.Type.Point if shapes is None else QgsWkbTypes.Type.MultiPolygon
    return Features(fields, features(), added, wkb_type, points.layer.qgis_crs)


def _point(place: np.ndarray) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*place.tolist()))


def crs_for(wkt: str, layer: VectorInput) -> QgsCoordinateReferenceSystem:
    """The layer's own where they are the same, since QGIS may not recognise it again from text."""
    return layer.qgis_crs if is_same(layer.crs, wkt) else QgsCoordinateReferenceSystem.fromWkt(facts(wkt).wkt)


def polygon(rings: Sequence[np.ndarray]) -> QgsGeometry:
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring.tolist()] for ring in rings])


def fill(sink: Any, features: Features, shown_as: str) -> int:
    """Returns how many were written."""
    count, rows = 0, iter(features.rows)
    while batch := list(islice(rows, 2000)):
        checkpoint()
        items = [QgsFeature(features.fields) for _ in batch]
        for item, (attributes, geometry) in zip(items, batch):
            item.setAttributes(attributes)
            if geometry is not None:
                item.setGeometry(geometry)
        if not sink.addFeatures(items, QgsFeatureSink.Flag.FastInsert):
            raise GeostatError(f"Cannot write {shown_as}: {sink.lastError()[:300]}. {_REMEDY}")
        count += len(batch)
    return count


def write_file(path: str, features: Features, shown_as: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(os.path.splitext(path)[1])
    require(options.driverName, f"The format of {shown_as} is not known. End the file's name in .gpkg.")
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if options.driverName == "GPKG":
        # A field called fid is the user's data, and may repeat or be text, so the key takes another name.
        key, shape = (unused_name(name, features.fields.names()) for name in ("fid", "geom"))
        layer_options = [f"FID={key}", f"GEOMETRY_NAME={shape}"]
    options.layerOptions = layer_options
    writer = QgsVectorFileWriter.create(
        path, features.fields, features.wkb_type, features.crs, QgsCoordinateTransformContext(), options
    )
    try:
        require(not writer.errorMessage(), f"Cannot write {shown_as}: {writer.errorMessage()[:300]}. {_REMEDY}")
        count = fill(writer, features, shown_as)
    finally:
        del writer
    # Closing reports no errors, so a full disk shows only on reading the file back.
    with gdal_calls(f"Cannot write {shown_as}", _REMEDY) as gdal:
        written = gdal.OpenEx(path, gdal.OF_VECTOR) if count else None
        if count and (written is None or written.GetLayer(0).GetFeatureCount() != count):
            raise RuntimeError("the file is incomplete")
        del written
