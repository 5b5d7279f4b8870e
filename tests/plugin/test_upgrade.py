"""QGIS's own plugin loader, in a process of its own. The desktop test covers the menu and the dialogs."""

import json
import shutil
import subprocess
import sys

import pytest
from checkout import ROOT

START = """
import json, os, shutil, sys
from pathlib import Path
from qgis import utils
from qgis.core import QgsApplication

application = QgsApplication([], False)
application.initQgis()
sys.path += [os.getcwd(), application.pkgDataPath() + "/python/plugins"]
import processing

utils.uninstallErrorHook()
utils.plugin_paths = [os.getcwd()]
utils.updateAvailablePlugins()

def load():
    assert utils.loadPlugin("geostatmap") and utils.startProcessingPlugin("geostatmap")

def krige():
    points = "geostatmap/samples/meuse/meuse.geojson"
    parameters = {"INPUT": points, "FIELD": "zinc", "CELL_SIZE": 200, "OUTPUT": "TEMPORARY_OUTPUT"}
    return processing.run("geostatmap:ordinarykriging", parameters)["N_USED"]

def ours():
    return {name: module for name, module in sys.modules.items() if name.startswith("geostatmap")}

def answer(value):
    print(json.dumps(value), flush=True)
    os._exit(0)
"""


@pytest.fixture
def in_qgis(tmp_path):
    ignored = shutil.ignore_patterns(".*", "build", "dist", "tests", "docs")
    shutil.copytree(ROOT, tmp_path / "geostatmap", ignore=ignored)
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen", "LANG": "C.UTF-8"}
    environment.update(OPENBLAS_NUM_THREADS="1", TMPDIR=str(tmp_path))

    def run(*lines):
        command = [sys.executable, "-c", "\n".join([START, *lines])]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.mark.slow
def test_no_module_survives_the_unload(in_qgis):
    assert in_qgis("load()", "krige()", "utils.unloadPlugin('geostatmap')", "answer(list(ours()))") == []


@pytest.mark.slow
def test_an_upgrade_from_a_version_that_leaves_modules_behind_and_names_them_differently(in_qgis, tmp_path):
    """Like 1.0.0, the old version leaves its lazy imports loaded. Its package `kriging` is called `solvers`."""
    old = tmp_path / "geostatmap"
    shutil.copytree(old, tmp_path / "new")
    (old / "__init__.py").write_text("from .plugin import GeostatMapPlugin as classFactory")
    (old / "engine/kriging").rename(old / "engine/solvers")
    for path in (old / "engine").rglob("*.py"):
        path.write_text(path.read_text(encoding="utf-8").replace(".kriging.", ".solvers."), encoding="utf-8")
    (old / "plugin.py").write_text(
        "from . import engine\n"
        "class GeostatMapPlugin:\n"
        "    def __init__(self, iface): pass\n"
        "    def initProcessing(self): engine.OrdinaryKriging\n"
        "    def unload(self): pass\n"
    )
    left, used, stale = in_qgis(
        "load()",
        "utils.unloadPlugin('geostatmap')",
        "left = ours()",
        "shutil.rmtree('geostatmap')",
        "os.rename('new', 'geostatmap')",
        "load()",
        "answer([list(left), krige(), [name for name in left if sys.modules.get(name) is left[name]]])",
    )
    assert {"geostatmap.engine.public", "geostatmap.engine.solvers"} <= set(left)
    assert (used, stale) == (155, [])
