import ast
import doctest
import importlib
import re

import pytest
from checkout import ROOT

from geostatmap import engine

SOURCES = {folder: sorted((ROOT / folder).rglob("*.py")) for folder in ("engine", "algorithms", "ui")}


def imports(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [("engine", "qgis|PyQt|processing|algorithms|ui"), ("algorithms", "ui|PyQt"), ("ui", "PyQt")],
)
def test_imports_point_one_way(folder, forbidden):
    everywhere = r"geostatmap|processing\.gui|multiprocessing|subprocess|matplotlib\.pyplot|osgeo\.gdal_array"
    found = {name for path in SOURCES[folder] for name in imports(path)}
    assert not {name for name in found if re.match(rf"({forbidden}|{everywhere})\d?\b", name)}


def test_pip_installs_every_engine_package():
    packages = {".".join(path.parent.relative_to(ROOT).parts) for path in SOURCES["engine"]}
    assert packages == set(
        re.findall(r'^    "geostatmap\.(.*)",$', (ROOT / "pyproject.toml").read_text(encoding="utf-8"), re.M)
    )


def test_the_plugin_and_the_engine_have_one_version():
    assert f"\nversion={engine.__version__}\n" in (ROOT / "metadata.txt").read_text(encoding="utf-8")


def test_examples_in_docstrings_run():
    paths = [path for path in SOURCES["engine"] if ">>>" in path.read_text(encoding="utf-8")]
    names = [".".join(("geostatmap", *path.relative_to(ROOT).with_suffix("").parts)) for path in paths]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    assert results
    assert not any(result.failed for result in results)
