"""Rasters as people have them, and every output format that the dialog offers."""

import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, TEMPORARY, XY, Z, clean, covariate, map_of, outcome, run_any
from layers import UTM, box, frame, layer, read, write_raster
from numpy.testing import assert_allclose
from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from geostatmap.algorithms.base import Algorithm

OFFERED = QgsApplication.processingRegistry().algorithmById("geostatmap:inversedistance").provider()
MUST_WORK = {"tif", "gpkg", "img", "asc", "nc", "sdat", "bil", "grd", "shp", "csv", "geojson", "xlsx", "fgb", "sqlite"}


def western_part():
    return layer([box(LEFT, BOTTOM, LEFT + 700, BOTTOM + 1000)], UTM, "Polygon")


def written_or_refused_first(extension, folder, log, **parameters):
    try:
        return run_any("inversedistance", log, INPUT=clean(), **parameters)
    except QgsProcessingException as error:
        refusal = str(error)
    assert extension not in MUST_WORK, refusal
    assert "End the file's name in" in refusal
    assert "Using" not in log.text
    assert list(folder.iterdir()) == []
    return None


@pytest.mark.parametrize("extension", sorted({"asc", "xyz", *OFFERED.supportedOutputRasterLayerExtensions()}))
def test_a_raster_reads_back_right_or_is_refused_first(extension, tmp_path, log):
    common = {"MASK": western_part(), **GRID}
    if results := written_or_refused_first(extension, tmp_path, log, OUTPUT=tmp_path / f"map.{extension}", **common):
        expected, shown = map_of("inversedistance", INPUT=clean(), **common), QgsRasterLayer(results["OUTPUT"])
        block = shown.dataProvider().block(1, shown.extent(), 10, 10)
        cells = [np.nan if block.isNoData(index) else block.value(index) for index in range(100)]
        assert_allclose(cells, expected.values.ravel(), rtol=1e-6)
        assert_allclose(read(results["OUTPUT"]).transform, expected.transform, rtol=0, atol=0.01)
        assert shown.crs().isValid()
        assert not [path for path in tmp_path.iterdir() if path.name.startswith(".")]


@pytest.mark.parametrize("extension", sorted(set(OFFERED.supportedOutputVectorLayerExtensions())))
def test_points_read_back_right_or_are_refused_first(extension, tmp_path, log):
    if results := written_or_refused_first(extension, tmp_path, log, OUTPUT_RESIDUALS=tmp_path / f"out.{extension}"):
        shown = QgsVectorLayer(results["OUTPUT_RESIDUALS"])
        assert_allclose(sorted(frame(shown).observed.astype(float)), sorted(Z))
        assert shown.crs().isValid() or not shown.isSpatial()


def test_a_format_of_one_band_is_refused_first_for_many(tmp_path, log):
    with pytest.raises(QgsProcessingException, match=r"AAIGrid format.*End the file's name in \.tif"):
        run_any("simulate", log, INPUT=clean(), **GRID, OUTPUT=tmp_path / "draws.asc")
    assert "Using" not in log.text
    assert map_of("simulate", INPUT=clean(), **GRID, REALISATIONS=1, OUTPUT=tmp_path / "draw.asc").bands.shape[0] == 1


