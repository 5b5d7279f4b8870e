import re
from pathlib import Path

import numpy as np
import pandas as pd
import processing
import pytest
from fields import public, reference
from layers import AREA, DIST, FFREQ, SOIL, box, frame, layer, mapped, read, run
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayer

TEMPORARY = "TEMPORARY_OUTPUT"
CELLS = reference("meuse_grid")[["x", "y"]].to_numpy()
PUBLISHED = {
    "FIELD": "z",
    "COVARIATE_FIELDS": ["ffreq", "dist", "elev", "soil"],
    "FORMULA": "ffreq + dist + elev + soil",
}


def report(results):
    return Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


@pytest.fixture
def stations():
    table = pd.read_csv(public("growing_degree_days/stations.csv"))
    return {
        "INPUT": layer(table[["E", "N"]], "", **table[["gdd50", "elev_ft", "elev_ft_as_recorded"]]),
        "FIELD": "gdd50",
    }


@pytest.mark.parametrize(
    ("case", "settings"),
    [
        ("square", {"POWER": 2}),
        ("nearest", {"POWER": 1.5, "NEIGHBOURS": 12}),
        ("radius", {"POWER": 3, "RADIUS": 250.5}),
    ],
)
def test_inverse_distance_matches_gstat(meuse, case, settings):
    ours = mapped("inversedistance", INPUT=meuse, FIELD="z", TEMPLATE=DIST, **settings).at(CELLS)
    apart = np.sort(np.linalg.norm(CELLS[:, None] - reference("meuse")[["x", "y"]].to_numpy(), axis=2))
    untied = apart[:, 12] > apart[:, 11]
    assert_allclose(ours[untied], reference("meuse_interpolation")[case][untied], rtol=1e-6)


def test_the_chosen_power_has_the_lowest_error(meuse):
    chosen = run("inversedistance", INPUT=meuse, FIELD="z", OUTPUT_REPORT=TEMPORARY)
    for step in (-0.5, 0.5):
        assert chosen["RMSE"] < run("inversedistance", INPUT=meuse, FIELD="z", POWER=chosen["POWER"] + step)["RMSE"]


def test_indicator_kriging_matches_gstat_and_stays_a_probability(meuse):
    settings = {"THRESHOLD": 500, "VARIOGRAM": "0.05 Nug + 0.2 Sph(700)", "TEMPLATE": DIST, "PREDICT_AT": meuse}
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_REPORT", "OUTPUT_RESIDUALS"], TEMPORARY)
    results = run("indicatorkriging", INPUT=meuse, FIELD="zinc", **settings, **outputs)
    expected, held_out = reference("meuse_interpolation").indicator, frame(results["OUTPUT_RESIDUALS"])
    assert expected.min() < 0
    assert_allclose(read(results["OUTPUT"]).at(CELLS), expected.clip(0, 1), atol=1e-7)
    assert results["BRIER"] == pytest.approx(np.mean((held_out.pred - (held_out.zinc > 500)) ** 2))
    assert "Reliability plot" in report(results)


def test_thiessen_polygons_fill_the_mask_and_agree_with_the_raster(meuse, tmp_path):
    results = run(
        "nearestneighbour",
        INPUT=meuse,
        FIELD="zinc",
        MASK=AREA,
        TEMPLATE=DIST,
        OUTPUT=TEMPORARY,
        OUTPUT_POLYGONS=tmp_path / "cells.gpkg",
    )
    polygons, raster = list(QgsVectorLayer(results["OUTPUT_POLYGONS"]).getFeatures()), read(results["OUTPUT"])
    assert sum(item.geometry().area() for item in polygons) == pytest.approx(
        next(QgsVectorLayer(AREA).getFeatures()).geometry().area()
    )
    for (x, y), value in zip(CELLS[::100], raster.at(CELLS[::100])):
        assert value in [
            item["zinc"] for item in polygons if item.geometry().intersects(QgsGeometry.fromWkt(f"POINT({x} {y})"))
        ]


def test_thiessen_polygons_of_points_on_a_line():
    points, mask = (
        layer([[1000, 1000], [2000, 1000], [3000, 1000]], z=[1, 2, 4]),
        layer([box(500, 0, 3500, 2000)], kind="Polygon"),
    )
    polygons = run("nearestneighbour", INPUT=points, FIELD="z", MASK=mask, OUTPUT_POLYGONS=TEMPORARY)["OUTPUT_POLYGONS"]
    assert_allclose([item.geometry().area() for item in polygons.getFeatures()], 2e6)


def test_the_meuse_trees_first_split_is_rparts(meuse):
    results = run("decisiontree", INPUT=meuse, OUTPUT_REPORT=TEMPORARY, **PUBLISHED)
    assert results["RULES"].splitlines()[1].startswith("  dist ≤ 0.160161")
    assert all(part in report(results) for part in ("go left", "size of the tree"))


def test_the_meuse_forest(meuse):
    results = run("randomforest", INPUT=meuse, OUTPUT_REPORT=TEMPORARY, **PUBLISHED)
    assert results["OOB_RMSE"] == pytest.approx(results["RMSE"])
    assert results["OOB_RMSE"] <= 0.155
    assert all(part in report(results) for part in ("Permutation importance", "Partial dependence", "levelled off"))


