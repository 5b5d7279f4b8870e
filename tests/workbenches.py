"""Driving the workbench with the mouse, and waiting for it."""

import pytest
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT = Qt.MouseButton.LeftButton
STRICT = [
    pytest.mark.filterwarnings(r"error::DeprecationWarning:geostatmap\.ui"),
    pytest.mark.usefixtures("no_exception_in_a_slot"),
]


def wait_for(signal):
    loop, heard = QEventLoop(), []

    def hear(*arguments):
        heard.append(arguments)
        loop.quit()

    signal.connect(hear)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    assert heard, "timed out"
    signal.disconnect(hear)
    QApplication.processEvents()
    return heard[0]


def editor(bench, name):
    return bench.settings.editors()[name]


def pixel(canvas, axes, x, y):
    canvas.surface.draw()
    across, up = axes.transData.transform((x, y))
    return QPoint(round(across), round(canvas.surface.height() - up))


def script_results(bench):
    QTest.mouseClick(bench.copy_button, LEFT)
    scope = {}
    exec(QApplication.clipboard().text(), scope)
    return scope["results"]
