"""Map series and 3-D kriging, through Processing."""

from datetime import date
from pathlib import Path

import numpy as np
import processing
import pytest
from checkout import ROOT
from every import BOTTOM, GRID, LEFT, TEMPORARY, XY, Z, covariate, values_at
from fields import public, reference
from layers import MEUSE, box, frame, layer, mapped, read, run
from numpy.testing import assert_allclose
from qgis.core import Qgis, QgsDateTimeRange, QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone

from geostatmap.algorithms.compat import make_field

DAYS = ["2024-01-30", "2024-01-31", "2024-02-01"]
VALUES = [Z, 2 * values_at(XY, 1) - 5, values_at(XY, 2) + 3]
SQUARES = [
    box(LEFT + 100, BOTTOM + 100, LEFT + 600, BOTTOM + 500),
    box(LEFT + 500, BOTTOM + 400, LEFT + 900, BOTTOM + 900),
]
PITS = {"INPUT": ROOT / "samples/simulated/pits.geojson", "FIELD": "carbon_pct", "DEPTH_FIELD": "top_cm"}
PITS.update(BOTTOM_FIELD="bottom_cm", TRANSFORM=1, CELL_SIZE=200)


def long_table(steps=DAYS, values=VALUES, **columns):
    return layer(np.tile(XY, (len(steps), 1)), z=np.concatenate(values), when=np.repeat(steps, len(XY)), **columns)


def series(log=None, **parameters):
    return run("mapseries", log, **{"FIELD": "z", "GROUP_FIELD": "when", "SHARING": 2, **GRID, **parameters})


def test_dates_as_fields_as_text_and_as_columns_give_the_same_bands(log):
    expected = read(series(log, INPUT=long_table(), OUTPUT=TEMPORARY)["OUTPUT"])
    assert (expected.names, log.warnings) == (DAYS, [])
    assert_allclose(expected.bands.mean(axis=(1, 2)), np.mean(VALUES, axis=1), atol=0.4)
    dated = long_table()
    dated.addExpressionField('to_date("when")', make_field("day", date))
    others = [
        {"INPUT": dated, "GROUP_FIELD": "day"},
        {"INPUT": long_table(["01/02/2024", "31/01/2024", "30/01/2024"], VALUES[::-1])},
        {"INPUT": layer(XY, **dict(zip(DAYS, VALUES))), "FIELDS": DAYS, "GROUP_FIELD": None, "FIELD": None},
    ]
    for parameters in others:
        found = read(series(OUTPUT=TEMPORARY, **parameters)["OUTPUT"])
        assert found.names == DAYS
        assert_allclose(found.bands, expected.bands, rtol=1e-6)


def test_ambiguous_dates_stop_the_run_until_their_order_is_set():
    points = long_table(["01/02/2024", "01/03/2024", "01/04/2024"])
    with pytest.raises(QgsProcessingException, match="could have the day or the month first"):
        series(INPUT=points)
    assert read(series(INPUT=points, DATE_ORDER=1, OUTPUT=TEMPORARY)["OUTPUT"]).names[0] == "2024-02-01"


@pytest.mark.parametrize("settings", [{}, {"TRANSFORM": 1}, {"SHARING": 1}, {"SHARING": 3, "TRANSFORM": 2}], ids=str)
def test_polygon_means_need_no_raster_and_are_those_of_the_map(settings, tmp_path):
    zones = layer([*SQUARES, None], kind="Polygon", basin=["west", "east", "nowhere"])
    common = {"INPUT": long_table(), "COVARIATES": [covariate(tmp_path)], "VALIDATION": 1, **settings}
    table = frame(series(ZONES=zones, OUTPUT_ZONES=TEMPORARY, **common)["OUTPUT_ZONES"])
    assert table.step.tolist() == DAYS * 3
    assert table[6:]["mean"].isna().all()
    results = series(CELL_SIZE=10, OUTPUT=TEMPORARY, OUTPUT_SD=TEMPORARY, **common)
    mean, sd = (read(results[name]).bands[:, 50:90, 10:60].mean(axis=(1, 2)) for name in ("OUTPUT", "OUTPUT_SD"))
    west = table[table.basin == "west"].drop(columns=["basin", "step"]).astype(float)
    assert_allclose(west["mean"], mean, rtol=2e-3)
    assert ((west.mean_sd > 0) & (west.mean_sd < sd)).all()
    assert_allclose(west.mean_high - west.mean_low, 3.92 * west.mean_sd, rtol=0.01)


