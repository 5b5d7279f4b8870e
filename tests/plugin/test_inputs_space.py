"""Awkward coordinate systems, grids and covariates."""

import numpy as np
import pytest
from every import (
    BOTTOM,
    GRID,
    LEFT,
    MAPPERS,
    READERS,
    TEMPORARY,
    WITH_COVARIATES,
    XY,
    Z,
    clean,
    covariate,
    having,
    map_of,
    outcome,
    run_any,
    square,
)
from exemptions import applies
from layers import UTM, box, frame, layer, read, run, write_raster
from numpy.testing import assert_allclose
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException

every_mapper, with_covariates = (pytest.mark.parametrize("algorithm", names) for names in (MAPPERS, WITH_COVARIATES))
LON_LAT = "EPSG:4326"


def moved(xy, crs, source=UTM):
    return np.column_stack(Transformer.from_crs(source, crs, always_xy=True).transform(*np.transpose(xy)))


@pytest.mark.slow
@every_mapper
@pytest.mark.parametrize("crs", [LON_LAT, "EPSG:3857"])
def test_lon_lat_and_web_mercator_are_mapped_in_their_utm_zone(algorithm, crs, log):
    ours = map_of(algorithm, log, INPUT=layer(moved(XY, crs), crs, z=Z), **GRID)
    assert ours.epsg == "32633"
    assert "UTM zone 33N" in log.text
    assert_allclose(ours.values, outcome(algorithm, INPUT=clean()), atol=2e-3)


@pytest.mark.parametrize(("lon", "lat"), [(180, -17), (0, 90), (-100, 40), (20, -89)])
@pytest.mark.parametrize("radius", [2e3, 8e5])
def test_distances_are_right_anywhere_on_earth(lon, lat, radius):
    rng, earth = np.random.default_rng(0), Geod(ellps="WGS84")
    lons, lats, _ = earth.fwd(np.full(30, lon), np.full(30, lat), rng.uniform(0, 360, 30), rng.uniform(0, radius, 30))
    bins = {"CUTOFF": 3 * radius, "LAG_WIDTH": 3 * radius, "VARIOGRAM": "1 Nug", "OUTPUT_BINS": TEMPORARY}
    points = layer(np.column_stack([lons, lats]), LON_LAT, z=Z[:30])
    first, second = np.triu_indices(30, 1)
    found = frame(run("fitvariogram", INPUT=points, FIELD="z", **bins)["OUTPUT_BINS"]).dist[0]
    assert found == pytest.approx(earth.inv(lons[first], lats[first], lons[second], lats[second])[2].mean(), rel=0.003)
    raster = map_of("nearestneighbour", INPUT=points)
    assert raster.values.shape[1] * raster.transform[1] < 2.1 * radius


@every_mapper
def test_worldwide_data_is_mapped_in_lon_lat_without_a_seam(algorithm, log):
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(-180, 180, 90), np.degrees(np.arcsin(rng.uniform(-1, 1, 90)))
    points = layer(
        np.column_stack([lon, lat]), LON_LAT, z=10 + 2 * np.cos(np.radians(lat)) * np.sin(np.radians(lon + 40))
    )
    if not applies("maps the whole globe", algorithm):
        with pytest.raises(QgsProcessingException, match="Map a part of it at a time"):
            map_of(algorithm, INPUT=points)
        return
    raster = map_of(algorithm, log, INPUT=points, EXTENT="-180,180,-90,90", CELL_SIZE=10)
    assert (raster.epsg, raster.values.shape) == ("4326", (18, 36))
    assert "chords" in log.text
    assert np.isfinite(raster.values).all()
    if applies("has no seam at the date line", algorithm):
        assert np.abs(raster.values[:, 0] - raster.values[:, -1]).mean() < 0.6


def test_feet_are_the_unit_of_a_layer_in_feet(log):
    points = layer(XY / 0.3048006096, "EPSG:2263", z=Z)
    in_feet = map_of(
        "ordinarykriging", log, INPUT=points, VARIOGRAM=f"1 Exp({300 / 0.3048006096})", CELL_SIZE=100 / 0.3048006096
    )
    assert_allclose(
        in_feet.values,
        map_of("ordinarykriging", INPUT=clean(), VARIOGRAM="1 Exp(300)", CELL_SIZE=100).values,
        rtol=1e-6,
    )


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", READERS)
@pytest.mark.parametrize("crs", ["", UTM])
def test_degrees_without_their_crs_are_planar_with_a_warning(algorithm, crs, log):
    points = layer(moved(XY, LON_LAT), crs, z=Z)
    assert run_any(algorithm, log, INPUT=points, CELL_SIZE=0.002)["N_USED"] == 40
    assert any("could be degrees" in text for text in log.warnings)
    if algorithm in having("MASK"):
        with pytest.raises(QgsProcessingException, match=r"do not overlap the mask.*CRS"):
            map_of(algorithm, INPUT=points, MASK=square())


