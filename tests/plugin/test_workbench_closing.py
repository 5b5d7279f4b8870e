import threading
import time

import pytest
from checkout import import_plugin, start_qgis
from qgis.core import QgsApplication, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow, QMessageBox
from workbenches import LEFT, STRICT, editor, wait_for

from geostatmap.ui.methods import METHODS

pytestmark = STRICT


class Interface:
    """The few calls that the plugin makes on QGIS's main window."""

    def __init__(self):
        self.window, self.items = QMainWindow(), []

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return None

    def addPluginToRasterMenu(self, _, action):
        self.items.append(action)

    def removePluginRasterMenu(self, _, action):
        self.items.remove(action)

    def addToolBarIcon(self, action):
        self.items.append(action)

    def removeToolBarIcon(self, action):
        self.items.remove(action)


@pytest.fixture
def plugin():
    """A desktop instance in place of the headless one."""
    start_qgis()[1].unload()
    interface = Interface()
    instance = import_plugin().classFactory(interface)
    instance.initGui()
    yield instance, interface
    instance.unload()
    start_qgis()[1].initProcessing()


def start_run(instance, folder, cell_size=0.5):
    """The workbench, once its run has begun to write. The default cell size keeps it busy for minutes."""
    instance.menu.actions["samples"].trigger()
    instance.menu.actions["ordinarykriging"].trigger()
    dialog = instance.menu.workbench
    editor(dialog, "CELL_SIZE").restore(cell_size)
    editor(dialog, "OUTPUT").restore(str(folder / "map.tif"))
    dialog.run_button.setEnabled(True)
    QTest.mouseClick(dialog.run_button, LEFT)
    deadline = time.monotonic() + 60
    while not list(folder.iterdir()) and time.monotonic() < deadline:
        QApplication.processEvents()
    return dialog


def questions(dialog):
    return [box for box in dialog.findChildren(QMessageBox) if box.isVisible()]


def answer(dialog, text):
    (box,) = questions(dialog)
    (button,) = (button for button in box.buttons() if button.text() == text)
    button.click()


WAYS_TO_CLOSE = {
    "button": lambda dialog: dialog.close_button.click(),
    "escape": lambda dialog: QTest.keyClick(dialog, Qt.Key.Key_Escape),
    "window": lambda dialog: dialog.close(),
}


@pytest.mark.parametrize("way", WAYS_TO_CLOSE)
def test_closing_in_mid_run_asks_first(plugin, tmp_path, way):
    dialog, tasks = start_run(plugin[0], tmp_path), QgsApplication.taskManager()
    for key in (Qt.Key.Key_Escape, Qt.Key.Key_Return):
        WAYS_TO_CLOSE[way](dialog)
        (box,) = questions(dialog)
        QTest.keyClick(box, key)
        if box.isVisible():
            wait_for(box.finished)
        assert dialog.isVisible()
        assert [task.isCanceled() for task in tasks.activeTasks()] == [False]
    WAYS_TO_CLOSE[way](dialog)
    answer(dialog, "Stop and close")
    assert plugin[0].menu.workbench is None
    assert tasks.countActiveTasks() == 0
    assert not list(tmp_path.iterdir())


def test_the_question_is_withdrawn_when_the_run_ends(plugin, tmp_path):
    dialog = start_run(plugin[0], tmp_path)
    dialog.close()
    assert questions(dialog)
    QgsApplication.taskManager().cancelAll()
    wait_for(dialog.ran)
    assert dialog.isVisible()
    assert not questions(dialog)
    assert dialog.close()


@pytest.mark.slow
@pytest.mark.parametrize(
    "event", ["cancel", "remove layer", "close dialog", "close project", "unload", "unload while asking"]
)
def test_interruptions_in_mid_run_leave_nothing_behind(plugin, project, tmp_path, event):
    instance, interface = plugin
    assert len(interface.items) == len(METHODS) + 2
    survives = event == "remove layer"
    dialog = start_run(instance, tmp_path, 5 if survives else 0.5)
    actions = {
        "cancel": dialog.run_button.click,
        "remove layer": lambda: project.removeMapLayer(editor(dialog, "INPUT").layer()),
        "close dialog": lambda: (dialog.close(), answer(dialog, "Stop and close")),
        "close project": project.clear,
        "unload": instance.unload,
        "unload while asking": lambda: (dialog.close(), instance.unload()),
    }
    actions[event]()
    assert not questions(dialog)
    if dialog.isVisible():
        wait_for(dialog.ran)
        dialog.close()
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"] * survives
    assert (
        sum(isinstance(layer, QgsRasterLayer) and "zinc" in layer.name() for layer in project.mapLayers().values())
        == 2 * survives
    )
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("geostatmap")]
    assert QgsApplication.taskManager().countActiveTasks() == 0
    assert (not interface.items) == event.startswith("unload")
