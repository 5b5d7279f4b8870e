"""Colour-blind-safe styles for outputs that are loaded into the project."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from itertools import cycle

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.reports.maps import Picture
from ...engine.reports.plots import SERIES, colour_range
from ..compat import date_bands

Style = Callable[[QgsMapLayer], None]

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
    look, periods, (low, high) = picture.look, picture.periods, picture.colour_range(band)
    # The legend prints these limits with all their digits.
    low, high = (round(limit, 2 - math.floor(math.log10(high - low))) for limit in (low, high))

    def apply(layer: QgsRasterLayer) -> None:
        colours = [QColor(name) for name in _RAMPS[look]]
        stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
        ramp = QgsColorRampShader(low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1]))
        values = np.linspace(low, high, len(colours)).tolist()
        ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(v, c, f"{v:.4g}") for v, c in zip(values, colours)])
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band + 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)
        date_bands(layer, periods)

    return apply


def _paletted(classes: Mapping[int, str]) -> Style:
    def apply(layer: QgsRasterLayer) -> None:
        entries = zip(classes.items(), cycle(SERIES))
        palette = [QgsPalettedRasterRenderer.Class(code, QColor(colour), name) for (code, name), colour in entries]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, palette))

    return apply


def graduated_style(field: str, values: np.ndarray, look: str = "value") -> Style | None:
    """Return a function that colours features by `field` in equal steps, or None if no value is finite."""
    finite = values[np.isfinite(values)]
    if len(finite) == 0:
        return None
    colours = _RAMPS[look]
    edges = np.linspace(*colour_range(finite, look == "diverging"), len(colours) + 1).tolist()
    edges[0], edges[-1] = min(edges[0], float(finite.min())), max(edges[-1], float(finite.max()))

    def apply(layer: QgsVectorLayer) -> None:
        ranges = []
        for low, high, colour in zip(edges, edges[1:], colours):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(colour))
            ranges.append(QgsRendererRange(low, high, symbol, f"{low:.3g} – {high:.3g}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return apply
