"""From a file to points and on to a map."""

import pytest
from every import GRID, TEMPORARY, XY, Z, clean, map_of
from fields import public
from layers import UTM, frame, run, saved_as
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

LINES = [f"{i:03};{x};{y};{z};{45000 + i}".replace(".", ",") for i, ((x, y), z) in enumerate(zip(XY, Z))]


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "campaña.csv"
    path.write_text("\n".join(["Campaña", "fid;Este;Norte;z;Fecha", *LINES, "099;;;1;"]), encoding="utf-16")
    return path


@pytest.mark.parametrize("output", [TEMPORARY, "a.gpkg", "a.shp", "a.geojson"])
def test_a_file_that_qgis_misreads_gives_the_clean_map(table, tmp_path, log, output):
    results = run("importsamples", log, INPUT=table, CRS=UTM, OUTPUT=tmp_path / output if "." in output else output)
    points = QgsVectorLayer(results["OUTPUT"]) if "." in output else results["OUTPUT"]
    assert (results["N_USED"], results["N_SKIPPED"], points.featureCount()) == (40, 1, 41)
    assert points.crs().authid() == UTM
    assert (frame(points).fid[7], frame(points).Fecha[0]) == ("007", QDate(2023, 3, 15))
    assert "UTF-16" in log.text
    assert "43 ('', '')" in log.warnings[0]
    expected = map_of("inversedistance", INPUT=clean(), **GRID).values
    assert_allclose(map_of("inversedistance", INPUT=points, **GRID).values, expected)


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_workbooks_that_gdal_wrote(tmp_path, ending):
    path = saved_as(clean(x=XY[:, 0], y=XY[:, 1], note=["<0.05"] * 40), tmp_path / f"points.{ending}")
    rows = frame(run("importsamples", INPUT=path, CRS=UTM, OUTPUT=TEMPORARY)["OUTPUT"])
    assert_allclose(rows.z, Z)
    assert set(rows.note) == {"<0.05"}


@pytest.mark.parametrize("output", [TEMPORARY, "a.gpkg"])
def test_a_local_grid_is_not_taken_for_degrees(tmp_path, output):
    path = tmp_path / "a.txt"
    path.write_text("x,y,z,when\n" + "".join(f"{i % 5 * 20},{i // 5 * 20},{i},2024-03-05 10:30\n" for i in range(25)))
    points = run("importsamples", INPUT=path, LOCAL_GRID=True, OUTPUT=tmp_path / output if "." in output else output)
    points = QgsVectorLayer(points["OUTPUT"]) if "." in output else points["OUTPUT"]
    assert not points.crs().isGeographic()
    assert frame(points).when[0].toString("yyyy-MM-dd hh:mm") == "2024-03-05 10:30"
    assert map_of("inversedistance", INPUT=points, CELL_SIZE=10).transform[1] == 10


def test_a_question_leaves_no_file(table, tmp_path):
    with pytest.raises(QgsProcessingException, match="Set the CRS"):
        run("importsamples", INPUT=table, OUTPUT=tmp_path / "a.gpkg")
    assert list(tmp_path.iterdir()) == [table]


def test_the_file_is_never_overwritten(table):
    before = table.read_bytes()
    with pytest.raises(QgsProcessingException, match="input"):
        run("importsamples", INPUT=table, CRS=UTM, OUTPUT=table)
    assert table.read_bytes() == before


@pytest.mark.parametrize(("name", "count"), [("area1_yield_ascii_wgs84", 14756), ("area2_yield_ISO-8859-1", 1543)])
def test_yield_exports(name, count, tmp_path):
    results = run("importsamples", INPUT=public(f"yield/{name}.csv"), OUTPUT=tmp_path / "yield.gpkg")
    assert QgsVectorLayer(results["OUTPUT"]).featureCount() == results["N_USED"] == count
