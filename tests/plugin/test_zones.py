import numpy as np
import pytest
from every import BOTTOM, LEFT, TEMPORARY
from layers import UTM, Log, box, frame, layer, run, write_raster
from numpy.testing import assert_allclose
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayer
from scipy import ndimage

from geostatmap.engine import GeostatError
from geostatmap.engine.zoning.cells import read_breaks

CELLS = (LEFT, 10, 0, BOTTOM + 1000, 0, -10)
ROWS, COLUMNS = np.indices((100, 100))


def blotches(seed=0, width=6.0, noise=0.0):
    rng = np.random.default_rng(seed)
    cells = ndimage.gaussian_filter(rng.normal(size=(100, 100)), width)
    return 8 + cells / cells.std() + noise * rng.normal(size=(100, 100))


def raster(folder, cells, name="yield", transform=CELLS, **options):
    return write_raster(folder / f"{name}.tif", cells, transform, **options)


def zones_of(*rasters, log=None, **parameters):
    return run("mapzones", log, RASTERS=list(rasters), **{"OUTPUT": TEMPORARY, **parameters})["OUTPUT"]


def shapes(zones):
    return [feature.geometry() for feature in zones.getFeatures()]


def assert_tiles(zones, outline, least):
    union = QgsGeometry.unaryUnion(shapes(zones))
    assert all(shape.isGeosValid() for shape in shapes(zones))
    assert union.symDifference(outline).area() < 1e-8 * outline.area()
    assert sum(shape.area() for shape in shapes(zones)) == pytest.approx(outline.area(), rel=1e-9)
    assert min(part.area() for shape in shapes(zones) for part in shape.asGeometryCollection()) >= least * 10_000


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_zones_tile_any_mask_in_valid_pieces_that_are_large_enough(seed, tmp_path):
    rng, angles = np.random.default_rng(seed), np.linspace(0, 2 * np.pi, 24)[:-1]
    ring = np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(250, 560, (23, 1)) + (
        LEFT + 500,
        BOTTOM + 500,
    )
    outline = QgsGeometry.fromWkt(f"Polygon(({', '.join(f'{x} {y}' for x, y in [*ring.tolist(), ring[0].tolist()])}))")
    outline = outline.difference(QgsGeometry.fromWkt(box(LEFT + 450, BOTTOM + 450, LEFT + 533, BOTTOM + 560)))
    cells = np.where(rng.uniform(size=(100, 100)) < 0.02, np.nan, blotches(seed, 3 + seed, noise=seed % 2))
    least = (0.05, 0.5, 2.0)[seed % 3]
    zones = zones_of(raster(tmp_path, cells), MASK=layer([outline.asWkt()], UTM, "Polygon"), MIN_AREA=least, COUNT=4)
    assert_tiles(zones, outline, least)
    table = frame(zones)
    assert table.zone.tolist() == list(range(1, len(table) + 1))
    assert table["yield"].is_monotonic_increasing
    assert_allclose(table.area_ha, [shape.area() / 10_000 for shape in shapes(zones)])


def test_without_a_mask_they_tile_the_raster_and_have_no_stairs(tmp_path):
    zones = zones_of(raster(tmp_path, np.hypot(ROWS - 49.5, COLUMNS - 49.5)), BREAKS="30")
    assert_tiles(zones, QgsGeometry.fromWkt(box(LEFT, BOTTOM, LEFT + 1000, BOTTOM + 1000)), 0.5)
    disc = shapes(zones)[0]
    assert (disc.area(), disc.length()) == pytest.approx((np.pi * 300**2, 2 * np.pi * 300), rel=0.015)


@pytest.mark.parametrize("count", [2, 3, 4, 5, 6])
def test_natural_groups_are_found_and_explained(count, tmp_path):
    cells = COLUMNS * count // 100 + np.random.default_rng(0).normal(0, 0.1, (100, 100))
    found = run("mapzones", RASTERS=[raster(tmp_path, -cells)], OUTPUT=TEMPORARY, OUTPUT_REPORT=tmp_path / "zones.html")
    assert found["N_ZONES"] == count
    assert "natural groups, which" in found["ADVICE"]
    assert_allclose(frame(found["OUTPUT"])["yield"], np.arange(1 - count, 1), atol=0.02)
    assert found["ADVICE"] in (tmp_path / "zones.html").read_text()


def test_a_smooth_field_gets_a_few_zones(tmp_path):
    assert 3 <= zones_of(raster(tmp_path, blotches())).featureCount() <= 4


def test_rasters_count_equally_whatever_their_units_grids_and_crs(tmp_path):
    north = raster(tmp_path, 1e6 * (ROWS < 50), "north")
    east = raster(
        tmp_path, [[0, 0.001]], "east", (LEFT - 500, 1000, 0, BOTTOM + 2000 + 1e7, 0, -4000), crs="EPSG:32733"
    )
    table = frame(zones_of(north, east))
    assert_allclose(table[["north", "east", "area_ha"]], [[n, e, 25] for n in (0, 1e6) for e in (0, 0.001)], rtol=0.01)


