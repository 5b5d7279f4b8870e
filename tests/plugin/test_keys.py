"""The keys agree with the forms, and a wrong name is an error."""

import every
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputDefinition

from geostatmap.algorithms import keys, results
from geostatmap.algorithms.forms import kinds
from geostatmap.algorithms.given import Given
from geostatmap.algorithms.key_types import Choice, Choices, Defaulted, Key, Output
from geostatmap.algorithms.provider import ALGORITHMS
from geostatmap.algorithms.run.outputs import running
from geostatmap.algorithms.tools.compare_methods import CompareMethods
from geostatmap.algorithms.tools.inverse_distance import InverseDistance
from geostatmap.engine.mapping.difference import KINDS

SECOND_MEANINGS = {
    "INPUT_FILE": "INPUT",
    "TRANSFORM_OR_AUTOMATIC": "TRANSFORM",
    "DEGREE_OR_AUTOMATIC": "DEGREE",
    "REQUIRED_THRESHOLD": "THRESHOLD",
    "OUTPUT_COEFFICIENT_MAPS": "OUTPUT_COEFFICIENTS",
}


def constants(module, kind):
    return {name: value for name, value in vars(module).items() if isinstance(value, kind)}


def definitions():
    return [item for kind in ALGORITHMS for item in kind().form()]


def parameters():
    return [item for item in definitions() if not isinstance(item, QgsProcessingOutputDefinition)]


def given_to(kind, **values):
    return Given(kind().create(), values, QgsProcessingContext())


@pytest.fixture
def run():
    algorithm, context = InverseDistance().create(), QgsProcessingContext()
    with running(algorithm, Given(algorithm, {}, context), context, QgsProcessingFeedback()) as started:
        yield started


def test_every_key_belongs_to_an_algorithm_and_every_parameter_has_a_key():
    assert set(constants(keys, Key).values()) == {item.name() for item in parameters() if not item.isDestination()}
    assert set(constants(keys, Output).values()) == {item.name() for item in parameters() if item.isDestination()}


def test_so_do_the_results():
    declared = {item.name() for item in definitions() if isinstance(item, QgsProcessingOutputDefinition)}
    assert set(results.BY_NAME) == declared


def test_a_constant_has_the_name_that_it_stands_for():
    named = [*constants(keys, (Key, Output)).items(), *constants(results, results.Result).items()]
    assert {name: key for name, key in named if name != key} == SECOND_MEANINGS


def test_a_key_s_type_says_whether_it_may_be_unset():
    may_be_unset = {item.name() for item in parameters() if kinds.is_optional(item)}
    plain = {
        name: key for name, key in constants(keys, Key).items() if not isinstance(key, (Choice, Choices, Defaulted))
    }
    assert {key for name, key in plain.items() if "| None" in keys.__annotations__[name]} == may_be_unset & set(
        plain.values()
    )


def test_the_kinds_of_difference_are_the_engine_s():
    assert keys.DIFFERENCE.options == KINDS


def test_a_choice_needs_a_label_for_each_option():
    with pytest.raises(ValueError, match="2 options and 1 labels"):
        kinds.choice(keys.KERNEL, "Kernel", "Help", ["Bisquare"])


def test_values_come_as_their_keys_say():
    given = given_to(CompareMethods, TRANSFORM=1, METHODS=[0, 4], FOLDS=3)
    assert given[keys.TRANSFORM] == "log"
    assert given[keys.VALIDATION] == "auto"
    assert given[keys.METHODS] == ["ordinarykriging", "gam"]
    assert given[keys.FOLDS] == 3
    assert given[keys.CELL_SIZE] is None
    assert given_to(CompareMethods)[keys.METHODS] == []


def test_what_the_algorithm_lacks_is_an_error():
    given = given_to(InverseDistance)
    with pytest.raises(LookupError, match="inversedistance has no LEVEL"):
        given[keys.LEVEL]
    with pytest.raises(LookupError, match="inversedistance has no OUTPUT_SD"):
        given.wants(keys.OUTPUT_SD)


def test_shared_code_can_ask_for_what_the_algorithm_may_lack():
    given = given_to(InverseDistance, FOLDS=3)
    assert given.get(keys.LEVEL) is None
    assert given.get(keys.LEVEL, 0.95) == 0.95
    assert given.get(keys.FOLDS, 10) == 3
    assert given.has(keys.POWER)
    assert not given.has(keys.OUTPUT_SD)


@pytest.mark.parametrize("ask", [Given.__getitem__, Given.get, Given.has, Given.wants])
@pytest.mark.parametrize("name", ["CELL_SIZE", "CEL_SIZE", "OUTPUT"])
def test_a_plain_string_is_no_key(ask, name):
    with pytest.raises(TypeError, match=name):
        ask(given_to(InverseDistance), name)


def test_parameters_and_outputs_are_not_mistaken_for_each_other():
    given = given_to(InverseDistance, OUTPUT=every.TEMPORARY)
    assert given.wants(keys.OUTPUT)
    assert not given.wants(keys.OUTPUT_POINTS)
    with pytest.raises(TypeError):
        given[keys.OUTPUT]
    with pytest.raises(TypeError):
        given.wants(keys.POWER)


def test_a_result_that_the_algorithm_lacks_is_an_error(run):
    with pytest.raises(LookupError, match="inversedistance has no result BRIER"):
        run.record({results.BRIER: 0.1})


def test_the_engine_may_offer_another_algorithm_s_result_but_not_a_misspelt_one(run):
    run.record_declared({"power": 2.0, "gcv": 1.0})
    assert run.results == {"POWER": 2.0}
    with pytest.raises(LookupError, match="POWRE"):
        run.record_declared({"powre": 2.0})
