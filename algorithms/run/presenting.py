"""The names, styles and order of results in the project."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from qgis import utils
from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsWkbTypes,
)

from .pages import mark_pages_outdated
from .styles import Style

# A layer's custom properties: the name that we gave it, its output's position in the algorithm's form, and its band.
_NAME, _POSITION, _BAND = "geostatmap/name", "geostatmap/position", "geostatmap/band"


def named(subject: str, title: str) -> str:
    """Return the name of a result: what is mapped, if anything, and then what is shown of it."""
    return " – ".join(filter(None, [subject, title]))


def subject_of(name: str) -> str:
    """Return what is mapped in a layer that `named` named; or the whole of any other name."""
    return name.partition(" – ")[0]


@dataclass(frozen=True)
class Look:
    """How one output is shown. `samples` are the ids of the input layers that it must not hide.

    A raster of several variables has a name and a style for each of its `bands`, and each is shown as a layer.
    """

    name: str
    style: Style | None
    position: int
    samples: Collection[str]
    bands: Sequence[tuple[str, Style]] = ()

    def _of_band(self, layer: QgsMapLayer) -> tuple[str, Style | None]:
        band = int(layer.customProperty(_BAND, 0))
        return self.bands[band] if band < len(self.bands) else (self.name, self.style)

    def apply(self, layer: QgsMapLayer) -> None:
        """Styles the layer and marks it as one of our results."""
        name, style = self._of_band(layer)
        # A table, such as a CSV file, has dropped the geometry that the style is for.
        if style is not None and layer.isSpatial():
            style(layer)
        layer.setCustomProperty(_NAME, name)
        layer.setCustomProperty(_POSITION, self.position)
        _name_the_band(layer, subject_of(name))
        layer.triggerRepaint()

    def refresh(self, layer: QgsMapLayer) -> None:
        """For a layer whose file was replaced. What the user named, or loaded and styled, stays theirs."""
        given_name = layer.customProperty(_NAME)
        mark_pages_outdated(layer)
        if int(layer.customProperty(_BAND, 0)) >= max(1, len(self.bands)):
            layer.project().removeMapLayer(layer.id())  # Its variable is no longer in the file.
        elif given_name and layer.isValid():
            if layer.name() == given_name:
                layer.setName(self._of_band(layer)[0])
            self.apply(layer)


def _name_the_band(layer: QgsMapLayer, name: str) -> None:
    """The legend of a single map would begin "Band 1: zinc (Gray)"."""
    node = layer.project() and layer.project().layerTreeRoot().findLayer(layer.id())
    if node is None or not isinstance(layer, QgsRasterLayer) or layer.bandCount() != 1:
        return
    if isinstance(layer.renderer(), QgsSingleBandPseudoColorRenderer):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, name)
        layer.legendChanged.emit()


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._look.apply(layer)
        # For a file that is loaded already, QGIS hands over any of its layers, and names it after the first band.
        if self._look.bands and layer.name() == self._look.bands[0][0]:
            layer.setName(layer.customProperty(_NAME))
        bookings = context.layersToLoadOnCompletion()
        project = next(iter(bookings.values())).project or context.project()
        if project is not None:
            _add_other_bands(project, layer, self._look)
            results = [
                item for item in project.mapLayers().values() if item.id() in bookings or item.source() in bookings
            ]
            _arrange(project.layerTreeRoot(), results, self._look.samples)
            maps = sorted(filter(covers, results), key=_rank)
            if maps and utils.iface is not None:
                utils.iface.setActiveLayer(maps[0])


def _add_other_bands(project: QgsProject, first: QgsMapLayer, look: Look) -> None:
    """They are unticked, since each would hide the next."""
    node = project.layerTreeRoot().findLayer(first.id())
    same_file = (item for item in project.mapLayers().values() if item.source() == first.source())
    shown = {int(item.customProperty(_BAND, 0)) for item in same_file}
    for band in reversed(range(0 if node is None else len(look.bands))):
        if band not in shown:
            layer = QgsRasterLayer(first.source(), look.bands[band][0])
            layer.setCustomProperty(_BAND, band)
            look.apply(layer)
            added = node.parent().insertLayer(
                node.parent().children().index(node) + 1, project.addMapLayer(layer, False)
            )
            added.setItemVisibilityChecked(False)
            added.setExpanded(False)


# QGIS keeps no Python reference to a post-processor, and silently skips one that has been collected.
_recent: deque[_PostProcessor] = deque(maxlen=1000)


def present(context: QgsProcessingContext, destination: str, default_name: str, look: Look) -> None:
    """Names, styles and places a layer if it is going to be loaded. A name that the user or a model gave is kept."""
    if not context.willLoadLayerOnCompletion(destination):
        return
    details = context.layerToLoadOnCompletionDetails(destination)
    if details.name in ("", default_name):
        details.name, details.forceName = look.name, True
    _recent.append(_PostProcessor(look))
    details.setPostProcessor(_recent[-1])


def covers(layer: QgsMapLayer) -> bool:
    """Return whether it hides what lies under it."""
    if hasattr(layer, "geometryType"):
        return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry)
    return isinstance(layer, QgsRasterLayer)


def _rank(layer: QgsMapLayer) -> tuple[bool, int, bool, int]:
    """Points and lines first; then the prediction, and the other outputs as the form lists them.

    Among a model's steps, zones come before the map that they were made from.
    """
    position, band = (int(layer.customProperty(name, 0)) for name in (_POSITION, _BAND))
    return covers(layer), position, isinstance(layer, QgsRasterLayer), band


def _arrange(root: QgsLayerTree, results: Sequence[QgsMapLayer], samples: Collection[str]) -> None:
    """Done here and not by `layerSortKey`, which older QGIS lacks, models override, and the samples do not have."""
    shown = [layer.id() for layer in sorted(results, key=_rank) if root.findLayer(layer.id()) is not None]
    for identifier in reversed(shown):
        node = root.findLayer(identifier)
        earlier = [item for item in node.parent().children() if _is_result(item, shown)]
        _move_before(node, earlier[0] if earlier else node)
    covering = [layer.id() for layer in results if covers(layer) and layer.id() in shown]
    for identifier in samples:
        points = root.findLayer(identifier)
        if points is not None and points.isVisible() and not covers(points.layer()):
            _uncover(root, identifier, covering)


def _is_result(node: QgsLayerTreeNode, own: Collection[str]) -> bool:
    """Of this run, or a map of an earlier one, which must not hide the new map."""
    layer = node.layer() if QgsLayerTree.isLayer(node) else None
    return layer is not None and (layer.id() in own or (covers(layer) and bool(layer.customProperty(_NAME))))


def _uncover(root: QgsLayerTree, samples: str, covering: Collection[str]) -> None:
    """The samples rise above the results if they can stay in their group. Otherwise the results go under them."""
    order = [node.layerId() for node in root.findLayers()]
    above = [identifier for identifier in order[: order.index(samples)] if identifier in covering]
    if not above:
        return
    points, rival = root.findLayer(samples), root.findLayer(above[0])
    while rival is not None and rival.parent() != points.parent():
        rival = rival.parent()
    if rival is not None:
        _move_before(points, rival)
        return
    between = (
        root.findLayer(item) for item in order[order.index(above[0]) : order.index(samples)] if item not in above
    )
    if not any(node.isVisible() and covers(node.layer()) for node in between):
        for identifier in reversed(above):
            _move(root.findLayer(identifier), points.parent(), points.parent().children().index(points) + 1)


def _move_before(node: QgsLayerTreeNode, sibling: QgsLayerTreeNode) -> None:
    if node != sibling:
        _move(node, sibling.parent(), sibling.parent().children().index(sibling))


def _move(node: QgsLayerTreeNode, group: QgsLayerTreeGroup, index: int) -> None:
    # The copy goes in first, because a project drops a layer whose last node is removed.
    group.insertChildNode(index, node.clone())
    node.parent().removeChildNode(node)
