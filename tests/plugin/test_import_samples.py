"""From a file to points and on to a map, in Processing and in the workbench."""

import pytest
from every import GRID, TEMPORARY, XY, Z, clean, map_of
from fields import public
from layers import UTM, frame, run, saved_as
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime
from test_workbench import bench, no_exception_in_a_slot, wait_for  # noqa: F401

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


def test_a_local_grid_with_times(tmp_path):
    (tmp_path / "a.txt").write_text("x,y,when\n1,2,2024-03-05 10:30\n")
    points = run("importsamples", INPUT=tmp_path / "a.txt", LOCAL_GRID=True, OUTPUT=TEMPORARY)["OUTPUT"]
    assert not points.crs().isValid()
    assert frame(points).when[0] == QDateTime(2024, 3, 5, 10, 30)


def test_a_question_leaves_no_file(table, tmp_path):
    with pytest.raises(QgsProcessingException, match="Set the CRS"):
        run("importsamples", INPUT=table, OUTPUT=tmp_path / "a.gpkg")
    assert list(tmp_path.iterdir()) == [table]


def test_the_file_is_never_overwritten(table):
    before = table.read_bytes()
    with pytest.raises(QgsProcessingException, match="input"):
        run("importsamples", INPUT=table, CRS=UTM, OUTPUT=table)
    assert table.read_bytes() == before


def test_the_workbench_asks_what_the_file_leaves_open(bench, tmp_path):  # noqa: F811
    results, wells = tmp_path / "results.csv", tmp_path / "wells.csv"
    rows = (f"W{i},{name},{z}\n" for name in ("Zinc", "Lead") for i, z in enumerate(Z))
    results.write_text("Well,Analyte,Result\n" + "".join(rows))
    wells.write_text("Well,X,Y\n" + "".join(f"W{i},{x},{y}\n" for i, (x, y) in enumerate(XY)))
    dialog = bench.open_file(str(results))
    for name, answer in (
        ("PLACES", lambda editor: editor.setFilePath(str(wells))),
        ("CRS", lambda editor: editor.setCrs(QgsCoordinateReferenceSystem(UTM))),
        ("CONSTITUENT", lambda editor: editor.setCurrentText("Lead")),
    ):
        wait_for(dialog.asked)
        answer(dialog.editors[name])
        dialog.ok_button.click()
    wait_for(dialog.imported)
    wait_for(bench.previewed)
    points = bench.settings.data.editors["INPUT"].layer()
    assert (points.featureCount(), points.crs().authid()) == (40, UTM)
    assert points.name().startswith("Lead – results")
    assert "Places were taken from 'wells.csv'" in bench.findings.toPlainText()


def test_closing_the_workbench_abandons_an_import(bench, table, project):  # noqa: F811
    bench.open_file(str(table))
    bench.reject()
    assert not project.mapLayers()


@pytest.mark.parametrize(("name", "count"), [("area1_yield_ascii_wgs84", 14756), ("area2_yield_ISO-8859-1", 1543)])
def test_yield_exports(name, count, tmp_path):
    results = run("importsamples", INPUT=public(f"yield/{name}.csv"), OUTPUT=tmp_path / "yield.gpkg")
    assert QgsVectorLayer(results["OUTPUT"]).featureCount() == results["N_USED"] == count
