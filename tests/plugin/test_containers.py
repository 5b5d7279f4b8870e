"""An output never destroys an input, or another layer in the same file."""

import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from every import GRID, XY, clean, covariate, having, map_of, run_any, square
from layers import frame, read, saved_as
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer, QgsVectorLayerJoinInfo
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from geostatmap import engine

pytestmark = pytest.mark.usefixtures("system")


def add_raster(source, package, table):
    options = [f"RASTER_TABLE={table}", "APPEND_SUBDATASET=YES"]
    gdal.Translate(str(package), source, format="GPKG", outputType=gdal.GDT_Float32, creationOptions=options)
    return f"GPKG:{package}:{table}"


def contents(package):
    with closing(sqlite3.connect(package)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        return {name: database.execute(f'SELECT * FROM "{name}"').fetchall() for name in names}


@pytest.fixture
def survey(tmp_path):
    """A GeoPackage with the tables wells and outline, and the raster dist."""
    package = tmp_path / "survey.gpkg"
    saved_as(clean(), package, "wells")
    saved_as(square(), package, "outline")
    add_raster(covariate(tmp_path), package, "dist")
    return package


def table(package, name):
    return f"ogr:dbname='{package}' table=\"{name}\" (geom)"


@pytest.mark.parametrize("algorithm", having("COVARIATES", "OUTPUT"))
def test_the_container_of_a_covariate_is_an_input(algorithm, tmp_path):
    package = tmp_path / "d.gpkg"
    source = add_raster(covariate(tmp_path), package, "d")
    before = package.read_bytes()
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any(algorithm, INPUT=clean(), COVARIATES=[QgsRasterLayer(source, "dist")], OUTPUT=package)
    assert package.read_bytes() == before


def test_every_file_behind_a_raster_is_an_input(tmp_path):
    plain, netcdf, package = covariate(tmp_path), tmp_path / "elev.nc", tmp_path / "d.gpkg"
    gdal.Translate(str(netcdf), plain, format="netCDF")
    gdal.Translate(str(tmp_path / "inner.vrt"), plain, format="VRT")
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")])
    gdal.Translate(str(tmp_path / "packed.vrt"), add_raster(plain, package, "d"), format="VRT")
    with zipfile.ZipFile(tmp_path / "elev.zip", "w") as archive:
        archive.write(plain, "elev.tif")
    sources = {
        f'NETCDF:"{netcdf}":Band1': netcdf,
        f"{tmp_path}/outer.vrt": plain,
        f"{tmp_path}/packed.vrt": package,
        f"{plain}|option:NUM_THREADS=1": plain,
        f"/vsizip/{tmp_path}/elev.zip/elev.tif": tmp_path / "elev.zip",
    }
    for source, file in sources.items():
        with pytest.raises(QgsProcessingException, match="also an input"):
            run_any("trendsurface", INPUT=clean(), COVARIATES=[QgsRasterLayer(source, "elev")], OUTPUT=file)


def test_the_engine_guards_containers_too(survey):
    model = engine.InverseDistance().fit(engine.Samples(XY, XY[:, 0]))
    grid = engine.Grid.covering((*XY.min(axis=0), *XY.max(axis=0)), 100)
    for covariates, message in (([engine.RasterCovariate("dist", f"GPKG:{survey}:dist")], "input"), ([], "wells")):
        with pytest.raises(engine.GeostatError, match=message):
            engine.write_rasters(model, engine.MapArea(grid, covariates), [engine.RasterOutput(str(survey))])


@pytest.mark.parametrize("output", ["OUTPUT", "OUTPUT_RESIDUALS", "OUTPUT_REPORT"])
@pytest.mark.parametrize("held", ["several", "one table", "one raster", "a project"])
def test_a_container_with_other_layers_is_not_replaced(output, held, survey, tmp_path, project, log):
    package = survey if held == "several" else tmp_path / "farm.gpkg"
    if held == "one table":
        saved_as(clean(), package, "wells")
    elif held == "one raster":
        add_raster(covariate(tmp_path), package, "dist")
    elif held == "a project":
        saved_as(clean(), package, "farm")
        assert project.write(f"geopackage:{package}?projectName=season")
    before = contents(package)
    with pytest.raises(QgsProcessingException, match=r"already holds other layers.*Choose another file"):
        run_any("inversedistance", log, INPUT=clean(), **GRID, **{output: package})
    assert contents(package) == before
    assert "Using" not in log.text


def test_a_workbook_with_several_sheets_is_not_replaced(tmp_path):
    for sheet in ("2023", "2024"):
        saved_as(clean(), tmp_path / "lab.xlsx", sheet)
    with pytest.raises(QgsProcessingException, match=r"other layers \(2023, 2024\)"):
        run_any("inversedistance", INPUT=clean(), OUTPUT_RESIDUALS=tmp_path / "lab.xlsx")


def test_a_layer_added_during_the_run_is_not_lost_either(tmp_path, log):
    package = tmp_path / "map.gpkg"
    log.progressChanged.connect(lambda percent: percent > 50 and saved_as(clean(), package, "wells"))
    with pytest.raises(QgsProcessingException, match=r"other layers \(wells\).*results are kept in"):
        run_any("inversedistance", log, INPUT=clean(), OUTPUT=package, **GRID)
    assert list(contents(package)) == ["wells"]


@pytest.mark.parametrize("name", ["My map.gpkg", "map.nc", "Zinc-2024.sqlite", "map.xlsx"])
def test_an_earlier_result_is_replaced(name, tmp_path):
    output = "OUTPUT" if name.endswith((".gpkg", ".nc")) else "OUTPUT_RESIDUALS"
    for value in (1.0, 2.0):
        path = run_any("inversedistance", INPUT=clean(z=[value] * 40), **GRID, **{output: tmp_path / name})[output]
        assert np.unique(read(path).values if output == "OUTPUT" else frame(path).z).tolist() == [value]
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # QGIS closes what `frame` read.


@pytest.mark.parametrize("spelling", [table, "{}|layername={}".format])
def test_tables_are_added_to_a_container_that_holds_the_inputs(spelling, survey):
    before = contents(survey)
    for field in ("z", "other"):
        results = run_any(
            "inversedistance",
            INPUT=clean(other=XY[:, 0]),
            FIELD=field,
            PREDICT_AT=f"{survey}|layername=wells",
            OUTPUT_RESIDUALS=spelling(survey, "errors"),
            OUTPUT_POINTS=spelling(survey, "predicted"),
        )
        assert frame(results["OUTPUT_RESIDUALS"]).observed.tolist() == frame(clean(other=XY[:, 0]))[field].tolist()
    assert QgsVectorLayer(results["OUTPUT_POINTS"]).extent() == clean().extent()
    assert QgsVectorLayer(results["OUTPUT_POINTS"]).crs() == clean().crs()
    after = contents(survey)
    assert set(after) == {*before, "errors", "predicted"}
    assert {name: after[name] for name in before} == before


def test_a_raster_and_a_table_share_a_new_container(tmp_path):
    package = tmp_path / "zinc.gpkg"
    for _ in range(2):
        run_any("inversedistance", INPUT=clean(), **GRID, OUTPUT=package, OUTPUT_RESIDUALS=table(package, "errors"))
        assert set(contents(package)) == {"zinc", "errors"}


@pytest.mark.parametrize(
    ("name", "message"),
    [("wells", "also an input"), ("OUTLINE", "also an input"), ("dist", "is a raster, which would be lost")],
)
@pytest.mark.parametrize("points", ["", "|layername=wells"])
def test_no_input_table_is_overwritten(name, message, points, survey):
    before = contents(survey)
    inputs = {"INPUT": QgsVectorLayer(f"{survey}{points}"), "MASK": f"{survey}|layername=outline"}
    with pytest.raises(QgsProcessingException, match=message):
        run_any("inversedistance", **inputs, OUTPUT_RESIDUALS=table(survey, name))
    assert contents(survey) == before


def test_a_joined_table_is_an_input(tmp_path):
    laboratory, points = QgsVectorLayer(saved_as(clean(), tmp_path / "lab.gpkg", "lab"), "lab"), clean()
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(laboratory)
    join.setJoinFieldName("z")
    join.setTargetFieldName("z")
    assert points.addJoin(join)
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any("inversedistance", INPUT=points, OUTPUT_RESIDUALS=tmp_path / "lab.gpkg")


def test_a_table_is_untouched_if_the_run_does_not_finish(survey, tmp_path, log):
    before = contents(survey)
    log.progressChanged.connect(lambda percent: percent >= 94 and log.cancel())
    outputs = {"OUTPUT_RESIDUALS": table(survey, "wells"), "OUTPUT_REPORT": tmp_path / "report.html"}
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run_any("inversedistance", log, INPUT=clean(), **outputs)
    assert contents(survey) == before


def test_a_table_that_cannot_be_written_takes_the_files_back_with_it(survey, tmp_path):
    before, old_map = contents(survey), tmp_path / "map.tif"
    old_map.write_text("precious")
    outputs = {"OUTPUT": old_map, "OUTPUT_POINTS": table(survey, "wells"), "OUTPUT_RESIDUALS": table(survey, "gpkg_x")}
    with pytest.raises(QgsProcessingException, match="Nothing was replaced"):
        run_any("inversedistance", INPUT=clean(), PREDICT_AT=clean(), **GRID, **outputs)
    assert old_map.read_text() == "precious"
    assert contents(survey) == before


def test_side_files_of_an_input_are_not_overwritten(tmp_path):
    points = saved_as(clean(), tmp_path / "farm.shp")
    before = (tmp_path / "farm.prj").read_bytes()
    with pytest.raises(QgsProcessingException, match=r"would also write farm\.prj, which belongs to an input"):
        map_of("inversedistance", INPUT=points, TARGET_CRS="EPSG:32634", CELL_SIZE=100, OUTPUT=tmp_path / "farm.asc")
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_any("inversedistance", INPUT=points, OUTPUT_REPORT=tmp_path / "farm.dbf")
    assert map_of("inversedistance", INPUT=points, **GRID, OUTPUT=tmp_path / "farm.asc").values.shape == (10, 10)
    assert Path(tmp_path / "farm.prj").read_bytes() == before