def test_metres_labelled_as_lon_lat_are_refused():
    with pytest.raises(QgsProcessingException, match="its coordinates are not"):
        outcome("ordinarykriging", INPUT=layer(XY, LON_LAT, z=Z))


@pytest.mark.slow
@with_covariates
def test_rasters_are_aligned_and_read_correctly(algorithm, tmp_path):
    plain = covariate(tmp_path)
    cells = read(plain).values
    shifted = "+proj=tmerc +lon_0=15 +k=0.9996 +x_0=0 +y_0=-5000000 +datum=WGS84 +units=m"
    variants = [
        write_raster(tmp_path / "south_up.tif", cells[::-1], (LEFT, 50, 0, BOTTOM, 0, 50)),
        write_raster(tmp_path / "rotated.tif", cells.T, (LEFT, 0, 50, BOTTOM + 1000, -50, 0)),
        write_raster(tmp_path / "other_crs.tif", cells, (0, 50, 0, 1000, 0, -50), shifted),
        covariate(tmp_path, "scaled", (cells - 3) * 4, scale=0.25, offset=3),
    ]
    ring = moved([(LEFT + x, BOTTOM + y) for x, y in ((0, 0), (1000, 0), (1000, 500), (0, 500), (0, 0))], LON_LAT)
    mask = layer([f"POLYGON(({', '.join(f'{x} {y}' for x, y in ring)}))"], LON_LAT, "Polygon")
    common = {"INPUT": clean(), "MASK": mask, "TEMPLATE": plain}
    expected = map_of(algorithm, COVARIATES=[plain], **common).values
    assert np.isnan(expected[:10]).all()
    assert np.isfinite(expected[10:]).all()
    for variant in variants:
        assert_allclose(map_of(algorithm, COVARIATES=[variant], **common).values, expected, rtol=1e-5)
    assert map_of(algorithm, INPUT=clean(), COVARIATES=variants[:1]).transform == read(plain).transform


@with_covariates
def test_points_and_cells_that_miss_a_covariate(algorithm, tmp_path, log):
    cells = read(covariate(tmp_path)).values
    cells[:, :4] = np.nan
    results = run_any(algorithm, log, INPUT=clean(), COVARIATES=[covariate(tmp_path, "holed", cells)], OUTPUT=TEMPORARY)
    assert results["N_SKIPPED"] == (XY[:, 0] < LEFT + 200).sum() > 0
    assert (np.isnan(read(results["OUTPUT"]).values) == np.isnan(cells)).all()
    assert "80 cells: no-data" in log.text
    far = write_raster(tmp_path / "far.tif", cells, (700_000, 50, 0, BOTTOM, 0, -50))
    with pytest.raises(QgsProcessingException, match=r"points' extent is x 5000.*is x 700000 to 701000"):
        outcome(algorithm, INPUT=clean(), COVARIATES=[far], TEMPLATE=covariate(tmp_path))


@pytest.mark.slow
@every_mapper
def test_points_that_miss_the_extent(algorithm, log):
    west = map_of(algorithm, log, INPUT=clean(), CELL_SIZE=100, EXTENT=f"{LEFT},{LEFT + 500},{BOTTOM},{BOTTOM + 1000}")
    assert f"{(XY[:, 0] > LEFT + 500).sum()} points outside the map's extent" in log.text
    if applies("does not depend on the extent", algorithm):
        assert_allclose(west.values, outcome(algorithm, INPUT=clean())[:, :5], rtol=1e-5, atol=1e-8)
    with pytest.raises(QgsProcessingException, match=r"points' extent is x 5000.*is x 1000 to 2000"):
        map_of(algorithm, INPUT=clean(), EXTENT="1000,2000,1000,2000")


@pytest.mark.parametrize("algorithm", having("COVARIATE_FIELDS"))
def test_a_field_in_feet_disagrees_with_a_raster_in_metres(algorithm, tmp_path, log):
    raster = covariate(tmp_path)
    outcome(
        algorithm, log, INPUT=clean(elev=read(raster).at(XY) / 0.3048), COVARIATES=[raster], COVARIATE_FIELDS=["elev"]
    )
    assert any("disagree" in text and "3.28 times" in text for text in log.warnings)