def test_outputs_in_gdal_s_memory():
    outputs = {"OUTPUT": "/vsimem/run/map.tif", "OUTPUT_RESIDUALS": "/vsimem/run/residuals.shp"}
    for value in (1.0, 2.0):
        results = run_any("inversedistance", INPUT=clean(z=[value] * 40), **GRID, **outputs)
        assert {name: results[name] for name in outputs} == outputs
        assert np.unique(read(outputs["OUTPUT"]).values).tolist() == [value]
        assert frame(outputs["OUTPUT_RESIDUALS"]).z.tolist() == [value] * 40
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any("inversedistance", INPUT=clean(), TEMPLATE=QgsRasterLayer(outputs["OUTPUT"]), OUTPUT=outputs["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any(
            "inversedistance",
            INPUT=QgsVectorLayer(outputs["OUTPUT_RESIDUALS"]),
            OUTPUT_RESIDUALS=outputs["OUTPUT_RESIDUALS"],
        )
    gdal.RmdirRecursive("/vsimem/run")


def test_an_archive_is_no_destination(tmp_path):
    with pytest.raises(QgsProcessingException, match="Choose a file on disk"):
        run_any("inversedistance", INPUT=clean(), OUTPUT=f"/vsizip/{tmp_path}/maps.zip/map.tif")


def test_the_format_chosen_in_qgis_4_is_used(tmp_path, monkeypatch):
    """No QGIS that the tests run in has this call yet."""
    monkeypatch.setattr(Algorithm, "parameterAsOutputRasterFormat", lambda *_: "COG", raising=False)
    common = {"INPUT": clean(), "MASK": western_part(), "EXTENT": GRID["EXTENT"], "CELL_SIZE": 1.5}
    path = run_any("nearestneighbour", OUTPUT=tmp_path / "map.tif", **common)["OUTPUT"]
    assert gdal.Open(path).GetMetadata("IMAGE_STRUCTURE")["LAYOUT"] == "COG"
    monkeypatch.undo()
    assert_allclose(read(path).values, map_of("nearestneighbour", **common).values)


def trend_on(source, tmp_path):
    raster = QgsRasterLayer(source, "elev")
    return outcome("trendsurface", INPUT=clean(), COVARIATES=[raster], FORMULA="elev", TEMPLATE=covariate(tmp_path))


def test_open_options_reach_gdal(tmp_path):
    plain = covariate(tmp_path)
    other = covariate(tmp_path, "other", np.random.default_rng(0).normal(size=(20, 20)))
    (tmp_path / "other.tfw").write_text(f"50\n0\n0\n-50\n{LEFT + 25}\n{BOTTOM + 975}\n")
    expected = trend_on(other, tmp_path)
    gdal.Open(other, gdal.GA_Update).SetGeoTransform((0, 1, 0, 0, 0, -1))
    source = f"{other}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL"
    assert_allclose(trend_on(source, tmp_path), expected)
    assert_allclose(trend_on(f"{plain}|option:NUM_THREADS=1", tmp_path), trend_on(plain, tmp_path))


def test_a_raster_placed_by_control_points(tmp_path):
    plain, path = covariate(tmp_path), str(tmp_path / "scan.tif")
    scan = gdal.GetDriverByName("GTiff").Create(path, 20, 20, 1, gdal.GDT_Float64)
    scan.WriteRaster(0, 0, 20, 20, read(plain).values.T.tobytes())
    corners = [gdal.GCP(LEFT + 50 * row, BOTTOM + 1000 - 50 * col, 0, col, row) for col in (0, 20) for row in (0, 20)]
    scan.SetGCPs(corners, osr.GetUserInputAsWKT(UTM))
    del scan
    assert_allclose(trend_on(path, tmp_path), trend_on(plain, tmp_path))


def test_a_rotated_raster_keeps_its_name_and_has_one_band(tmp_path):
    plain = covariate(tmp_path)
    rotated = write_raster(tmp_path / "rotated.tif", read(plain).values.T, (LEFT, 0, 50, BOTTOM + 1000, -50, 0))
    assert_allclose(trend_on(rotated, tmp_path), trend_on(plain, tmp_path))
    assert run_any("comparemaps", INPUT=None, FIRST=rotated, SECOND=plain, OUTPUT=TEMPORARY)["RMSE"] == 0


def test_a_picture_with_no_place_says_so(tmp_path):
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "photo.tif"), 20, 20)
    with pytest.raises(QgsProcessingException, match="not georeferenced"):
        run_any("trendsurface", INPUT=layer(XY, z=Z), COVARIATES=[str(tmp_path / "photo.tif")])
