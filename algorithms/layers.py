"""Snapshots of layers, which stay valid on a worker thread even if the layer is removed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFields,
    QgsFileUtils,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..engine.mapping.sources import files_behind, opened
from ..engine.runtime.errors import GeostatError, require
from ..engine.runtime.findings import listing
from .text_files import how_to_load


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the CRS as the engine takes it: WKT, or empty if it is not valid."""
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else ""


def _source_parts(layer: QgsMapLayer) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def path_of(layer: QgsMapLayer) -> str:
    """The file that holds the layer. Empty if it is in memory or on a server."""
    parts = _source_parts(layer)
    prefix = "/vsimem/" if parts.get("vsiPrefix") == "/vsimem/" else ""
    return prefix + str(parts.get("path") or "")


def table_of(layer: QgsMapLayer) -> str:
    """The layer's name inside its file. Empty if its source gives none, which means the first."""
    return str(_source_parts(layer).get("layerName") or "")


def _files_of(path: str) -> set[str]:
    # Only a VRT is worth opening to see what it needs: other files can take long to open.
    behind = files_behind(path, "vector") if path.lower().endswith(".vrt") else {path}
    return {file for main in behind if main for file in (main, *QgsFileUtils.sidecarFilesForPath(main))}


class VectorInput:
    """The features that the user chose: with the layer's filter and unsaved edits, and only the selection if asked."""

    def __init__(self, layer: QgsVectorLayer, choice: QgsProcessingFeatureSourceDefinition | None = None) -> None:
        self.name: str = layer.name()
        self.id: str = layer.id()
        self.fields = QgsFields(layer.fields())
        self.wkb_type, self.geometry_type = layer.wkbType(), layer.geometryType()
        self.qgis_crs = layer.crs()
        self.crs = wkt_of(self.qgis_crs)
        self.count: int = layer.featureCount()
        self.provider: str = layer.providerType()
        self.uri: str = layer.source()
        self.path = path_of(layer)
        joined = [join.joinLayer() for join in layer.vectorJoins() if join.joinLayer() is not None]
        self.tables = [(path_of(item), table_of(item)) for item in (layer, *joined)]
        self.files = {file for path, _ in self.tables for file in _files_of(path)}
        self._source = QgsVectorLayerFeatureSource(layer)
        self._request = QgsFeatureRequest()
        self._filter = getattr(choice, "filterExpression", "")
        if choice is not None and choice.selectedFeaturesOnly:
            self._request.setFilterFids(layer.selectedFeatureIds())
            self.count = layer.selectedFeatureCount()
            if self._filter:
                matching = layer.getFeatures(QgsFeatureRequest().setFilterExpression(self._filter))
                self._request.setFilterFids(list({item.id() for item in matching} & set(layer.selectedFeatureIds())))
        elif self._filter:
            self._request.setFilterExpression(self._filter)
        if choice is not None and choice.featureLimit >= 0:
            self._request.setLimit(choice.featureLimit)
            self.count = min(self.count, choice.featureLimit)
        self.is_whole = self.count == layer.featureCount() and not (
            self._filter or layer.subsetString() or layer.isModified()
        )

    def has(self, field: str) -> bool:
        """Return whether QGIS finds a field by this name, which may differ in case or be an alias."""
        return bool(self.fields.lookupField(field) >= 0)

    def position(self, field: str) -> int:
        """Return the field's index, or raise a `GeostatError` that lists the fields there are."""
        if not self.has(field):
            names = listing(self.fields.names(), 20)
            if "\ufffd" in names:
                hint = " Some names are garbled: set the layer's encoding, often to Latin-1."
            else:
                hint = f" {how_to_load(self.path)}".rstrip()
            raise GeostatError(f"The layer '{self.name}' has no field '{field}'. Choose one of: {names}.{hint}")
        return int(self.fields.lookupField(field))

    def features(self, attributes: Sequence[int] | None = None) -> QgsFeatureIterator:
        """Iterate over the chosen features. `attributes` are the indexes of the fields to read; None reads all."""
        request = QgsFeatureRequest(self._request)
        if attributes is not None:
            request.setSubsetOfAttributes(list(attributes))
        return self._source.getFeatures(request)

    def features_with(self, ids: Sequence[int]) -> list[QgsFeature]:
        """Return the features that have these ids, in any order."""
        return list(self._source.getFeatures(QgsFeatureRequest().setFilterFids(list(set(ids)))))


@dataclass(frozen=True)
class RasterInput:
    """`no_data` has, for each band, the ranges that the user marked as missing in the layer's properties.

    `path` and `open_options` are as GDAL takes them.
    """

    name: str
    path: str
    crs: str
    no_data: tuple[tuple[tuple[float, float], ...], ...]
    open_options: tuple[str, ...]

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterInput:
        """Take the snapshot, on the main thread. A layer that GDAL cannot read alone raises `GeostatError`."""
        require(
            layer.providerType() == "gdal",
            f"The raster '{layer.name()}' is not a file that GDAL can read. Export it as a GeoTIFF and use that.",
        )
        path, *settings = layer.source().split("|")
        options = tuple(item.removeprefix("option:") for item in settings if item.startswith("option:"))
        dataset = opened(path, options=options)
        require(
            dataset is not None,
            f"The raster '{layer.name()}' can be read only through QGIS, for example with its stored credentials. "
            "Export it as a GeoTIFF and use that.",
        )
        # QGIS shows a rotated raster with one band more, for transparency.
        count = min(layer.bandCount(), dataset.RasterCount)
        require(
            count,
            f"The file of '{layer.name()}' holds several rasters. Add the one that you want as a layer of its own.",
        )
        bands = (layer.dataProvider().userNoDataValues(band + 1) for band in range(count))
        no_data = tuple(
            tuple((_or(item.min(), -math.inf), _or(item.max(), math.inf)) for item in band) for band in bands
        )
        return cls(layer.name(), path, wkt_of(layer.crs()), no_data, options)

    @property
    def files(self) -> set[str]:
        """Every file that reading it needs."""
        return files_behind(self.path, options=self.open_options)


def _or(value: float, fallback: float) -> float:
    return fallback if math.isnan(value) else value
