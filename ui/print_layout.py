"""A page to hand to a client: the map beside its uncertainty, as a QGIS print layout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsSingleBandPseudoColorRenderer,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt

from ..algorithms import keys, results
from ..algorithms.compat import set_label_format, stop_following_project
from ..algorithms.run.pages import OUR_PAGE
from ..algorithms.run.presenting import covers, subject_of
from ..algorithms.text import tr
from ..engine.runtime import number
from .runner import Runner

# In millimetres, on a landscape A4 page.
_WIDTH, _MARGIN, _GAP = 297, 12, 8
_MAP_TOP, _MAP_HEIGHT, _LEGEND_WIDTH = 34, 138, 40
_BREATHING_ROOM = 1.05
_MOST_DOTS = 500
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


def layout_of(runner: Runner) -> QgsPrintLayout | None:
    """Add a layout of a finished run's maps to the project. There is none if their layers have been removed."""
    project, parameters = QgsProject.instance(), runner.parameters
    headings = {keys.OUTPUT: tr("Prediction"), keys.OUTPUT_SD: tr("Uncertainty (standard deviation)")}
    layers = {heading: project.mapLayer(runner.layers.get(name, "")) for name, heading in headings.items()}
    maps = {heading: layer for heading, layer in layers.items() if layer is not None}
    if not maps:
        return None
    samples = [layer for layer in project.mapLayers().values() if layer is parameters[keys.INPUT]]
    overlays = [layer for layer in samples if layer.featureCount() <= _MOST_DOTS and not covers(layer)]
    method = runner.algorithm.displayName()
    if best := runner.results.get(results.BEST):
        method = runner.algorithm.parameterDefinition(keys.METHODS).options()[keys.METHODS.options.index(best)]
    line = _method_line(method, runner.results, parameters.get(keys.LEVEL, 0.95))
    return _added(project, subject_of(next(iter(maps.values())).name()), maps, overlays, line)


def _method_line(method: str, found: Mapping[str, Any], level: float) -> str:
    line = tr("{method}, from {count} samples.").format(method=method, count=number(found.get(results.N_USED)))
    if found.get(results.RMSE) is not None:
        error = tr("In cross-validation, predictions typically miss by {rmse} (RMSE).")
        line += " " + error.format(rmse=number(found[results.RMSE], 3))
    if found.get(results.COVERAGE) is not None:
        covered = tr("The {level} intervals hold {coverage} of the held-out values.")
        line += " " + covered.format(level=f"{100 * level:g}%", coverage=f"{found[results.COVERAGE]:.0%}")
    return line


def _added(
    project: QgsProject, title: str, maps: Mapping[str, QgsMapLayer], overlays: Sequence[QgsMapLayer], line: str
) -> QgsPrintLayout:
    """A layout with the `maps` side by side under their headings, and the `overlays` on each."""
    layout, manager = QgsPrintLayout(project), project.layoutManager()
    layout.initializeDefaults()
    layout.setCustomProperty(OUR_PAGE, True)
    names = (f"{title} ({copy})" if copy > 1 else title for copy in count(1))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    whole = _WIDTH - 2 * _MARGIN
    _label(layout, title, 20, _MARGIN, _MARGIN, whole)
    width, frames = (whole + _GAP) / len(maps) - _GAP, []
    for position, (heading, layer) in enumerate(maps.items()):
        left = _MARGIN + position * (width + _GAP)
        _label(layout, heading, 12, left, _MAP_TOP - 7, width, 7)
        frames.append(_map(layout, [*overlays, layer], left, width - _LEGEND_WIDTH))
        _legend(layout, frames[-1], layer, left + width - _LEGEND_WIDTH)
    _scale_and_north(layout, frames[0], _MARGIN + width - _LEGEND_WIDTH)
    _label(layout, line, 9, _MARGIN, _MAP_TOP + _MAP_HEIGHT + 17, whole)
    layout.setReferenceMap(frames[0])
    manager.addLayout(layout)
    return layout


def _place(layout: QgsPrintLayout, item: QgsLayoutItem, left: float, top: float, *size: float) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(left, top))
    if size:
        item.attemptResize(QgsLayoutSize(*size))


def _text_format(points: float) -> QgsTextFormat:
    text_format = QgsTextFormat()
    text_format.setSize(points)
    return text_format


def _literally(text: str) -> str:
    """Labels and legends evaluate whatever stands between [% and %], so that bracket becomes an expression itself."""
    return text.replace("[%", "[%'['%]%")


def _label(
    layout: QgsPrintLayout, text: str, points: float, left: float, top: float, width: float, height: float = 11
) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(_literally(text))
    set_label_format(label, _text_format(points))
    _place(layout, label, left, top, width, height)


def _map(layout: QgsPrintLayout, layers: list[QgsMapLayer], left: float, width: float) -> QgsLayoutItemMap:
    frame, extent = QgsLayoutItemMap(layout), layers[-1].extent()
    _place(layout, frame, left, _MAP_TOP, width, _MAP_HEIGHT)
    frame.setCrs(layers[-1].crs())
    frame.setLayers(layers)
    frame.setKeepLayerSet(True)
    frame.setFrameEnabled(True)
    # Not `zoomToExtent`, which in QGIS 3.22 takes its proportions from the extent that a new frame does not have.
    scale = _BREATHING_ROOM * max(extent.width() / width, extent.height() / _MAP_HEIGHT)
    frame.setExtent(QgsRectangle.fromCenterAndSize(extent.center(), scale * width, scale * _MAP_HEIGHT))
    return frame


def _legend(layout: QgsPrintLayout, frame: QgsLayoutItemMap, layer: QgsMapLayer, left: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(frame)
    stop_following_project(legend)
    legend.setBackgroundEnabled(False)
    legend.model().rootGroup().removeAllChildren()
    node = legend.model().rootGroup().addLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    labels = [str(entry.data(Qt.ItemDataRole.DisplayRole)) for entry in legend.model().layerLegendNodes(node)]
    for position, text in enumerate(labels):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, position, _literally(text))
    # The first entry only numbers the band, unless there are several to tell apart.
    if layer.bandCount() == 1 and isinstance(layer.renderer(), QgsSingleBandPseudoColorRenderer):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(labels))))
    legend.model().refreshLayerLegend(node)
    set_label_format(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), _text_format(8))
    _place(layout, legend, left, _MAP_TOP, _LEGEND_WIDTH, _MAP_HEIGHT / 2)


def _scale_and_north(layout: QgsPrintLayout, frame: QgsLayoutItemMap, beside: float) -> None:
    bar, arrow = QgsLayoutItemScaleBar(layout), QgsLayoutItemPicture(layout)
    bar.setLinkedMap(frame)
    bar.setTextFormat(_text_format(8))
    # With no CRS, QGIS would take the units for degrees, and then fail to measure them.
    bar.applyDefaultSize(bar.guessUnits() if frame.crs().isValid() else QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setMinimumBarWidth(25)
    bar.setMaximumBarWidth(65)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setHeight(2)
    bar.refresh()
    _place(layout, bar, _MARGIN, _MAP_TOP + _MAP_HEIGHT + 2)
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setLinkedMap(frame)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    _place(layout, arrow, beside + 3, _MAP_TOP + _MAP_HEIGHT - 14, 10, 14)
