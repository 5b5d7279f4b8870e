"""Writing features and tables."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...engine.mapping.gdal_calls import quietly
from ...engine.mapping.projection import facts, is_same
from ...engine.mapping.sources import opened
from ...engine.runtime.errors import Cancelled, GeostatError, require
from ...engine.runtime.progress import checkpoint
from ..compat import make_field
from ..layers import VectorInput
from .covariates import unused_name
from .points import Points, batches

Columns = Mapping[str, Any]
_Row = tuple[list[Any], Optional[QgsGeometry]]
_REMEDY = "Check that the disk has free space, or choose another file or format."


@dataclass(frozen=True)
class Features:
    """`added` maps each new column to its field's name, which differs if the layer already had such a field."""

    fields: QgsFields
    rows: Iterable[_Row]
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
        added[name] = unused_name(name, fields.names())
        fields.append(make_field(added[name], kind))
        values = (array.astype(int) if kind is int else array).tolist()
        lists.append([value if math.isfinite(value) else None for value in values] if kind is float else values)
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

    def rows() -> Iterator[_Row]:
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


def crs_of(text: str) -> QgsCoordinateReferenceSystem:
    """Return one of the engine's CRSs as QGIS's. It is not valid if the text is empty."""
    return QgsCoordinateReferenceSystem.fromWkt(facts(text).wkt)


def crs_for(wkt: str, layer: VectorInput) -> QgsCoordinateReferenceSystem:
    """The layer's own where they are the same, since QGIS may not recognise it again from text."""
    return layer.qgis_crs if is_same(layer.crs, wkt) else crs_of(wkt)


def polygon(rings: Sequence[np.ndarray]) -> QgsGeometry:
    """Return the geometry of an outer ring and its holes, each an array of x and y."""
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring.tolist()] for ring in rings])


def fill_and_close(sink: QgsFeatureSink, features: Features, shown_as: str) -> int:
    """Returns how many were written. The sink is closed at once even on failure, when a traceback would hold it."""
    count, rows = 0, iter(features.rows)
    try:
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
    finally:
        sip.delete(sink)
    return count


def write_file(path: str, features: Features, shown_as: str, geometry_column: str = "") -> None:
    """Writes a new file in the format of its extension. Messages call it `shown_as`."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(os.path.splitext(path)[1])
    require(options.driverName, f"The format of {shown_as} is not known. End the file's name in .gpkg.")
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if options.driverName == "GPKG":
        # A field called fid is the user's data, and may repeat or be text, so the key takes another name.
        key, shape = (unused_name(name, features.fields.names()) for name in ("fid", geometry_column or "geom"))
        layer_options = [f"FID={key}", f"GEOMETRY_NAME={shape}"]
    # QGIS 3.22's empty default for SQLite would drop the CRS.
    options.layerOptions = [option for option in layer_options if option != "SRID="]
    writer = QgsVectorFileWriter.create(
        path, features.fields, features.wkb_type, features.crs, QgsCoordinateTransformContext(), options
    )
    if problem := writer.errorMessage():
        sip.delete(writer)
        raise GeostatError(f"Cannot write {shown_as}: {problem[:300]}. {_REMEDY}")
    count = fill_and_close(writer, features, shown_as)
    # Closing reports no errors, so a full disk shows only on reading the file back.
    require(not count or _count_in(path) == count, f"Cannot write {shown_as}: the file is incomplete. {_REMEDY}")


def _count_in(path: str) -> int:
    dataset = opened(path, "vector")
    with quietly():
        return int(dataset.GetLayer(0).GetFeatureCount()) if dataset and dataset.GetLayerCount() else 0


def rehearse(shown_as: str, kind: QgsProcessing.SourceType, points: VectorInput | None, path: str) -> None:
    """Writes a row to `path` and reads it back, to refuse before the work a format that would lose the results."""
    if path.lower().endswith(".gpkg"):
        return
    first, crs = None, QgsCoordinateReferenceSystem("EPSG:4326")
    if points is not None:
        reading = points.features([])
        first, crs = next(reading, None), points.qgis_crs
        reading.close()
    box = first.geometry().boundingBox() if first is not None and first.hasGeometry() else QgsRectangle(0, 0, 1, 1)
    columns, place = {"pred": [1.25], "term": ["a"]}, np.array([box.center().x(), box.center().y()])
    features = new_points(place[None], crs, columns)
    if kind == QgsProcessing.SourceType.TypeVector:
        features = table(columns)
    elif kind == QgsProcessing.SourceType.TypeVectorPolygon:
        shape = polygon([place + 1e-3 * np.array([[0, 0], [1, 0], [0, 1], [0, 0]])])
        features = replace(features, rows=[([1.25, "a"], shape)], wkb_type=QgsWkbTypes.Type.Polygon)
    try:
        with quietly():
            write_file(path, features, shown_as)
        is_kept = _keeps_trial_row(path, features.crs.isValid())
    except Cancelled:
        raise
    except GeostatError:
        is_kept = False
    require(is_kept, f"Cannot write {shown_as}: that format cannot hold these results. End the file's name in .gpkg.")


def _keeps_trial_row(path: str, has_crs: bool) -> bool:
    """A table, such as a CSV file, may drop the geometry. A format that keeps it must keep its CRS too."""
    dataset = opened(path, "vector")
    with quietly():
        layer = dataset.GetLayer(0)
        feature = layer.GetNextFeature()
        if feature is None or feature.items().get("pred") not in (1.25, "1.25"):
            return False
        return not has_crs or feature.GetGeometryRef() is None or layer.GetSpatialRef() is not None
