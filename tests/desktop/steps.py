"""What people do in QGIS. Each step starts with an empty project and an empty folder, and is reported as a test."""

import sys
import threading

import watch
from actions import (
    CELL_SIZE,
    TEMPORARY,
    add_layer,
    answer,
    fill_in,
    menu,
    open_dialog,
    open_workbench,
    processing_dialogs,
    run_batch,
    run_dialog,
    run_model,
    run_workbench,
    samples_folder,
    start_long_run,
)
from checks import assert_order, assert_raster_shows, assert_residuals_show, cells_of, layers_on, shown
from in_desktop import install, waiting_for
from pyplugin_installer.installer_data import repositories
from qgis import utils
from qgis.core import QgsApplication, QgsNewsFeedParser, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication


def values(layer, field):
    return [feature[field] for feature in layer.getFeatures()]


def samples_in(bench):
    return bench.settings.editors()["INPUT"].layer()


def our_modules():
    return {module for name, module in sys.modules.items() if name.startswith("geostatmap")}


def assert_nothing_runs():
    assert QgsApplication.taskManager().countActiveTasks() == 0
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("geostatmap")]


def step_install_the_zip_offline(folder):
    assert not repositories.checkingOnStart()
    assert not utils.iface.mainWindow().findChildren(QgsNewsFeedParser)
    install()
    assert "Geostatistical Mapping" in [action.text() for action in utils.iface.rasterMenu().actions()]


def step_the_tutorial_starts_with_the_automatic_map(folder):
    bench = open_workbench(method="")
    assert bench.settings.method == "automaticmap"
    assert not bench.variogram.isVisible()
    points = samples_in(bench)
    assert_raster_shows(run_workbench(bench, FOLDS=3)["OUTPUT"], values(points, "zinc"))
    results = run_dialog(
        open_dialog("geostatmap:automaticmap"), INPUT=points, FIELD="lead", CELL_SIZE=CELL_SIZE, FOLDS=3
    )
    assert_raster_shows(results["OUTPUT"], values(points, "lead"))


def map_two_metals_to_one_file(run, points, folder):
    raster, residuals = folder / "map.tif", folder / "residuals.gpkg"
    for field, old_name in (("zinc", None), ("cadmium", "zinc")):
        with waiting_for(utils.iface.mapCanvas().mapCanvasRefreshed):
            run(FIELD=field, OUTPUT=str(raster), OUTPUT_RESIDUALS=str(residuals))
            utils.iface.mapCanvas().refresh()
        assert_raster_shows(raster, values(points, field), old_name)
        assert_residuals_show(residuals, values(points, field), old_name)


def step_dialog_runs_twice_to_one_file(folder):
    points, dialog = add_layer("meuse"), open_dialog()
    dialog.setParameters({"INPUT": points, "CELL_SIZE": CELL_SIZE, "OUTPUT_REPORT": None})
    map_two_metals_to_one_file(lambda **parameters: run_dialog(dialog, **parameters), points, folder)


def step_workbench_runs_twice_to_one_file(folder):
    bench = open_workbench()
    map_two_metals_to_one_file(
        lambda **states: run_workbench(bench, replacing=states["FIELD"] != "zinc", **states), samples_in(bench), folder
    )


def check_order_of_runs(run, points, folder):
    """Several runs, because QGIS's own order follows the paths, and temporary ones are random."""
    temporary = dict.fromkeys(("OUTPUT", "OUTPUT_SD", "OUTPUT_RESIDUALS"), TEMPORARY)
    files = [
        dict(zip(temporary, (str(folder / name) for name in names)))
        for names in (("a.tif", "b.tif", "c.gpkg"), ("f.tif", "e.tif", "d.gpkg"))
    ]
    for outputs in (temporary, temporary, temporary, *files):
        results = run(**outputs)
        prediction, deviation, residuals = (layers_on(results[name]) for name in outputs)
        assert_order([points, *residuals], prediction, deviation)


def step_dialog_puts_points_above_the_prediction_above_its_deviation(folder):
    points, dialog = add_layer("meuse"), open_dialog()
    dialog.setParameters({"INPUT": points, "FIELD": "zinc", "CELL_SIZE": CELL_SIZE, "OUTPUT_REPORT": None})
    check_order_of_runs(lambda **parameters: run_dialog(dialog, **parameters), points, folder)


def step_workbench_puts_points_above_the_prediction_above_its_deviation(folder):
    bench = open_workbench()
    check_order_of_runs(lambda **states: run_workbench(bench, **states), samples_in(bench), folder)


def step_batch_mode(folder):
    points, metals = add_layer("meuse"), ("zinc", "cadmium")
    shared = {"INPUT": points, "CELL_SIZE": CELL_SIZE}
    log = run_batch([{**shared, "FIELD": metal, "OUTPUT": str(folder / f"{metal}.tif")} for metal in metals])
    assert log.count("correctly executed") == 2, log
    for metal in metals:
        assert_raster_shows(folder / f"{metal}.tif", values(points, metal))
        assert_order([points], layers_on(folder / f"{metal}.tif"))


