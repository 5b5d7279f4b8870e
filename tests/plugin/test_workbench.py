import json
import threading
import time
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from checkout import import_plugin, start_qgis
from every import XY, Z
from layers import UTM, layer, read
from numpy.testing import assert_allclose
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow, QMessageBox

from geostatmap.engine import Grid, MapArea, Variogram
from geostatmap.engine.mapping.mask import Mask
from geostatmap.ui import preview
from geostatmap.ui.background import Background
from geostatmap.ui.methods import METHODS
from geostatmap.ui.sample_data import load_sample_data
from geostatmap.ui.workbench import Workbench

LEFT = Qt.MouseButton.LeftButton

pytestmark = pytest.mark.filterwarnings(r"error::DeprecationWarning:geostatmap\.ui")


@pytest.fixture(autouse=True)
def no_exception_in_a_slot(monkeypatch):
    caught = []
    monkeypatch.setattr("sys.excepthook", lambda _, error, __: caught.append(error))
    yield
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if caught:
        raise caught[0]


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


@pytest.fixture
def bench():
    dialog = Workbench()
    dialog.show()
    yield dialog
    if not sip.isdeleted(dialog) and dialog.isVisible():
        dialog.reject()


@pytest.fixture
def loaded(bench):
    QTest.mouseClick(bench.sample_button, LEFT)
    wait_for(bench.previewed)
    return bench


def editor(bench, name):
    return bench.settings.editors()[name]


def pixel(canvas, axes, x, y):
    canvas.surface.draw()
    across, up = axes.transData.transform((x, y))
    return QPoint(round(across), round(canvas.surface.height() - up))


def drag(bench, handle, to):
    canvas = bench.variogram.curve
    start, end = (
        pixel(canvas, canvas.surface.figure.axes[0], *place) for place in (bench.variogram.handles()[handle], to)
    )
    QTest.mousePress(canvas.surface, LEFT, pos=start)
    QApplication.sendEvent(
        canvas.surface, QMouseEvent(QEvent.Type.MouseMove, end, LEFT, LEFT, Qt.KeyboardModifier.NoModifier)
    )
    during = bench.variogram.variogram
    QTest.mouseRelease(canvas.surface, LEFT, pos=end)
    return during


def script_results(bench):
    QTest.mouseClick(bench.copy_button, LEFT)
    scope = {}
    exec(QApplication.clipboard().text(), scope)
    return scope["results"]


@pytest.mark.parametrize("method", METHODS)
def test_from_choosing_a_layer_to_the_layer_in_the_project(bench, project, method):
    layers = load_sample_data()
    bench.settings.method_box.setCurrentText(bench.settings.algorithms[method].displayName())
    editor(bench, "INPUT").box.setLayer(layers["meuse"])
    editor(bench, "FIELD").box.setField("lead")
    editor(bench, "TRANSFORM").box.setCurrentText("Log")
    for name, state in {
        "COVARIATES": [layers["dist"].id()],
        "METHODS": [0, 3],
        "TREES": 40,
        "OUTPUT_REPORT": "",
    }.items():
        if name in bench.settings.editors():
            editor(bench, name).restore(state)
    if method == "fitvariogram":
        editor(bench, "OUTPUT_BINS").wanted.setChecked(True)
    else:
        QTest.keyClicks(editor(bench, "CELL_SIZE").line, "62,5")
    wait_for(bench.previewed)
    assert "RMSE" in bench.preview.verdict.text(), bench.findings.toPlainText()
    assert "should take about" in bench.settings.grid_label.text()
    assert bench.minimumSizeHint().width() <= 1366
    assert bench.minimumSizeHint().height() <= 700

    QTest.mouseClick(bench.run_button, LEFT)
    (results,) = wait_for(bench.ran)
    added = {
        layer.name().split(" (")[0]: layer for layer in project.mapLayers().values() if layer not in layers.values()
    }
    if method == "fitvariogram":
        assert added["lead – Bins"].featureCount() == 15
        assert script_results(bench)["VARIOGRAM"] == results["VARIOGRAM"] == str(bench.variogram.variogram)
    else:
        assert added["lead – Prediction"].renderer().type() == "singlebandpseudocolor"
        assert added["lead – Prediction"].rasterUnitsPerPixelX() == 62.5
        assert_allclose(read(script_results(bench)["OUTPUT"]).values, read(results["OUTPUT"]).values, rtol=1e-6)


