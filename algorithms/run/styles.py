"""Colour-blind-safe styles for outputs that are loaded into the project."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import cycle

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.reports.colours import ColourScale
from ...engine.reports.maps import Picture
from ...engine.reports.plots import SERIES
from ...engine.runtime import number
from ..compat import date_bands
from ..text import in_language, tr

Style = Callable[[QgsMapLayer], None]

# More points than this would hide each other, and a map under them, at the usual size.
_CROWD = 1000
# Viridis, reversed magma, cividis and ColorBrewer's reversed RdBu, as in the report.
_RAMPS = {
    "value": ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"),
    "uncertainty": ("#fcfdbf", "#fec287", "#fb8761", "#e55064", "#b5367a", "#812581", "#4f127b", "#1c1044"),
    "probability": ("#00224e", "#35456c", "#666970", "#948e77", "#c8b866", "#fee838"),
    "diverging": ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b"),
}


def raster_style(picture: Picture, band: int = 0) -> Style:
    """Return a function that colours a band of a raster layer as the report colours its picture, and dates them all."""
    if picture.classes:
        return _paletted(picture.classes)
    look, periods, scale = picture.look, picture.periods, picture.scale(band)
    low, high = scale.stops[0], scale.stops[-1]

    def apply(layer: QgsRasterLayer) -> None:
        ramp, legend = QgsColorRampShader(low, high, _ramp(look)), QgsColorRampLegendNodeSettings()
        stops = zip(scale.stops, colours_of(look, len(scale.stops)), _labels(scale))
        ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*stop) for stop in stops])
        # A continuous legend names only its ends, and would hide that the steps are uneven.
        legend.setUseContinuousLegend(False)
        ramp.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band + 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)
        date_bands(layer, periods)

    return apply


def _ramp(look: str) -> QgsGradientColorRamp:
    colours = [QColor(name) for name in _RAMPS[look]]
    stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])


def colours_of(look: str, count: int) -> list[QColor]:
    """Return this many colours, evenly spaced along the ramp of a look."""
    return [_ramp(look).color(share) for share in np.linspace(0, 1, count).tolist()]


def _labels(scale: ColourScale) -> list[str]:
    """An end that the map goes beyond says so, and the upper one how far."""
    labels, (below, above) = [number(stop, 9) for stop in scale.stops], scale.clipped
    if below:
        labels[0] = f"≤ {labels[0]}"
    if above:
        labels[-1] = tr("≥ {last} (up to {most})").format(last=labels[-1], most=number(scale.most, 3))
    return labels


def _paletted(classes: Mapping[int, str]) -> Style:
    def apply(layer: QgsRasterLayer) -> None:
        entries = zip(classes.items(), cycle(SERIES))
        palette = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), in_language(name)) for (code, name), colour in entries
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, palette))

    return apply


def graduated_style(field: str, values: np.ndarray, look: str = "value") -> Style | None:
    """Return a function that colours features by `field`, or None if no value is finite."""
    finite = values[np.isfinite(values)]
    if len(finite) == 0:
        return None
    edges = list(ColourScale.of(finite, look == "diverging").stops)
    if look == "diverging":  # An odd number of classes, so that the middle one is neutral.
        edges = np.linspace(edges[0], edges[-1], 8).tolist()
    colours = colours_of(look, len(edges) - 1)
    edges[0], edges[-1] = min(edges[0], float(finite.min())), max(edges[-1], float(finite.max()))

    def apply(layer: QgsVectorLayer) -> None:
        ranges = []
        for low, high, colour in zip(edges, edges[1:], colours):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(colour)
            if len(finite) > _CROWD and isinstance(symbol, QgsMarkerSymbol):
                symbol = QgsMarkerSymbol.createSimple({"color": colour.name(), "outline_style": "no", "size": "0.9"})
            ranges.append(QgsRendererRange(low, high, symbol, f"{number(low)} – {number(high)}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return apply


def zone_style(field: str, legend: Mapping[int, str]) -> Style:
    """Return a function that colours polygons from low to high by the numbers in `field`, which the `legend` names."""

    def apply(layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(
                zone, QgsFillSymbol.createSimple({"color": colour.name(), "outline_color": "white"}), name
            )
            for (zone, name), colour in zip(legend.items(), colours_of("value", len(legend)))
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))

    return apply
