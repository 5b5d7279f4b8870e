"""Every method against every wrapper and every kind of observation and target. Nothing may be ignored silently."""

import inspect

import combinations
import pytest

from geostatmap import engine

SLOW = ("Kriging with barriers", "Automatic map")


def test_every_public_method_takes_part():
    kinds = {item for item in map(vars(engine.public).get, engine.__all__) if inspect.isclass(item)}
    methods = {kind for kind in kinds if issubclass(kind, engine.Method)} - {engine.Method, engine.Transformed}
    assert methods == set(map(type, combinations.METHODS.values()))


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (name in SLOW)) for name in combinations.METHODS]
)
def test_each_pair_works_or_says_that_it_does_not_as_the_manual_has_it(name):
    assert combinations.row(name) in combinations.PAGE.read_text(encoding="utf-8").splitlines(), "run make reference"