def test_a_steps_polygon_mean_is_gstats():
    meuse, expected = reference("meuse"), reference("meuse_polygons")
    points = layer(meuse[["x", "y"]], "EPSG:28992", t1=np.log10(meuse.zinc), t2=[None] * 9 + [1.0] * 146, t3=meuse.elev)
    zones = layer([f"POLYGON(({ring.replace(';', ',')}))" for ring in expected.outline], "EPSG:28992", "Polygon")
    settings = {"FIELDS": ["t1", "t2", "t3"], "VARIOGRAM": "0.01 Nug + 0.115 Sph(967)", "OUTPUT_ZONES": TEMPORARY}
    table = frame(run("mapseries", INPUT=points, ZONES=zones, **settings)["OUTPUT_ZONES"]).query("step == 't1'")
    assert_allclose(table["mean"], expected.pred, atol=5e-3)
    assert_allclose(table.mean_sd**2, expected["var"], rtol=0.02)


def test_points_are_predicted_for_their_own_step_or_for_all(log):
    common = {"INPUT": long_table(), "OUTPUT_POINTS": TEMPORARY}
    every = frame(series(PREDICT_AT=layer(XY[:2] + 30), **common)["OUTPUT_POINTS"])
    assert every.step.tolist() == DAYS * 2
    places = layer(XY[[0, 1, 1]] + 30, when=["31/1/2024", "2024-02-01", "2024-03-01"])
    own = frame(series(log, PREDICT_AT=places, **common)["OUTPUT_POINTS"])
    assert_allclose(own.pred.astype(float), [every.pred[1], every.pred[5], np.nan])
    assert any("1 point: no-data, because their step" in text for text in log.warnings)


def test_a_station_on_a_day_that_it_missed_is_an_independent_test(log):
    values = [np.r_[np.full(5, np.nan), Z[5:]], *VALUES[1:]]
    series(log, INPUT=long_table(values=values), PREDICT_AT=layer(XY[:8], z=Z[:8], when=DAYS[:1] * 8))
    assert "3 points lie on samples" in log.text
    assert "Independent test: predictions of z" in log.text


def test_a_step_that_fails_is_no_data_and_is_named(log):
    points = long_table(values=[np.full(40, np.nan), *VALUES[1:]])
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_SCORES", "OUTPUT_REPORT", "OUTPUT_RESIDUALS"], TEMPORARY)
    results = series(log, INPUT=points, **outputs)
    assert np.isnan(read(results["OUTPUT"]).bands).all(axis=(1, 2)).tolist() == [True, False, False]
    assert any("Not mapped, and no-data: 2024-01-30" in text for text in log.warnings)
    scores, residuals = frame(results["OUTPUT_SCORES"]), frame(results["OUTPUT_RESIDUALS"])
    assert (scores.step.tolist(), scores.n_used.tolist(), scores.problem.notna().sum()) == (DAYS, [0, 40, 40], 1)
    assert_allclose(scores.rmse[1:].astype(float), (residuals.residual**2).groupby(residuals.step).mean() ** 0.5)
    assert all(day in Path(results["OUTPUT_REPORT"]).read_text("utf-8") for day in DAYS)


