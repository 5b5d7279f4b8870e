"""Reading a large file of plain points by columns, which is ten times as fast as feature by feature."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFields, QgsWkbTypes

from ...engine.mapping.gdal_calls import GdalError, gdal_calls
from ...engine.mapping.sources import opened
from ...engine.runtime import checkpoint
from ..compat import without_nulls
from ..layers import VectorInput

FEWEST = 10_000
_DRIVERS = ("GPKG", "ESRI Shapefile", "FlatGeobuf")
_POINT = np.dtype([("order", "u1"), ("kind", "<u4"), ("xy", "<f8", 2)])
_COMPARED = 20


class Columns(NamedTuple):
    """A row for each feature: its place, its id, and its number in each field that was asked for."""

    xy: np.ndarray
    ids: np.ndarray
    values: np.ndarray


def read_in_bulk(layer: VectorInput, positions: Sequence[int]) -> Columns | None:
    """The fields at these positions. None unless the file alone is sure to give what QGIS would."""
    if not _is_plain(layer, positions) or (dataset := opened(layer.path, "vector")) is None:
        return None
    name = layer.tables[0][1]
    if dataset.GetDriver().ShortName not in _DRIVERS or not (name or dataset.GetLayerCount() == 1):
        return None
    try:
        with gdal_calls("", ""):
            table = dataset.GetLayerByName(name) if name else dataset.GetLayer(0)
            found = _streamed(table, [layer.fields.at(position).name() for position in positions], layer.count)
    except (GdalError, ImportError, AttributeError, KeyError, TypeError, ValueError):
        return None  # GDAL before 3.6 has no streams, and a feature with no geometry has no bytes.
    return found if len(found.ids) == layer.count and _begins_alike(layer, positions, found) else None


def _is_plain(layer: VectorInput, positions: Sequence[int]) -> bool:
    return (
        layer.count >= FEWEST
        and layer.provider == "ogr"
        and layer.is_whole
        and layer.wkb_type == QgsWkbTypes.Type.Point
        and all(part.startswith("layername=") for part in layer.uri.split("|")[1:])
        and all(layer.fields.at(position).isNumeric() for position in positions)
        and all(layer.fields.fieldOrigin(position) == QgsFields.FieldOrigin.OriginProvider for position in positions)
    )


def _streamed(table: Any, names: list[str], count: int) -> Columns:
    table.SetIgnoredFields([field.GetName() for field in table.schema if field.GetName() not in names])
    geometry, identifier = table.GetGeometryColumn() or "wkb_geometry", table.GetFIDColumn() or "OGC_FID"
    parts, done = [], 0
    for batch in table.GetArrowStreamAsNumPy():
        points = np.frombuffer(b"".join(batch[geometry]), _POINT)
        if len(points) != len(batch[identifier]) or (points["order"] != 1).any() or (points["kind"] != 1).any():
            raise ValueError
        values = np.array([np.ma.filled(batch[name].astype(float), np.nan) for name in names])
        parts.append((points["xy"], batch[identifier].astype(np.int64), values.reshape(len(names), len(points)).T))
        checkpoint(min(1.0, (done := done + len(points)) / count))
    return Columns(*map(np.concatenate, zip(*parts)))


def _begins_alike(layer: VectorInput, positions: Sequence[int], found: Columns) -> bool:
    features = layer.features(positions)
    first = list(islice(features, _COMPARED))
    features.close()
    if any(feature.geometry().isEmpty() for feature in first):
        return False
    rows = [[item.id(), *item.geometry().asPoint(), *without_nulls([item[at] for at in positions])] for item in first]
    ours = np.column_stack([column[:_COMPARED] for column in (found.ids, found.xy, found.values)])
    return np.array_equal(np.array(rows, dtype=float), ours, equal_nan=True)