def test_switching_method_keeps_the_data(loaded):
    before = loaded.settings.data.state()
    loaded.settings.choose("gwr")
    assert loaded.settings.data.state() == before
    assert [layer.name() for layer in loaded.settings.parameters()["COVARIATES"]] == ["dist"]


def test_dragging_moves_the_curve_at_once_and_the_run_uses_it(loaded):
    fitted, score = loaded.variogram.variogram, loaded.preview.verdict.text()
    assert drag(loaded, 0, (0, 0.2)).nugget == pytest.approx(0.2, abs=0.02)
    dragged = drag(loaded, 1, (600, 0.7))
    assert dragged.semivariance(600, dragged.main_structure.azimuth)[0] == pytest.approx(0.7, abs=0.02)
    wait_for(loaded.previewed)
    assert loaded.preview.verdict.text() != score
    editor(loaded, "OUTPUT_REPORT").wanted.setChecked(False)
    assert script_results(loaded)["VARIOGRAM"] == str(loaded.variogram.variogram) != str(fitted)
    QTest.mouseClick(loaded.variogram.refit, LEFT)
    wait_for(loaded.previewed)
    assert loaded.variogram.variogram == fitted


def test_typing_changing_the_model_the_lags_and_the_direction(loaded):
    line = loaded.variogram.numbers["range"]
    line.selectAll()
    QTest.keyClicks(line, "750")
    assert Variogram.parse(editor(loaded, "VARIOGRAM").state()).structures[0].range == 750
    editor(loaded, "MODEL").box.setCurrentText("Spherical")
    QTest.keyClicks(editor(loaded, "CUTOFF").line, "1300")
    QTest.keyClicks(editor(loaded, "LAG_WIDTH").line, "90")
    wait_for(loaded.previewed)
    assert loaded.variogram.variogram.structures[0].model == "Sph"

    def counts():
        return [text.get_text() for text in loaded.variogram.curve.surface.figure.axes[0].texts]

    assert counts()[:2] == ["41", "212"]
    loaded.variogram.direction.setCurrentText("45°")
    assert int(counts()[1]) < 100


def test_typing_a_sill_that_starts_with_zero_keeps_the_model(loaded):
    before, line = loaded.variogram.variogram, loaded.variogram.numbers["sill"]
    line.selectAll()
    QTest.keyClicks(line, "0.16")
    assert loaded.variogram.variogram.structures == [replace(before.main_structure, sill=0.16)]
    assert len(loaded.variogram.variogram.terms) == len(before.terms)


def test_a_variogram_made_by_hand_does_not_outlive_its_variable(loaded):
    drag(loaded, 0, (0, 0.2))
    loaded.settings.choose("thinplatespline")
    loaded.settings.choose("ordinarykriging")
    assert "VARIOGRAM" in loaded.settings.parameters()
    editor(loaded, "FIELD").box.setField("lead")
    assert "VARIOGRAM" not in loaded.settings.parameters()


def test_picking_a_pair_or_an_outlier_selects_features(loaded):
    points, cloud = editor(loaded, "INPUT").layer(), loaded.variogram.view.empirical.cloud
    loaded.variogram.side.setCurrentIndex(1)
    wait_for(loaded.variogram.cloud.drawn)
    top, canvas = cloud.gamma.argmax(), loaded.variogram.cloud
    QTest.mouseClick(
        canvas.surface, LEFT, pos=pixel(canvas, canvas.surface.figure.axes[0], cloud.distance[top], cloud.gamma[top])
    )
    first, second = (np.log(feature["zinc"]) for feature in points.selectedFeatures())
    assert (first - second) ** 2 / 2 == pytest.approx(cloud.gamma[top], rel=0.03)
    validation, canvas = loaded.preview.view.validation, loaded.preview.canvas
    worst = validation.residuals.argmax()
    place = validation.prediction.mean[worst], validation.samples.values[worst]
    QTest.mouseClick(canvas.surface, LEFT, pos=pixel(canvas, loaded.preview.scatter_axes, *place))
    assert [feature["zinc"] for feature in points.selectedFeatures()] == [place[1]]


