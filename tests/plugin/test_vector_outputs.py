"""What a vector output says when it is read again: its coordinates keep their meaning, and its text stays text."""

import csv

import processing
import pytest
from every import GRID, XY, Z, clean, run_any, settings_for
from layers import frame, layer, run
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition


@pytest.fixture
def site_grid(tmp_path):
    """Coordinates that could pass for degrees, but for the largest."""
    rows = (f"{x % 1000 / 8:.2f},{y % 1000 / 8:.2f},{z}\n" for (x, y), z in zip(XY, Z))
    (tmp_path / "wells.csv").write_text("x,y,level\n" + "".join(rows))
    return {"INPUT": tmp_path / "wells.csv", "LOCAL_GRID": True}


@pytest.mark.parametrize("name", ["a.gpkg", "a.gpkg|layername=wells", "a.shp", "a.fgb"])
def test_a_sites_own_grid_is_still_planar_when_it_is_read_back(name, site_grid, tmp_path, log):
    wells = run("importsamples", OUTPUT=f"{tmp_path}/{name}", **site_grid)["OUTPUT"]
    settings = {"FIELD": "level", "VALIDATION": 2}
    found = run_any("ordinarykriging", log, INPUT=wells, **settings, OUTPUT_RESIDUALS=tmp_path / "again.gpkg")
    again = run_any("ordinarykriging", log, INPUT=found["OUTPUT_RESIDUALS"], **settings)
    assert found["N_USED"] == again["N_USED"] == 40
    assert found["RMSE"] == pytest.approx(again["RMSE"])
    assert "longitude" not in log.text.lower()


@pytest.mark.parametrize("extension", ["geojson", "geojsonl", "kml"])
def test_a_format_that_is_always_in_degrees_is_refused_first_for_a_sites_own_grid(extension, site_grid, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"End the file's name in \.gpkg"):
        run("importsamples", OUTPUT=tmp_path / f"a.{extension}", **site_grid)
    with pytest.raises(QgsProcessingException, match=r"End the file's name in \.gpkg"):
        run_any("inversedistance", INPUT=layer(XY % 80, "", z=Z), OUTPUT_RESIDUALS=tmp_path / f"a.{extension}")
    assert [path.name for path in tmp_path.iterdir()] == ["wells.csv"]


@pytest.mark.parametrize("extension", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("output", ["OUTPUT_RESIDUALS", "OUTPUT_POINTS"])
def test_a_table_with_no_geometry_loads(extension, output, project, tmp_path, qgis_log):
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / f"table.{extension}"), project)
    settings = settings_for("ordinarykriging", INPUT=clean(), PREDICT_AT=clean(), VALIDATION=2, **GRID)
    processing.runAndLoadResults("geostatmap:ordinarykriging", {**settings, output: destination})
    (table,) = project.mapLayers().values()
    assert len(frame(table).pred) == 40
    assert not [text for text in qgis_log if "Error" in text]


def test_no_text_in_a_csv_file_is_a_live_formula(tmp_path, log):
    formulas = ["=1+1", "@SUM(A1)", "+cmd|x", "-2+3", " =A1"]
    harmless = ["-1.5", "+44", "-", "a=b", "-1e-3"]
    points = clean(note=(formulas + harmless) * 4, **{"=name": Z})
    run_any("inversedistance", log, INPUT=points, VALIDATION=2, OUTPUT_RESIDUALS=tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["note"] for row in rows[:10]] == [f"'{text}" for text in formulas] + harmless
    assert "'=name" in rows[0]
    assert "an apostrophe was put before" in log.text


def test_other_formats_keep_such_text_as_it_is(tmp_path):
    for name in ("out.gpkg", "out.xlsx"):
        found = run_any("inversedistance", INPUT=clean(note=["=1+1"] * 40), OUTPUT_RESIDUALS=tmp_path / name)
        assert set(frame(found["OUTPUT_RESIDUALS"]).note) == {"=1+1"}


@pytest.mark.parametrize("extension", ["csv", "xlsx", "ods"])
def test_points_in_a_table_have_their_coordinates(extension, tmp_path):
    found = run_any("inversedistance", INPUT=clean(), OUTPUT_RESIDUALS=tmp_path / f"out.{extension}")
    assert frame(found["OUTPUT_RESIDUALS"])[["x", "y"]].astype(float).to_numpy() == pytest.approx(XY, abs=1e-6)
