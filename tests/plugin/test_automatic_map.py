from pathlib import Path

import numpy as np
import pytest
import translations
from every import GRID, TEMPORARY, Z, clean, map_of
from layers import DIST, FFREQ, frame, read, run
from numpy.testing import assert_array_equal
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel

from geostatmap.algorithms import base
from geostatmap.algorithms.forms import kinds
from geostatmap.algorithms.provider import ALGORITHMS
from geostatmap.algorithms.tools import automatic_map, map_series, map_zones


def test_the_plain_form_asks_only_for_data():
    algorithm = ALGORITHMS[0]().create()
    inputs = [item for item in algorithm.parameterDefinitions() if not item.isDestination()]
    plain = [item.name() for item in inputs if not kinds.is_advanced(item)]
    assert plain == ["INPUT", "FIELD", "COVARIATES", "CATEGORICAL", "MASK", "CELL_SIZE"]
    assert not {"TRANSFORM", "FORMULA", "VARIOGRAM"} & {item.name() for item in inputs}


@pytest.mark.parametrize("language", ["en", *translations.FILES])
def test_it_is_first_in_the_toolbox(language, monkeypatch):
    texts = {} if language == "en" else translations.read(translations.FILES[language])
    for module in (base, automatic_map, map_series, map_zones):
        monkeypatch.setattr(module, "tr", lambda text: texts.get(text, text))
    tree = QgsProcessingToolboxProxyModel()
    name = QgsApplication.processingRegistry().providerById("geostatmap").name()
    (ours,) = (index for index in (tree.index(row, 0) for row in range(tree.rowCount())) if index.data() == name)
    assert tree.index(0, 0, tree.index(0, 0, ours)).data() == texts.get("Automatic map", "Automatic map")


def test_meuse_with_covariates(meuse, log):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_SD", "OUTPUT_LOWER", "OUTPUT_MEDIAN", "OUTPUT_REPORT"], TEMPORARY)
    common = {"INPUT": meuse, "FIELD": "zinc", "VALIDATION": 3, "FOLDS": 4}
    results = run("automaticmap", log, **common, COVARIATES=[DIST], CATEGORICAL=[FFREQ], **outputs)
    assert results["RMSE"] < run("ordinarykriging", **common)["RMSE"]
    assert np.nanmin(read(results["OUTPUT_LOWER"]).values) > 0
    assert log.steps == sorted(log.steps)
    assert "is used" in Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_bounds_apply_and_a_script_s_transform_is_ignored():
    common = {"INPUT": clean(), **GRID}
    assert_array_equal(map_of("automaticmap", TRANSFORM=0, **common).values, map_of("automaticmap", **common).values)
    assert map_of("automaticmap", UPPER_BOUND=float(Z.max()), **common).values.max() <= Z.max()


def test_in_a_comparison_it_is_not_transformed_and_changes_no_other_score():
    common = {"INPUT": clean(), "FIELD": "z", "FOLDS": 2, "TRANSFORM": 1, "OUTPUT_RANKING": TEMPORARY}
    without, beside = (
        frame(run("comparemethods", METHODS=methods, **common)["OUTPUT_RANKING"]).set_index("method")
        for methods in ([0, 3, 13], [0, 3, 13, 14])
    )
    assert beside["transform"]["automaticmap"] == "none"
    assert_array_equal(beside.crps[without.index], without.crps)