def test_classes_keep_their_numbers_and_limits(tmp_path):
    table = frame(zones_of(raster(tmp_path, COLUMNS), BREAKS="70; -5; 19,5"))
    assert table.zone.tolist() == [2, 3, 4]
    assert_allclose(table[["low", "high", "area_ha"]].astype(float), [[-5, 19.5, 20], [19.5, 70, 50], [70, np.nan, 30]])


@pytest.mark.parametrize(
    ("text", "breaks"), [("4, 6.5", [4, 6.5]), ("4,6,8", [4, 6, 8]), ("4,5 6,5", [4.5, 6.5]), ("[9, -1]", [-1, 9])]
)
def test_breaks_are_read_as_they_were_meant(text, breaks):
    assert read_breaks(text).tolist() == breaks


@pytest.mark.parametrize(
    "text", ["low, high", "nan", "500, 1,000", "500 1,000", "10,20, 30", ",".join(map(str, range(60)))]
)
def test_breaks_that_are_unclear_are_refused(text):
    with pytest.raises(GeostatError, match="breaks"):
        read_breaks(text)


def test_the_field_names_survive_in_a_shapefile(tmp_path):
    names = ["rendimiento maíz 2023", "rendimiento maíz 2024", "zone", "2025"]
    rasters = [raster(tmp_path, blotches(seed), name) for seed, name in enumerate(names)]
    written = QgsVectorLayer(zones_of(*rasters, OUTPUT=tmp_path / "zones.shp")).fields().names()
    assert written == ["zone", "area_ha", "rendimient", "rendimie_2", "zone_2", "r2025"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("crs", "transform", "hectares"),
    [
        ("EPSG:4326", (15, 1e-4, 0, 60.005, 0, -1e-4), 62.17),
        ("EPSG:4326", (-180, 3.6, 0, 90, 0, -1.8), 5.1007e10),
        ("EPSG:2263", (1e6, 10, 0, 2e5, 0, -10), 9.290),
    ],
)
def test_areas_are_in_hectares_in_any_crs(crs, transform, hectares, tmp_path):
    zones = zones_of(raster(tmp_path, blotches(), transform=transform, crs=crs), MIN_AREA=0.4)
    assert frame(zones).area_ha.sum() == pytest.approx(hectares, rel=1e-3)
    assert zones.crs().authid() == crs


def test_a_flat_raster_is_one_zone_and_says_so(tmp_path):
    log = Log()
    assert zones_of(raster(tmp_path, 0 * ROWS + 0.1), log=log, COUNT=3).featureCount() == 1
    assert "all equal" in log.text


@pytest.mark.parametrize(
    ("cells", "settings", "message"),
    [
        (ROWS * np.nan, {}, "has no data"),
        (ROWS, {"MIN_AREA": 5000}, "larger than the whole area"),
        (ROWS, {"MASK": lambda: layer([box(0, 0, 9, 9)], UTM, "Polygon")}, "does not overlap"),
    ],
)
def test_what_cannot_be_zoned_is_refused_with_the_cause(cells, settings, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        zones_of(
            raster(tmp_path, cells), **{key: value() if callable(value) else value for key, value in settings.items()}
        )


def test_a_narrow_strip_at_a_limit_stays_above_it(tmp_path):
    cells = np.where(COLUMNS // 2 == 20, np.float32(6.1), 0)
    assert frame(zones_of(raster(tmp_path, cells), BREAKS="6.1", MIN_AREA=1.9)).area_ha.round(1).tolist() == [98, 2]


def test_a_hot_spot_is_kept_or_its_loss_is_told(tmp_path):
    path, log = raster(tmp_path, 9.0 * ((ROWS // 3 == 9) & (COLUMNS // 3 == 9))), Log()
    assert zones_of(path, MIN_AREA=0).featureCount() == 2
    assert zones_of(path, log=log, BREAKS="5").featureCount() == 1
    assert "0.09 ha were given to a neighbouring zone" in log.warnings[0]


def test_an_undeclared_code_for_no_data_is_named(tmp_path, log):
    zones_of(raster(tmp_path, np.where(ROWS < 10, -9999, blotches())), log=log)
    assert any("cells of -9999" in text for text in log.warnings)


def test_a_sliver_in_the_mask_takes_no_more_steps_than_the_field(tmp_path, monkeypatch):
    field = box(LEFT + 100, BOTTOM + 100, LEFT + 600, BOTTOM + 600)
    sliver = box(LEFT + 700, BOTTOM + 100, LEFT + 700.001, BOTTOM + 900)
    calls, looking = [], QgsGeometry.poleOfInaccessibility
    monkeypatch.setattr(QgsGeometry, "poleOfInaccessibility", lambda *given: calls.append(given) or looking(*given))
    zones = zones_of(raster(tmp_path, blotches()), MASK=layer([field, sliver], UTM, "Polygon"))
    assert frame(zones).area_ha.sum() == pytest.approx(25.00008, rel=1e-9)
    assert all(precision > shape.length() / 10_000 for shape, precision in calls)


def test_the_advice_is_a_result_in_english_and_a_line_of_the_log_in_the_language(language, tmp_path):
    log, path = Log(), raster(tmp_path, np.full((100, 100), 5.0))
    found = run("mapzones", log, RASTERS=[path], OUTPUT=TEMPORARY)
    assert found["ADVICE"] == "The values are all equal, so there is one zone."
    assert not [line for line in log.lines if line == found["ADVICE"]]
