import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, TEMPORARY, XY, Z, covariate, square
from layers import UTM, Log, box, layer, mapped, read, run
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from geostatmap.engine.mapping.projection import Projection

MIDDLE = LEFT + 500
STEPPED = Z + 20 * (XY[:, 0] > MIDDLE)
GIVEN = {"FIELD": "z", "VARIOGRAM": "0.01 Nug + 4 Mat(300, nu=1)", **GRID}


def samples(values=STEPPED):
    return layer(XY, z=values)


def wall(crs=UTM):
    ends = Projection(UTM, crs)(np.array([[MIDDLE, BOTTOM - 9000.0], [MIDDLE, BOTTOM + 9000]]))
    return layer([f"LineString({', '.join(f'{x} {y}' for x, y in ends.tolist())})", None], crs, "LineString", "faults")


def test_the_report_says_that_the_barriers_helped(tmp_path):
    report = tmp_path / "report.html"
    found = run(
        "barrierkriging", INPUT=samples(), FIELD="z", BARRIERS=wall(), OUTPUT=TEMPORARY, OUTPUT_REPORT=report, **GRID
    )
    assert found["RMSE"] < found["ORDINARY_RMSE"] / 3
    assert "The barriers helped" in report.read_text()
    assert (np.diff(read(found["OUTPUT"]).values[:, 4:6]) > 18).all()


def test_the_report_does_not_praise_a_barrier_that_is_not_real():
    log = Log()
    run("barrierkriging", log, INPUT=samples(Z), FIELD="z", BARRIERS=wall())
    assert "The barriers did not help" in log.text


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_barriers_may_be_in_any_crs(crs):
    here, there = (mapped("barrierkriging", INPUT=samples(), BARRIERS=wall(own), **GIVEN) for own in (UTM, crs))
    assert_allclose(there.values, here.values, atol=0.02)


@pytest.mark.slow
def test_the_parts_of_a_mask_are_not_walls_to_each_other():
    halves = [box(LEFT, BOTTOM, MIDDLE, BOTTOM + 1000), box(MIDDLE + 1e-6, BOTTOM, LEFT + 1000, BOTTOM + 1000)]
    whole, parted = (
        mapped("barrierkriging", INPUT=samples(), MASK=mask, **GIVEN)
        for mask in (square(), layer(halves, UTM, "Polygon"))
    )
    assert_allclose(parted.values, whole.values, atol=0.02)


@pytest.mark.slow
def test_an_island_is_no_data_even_if_its_outline_crosses_itself():
    corners = ", ".join(
        f"{LEFT + x} {BOTTOM + y}" for x, y in ((300, 500), (500, 600), (500, 500), (300, 600), (300, 500))
    )
    log = Log()
    raster = mapped(
        "barrierkriging", log, INPUT=samples(), BARRIERS=layer([f"Polygon(({corners}))"], UTM, "Polygon"), **GIVEN
    )
    assert np.argwhere(np.isnan(raster.values)).tolist() == [[4, 3], [4, 4]]
    assert "repaired copy" in log.text


def test_a_lake_given_as_a_barrier_is_sent_to_the_mask():
    with pytest.raises(QgsProcessingException, match="as the mask instead"):
        mapped("barrierkriging", INPUT=samples(), BARRIERS=square(), **GIVEN)


def test_barriers_that_are_far_away_give_a_warning():
    log = Log()
    mapped("barrierkriging", log, INPUT=samples(), BARRIERS=layer(["LineString(0 0, 9 9)"], UTM, "LineString"), **GIVEN)
    assert any("Check its CRS" in text for text in log.warnings)


@pytest.mark.slow
def test_an_edge_value_a_transform_and_a_covariate_work_together(tmp_path):
    settings = {"EDGE_VALUE": 0, "TRANSFORM": 2, "COVARIATES": [covariate(tmp_path)], "CELL_SIZE": 4}
    depths = mapped("barrierkriging", INPUT=samples(Z), FIELD="z", MASK=square(), **settings).values
    assert depths[0].max() < 1 < 7 < depths[125, 125]