def test_the_histogram_follows_the_transform_and_problems_show_in_place(loaded):
    assert loaded.settings.histogram.surface.figure.axes[0].get_xlim()[1] < 10
    editor(loaded, "TRANSFORM").box.setCurrentIndex(0)
    editor(loaded, "FIELD").box.setField("om")
    wait_for(loaded.previewed)
    assert loaded.settings.histogram.surface.figure.axes[0].get_xlim()[1] > 16
    assert "Skipped 2 rows" in loaded.findings.toPlainText()
    QTest.keyClicks(editor(loaded, "CELL_SIZE").line, "0.001")
    wait_for(loaded.previewed)
    assert "too many" in loaded.findings.toPlainText()
    assert loaded.preview.view is None


def test_selected_features_reach_the_preview_and_the_script(loaded):
    editor(loaded, "INPUT").selected_only.setChecked(True)
    editor(loaded, "OUTPUT_REPORT").wanted.setChecked(False)
    editor(loaded, "INPUT").layer().selectByIds(list(range(0, 150, 2)))
    wait_for(loaded.previewed)
    assert len(loaded.preview.view.validation.samples) == script_results(loaded)["N_USED"] == 75


def test_a_stale_result_is_never_delivered(bench):
    background, delivered, entered, release = Background(bench), [], threading.Event(), threading.Event()

    def slow():
        yield "queued before it went stale"
        entered.set()
        release.wait(30)
        yield "stale"

    background.produced.connect(delivered.append)
    background.start(slow)
    entered.wait(30)
    background.start(lambda: iter(["new"]))
    release.set()
    wait_for(background.finished)
    background.shut_down()
    assert delivered == ["new"]


def test_settings_are_kept_in_the_project(loaded, project, tmp_path):
    loaded.settings.choose("regressionkriging")
    for name, state in {
        "FORMULA": "sqrt(dist)",
        "EXTENT": "179000.0,181000.0,330000.0,333000.0 [EPSG:28992]",
        "TARGET_CRS": "EPSG:32631",
        "OUTPUT_TREND": "TEMPORARY_OUTPUT",
        "VARIOGRAM": "1 Exp(300)",
    }.items():
        editor(loaded, name).restore(state)
        assert editor(loaded, name).state() == state
    script = loaded.script()
    assert project.write(str(tmp_path / "survey.qgz"))
    project.clear()
    assert "INPUT" not in loaded.settings.parameters()
    assert project.read(str(tmp_path / "survey.qgz"))
    assert loaded.script() == script
    loaded.reject()
    reopened = Workbench()
    assert reopened.script() == script
    reopened.reject()


@pytest.mark.parametrize(
    "stored", ["not json", "[]", json.dumps({"method": "gone", "shared": {"INPUT": 5, "TRANSFORM": 99}, "methods": {}})]
)
def test_damaged_settings_are_ignored(project, stored):
    project.writeEntry("geostatmap", "workbench", stored)
    dialog = Workbench()
    assert dialog.settings.method == "ordinarykriging"
    dialog.reject()


def test_an_empty_project_gets_a_helpful_message(bench, project):
    wait_for(bench.previewed)
    assert "Load sample data" in bench.findings.toPlainText()
    assert not bench.run_button.isEnabled()
    bench.reject()
    assert not project.isDirty()


