"""A layer means to us what it means on the canvas: its band, its no-data, its place. QGIS itself is the oracle."""

import numpy as np
import processing
import pytest
from every import BOTTOM, GRID, LEFT, TEMPORARY, WITH_COVARIATES, XY, Z, clean, covariate, map_of, run_any
from layers import UTM, box, frame, layer, read, run, write_raster
from numpy.testing import assert_allclose, assert_array_equal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
    QgsSingleBandGrayRenderer,
)

ROWS, COLUMNS = np.indices((20, 20))
BANDS = np.array([COLUMNS, 100 + ROWS + np.sin(COLUMNS), 1000 + ROWS * COLUMNS], dtype=float)


def showing(path, band, name="second"):
    shown = QgsRasterLayer(path, name)
    shown.setRenderer(QgsSingleBandGrayRenderer(shown.dataProvider(), band))
    return shown


def test_zones_of_one_metal_in_a_series_are_those_of_that_metal(meuse, project):
    settings = {"INPUT": meuse, "FIELDS": ["elev", "lead", "zinc"], "CELL_SIZE": 50, "VALIDATION": 1}
    stack = read(processing.runAndLoadResults("geostatmap:mapseries", {**settings, "OUTPUT": TEMPORARY})["OUTPUT"])
    (lead,) = (item for item in project.mapLayers().values() if item.name().startswith("lead"))
    zones = frame(run("mapzones", RASTERS=[lead], BREAKS="150", MIN_AREA=0.01, OUTPUT=TEMPORARY)["OUTPUT"])
    assert zones.area_ha.iloc[-1] == pytest.approx((stack.bands[1] > 150).sum() * 0.25, rel=0.02)


@pytest.mark.parametrize("algorithm", WITH_COVARIATES)
def test_a_covariate_is_the_band_that_its_layer_shows(algorithm, tmp_path, log):
    shown = showing(covariate(tmp_path, "stack", BANDS), 2)
    alone = map_of(algorithm, INPUT=clean(), COVARIATES=[covariate(tmp_path, "alone", BANDS[1])], **GRID)
    assert_allclose(map_of(algorithm, log, INPUT=clean(), COVARIATES=[shown], **GRID).bands, alone.bands, rtol=1e-5)
    assert "shows band 2 of 3" in log.text


def test_maps_are_compared_by_the_bands_that_they_show(tmp_path):
    stack = covariate(tmp_path, "stack", BANDS)
    found = run("comparemaps", FIRST=showing(stack, 3), SECOND=showing(stack, 2), OUTPUT=TEMPORARY)
    assert_allclose(read(found["OUTPUT"]).values, BANDS[2] - BANDS[1], rtol=1e-6)


def test_a_path_means_the_whole_file_whatever_the_project_shows(tmp_path, project):
    stack = covariate(tmp_path, "stack", BANDS)
    before = map_of("trendsurface", INPUT=clean(), COVARIATES=[stack], **GRID)
    project.addMapLayer(showing(stack, 2, "stack"))
    assert_array_equal(map_of("trendsurface", INPUT=clean(), COVARIATES=[stack], **GRID).values, before.values)


@pytest.mark.parametrize("uses_own", [True, False])
@pytest.mark.parametrize("scale", [None, 0.1, -0.1])
def test_the_cells_that_are_used_are_those_that_are_shown(scale, uses_own, tmp_path):
    stored = np.select([ROWS == 3, ROWS == 5, ROWS == 7], [-999, -999 / (scale or 1), 7], 10.0 + COLUMNS)
    shown = QgsRasterLayer(covariate(tmp_path, "scaled", stored, no_data=7, scale=scale))
    shown.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-999, -999)])
    shown.dataProvider().setUseSourceNoDataValue(1, uses_own)
    block = shown.dataProvider().block(1, shown.extent(), 20, 20)
    expected = [np.nan if block.isNoData(index) else block.value(index) for index in range(400)]
    found = run("comparemaps", FIRST=shown, SECOND=covariate(tmp_path, "zero", 0 * ROWS), OUTPUT=TEMPORARY)
    assert np.isnan(expected).any()
    assert_allclose(read(found["OUTPUT"]).values.ravel(), expected, rtol=1e-6)


@pytest.mark.parametrize("given", ["COVARIATES", "TEMPLATE"])
def test_a_raster_with_no_crs_is_taken_to_lie_with_the_samples(given, tmp_path, log):
    gauges = layer(np.array([10.0, 44.0]) + (XY - (LEFT, BOTTOM)) / 1000, "EPSG:4326", z=Z)
    maps = []
    for crs in ("EPSG:4326", ""):
        radar = write_raster(tmp_path / f"radar{len(crs)}.tif", BANDS[1], (10, 0.05, 0, 45, 0, -0.05), crs)
        rasters = {given: [radar] if given == "COVARIATES" else radar}
        maps.append(map_of("externaldriftkriging", log, INPUT=gauges, DEGREE=1, **rasters))
    assert (maps[1].transform, maps[1].epsg) == (maps[0].transform, maps[0].epsg)
    assert_allclose(maps[1].values, maps[0].values)
    assert log.text.count("has no CRS") == 1


def test_a_raster_with_no_crs_that_lies_elsewhere_is_refused(tmp_path):
    far = write_raster(tmp_path / "far.tif", BANDS[1], (10, 0.05, 0, 45, 0, -0.05), "")
    with pytest.raises(QgsProcessingException, match="CRS"):
        map_of("externaldriftkriging", INPUT=clean(), COVARIATES=[far])


