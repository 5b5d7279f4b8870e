"""What a user does with the mouse, in Processing's dialogs and in the workbench."""

import shutil
from pathlib import Path

import processing
import watch
from in_desktop import waiting_for
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerUtils import ModelerUtils
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QTextEdit

KRIGING = "geostatmap:ordinarykriging"
TEMPORARY = "TEMPORARY_OUTPUT"
CELL_SIZE = 50


def menu():
    return utils.plugins["geostatmap"].menu


def samples_folder():
    return Path(QgsApplication.qgisSettingsDirPath()) / "python/plugins/geostatmap/samples"


def add_layer(name):
    layer = QgsVectorLayer(str(samples_folder() / "meuse" / f"{name}.geojson"), name)
    QgsProject.instance().setCrs(layer.crs())
    return QgsProject.instance().addMapLayer(layer)


def open_model(name):
    """Adds a sample model to the toolbox, and opens its dialog."""
    path = shutil.copy(samples_folder() / f"{name}.model3", ModelerUtils.modelsFolders()[0])
    provider = QgsApplication.processingRegistry().providerById("model")
    provider.refreshAlgorithms()
    (model,) = (item for item in provider.algorithms() if item.sourceFilePath() == path)
    assert model.validate() == (True, [])
    return open_dialog(model.id())


def run_model(name, **parameters):
    """The results by the labels of the model's outputs."""
    dialog = open_model(name)
    results = run_dialog(dialog, **parameters)
    # QGIS first tries a raster that one step hands to the next as a vector layer, even between GDAL's own steps.
    watch.excuse_one("OGR: Cannot open")
    return {item.description(): results[item.name()] for item in dialog.algorithm().destinationParameterDefinitions()}


def open_dialog(algorithm=KRIGING):
    dialog = processing.createAlgorithmDialog(algorithm)
    dialog.show()
    return dialog


def run_dialog(dialog, **parameters):
    dialog.setParameters(parameters)
    with waiting_for(dialog.algorithmFinished) as heard:
        dialog.runButton().click()
    succeeded, results = heard
    assert succeeded, log_of(dialog)
    assert "Traceback" not in log_of(dialog), log_of(dialog)
    return results


def run_batch(rows):
    """Each row holds parameters, and paths for the outputs. Returns the log."""
    dialog = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById(KRIGING), utils.iface.mainWindow()
    )
    dialog.show()
    panel = dialog.mainWidget()
    while panel.batchRowCount() < len(rows):
        panel.addRow()
    for row, parameters in enumerate(rows):
        for name, value in parameters.items():
            column = panel.parameter_to_column[name]
            if name.startswith("OUTPUT"):
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, processing.tools.dataobjects.createContext())
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runButton().click()
    # Older versions run the whole batch within the click, and newer ones start a task for each row.
    while not dialog.runButton().isEnabled():
        with waiting_for(QgsApplication.taskManager().allTasksFinished):
            pass
    return log_of(dialog)


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def open_workbench(method="ordinarykriging"):
    """With the sample data, and its first preview. With no method, the workbench keeps its own."""
    menu().actions["samples"].trigger()
    menu().open(method)
    bench = menu().workbench
    with waiting_for(bench.previewed):
        fill_in(bench, CELL_SIZE=CELL_SIZE, OUTPUT_REPORT="")
    assert "RMSE" in bench.preview.verdict.text(), bench.findings.toPlainText()
    return bench


def fill_in(bench, **states):
    for name, state in states.items():
        bench.settings.editors()[name].restore(state)


def run_workbench(bench, replacing=False, **states):
    fill_in(bench, **states)
    with waiting_for(bench.ran) as heard:
        bench.run_button.click()
        if replacing:
            answer("Replace")
    assert heard[0], bench.findings.toPlainText()
    return heard[0]


def start_long_run(bench, path):
    """Returns once the run has begun. It would take minutes."""
    fill_in(bench, CELL_SIZE=0.25, OUTPUT=str(path))
    with waiting_for(bench.progress.valueChanged):
        bench.run_button.click()
    while bench.progress.value() == 0:
        with waiting_for(bench.progress.valueChanged):
            pass


def answer(text):
    """Presses a button of the question that is on the screen."""
    box = QApplication.activeModalWidget()
    assert isinstance(box, QMessageBox), "Nothing was asked."
    {button.text(): button for button in box.buttons()}[text].click()


def processing_dialogs():
    windows = QApplication.topLevelWidgets()
    return [item for item in windows if isinstance(item, QgsProcessingAlgorithmDialogBase) and item.isVisible()]


def tidy_up():
    """Leaves an empty project and no dialogs."""
    if "geostatmap" in utils.plugins and menu().workbench is not None:
        menu().workbench.done(0)
    for dialog in processing_dialogs():
        dialog.close()
    utils.iface.newProject(False)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
