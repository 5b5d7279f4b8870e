"""What QGIS 4 does differently, imitated from its source, so that it is checked where only QGIS 3 can be had."""

from types import SimpleNamespace

import processing
import pytest
from every import GRID, TEMPORARY, XY, Z
from layers import layer
from qgis.core import Qgis, QgsApplication, QgsLayerTreeNode, QgsLayoutItemLegend
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QMainWindow, QPushButton, QWidget
from workbenches import LEFT, editor, wait_for

from geostatmap.ui.toolbox import close_algorithm_dialogs


def test_a_series_loads_every_layer_though_a_node_with_no_children_is_falsy(project, monkeypatch):
    monkeypatch.setattr(QgsLayerTreeNode, "__bool__", lambda node: bool(node.children()), raising=False)
    settings = {"INPUT": layer(XY, a=Z, b=2 * Z, c=3 * Z), "FIELDS": list("abc"), "VALIDATION": 1, **GRID}
    processing.runAndLoadResults("geostatmap:mapseries", {**settings, "OUTPUT": TEMPORARY})
    nodes = project.layerTreeRoot().findLayers()
    assert not any(nodes)
    assert sorted(node.name()[0] for node in nodes) == list("abc")


class QgsProcessingAlgorithmWidgetBase(QWidget):
    """From 4.2, an algorithm's form is a widget in a dock."""

    def __init__(self, algorithm):
        super().__init__()
        self._algorithm, self._cancel = QgsApplication.processingRegistry().algorithmById(algorithm), QPushButton()
        self._cancel.setCheckable(True)

    def algorithm(self):
        return self._algorithm

    def cancelButton(self):
        return self._cancel


def test_a_docked_form_of_ours_is_closed_and_nothing_else():
    window, docks = QMainWindow(), []
    for algorithm in ("geostatmap:ordinarykriging", "gdal:contour"):
        docks.append(QDockWidget(window))
        docks[-1].setWidget(QgsProcessingAlgorithmWidgetBase(algorithm))
    window.show()
    close_algorithm_dialogs()
    assert [dock.widget().cancelButton().isChecked() for dock in docks] == [True, False]
    assert [item.isVisible() for item in (*docks, window)] == [False, True, True]
    window.close()


def test_the_default_raster_format_is_geotiff():
    provider = QgsApplication.processingRegistry().providerById("geostatmap")
    assert (provider.defaultRasterFileFormat(), provider.defaultRasterFileExtension()) == ("GTiff", "tif")


@pytest.mark.slow
@pytest.mark.skipif(hasattr(QgsLayoutItemLegend, "setSyncMode"), reason="this QGIS needs no imitation")
@pytest.mark.usefixtures("no_exception_in_a_slot")
def test_a_legend_is_set_to_the_manual_mode(loaded, project, monkeypatch):
    modes, switch = [], QgsLayoutItemLegend.setAutoUpdateModel
    monkeypatch.setattr(Qgis, "LegendSyncMode", SimpleNamespace(Manual="manual"), raising=False)

    def set_mode(legend, mode):
        modes.append(mode)
        switch(legend, False)

    monkeypatch.setattr(QgsLayoutItemLegend, "setSyncMode", set_mode, raising=False)
    editor(loaded, "CELL_SIZE").restore(100)
    QTest.mouseClick(loaded.run_button, LEFT)
    wait_for(loaded.ran)
    QTest.mouseClick(loaded.layout_button, LEFT)
    assert modes == ["manual", "manual"]
