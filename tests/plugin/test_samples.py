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


def test_compare_and_clip():
    results = run_model("compare_and_clip", field="elev", boundary=AREA)
    assert len(frame(results["Ranking"])) > 5
    assert 0.3 < np.isnan(read(results["Best map"]).values).mean() < 0.8


@pytest.mark.parametrize(("script", "layers"), [("krige_with_processing", 2), ("map_every_metal", 3)])
def test_scripts(script, layers, project, capsys):
    runpy.run_path(str(ROOT / "samples" / f"{script}.py"))
    assert project.count() == layers
    assert "RMSE" in capsys.readouterr().out
