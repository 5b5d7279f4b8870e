"""Snapshots of layers, which stay valid on a worker thread even if the layer is removed."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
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
from ..engine.runtime import GeostatError, listing, require
from .text import tr
from .text_files import how_to_load

# What formats that must name a CRS write when there is none. QGIS takes them for real ones.
NO_CRS_IN_GEOPACKAGE = "Undefined Cartesian SRS"
_NO_CRS = re.compile(r'\w+\["(Undefined (Cartesian |geographic )?SRS|Nonearth)"', re.IGNORECASE)
# Rounding to single precision, as QGIS does with scaled values, moves a number by less than this share of it.
_ROUNDING = 6e-8


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the CRS as the engine takes it: WKT, or empty if there is none."""
    wkt = str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else ""
    return "" if _NO_CRS.match(wkt) else wkt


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
        self.crs = wkt_of(layer.crs())
        self.qgis_crs = layer.crs() if self.crs else QgsCoordinateReferenceSystem()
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
                hint = tr(" Some names are garbled: set the layer's encoding, often to Latin-1.")
            else:
                hint = f" {how_to_load(self.path)}".rstrip()
            text = tr("The layer '{name}' has no field '{field}'. Choose one of: {names}.{hint}")
            raise GeostatError(text.format(name=self.name, field=field, names=names, hint=hint))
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


class Band(NamedTuple):
    """A band as QGIS shows it. `no_data` has the ranges of stored values that the user marked as missing."""

    number: int
    no_data: tuple[tuple[float, float], ...]
    uses_own_no_data: bool
    description: str = ""


@dataclass
class RasterInput:
    """The `bands` to use, of the `band_count` that the file has. `path` and `open_options` are as GDAL takes them.

    `is_named_for_band` says that the layer's name already tells its one band from the others.
    """

    name: str
    path: str
    crs: str
    bands: tuple[Band, ...]
    band_count: int
    is_named_for_band: bool
    open_options: tuple[str, ...]

    @classmethod
    def of(cls, layer: QgsRasterLayer, is_whole_file: bool = False) -> RasterInput:
        """Take the snapshot, on the main thread. A layer that GDAL cannot read alone raises `GeostatError`.

        A layer that shows one band of several stands for that band, unless it only serves to open a file.
        """
        text = tr("The raster '{name}' is not a file that GDAL can read. Export it as a GeoTIFF and use that.")
        require(layer.providerType() == "gdal", text.format(name=layer.name()))
        path, *settings = layer.source().split("|")
        options = tuple(item.removeprefix("option:") for item in settings if item.startswith("option:"))
        dataset = opened(path, options=options)
        text = tr(
            "The raster '{name}' can be read only through QGIS, for example with its stored credentials. Export it as "
            "a GeoTIFF and use that."
        ).format(name=layer.name())
        require(dataset is not None, text)
        # QGIS shows a rotated raster with one band more, for transparency.
        count = min(layer.bandCount(), dataset.RasterCount)
        text = tr("The file of '{name}' holds several rasters. Add the one that you want as a layer of its own.")
        require(count, text.format(name=layer.name()))
        shown = None if is_whole_file else band_shown_by(layer)
        numbers = [shown] if shown else range(1, count + 1)
        bands = tuple(
            _band(layer, own)._replace(description=dataset.GetRasterBand(own).GetDescription()) for own in numbers
        )
        is_named = count == 1 or (bool(shown) and bands[0].description == layer.name().partition(" – ")[0])
        # That layer's name would be that of one of the bands.
        name = Path(path).stem if is_whole_file and band_shown_by(layer) else layer.name()
        return cls(name, path, wkt_of(layer.crs()), bands, count, is_named, options)

    @property
    def files(self) -> set[str]:
        """Every file that reading it needs."""
        return files_behind(self.path, options=self.open_options)


def band_shown_by(layer: QgsMapLayer) -> int | None:
    """The number of the band, if the layer is a raster of several and its style shows only one."""
    if not isinstance(layer, QgsRasterLayer) or layer.bandCount() < 2 or layer.renderer() is None:
        return None
    used = set(layer.renderer().usesBands()) - {layer.renderer().alphaBand()}
    return int(used.pop()) if len(used) == 1 else None


def bands_shown_by(layer: QgsRasterLayer) -> list[Band]:
    """The one band that its style shows, or else all."""
    shown = band_shown_by(layer)
    return [_band(layer, number) for number in ([shown] if shown else range(1, layer.bandCount() + 1))]


def _band(layer: QgsRasterLayer, number: int) -> Band:
    """In QGIS the user's ranges are of the values that are shown, after the band's scale and offset."""
    provider, ranges = layer.dataProvider(), []
    scale, offset = provider.bandScale(number) or 1.0, provider.bandOffset(number)
    slack = _ROUNDING if provider.dataType(number) == Qgis.DataType.Float32 else 1e-15
    for item in provider.userNoDataValues(number):
        low, high = _or(item.min(), -math.inf), _or(item.max(), math.inf)
        ends = [(end - offset) / scale for end in (low - slack * abs(low), high + slack * abs(high))]
        ranges.append((min(ends), max(ends)))
    is_unticked = provider.sourceHasNoDataValue(number) and not provider.useSourceNoDataValue(number)
    return Band(number, tuple(ranges), not is_unticked)


def _or(value: float, fallback: float) -> float:
    return fallback if math.isnan(value) else value
