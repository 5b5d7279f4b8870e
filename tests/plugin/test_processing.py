import re
from pathlib import Path

import numpy as np
import processing
import pytest
from fields import reference
from layers import AREA, DIST, MEUSE, frame, layer, mapped, read, run
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from scipy.stats import norm

TEMPORARY = "TEMPORARY_OUTPUT"
GIVEN = {"FIELD": "z", "VARIOGRAM": "0.01 Nug + 0.12 Exp(400)"}


def test_two_choices_give_a_map_a_report_and_scores(meuse, log):
    results = run("ordinarykriging", log, INPUT=meuse, FIELD="zinc", OUTPUT=TEMPORARY, OUTPUT_REPORT=TEMPORARY)
    raster = read(results["OUTPUT"])
    assert 120_000 < raster.values.size < 500_000
    assert raster.transform[1] == 5
    assert raster.epsg == "28992"
    assert raster.metadata["VARIOGRAM"] == results["VARIOGRAM"]
    assert (results["N_USED"], results["N_SKIPPED"]) == (155, 0)
    assert results["R2"] > 0.55
    assert 0.9 < results["COVERAGE"] < 0.99
    assert log.steps == sorted(log.steps)
    assert len(log.steps) > 10
    html = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert html.index("typically miss") < html.index("<img") < html.index("<h2>Settings")
    assert not re.search(r'(src|href)="(?!data:)', html)


def test_rasters_are_tiled_compressed_float32_with_statistics(meuse):
    path = run("ordinarykriging", INPUT=meuse, MASK=AREA, OUTPUT=TEMPORARY, **GIVEN)["OUTPUT"]
    dataset, values = gdal.Open(path), read(path).values
    band = dataset.GetRasterBand(1)
    assert (band.DataType, band.GetBlockSize()) == (gdal.GDT_Float32, [256, 256])
    assert dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    stored = [float(band.GetMetadataItem(f"STATISTICS_{name}")) for name in ("MINIMUM", "MAXIMUM", "MEAN", "STDDEV")]
    assert_allclose(stored, [summary(values) for summary in (np.nanmin, np.nanmax, np.nanmean, np.nanstd)])
    assert 0.4 < np.isnan(values).mean() < 0.7


@pytest.mark.parametrize("extension", ["asc", "img", "gpkg", "sdat"])
def test_other_formats_go_by_extension(meuse, tmp_path, extension):
    common = {"INPUT": meuse, "CELL_SIZE": 100, "MASK": AREA, **GIVEN}
    other = mapped("ordinarykriging", OUTPUT=tmp_path / f"map.{extension}", **common)
    assert_allclose(other.values, mapped("ordinarykriging", **common).values, rtol=1e-6)
    assert all(path.name.startswith("map.") and ".tif" not in path.name for path in tmp_path.iterdir())


def test_limits_and_exceedance_follow_from_the_prediction(meuse):
    names = ["OUTPUT", "OUTPUT_SD", "OUTPUT_LOWER", "OUTPUT_UPPER", "OUTPUT_EXCEEDANCE"]
    results = run(
        "ordinarykriging",
        INPUT=meuse,
        CELL_SIZE=70,
        LEVEL=0.8,
        THRESHOLD=2.7,
        **GIVEN,
        **dict.fromkeys(names, TEMPORARY),
    )
    mean, sd, lower, upper, exceedance = (read(results[name]).values for name in names)
    assert_allclose([lower, upper], [norm.ppf(0.1, mean, sd), norm.ppf(0.9, mean, sd)], rtol=1e-6)
    assert_allclose(exceedance, norm.sf(2.7, mean, sd), atol=1e-5)


def test_extent_cell_size_and_crs_override_the_template(meuse):
    common = {"INPUT": meuse, "TEMPLATE": DIST, **GIVEN}
    assert mapped("ordinarykriging", **common).transform == read(DIST).transform
    assert mapped("ordinarykriging", CELL_SIZE=100, **common).transform == (178440, 100, 0, 333760, 0, -100)
    assert mapped("ordinarykriging", EXTENT="179000,180000,330000,331010", **common).values.shape == (26, 25)
    assert mapped("ordinarykriging", TARGET_CRS="EPSG:4326", **common).epsg == "4326"


def test_a_grid_in_another_crs_holds_the_predictions_at_its_centres(meuse):
    raster = mapped("ordinarykriging", INPUT=meuse, TARGET_CRS="EPSG:4326", CELL_SIZE=0.001, **GIVEN)
    results = run(
        "ordinarykriging",
        INPUT=meuse,
        PREDICT_AT=layer(raster.centres(), "EPSG:4326"),
        OUTPUT_POINTS=TEMPORARY,
        **GIVEN,
    )
    assert_allclose(raster.values.ravel(), frame(results["OUTPUT_POINTS"]).pred, rtol=1e-6)


def test_random_folds_follow_the_seed(meuse):
    def residuals(seed):
        parameters = {"VALIDATION": 3, "FOLDS": 5, "SEED": seed, "OUTPUT_RESIDUALS": TEMPORARY}
        return frame(run("ordinarykriging", INPUT=meuse, **GIVEN, **parameters)["OUTPUT_RESIDUALS"])

    first = residuals(1)
    assert first.fold.value_counts().tolist() == [31] * 5
    assert first.equals(residuals(1))
    assert not first.fold.equals(residuals(2).fold)