@with_covariates
def test_rare_and_unsampled_classes(algorithm, tmp_path, log):
    classes = 1.0 + (np.indices((20, 20))[1] > 9)
    rows, columns = ((BOTTOM + 1000 - XY[:, 1]) // 50).astype(int), ((XY[:, 0] - LEFT) // 50).astype(int)
    classes[rows[0], columns[0]] = 3
    empty = next(cell for cell in np.ndindex(20, 20) if cell not in set(zip(rows, columns)))
    classes[empty] = 77
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_RESIDUALS": TEMPORARY, "VALIDATION": 0}
    # The automatic map drops classes that explain nothing.
    points = clean(z=Z + 2 * (columns > 9) - 1) if algorithm == "automaticmap" else clean()
    results = run_any(algorithm, log, INPUT=points, CATEGORICAL=[covariate(tmp_path, "soil", classes)], **outputs)
    values = read(results["OUTPUT"]).values
    assert np.argwhere(np.isnan(values)).tolist() == [list(empty)]
    assert any("no sample has class '77' of 'soil'" in text for text in log.warnings)
    assert Z.min() - 4 < np.nanmin(values) < np.nanmax(values) < Z.max() + 4
    assert frame(results["OUTPUT_RESIDUALS"]).pred.astype(float).between(Z.min() - 4, Z.max() + 4).all()


@with_covariates
def test_collinear_and_constant_covariates(algorithm, tmp_path, log):
    plain = covariate(tmp_path)
    twins = [plain, covariate(tmp_path, "twin", 2 * read(plain).values), covariate(tmp_path, "flat", np.ones((20, 20)))]
    values = outcome(algorithm, log, INPUT=clean(), COVARIATES=twins, NEIGHBOURS=12)
    assert Z.min() - 4 < values.min() < values.max() < Z.max() + 4
    said = "'flat' is not used" if algorithm == "automaticmap" else "collinear"
    assert "tree" in algorithm or "forest" in algorithm or said in log.text


@pytest.mark.parametrize("algorithm", having("COVARIATES", "OUTPUT", "FORMULA"))
def test_the_root_of_a_cell_below_sea_level(algorithm, tmp_path, log):
    cells = read(covariate(tmp_path)).values
    cells[0, :3] = -2
    values = map_of(
        algorithm, log, INPUT=clean(), COVARIATES=[covariate(tmp_path, cells=cells)], FORMULA="sqrt(elev)"
    ).values
    assert (np.isnan(values) == (cells < 0)).all()
    assert any("3 cells: no-data, because sqrt(elev) is undefined" in text for text in log.warnings)


def test_each_band_is_a_covariate(tmp_path):
    first, second = read(covariate(tmp_path)).values, np.random.default_rng(0).normal(size=(20, 20))
    stacked = outcome(
        "trendsurface",
        INPUT=clean(),
        COVARIATES=[covariate(tmp_path, "stack", [first, second])],
        FORMULA="stack_1 * c2",
    )
    apart = [covariate(tmp_path, "my a", first), covariate(tmp_path, "b", second)]
    assert_allclose(stacked, outcome("trendsurface", INPUT=clean(), COVARIATES=apart, FORMULA="`my a` * b"))


@pytest.mark.slow
@every_mapper
def test_cells_have_exactly_the_size_asked(algorithm):
    raster = map_of(algorithm, INPUT=clean(), EXTENT=f"{LEFT},{LEFT + 1000},{BOTTOM},{BOTTOM + 930}", CELL_SIZE=300)
    assert (raster.transform, raster.values.shape) == ((LEFT, 300, 0, BOTTOM + 930, 0, -300), (4, 4))
    if applies("is the same at a point as in a cell", algorithm):
        centres = layer(raster.centres(), level=[1] * 16)
        at_centres = run_any(algorithm, INPUT=clean(), PREDICT_AT=centres, OUTPUT_POINTS=TEMPORARY, **GRID)
        assert_allclose(raster.values.ravel(), frame(at_centres["OUTPUT_POINTS"]).pred, rtol=1e-6, atol=1e-7)


@every_mapper
def test_a_cell_size_far_too_small_is_refused_before_any_fitting(algorithm, log):
    with pytest.raises(
        QgsProcessingException, match=r"1,000,000,000,000 cells.*cell size of 0\.0\d+ or more would fit"
    ):
        outcome(algorithm, log, INPUT=clean(), CELL_SIZE=0.001)
    assert "Using" not in log.text


def test_a_mask_smaller_than_a_cell_is_explained():
    speck = layer([box(LEFT + 501, BOTTOM + 501, LEFT + 502, BOTTOM + 502)], kind="Polygon")
    with pytest.raises(QgsProcessingException, match="not larger than the mask"):
        outcome("inversedistance", INPUT=clean(), MASK=speck)
