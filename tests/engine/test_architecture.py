import ast
import graphlib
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


def circle_in(graph):
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return None


def module_graph():
    """What each module imports, at its top, inside functions, or only for its annotations."""
    paths = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for paths in SOURCES.values()
        for path in paths
    }
    return {
        module: {name if name in paths else name.rpartition(".")[0] for name in imports(path)} & set(paths)
        for module, path in paths.items()
    }


def test_no_modules_import_each_other_in_a_circle():
    graph = module_graph()
    assert "engine.methods.base" in graph["engine.kriging.methods"]
    assert circle_in(graph) is None


def test_nor_do_the_engine_s_folders():
    folders = {}
    for module, imported in module_graph().items():
        if module.startswith("engine.") and module != "engine.public":
            own = module.split(".")[1]
            folders.setdefault(own, set()).update({f"{name}.".split(".")[1] for name in imported} - {own})
    assert not [folder for folder, imported in folders.items() if "reports" in imported or "" in imported]
    assert circle_in(folders) is None
