from pathlib import Path

import numpy as np
import pytest
from layers import DIST, FFREQ, MEUSE, frame, read, run, write_raster
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

TEMPORARY = "TEMPORARY_OUTPUT"
POINTS = str(MEUSE / "meuse.geojson")


def report(results):
    return Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def reproduced(log):
    scope = {}
    exec(next(line for line in log.lines if line.startswith("import processing")), scope)
    return read(scope["results"]["OUTPUT"]).values


@pytest.mark.slow
def test_all_methods_on_meuse(log):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_SD", "OUTPUT_RANKING", "OUTPUT_REPORT", "OUTPUT_RESIDUALS"], TEMPORARY)
    results = run(
        "comparemethods", log, INPUT=POINTS, FIELD="zinc", COVARIATES=[DIST], CATEGORICAL=[FFREQ], FOLDS=3, **outputs
    )
    ranking = frame(results["OUTPUT_RANKING"])
    assert ranking.method.nunique() == 15
    assert set(ranking["transform"]) == {"none", "log"}
    assert (ranking.method[0], ranking.rmse[0]) == (results["BEST"], pytest.approx(results["RMSE"]))
    assert (ranking[["rmse", "rmse_se", "seconds"]] > 0).all(axis=None)
    assert results["RMSE"] < ranking.query("method == 'ordinarykriging'").rmse.min()
    assert np.nanmin(read(results["OUTPUT_SD"]).values) > 0
    assert log.steps == sorted(log.steps)
    assert all(part in report(results) for part in ("The winner is", "one colour scale"))
    assert_allclose(reproduced(log), read(results["OUTPUT"]).values, rtol=1e-6)


def test_a_winner_without_uncertainty_borrows_its_rmse(log):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_SD", "OUTPUT_REPORT"], TEMPORARY)
    results = run("comparemethods", log, INPUT=POINTS, FIELD="elev", METHODS=[10], COVARIATES=[DIST], **outputs)
    assert results["BEST"] == "inversedistance"
    assert_allclose(read(results["OUTPUT_SD"]).values, results["RMSE"], rtol=1e-6)
    assert "no uncertainty of its own" in log.text
    assert_allclose(reproduced(log), read(results["OUTPUT"]).values, rtol=1e-6)


def test_the_report_of_spatial_folds_plots_both_distances(meuse):
    results = run("inversedistance", INPUT=meuse, FIELD="z", VALIDATION=4, FOLDS=5, OUTPUT_REPORT=TEMPORARY)
    assert all(part in report(results) for part in ("5 spatial folds", "as far from the training points"))


@pytest.fixture
def two_maps(tmp_path):
    first = np.random.default_rng(0).normal(10, 2, (300, 40))
    second = 3 * first + 1
    second[0] = -1
    finer = second.repeat(2, axis=0).repeat(2, axis=1)
    paths = {"FIRST": write_raster(tmp_path / "a.tif", first, (1000, 10, 0, 9000, 0, -10))}
    return first, {**paths, "SECOND": write_raster(tmp_path / "b.tif", finer, (1000, 5, 0, 9000, 0, -5), no_data=-1)}


def test_comparing_maps(two_maps, tmp_path):
    first, paths = two_maps
    results = run("comparemaps", OUTPUT=TEMPORARY, OUTPUT_REPORT=TEMPORARY, **paths)
    difference = read(results["OUTPUT"]).values
    assert np.isnan(difference[0]).all()
    assert_allclose(difference[1:], -2 * first[1:] - 1, rtol=1e-6)
    assert (results["N_CELLS"], results["CORRELATION"]) == (299 * 40, pytest.approx(1))
    assert results["ME"] == pytest.approx(np.mean(-2 * first[1:] - 1))
    assert "<img" in report(results)
    assert_allclose(
        read(run("comparemaps", DIFFERENCE=1, OUTPUT=TEMPORARY, **paths)["OUTPUT"]).values[1:], 0, atol=1e-6
    )
    sd = write_raster(tmp_path / "sd.tif", np.full((1, 1), 4.0), (1000, 400, 0, 9000, 0, -3000))
    assert_allclose(
        read(run("comparemaps", DIFFERENCE=2, FIRST_SD=sd, OUTPUT=TEMPORARY, **paths)["OUTPUT"]).values, difference / 4
    )


def test_maps_that_do_not_meet_are_refused(two_maps):
    with pytest.raises(QgsProcessingException, match="no cell with data in common"):
        run("comparemaps", FIRST=two_maps[1]["FIRST"], SECOND=DIST, OUTPUT=TEMPORARY)
