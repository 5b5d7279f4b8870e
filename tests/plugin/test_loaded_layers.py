"""Results in the project: their order, and running again to a file that is loaded."""

import threading

import numpy as np
import processing
import pytest
from every import GRID, TEMPORARY, XY, Z, clean, covariate, run_any, settings_for, square
from layers import frame, read
from numpy.testing import assert_allclose
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer

from geostatmap.algorithms.run.main_thread import on_main_thread

OTHER = 1000 + XY[:, 0] % 97


def settings(**parameters):
    return settings_for("ordinarykriging", **{**GRID, "VALIDATION": 2, "VARIOGRAM": "1 Exp(300)", **parameters})


def load(**parameters):
    return processing.runAndLoadResults("geostatmap:ordinarykriging", settings(**parameters))


def in_background(project, log, **parameters):
    context, loop, outcome = QgsProcessingContext(), QEventLoop(), {}
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById("geostatmap:ordinarykriging")
    task = QgsProcessingAlgRunnerTask(algorithm, settings(**parameters), context, log)
    task.executed.connect(lambda ok, results: (outcome.update(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert outcome, log.text
    return outcome


def cells_shown(layer):
    block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
    return np.reshape([block.value(index) for index in range(layer.width() * layer.height())], (layer.height(), -1))


def names(project):
    return [node.name().split(" (")[0] for node in project.layerTreeRoot().findLayers()]


@pytest.mark.slow
@pytest.mark.usefixtures("system")
@pytest.mark.parametrize("second_run", ["loaded", "not loaded", "in the background"])
@pytest.mark.parametrize(
    ("raster", "points"),
    [("map.tif", "errors.gpkg"), ("map.gpkg", "errors.shp"), ("map.asc", "survey.gpkg|layername=errors")],
)
def test_layers_show_what_their_files_hold(second_run, raster, points, project, tmp_path, log, qgis_log):
    outputs = {"OUTPUT": f"{tmp_path}/{raster}", "OUTPUT_RESIDUALS": f"{tmp_path}/{points}"}
    load(INPUT=clean(), **outputs)
    errors, surface = (node.layer() for node in project.layerTreeRoot().findLayers())
    assert cells_shown(surface).max() < 20
    assert len(frame(errors)) == 40
    again = {"INPUT": clean(other=OTHER), "FIELD": "other", "CELL_SIZE": 50, **outputs}
    if second_run == "loaded":
        load(**again)
    elif second_run == "not loaded":
        run_any("ordinarykriging", **settings(**again))
    else:
        in_background(project, log, **again)
    assert names(project) == ["other – Residuals", "other – Prediction"]
    assert surface.width() == 20
    assert_allclose(cells_shown(surface), read(outputs["OUTPUT"]).values)
    assert surface.renderer().classificationMin() > 900
    assert_allclose(frame(errors).observed, OTHER)
    assert errors.renderer().ranges()[-1].upperValue() >= frame(errors).residual.max() > 20
    assert errors.crs().authid() == "EPSG:32633"
    assert not [message for message in qgis_log if "Cannot open" in message]
    assert not [path for path in tmp_path.iterdir() if path.name.startswith(".")]


@pytest.mark.usefixtures("system")
def test_a_layer_that_the_user_loaded_keeps_its_name_style_and_filter(project, tmp_path):
    outputs = {"OUTPUT": f"{tmp_path}/map.tif", "OUTPUT_RESIDUALS": f"{tmp_path}/errors.gpkg"}
    run_any("ordinarykriging", **settings(INPUT=clean(), **outputs))
    surface = project.addMapLayer(QgsRasterLayer(outputs["OUTPUT"], "mine"))
    errors = project.addMapLayer(QgsVectorLayer(outputs["OUTPUT_RESIDUALS"], "high"))
    surface.renderer().setOpacity(0.5)
    errors.setSubsetString("observed > 1050")
    run_any("ordinarykriging", **settings(INPUT=clean(z=OTHER), TARGET_CRS="EPSG:32634", EXTENT=None, **outputs))
    assert (surface.name(), surface.renderer().opacity(), surface.crs().authid()) == ("mine", 0.5, "EPSG:32634")
    assert cells_shown(surface).min() > 900
    assert len(frame(errors)) == np.sum(OTHER > 1050)


def test_unsaved_edits_of_a_result_are_not_lost(project, tmp_path):
    load(INPUT=clean(), OUTPUT_RESIDUALS=f"{tmp_path}/errors.gpkg")
    (errors,) = project.mapLayers().values()
    errors.startEditing()
    with pytest.raises(QgsProcessingException, match="is being edited"):
        run_any("inversedistance", INPUT=clean(z=OTHER), OUTPUT_RESIDUALS=tmp_path / "errors.gpkg")
    errors.rollBack()
    assert_allclose(frame(errors).observed, Z)


def test_a_step_for_a_blocked_main_thread_is_withdrawn():
    done, answers = [], []
    worker = threading.Thread(target=lambda: answers.append(on_main_thread(lambda: done.append(1), 0.01)))
    worker.start()
    worker.join()
    QgsApplication.processEvents()
    assert (answers, done) == ([False], [])


@pytest.mark.parametrize("files", [("a.tif", "b.tif", "c.gpkg"), ("c.tif", "b.tif", "a.gpkg"), (TEMPORARY,) * 3])
def test_points_lie_above_the_prediction_and_the_rest_below(files, project, tmp_path):
    project.addMapLayer(QgsRasterLayer(covariate(tmp_path), "base"))
    samples = project.addMapLayer(clean())
    paths = [name if name == TEMPORARY else f"{tmp_path}/{name}" for name in files]
    load(INPUT=samples, **dict(zip(("OUTPUT", "OUTPUT_SD", "OUTPUT_RESIDUALS"), paths)), OUTPUT_LOWER=TEMPORARY)
    maps = ["z – Prediction", "z – Standard deviation", "z – Lower limit 95%"]
    assert names(project) == ["z – Residuals", "samples", *maps, "base"]
    load(INPUT=samples, OUTPUT_UPPER=TEMPORARY)
    assert names(project) == ["samples", "z – Upper limit 95%", "z – Residuals", *maps, "base"]


@pytest.mark.parametrize("is_under_polygons", [False, True])
def test_samples_stay_in_their_group(is_under_polygons, project):
    group = project.layerTreeRoot().addGroup("survey")
    for item in (square(), clean()) if is_under_polygons else (clean(),):
        group.addLayer(project.addMapLayer(item, False))
    load(INPUT=item, OUTPUT=TEMPORARY)
    assert project.layerTreeRoot().findLayer(item.id()).parent() == group
    assert names(project) == (
        ["z – Prediction", "outline", "samples"] if is_under_polygons else ["samples", "z – Prediction"]
    )
