"""Writing features to sinks and files, and refusing a format that would change what they mean."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from itertools import islice

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...engine.mapping.gdal_calls import quietly
from ...engine.mapping.sources import opened
from ...engine.reading.names import free_name
from ...engine.runtime import Cancelled, Finding, GeostatError, checkpoint, listing, notice, require
from ..compat import make_field
from ..layers import NO_CRS_IN_GEOPACKAGE, VectorInput
from ..text import tr, tr_later
from .vectors import Features, new_points, polygon, table

_REMEDY = tr_later("Check that the disk has free space, or choose another file or format.")
# By GDAL's driver, the texts that a spreadsheet would run. A signed number, or a dash for "none", is no formula.
_FORMULAS = {
    "CSV": re.compile(r"\s*(?:[=@]|[-+](?![-\d\s.,]*(?:[eE][-+]?\d+)?$))."),
    "ODS": re.compile("of:="),
}
_WITHOUT_GEOMETRY = ("CSV", "XLSX", "ODS")


class _LostCrs(GeostatError):
    """The format has given a CRS to features that have none."""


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
                text = tr("Cannot write {path}: {cause}. {remedy}")
                raise GeostatError(text.format(path=shown_as, cause=sink.lastError()[:300], remedy=_REMEDY))
            count += len(batch)
    finally:
        sip.delete(sink)
    return count


def write_file(path: str, features: Features, shown_as: str, geometry_column: str = "") -> list[Finding]:
    """Writes a new file in the format of its extension. Messages call it `shown_as`."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(os.path.splitext(path)[1])
    message = tr("The format of {path} is not known. End the file's name in .gpkg.").format(path=shown_as)
    require(options.driverName, message)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if options.driverName == "GPKG":
        # A field called fid is the user's data, and may repeat or be text, so the key takes another name.
        key, shape = (free_name(name, features.fields.names()) for name in ("fid", geometry_column or "geom"))
        layer_options = [f"FID={key}", f"GEOMETRY_NAME={shape}"]
    # QGIS 3.22's empty default for SQLite would drop the CRS.
    options.layerOptions = [option for option in layer_options if option != "SRID="]
    crs, marked = features.crs, dict[str, None]()
    if options.driverName == "GPKG" and not crs.isValid():
        # Left to itself, GDAL before 3.9 would call the coordinates longitude and latitude.
        crs = QgsCoordinateReferenceSystem.fromWkt(f'LOCAL_CS["{NO_CRS_IN_GEOPACKAGE}"]')
    if options.driverName in _WITHOUT_GEOMETRY:
        features = _with_coordinates(features)
    if options.driverName in _FORMULAS:
        features = _without_formulas(features, _FORMULAS[options.driverName], marked)
    writer = QgsVectorFileWriter.create(
        path, features.fields, features.wkb_type, crs, QgsCoordinateTransformContext(), options
    )
    if problem := writer.errorMessage():
        sip.delete(writer)
        message = tr("Cannot write {path}: {cause}. {remedy}")
        raise GeostatError(message.format(path=shown_as, cause=problem[:300], remedy=_REMEDY))
    count = fill_and_close(writer, features, shown_as)
    # Closing reports no errors, so a full disk shows only on reading the file back.
    message = tr("Cannot write {path}: the file is incomplete. {remedy}").format(path=shown_as, remedy=_REMEDY)
    require(not count or _count_in(path) == count, message)
    if features.has_geometry and not features.crs.isValid() and _is_lon_lat(path):
        message = tr(
            "Cannot write {path}: the coordinates have no CRS, and that format would call them longitude and latitude. "
            "End the file's name in .gpkg."
        ).format(path=shown_as)
        raise _LostCrs(message)
    quoted = listing((f"'{text[:40]}'" for text in marked), 3)
    text = tr(
        "In {path}, an apostrophe was put before text that a spreadsheet would run as a formula: {texts}."
    ).format(path=shown_as, texts=quoted)
    return [notice("text-marked", text)] if marked else []


def _with_coordinates(features: Features) -> Features:
    """Points get their x and y as the last two columns, since a table keeps no geometry."""
    if QgsWkbTypes.geometryType(features.wkb_type) != QgsWkbTypes.GeometryType.PointGeometry:
        return features
    fields = QgsFields(features.fields)
    for name in ("lon", "lat") if features.crs.isGeographic() else ("x", "y"):
        fields.append(make_field(free_name(name, fields.names()), float))

    def place(shape: QgsGeometry | None) -> list[float | None]:
        return [None, None] if shape is None or shape.isEmpty() else list(shape.centroid().asPoint())

    return replace(features, fields=fields, rows=(([*row, *place(shape)], shape) for row, shape in features.rows))


def _without_formulas(features: Features, formula: re.Pattern[str], marked: dict[str, None]) -> Features:
    """The texts that are changed are added to `marked`, as the rows are read."""

    def as_text(value: object) -> object:
        if not isinstance(value, str) or not formula.match(value):
            return value
        marked[value] = None
        return f"'{value}"

    fields = QgsFields()
    for field in map(QgsField, features.fields):
        field.setName(as_text(field.name()))
        fields.append(field)
    return replace(features, fields=fields, rows=((list(map(as_text, row)), shape) for row, shape in features.rows))


def _is_lon_lat(path: str) -> bool:
    dataset = opened(path, "vector")
    crs = dataset.GetLayer(0).GetSpatialRef() if dataset and dataset.GetLayerCount() else None
    return crs is not None and bool(crs.IsGeographic())


def _count_in(path: str) -> int:
    dataset = opened(path, "vector")
    with quietly():
        return int(dataset.GetLayer(0).GetFeatureCount()) if dataset and dataset.GetLayerCount() else 0


def rehearse(
    shown_as: str, kind: QgsProcessing.SourceType, points: VectorInput | None, has_crs: bool, path: str
) -> None:
    """Writes a row to `path` and reads it back, to refuse before the work a format that would lose the results."""
    if path.lower().endswith(".gpkg"):
        return
    first, crs = None, QgsCoordinateReferenceSystem("EPSG:4326" if has_crs else "")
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
    except (Cancelled, _LostCrs):
        raise
    except GeostatError:
        is_kept = False
    text = tr("Cannot write {path}: that format cannot hold these results. End the file's name in .gpkg.")
    require(is_kept, text.format(path=shown_as))


def _keeps_trial_row(path: str, has_crs: bool) -> bool:
    """A table, such as a CSV file, may drop the geometry. A format that keeps it must keep its CRS too."""
    dataset = opened(path, "vector")
    with quietly():
        layer = dataset.GetLayer(0)
        feature = layer.GetNextFeature()
        if feature is None or feature.items().get("pred") not in (1.25, "1.25"):
            return False
        return not has_crs or feature.GetGeometryRef() is None or layer.GetSpatialRef() is not None