@pytest.mark.slow
def test_many_steps_keep_their_names_and_values():
    steps = np.arange(150)
    points = long_table(steps, [Z + step for step in steps])
    raster = read(series(INPUT=points, VARIOGRAM="1 Exp(300)", CELL_SIZE=7, OUTPUT=TEMPORARY)["OUTPUT"])
    assert raster.names == list(map(str, steps))
    assert_allclose(raster.bands - steps[:, None, None], np.broadcast_to(raster.values, raster.bands.shape), atol=1e-4)


def test_each_variable_is_a_layer_with_its_automatic_map(project, log):
    common = {"INPUT": str(MEUSE / "meuse.geojson"), "CELL_SIZE": 200, "VALIDATION": 1}
    parameters = {**common, "FIELDS": ["zinc", "om"], "OUTPUT": TEMPORARY}
    results = processing.runAndLoadResults("geostatmap:mapseries", parameters, feedback=log)
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert [item.name() for item in layers] == ["zinc – Prediction (Map series)", "om – Prediction (Map series)"]
    assert [item.renderer().band() for item in layers] == [1, 2]
    assert layers[1].renderer().classificationMax() < 20 < layers[0].renderer().classificationMin()
    assert_allclose(read(results["OUTPUT"]).bands[1], mapped("automaticmap", FIELD="om", **common).values, rtol=1e-6)


def test_a_series_is_one_layer_with_one_scale_that_plays_in_time(project):
    parameters = {"INPUT": long_table(), "FIELD": "z", "GROUP_FIELD": "when", "SHARING": 2, "OUTPUT": TEMPORARY, **GRID}
    processing.runAndLoadResults("geostatmap:mapseries", parameters)
    (loaded,) = project.mapLayers().values()
    assert loaded.renderer().classificationMin() < 9 < 17 < loaded.renderer().classificationMax()
    assert loaded.temporalProperties().isActive() == (Qgis.QGIS_VERSION_INT >= 33800)
    if loaded.temporalProperties().isActive():
        start = QDateTime(QDate(2024, 1, 31), QTime(0, 0), QTimeZone.utc())
        day = QgsDateTimeRange(start, start.addDays(1), True, False)
        assert loaded.temporalProperties().bandForTemporalRange(loaded, day) == 2


