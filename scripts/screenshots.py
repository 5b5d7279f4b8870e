"""Run inside the QGIS desktop by screenshots.sh: follows the tutorial and photographs each dialog."""

import os
import time
from pathlib import Path

import processing
from in_desktop import FOLDER, install, pause, start, waiting_for
from qgis import utils
from qgis.core import QgsApplication, QgsLayoutExporter, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QSize


def photograph(widget: object, name: str) -> None:
    """Let the widget settle, save its picture as `name`, and print its least size."""
    pause(0.7)
    widget.grab().save(str(FOLDER / f"{name}.png"))
    least = widget.minimumSizeHint()
    print(f"{name}: at least {least.width()} by {least.height()}", flush=True)


def tour() -> None:
    """Install the plugin, load the samples, run, and edit a variogram, with pictures along the way."""
    menu = install()
    menu.button.trigger()
    bench = menu.workbench
    photograph(bench, "empty")
    with waiting_for(bench.previewed):
        bench.sample_button.click()
    photograph(bench, "workbench")
    with waiting_for(bench.ran):
        bench.run_button.click()
    print("layers:", [layer.name() for layer in QgsProject.instance().mapLayers().values()], flush=True)
    utils.iface.messageBar().clearWidgets()
    pause(0.7)
    utils.iface.mapCanvas().zoomToFullExtent()
    pause(2)
    photograph(utils.iface.mainWindow(), "result")
    print_layout(bench)
    with waiting_for(bench.previewed):
        menu.actions["ordinarykriging"].trigger()
    photograph(bench, "variogram")
    began = time.perf_counter()
    with waiting_for(bench.preview.canvas.drawn):
        bench.variogram.numbers["nugget"].setText("0.0")
        bench.variogram.numbers["nugget"].insert("5")
    print(f"preview after an edit: {time.perf_counter() - began:.2f} s", flush=True)
    bench.variogram.refit.click()
    if os.environ.get("EVERY_DIALOG"):
        other_dialogs(menu)
        journeys(menu)
        dark_theme(menu)
    utils.unloadPlugin("geostatmap")
    print("tour complete", flush=True)


def print_layout(bench: object) -> None:
    """Press the button, and photograph the designer and the page."""
    bench.layout_button.click()
    (designer,) = utils.iface.openLayoutDesigners()
    designer.window().resize(1280, 700)
    photograph(designer.window(), "designer")
    QgsLayoutExporter(designer.layout()).renderPageToImage(0, QSize(), 100).save(str(FOLDER / "layout.png"))
    designer.close()


def journeys(menu: object) -> None:
    """Open the raw yield file in the workbench, and then run the model of each journey from its dialog."""
    samples = Path(QgsApplication.qgisSettingsDirPath()) / "python/plugins/geostatmap/samples"
    utils.iface.newProject(False)
    menu.button.trigger()
    bench = menu.workbench
    with waiting_for(bench.open_file(str(samples / "simulated/harvest.csv")).imported):
        bench.settings.choose("automaticmap")
    with waiting_for(bench.previewed):
        bench.settings.tabs.setCurrentIndex(0)
    photograph(bench, "raw_yield")
    bench.close_at_once()
    for name, file, polygons, key in (
        ("yield_to_zones", "simulated/harvest.csv", "simulated/field.geojson", "boundary"),
        ("gauges_to_catchments", "colorado/gauges.csv", "colorado/counties.geojson", "catchments"),
    ):
        utils.iface.newProject(False)
        layer, model = utils.iface.addVectorLayer(str(samples / polygons), key, "ogr"), QgsProcessingModelAlgorithm()
        model.fromFile(str(samples / f"{name}.model3"))
        dialog = processing.createAlgorithmDialog(model)
        dialog.show()
        dialog.setParameters({"file": str(samples / file), key: layer})
        photograph(dialog, f"{name}_form")
        with waiting_for(dialog.algorithmFinished):
            dialog.runButton().click()
        photograph(dialog, f"{name}_log")
        dialog.close()
        pause(2)
        photograph(utils.iface.mainWindow(), name)


def other_dialogs(menu: object) -> None:
    """Photograph the other methods, the question on closing and a Processing form."""
    bench = menu.workbench
    bench.settings.tabs.setCurrentIndex(1)
    for name in (name for name in menu.actions if name not in ("samples", "ordinarykriging")):
        with waiting_for(bench.previewed):
            menu.actions[name].trigger()
        photograph(bench, name)
    menu.actions["regressionkriging"].trigger()
    bench.settings.data.editors["CELL_SIZE"].restore(0.5)
    bench.run_button.click()
    bench.close_button.click()
    photograph(QgsApplication.activeModalWidget(), "stop_question")
    bench.settings.data.editors["CELL_SIZE"].restore(None)
    bench.close_at_once()
    form = processing.createAlgorithmDialog("geostatmap:externaldriftkriging")
    form.resize(900, 680)
    form.show()
    photograph(form, "processing_form")
    form.close()


def dark_theme(menu: object) -> None:
    """Photograph the workbench in the dark theme, which cannot be wholly undone without a restart."""
    QgsApplication.setUITheme("Night Mapping")
    menu.actions["samples"].trigger()
    with waiting_for(menu.workbench.previewed):
        menu.open("regressionkriging")
        menu.workbench.settings.tabs.setCurrentIndex(2)
        menu.workbench.variogram.side.setCurrentIndex(1)
    photograph(menu.workbench, "dark")


start(tour)