def test_fit_variogram_writes_its_bins_and_report(meuse, tmp_path):
    outputs = {"OUTPUT_BINS": tmp_path / "bins.gpkg", "OUTPUT_REPORT": tmp_path / "report.html"}
    results = run("fitvariogram", INPUT=meuse, FIELD="z", CUTOFF=1300, LAG_WIDTH=90, **outputs)
    expected = reference("meuse_bins").query("case == 'constant'")
    assert_allclose(
        frame(results["OUTPUT_BINS"])[["np", "dist", "gamma"]], expected[["np", "dist", "gamma"]], rtol=1e-8
    )
    html = outputs["OUTPUT_REPORT"].read_text(encoding="utf-8")
    assert all(part in html for part in ("candidates compared", "Directional variograms", "variogram map", "cloud"))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bins.gpkg", "report.html"]


def test_reml_through_processing(meuse):
    trend = {"COVARIATE_FIELDS": ["ffreq", "dist"], "FORMULA": "ffreq * dist"}
    results = run("fitvariogram", INPUT=meuse, FIELD="z", MODEL=1, FIT_METHOD=2, ANISOTROPY=1, **trend)
    assert results["LOG_LIKELIHOOD"] == pytest.approx(66.07661, abs=1e-4)


def test_loaded_layers_are_named_and_styled(meuse, project, tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.tif"), "OUTPUT_SD": TEMPORARY, "OUTPUT_RESIDUALS": str(tmp_path / "b.gpkg")}
    processing.runAndLoadResults("geostatmap:ordinarykriging", {"INPUT": meuse, "CELL_SIZE": 50, **GIVEN, **outputs})
    assert {item.name(): item.renderer().type() for item in project.mapLayers().values()} == {
        "z – Prediction (Ordinary kriging)": "singlebandpseudocolor",
        "z – Standard deviation (Ordinary kriging)": "singlebandpseudocolor",
        "z – Residuals (Ordinary kriging)": "graduatedSymbol",
    }
    ranges = project.mapLayersByName("z – Residuals (Ordinary kriging)")[0].renderer().ranges()
    assert ranges[3].lowerValue() == pytest.approx(-ranges[3].upperValue())


def test_a_model_chains_the_variogram_into_kriging():
    source, points = QgsProcessingModelChildParameterSource, str(MEUSE / "meuse.geojson")
    model = QgsProcessingModelAlgorithm("chain")
    steps = {"fitvariogram": {"MODEL": 1, "FIT_METHOD": 1}, "ordinarykriging": {"CELL_SIZE": 100}}
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"geostatmap:{name}")
        child.setChildId(name)
        for parameter, value in {"INPUT": points, "FIELD": "zinc", **values}.items():
            child.addParameterSources(parameter, [source.fromStaticValue(value)])
        if name == "ordinarykriging":
            child.addParameterSources("VARIOGRAM", [source.fromChildOutput("fitvariogram", "VARIOGRAM")])
            output = QgsProcessingModelOutput("map")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"map": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    chained = read(processing.run(model, {name: TEMPORARY})[name])
    direct = mapped("ordinarykriging", INPUT=points, FIELD="zinc", MODEL=1, FIT_METHOD=1, CELL_SIZE=100)
    assert_allclose(chained.values, direct.values, rtol=1e-6)


def test_a_background_task_survives_the_removal_of_its_layer(meuse, project, log):
    expected = mapped("ordinarykriging", INPUT=meuse, **GIVEN).values
    project.addMapLayer(meuse)
    context, loop, outcome = QgsProcessingContext(), QEventLoop(), {}
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById("geostatmap:ordinarykriging")
    parameters = {"INPUT": meuse.id(), "OUTPUT_RESIDUALS": TEMPORARY, **GIVEN}
    parameters["OUTPUT"] = QgsProcessingOutputLayerDefinition(TEMPORARY, project)
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda ok, results: (outcome.update(results, ok=ok), loop.quit()))
    project.removeAllMapLayers()
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert outcome["ok"], log.text
    assert_allclose(read(outcome["OUTPUT"]).values, expected)
    assert context.layerToLoadOnCompletionDetails(outcome["OUTPUT"]).postProcessor() is not None
    assert context.getMapLayer(outcome["OUTPUT_RESIDUALS"]).featureCount() == 155


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"VARIOGRAM": "1 Sphere(3)"}, "position 3: 'Sphere' is not a model"),
        ({"FORMULA": "sqrt(depth)"}, "position 6: there is no covariate 'depth'"),
        ({"FIELD": "nothing"}, "no field 'nothing'"),
        ({"FIELD": "name"}, "not numeric: it holds 'a'"),
        ({"FIELD": "sparse"}, "Too few points"),
        ({"COVARIATE_FIELDS": ["other"]}, "'other' is a field with no raster"),
        ({"OUTPUT_EXCEEDANCE": TEMPORARY}, "needs a threshold"),
        ({"OUTPUT_POINTS": TEMPORARY}, "Points to predict at"),
        ({"DEGREE": 1, "COEFFICIENTS": "1, 2"}, r"3 coefficients, for \(Intercept\), x, y"),
    ],
)
def test_bad_requests_give_a_clear_error_and_no_file(tmp_path, parameters, message):
    xy = np.random.default_rng(0).uniform(1000, 2000, (20, 2))
    points = layer(xy, z=xy[:, 0] % 7, other=xy[:, 1] % 5, name_=["a"] * 20, sparse=[1.0, 2.0, 4.0] + [None] * 17)
    points.dataProvider().renameAttributes({2: "name"})
    points.updateFields()
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run("externaldriftkriging", **{"INPUT": points, "FIELD": "z", "OUTPUT": tmp_path / "map.tif", **parameters})
    assert "Traceback" not in str(caught.value)
    assert not list(tmp_path.iterdir())
