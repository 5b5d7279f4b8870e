import runpy

import numpy as np
import processing
import pytest
from checkout import ROOT
from layers import AREA, MEUSE, frame, read
from qgis.core import QgsProcessingModelAlgorithm

POINTS = str(MEUSE / "meuse.geojson")


def open_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "samples" / f"{name}.model3"))
    return model


def run_model(name, **parameters):
    """The results by the names of the model's outputs."""
    model = open_model(name)
    outputs = {item.description(): item.name() for item in model.destinationParameterDefinitions()}
    results = processing.run(
        model, {"points": POINTS, **parameters, **dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT")}
    )
    return {label: results[name] for label, name in outputs.items()}


@pytest.mark.parametrize("name", sorted(path.stem for path in (ROOT / "samples").glob("*.model3")))
def test_the_models_are_valid(name):
    assert open_model(name).validate() == (True, [])


def test_variogram_kriging_contours():
    results = run_model("variogram_kriging_contours", field="zinc", interval=250)
    assert {250, 500, 750, 1000} <= set(frame(results["Contours"]).value)


@pytest.mark.slow
def test_compare_and_clip():
    results = run_model("compare_and_clip", field="elev", boundary=AREA)
    assert len(frame(results["Ranking"])) > 5
    assert 0.3 < np.isnan(read(results["Best map"]).values).mean() < 0.8


@pytest.mark.slow
def test_a_yield_file_becomes_cleaned_points_a_map_and_zones():
    folder = ROOT / "samples" / "simulated"
    results = run_model(
        "yield_to_zones",
        file=str(folder / "harvest.csv"),
        boundary=str(folder / "field.geojson"),
        field="yield",
        count=0,
    )
    zones, kept = frame(results["Zones"]), frame(results["Cleaned points"])["yield"]
    assert kept.min() > 4 > frame(results["Removed points"])["yield"].min()
    assert 3 <= len(zones) <= 4
    assert zones.area_ha.sum() == pytest.approx(7.23, abs=0.05)
    assert np.average(zones["yield"], weights=zones.area_ha) == pytest.approx(kept.mean(), rel=0.01)


def test_a_gauge_table_becomes_a_series_for_each_catchment():
    folder = ROOT / "samples" / "colorado"
    files = {"file": str(folder / "gauges.csv"), "catchments": str(folder / "counties.geojson")}
    table = frame(run_model("gauges_to_catchments", field="rain_mm", date="date", **files)["Catchment series"])
    assert table.groupby("name").step.nunique().tolist() == [12] * 4
    assert ((table.mean_low >= 0) & (table.mean_low < table["mean"]) & (table["mean"] < table.mean_high)).all()


@pytest.mark.parametrize(("script", "layers"), [("krige_with_processing", 2), ("map_every_metal", 3)])
def test_scripts(script, layers, project, capsys):
    runpy.run_path(str(ROOT / "samples" / f"{script}.py"))
    assert project.count() == layers
    assert "RMSE" in capsys.readouterr().out
