"""Run inside the QGIS desktop by screenshots.sh: follows the tutorial and photographs each dialog."""

import os
import time
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication

FOLDER = Path(os.environ["SCREENSHOTS"])


def wait(signal: object = None, seconds: float = 0.7) -> None:
    loop = QEventLoop()
    if signal is not None:
        signal.connect(loop.quit)
    QTimer.singleShot(int(1000 * (120 if signal is not None else seconds)), loop.quit)
    loop.exec()


def photograph(widget: object, name: str) -> None:
    wait()
    widget.grab().save(str(FOLDER / f"{name}.png"))
    least = widget.minimumSizeHint()
    print(f"{name}: at least {least.width()} by {least.height()}", flush=True)


def tour() -> None:
    window = utils.iface.mainWindow()
    window.resize(1366, 768)
    utils.loadPlugin("geostatmap")
    utils.startPlugin("geostatmap")
    menu = utils.plugins["geostatmap"].menu
    menu.button.trigger()
    bench = menu.workbench
    photograph(bench, "empty")
    bench.sample_button.click()
    wait(bench.previewed)
    photograph(bench, "workbench")
    start = time.perf_counter()
    bench.variogram.numbers["nugget"].setText("0.0")
    bench.variogram.numbers["nugget"].insert("5")
    wait(bench.preview.canvas.drawn)
    print(f"preview after an edit: {time.perf_counter() - start:.2f} s", flush=True)
    bench.variogram.refit.click()
    bench.run_button.click()
    wait(bench.ran)
    print("layers:", [layer.name() for layer in QgsProject.instance().mapLayers().values()], flush=True)
    utils.iface.messageBar().clearWidgets()
    wait()
    utils.iface.mapCanvas().zoomToFullExtent()
    wait(seconds=2)
    photograph(window, "result")
    if os.environ.get("EVERY_DIALOG"):
        bench.settings.tabs.setCurrentIndex(1)
        for name in (name for name in menu.actions if name not in ("samples", "ordinarykriging")):
            menu.actions[name].trigger()
            wait(bench.previewed)
            photograph(bench, name)
        menu.actions["regressionkriging"].trigger()
        bench.settings.tabs.setCurrentIndex(2)
        bench.reject()
        form = processing.createAlgorithmDialog("geostatmap:externaldriftkriging")
        form.resize(900, 680)
        form.show()
        photograph(form, "processing_form")
        form.close()
        QgsApplication.setUITheme("Night Mapping")
        menu.button.trigger()
        menu.workbench.settings.tabs.setCurrentIndex(2)
        menu.workbench.variogram.side.setCurrentIndex(1)
        wait(menu.workbench.previewed)
        photograph(menu.workbench, "dark")
    utils.unloadPlugin("geostatmap")
    wait()
    print("tour complete", flush=True)


def main() -> None:
    try:
        tour()
    except Exception:
        print(traceback.format_exc(), flush=True)
    QgsProject.instance().clear()
    wait()
    QApplication.exit(0)


QTimer.singleShot(1000, main)
