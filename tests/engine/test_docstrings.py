"""`help()` teaches the engine: every public name gives its arguments and its result, and every example runs."""

import doctest
import importlib
import inspect
import re

import pytest
from checkout import ROOT

from geostatmap import engine

PUBLIC = {name: getattr(engine, name) for name in engine.__all__}
METHODS = [name for name, item in PUBLIC.items() if inspect.isclass(item) and issubclass(item, engine.Method)]
WITH_EXAMPLES = [
    ".".join(("geostatmap", *path.relative_to(ROOT).with_suffix("").parts))
    for path in sorted((ROOT / "engine").rglob("*.py"))
    if ">>>" in path.read_text(encoding="utf-8")
]


def callables():
    for name, item in PUBLIC.items():
        yield pytest.param(item, id=name)
        for member in vars(item) if inspect.isclass(item) else ():
            if not member.startswith("_") and inspect.isroutine(getattr(item, member)):
                yield pytest.param(getattr(item, member), id=f"{name}.{member}")


def arguments_of(item):
    is_bare = inspect.isclass(item) and (item is engine.Progress or not inspect.isfunction(item.__init__))
    return [] if is_bare else [name for name in inspect.signature(item).parameters if name != "self"]


@pytest.mark.parametrize("item", list(callables()))
def test_a_docstring_gives_every_argument_and_the_result(item):
    text = item.__doc__
    assert [name for name in arguments_of(item) if not re.search(rf"(?m)`{name}`|^\s*(\w+, )*{name}\b", text)] == []
    if inspect.isroutine(item) and inspect.signature(item).return_annotation != "None":
        assert re.search(r"\bReturns?\b", text)


@pytest.mark.parametrize("name", METHODS)
def test_every_method_has_an_example(name):
    assert ">>>" in PUBLIC[name].__doc__


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_run(module):
    outcome = doctest.testmod(importlib.import_module(module))
    assert outcome.attempted
    assert not outcome.failed
