"""Values that a model or a script can hand over, though no form offers them, get a message and no traceback."""

import sys

import pytest
from every import GRID, READERS, TEMPORARY, XY, clean, having, run_any, settings_for, square
from layers import frame, layer, run
from qgis.core import NULL, QgsApplication, QgsProcessingException, QgsProperty, QgsRectangle

LARGEST = sys.float_info.max


def assert_is_a_message(caught, words):
    assert "Traceback" not in str(caught.value)
    assert words in str(caught.value)


def test_the_polygon_means_of_constant_steps_are_those_constants():
    points = layer([*XY, *XY], z=[3.0] * 40 + [5.0] * 40, step=[1] * 40 + [2] * 40)
    found = run("mapseries", INPUT=points, FIELD="z", GROUP_FIELD="step", ZONES=square(), OUTPUT_ZONES=TEMPORARY)
    assert frame(found["OUTPUT_ZONES"])["mean"].tolist() == pytest.approx([3, 5])


@pytest.mark.parametrize("nothing", [NULL, QgsProperty.fromExpression("NULL")], ids=["NULL", "an expression"])
def test_a_required_number_that_is_null_is_named(nothing):
    with pytest.raises(QgsProcessingException) as caught:
        run_any("indicatorkriging", INPUT=clean(), THRESHOLD=nothing, OUTPUT=TEMPORARY)
    assert "Traceback" not in str(caught.value)
    assert "threshold" in str(caught.value).lower()


@pytest.mark.parametrize("algorithm", READERS)
def test_every_number_may_be_an_expression_that_gives_null(algorithm):
    definitions = QgsApplication.processingRegistry().algorithmById(f"geostatmap:{algorithm}").parameterDefinitions()
    settings = settings_for(algorithm, INPUT=clean(), **GRID)
    nulls = {item.name(): QgsProperty.fromExpression("NULL") for item in definitions if item.type() == "number"}
    assert run(algorithm, **{**nulls, **settings})["N_USED"] == 40


@pytest.mark.parametrize("algorithm", having("EXTENT"))
@pytest.mark.parametrize("edge", [LARGEST, 1e200, 1e15])
def test_an_endless_extent_is_refused(algorithm, edge):
    with pytest.raises(QgsProcessingException) as caught:
        run_any(algorithm, INPUT=clean(), EXTENT=QgsRectangle(-edge, -edge, edge, edge), CELL_SIZE=10, OUTPUT=TEMPORARY)
    assert_is_a_message(caught, "extent")