OLD_CHILE, NEW_CHILE = QgsCoordinateReferenceSystem("EPSG:24879"), QgsCoordinateReferenceSystem("EPSG:32719")
IN_CHILE = XY - (LEFT, BOTTOM) + (350_000, 6_300_000)
OWN_SHIFT = (
    "+proj=pipeline +step +inv +proj=utm +zone=19 +south +ellps=intl +step +proj=push +v_3 +step +proj=cart "
    "+ellps=intl +step +proj=helmert +x=-100 +y=400 +z=-200 +step +inv +proj=cart +ellps=WGS84 +step +proj=pop +v_3 "
    "+step +proj=utm +zone=19 +south +ellps=WGS84"
)


@pytest.fixture(params=["QGIS's default", "the project's choice"])
def drawn(request, project):
    """Where the canvas draws the Chilean samples in the newer datum."""
    context = QgsCoordinateTransformContext()
    if request.param == "the project's choice":
        context.addCoordinateOperation(OLD_CHILE, NEW_CHILE, OWN_SHIFT)
    project.setTransformContext(context)
    shift = QgsCoordinateTransform(OLD_CHILE, NEW_CHILE, project)
    return np.array([tuple(shift.transform(QgsPointXY(*point))) for point in IN_CHILE.tolist()])


def test_a_map_in_another_datum_lies_where_qgis_draws_the_samples(drawn):
    eastings = layer(IN_CHILE, OLD_CHILE.authid(), z=IN_CHILE[:, 0] - 350_000)
    plane = map_of("trendsurface", INPUT=eastings, DEGREE=1, TARGET_CRS=NEW_CHILE, CELL_SIZE=2)
    assert_allclose(plane.at(drawn), IN_CHILE[:, 0] - 350_000, atol=1.1)


def test_points_and_polygons_in_another_datum_are_where_qgis_draws_them(drawn):
    eastings = layer(IN_CHILE, OLD_CHILE.authid(), z=IN_CHILE[:, 0] - 350_000)
    squares = layer([box(x - 5, y - 5, x + 5, y + 5) for x, y in drawn], NEW_CHILE.authid(), "Polygon")
    asked = {"PREDICT_AT": layer(drawn, NEW_CHILE.authid()), "ZONES": squares, "VARIOGRAM": "1 Exp(100)", "DEGREE": 1}
    found = run_any("externaldriftkriging", INPUT=eastings, OUTPUT_POINTS=TEMPORARY, OUTPUT_ZONES=TEMPORARY, **asked)
    assert_allclose(frame(found["OUTPUT_POINTS"]).pred, IN_CHILE[:, 0] - 350_000, atol=0.05)
    assert_allclose(frame(found["OUTPUT_ZONES"])["mean"], IN_CHILE[:, 0] - 350_000, atol=0.3)


def test_an_undeclared_code_for_no_data_in_a_covariate_is_named(tmp_path, log):
    holed = covariate(tmp_path, cells=np.where(ROWS < 3, -9999, BANDS[1]), crs=UTM)
    map_of("trendsurface", log, INPUT=clean(), COVARIATES=[holed], **GRID)
    assert any("cells of -9999" in text for text in log.warnings)


def test_it_is_named_in_a_scaled_raster_too(tmp_path, log):
    holed = covariate(tmp_path, cells=np.where(ROWS < 3, -9999, BANDS[1]), scale=0.001, offset=2)
    run("mapzones", log, RASTERS=[holed], OUTPUT=TEMPORARY)
    assert any("cells of -7.999" in text for text in log.warnings)


def test_each_variable_keeps_its_name_when_a_series_is_run_again(project, tmp_path):
    points = layer(XY, a=Z, b=Z + 100, c=Z + 200)
    for fields in ("abc", "abc", "cb"):
        settings = {"INPUT": points, "FIELDS": list(fields), "VALIDATION": 1, "OUTPUT": str(tmp_path / "all.tif")}
        processing.runAndLoadResults("geostatmap:mapseries", {**settings, **GRID})
        shown = sorted((item.renderer().band(), item.name()[0]) for item in project.mapLayers().values())
        assert shown == list(enumerate(fields, 1))


def test_a_files_bands_are_not_named_after_a_layer_that_shows_one_of_them(tmp_path, project):
    stack = covariate(tmp_path, "stack", BANDS)
    project.addMapLayer(showing(stack, 2, "lead"))
    names = run("mapzones", RASTERS=[stack], OUTPUT=TEMPORARY)["OUTPUT"].fields().names()
    assert names[-3:] == ["stack_1", "stack_2", "stack_3"]


def test_a_file_of_standard_deviations_gives_the_band_of_its_map(tmp_path, log):
    stack, deviations = (
        covariate(tmp_path, "stack", BANDS),
        covariate(tmp_path, "sd", [1 + 0 * ROWS, *[3 + 0 * ROWS] * 2]),
    )
    maps = {"FIRST": showing(stack, 3), "SECOND": showing(stack, 2), "FIRST_SD": deviations, "SECOND_SD": deviations}
    found = run("comparemaps", log, DIFFERENCE=2, OUTPUT=TEMPORARY, **maps)
    assert_allclose(read(found["OUTPUT"]).values, (BANDS[2] - BANDS[1]) / np.hypot(3, 3), rtol=1e-6)
    assert "band 3 was used" in log.text