def test_the_keyboard_goes_from_the_method_through_the_data_to_the_buttons(loaded):
    widget, order = loaded.settings.method_box, []
    while widget is not loaded.close_button:
        order += [widget] * (widget.isVisible() and widget.isEnabled())
        widget = widget.nextInFocusChain()
    expected = [
        *(editor(loaded, name).box for name in ("INPUT", "FIELD", "TRANSFORM", "MASK", "MODEL")),
        loaded.variogram.refit,
        loaded.variogram.numbers["nugget"],
        loaded.run_button,
    ]
    assert [item for item in order if item in expected] == expected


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


def test_a_closed_workbench_no_longer_writes_to_the_project(loaded, project, tmp_path):
    loaded.reject()
    project.removeEntry("geostatmap", "workbench")
    assert project.write(str(tmp_path / "survey.qgz"))
    assert project.readEntry("geostatmap", "workbench")[0] == ""


@pytest.mark.parametrize(
    "event", ["cancel", "remove layer", "close dialog", "close project", "unload", "unload while asking"]
)
def test_interruptions_in_mid_run_leave_nothing_behind(plugin, project, tmp_path, event):
    instance, interface = plugin
    assert len(interface.items) == 11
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


def test_heights_in_z_are_mapped_and_remembered(bench, project):
    shapes = [f"LINESTRING Z(0 {y} {y / 10}, 900 {y} {y / 9})" for y in range(100, 1000, 200)]
    project.addMapLayer(layer(shapes, kind="LineStringZ", number=range(5)))
    editor(bench, "FIELD").box.setField("")
    state = json.loads(json.dumps(bench.settings.state()))
    editor(bench, "FIELD").restore("number")
    bench.settings.restore(state)
    wait_for(bench.previewed)
    assert "FIELD" not in bench.settings.parameters()
    assert "flatter" in bench.findings.toPlainText()
    assert "Grid" in bench.settings.grid_label.text()


def test_the_estimate_times_cells_inside_the_mask(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(preview, "time", SimpleNamespace(perf_counter=lambda: clock[0]))
    monkeypatch.setattr(preview, "thread_count", lambda: 1)
    model = SimpleNamespace(covariates=[], predict=lambda places: clock.append(clock.pop() + len(places)))
    corner = Mask([[np.array([[0, 0], [200, 0], [200, 200], [0, 200], [0, 0]])]])
    area = MapArea(Grid.covering((0, 0, 1000, 1000), 1), mask=corner)
    assert preview._mapping_seconds(model, area) == pytest.approx(200 * 200, rel=0.1)


def test_opening_a_file_asks_what_it_leaves_open(bench, tmp_path):
    results, wells = tmp_path / "results.csv", tmp_path / "wells.csv"
    rows = (f"W{i},{name},{z}\n" for name in ("Zinc", "Lead") for i, z in enumerate(Z))
    results.write_text("Well,Analyte,Result\n" + "".join(rows))
    wells.write_text("Well,X,Y\n" + "".join(f"W{i},{x},{y}\n" for i, (x, y) in enumerate(XY)))
    dialog = bench.open_file(str(results))
    for name, answer in (
        ("PLACES", lambda editor: editor.setFilePath(str(wells))),
        ("CRS", lambda editor: editor.setCrs(QgsCoordinateReferenceSystem(UTM))),
        ("CONSTITUENT", lambda editor: editor.setCurrentText("Lead")),
    ):
        wait_for(dialog.asked)
        answer(dialog.editors[name])
        dialog.ok_button.click()
    wait_for(dialog.imported)
    wait_for(bench.previewed)
    points = bench.settings.data.editors["INPUT"].layer()
    assert (points.featureCount(), points.crs().authid()) == (40, UTM)
    assert points.name().startswith("Lead – results")
    assert "Places were taken from 'wells.csv'" in bench.findings.toPlainText()


def test_closing_the_workbench_abandons_an_import(bench, tmp_path, project):
    (tmp_path / "a.csv").write_text("lon,lat\n1,2\n")
    bench.open_file(str(tmp_path / "a.csv"))
    bench.reject()
    assert not project.mapLayers()
