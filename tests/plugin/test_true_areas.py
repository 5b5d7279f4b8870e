"""The areas of zones are those on the ground, in any CRS. QGIS's measure on the ellipsoid is the oracle."""

import numpy as np
import pytest
from every import TEMPORARY
from layers import frame, run, write_raster
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDistanceArea

ROWS, COLUMNS = np.indices((40, 40))
EARTH_HECTARES = 51_006_562_172


def zones_of(folder, crs, transform, cells=ROWS + COLUMNS):
    raster = write_raster(folder / "map.tif", cells, transform, crs)
    return run("mapzones", RASTERS=[raster], BREAKS="20, 45", OUTPUT=TEMPORARY)["OUTPUT"]


@pytest.mark.parametrize(
    ("crs", "left", "top", "cell"),
    [
        pytest.param("EPSG:3395", 1_000_000, 8_400_000, 100, id="Mercator at 60 north"),
        pytest.param("EPSG:3857", 1_000_000, 8_400_000, 20_000, id="web Mercator, 800 km"),
        pytest.param("EPSG:4326", 10, 62, 0.1, id="degrees"),
        pytest.param("EPSG:4087", 1_000_000, 6_000_000, 100, id="plate carree"),
        pytest.param("EPSG:3031", 2_500_000, 2_500_000, 100, id="polar stereographic, far out"),
        pytest.param("EPSG:32633", 1_500_000, 5_000_000, 100, id="UTM, beyond its zone"),
        pytest.param("EPSG:2263", 1_000_000, 200_000, 100, id="feet"),
    ],
)
def test_they_are_as_qgis_measures_them_on_the_ellipsoid(crs, left, top, cell, tmp_path):
    zones, measure = zones_of(tmp_path, crs, (left, cell, 0, top, 0, -cell)), QgsDistanceArea()
    measure.setSourceCrs(QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext())
    measure.setEllipsoid("WGS84")
    expected = [measure.measureArea(zone.geometry().densifyByDistance(cell)) / 10_000 for zone in zones.getFeatures()]
    assert len(expected) == 3
    assert_allclose(frame(zones).area_ha, expected, rtol=5e-4)


@pytest.mark.parametrize("left", [-180, 0])
def test_the_zones_of_the_whole_globe_add_up_to_it(left, tmp_path):
    zones = zones_of(tmp_path, "EPSG:4326", (left, 9, 0, 90, 0, -4.5))
    assert frame(zones).area_ha.sum() == pytest.approx(EARTH_HECTARES, rel=5e-4)


def test_a_zones_mean_weighs_its_cells_by_their_areas(tmp_path):
    latitudes = 80 - 2 * (ROWS + 0.5)
    raster = write_raster(tmp_path / "map.tif", latitudes, (0, 2, 0, 80, 0, -2), "EPSG:4326")
    zones = frame(run("mapzones", RASTERS=[raster], BREAKS="10", OUTPUT=TEMPORARY)["OUTPUT"])
    northern = latitudes[latitudes > 10]
    assert zones["map"].iloc[-1] == pytest.approx(np.average(northern, weights=np.cos(np.radians(northern))), abs=0.2)