def test_substances_that_are_mixed_within_a_date_are_warned_of(log):
    points = long_table([DAYS[0], DAYS[0], DAYS[1]], analyte=np.repeat(["nitrate", "zinc", "nitrate"], 40))
    series(log, INPUT=points)
    assert any("kind of measurement in 'analyte'" in text for text in log.warnings)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"FIELDS": ["z"]}, "but not both"),
        ({"GROUP_FIELD": "z"}, "cannot be the variable"),
        ({"VARIOGRAM": "1 Exp(300)", "SHARING": 3}, "temporal=2"),
        ({"VARIOGRAM": "1 Exp(300, temporal=3)"}, "Remove temporal="),
        ({"OUTPUT_ZONES": TEMPORARY}, "need polygons"),
    ],
)
def test_a_series_refuses_what_cannot_be_meant(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        series(INPUT=long_table(), **parameters)


@pytest.mark.slow
def test_the_sample_gauges_give_each_county_its_monthly_rain():
    folder = ROOT / "samples" / "colorado"
    gauges = run("importsamples", INPUT=folder / "gauges.csv", OUTPUT=TEMPORARY)["OUTPUT"]
    settings = {"FIELD": "rain_mm", "GROUP_FIELD": "date", "ZONES": folder / "counties.geojson"}
    results = run("mapseries", INPUT=gauges, OUTPUT_ZONES=TEMPORARY, OUTPUT_REPORT=TEMPORARY, **settings)
    table = frame(results["OUTPUT_ZONES"])
    assert len(table) == 48
    assert table.mean_low.min() >= 0
    assert table.step[table["mean"].idxmax()] == "1995-05-01"
    assert 0.9 < results["COVERAGE"] < 0.98


@pytest.mark.slow
def test_the_plume_is_kriged_in_space_and_time():
    files = {"INPUT": public("monitoring/plume_results.csv"), "PLACES": public("monitoring/plume_wells.csv")}
    wells = run("importsamples", CONSTITUENT="TPH", LOCAL_GRID=True, OUTPUT=TEMPORARY, **files)["OUTPUT"]
    results = run("mapseries", INPUT=wells, FIELD="Result", GROUP_FIELD="SampleDate", CELL_SIZE=10, OUTPUT=TEMPORARY)
    assert results["SHARING"] == "space and time"
    assert read(results["OUTPUT"]).bands.min() >= 0


def test_the_sample_pits_give_a_band_for_each_interval_and_a_section(log):
    results = run("kriging3d", log, DEPTHS="0-5, 5-15, 60", OUTPUT=TEMPORARY, OUTPUT_REPORT=TEMPORARY, **PITS)
    raster, html = read(results["OUTPUT"]), Path(results["OUTPUT_REPORT"]).read_text("utf-8")
    assert (raster.names, log.warnings) == (["0-5", "5-15", "60"], [])
    assert (np.diff(raster.bands.mean(axis=(1, 2))) < 0).all()
    assert "vertical=" in results["VARIOGRAM"]
    assert 0.92 < results["COVERAGE"] < 0.98
    assert all(f"<h2>{title}" in html for title in ("Cross-section", "Variograms", "Scores by depth"))
    places = layer(raster.centres()[:4], "EPSG:28992")
    table = frame(
        run("kriging3d", DEPTHS="0-5, 5-15, 60", PREDICT_AT=places, OUTPUT_POINTS=TEMPORARY, **PITS)["OUTPUT_POINTS"]
    )
    assert table.depth.tolist() == raster.names * 4
    assert_allclose(table.pred, raster.bands[:, 0, :4].T.ravel(), rtol=1e-6)


@pytest.mark.parametrize("source", ["field", "z", "interval"])
def test_depths_from_a_field_from_z_or_from_an_interval_give_gstats_map(source):
    def points(table, **columns):
        shapes = [f"POINT Z({row.x} {row.y} {row.depth})" for row in table.itertuples()]
        ends = {"deep": table.depth, "top": table.depth - 0.05, "base": table.depth + 0.05}
        return layer(shapes, "EPSG:28992", "PointZ", dist=table.dist, **ends, **columns)

    known, cells = reference("levels"), reference("levels_kriged")
    settings = {
        "field": {"DEPTH_FIELD": "deep", "COVARIATE_FIELDS": ["dist", "deep"]},
        "z": {"COVARIATE_FIELDS": ["dist"], "FORMULA": "dist + depth"},
        "interval": {"DEPTH_FIELD": "top", "BOTTOM_FIELD": "base", "COVARIATE_FIELDS": ["dist", "top"]},
    }[source]
    settings["VARIOGRAM"] = (
        "0.01 Nug + 0.08 Exp(400, azimuth=40, ratio=0.6, vertical=0.5) + 0.05 Sph(900, vertical=1.5)"
    )
    results = run(
        "kriging3d",
        INPUT=points(known, z=known.z),
        FIELD="z",
        PREDICT_AT=points(cells),
        OUTPUT_POINTS=TEMPORARY,
        **settings,
    )
    table = frame(results["OUTPUT_POINTS"])
    assert_allclose([table.pred, table.sd**2], cells[["drift_pred", "drift_var"]].T, atol=1e-6)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DEPTH_FIELD": None, "BOTTOM_FIELD": None}, "has no Z to use.*holds the depth"),
        ({"DEPTH_FIELD": None}, "no top"),
        ({"DEPTH_FIELD": "carbon_pct"}, "both the variable and the depth"),
        ({"DEPTHS": "topsoil"}, "not a depth or an interval"),
    ],
)
def test_depths_that_cannot_be_used_are_refused_before_the_fit(parameters, message, log):
    with pytest.raises(QgsProcessingException, match=message):
        run("kriging3d", log, **{**PITS, "OUTPUT": TEMPORARY, **parameters})
    assert "Using" not in log.text
