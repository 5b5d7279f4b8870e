"""Running recorded Processing calls and models, and turning what they return and write into data."""

import re
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis import core, processing
from qgis.PyQt.QtCore import QDate, QMetaType

from .records import plain

_MOST_ROWS = 12
_NUMBER = re.compile(r"-?\d+\.?\d*(?:e[-+]?\d+)?")


def run_call(release, call):
    results = processing.run(call["algorithm"], _located(release, call["parameters"]))
    return observed(results, call.get("free", ()))


def load_model(path):
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)), f"{path.name} does not load"
    return model


def run_model(release, name, call, settings):
    """Results by the names of the model's outputs. `settings` are first set in its steps, as in the designer."""
    model = load_model(release / name)
    for step in model.childAlgorithms().values():
        for parameter, value in settings.get(step.algorithmId(), {}).items():
            source = core.QgsProcessingModelChildParameterSource.fromStaticValue(value)
            model.childAlgorithm(step.childId()).addParameterSources(parameter, [source])
    outputs = {item.description(): item.name() for item in model.destinationParameterDefinitions()}
    parameters = {**_located(release, call["parameters"]), **dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT")}
    results = processing.run(model, parameters)
    return observed({label: results[name] for label, name in outputs.items()}, call.get("free", ()))


def outline(results):
    """What stays of a model's results when an automatic choice changes."""
    return {name: _outline(result) for name, result in results.items()}


def _outline(result):
    if "fields" in result:
        return {"fields": result["fields"], "is_empty": result["rows"] == 0}
    return {"crs": result["crs"], "is_empty": result["cells_with_data"] == 0} if "crs" in result else result


def _located(release, value):
    if isinstance(value, dict):
        return {name: _located(release, item) for name, item in value.items()}
    if isinstance(value, list):
        return [_located(release, item) for item in value]
    return str(release / value) if isinstance(value, str) and value.startswith("data/") else value


def observed(results, free=()):
    """`free` names the results and the columns whose values are no part of the promise."""
    return {
        name: _result(name, value, free) for name, value in results.items() if value is not None and name not in free
    }


def _result(name, value, free):
    if isinstance(value, core.QgsVectorLayer):
        return _table(value, free)
    if not isinstance(value, str):
        return plain(value)
    if name.endswith("VARIOGRAM"):
        numbers = {f"number {index}": float(text) for index, text in enumerate(_NUMBER.findall(value), 1)}
        return {"form": _NUMBER.sub("#", value), **plain(numbers)}
    if value.endswith(".tif"):
        return raster(value)
    if value.endswith((".gpkg", ".shp")):
        return _table(core.QgsVectorLayer(value), free)
    if value.endswith(".html"):
        return {"is_complete": "</html>" in Path(value).read_text(encoding="utf-8")}
    return value


def raster(path):
    dataset = gdal.Open(str(path))
    bands = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(dataset.RasterCount, -1)
    bands = np.where(bands == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, bands)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    return {
        "crs": dataset.GetSpatialRef().GetAuthorityCode(None),
        "grid": f"{dataset.RasterXSize} by {dataset.RasterYSize} cells of {width:g} by {-height:g} "
        f"from {left:.3f}, {top:.3f}",
        "cells_with_data": int(np.isfinite(bands).sum()),
        "bands": plain(bands),
    }


def _table(layer, free):
    """All of a short table, and evenly spaced rows of a long one."""
    features = list(layer.getFeatures())
    kept = features[:: len(features) // _MOST_ROWS + 1]
    columns = {name: [_attribute(row[name]) for row in kept] for name in layer.fields().names()}
    if layer.isSpatial():
        shapes = [row.geometry() for row in kept]
        columns["$x"] = [shape.centroid().asPoint().x() for shape in shapes]
        columns["$y"] = [shape.centroid().asPoint().y() for shape in shapes]
        columns["$area"] = [shape.area() for shape in shapes]
    return {
        "rows": len(features),
        "fields": {field.name(): _kind(field) for field in layer.fields()},
        "columns": {name: plain(values) for name, values in columns.items() if name not in free},
    }


def _attribute(value):
    if isinstance(value, QDate):
        return value.toString("yyyy-MM-dd")
    return None if value is None or value == core.NULL else value


def _kind(field):
    if not field.isNumeric():
        return "text"
    return "real" if int(field.type()) == int(QMetaType.Type.Double) else "whole"