def step_model_with_contours(folder):
    points = add_layer("meuse")
    results = run_model("variogram_kriging_contours", points=points, field="zinc", interval=250)
    contours = layers_on(results["Contours"])
    assert {250, 500, 750, 1000} <= set(values(contours[0], "value"))
    assert_raster_shows(results["Prediction"], values(points, "zinc"))
    assert_order([points, *contours], layers_on(results["Prediction"]))


def step_model_that_compares_and_clips(folder):
    area, points = add_layer("area"), add_layer("meuse")
    results = run_model("compare_and_clip", points=points, field="elev", boundary=area)
    assert layers_on(results["Ranking"])[0].featureCount() > 5
    cells, valid = cells_of(results["Best map"])
    assert 0.2 < len(valid) / len(cells) < 0.7
    assert layers_on(results["Best map"])[0].renderer().type() == "singlebandpseudocolor"


def step_model_from_a_yield_file_to_zones(folder):
    file, boundary = (str(samples_folder() / "simulated" / name) for name in ("harvest.csv", "field.geojson"))
    results = run_model("yield_to_zones", file=file, boundary=boundary)
    assert layers_on(results["Yield map"])[0].renderer().type() == "singlebandpseudocolor"
    (zones,) = layers_on(results["Zones"])
    assert zones.fields().names()[-1] == "yield"
    assert len(zones.renderer().categories()) == zones.featureCount() >= 3


def step_close_the_workbench_during_a_run(folder):
    bench = open_workbench()
    before = shown()
    start_long_run(bench, folder / "map.tif")
    for close in (bench.close, lambda: QTest.keyClick(bench, Qt.Key.Key_Escape)):
        close()
        answer("Keep running")
        assert bench.isVisible()
        assert [task.isCanceled() for task in QgsApplication.taskManager().activeTasks()] == [False]
    bench.close_button.click()
    answer("Stop and close")
    assert menu().workbench is None
    assert_nothing_runs()
    assert (list(folder.iterdir()), shown()) == ([], before)


def step_save_and_reopen(folder):
    bench, raster, path = open_workbench(), folder / "lead.tif", str(folder / "survey.qgz")
    fill_in(bench, FIELD="lead", VARIOGRAM="0.05 Nug + 0.5 Sph(900)", OUTPUT_SD="")
    run_workbench(bench, OUTPUT=str(raster))
    script, names, (cells, _) = bench.script(), [layer.name() for layer in shown()], cells_of(raster)
    QgsProject.instance().setFileName(path)
    utils.iface.actionSaveProject().trigger()
    bench.close_button.click()
    utils.iface.newProject(False)
    assert utils.iface.addProject(path)
    assert [layer.name() for layer in shown()] == names
    menu().button.trigger()
    bench = menu().workbench
    assert_raster_shows(raster, values(samples_in(bench), "lead"))
    assert bench.script() == script
    run_workbench(bench)
    assert cells_of(raster)[0].tobytes() == cells.tobytes()


def step_reinstall_during_a_run_and_map_again(folder):
    bench, _ = open_workbench(), open_dialog()
    start_long_run(bench, folder / "stopped.tif")
    old_modules, old_actions = our_modules(), [*menu().actions.values(), menu().button]
    install()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert_nothing_runs()
    assert not list(folder.iterdir())
    assert not processing_dialogs()
    assert all(map(sip.isdeleted, [bench, *old_actions]))
    assert not old_modules & our_modules()

    bench = open_workbench()
    points = samples_in(bench)
    assert_raster_shows(run_workbench(bench, OUTPUT=TEMPORARY)["OUTPUT"], values(points, "zinc"))
    results = run_dialog(open_dialog(), INPUT=points, FIELD="lead", CELL_SIZE=CELL_SIZE)
    assert_raster_shows(results["OUTPUT"], values(points, "lead"))


def step_reinstall_during_a_run_from_the_dialog(folder):
    dialog, tasks = open_dialog(), QgsApplication.taskManager()
    parameters = {"INPUT": add_layer("meuse"), "FIELD": "zinc", "CELL_SIZE": 0.25, "OUTPUT": str(folder / "map.tif")}
    dialog.setParameters(parameters)
    dialog.runButton().click()
    (task,) = tasks.activeTasks()
    while task.progress() == 0:
        with waiting_for(task.progressChanged):
            pass
    with waiting_for(tasks.allTasksFinished):
        install()
    assert_nothing_runs()
    assert not processing_dialogs()
    assert not list(folder.iterdir())


def step_the_watch_still_notices_errors_and_warnings(folder):
    source = "import warnings; warnings.warn('an old call', DeprecationWarning); 1 / 0"
    action = QAction()
    action.triggered.connect(lambda: exec(compile(source, str(samples_folder() / "planted.py"), "exec"), {}))
    action.trigger()
    problems = watch.take_problems()
    # QGIS repeats the error in its message bar, if one of its windows is active.
    assert [text.split(":")[0] for text in problems[:2]] == ["Python warning", "Python error"], problems
