"""`cleansamples` in real QGIS."""

from pathlib import Path

import numpy as np
import pytest
from every import BOTTOM, LEFT, TEMPORARY, XY, Z, assert_untouched, clean, square
from layers import UTM, box, frame, layer, run
from pyproj import Transformer
from qgis.core import QgsProcessingException
from surveys import CORNER, harvest

BOTH = {"FIELD": "z", "OUTPUT": TEMPORARY, "OUTPUT_REMOVED": TEMPORARY}


def reasons(results, key="row", field="reason"):
    table = frame(results["OUTPUT_REMOVED"])
    return dict(zip(table[key], table[field]))


@pytest.mark.parametrize("extension", ["gpkg", "shp"])
def test_every_row_is_in_one_output_with_its_attributes(tmp_path, extension):
    values = [-9999.0, None, 10 * Z[2], *Z[3:], 9.0, 9.0]
    points = layer([*XY, (0, 0), None], z=values, row=range(42), reason=["mine"] * 42)
    files = {name: tmp_path / f"{name}.{extension}" for name in ("OUTPUT", "OUTPUT_REMOVED")}
    results = run("cleansamples", INPUT=points, FIELD="z", OUTPUT_REPORT=TEMPORARY, **files)
    expected = {
        0: "missing value code",
        1: "missing value",
        2: "global outlier",
        40: "stray coordinates",
        41: "no geometry",
    }
    assert reasons(results, field="reason_2") == expected
    kept = frame(results["OUTPUT"])
    assert (kept.row.tolist(), kept.z.tolist(), set(kept.reason)) == (list(range(3, 40)), Z[3:].tolist(), {"mine"})
    assert (results["N_KEPT"], results["N_REMOVED"]) == (37, 5)
    html = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert html.count("<img") == 3
    assert all(reason in html for reason in expected.values())


@pytest.mark.parametrize(
    ("kind", "shapes"),
    [
        ("MultiPointZM", [f"MULTIPOINT ZM(({x} {y} 5 6), ({x + 1} {y} 7 8))" for x, y in XY]),
        ("Polygon", [box(x, y, x + 2, y + 2) for x, y in XY]),
    ],
)
def test_geometries_are_carried_over(kind, shapes):
    points = layer(shapes, kind=kind, z=np.r_[-9999, Z[1:]])
    results = run("cleansamples", INPUT=points, **BOTH)
    written = [item.geometry().asWkt() for name in ("OUTPUT_REMOVED", "OUTPUT") for item in results[name].getFeatures()]
    assert written == [item.geometry().asWkt() for item in points.getFeatures()]
    assert results["OUTPUT"].crs() == points.crs()


def test_non_detects_are_kept_as_written(log):
    texts = ["<0.05", "ND", ">100", "< 9999", "-9999", *(f"{value:.2f}" for value in Z[5:])]
    results = run("cleansamples", log, INPUT=layer(XY, z=texts), **BOTH)
    assert frame(results["OUTPUT"]).z.tolist() == texts[:4] + texts[5:]
    assert "Kept 4 values beyond a detection limit" in log.text


@pytest.mark.parametrize("values", [["ND"] * 40, [None] * 40, [5.0] * 40])
def test_a_field_with_nothing_to_test_still_has_a_report(values):
    results = run("cleansamples", INPUT=layer(XY, z=values), OUTPUT_REPORT=TEMPORARY, **BOTH)
    assert results["N_KEPT"] == (0 if values[0] is None else 40)


def test_lon_lat_points_with_a_projected_mask():
    lon_lat = np.column_stack(Transformer.from_crs(UTM, "EPSG:4326", always_xy=True).transform(*XY.T))
    lon_lat[0], lon_lat[1] = lon_lat[0, ::-1].copy(), lon_lat[1] * (1, -1)
    points = layer(lon_lat, "EPSG:4326", z=Z, row=range(40))
    west = layer([box(LEFT, BOTTOM, LEFT + 700, BOTTOM + 1000)], kind="Polygon")
    outside = dict.fromkeys(np.flatnonzero(XY[:, 0] > LEFT + 700).tolist(), "outside mask")
    found = reasons(run("cleansamples", INPUT=points, MASK=west, **BOTH))
    assert found == {**outside, 0: "stray coordinates", 1: "stray coordinates"}


@pytest.mark.parametrize(
    ("points", "message"),
    [
        (lambda: layer(XY / 1000, z=Z), "do not overlap the mask.*CRS"),
        (lambda: layer(XY[:0], z=[]), "no rows to clean"),
        (lambda: layer(XY, z=["high"] * 40), "not numeric"),
    ],
)
def test_bad_input_names_its_cause(points, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("cleansamples", INPUT=points(), MASK=square(), **BOTH)


def test_a_harvest_and_the_switches(log):
    xy, yields, _ = harvest(np.random.default_rng(0))
    points = layer(xy + CORNER, name="harvest", z=yields)
    found = frame(run("cleansamples", log, INPUT=points, **BOTH)["OUTPUT_REMOVED"]).reason
    assert set(found) >= {"pass start", "pass end", "stop", "overlap"}
    assert "cleaned as a harvester's log" in log.text
    off = {"HARVESTER": 2, "REMOVE_GLOBAL_OUTLIERS": False, "REMOVE_LOCAL_OUTLIERS": False}
    assert run("cleansamples", INPUT=points, **off, **BOTH)["N_REMOVED"] == 0


def test_names_stay_text():
    name = "<script>土壤 $é$"
    report = run("cleansamples", INPUT=layer(XY, **{name: Z}), FIELD=name, OUTPUT_REPORT=TEMPORARY)["OUTPUT_REPORT"]
    assert "<script" not in Path(report).read_text(encoding="utf-8")


@pytest.mark.usefixtures("system")
@pytest.mark.parametrize("percent", [1, 80])
def test_cancelling_leaves_existing_files_alone(tmp_path, percent, log):
    files = {"OUTPUT": tmp_path / "a.gpkg", "OUTPUT_REMOVED": tmp_path / "b.gpkg", "OUTPUT_REPORT": tmp_path / "c.html"}
    for path in files.values():
        path.write_text("precious")
    log.progressChanged.connect(lambda reached: reached >= percent and log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("cleansamples", log, INPUT=clean(), FIELD="z", **files)
    assert_untouched(files)
