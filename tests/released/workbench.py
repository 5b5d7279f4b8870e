"""Driving the workbench on a recorded project. Only this module knows the dialog's parts, so it follows a redesign."""

from contextlib import contextmanager

from qgis import core
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QTimer
from qgis.PyQt.QtTest import QTest

from geostatmap.ui.workbench import Workbench

from .runs import observed


@contextmanager
def opened():
    dialog = Workbench()
    try:
        dialog.show()
        yield dialog
    finally:
        dialog.reject()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def fill_in(dialog, method, states):
    dialog.settings.choose(method)
    for name, state in states.items():
        dialog.settings.editors()[name].restore(state)


def choose_layer(dialog, name):
    (layer,) = core.QgsProject.instance().mapLayersByName(name)
    dialog.settings.editors()["INPUT"].restore({"layer": layer.id()})


def call_on_layer(dialog, name, method):
    """With the settings that the workbench has kept for that layer."""
    dialog.settings.choose(method)
    choose_layer(dialog, name)
    return current_call(dialog)


def edit_variogram(dialog, numbers):
    """Types over the numbers of the fitted variogram."""
    _wait_for(dialog.previewed)
    for name, text in numbers.items():
        dialog.variogram.numbers[name].selectAll()
        QTest.keyClicks(dialog.variogram.numbers[name], text)


def current_call(dialog):
    """The algorithm and the parameters that Run would use, with layers by name."""
    parameters = {name: _named(value) for name, value in dialog.settings.parameters().items()}
    return {"algorithm": dialog.settings.algorithm.id(), "parameters": parameters}


def settings_of(dialog, method):
    """Without the variogram, which the workbench drops when the new method has another trend."""
    dialog.settings.choose(method)
    return {name: value for name, value in current_call(dialog)["parameters"].items() if name != "VARIOGRAM"}


def run(dialog):
    _wait_for(dialog.previewed)
    dialog.run_button.click()
    (results,) = _wait_for(dialog.ran)
    assert results, dialog.findings.toPlainText()
    project = core.QgsProject.instance()
    return observed({name: project.mapLayer(str(value)) or value for name, value in results.items()})


def _named(value):
    if isinstance(value, list):
        return [_named(item) for item in value]
    if isinstance(value, core.QgsMapLayer):
        return f"layer {value.name()}"
    if isinstance(value, core.QgsProcessingOutputLayerDefinition):
        return value.sink.staticValue()
    return value


def _wait_for(signal):
    loop, heard = QEventLoop(), []

    def hear(*arguments):
        heard.append(arguments)
        loop.quit()

    signal.connect(hear)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    signal.disconnect(hear)
    assert heard, "timed out"
    return heard[0]
