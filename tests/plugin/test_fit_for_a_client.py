import re

import numpy as np
import pytest
from every import MAPPERS, TEMPORARY, WITH_COVARIATES, clean, covariate, run_any, square
from layers import AREA, processing, read, saved_as
from qgis.core import QgsLayerTreeModel, QgsProcessingException
from qgis.PyQt.QtCore import Qt

from geostatmap.algorithms.provider import ALGORITHMS
from geostatmap.engine.reports.colours import ColourScale
from geostatmap.engine.runtime import number


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", MAPPERS)
def test_reports_open_with_the_map_and_hold_no_path_or_unreadable_number(algorithm, tmp_path):
    settings = {"COVARIATES": [covariate(tmp_path)]} if algorithm in WITH_COVARIATES else {}
    points, report = saved_as(clean(level=[1, 1, 2, 1] * 10), tmp_path / "points.gpkg"), tmp_path / "report.html"
    run_any(algorithm, INPUT=points, MASK=square(), CELL_SIZE=50, OUTPUT=TEMPORARY, OUTPUT_REPORT=report, **settings)
    html = re.sub(r'src="[^"]*"', "", report.read_text())
    headings = re.findall("<h2>(.*?)</h2>", html)
    assert (headings[0][:3], headings[-1]) == ("Map", "Settings")
    assert tmp_path.name not in html
    assert not re.findall(r"[0-9]e[-+][0-9]+|[0-9]\.0*[1-9][0-9]{6,}", html)


@pytest.mark.parametrize(
    ("value", "text"),
    [(1.23456e-5, "0.00001235"), (9999.7, "10,000"), (1234.5, "1,234"), (0.5, "0.5"), (3e11, "300,000,000,000")],
)
def test_numbers_are_written_out(value, text):
    assert number(value) == text


@pytest.mark.parametrize("seed", range(20))
def test_colours_follow_the_data(seed):
    rng = np.random.default_rng(seed)
    values = rng.choice([-1, 1]) * 10.0 ** rng.integers(-6, 7) * np.exp(rng.uniform(0.05, 1.5) * rng.normal(size=5000))
    stops = ColourScale.of(values).stops
    assert (np.diff(stops) > 0).all()
    assert 0.25 < np.interp(np.median(values), stops, np.linspace(0, 1, len(stops))) < 0.75


def test_the_legend_says_where_it_is_clipped(meuse, project):
    settings = {"INPUT": meuse, "FIELD": "zinc", "TRANSFORM": 1, "MASK": AREA, "CELL_SIZE": 20, "OUTPUT": TEMPORARY}
    highest = np.nanmax(read(processing.runAndLoadResults("geostatmap:ordinarykriging", settings)["OUTPUT"]).values)
    (raster,) = project.mapLayers().values()
    model = QgsLayerTreeModel(project.layerTreeRoot())
    entries = model.layerLegendNodes(project.layerTreeRoot().findLayer(raster.id()))
    labels = [entry.data(Qt.ItemDataRole.DisplayRole) for entry in entries]
    assert labels[0] == "zinc"
    assert re.fullmatch(rf"≥ [0-9,]+ \(up to {highest:,.0f}\)", labels[-1])


@pytest.mark.parametrize(
    ("output", "label"),
    [
        ("OUTPUT_EXCEEDANCE", "Threshold"),
        ("OUTPUT_POINTS", "Points to predict at"),
        ("OUTPUT_ZONES", "Polygons to summarise"),
    ],
)
def test_errors_use_the_forms_words(output, label):
    assert label in {item.description() for kind in ALGORITHMS for item in kind().form()}
    with pytest.raises(QgsProcessingException, match=f"Set '{label}'"):
        run_any("ordinarykriging", INPUT=clean(), **{output: TEMPORARY})
