import numpy as np
import pytest
from every import BOTTOM, LEFT, TEMPORARY, clean, having, run_any
from exemptions import subject_to
from fields import reference
from layers import UTM, box, frame, layer, read, run
from numpy.testing import assert_allclose
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException

VARIOGRAM = "0.01 Nug + 0.115 Sph(967)"


def polygons():
    outlines = reference("meuse_polygons").outline
    return layer([f"POLYGON(({ring.replace(';', ',')}))" for ring in outlines], "EPSG:28992", "Polygon")


def means(algorithm, **parameters):
    settings = {"ZONES": polygons(), "OUTPUT_ZONES": TEMPORARY, "VALIDATION": 1, **parameters}
    return frame(run(algorithm, **settings)["OUTPUT_ZONES"])


@pytest.mark.parametrize(
    ("algorithm", "settings", "case"),
    [
        ("ordinarykriging", {}, ""),
        ("ordinarykriging", {}, "fine_"),
        ("externaldriftkriging", {"DEGREE": 1}, "drift_"),
        ("regressionkriging", {"DEGREE": 1}, "drift_"),
    ],
)
def test_they_match_gstat(algorithm, settings, case, meuse):
    table = means(algorithm, INPUT=meuse, FIELD="z", VARIOGRAM=VARIOGRAM, **settings)
    expected = reference("meuse_polygons")
    # By default gstat fills a polygon with only 500 points, at a random offset.
    assert_allclose(table["mean"], expected[f"{case}pred"], atol=3e-3 if case else 1e-2)
    assert_allclose(table.mean_sd, np.sqrt(expected[f"{case}var"]), rtol=1e-2)


@pytest.mark.slow
def test_under_a_transform_they_match_simulation(meuse):
    settings = {"INPUT": meuse, "FIELD": "zinc", "TRANSFORM": 1, "VARIOGRAM": "0.05 Nug + 0.6 Sph(967)"}
    kriged = means("ordinarykriging", **settings)
    drawn = means("simulate", REALISATIONS=2000, CELL_SIZE=10, MASK=polygons(), **settings)
    assert_allclose(kriged["mean"], drawn["mean"], rtol=0.01)
    assert_allclose(kriged.mean_sd, drawn.mean_sd, rtol=0.06)
    assert_allclose(kriged[["mean_low", "mean_high"]], drawn[["mean_low", "mean_high"]], rtol=0.03)


def test_cokriging_with_an_unrelated_secondary_is_ordinary_kriging(meuse):
    texts = {"SECONDARY_VARIOGRAM": VARIOGRAM, "CROSS_VARIOGRAM": "0 Nug + 0 Sph(967)"}
    common = {"INPUT": meuse, "FIELD": "z", "VARIOGRAM": VARIOGRAM}
    joint = means("cokriging", SECONDARY=meuse, SECONDARY_FIELD="elev", **texts, **common)
    assert_allclose(joint, means("ordinarykriging", **common), rtol=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", subject_to("averages a polygon as its cells do", having("ZONES")))
def test_a_polygons_mean_is_that_of_its_cells_and_is_surer(algorithm, tmp_path):
    left, bottom = LEFT + 200, BOTTOM + 300
    zones = layer([box(left, bottom, left + 400, bottom + 400), None], UTM, "Polygon", label=["<b>", "none"])
    outputs = {
        "OUTPUT": TEMPORARY,
        "OUTPUT_SD": TEMPORARY,
        "OUTPUT_ZONES": TEMPORARY,
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    grid = {"EXTENT": f"{left},{left + 400},{bottom},{bottom + 400}", "CELL_SIZE": 10}
    found = run_any(algorithm, INPUT=clean(), ZONES=zones, DEPTHS="1-2", **grid, **outputs)
    table = frame(found["OUTPUT_ZONES"])
    first = table.iloc[0]
    assert first["mean"] == pytest.approx(read(found["OUTPUT"]).values.mean(), abs=0.02)
    assert first.mean_low < first["mean"] < first.mean_high
    assert 0 < first.mean_sd < (read(found["OUTPUT_SD"]).values.mean() if "OUTPUT_SD" in found else 0.5)
    assert table["mean"].isna().iloc[-1]
    assert "<td><b>" not in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize("algorithm", having("ZONES"))
def test_polygons_with_a_wrong_crs_get_the_message_that_such_a_mask_gets(algorithm):
    degrees = layer([box(15, 45, 15.01, 45.01)], UTM, "Polygon", "fields")
    with pytest.raises(QgsProcessingException, match=r"the polygons of 'fields'.*CRS"):
        run_any(algorithm, INPUT=clean(), ZONES=degrees, OUTPUT_ZONES=TEMPORARY, DEPTHS="1-2")


def test_points_and_some_polygons_far_from_the_samples_get_a_warning(log):
    zones = layer([box(15, 45, 15.01, 45.01), box(LEFT, BOTTOM, LEFT + 99, BOTTOM + 99)], UTM, "Polygon", "fields")
    asked = {"ZONES": zones, "PREDICT_AT": layer([[15, 45], [16, 45]], name="wells")}
    run_any("ordinarykriging", log, INPUT=clean(), OUTPUT_ZONES=TEMPORARY, OUTPUT_POINTS=TEMPORARY, **asked)
    far = " ".join(text for text in log.warnings if "Far from every sample" in text)
    assert "1 feature of 'fields'" in far
    assert "feature id 1, feature id 2 of 'wells'" in far


@pytest.mark.parametrize("width", [0.001, 1, 5])
@pytest.mark.parametrize("azimuth", [0, 17, 45, 90])
def test_a_thin_strips_mean_is_that_along_it(azimuth, width):
    along = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
    line = np.array([LEFT + 100, BOTTOM + 100]) + np.linspace(0, 800, 400)[:, None] * along
    corners = line[[0, -1, -1, 0, 0]] + np.outer([0, 0, 1, 1, 0], [width, 0] if azimuth < 90 else [0, width])
    strip = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in corners]])
    asked = {"ZONES": layer([strip.asWkt()], UTM, "Polygon"), "PREDICT_AT": layer(line), "VARIOGRAM": "2 Sph(600)"}
    found = run_any("ordinarykriging", INPUT=clean(), OUTPUT_ZONES=TEMPORARY, OUTPUT_POINTS=TEMPORARY, **asked)
    assert frame(found["OUTPUT_ZONES"])["mean"][0] == pytest.approx(frame(found["OUTPUT_POINTS"]).pred.mean(), abs=0.02)