@pytest.mark.parametrize("algorithm", ["randomforest", "decisiontree"])
def test_classification_gives_a_labelled_paletted_raster(algorithm, project, log):
    table = reference("meuse")
    names = table.ffreq.map({1: "yearly", 2: "every few years", 3: "rarely"})
    points = layer(table[["x", "y"]], "EPSG:28992", flood=names)
    outputs = ["OUTPUT", "OUTPUT_SD", "OUTPUT_PROBABILITIES", "OUTPUT_REPORT", "OUTPUT_RESIDUALS"]
    parameters = {
        "INPUT": points,
        "FIELD": "flood",
        "TASK": 1,
        "TREES": 60,
        "COVARIATES": [DIST],
        "CATEGORICAL": [FFREQ, SOIL],
    }
    results = processing.runAndLoadResults(
        f"geostatmap:{algorithm}", {**parameters, **dict.fromkeys(outputs, TEMPORARY)}, feedback=log
    )
    classes, shares = read(results["OUTPUT"]).values, read(results["OUTPUT_PROBABILITIES"])
    inside = np.isfinite(classes)
    assert shares.names == ["every few years", "rarely", "yearly"]
    assert_allclose(shares.bands[:, inside].sum(axis=0), 1, rtol=1e-6)
    assert (shares.bands[:, inside].argmax(axis=0) + 1 == classes[inside]).mean() > 0.999
    dataset = gdal.Open(results["OUTPUT"])
    assert dataset.GetRasterBand(1).GetMetadata()["CLASS_2"] == "rarely"
    assert dataset.GetRasterBand(1).GetCategoryNames() == ["", *shares.names]
    loaded = {item.source(): item for item in project.mapLayers().values()}
    assert len(loaded) == 3
    assert [item.label for item in loaded[results["OUTPUT"]].renderer().classes()] == shares.names
    held_out = frame(project.mapLayer(results["OUTPUT_RESIDUALS"]))
    assert results["ACCURACY"] == pytest.approx((held_out.pred_class == held_out.flood).mean())
    assert results["ACCURACY"] > 0.65
    assert all(
        part in report(results) for part in ("Confusion matrix", "User&#x27;s accuracy", "Producer&#x27;s accuracy")
    )


def test_a_measured_field_cannot_be_classified(meuse):
    with pytest.raises(QgsProcessingException, match="Choose regression"):
        run("randomforest", INPUT=meuse, FIELD="zinc", TASK=1)


@pytest.mark.slow
@pytest.mark.parametrize(("algorithm", "settings"), [("randomforest", {"TUNE": True, "TREES": 200}), ("modeltree", {})])
def test_growing_degree_days(stations, algorithm, settings):
    assert run(algorithm, COVARIATE_FIELDS=["elev_ft"], VALIDATION=3, **stations, **settings)["RMSE"] <= 205


def test_nearest_neighbour_leaves_each_point_out(meuse):
    xy = reference("meuse")[["x", "y"]].to_numpy()
    nearest = np.argsort(np.linalg.norm(xy[:, None] - xy, axis=2))[:, 1]
    ours = frame(run("nearestneighbour", INPUT=meuse, FIELD="zinc", OUTPUT_RESIDUALS=TEMPORARY)["OUTPUT_RESIDUALS"])
    assert_allclose(ours.pred, ours.zinc[nearest])


def test_exploring_points_at_the_two_mistyped_elevations(stations):
    table = pd.read_csv(public("growing_degree_days/stations.csv"))
    mistyped = {str(row + 1) for row in np.flatnonzero(table.elev_ft != table.elev_ft_as_recorded)}
    html = report(run("exploredata", COVARIATE_FIELDS=["elev_ft_as_recorded"], OUTPUT_REPORT=TEMPORARY, **stations))
    listed = set(re.findall(r"<tr><td>(\d+)</td>", html[html.index("<h2>Outliers") : html.index("<h2>Close pairs")]))
    assert len(mistyped) == 2
    assert mistyped <= listed
    assert len(listed) < 12


def test_exploring_meuse_advises_the_log_and_the_covariate(meuse):
    results = run(
        "exploredata", INPUT=meuse, FIELD="zinc", COVARIATES=[DIST], CATEGORICAL=[FFREQ], OUTPUT_REPORT=TEMPORARY
    )
    assert "log transform" in results["ADVICE"]
    assert "dist" in results["ADVICE"]
    assert results["MORANS_I"] > 0.3
    assert re.findall("<h2>(.*?)</h2>", report(results))[-5:-1] == [
        "Repeated places",
        "Outliers",
        "Close pairs that disagree",
        "Advice",
    ]


def test_exploring_names_repeats_and_pairs_that_disagree():
    xy = np.random.default_rng(0).uniform(1000, 2000, (80, 2))
    xy[10], xy[20] = xy[11], xy[21] + 1
    values = xy[:, 0] / 100
    values[20] += 8
    html = report(run("exploredata", INPUT=layer(xy, z=values), FIELD="z", OUTPUT_REPORT=TEMPORARY))
    assert "<td>11, 12</td>" in html[html.index("<h2>Repeated") : html.index("<h2>Outliers")]
    assert re.search("<td>(21, 22|22, 21)</td>", html[html.index("<h2>Close pairs") :])
