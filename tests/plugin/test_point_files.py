"""Point tables as people save them, and the real files of the public data sets."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from every import TEMPORARY, XY, Z, clean, outcome
from fields import public
from layers import UTM, read, run, saved_as
from numpy.testing import assert_allclose
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

PLAIN = "x,y,z,région\n" + "".join(f"{x},{y},{z},côte\n" for (x, y), z in zip(XY, Z))
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")


def delimited(path, options="", x="x", y="y", crs=UTM):
    return QgsVectorLayer(
        f"{bytes(QUrl.fromLocalFile(str(path)).toEncoded()).decode()}?type=csv&xField={x}&yField={y}&crs={crs}{options}",
        "table",
        "delimitedtext",
    )


def saved(folder, text, encoding="utf-8"):
    (folder / "données 中文.csv").write_bytes(text.encode(encoding))
    return folder / "données 中文.csv"


def assert_clean(points, log=None):
    assert_allclose(outcome("ordinarykriging", log, INPUT=points), outcome("ordinarykriging", INPUT=clean()), rtol=1e-6)


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "fgb"])
def test_formats_agree(tmp_path, extension):
    assert_clean(saved_as(clean(), tmp_path / f"points.{extension}"))


@pytest.mark.parametrize(
    ("text", "encoding", "options"),
    [
        (PLAIN, "utf-8", ""),
        (PLAIN, "utf-8", "&detectTypes=no"),
        (PLAIN, "utf-8-sig", ""),
        (PLAIN, "latin-1", ""),
        (PLAIN, "utf-16", "&encoding=UTF-16"),
        (PLAIN.replace("\n", "\r\n\r\n,,,\r\n"), "utf-8", ""),
        (PLAIN.replace(",", "\t"), "utf-8", "&delimiter=%5Ct"),
        (EUROPEAN, "cp1252", "&delimiter=;&decimalPoint=,"),
        ("Survey of 2024\n" + PLAIN, "utf-8", "&skipLines=1"),
    ],
    ids=["plain", "all text", "bom", "latin-1", "utf-16", "blank rows", "tabs", "european", "title"],
)
def test_text_files_give_the_clean_result(tmp_path, text, encoding, options, log):
    assert_clean(delimited(saved(tmp_path, text, encoding), options), log)
    assert "loaded only" not in log.text


@pytest.mark.parametrize(
    ("text", "encoding", "options", "message"),
    [
        (EUROPEAN, "utf-8", "", "separated by semicolons; its decimal separator is a comma"),
        (EUROPEAN, "utf-8", "&delimiter=;", "Decimal separator is comma"),
        (PLAIN, "utf-16-le", "", "UTF-16"),
        ("Survey of 2024\n" + PLAIN, "utf-8", "", "title above the header, so discard 1 line"),
        (PLAIN.replace(str(Z[3]), str(Z[3]).replace(".", ",")), "utf-8", "", "rows 4 have more cells than the header"),
    ],
    ids=["semicolons", "decimal commas", "utf-16", "title", "slipped"],
)
def test_misread_files_name_the_cause(tmp_path, text, encoding, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        outcome("ordinarykriging", INPUT=delimited(saved(tmp_path, text, encoding), options))


def test_rows_that_qgis_dropped_are_counted(tmp_path, log):
    assert_clean(delimited(saved(tmp_path, PLAIN + "unknown,5000100,3.0,côte\n")), log)
    assert "only 40 of the 41 rows" in log.warnings[0]


def test_a_table_without_geometry_says_how_to_get_points(tmp_path):
    import processing

    with pytest.raises(QgsProcessingException, match=r"no geometry.*Add Delimited Text Layer"):
        outcome("ordinarykriging", INPUT=saved(tmp_path, PLAIN))
    path = saved_as(clean(x=XY[:, 0], y=XY[:, 1]), tmp_path / "points.xlsx")
    with pytest.raises(QgsProcessingException, match="Create points layer from table"):
        outcome("ordinarykriging", INPUT=path)
    as_advised = {"INPUT": path, "XFIELD": "x", "YFIELD": "y", "TARGET_CRS": UTM, "OUTPUT": TEMPORARY}
    assert_clean(processing.run("native:createpointslayerfromtable", as_advised)["OUTPUT"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "x", "y", "field", "boundary"),
    [
        ("area1_yield_ascii_wgs84", "Lon", "Lat", "Yield", "area1"),
        ("area2_yield_ISO-8859-1", "Longitude", "Latitude", "Yld Mass(Dry)(tonne/ha)", "area2"),
    ],
)
def test_yield_exports(table, x, y, field, boundary):
    path, mask = public(f"yield/{table}.csv"), public(f"yield/{boundary}_onebox_94mga54.shp")
    results = run(
        "ordinarykriging",
        INPUT=delimited(path, "", x, y, "EPSG:4326"),
        FIELD=field,
        MASK=mask,
        CELL_SIZE=5,
        VALIDATION=1,
        OUTPUT=TEMPORARY,
    )
    measured, raster = pd.read_csv(path, encoding="latin-1")[field], read(results["OUTPUT"])
    assert raster.epsg == "32754"
    assert results["N_SKIPPED"] == measured.isna().sum()
    assert measured.quantile(0.25) < np.nanmedian(raster.values) < measured.quantile(0.75)


@pytest.mark.slow
def test_the_shapefile_with_no_prj():
    points, mask = QgsVectorLayer(str(public("yield/2012-basswood.shp"))), public("yield/boundary.shp")
    settings = {
        "INPUT": points,
        "FIELD": "DRY_BU_AC",
        "MASK": mask,
        "CELL_SIZE": 5,
        "VALIDATION": 1,
        "OUTPUT": TEMPORARY,
    }
    with pytest.raises(QgsProcessingException, match=r"no CRS.*EPSG:4326"):
        run("ordinarykriging", **settings)
    points.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert 20 < np.nanmedian(read(run("ordinarykriging", **settings)["OUTPUT"]).values) < 200


def test_the_aquifer_file_as_distributed():
    wells = delimited(public("kansas/AQUIFER.TXT"), "&delimiter=%5Ct", "UTM easting", "UTM northing", "EPSG:26914")
    results = run("ordinarykriging", INPUT=wells, FIELD="Water Table, ft.", CELL_SIZE=1000, OUTPUT=TEMPORARY)
    assert (results["N_USED"], results["R2"] > 0.98) == (161, True)
    assert 1500 < read(results["OUTPUT"]).values.min() < read(results["OUTPUT"]).values.max() < 2100


def test_lon_lat_stations_with_the_elevation_raster():
    stations, elevation = (
        delimited(public("growing_degree_days/stations.csv"), "", "lon", "lat", "EPSG:4326"),
        public("growing_degree_days/elev_m.tif"),
    )
    results = run(
        "externaldriftkriging",
        INPUT=stations,
        FIELD="gdd50",
        COVARIATES=[str(elevation)],
        OUTPUT=TEMPORARY,
        OUTPUT_REPORT=TEMPORARY,
    )
    assert results["RMSE"] < 230
    assert read(results["OUTPUT"]).transform == read(elevation).transform
    assert "aeqd" in Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
