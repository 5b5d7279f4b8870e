"""The Meuse sample layers."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFillSymbol, QgsMapLayer, QgsMarkerSymbol, QgsProject, QgsRasterLayer, QgsVectorLayer

_FOLDER = Path(__file__).parents[1] / "samples" / "meuse"


def load_sample_data() -> dict[str, QgsMapLayer]:
    """The layers by name. Those that the project already has are not added again."""
    project, layers = QgsProject.instance(), {}
    present = {layer.source(): layer for layer in project.mapLayers().values()}
    for path in (_FOLDER / name for name in ("soil.tif", "ffreq.tif", "dist.tif", "area.geojson", "meuse.geojson")):
        layers[path.stem] = present[str(path)] if str(path) in present else _added(project, path)
    return layers


def _added(project: QgsProject, path: Path) -> QgsMapLayer:
    if path.suffix == ".tif":
        layer = project.addMapLayer(QgsRasterLayer(str(path), path.stem))
        project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(False)
        project.layerTreeRoot().findLayer(layer.id()).setExpanded(False)
        return layer
    layer = QgsVectorLayer(str(path), path.stem)
    outline, dots = {"style": "no", "outline_color": "#55616e"}, {"color": "white", "size": "1.6"}
    layer.renderer().setSymbol(
        QgsFillSymbol.createSimple(outline) if path.stem == "area" else QgsMarkerSymbol.createSimple(dots)
    )
    return project.addMapLayer(layer)
