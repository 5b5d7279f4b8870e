"""Replacing files that the project's layers have open.

Windows does not replace an open file, and elsewhere the layer would go on showing the old one.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsRasterLayer, QgsWkbTypes

_BLANK_RASTER = (
    '<VRTDataset rasterXSize="1" rasterYSize="1"><GeoTransform>0, 1, 0, 0, 0, -1</GeoTransform>'
    '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
)


@contextmanager
def released(layers: Sequence[QgsMapLayer]) -> Iterator[None]:
    """The layers close their files, and open them anew afterwards. For the main thread."""
    states = [(layer, layer.source(), layer.providerType(), _style_of(layer)) for layer in layers]
    try:
        for layer in layers:
            # A stand-in that is valid keeps errors out of the log, and the layer's place in the legend.
            if isinstance(layer, QgsRasterLayer):
                _set_source(layer, _BLANK_RASTER, "gdal")
            elif hasattr(layer, "wkbType"):
                layer.dataProvider().reloadData()  # Or QGIS's pool of connections keeps the file open for a while.
                _set_source(layer, QgsWkbTypes.displayString(layer.wkbType()), "memory")
        yield
    finally:
        for layer, source, provider, style in states:
            _set_source(layer, source, provider)
            if layer.isValid():
                style.writeToLayer(layer)
            layer.triggerRepaint()


def _style_of(layer: QgsMapLayer) -> QgsMapLayerStyle:
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return style


def _set_source(layer: QgsMapLayer, source: str, provider: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), provider, options)
